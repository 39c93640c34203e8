// The one clock. Its time is in beats, and it asks for frames only while it moves.

import { clamp } from "./dom.js";

export const calm = matchMedia("(prefers-reduced-motion: reduce)");
const LONGEST_FRAME_MS = 100;
const REPLY_MS = 120;

// Which lap a time is in, and how far. A lap includes its end, so a finished beat stays lit.
export function lapOf(time, period) {
  const lap = period && time ? Math.ceil(time / period) - 1 : 0;
  return [lap, period ? time - lap * period : 0];
}

const startsWith = (list, head) => head.length > 0 && head.every((item, at) => item === list[at]);

export class Clock {
  time = 0;
  speed = 1; // as a share of the real one
  target = null;
  quietUntil = 0;
  wanted = !calm.matches; // whether the user has left it playing
  frame = null;
  /** @type {Py.ClockData} */
  walk = {
    states: [],
    moves: [],
    throws: [],
    realTempo: 1,
    speed: "real",
    loops: false,
    atEnd: false,
    paused: false,
  };

  constructor(draw) {
    this.draw = draw;
  }

  get beats() {
    return this.walk.throws.length;
  }

  get playing() {
    return this.wanted && (this.walk.loops || this.time < this.beats);
  }

  /**
   * A longer walk plays its new steps, a shorter one rests at its end, another starts over.
   * @param {Py.ClockData} walk
   */
  follow(walk) {
    const old = this.walk.states;
    const beats = walk.throws.length;
    const longer = startsWith(walk.states, old);
    const shorter = startsWith(old, walk.states);
    this.walk = walk;
    if (longer && !shorter) {
      if (this.target !== old.length - 1) this.time = old.length - 1;
      this.target = beats;
      if (calm.matches) this.time = beats;
      if (walk.paused) this.wanted = false;
    } else if (!longer) {
      this.time = shorter || walk.atEnd ? beats : 0;
      this.target = null;
      if (!shorter) this.wanted = !calm.matches && !walk.paused;
    }
    this.wake();
  }

  toggle() {
    this.wanted = !this.playing;
    if (this.wanted && !this.playing) this.time = 0;
    this.target = null;
    this.wake();
  }

  step(way) {
    const from = this.target ?? this.time;
    const next = way > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1;
    this.target = this.walk.loops ? next : clamp(next, 0, this.beats);
    this.wanted = false;
    this.wake();
  }

  // Goes to a time within the current lap.
  seek(within) {
    const [lap] = lapOf(this.time, this.beats);
    this.time = lap * this.beats + clamp(within, lap ? 1e-6 : 0, this.beats);
    this.wanted = false;
    this.target = null;
    this.wake();
  }

  // The views are about to be replaced. On a slow machine, drawing them would delay the reply.
  makeWay() {
    this.quietUntil = performance.now() + REPLY_MS;
  }

  wake() {
    this.quietUntil = 0;
    this.draw();
    this.frame ??= requestAnimationFrame((now) => this.tick(now, now));
  }

  tick(now, before) {
    const step =
      (Math.min(now - before, LONGEST_FRAME_MS) / 1000) * this.walk.realTempo * this.speed;
    if (this.target !== null) {
      const gap = this.target - this.time;
      const stride = step * Math.max(gap < 0 ? 3 : 1, Math.abs(gap)); // hurry when far behind
      this.time = Math.abs(gap) <= stride ? this.target : this.time + Math.sign(gap) * stride;
      if (this.time === this.target) this.target = null;
    } else if (this.playing) {
      this.time = this.walk.loops ? this.time + step : Math.min(this.beats, this.time + step);
    }
    const moving = this.playing || this.target !== null;
    if (now >= this.quietUntil || !moving) this.draw();
    this.frame = moving ? requestAnimationFrame((later) => this.tick(later, now)) : null;
  }

  stop() {
    cancelAnimationFrame(this.frame);
  }
}
