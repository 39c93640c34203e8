// Marks on the diagram that cannot wait for Python: what is hovered, and what was just clicked.

import { svgElement } from "./dom.js";
import { Graph } from "./graph.js";

function pill({ x, y, width, height, text }, style) {
  const box = { x: x - width / 2, y: y - height / 2, width, height, rx: 10 };
  return [
    svgElement("rect", { ...box, class: `s-${style}` }),
    svgElement("text", { x, y, dy: "0.35em", class: `s-${style}-text` }, text),
  ];
}

export class Ghosts {
  hovered = svgElement("g", { class: "hovered" });
  clicked = svgElement("g", { class: "clicked" });
  layer = svgElement("g", {}, this.hovered, this.clicked);
  graph = new Graph();

  reset(graph, end) {
    this.graph = graph;
    this.end = end;
    this.clicked.replaceChildren();
    this.hover({});
  }

  /** @param {{ state?: string, edge?: object }} target */
  hover({ state, edge }) {
    if (this.target === (state ?? edge)) return;
    this.target = state ?? edge;
    const edges = edge ? [edge] : (this.graph.outgoing.get(state) ?? []);
    this.hovered.replaceChildren(...this.shapes(edges, [state], "peek", "peeked"));
  }

  /** @param {{ to?: string, throws?: string }} action */
  click({ to: state, throws }) {
    const taken = (edge) => edge.to === state && (throws ?? edge.throws) === edge.throws;
    const edges = (this.graph.outgoing.get(this.end) ?? []).filter(taken).slice(0, 1);
    this.clicked.append(...this.shapes(edges, [state], "step", "visited"));
    this.end = state;
  }

  shapes(edges, states, lineStyle, stateStyle) {
    const ends = new Set([...states, ...edges.flatMap(({ from, to }) => [from, to])]);
    const boxes = [...ends].map((id) => this.graph.nodes.get(id)).filter(Boolean);
    return [
      ...edges.map(({ line }) => svgElement("polyline", { points: line, class: `s-${lineStyle}` })),
      ...boxes.flatMap((box) => pill(box, stateStyle)),
      ...edges.flatMap(({ label }) => pill(label, "throw")),
    ];
  }
}
