// The stage joins the views to one clock, one hover and one line to Python.

import { Chrome } from "./chrome.js";
import { Clock } from "./clock.js";
import { restored } from "./delta.js";
import { element } from "./dom.js";
import { ExportDialog } from "./export-dialog.js";
import { StageHeader } from "./header.js";
import { Lesson } from "./lesson.js";
import { Network } from "./network.js";
import { Outbox, randomSeed } from "./outbox.js";
import { Panels, set } from "./panels.js";
import { Playlist } from "./playlist.js";
import { Pointer } from "./pointer.js";
import { RoomGauge } from "./room.js";
import { ShareDialog } from "./share-dialog.js";
import { Transport } from "./transport.js";
import { Viewport } from "./viewport.js";

const POLL_MS = 400;

/**
 * Where an action leads in the diagram, as far as it says.
 * @param {Py.Action} action
 */
function stepOf(action) {
  return {
    from: action.do === "edge" ? action.from : undefined,
    to: "to" in action ? action.to : undefined,
    throws: "throws" in action ? action.throws : undefined,
  };
}

export class Stage {
  hovered = [];
  /** @type {(Viewport | Network)[]} */
  active = [];
  /** @type {Record<string, Viewport>} */
  views = {};
  life = new AbortController();
  path = location.pathname;

  /**
   * @param {Py.Assets} assets
   * @param {EventTarget} keys whose keys it takes: the whole page's, or only its own
   */
  constructor(root, assets, keys) {
    const { signal } = this.life;
    this.node = element("div", { innerHTML: assets.html, hidden: true });
    this.warning = element("p", { hidden: true });
    this.warning.setAttribute("role", "alert");
    this.storageWarning = element("p", { hidden: true, role: "alert" });
    this.node.append(element("style", {}, assets.css));
    root.append(this.warning, this.storageWarning, this.node);
    this.node.stage = this; // for tests and the console

    this.keys = keys;
    const act = (action) => this.act(action);
    const hover = (beats) => this.hover(beats);
    this.clock = new Clock(() => this.draw());
    this.room = new RoomGauge(root, signal, () => this.resized());
    this.outbox = new Outbox(
      () => ({ holds: this.scene?.sent, window: this.room.window }),
      (scene) => this.answered(scene),
      (text) => Object.assign(this.warning, { textContent: text, hidden: !text }),
    );
    this.chrome = new Chrome(root, signal);
    this.panels = new Panels(root, assets);
    this.header = new StageHeader(root, assets, signal, this.outbox, act);
    this.lesson = new Lesson(this.node, signal, this.outbox, act);
    this.transport = new Transport(root, assets, signal, this.clock, act);
    keys.addEventListener("keydown", (event) => this.transport.press(event), { signal });
    this.pointer = new Pointer(this.node, signal);
    this.shareDialog = new ShareDialog(root, signal);
    this.exportDialog = new ExportDialog(root, assets, signal, act);
    this.playlist = new Playlist(signal, act);
    for (const [name, panel] of Object.entries(this.panels.panels)) {
      this.views[name] = new Viewport(panel.querySelector(".window"), assets, signal);
    }
    const frame = root.getElementById("network");
    this.panels.panels.diagram.append(frame);
    this.whole = new Network(frame, assets, signal, { act, hover });
    this.listen(signal);
  }

  listen(signal) {
    const on = (type, handler) => this.node.addEventListener(type, handler, { signal });
    const marked = ({ target }, name) => {
      const node = target.closest(`[data-${name}]`);
      return node && node.ariaDisabled !== "true" ? JSON.parse(node.dataset[name]) : null;
    };
    let countsOnce = false;
    on("click", (event) => {
      // The second click of two may land on another button, so it is the first that decides.
      if (event.detail > 1 && countsOnce) return;
      countsOnce = Boolean(event.target.closest(".once"));
      const action = marked(event, "action");
      const zoom = marked(event, "zoom");
      if (action) this.act(action);
      if (zoom === 0) this.whole.fit();
      else if (zoom) this.whole.zoom(zoom);
      // After a mouse click, Space should still play and pause.
      if (event.detail && event.pointerType !== "touch" && !event.target.closest("dialog"))
        event.target.closest("button, summary, g[tabindex]")?.blur();
    });
    on("keydown", (event) => {
      if (!event.target.matches("g[role=button]") || !["Enter", " "].includes(event.key)) return;
      event.preventDefault();
      this.act(marked(event, "action"));
    });
    for (const type of ["pointerover", "focusin"]) {
      on(type, (event) => this.hover([marked(event, "hovers") ?? []].flat()));
    }
    for (const type of ["pointerleave", "focusout"]) on(type, () => this.hover([]));
    on("pointerup", ({ pointerType, target }) => {
      if (pointerType === "touch" && !target.closest(".chip")) this.hover([]);
    });
    this.keys.addEventListener("keydown", (event) => this.press(event), { signal });
    const darkness = matchMedia("(prefers-color-scheme: dark)");
    darkness.addEventListener("change", () => this.repaint(), { signal });
    // Streamlit writes its own title each time that it runs the page, as it does after Back.
    this.titles = new MutationObserver(() => this.nameTab());
    this.titles.observe(document.querySelector("title") ?? document.head, { childList: true });
    signal.addEventListener("abort", () => this.titles.disconnect());
  }

  // The stage outlives its page for a moment, and must then leave the next page's title alone.
  nameTab() {
    const title = this.scene?.title;
    if (!title || location.pathname !== this.path) return;
    document.title = title;
    this.titles.takeRecords(); // or this change would call for another
  }

  /** An empty text ends the warning. */
  warnOfStorage(text) {
    Object.assign(this.storageWarning, { textContent: text, hidden: !text });
  }

