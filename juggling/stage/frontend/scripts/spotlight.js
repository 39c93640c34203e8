// Lights up a state of the whole diagram and its throws. This cannot wait for Python, since it
// follows the pointer.

import { arrowAlong, overlap } from "./curves.js";
import { svgElement } from "./dom.js";

// Where a throw may stand beside a state, best first, in steps of just clear of it.
const BESIDE = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [0.7, -1],
  [-0.7, -1],
  [0.7, 1],
  [-0.7, 1],
  [0, -2],
  [0, 2],
];
const MOST_LIT = 60;

function pill({ x, y, width, height, text }, style, font) {
  const corner = { x: x - width / 2, y: y - height / 2 };
  const rx = Math.min(10, height / 2);
  const words = { x, y: y + 0.35 * font, class: `s-${style}-text`, style: `font-size:${font}px` };
  return [
    svgElement("rect", { ...corner, width, height, rx, class: `s-${style}` }),
    svgElement("text", words, text),
  ];
}

function arrow(points, style) {
  const { shaft, head } = arrowAlong(points);
  return [
    svgElement("path", { d: shaft, class: `s-${style}` }),
    svgElement("polygon", { points: head, class: `s-${style}-head` }),
  ];
}

export class Spotlight {
  /** @type {Py.EdgeData[]} */
  edges = [];

  constructor(className) {
    this.layer = svgElement("g", { class: className });
  }

  clear() {
    this.edges = [];
    this.layer.replaceChildren();
  }

  /**
   * @param {{ graph: import("./graph.js").Graph, ties: import("./ties.js").Ties, box: number[] }} diagram
   * @param {Py.EdgeData[]} edges
   * @param {string} [state] a state to light as well as those that the edges lead to
   */
  light({ graph, ties, box }, edges, state) {
    this.edges = edges.slice(0, MOST_LIT);
    const [stateFont, throwFont] = graph.fonts;
    const walked = ties.boxes();
    const ends = new Set([...this.edges.map(({ to }) => to), ...(state ? [state] : [])]);
    const boxes = [...ends].map((end) => graph.nodes.get(end));
    const curves = new Map(this.edges.map((edge) => [edge, graph.points(edge)]));
    const heads = [...curves.values()].map((points) => ({
      ...points.at(-1),
      width: 10,
      height: 10,
    }));
    const taken = [...walked, ...boxes, ...heads];
    const arrows = [];
    const labels = [];
    for (const edge of this.edges) {
      const walkedBend = ties.bendOf(edge);
      if (!walkedBend) arrows.push(...arrow(curves.get(edge), "option"));
      const label = edge.at ? graph.label(edge) : besideTarget(edge, graph, taken, box);
      taken.push(label);
      if (!(edge.at && walkedBend)) labels.push(button(edge, pill(label, "homeward", throwFont)));
    }
    // The walk's own states keep their look, so that the walk can still be followed.
    const states = boxes.filter((each) => !walked.includes(each));
    const names = states.flatMap((each) => pill(each, "lit-state", stateFont));
    this.layer.replaceChildren(...arrows, ...names, ...labels);
  }

  /**
   * Adds a step that has been clicked, until Python's answer draws it properly.
   * @param {import("./graph.js").Graph} graph
   * @param {Py.EdgeData} [edge]
   */
  addStep(graph, state, edge) {
    if (edge) this.layer.append(...arrow(graph.points(edge), "step"));
    const box = graph.nodes.get(state);
    if (box) this.layer.append(...pill(box, "visited", graph.fonts[0]));
  }
}

/** @param {Py.EdgeData} edge */
function button({ from, to, throws }, shapes) {
  /** @type {Py.Action} */
  const action = { do: "edge", from, to, throws };
  return svgElement("g", { "data-action": JSON.stringify(action) }, ...shapes);
}

/**
 * The place beside an edge's target that hides the least.
 * @param {Py.EdgeData} edge
 */
function besideTarget({ to, badge: [text, width, height] }, graph, taken, frame) {
  const [, , right, bottom] = frame;
  const target = graph.nodes.get(to);
  const places = BESIDE.map(([across, down]) => ({
    x: target.x + across * ((target.width + width) / 2 + 1),
    y: target.y + down * ((target.height + height) / 2 + 1),
    width,
    height,
    text,
  }));
  // A box round every place in BESIDE. What lies outside it cannot be hidden.
  const reach = {
    ...target,
    width: target.width + 2 * width + 4,
    height: 2 * target.height + 3 * height + 6,
  };
  const [labels, names] = [taken, [...graph.nodes.values()]].map((boxes) =>
    boxes.filter((other) => overlap(reach, other)),
  );
  const costs = places.map((place, rank) => {
    const covers = (boxes) => boxes.filter((other) => overlap(place, other)).length;
    const isInside =
      Math.min(place.x, right - place.x) > width / 2 &&
      Math.min(place.y, bottom - place.y) > height / 2;
    return 100 * covers(labels) + (isInside ? 0 : 100) + 5 * covers(names) + rank;
  });
  return places[costs.indexOf(Math.min(...costs))];
}
