// The states and edges of a whole diagram, and which of them is under a point.

import { clamp, grouped } from "./dom.js";

const spot = ([x, y, width, height, text]) => ({ x, y, width, height, text });

const holds = ({ x, y, width, height }, point) =>
  2 * Math.abs(point.x - x) <= width && 2 * Math.abs(point.y - y) <= height;

// A line is x, y, x, y and so on.
function gapToLine({ x, y }, line) {
  let least = Infinity;
  for (let at = 0; at + 3 < line.length; at += 2) {
    const [px, py] = [x - line[at], y - line[at + 1]];
    const [dx, dy] = [line[at + 2] - line[at], line[at + 3] - line[at + 1]];
    const share = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0, 1);
    least = Math.min(least, (px - share * dx) ** 2 + (py - share * dy) ** 2);
  }
  return Math.sqrt(least);
}

export class Graph {
  constructor(states = [], lines = []) {
    this.nodes = new Map(states.map(([id, box]) => [id, spot(box)]));
    this.edges = lines.map(([from, to, throws, label, line]) => {
      return { from, to, throws, label: spot(label), line };
    });
    this.outgoing = grouped(this.edges, (edge) => edge.from);
  }

  // The state or the label under a point, or else the nearest edge within reach.
  under(point, reach) {
    for (const [state, box] of this.nodes) if (holds(box, point)) return { state };
    let [nearest, least] = [undefined, reach];
    for (const edge of this.edges) {
      const gap = holds(edge.label, point) ? 0 : gapToLine(point, edge.line);
      if (gap < least) [nearest, least] = [edge, gap];
    }
    return { edge: nearest };
  }
}
