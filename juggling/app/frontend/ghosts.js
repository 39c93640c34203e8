// Marks on the diagram that cannot wait for Python: what is hovered, and what was just clicked.

import { svgElement } from "./dom.js";

function pill(x, y, width, height, text, style) {
  const box = { x: x - width / 2, y: y - height / 2, width, height, rx: height / 2 };
  return svgElement(
    "g",
    { class: "steady" },
    svgElement("rect", { ...box, class: `s-${style}` }),
    svgElement("text", { x, y, dy: "0.35em", class: `s-${style}-text` }, text),
  );
}

export class Ghosts {
  hovered = svgElement("g", { class: "hovered" });
  clicked = svgElement("g", { class: "clicked" });
  layer = svgElement("g", {}, this.hovered, this.clicked);
  nodes = new Map();
  outgoing = new Map();

  load(nodes, edges) {
    this.nodes = new Map(nodes.map((node) => [node.id, node]));
    this.outgoing = Map.groupBy(edges, (edge) => edge.from);
  }

  reset(end) {
    this.end = end;
    this.clicked.replaceChildren();
    this.hover({});
  }

  hover({ state, edge }) {
    if (this.target === (state ?? edge)) return;
    this.target = state ?? edge;
    const edges = edge ? [edge] : (this.outgoing.get(state) ?? []);
    this.hovered.replaceChildren(...this.shapes(edges, [], "peek", "peeked"));
  }

  click(state) {
    const edges = (this.outgoing.get(this.end) ?? []).filter((edge) => edge.to === state);
    this.clicked.append(...this.shapes(edges, [state], "step", "visited"));
    this.end = state;
  }

  shapes(edges, states, lineStyle, stateStyle) {
    const [lines, labels] = [[], []];
    for (const { from, to, via, throws, selfReference } of edges) {
      const [start, end] = [this.nodes.get(from), this.nodes.get(to)];
      let [x, y] = [(start.x + 2 * via[0] + end.x) / 4, (start.y + 2 * via[1] + end.y) / 4];
      const style = { class: `s-${lineStyle}` };
      if (selfReference) {
        lines.push(svgElement("circle", { cx: via[0], cy: y, r: selfReference.size, ...style }));
        x = via[0] + Math.sign(via[0] - start.x) * (selfReference.size + 6);
      } else {
        const d = `M${start.x} ${start.y}Q${via} ${end.x} ${end.y}`;
        lines.push(svgElement("path", { d, ...style }));
      }
      labels.push(pill(x, y, 14 + 7 * throws.length, 20, throws, "throw"));
    }
    const ends = new Set([...states, ...edges.flatMap(({ from, to }) => [from, to])]);
    const nodes = [...ends].map((id) => this.nodes.get(id)).filter(Boolean);
    const boxes = nodes.map((n) =>
      pill(n.x, n.y, n.widthConstraint.minimum, 28, n.label, stateStyle),
    );
    return [...lines, ...boxes, ...labels];
  }
}
