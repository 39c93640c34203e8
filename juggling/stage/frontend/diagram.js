// The state diagram: vis-network pans, zooms and draws the whole graph, and a picture plays over it.

import { clamp, element, svgElement } from "./dom.js";
import { Ghosts } from "./ghosts.js";
import { Graph } from "./graph.js";
import { Picture } from "./picture.js";

const DRAG_PIXELS = 6;
const REACH_PIXELS = 10;

export class Diagram {
  name = "";
  size = [0, 0];
  moved = false;

  constructor(container, assets, signal, { act, hover }) {
    Object.assign(this, { container, assets, act, hover });
    this.canvas = element("div", { className: "canvas" });
    this.message = element("p", { className: "problem" });
    this.layer = svgElement("g");
    this.ghosts = new Ghosts();
    this.world = svgElement("g", {}, this.layer, this.ghosts.layer);
    this.svg = svgElement("svg", { class: "overlay", role: "img" }, this.world);
    container.append(this.canvas, this.svg, this.message);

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

  // vis-network measures the page, which is slow once the page has changed. So it goes first.
  prepare({ picture, graph, name, whole, focus }) {
    if (!picture) return;
    const another = name !== this.name;
    if (another && !graph) return;
    if (another) this.moved = false;
    Object.assign(this, { name, focus, box: picture.box });
    [this.readableScale, this.mostScale] = picture.scale;
    if (graph && (another || graph !== this.loaded)) this.load(graph, another, whole);
    this.paint();
  }

  show({ picture, problem = "", name, caption }, { locked, clock }) {
    Object.assign(this, { locked, states: clock.states });
    this.message.textContent = problem;
    this.container.classList.toggle("empty", !picture);
    if (!picture) return;
    if (name !== this.name) return this.act({ do: "refresh" }); // we have since let that graph go
    this.picture = new Picture(this.layer, picture, this.assets);
    this.svg.ariaLabel = `State diagram: ${caption}`;
    this.ghosts.reset(this.graph, clock.states.at(-1));
  }

  load(text, another, whole) {
    const { nodes, edges, options, opacity } = JSON.parse(text);
    this.graph = new Graph(nodes, edges, options.nodes.heightConstraint.minimum);
    this.loaded = text;
    if (another) this.opacity = opacity;
    this.network ??= this.start(options);
    // A walk's neighbours change with each click, so they are part of its picture.
    if (another) this.network.setData(whole ? { nodes, edges } : {});
    if (!this.moved) this.fit();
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
    this.network.setOptions({
      nodes: { color: { background: backgroundColor, border: borderTopColor }, font: { color } },
      edges: {
        color: { color: borderTopColor.replace(")", `, ${opacity})`).replace("rgb", "rgba") },
      },
    });
  }

  resize() {
    this.size = [this.container.offsetWidth, this.container.offsetHeight];
    if (!this.network || !this.size[0]) return;
    this.network.setSize("100%", "100%");
    if (this.moved) this.network.redraw();
    else this.fit();
  }

  // Shows everything if that can be read, and otherwise as much as can be around the focus.
  fit(focus = this.focus ?? this.box) {
    const { size, box } = this; // measuring here would force a layout
    if (!this.network || !size[0]) return;
    const fitting = ([, , width, height]) => Math.min(size[0] / width, size[1] / height);
    const readable = Math.min(this.readableScale, fitting(focus));
    const scale = clamp(fitting(box), readable, this.mostScale);
    const [x, y] = size.map((room, axis) => {
      const [from, length, half] = [focus[axis], focus[axis + 2], room / scale / 2];
      return clamp(box[axis] + box[axis + 2] / 2, from + length - half, from + half);
    });
    this.moved = false;
    this.network.moveTo({ position: { x, y }, scale });
    this.align();
  }

  zoom(factor) {
    this.moved = true;
    this.network.moveTo({ scale: this.network.getScale() * factor });
  }

  // Keeps the overlay on the canvas. A large graph has no focus: its walk's labels are enlarged.
  align() {
    const [{ x, y }, scale] = [this.network.canvasToDOM({ x: 0, y: 0 }), this.network.getScale()];
    this.world.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
    const boost = this.focus ? 1 : Math.max(1, this.readableScale / scale);
    this.container.classList.toggle("moved", this.moved);
    this.svg.style.setProperty("--boost", boost.toFixed(1));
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
    if (event.target.closest("[data-action]")) return; // the stage handles those
    const { state, edge } = this.under(event);
    if (state !== undefined) this.act({ do: "go", to: state });
    else if (edge) this.act({ do: "edge", from: edge.from, to: edge.to });
  }

  point(event) {
    if (!this.picture || event.buttons || event.pointerType === "touch") return;
    if (event.target.closest("[data-action]")) return this.ghosts.hover({});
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
