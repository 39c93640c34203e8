// The host of a stage that has the page, and so its address, to itself: Explore, or Learn.
//
// A visit begins when a link is opened, and each history entry that it makes bears its name. The
// tab's storage holds the visit's work, so a reload, or a look at another page, loses none of it.

import { addressLink, fragmentLink, only, post, queryOf, writeAddress } from "./address.js";
import { element } from "./dom.js";
import { spanElement } from "./header.js";
import { isTurn } from "./lesson.js";
import { lessonText } from "./lesson-text.js";
import { runningLesson } from "./live-parts.js";
import { randomSeed } from "./outbox.js";
import { SavedWork } from "./saved-work.js";
import { store, stored } from "./storage.js";

/**
 * @typedef {object} Visit
 * @property {string} name
 * @property {string} query the address as it was last seen, with its fragment
 * @property {import("./outbox.js").Held} held
 * @property {string} [set] the set of exercises that it is on
 * @property {import("./saved-work.js").Saving} [saving]
 */

const MOST_VISITS = 10; // of one page, in one tab

// A lesson's text is long, and is no part of anybody's work.
const wholeQuery = () =>
  queryOf(only({ ...addressLink(), ...fragmentLink() }, (name) => name !== "lesson"));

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
   * @param {import("./address.js").Answerer} [answerer]
   */
  constructor(stage, hosting, answerer = undefined) {
    this.stage = stage;
    this.hosting = hosting;
    this.answerer = answerer;
    this.silence = answerer?.silence;
    const { signal } = stage.life;
    addEventListener("popstate", () => this.isHere && this.moved(), { signal });
    this.savedWork = new SavedWork(stage, signal, (held) => this.open(held, { goesOn: true }));
    // Back may wake a page that has slept while the work went on in a later one.
    addEventListener("pageshow", ({ persisted }) => persisted && this.arrive(), { signal });
    this.running = element("p", { hidden: true, role: "status" });
    stage.node.before(this.running);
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
    const hasMoved = visit.query !== wholeQuery();
    this.visit = visit;
    this.savedWork.resume(visit.saving, { isBack: Boolean(place) && !wasReloaded() });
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
    const isSameAddress = last.query === wholeQuery();
    return isSameAddress && (visit || isReturn || hasUnsent) ? last : undefined;
  }

  // Back, Forward, or the page's own tab.
  moved() {
    const { visit, place } = history.state ?? {};
    if (!place) this.begin();
    else if (visit === this.visit.name) this.turnTo(place);
    else this.arrive();
  }

  /** @param {Py.CoursePlace} place */
  turnTo(place) {
    this.visit.query = wholeQuery();
    this.stage.act({ do: "turn", ...place });
  }

  // Shows what the address says, with whatever more this browser has of the work that it names.
  begin() {
    const { board, keys } = this.hosting;
    const { lesson: text, work, ...link } = { ...addressLink(), ...fragmentLink() };
    const opened = board.lesson
      ? { ...board, lesson: { link } }
      : { ...board, link: only(addressLink(), (name) => keys.includes(name)) };
    const held = { board: opened };
    const name = String(randomSeed());
    const query = only(addressLink(), (key) => key !== "lesson");
    const fragment = board.lesson && text ? { ...fragmentLink(), lesson: text } : undefined;
    writeAddress(query, { isNewEntry: false, state: { visit: name }, fragment });
    /** @type {Visit} */
    this.visit = { name, query: wholeQuery(), held };
    this.savedWork.follow(work);
    this.open(held);
  }

  /** @param {import("./outbox.js").Held} held */
  open(held, { goesOn = false } = {}) {
    this.hasChanged = goesOn;
    this.stage.open(held, this.hosting.frame, this);
  }

  /** @param {Py.Request} request */
  post(request) {
    return post(this.hosting, request, { text: this.stage.lesson.textFor(request) }, this.answerer);
  }

  catchUp() {
    this.savedWork.catchUp();
  }

  remember() {
    this.savedWork.save();
    const { held } = this.stage.outbox;
    this.hasChanged ||= held.pending.length > 0;
    const visit = { ...this.visit, held, saving: this.savedWork.saving };
    const others = this.visits.filter(({ name }) => name !== visit.name);
    store("sessionStorage", this.key, [visit, ...others].slice(0, MOST_VISITS));
  }

  /** @param {Py.Scene} scene */
  keep(scene) {
    if (!this.isHere) return;
    const { board, lesson } = scene;
    if (!scene.isWithoutApp) this.leadBackToLiveLesson(scene);
    if (lesson) this.keepLesson(lesson);
    else if (this.hasChanged) {
      const others = only(addressLink(), (name) => !this.hosting.keys.includes(name));
      const state = { visit: this.visit.name };
      writeAddress({ ...others, ...board.link }, { isNewEntry: true, state });
    }
    this.hasChanged = false;
    this.visit.query = wholeQuery();
  }

  /**
   * On Explore, this takes the place of the line for newcomers.
   * @param {Py.Scene} scene
   */
  leadBackToLiveLesson(scene) {
    if (scene.welcome) scene.welcome = runningLesson() ?? scene.welcome;
    const spans = (scene.lesson && !scene.lesson.presenting && runningLesson()) || [];
    this.running.replaceChildren(...spans.map((span) => spanElement(span, true)));
    this.running.hidden = !spans.length;
  }

  /**
   * Each step has one entry in the history. Another set is another visit.
   * @param {Py.LessonData} lesson
   */
  keepLesson({ address, fragment, place, setWork }) {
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
    const work = isOtherSet ? undefined : this.savedWork.saving?.id;
    const more = Object.entries({ lesson: lessonText(), work }).filter(([_, text]) => text);
    writeAddress(address, {
      fragment: { ...fragment, ...Object.fromEntries(more) },
      isNewEntry: hasTurned || isOtherSet,
      state: { visit: this.visit.name, place },
    });
  }
}
