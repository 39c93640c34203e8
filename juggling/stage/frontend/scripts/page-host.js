// The host of a stage that has the page, and so its address, to itself: Explore, or Learn.
//
// A visit begins when a link is opened, and each history entry that it makes bears its name. The
// tab's storage holds the visit's work, so a reload, or a look at another page, loses none of it.

import { addressLink, only, post, queryOf, writeAddress } from "./address.js";
import { isTurn } from "./lesson.js";
import { fragmentOf } from "./lesson-text.js";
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

const MOST_VISITS = 10; // of one page, in one tab

function wasReloaded() {
  const [load] = performance.getEntriesByType("navigation");
  return /** @type {PerformanceNavigationTiming} */ (load)?.type === "reload";
}

export class PageHost {
  path = location.pathname;
  key = `juggling visits 1 ${location.pathname}`;

  /**
   * @param {import("./stage.js").Stage} stage
   * @param {Py.Hosting} hosting
   */
  constructor(stage, hosting) {
    this.stage = stage;
    this.hosting = hosting;
    const { signal } = stage.life;
    addEventListener("popstate", () => this.isHere && this.moved(), { signal });
    this.savedWork = new SavedWork(stage, signal, (held) => this.open(held, { goesOn: true }));
    // Back may wake a page that has slept while the work went on in a later one.
    addEventListener("pageshow", ({ persisted }) => persisted && this.arrive(), { signal });
    this.arrive();
  }

  /** @returns {Visit[]} the latest first */
  get visits() {
    return stored("sessionStorage", this.key) ?? [];
  }

  get isHere() {
    return location.pathname === this.path;
  }

  receive() {} // the page has nothing new to say

  // In a lesson, an entry of a known visit gives only the step. Its answers may be old ones.
  arrive() {
    const { visit: name, place } = history.state ?? {};
    const visit = place ? this.visits.find((each) => each.name === name) : this.visitAsLeft();
    if (!visit) return this.begin();
    const hasMoved = visit.query !== queryOf(addressLink());
    this.visit = visit;
    this.savedWork.saving = visit.saving;
    this.open(visit.held, { goesOn: hasMoved });
    if (place && hasMoved) this.turnTo(place);
  }

  // A reload can cost an entry its state. With no network it even looks like a link, so unsent
  // actions are then taken up, unless this is the class's link: there they are only offered.
  visitAsLeft() {
    const [last] = this.visits;
    if (!last || (!history.state && wasReloaded())) return last;
    const { visit, isReturn } = history.state ?? {};
    const hasUnsent = last.held.pending?.length > 0 && !last.saving?.isBlank;
    const isSameAddress = last.query === queryOf(addressLink());
    return isSameAddress && (visit || isReturn || hasUnsent) ? last : undefined;
  }

  // Back, Forward, or the page's own tab.
  moved() {
    const { visit, place } = history.state ?? {};
    if (!place) this.begin();
    else if (visit === this.visit.name) this.turnTo(place);
    else this.arrive();
  }

  /** @param {Py.Place} place */
  turnTo(place) {
    this.visit.query = queryOf(addressLink());
    this.stage.act({ do: "turn", ...place });
  }

  // Shows exactly what the address says.
  begin() {
    const { board, keys } = this.hosting;
    const { lesson: text, ...link } = addressLink();
    if (board.lesson && text) {
      history.replaceState(null, "", location.pathname + location.search + fragmentOf(text));
    }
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
    return post(this.hosting, request, { text: this.stage.lesson.textFor(request) });
  }

  remember() {
    const { held } = this.stage.outbox;
    this.hasChanged ||= held.pending.length > 0;
    this.savedWork.save(held);
    const visit = { ...this.visit, held, saving: this.savedWork.saving };
    const others = this.visits.filter(({ name }) => name !== visit.name);
    store("sessionStorage", this.key, [visit, ...others].slice(0, MOST_VISITS));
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
    if (isOtherSet) {
      // The old visit must not hold the action that left it.
      const [old, ...others] = this.visits;
      const pending = old?.held.pending.filter((action) => !isTurn(action));
      if (old)
        store("sessionStorage", this.key, [{ ...old, held: { ...old.held, pending } }, ...others]);
      this.visit.name = String(randomSeed());
    }
    this.visit.set = setWork?.set ?? this.visit.set;
    const before = history.state?.place;
    const hasTurned = Boolean(before) && JSON.stringify(before) !== JSON.stringify(place);
    writeAddress(this.hasChanged ? address : addressLink(), {
      isNewEntry: hasTurned || isOtherSet,
      state: { visit: this.visit.name, place },
    });
  }
}
