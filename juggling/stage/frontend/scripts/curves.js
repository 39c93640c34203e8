// The curve of an edge between two boxes, as vis-network draws it. figures/diagram/bends.py has
// the same formulae. A box is { x, y, width, height }, with x and y at its middle.

const STEPS = 48;
const HEAD = 9;

export const holds = (box, { x, y }, margin = 0) =>
  Math.abs(x - box.x) < box.width / 2 + margin && Math.abs(y - box.y) < box.height / 2 + margin;

export const overlap = (one, other) =>
  2 * Math.abs(one.x - other.x) < one.width + other.width &&
  2 * Math.abs(one.y - other.y) < one.height + other.height;

export const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

function arc(from, to, roundness) {
  const angle = Math.atan2(to.y - from.y, to.x - from.x) - (Math.PI / 2) * roundness;
  const reach = (distance(from, to) * (1 + Math.abs(roundness))) / 2;
  const via = { x: from.x + reach * Math.cos(angle), y: from.y + reach * Math.sin(angle) };
  return (t) => {
    const s = 1 - t;
    return {
      x: s * s * from.x + 2 * s * t * via.x + t * t * to.x,
      y: s * s * from.y + 2 * s * t * via.y + t * t * to.y,
    };
  };
}

function circle(box, turn, radius) {
  const side = -2 * Math.PI * turn;
  const x = box.x + (Math.cos(side) * box.width) / 2;
  const y = box.y + (Math.sin(side) * box.height) / 2;
  return (t) => {
    const angle = side + Math.PI + 2 * Math.PI * t;
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  };
}

// Points along an edge, from the rim of one box to the rim of the other.
export function pointsOf(from, to, [turn, radius]) {
  const at = radius ? circle(from, turn, radius) : arc(from, to, turn);
  const isOutside = (t) => {
    const point = at(t);
    return !holds(from, point, 1) && !holds(to, point, 1);
  };
  const shares = Array.from({ length: STEPS }, (_, step) => step / STEPS).filter(isOutside);
  if (!shares.length) return [];
  const rim = (outside, inside) => {
    for (let halving = 0; halving < 5; halving++) {
      const middle = (outside + inside) / 2;
      if (isOutside(middle)) outside = middle;
      else inside = middle;
    }
    return outside;
  };
  const first = rim(shares[0], shares[0] - 1 / STEPS);
  const last = rim(shares.at(-1), shares.at(-1) + 1 / STEPS);
  return [first, ...shares, last].map(at);
}

const tenths = (number) => Math.round(10 * number) / 10;
const written = (points) => points.map(({ x, y }) => `${tenths(x)},${tenths(y)}`).join(" ");

// The `d` of an arrow's shaft, and the `points` of its head.
export function arrowAlong(points) {
  if (!points.length) return { shaft: "", head: "" };
  const tip = points.at(-1);
  const shaft = points.slice(0, 1 + points.findLastIndex((point) => distance(point, tip) > HEAD));
  const base = shaft.at(-1) ?? points[0];
  const scale = HEAD / (distance(base, tip) || 1);
  const back = { x: (base.x - tip.x) * scale, y: (base.y - tip.y) * scale };
  const behind = (side) => ({
    x: tip.x + back.x - side * back.y,
    y: tip.y + back.y + side * back.x,
  });
  return {
    shaft: `M${written([...shaft, behind(0)])}`,
    head: written([tip, behind(0.45), behind(-0.45)]),
  };
}
