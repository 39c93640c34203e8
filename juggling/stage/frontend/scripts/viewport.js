// A window on a picture. The picture was drawn for it, and scrolls only if it cannot be read whole.

import { calm } from "./clock.js";
import { clamp, element, keepingFocus, svgElement } from "./dom.js";
import { largestScale, PicturePlayer } from "./picture.js";
import { giveTabStop } from "./pointer.js";

const FOLLOW_MS = 250;
const MANUAL_MS = 3000;
const GLIDE_MS = 450;

function transform(node, value) {
  if (value !== node.getAttribute("transform")) node.setAttribute("transform", value);
}

export class Viewport {
  followAfter = 0;
  scroll = [0, 0];
  places = new Map();
  /** @type {PicturePlayer | undefined} */
  picture;

  /** @param {Py.Assets} assets */
  constructor(container, assets, signal) {
    this.container = container;
    this.assets = assets;
    // Resizing an <svg> lays out all its text again, so the sheet around it takes the size.
    this.layer = svgElement("g");
    const svg = svgElement("svg", { role: "none" }, this.layer);
    this.sheet = element("div", { className: "sheet" }, svg);
    this.message = element("p", { className: "problem" });
    container.append(this.sheet, this.message);
    const observer = new ResizeObserver(() => this.fit());
    observer.observe(container);
    signal.addEventListener("abort", () => observer.disconnect());
    const scrolled = () => {
      this.scroll = [container.scrollLeft, container.scrollTop];
      this.pin();
    };
    container.addEventListener("scroll", scrolled, { signal });
    const yieldToUser = () => {
      this.followAfter = performance.now() + MANUAL_MS;
    };
    for (const type of ["wheel", "pointerdown"]) {
      container.addEventListener(type, yieldToUser, { signal, passive: true });
    }
  }

  /**
   * @param {Partial<Py.ViewData>} view
   * @param {Py.Scene} scene
   */
  show({ picture, problem = "" }, { layout }) {
    this.leastText = layout?.window.text;
    this.message.textContent = problem;
    this.sheet.style.display = picture ? "" : "none";
    keepingFocus(this.sheet, "[tabindex]", () => {
      this.picture = picture && new PicturePlayer(this.layer, picture, this.assets);
    });
    if (!picture) return this.layer.replaceChildren();
    this.sheet.role = this.sheet.querySelector("[tabindex]") ? "group" : "img";
    giveTabStop(this.sheet);
    this.sheet.ariaLabel = picture.title;
    this.pins = [...this.sheet.querySelectorAll(".pin-x, .pin-y")];
    for (const node of this.sheet.querySelectorAll(".clicked")) node.classList.remove("clicked");
    this.fit(this.size);
    this.glide();
  }

  // Groups whose places have changed slide there, and the rest of the picture fades in after them.
  glide() {
    const before = this.places;
    const moves = [];
    this.places = new Map();
    for (const node of this.layer.querySelectorAll("[data-glide]")) {
      const [name, place] = node.dataset.glide.split(" ");
      const now = place.split(",").map(Number);
      this.places.set(name, now);
      const [x, y] = (before.get(name) ?? now).map((from, axis) => from - now[axis]);
      if (x || y) moves.push([node, `${x}px ${y}px`]);
    }
    if (!moves.length || calm.matches) return;
    for (const [node, from] of moves) {
      node.animate({ translate: [from, "0 0"] }, { duration: GLIDE_MS, easing: "ease-in-out" });
    }
    this.layer.classList.add("gliding");
    clearTimeout(this.landing);
    this.landing = setTimeout(() => this.layer.classList.remove("gliding"), GLIDE_MS);
  }

  // Measuring forces a layout, so a new picture reuses the last size.
  fit(size = [this.container.offsetWidth, this.container.offsetHeight]) {
    this.size = size;
    if (!this.picture) return;
    const { data } = this.picture;
    const [left, top, width, height] = data.box;
    const fitting = Math.min(size[0] / width, size[1] / height);
    // A saved page cannot be drawn again for its box, so there the text shrinks with the picture.
    const shrinks = this.container.closest(".exported");
    const shrunk = shrinks ? (data.textRoom || this.leastText) * fitting : this.leastText;
    const leastText = Math.min(this.leastText, shrunk);
    const least = data.textRoom ? leastText / data.textRoom : 0;
    this.scale = clamp(fitting, least, largestScale(data, this.leastText));
    this.sheet.style.setProperty("--least", `${Math.ceil((4 * leastText) / this.scale) / 4}px`);
    this.scrolls = this.scale > fitting * 1.002;
    this.container.classList.toggle("scrolls", this.scrolls);
    if (this.container.role !== "slider") this.container.tabIndex = this.scrolls ? 0 : -1;
    transform(this.layer, `scale(${this.scale}) translate(${-left} ${-top})`);
    this.sheet.style.width = `${width * this.scale}px`;
    this.sheet.style.height = `${height * this.scale}px`;
    this.pin();
  }

  // Headings marked pin-x or pin-y stay in sight.
  pin() {
    const [scrollLeft, scrollTop] = this.scrolls ? this.scroll : [0, 0];
    for (const node of this.pins ?? []) {
      const shift = node.matches(".pin-x") ? [scrollLeft, 0] : [0, scrollTop];
      transform(node, `translate(${shift.map((by) => by / this.scale)})`);
    }
  }

  draw(time, hovered) {
    this.picture?.draw(time, hovered);
    if (!this.picture || !this.scrolls) return;
    clearTimeout(this.timer);
    const wait = this.followAfter - performance.now();
    if (wait <= FOLLOW_MS) this.timer = setTimeout(() => this.follow(), wait);
  }

  // Scrolls to the visible part marked follow, once it nears an edge.
  follow() {
    this.followAfter = performance.now() + FOLLOW_MS;
    const target =
      this.sheet.querySelector(".follow.lit, .follow:not([data-during])") ??
      this.sheet.querySelector(".playhead");
    if (!target) return;
    const part = target.getBoundingClientRect();
    const frame = this.container.getBoundingClientRect();
    const x = part.left - frame.left;
    const y = part.top - frame.top;
    const inside = (from, size, room) => from > 0.15 * room && from + size < 0.9 * room;
    this.container.scrollBy({
      left: inside(x, part.width, frame.width) ? 0 : x - 0.25 * frame.width,
      top: inside(y, part.height, frame.height) ? 0 : y - 0.5 * frame.height,
    });
  }

  // The time at which the picture's first track passes a point on the screen.
  timeAt(clientX) {
    const [from, to] = this.picture.movers[0].value;
    const x =
      (clientX - this.sheet.getBoundingClientRect().left) / this.scale + this.picture.data.box[0];
    return (to[0] * (x - from[1])) / (to[1] - from[1] || 1);
  }
}
