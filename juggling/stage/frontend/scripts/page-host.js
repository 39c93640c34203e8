// The host of a stage that has the page, and so its address, to itself: Explore, or Learn.
//
// A visit begins when a link is opened, and each history entry that it makes bears its name. The
// tab's storage holds the visit's work, so a reload, or a look at another page, loses none of it.

import { addressLink, only, post, queryOf, writeAddress } from "./address.js";
import { randomSeed } from "./outbox.js";
import { SavedWork } from "./saved-work.js";
import { store, stored } from "./storage.js";

/**
 * @typedef {object} Visit
 * @property {string} name
 * @property {string} query the address as it was last seen
 * @property {import("./outbox.js").Held} held
 * @property {string} [set] the set of exercises that it is on
 * @property {import("./saved-work.js").Saving} [saving]
 */

function wasReloaded() {
  const [load] = performance.getEntriesByType("navigation");
  return /** @type {PerformanceNavigationTiming} */ (load)?.type === "reload";
}

export class PageHost {
  path = location.pathname;
  key = `juggling visit 1 ${location.pathname}`;

  /**
   * @param {import("./stage.js").Stage} stage
   * @param {Py.Hosting} hosting
   */
  constructor(stage, hosting) {
    this.stage = stage;
    this.hosting = hosting;
    this.route = new URL(hosting.route, document.baseURI).href;
    const { signal } = stage.life;
    addEventListener("popstate", () => this.isHere && this.moved(), { signal });
    this.savedWork = new SavedWork(stage, signal, (held) => this.open(held, { goesOn: true }));
    this.arrive(stored("sessionStorage", this.key));
  }

  get isHere() {
    return location.pathname === this.path;
  }

  receive() {} // the page has nothing new to say

  /** @param {Visit | null} last */
  arrive(last) {
    const { visit, place, isReturn } = history.state ?? {};
    // A reload that fails for want of a network costs the history entry its state.
    const isLink = !visit && !isReturn && !wasReloaded();
    const isAsLeft = last?.query === queryOf(addressLink()) && !isLink;
    const isEarlierStep = last && visit === last.name && place;
    if (!isAsLeft && !isEarlierStep) return this.begin();
    this.visit = last;
    this.savedWork.saving = last.saving;
    this.open(last.held);
    if (!isAsLeft) this.turnTo(place);
  }

  // Back or Forward. In a lesson they take only the step from the address.
  moved() {
    const { visit, place } = history.state ?? {};
    if (visit === this.visit.name && place) this.turnTo(place);
    else this.begin();
  }

  /** @param {Py.Place} place */
  turnTo(place) {
    this.visit.query = queryOf(addressLink());
    this.stage.act({ do: "turn", ...place });
  }

  // Shows exactly what the address says.
  begin() {
    const { board, keys } = this.hosting;
    const link = addressLink();
    const opened = board.lesson
      ? { ...board, lesson: { link } }
      : { ...board, link: only(link, (name) => keys.includes(name)) };
    const held = { board: opened };
    /** @type {Visit} */
    this.visit = { name: String(randomSeed()), query: queryOf(link), held };
    this.savedWork.saving = undefined;
    writeAddress(link, { isNewEntry: false, state: { visit: this.visit.name } });
    this.open(held);
  }

  /** @param {import("./outbox.js").Held} held */
  open(held, { goesOn = false } = {}) {
    this.hasChanged = goesOn;
    this.stage.open(held, this.hosting.frame, this);
  }

  /** @param {Py.Request} request */
  post(request) {
    return post(this.route, request);
  }

  remember() {
    const { held } = this.stage.outbox;
    this.hasChanged ||= held.pending.length > 0;
    this.savedWork.save(held);
    store("sessionStorage", this.key, { ...this.visit, held, saving: this.savedWork.saving });
  }

  /** @param {Py.Scene} scene */
  keep({ board, lesson }) {
    if (!this.isHere) return;
    if (lesson) this.keepLesson(lesson);
    else if (this.hasChanged) {
      const others = only(addressLink(), (name) => !this.hosting.keys.includes(name));
      const state = { visit: this.visit.name };
      writeAddress({ ...others, ...board.link }, { isNewEntry: true, state });
    }
    this.hasChanged = false;
    this.visit.query = queryOf(addressLink());
  }

  /**
   * Each step has one entry in the history. Another set is another visit.
   * @param {Py.LessonData} lesson
   */
  keepLesson({ address, place, setWork }) {
    const isOtherSet = Boolean(setWork && this.visit.set && setWork.set !== this.visit.set);
    if (isOtherSet) this.visit.name = String(randomSeed());
    this.visit.set = setWork?.set ?? this.visit.set;
    const before = history.state?.place;
    const hasTurned = Boolean(before) && JSON.stringify(before) !== JSON.stringify(place);
    writeAddress(this.hasChanged ? address : addressLink(), {
      isNewEntry: hasTurned || isOtherSet,
      state: { visit: this.visit.name, place },
    });
  }
}
