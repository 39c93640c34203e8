// The nodes and edges that pyvis built, and which of them is under a point.

import { clamp } from "./dom.js";

const SEGMENTS = 16;

export function pointOn({ start, via, end }, t) {
  const mix = (from, control, to) => (1 - t) * ((1 - t) * from + 2 * t * control) + t * t * to;
  return { x: mix(start.x, via[0], end.x), y: mix(start.y, via[1], end.y) };
}

function gapToSegment({ x, y }, from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
  const share = clamp(along, 0, 1);
  return Math.hypot(x - from.x - share * dx, y - from.y - share * dy);
}

function gapToEdge(point, edge, reach) {
  const { start, via, end, selfReference } = edge;
  if (selfReference) {
    return Math.abs(Math.hypot(point.x - via[0], point.y - via[1]) - selfReference.size);
  }
  const outside = (at, ...ends) => at < Math.min(...ends) - reach || at > Math.max(...ends) + reach;
  if (outside(point.x, start.x, via[0], end.x) || outside(point.y, start.y, via[1], end.y)) {
    return Infinity;
  }
  let [least, from] = [Infinity, start];
  for (let step = 1; step <= SEGMENTS; step++) {
    const to = pointOn(edge, step / SEGMENTS);
    [least, from] = [Math.min(least, gapToSegment(point, from, to)), to];
  }
  return least;
}

export class Graph {
  constructor(nodes = [], edges = [], nodeHeight = 0) {
    const box = ({ id, x, y, label, widthConstraint }) => [
      id,
      { id, x, y, label, width: widthConstraint.minimum, height: nodeHeight },
    ];
    this.nodes = new Map(nodes.map(box));
    this.edges = edges.map((edge) => ({
      ...edge,
      start: this.nodes.get(edge.from),
      end: this.nodes.get(edge.to),
    }));
    this.outgoing = Map.groupBy(this.edges, (edge) => edge.from);
  }

  // The state under a point, or else the nearest edge within reach.
  under(point, reach) {
    for (const { id, x, y, width, height } of this.nodes.values()) {
      const inside = 2 * Math.abs(point.x - x) <= width && 2 * Math.abs(point.y - y) <= height;
      if (inside) return { state: id };
    }
    let [nearest, least] = [undefined, reach];
    for (const edge of this.edges) {
      const gap = gapToEdge(point, edge, least);
      if (gap < least) [nearest, least] = [edge, gap];
    }
    return { edge: nearest };
  }
}
