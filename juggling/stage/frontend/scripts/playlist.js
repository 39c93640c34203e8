// A list elsewhere on the page drives this stage: each of its items holds an action in data-play.

const WAYS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

const items = () => [...document.querySelectorAll("[data-play]")];
const actionOf = (item) => JSON.parse(item.dataset.play);
const nameOf = (item) => item.dataset.item;
const marked = () => items().filter((item) => item.ariaCurrent);

export class Playlist {
  isOn = false;
  /** @type {string[]} */
  playing = [];
  redrawn = new MutationObserver(() => this.mark());

  /** @param {(action: Py.Action) => void} act */
  constructor(signal, act) {
    this.act = act;
    signal.addEventListener("abort", () => this.redrawn.disconnect());
    document.addEventListener("click", (event) => this.click(event), { signal });
    // It hears the arrow keys before the transport does, which would step the clock.
    document.addEventListener("keydown", (event) => this.press(event), { signal, capture: true });
  }

  click({ target }) {
    const item = this.isOn && target.closest?.("[data-play]");
    if (item) this.play(item);
  }

  // Left and right also work before anything has been clicked. Up and down then scroll the page.
  press(event) {
    const way = WAYS[event.key];
    if (!this.isOn || !way || event.altKey || event.metaKey || event.ctrlKey) return;
    const focused = event.target.closest("[data-play]");
    const isIdle = event.target === document.body && /Left|Right/.test(event.key);
    if (!focused && !isIdle) return;
    event.preventDefault();
    const all = items();
    const here = focused ?? document.querySelector("[data-play][aria-current]");
    const next = all[all.indexOf(here) + way];
    if (next) this.play(next);
  }

  play(item) {
    item.focus();
    // It is marked ahead of Python's answer. A way in and a way out can both be playing.
    const action = actionOf(item);
    const others = marked().filter((other) => actionOf(other).way !== action.way);
    this.playing = [item, ...others].map(nameOf);
    this.mark(item);
    this.act(action);
  }

  // Where a list has one pattern twice, the mark goes to the one that was chosen.
  mark(chosen = null) {
    if (!this.isOn) return;
    const all = items();
    const ranked = [...(chosen ? [chosen] : []), ...marked(), ...all];
    const current = this.playing.map((name) => ranked.find((item) => nameOf(item) === name));
    for (const item of all) item.ariaCurrent = current.includes(item) ? "true" : null;
    this.showVersion();
  }

  // A link may have a version for each choice of items.
  showVersion() {
    const link = document.querySelector("[data-versions]");
    const versions = JSON.parse(link?.getAttribute("data-versions") ?? "[]");
    const fitting = versions.find(([names]) => names.every((name) => this.playing.includes(name)));
    if (!fitting || link.getAttribute("href") === fitting[1]) return; // a change calls `mark` again
    link.setAttribute("href", fitting[1]);
    link.textContent = fitting[2];
  }

  /** @param {Py.Scene} scene */
  show(scene, { settled }) {
    const wasOn = this.isOn;
    this.isOn = scene.parts.includes("playlist");
    if (!this.isOn) return;
    // The list may be drawn after the stage, or drawn again, as after Back.
    if (!wasOn) this.redrawn.observe(document.body, { childList: true, subtree: true });
    // An item that was clicked while the player was still loading has the focus.
    const early = !wasOn && document.querySelector("[data-play]:focus");
    if (early) return this.play(early);
    if (!settled) return;
    this.playing = scene.items ?? [];
    this.mark();
  }
}