  // The theme may have changed.
  repaint() {
    if (this.whole.network) this.whole.paint();
  }

  /**
   * Asks for a board's scene. A stage that is never opened has no server, and only plays.
   * @param {import("./outbox.js").Held} held
   * @param {Py.Frame} frame
   * @param {import("./outbox.js").Host} host
   */
  open(held, frame, host) {
    this.host = host;
    this.outbox.open(held, frame, host);
    this.act({ do: "refresh" });
  }

  press(event) {
    if (this.node.querySelector("dialog[open]")) return;
    if (event.key === "Escape" && this.escape()) event.preventDefault();
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === "z";
    if (isUndo && this.transport.canUndo && !this.isTyping(event.composedPath()[0])) {
      event.preventDefault();
      this.act({ do: "undo" });
    }
  }

  // A field with text not yet entered keeps the browser's own Undo.
  isTyping(target) {
    if (this.header.inputs.includes(target)) return this.header.isEdited(target);
    return Boolean(target.matches?.("input, textarea"));
  }

  // Leaves one thing, the innermost first, and says whether there was one.
  escape() {
    if (this.chrome.closeMenu()) return true;
    if (this.inMode) this.act({ do: "leave" });
    else if (this.panels.enlarged) this.act(set("enlarge", ""));
    else if (this.transport.presenting) this.act(set("present", ""));
    else if (this.lesson.shown?.presenting) this.act({ do: "present", on: false });
    else return false;
    return true;
  }

  resized() {
    this.room.measure();
    this.askIfResized();
  }

  // An answer that is on its way may be for the new size already.
  askIfResized() {
    const isIdle = !this.outbox.pending.length;
    const hasViews = this.scene && (!this.scene.lesson || this.scene.lesson.hasPicture);
    if (isIdle && hasViews && this.room.differsFrom(this.scene.layout)) this.act({ do: "refresh" });
  }

  // These two change the room. It is measured first, so that one answer is enough.
  rearrange({ name, value = "" }) {
    if (name === "enlarge") this.panels.enlarge(value);
    else if (name === "present") this.chrome.present(Boolean(value));
    else return;
    this.room.measure();
  }

  /** @param {Py.Action} action */
  act(action) {
    if (action.do === "set") this.rearrange(action);
    if (!this.host) return;
    if (action.do === "share") this.shareDialog.open();
    this.pointer.say();
    this.mark(action);
    this.node.ariaBusy = true;
    this.clock.makeWay();
    if (action.do === "browse") this.outbox.send({ ...action, seed: randomSeed() });
    else this.outbox.send(this.lesson.about(action));
    this.lesson.showWaiting();
  }

  /**
   * Shows a click at once, ahead of Python's answer.
   * @param {Py.Action} action
   */
  mark(action) {
    const step = stepOf(action);
    if (!step.to) return;
    if (this.active.includes(this.whole)) return this.whole.mark(step);
    for (const node of this.views.diagram.sheet.querySelectorAll(`[data-action*='"${step.to}"']`)) {
      const { to, throws, from } = stepOf(JSON.parse(node.dataset.action));
      if (to === step.to && throws === step.throws && from === step.from) {
        node.classList.add("clicked");
      }
    }
  }

  hover(beats) {
    if (String(beats) === String(this.hovered)) return;
    this.hovered = beats;
    this.draw();
  }

  /** @param {Py.Scene} [received] */
  answered(received) {
    if (!received) {
      this.node.ariaBusy = this.outbox.pending.length > 0; // refused, so the old scene stays
      this.lesson.showWaiting();
      return;
    }
    const scene = restored(this.scene, received);
    if (!this.outbox.holdsUsersAction) this.host.keep(scene);
    this.show(scene);
  }

  /** @param {Py.Scene} scene */
  show(scene) {
    this.scene = scene;
    this.nameTab();
    this.node.hidden = false; // until now it was not known which parts to show
    this.whole.prepare(scene.views.diagram ?? {}, scene.layout);
    this.shareDialog.show(scene.receipt);
    this.exportDialog.show(scene);
    for (const part of this.node.querySelectorAll("[data-needs-app]")) {
      part.toggleAttribute("hidden", Boolean(scene.isWithoutApp));
    }
    this.inMode = scene.inMode;
    clearTimeout(this.poll);
    if (scene.waiting) this.poll = setTimeout(() => this.outbox.send({ do: "refresh" }), POLL_MS);
    const settled = !this.outbox.pending.length;
    this.node.ariaBusy = !settled;
    this.node.classList.toggle("exported", !this.host);
    this.lesson.show(scene.lesson);
    const mayHaveResized = this.chrome.show(scene) || Boolean(scene.lesson);
    this.panels.show(scene);
    this.header.show(scene, { settled, live: Boolean(this.host) });
    this.transport.show(scene);
    this.playlist.show(scene, { settled });
    this.active = Object.entries(scene.views).map(([name, data]) => {
      const view = data.whole ? this.whole : this.views[name];
      view.show(data, scene);
      return view;
    });
    this.whole.container.hidden = !this.active.includes(this.whole);
    this.views.diagram.container.hidden = !this.whole.container.hidden;
    for (const action of this.outbox.pending) this.mark(action);
    if (String(scene.clock.states) !== String(this.clock.walk.states)) this.hovered = [];
    this.clock.follow(scene.clock);
    if (mayHaveResized) this.room.measure();
    this.askIfResized();
  }

  draw() {
    for (const view of this.active) view.draw(this.clock.time, this.hovered);
    this.transport.draw(this.hovered);
  }

  destroy() {
    this.life.abort();
    this.host = undefined; // or a late action would have its answer drawn in a stage that is gone
    this.clock.stop();
    this.outbox.close();
    clearTimeout(this.poll);
    this.node.remove();
  }
}
