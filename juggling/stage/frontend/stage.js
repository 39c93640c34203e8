// The stage joins the views to one clock, one hover and one line to Python.

import { Clock } from "./clock.js";
import { Diagram } from "./diagram.js";
import { Dialogs } from "./dialogs.js";
import { element } from "./dom.js";
import { Header } from "./header.js";
import { Outbox } from "./outbox.js";
import { Panels } from "./panels.js";
import { Transport } from "./transport.js";
import { Viewport } from "./viewport.js";

const POLL_MS = 400;

export class Stage {
  hovered = [];
  life = new AbortController();

  constructor(root, assets) {
    const { signal } = this.life;
    this.node = element("div", { innerHTML: assets.html });
    this.node.append(element("style", {}, assets.css));
    root.append(this.node);
    this.node.stage = this; // for tests and the console

    const act = (action) => this.act(action);
    const hover = (beats) => this.hover(beats);
    this.clock = new Clock(() => this.draw());
    this.outbox = new Outbox(() => this.diagram.name);
    this.panels = new Panels(root, assets);
    this.header = new Header(root, assets, signal, act);
    this.transport = new Transport(root, assets, signal, this.clock);
    this.dialogs = new Dialogs(root, assets, signal, this.clock, act);
    this.views = {};
    for (const panel of root.querySelectorAll("[data-view]")) {
      const View = panel.dataset.view === "diagram" ? Diagram : Viewport;
      const window = panel.querySelector(".window");
      this.views[panel.dataset.view] = new View(window, assets, signal, { act, hover });
    }
    this.diagram = this.views.diagram;
    this.listen(signal);
  }

  listen(signal) {
    const on = (type, handler) => this.node.addEventListener(type, handler, { signal });
    const marked = ({ target }, name) => {
      const node = target.closest(`[data-${name}]`);
      return node && node.ariaDisabled !== "true" ? JSON.parse(node.dataset[name]) : null;
    };
    on("click", (event) => {
      const [action, zoom] = [marked(event, "action"), marked(event, "zoom")];
      if (action) this.act(action);
      if (zoom === 0) this.diagram.fit(this.diagram.box);
      else if (zoom) this.diagram.zoom(zoom);
      // After a mouse click, Space should still play and pause.
      if (event.detail && !event.target.closest("dialog")) event.target.closest("button")?.blur();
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
    const leavePresenting = ({ key }) => {
      if (key !== "Escape" || !this.transport.presenting) return;
      if (!this.node.querySelector("dialog[open]")) this.act({ do: "set", name: "present" });
    };
    document.addEventListener("keydown", leavePresenting, { signal });
    // Under Streamlit a change of theme brings a new scene. An exported page must notice it.
    const repaint = () => !this.outbox.post && this.diagram.network && this.diagram.paint();
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaint, { signal });
  }

  act(action) {
    if (!this.outbox.post) return;
    if (action.to) this.diagram.ghosts.click(action.to);
    const seed = action.do === "browse" ? { seed: Math.floor(Math.random() * 2 ** 53) } : {};
    this.node.ariaBusy = true;
    this.clock.makeWay();
    this.outbox.send({ ...action, ...seed });
  }

  hover(beats) {
    if (String(beats) === String(this.hovered)) return;
    this.hovered = beats;
    this.draw();
  }

  show(scene, post) {
    this.diagram.prepare(scene.views.diagram ?? {});
    this.outbox.receive(scene, post);
    this.dialogs.show(scene);
    clearTimeout(this.poll);
    if (scene.waiting) this.poll = setTimeout(() => this.outbox.send({ do: "refresh" }), POLL_MS);
    const settled = !this.outbox.pending.length;
    this.node.ariaBusy = !settled;
    this.shown = Object.keys(scene.views);
    this.panels.show(scene);
    this.header.show(scene, { settled, live: Boolean(post) });
    this.transport.show(scene);
    for (const name of this.shown) this.views[name].show(scene.views[name], scene);
    for (const { to } of this.outbox.pending) if (to) this.diagram.ghosts.click(to);
    if (String(scene.clock.states) !== String(this.clock.walk.states)) this.hovered = [];
    this.clock.follow(scene.clock);
  }

  draw() {
    for (const name of this.shown) this.views[name].draw(this.clock.time, this.hovered);
    this.transport.draw(this.hovered);
  }

  destroy() {
    this.life.abort();
    this.clock.stop();
    this.outbox.close();
    clearTimeout(this.poll);
    this.node.remove();
  }
}
