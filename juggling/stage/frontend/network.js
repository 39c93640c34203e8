// The whole diagram: vis-network draws, pans and zooms it, and a picture plays over it.

import { element, magnification, svgElement } from "./dom.js";
import { Ghosts } from "./ghosts.js";
import { Graph } from "./graph.js";
import { Picture } from "./picture.js";

const DRAG_PIXELS = 6;
const REACH_PIXELS = 10;
const READABLE_SCALE = 0.75;

export class Network {
  name = "";
  size = [0, 0];
  moved = false;
  network = null;

  /**
   * @param {HTMLElement} container
   * @param {Py.Assets} assets
   * @param {AbortSignal} signal
   * @param {{ act: (action: Py.Action) => void, hover: (beats: number[]) => void }} stage
   */
  constructor(container, assets, signal, { act, hover }) {
    this.container = container;
    this.assets = assets;
    this.act = act;
    this.hover = hover;
    this.canvas = element("div", { className: "canvas" });
    this.layer = svgElement("g");
    this.ghosts = new Ghosts();
    this.world = svgElement("g", {}, this.layer, this.ghosts.layer);
    this.svg = svgElement("svg", { class: "overlay", role: "img" }, this.world);
    container.prepend(this.canvas, this.svg);

    const observer = new ResizeObserver(() => this.resize());
    observer.observe(container);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      this.network?.destroy();
    });
    const on = (type, handler) => container.addEventListener(type, handler, { signal });
    on("pointerdown", (event) => {
      this.pressed = event;
    });
    on("click", (event) => this.click(event));
    on("pointermove", (event) => this.point(event));
    on("pointerleave", () => this.ghosts.hover({}));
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
   */
  prepare({ picture, graph, name }) {
    if (!name || (name !== this.name && !graph)) return;
    this.box = picture.box;
    this.mostScale = picture.scale[1];
    if (name !== this.name) this.load(name, JSON.parse(graph));
    this.paint();
  }

  /**
   * @param {Py.ViewData} view
   * @param {Py.Scene} scene
   */
  show({ picture, name, caption }, { locked, clock }) {
    this.locked = locked;
    this.states = clock.states;
    if (name !== this.name) return this.act({ do: "refresh" }); // we have since let that graph go
    this.picture = new Picture(this.layer, picture, this.assets);
    this.svg.ariaLabel = `State diagram: ${caption}`;
    this.ghosts.reset(this.graph, clock.states.at(-1));
  }

  load(name, { nodes, edges, options, opacity, states, lines }) {
    this.name = name;
    this.opacity = opacity;
    this.graph = new Graph(states, lines);
    this.network ??= this.start(options);
    this.paint();
    this.network.setData({ nodes, edges });
    this.fit();
  }

  start(options) {
    const network = new vis.Network(this.canvas, {}, options);
    this.canvas.firstChild.tabIndex = -1;
    network.on("afterDrawing", () => this.align());
    for (const gesture of ["zoom", "dragging"]) {
      network.on(gesture, () => {
        this.moved = true;
      });
    }
    return network;
  }

  // A canvas cannot use CSS variables, so it is told the theme's colours when they change.
  paint() {
    const { color, backgroundColor, borderTopColor } = getComputedStyle(this.canvas);
    const { opacity } = this;
    if (this.looks === color + opacity) return;
    this.looks = color + opacity;
    const line = borderTopColor.replace(")", `, ${opacity})`).replace("rgb", "rgba");
    this.network.setOptions({
      nodes: { color: { background: backgroundColor, border: borderTopColor }, font: { color } },
      edges: { color: { color: line }, font: { color, strokeColor: backgroundColor } },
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
    const scale = Math.min(
      this.size[0] / width,
      this.size[1] / height,
      this.mostScale * magnification(),
    );
    this.network.moveTo({ position: { x: left + width / 2, y: top + height / 2 }, scale });
    this.align();
  }

  zoom(factor) {
    this.moved = true;
    this.network.moveTo({ scale: this.network.getScale() * factor });
  }

  // Keeps the overlay on the canvas. Zoomed out, the walk's lines keep their width.
  align() {
    const [{ x, y }, scale] = [this.network.canvasToDOM({ x: 0, y: 0 }), this.network.getScale()];
    this.world.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
    this.container.classList.toggle("moved", this.moved);
    this.container.classList.toggle("distant", scale < READABLE_SCALE);
    this.svg.style.setProperty("--boost", Math.max(1, READABLE_SCALE / scale).toFixed(1));
  }

  under({ clientX, clientY }) {
    const frame = this.container.getBoundingClientRect();
    const point = this.network.DOMtoCanvas({ x: clientX - frame.left, y: clientY - frame.top });
    return this.graph.under(point, REACH_PIXELS / Math.max(1, this.network.getScale()));
  }

  click(event) {
    const from = this.pressed ?? event;
    const dragged = Math.hypot(event.clientX - from.clientX, event.clientY - from.clientY);
    if (this.locked || !this.picture || dragged > DRAG_PIXELS) return;
    if (event.target.closest("[data-action], button")) return; // the stage handles those
    const { state, edge } = this.under(event);
    if (state !== undefined) this.act({ do: "go", to: state });
    else if (edge) this.act({ do: "edge", from: edge.from, to: edge.to, throws: edge.throws });
  }

  point(event) {
    if (!this.picture || event.buttons || event.pointerType === "touch") return;
    if (event.target.closest("[data-hovers], button")) return this.ghosts.hover({});
    const { state, edge } = this.under(event);
    this.ghosts.hover({ state, edge });
    this.container.classList.toggle("clickable", !this.locked && (state !== undefined || !!edge));
    const steps = this.states.slice(1).map((to, beat) => ({ from: this.states[beat], to, beat }));
    const same = ({ from, to }) => (edge ? from === edge.from && to === edge.to : from === state);
    this.hover(steps.filter(same).map(({ beat }) => beat));
  }

  draw(time, hovered) {
    this.picture?.draw(time, hovered);
  }
}
