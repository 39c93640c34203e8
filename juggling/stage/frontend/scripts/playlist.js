// A list elsewhere on the page drives this stage: each of its items holds an action in data-play.

const WAYS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

const items = () => [...document.querySelectorAll("[data-play]")];
const actionOf = (item) => JSON.parse(item.dataset.play);

export class Playlist {
  isOn = false;

  /** @param {(action: Py.Action) => void} act */
  constructor(signal, act) {
    this.act = act;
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
    this.mark(item);
    this.act(actionOf(item));
  }

  mark(item) {
    for (const other of items()) other.ariaCurrent = other === item ? "true" : null;
  }

  /** @param {Py.Scene} scene */
  show({ parts, board }, { settled }) {
    const wasOn = this.isOn;
    this.isOn = parts.includes("playlist");
    // An item that was clicked while the player was still loading has the focus.
    const early = this.isOn && !wasOn && document.querySelector("[data-play]:focus");
    if (early) return this.play(early);
    if (!this.isOn || !settled) return;
    const isPlaying = (item) => actionOf(item).text === board.link.walk;
    // The list may be drawn just after the stage.
    requestAnimationFrame(() => {
      const playing = items().filter(isPlaying);
      if (playing.length && !playing.some((item) => item.ariaCurrent)) this.mark(playing[0]);
    });
  }
}
