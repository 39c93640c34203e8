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
  const placed = ([track, x, y, pull]) => [x + pull * points[track][0], y + pull * points[track][1]];
  return joints.map(placed).join(" ");
}

// The ball that takes a part after some laps.
function ballAfter(recolour, part, laps) {
  if (recolour[part] === undefined) return part;
  const cycle = [part];
  while (recolour[cycle.at(-1)] !== part) cycle.push(recolour[cycle.at(-1)]);
  return cycle.at(laps % cycle.length);
}

const USUAL_TEXT = 11;

/**
 * On a projector, where the smallest text is larger, so may the picture be.
 * @param {Py.LivePicture} picture
 */
export const largestScale = (picture, text) => (picture.maxScale * text) / USUAL_TEXT;

export class Picture {
  /**
   * @param {Py.LivePicture} data
   * @param {Py.Assets} assets
   */
  constructor(layer, data, assets) {
    this.data = data;
    this.assets = assets;
    patch(layer, data.parts);
    const marked = (name) =>
      [...layer.querySelectorAll(`[data-${name}]`)].map((node) => {
        node.marks ??= {}; // most nodes are kept from the last picture
        node.marks[name] ??= JSON.parse(node.dataset[name]);
        return { node, value: node.marks[name] };
      });
    this.movers = marked("track").map((part) => ({ ...part, place: "" }));
    this.limbs = marked("limb");
    this.balls = marked("ball");
    this.timed = marked("during").map((part) => ({
      ...part,
      beat: Number(part.node.dataset.beat),
      lit: null, // a node kept from the last picture may be either
    }));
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
    for (const { node, value } of this.balls) {
      const ball = ballAfter(this.data.recolour, value, lap);
      if (node.ball === ball) continue; // a part kept from the last picture
      node.ball = ball;
      node.style.color = ballColours[ball % ballColours.length];
      const name = node.querySelector(".s-ball + text");
      if (name) name.textContent = ballNames[ball];
    }
  }
}
