// Keeps the picture of a walk on its states when they are dragged. `Tie` in figures/shapes.py
// says what the marks mean.

import { arrowAlong } from "./curves.js";

export class Ties {
  /** @param {import("./graph.js").Graph} graph */
  constructor(layer, graph) {
    this.graph = graph;
    this.all = [...layer.querySelectorAll("[data-tie]")].map((node) => {
      const [kind, from, to = from, ...numbers] = node.dataset.tie.split(" ");
      return { node, kind, from, to, numbers: numbers.map(Number) };
    });
  }

  /** The boxes of the walk's states and throws, where they are now. */
  boxes() {
    const states = this.all.filter(({ kind }) => kind === "state");
    const labels = this.all.filter(({ kind }) => kind === "label");
    return [
      ...states.map(({ from }) => this.graph.nodes.get(from)),
      ...labels.map((tie) => this.labelBox(tie)),
    ];
  }

  labelBox({ from, to, numbers: [x, y, width, height] }) {
    return { ...this.graph.warped(from, to, { x, y }), width, height };
  }

  /**
   * The bend that the walk gives to an edge, if it takes it.
   * @param {Py.EdgeData} edge
   */
  bendOf(edge) {
    const joining = (other) => other.from === edge.from && other.to === edge.to;
    const arrows = this.all.filter((tie) => tie.kind === "arrow" && joining(tie));
    const parallel = this.graph.outgoing.get(edge.from).filter(joining);
    return parallel.length === 1 ? arrows[0]?.numbers : undefined;
  }

  follow() {
    const { homes } = this.graph;
    for (const tie of this.all) if (homes.has(tie.from) || homes.has(tie.to)) this.place(tie);
  }

  place(tie) {
    const { node, kind, from, to, numbers } = tie;
    if (kind === "arrow") {
      const { shaft, head } = arrowAlong(this.graph.points({ from, to, bend: numbers }));
      for (const path of node.querySelectorAll("path")) path.setAttribute("d", shaft);
      node.querySelector("polygon").setAttribute("points", head);
    } else if (kind === "label") {
      const { x, y } = this.labelBox(tie);
      node.setAttribute("transform", `translate(${x - numbers[0]} ${y - numbers[1]})`);
    } else {
      const warp = this.graph.warp(from, to);
      node.setAttribute("transform", warp.toString());
      // A rider's path stretches with its edge, but its dot must not.
      node.style.setProperty("--unstretch", 1 / Math.hypot(warp.a, warp.b));
    }
  }
}
