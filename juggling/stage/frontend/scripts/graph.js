// The states and edges of a whole diagram: where they are now, and which is under a point.

import { distance, holds, pointsOf } from "./curves.js";
import { grouped } from "./dom.js";

export class Graph {
  /** Where each state stood before it was first dragged. */
  homes = new Map();

  /** @param {Py.NetworkData} network */
  constructor({ nodes, edges, isMap, fonts }) {
    this.isMap = isMap;
    this.fonts = fonts;
    this.edges = edges;
    this.outgoing = grouped(edges, (edge) => edge.from);
    this.nodes = new Map(
      nodes.map(({ id, x, y, label, widthConstraint, heightConstraint }) => [
        id,
        { x, y, width: widthConstraint.minimum, height: heightConstraint, text: label },
      ]),
    );
  }

  move(state, { x, y }) {
    const box = this.nodes.get(state);
    if (!this.homes.has(state)) this.homes.set(state, box);
    this.nodes.set(state, { ...box, x, y });
  }

  /**
   * The matrix that takes an edge from where it was laid out to where its two states are now.
   * With one state, it only moves.
   */
  warp(from, to = from) {
    const [start, end] = [from, to].map((state) => this.nodes.get(state));
    const [oldStart, oldEnd] = [from, to].map((id) => this.homes.get(id) ?? this.nodes.get(id));
    const degrees = (a, b) => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;
    return new DOMMatrix()
      .translate(start.x, start.y)
      .rotate(degrees(start, end) - degrees(oldStart, oldEnd))
      .scale(from === to ? 1 : distance(start, end) / distance(oldStart, oldEnd))
      .translate(-oldStart.x, -oldStart.y);
  }

  /** Where a point of an edge is now. A matrix is slow to make, and most states never move. */
  warped(from, to, point) {
    if (!this.homes.has(from) && !this.homes.has(to)) return point;
    const { x, y } = this.warp(from, to).transformPoint(point);
    return { x, y };
  }

  points({ from, to, bend }) {
    return pointsOf(this.nodes.get(from), this.nodes.get(to), bend);
  }

  /**
   * The box of an edge's throws, in a diagram that has every throw labelled.
   * @param {Py.EdgeData} edge
   */
  label({ from, to, at, badge: [text, width, height] }) {
    return { ...this.warped(from, to, { x: at[0], y: at[1] }), width, height, text };
  }

  /** The state at a point, or the nearest within reach. */
  stateAt(point, reach) {
    for (const margin of [0, reach / 2, reach]) {
      for (const [state, box] of this.nodes) if (holds(box, point, margin)) return state;
    }
  }

  /** @param {Py.EdgeData[]} edges */
  edgeAt(point, reach, edges) {
    let nearest;
    let least = reach;
    for (const edge of edges) {
      if (edge.at && holds(this.label(edge), point)) return edge;
      const gap = Math.min(...this.points(edge).map((each) => distance(each, point)));
      if (gap < least) {
        nearest = edge;
        least = gap;
      }
    }
    return nearest;
  }

  /** The nearest state in a direction, for the arrow keys. */
  neighbour(state, [right, down]) {
    const from = this.nodes.get(state);
    let nearest = state;
    let least = Infinity;
    for (const [other, { x, y }] of this.nodes) {
      const ahead = (x - from.x) * right + (y - from.y) * down;
      const aside = Math.abs((x - from.x) * down - (y - from.y) * right);
      // Sideways it keeps to its row, and up or down it takes the next row.
      const cost = right ? ahead + 20 * aside : 20 * ahead + aside;
      if (ahead > 1 && cost < least) {
        nearest = other;
        least = cost;
      }
    }
    return nearest;
  }
}
