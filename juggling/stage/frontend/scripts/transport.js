// Below the views: play and step, the timeline, and the buttons for the next throw.

import { lapOf } from "./clock.js";
import { showControls } from "./controls.js";
import { element, keepingFocus } from "./dom.js";
import { Viewport } from "./viewport.js";

export class Transport {
  /** @type {Py.Scene["keys"]} */
  keys = [];

  /**
   * @param {Py.Assets} assets
   * @param {import("./clock.js").Clock} clock
   * @param {(action: Py.Action) => void} act
   */
  constructor(root, assets, signal, clock, act) {
    this.root = root;
    this.clock = clock;
    this.act = act;
    this.strip = root.getElementById("timeline");
    this.timeline = new Viewport(this.strip, assets, signal);
    const on = (id, type, handler) =>
      root.getElementById(id).addEventListener(type, handler, { signal });
    on("play", "click", () => clock.toggle());
    on("back", "click", () => this.step(-1));
    on("forward", "click", () => this.step(1));
    this.speeds = assets.speeds;
    this.speedMenu = root.getElementById("speed");
    for (const [value, [name]] of Object.entries(assets.speeds)) {
      this.speedMenu.append(element("option", { value }, name));
    }
    on("speed", "change", ({ target: { value } }) => {
      this.showSpeed(value); // an exported page has no Python to answer
      act({ do: "set", name: "speed", value });
    });
    const scrub = (event) => {
      if (!event.buttons || !this.timeline.picture || event.target === this.strip) return;
      const grabbed = event.type === "pointerdown" && !event.target.closest("[data-action]");
      if (grabbed) this.timeline.sheet.setPointerCapture(event.pointerId);
      const time = this.timeline.timeAt(event.clientX);
      clock.seek(Math.abs(time - Math.round(time)) < 0.15 ? Math.round(time) : time);
    };
    on("timeline", "pointerdown", scrub);
    on("timeline", "pointermove", scrub);
    on("timeline", "keydown", ({ key }) => {
      const beat = Math.max(0, this.strip.ariaValueNow - 1);
      if (key === "Enter" && this.strip.querySelector("[data-action]")) act({ do: "edit", beat });
    });
  }

  showSpeed(speed) {
    this.speedMenu.value = speed;
    this.clock.speed = this.speeds[speed][1];
  }

  // While something is hidden, a step reveals it.
  step(way) {
    const action = this.keys[way > 0 ? 1 : 0];
    if (action) this.act(action);
    else this.clock.step(way);
  }

  press(event) {
    const target = event.composedPath()[0];
    const typing = "input, textarea, select, dialog *, [role=radio], [role=tab], [role=combobox]";
    if (
      event.defaultPrevented ||
      event.altKey ||
      event.ctrlKey ||
      event.metaKey ||
      (target.matches?.(typing) && !(target.matches("input") && event.key.startsWith("Page")))
    )
      return;
    const clicker =
      !this.isInLesson && (this.presenting || this.keys.some(Boolean))
        ? { PageUp: -1, PageDown: 1, ArrowUp: -1, ArrowDown: 1 }
        : {};
    const way = { ArrowLeft: -1, ArrowRight: 1, ...clicker }[event.key];
    if (!this.plays && !(way && this.keys[way > 0 ? 1 : 0])) return; // the keys are the page's
    if (way) this.step(way);
    else if (event.key === " " && !target.matches?.("button, summary, [role=button]")) {
      this.clock.toggle();
    } else return;
    event.preventDefault();
  }

  /** @param {Py.Scene} scene */
  show(scene) {
    const { timeline, moves, board, parts, keys } = scene;
    this.keys = keys;
    this.plays = scene.plays;
    this.isInLesson = Boolean(scene.lesson); // which has the clicker
    this.showSpeed(scene.clock.speed);
    this.canUndo = parts.includes("moves") || board.memory.history.length > 0;
    this.presenting = Boolean(board.link.present);
    this.timeline.show({ picture: timeline }, scene);
    this.said = null;
    this.root.getElementById("moves-title").textContent = moves.title;
    const list = this.root.getElementById("options");
    const buttons = (moves.buttons ?? []).map(({ throws = "", label, action }) => {
      const button = element("button", { type: "button" }, element("b", {}, throws));
      button.append(element("span", {}, label));
      button.dataset.action = JSON.stringify(action);
      return button;
    });
    keepingFocus(list, "button", () => list.replaceChildren(...buttons));
    list.classList.toggle("dense", buttons.length > 6 || list.textContent.length > 90);
    showControls(this.root.getElementById("tools"), moves.tools);
  }

  draw(hovered) {
    const { time, beats, playing, walk } = this.clock;
    this.timeline.draw(time, hovered);
    const beat = Math.ceil(lapOf(time, beats)[1]);
    if (this.said === `${beat} ${playing}`) return;
    this.said = `${beat} ${playing}`;
    const move = walk.moves[beat] ?? "";
    const words = beat ? `Beat ${beat} of ${beats}: throw ${walk.throws[beat - 1]}, ${move}` : move;
    this.root.getElementById("play").textContent = playing ? "Pause" : "Play";
    this.root.getElementById("announcer").textContent = playing ? "" : words;
    this.showMove(move);
    this.strip.ariaValueMax = beats;
    this.strip.ariaValueNow = beat;
    this.strip.ariaValueText = words;
  }

  // Each word is a box of its own, so that a narrow heading never cuts a state in two.
  showMove(move) {
    const words = (move.match(/\S+ ?/g) ?? []).map((word) => element("span", {}, word));
    this.root.querySelector("[data-view=buckets] .caption").replaceChildren(...words);
  }
}
