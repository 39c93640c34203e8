// Plays a picture made by figures/writers/svg.py: it moves, shows and colours the marked groups.

import { lapOf } from "./clock.js";
import { patch } from "./dom.js";

// A key is [time, x, y, and the two handles of the cubic that leads to it].
function pointAt(track, time) {
  let low = 0;
  let high = track.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (track[middle][0] < time) low = middle + 1;
    else high = middle;
  }
  if (low === 0 || low === track.length) return track[Math.max(0, low - 1)].slice(1, 3);
  const from = track[low - 1];
  const to = track[low];
  const t = (time - from[0]) / (to[0] - from[0]);
  const s = 1 - t;
  return [1, 2].map(
    (at) =>
      s * s * s * from[at] + 3 * s * t * (s * to[at + 2] + t * to[at + 4]) + t * t * t * to[at],
  );
}

// `Limb` and `Joint` in figures/shapes.py say what the numbers mean.
function jointsAt([tracks, joints], time) {
  const points = tracks.map((track) => pointAt(track, time));
  const placed = ([track, x, y, pull]) => [
    x + pull * points[track][0],
    y + pull * points[track][1],
  ];
  return joints.map(placed).join(" ");
}

// The ball that takes a part after some laps.
function ballAfter(recolour, part, laps) {
  if (recolour[part] === undefined) return part;
  const cycle = [part];
  while (recolour[cycle.at(-1)] !== part) cycle.push(recolour[cycle.at(-1)]);
  return cycle.at(laps % cycle.length);
}

// The nodes with one of svg.py's marks. Most are kept from the last picture, so each holds its own
// record, with the mark's value and how the node was last drawn.
function marked(layer, name) {
  return Array.from(layer.querySelectorAll(`[data-${name}]`), (node) => {
    node.marks ??= {};
    node.marks[name] ??= {
      node,
      value: JSON.parse(node.getAttribute(`data-${name}`)),
      beat: Number(node.getAttribute("data-beat") ?? -1),
      lit: false,
    };
    return node.marks[name];
  });
}

const USUAL_TEXT = 11;

/**
 * On a projector, where the smallest text is larger, so may the picture be.
 * @param {Py.LivePicture} picture
 */
export const largestScale = (picture, text) => (picture.maxScale * text) / USUAL_TEXT;

export class PicturePlayer {
  /**
   * @param {Py.LivePicture} data
   * @param {Py.Assets} assets
   */
  constructor(layer, data, assets) {
    this.data = data;
    this.assets = assets;
    patch(layer, data.parts);
    this.movers = marked(layer, "track");
    this.limbs = marked(layer, "limb");
    this.balls = marked(layer, "ball");
    this.timed = marked(layer, "during");
  }

  draw(clockTime, hovered) {
    const { period, hoverTime } = this.data;
    const [lap, now] = lapOf(clockTime, period);
    const stopped = hoverTime !== null && hovered.length === 1 && hovered[0] < period;
    const time = stopped ? hovered[0] + hoverTime : now;
    for (const mover of this.movers) {
      const place = pointAt(mover.value, time).join(" ");
      if (place !== mover.place) mover.node.setAttribute("transform", `translate(${place})`);
      mover.place = place;
    }
    for (const { node, value } of this.limbs) node.setAttribute("points", jointsAt(value, time));
    for (const part of this.timed) {
      const playing = part.value[0] < time && time <= part.value[1];
      // While something is hovered, only its beats are lit.
      const byHover = hovered.length && part.beat >= 0 && hoverTime === null;
      const lit = byHover ? hovered.includes(part.beat) : playing;
      if (lit !== part.lit) part.node.classList.toggle("lit", lit);
      part.lit = lit;
    }
    if (lap !== this.lap) this.paint(lap);
  }

  paint(lap) {
    this.lap = lap;
    const { ballColours, ballNames } = this.assets;
    for (const part of this.balls) {
      const { node, value } = part;
      const ball = ballAfter(this.data.recolour, value, lap);
      if (part.ball === ball) continue;
      part.ball = ball;
      node.style.color = ballColours[ball % ballColours.length];
      const name = node.querySelector(".s-ball + text");
      if (name && name.textContent !== ballNames[ball]) name.textContent = ballNames[ball];
    }
  }
}
