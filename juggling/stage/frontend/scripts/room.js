// Measures the room that the views have, and says when it has changed.

// A phone, whichever way it is held. The style sheets ask the same.
export const narrow = matchMedia("(max-width: 899px), (max-height: 479px) and (pointer: coarse)");

// Sizes are rounded down to this, so that like windows share their scenes.
const STEP = 8;
const RESIZE_MS = 150;
const [SHORTEST, LONGEST] = [100, 8000];

const rounded = (pixels) => Math.min(LONGEST, Math.floor(pixels / STEP) * STEP);
const fontSize = (node) => Math.round(Number.parseFloat(getComputedStyle(node).fontSize));

export class RoomGauge {
  /** @type {Py.Window | undefined} */
  window;

  /** @param {() => void} changed */
  constructor(root, signal, changed) {
    this.views = root.querySelector(".views");
    this.timeline = root.getElementById("timeline");
    this.leastText = root.getElementById("least-text");
    this.about = root.getElementById("about");
    this.about.addEventListener("toggle", changed, { signal });
    const observer = new ResizeObserver(() => {
      clearTimeout(this.timer);
      this.timer = setTimeout(changed, this.window ? RESIZE_MS : 0);
    });
    observer.observe(this.views);
    observer.observe(this.timeline);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      clearTimeout(this.timer);
    });
  }

  // This forces a layout, so it is not done on every click.
  measure() {
    if (!this.views.offsetWidth) return; // the stage is out of sight
    this.window = {
      width: Math.max(SHORTEST, rounded(this.views.clientWidth)),
      height: Math.max(SHORTEST, rounded(this.views.clientHeight)),
      timeline: rounded(this.timeline.offsetWidth),
      font: fontSize(this.views),
      text: fontSize(this.leastText),
      narrow: narrow.matches && !this.views.closest(".figure"),
      about: this.about.open,
    };
  }

  /** @param {Py.Layout | null} layout */
  differsFrom(layout) {
    const sizes = Object.entries(this.window ?? {});
    return sizes.some(([name, size]) => layout?.window[name] !== size);
  }
}
