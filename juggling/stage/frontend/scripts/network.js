// The whole diagram: vis-network draws it, pans, zooms and drags, and a picture plays over it.

import { element, patch, svgElement } from "./dom.js";
import { Graph } from "./graph.js";
import { largestScale, PicturePlayer } from "./picture.js";
import { Probe } from "./probe.js";
import { Spotlight } from "./spotlight.js";
import { Ties } from "./ties.js";

const READABLE_SCALE = 0.9;

export class Network {
  name = "";
  size = [0, 0];
  moved = false; // whether the user has panned or zoomed
  network = null;
  canvas = element("div", { className: "canvas" });
  backdrop = svgElement("g");
  layer = svgElement("g");
  open = new Spotlight("open");
  hovered = new Spotlight("hovered");
  clicked = new Spotlight("clicked");
  world = svgElement("g", {}, this.layer, this.open.layer, this.hovered.layer, this.clicked.layer);
  svg = svgElement("svg", { class: "overlay", role: "img" }, this.world);

  /**
   * @param {HTMLElement} container
   * @param {Py.Assets} assets
   * @param {AbortSignal} signal
   * @param {{ act: (action: Py.Action) => void, hover: (beats: number[]) => void }} stage
   */
  constructor(container, assets, signal, stage) {
    this.container = container;
    this.assets = assets;
    this.probe = new Probe(this, signal, stage);
    const under = svgElement("svg", { class: "backdrop", "aria-hidden": "true" }, this.backdrop);
    container.prepend(under, this.canvas, this.svg);

    const observer = new ResizeObserver(() => this.resize());
    observer.observe(container);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      this.network?.destroy();
    });
    // In a figure, the wheel scrolls the page around it.
    const passOn = (event) => {
      if (container.closest(".figure, .exported, .in-notebook")) event.stopPropagation();
    };
    container.addEventListener("wheel", passOn, { signal, capture: true, passive: true });
    // Labels take the pointer, but zooming should not stop over them.
    const forward = (event) => {
      event.preventDefault();
      this.canvas.querySelector("canvas").dispatchEvent(new WheelEvent("wheel", event));
    };
    this.svg.addEventListener("wheel", forward, { signal, passive: false });
  }

  /**
   * vis-network measures the page, which is slow once the page has changed. So it goes first.
   * @param {Partial<Py.ViewData>} view
   * @param {Py.Layout} layout
   */
  prepare({ picture, whole }, layout) {
    if (!whole) return;
    const isReframed = String(this.box) !== String(picture.box);
    this.box = picture.box;
    this.mostScale = largestScale(picture, layout.window.text);
    if (whole.name !== this.name) this.load(whole.name, JSON.parse(whole.graph));
    else if (isReframed && !this.moved) this.fit();
  }

  /**
   * @param {Py.ViewData} view
   * @param {Py.Scene} scene
   */
  show({ picture, whole, caption }, { locked, clock }) {
    this.locked = locked;
    this.states = clock.states;
    this.picture = new PicturePlayer(this.layer, picture, this.assets);
    this.svg.ariaLabel = `State diagram: ${caption}`;
    this.svg.role = this.layer.querySelector("[tabindex]") ? "group" : "img";
    this.ties = new Ties(this.layer, this.graph);
    this.tip = whole.tip;
    this.isAsking = Boolean(whole.isAsking);
    this.end = whole.tip ?? clock.states.at(-1);
    this.clicked.clear();
    this.probe.forget();
    this.followStates();
  }

  /**
   * @param {string} name
   * @param {Py.GraphData} graph
   */
  load(name, { network: data, backdrop }) {
    this.name = name;
    this.opacity = data.opacity;
    this.graph = new Graph(data);
    this.picture = null;
    this.layer.replaceChildren();
    this.container.classList.toggle("map", data.isMap);
    patch(this.backdrop, backdrop.parts);
    if (this.network) this.network.setOptions(data.options);
    else this.start(data.options);
    this.paint();
    this.network.setData({ nodes: data.nodes, edges: data.edges });
    this.fit();
  }

  start(options) {
    this.network = new vis.Network(this.canvas, {}, options);
    this.canvas.firstChild.tabIndex = -1;
    this.network.on("afterDrawing", () => this.align());
    this.network.on("zoom", () => {
      this.moved = true;
    });
    this.network.on("dragStart", ({ pointer }) => {
      this.dragged = this.network.getNodeAt(pointer.DOM);
    });
    this.network.on("dragging", () => {
      if (this.dragged === undefined) this.moved = true;
    });
    this.network.on("beforeDrawing", () => this.noticeDrag());
  }

  noticeDrag() {
    const box = this.graph.nodes.get(this.dragged);
    if (!box || !this.picture) return;
    const place = this.network.getPosition(this.dragged);
    if (Math.hypot(place.x - box.x, place.y - box.y) < 1) return;
    this.graph.move(this.dragged, place);
    this.probe.forget();
    this.followStates();
  }

  followStates() {
    this.ties.follow();
    if (this.graph.nodes.has(this.tip)) this.open.light(this, this.throwsFrom(this.tip));
    else this.open.clear();
  }

  /** @returns {Py.EdgeData[]} */
  throwsFrom(state) {
    return this.graph.outgoing.get(state) ?? [];
  }

  // Shows a click at once, ahead of Python's answer.
  mark({ to, throws }) {
    const isTaken = (edge) => edge.to === to && (throws ?? edge.throws) === edge.throws;
    this.clicked.addStep(this.graph, to, this.throwsFrom(this.end).find(isTaken));
    this.end = to;
  }

  // A canvas cannot use CSS variables, so it is told the theme's colours when they change.
  paint() {
    const { color, caretColor, borderTopColor, outlineColor } = getComputedStyle(this.canvas);
    const looks = `${color} ${this.opacity}`;
    if (this.looks === looks) return;
    this.looks = looks;
    const line = outlineColor.replace(")", `, ${this.opacity})`).replace("rgb", "rgba");
    this.network.setOptions({
      nodes: { color: { background: caretColor, border: borderTopColor }, font: { color } },
      edges: { color: { color: line } },
    });
  }

  resize() {
    this.size = [this.container.offsetWidth, this.container.offsetHeight];
    if (!this.network || !this.size[0]) return;
    this.network.setSize("100%", "100%");
    if (this.moved) this.network.redraw();
    else this.fit();
  }

  fit() {
    const [left, top, width, height] = this.box;
    this.moved = false;
    if (!this.size[0]) return; // measuring here would force a layout
    const scale = Math.min(this.size[0] / width, this.size[1] / height, this.mostScale);
    this.network.moveTo({ position: { x: left + width / 2, y: top + height / 2 }, scale });
    this.align();
  }

  zoom(factor) {
    this.moved = true;
    this.network.moveTo({ scale: this.network.getScale() * factor });
  }

  // Keeps the pictures on the canvas. Zoomed out, the walk's lines keep their width.
  align() {
    const { x, y } = this.network.canvasToDOM({ x: 0, y: 0 });
    const scale = this.network.getScale();
    for (const layer of [this.world, this.backdrop]) {
      layer.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
    }
    this.container.classList.toggle("moved", this.moved);
    this.container.classList.toggle("distant", scale * this.graph.fonts[0] < 10.5);
    this.svg.style.setProperty("--boost", Math.max(1, READABLE_SCALE / scale).toFixed(1));
  }

  draw(time, hovered) {
    this.picture?.draw(time, hovered);
  }
}
