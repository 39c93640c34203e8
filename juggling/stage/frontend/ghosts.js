// Marks on the diagram that cannot wait for Python: what is hovered, and what was just clicked.

import { svgElement } from "./dom.js";
import { Graph, pointOn } from "./graph.js";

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
  graph = new Graph();

  reset(graph, end) {
    Object.assign(this, { graph, end });
    this.clicked.replaceChildren();
    this.hover({});
  }

  hover({ state, edge }) {
    if (this.target === (state ?? edge)) return;
    this.target = state ?? edge;
    const edges = edge ? [edge] : (this.graph.outgoing.get(state) ?? []);
    this.hovered.replaceChildren(...this.shapes(edges, [state], "peek", "peeked"));
  }

  click(state) {
    const edges = (this.graph.outgoing.get(this.end) ?? []).filter((edge) => edge.to === state);
    this.clicked.append(...this.shapes(edges, [state], "step", "visited"));
    this.end = state;
  }

  shapes(edges, states, lineStyle, stateStyle) {
    const [lines, labels] = [[], []];
    for (const edge of edges) {
      const { start, via, end, throws, selfReference } = edge;
      let { x, y } = pointOn(edge, 0.5);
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
    const nodes = [...ends].map((id) => this.graph.nodes.get(id)).filter(Boolean);
    const boxes = nodes.map((n) => pill(n.x, n.y, n.width, n.height, n.label, stateStyle));
    return [...lines, ...boxes, ...labels];
  }
}
