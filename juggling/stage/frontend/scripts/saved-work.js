// Keeps each student's work on a set in the browser, and offers it when the set is opened again.
// It is only ever offered, since computers are shared. docs/homework.md describes what is stored.

import { element } from "./dom.js";
import { isTurn } from "./lesson.js";
import { randomSeed } from "./outbox.js";
import { makeRoom, newestFirst, store, stored } from "./storage.js";

const PREFIX = "juggling work 1 ";
const LAST_IN_TAB = "juggling last work 1";
const MOST_KEPT = 100;
const MOST_OFFERED = 4;
const NO_ROOM = `This browser cannot keep your work. \
Until you have handed in, keep this page open or bookmark it.`;

/**
 * @typedef {object} Saving where one student's work on one set goes
 * @property {string} set
 * @property {string} opened the answers that the link came with
 * @property {string} [id] once there is work to keep. Every tab with this work has the same
 * @property {number} [seen] when the stored copy that this tab knows was saved
 * @property {boolean} [isBlank] whether the address has no answers yet
 * @property {boolean} [hasChosen] whether the offer has been taken or turned down
 */

const recordOf = (id) => (id ? stored("localStorage", PREFIX + id) : null);

const isSameName = (one, other) =>
  one.replace(/\s/g, "").localeCompare(other.replace(/\s/g, ""), [], { sensitivity: "base" }) === 0;

export class SavedWork {
  /** @type {Saving | undefined} */
  saving;

  /**
   * @param {import("./stage.js").Stage} stage
   * @param {(held: import("./outbox.js").Held) => void} open
   */
  constructor(stage, signal, open) {
    this.stage = stage;
    this.open = open;
    this.offers = stage.node.querySelector("#offers");
    this.offers.addEventListener("submit", (event) => this.choose(event), { signal });
    document.addEventListener("visibilitychange", () => this.catchUp(), { signal });
  }

  /** For an address that names stored work. It may be an old address. */
  follow(id) {
    const record = recordOf(id);
    this.saving = record ? { set: record.set, opened: "", id, hasChosen: true } : undefined;
  }

  /**
   * Back may lead to a page that was left blank, for the work was begun on a later one.
   * @param {Saving | undefined} saving
   */
  resume(saving, { isBack }) {
    this.saving = saving;
    const id = stored("sessionStorage", LAST_IN_TAB);
    if (isBack && saving?.isBlank && !saving.id && recordOf(id)?.set === saving.set)
      this.follow(id);
  }

  // Whatever another tab has stored is merged, before this one acts or writes over it.
  catchUp() {
    const record = recordOf(this.saving?.id);
    if (!record || record.saved === this.saving.seen) return;
    this.saving.seen = record.saved;
    const textOf = (action) => JSON.stringify({ ...action, id: undefined });
    const own = this.stage.outbox.pending.map(textOf);
    const unsent = record.pending.filter((action) => ["give", "merge"].includes(action.do));
    this.stage.outbox.typed = { ...record.typed, ...this.stage.outbox.typed };
    for (const action of [{ do: "merge", link: record.link }, ...unsent]) {
      if (!own.includes(textOf(action))) this.stage.act(action);
    }
  }

  // Looking at a link stores nothing, so a teacher's browser does not fill with the class's work.
  save() {
    this.catchUp();
    const { board, pending, typed } = this.stage.outbox.held;
    const lesson = board === this.stage.scene?.board && this.stage.scene.lesson;
    if (!lesson || !lesson.setWork) return this.offer([]);
    const { set, label } = lesson.setWork;
    const answers = JSON.stringify(lesson.fragment);
    if (this.saving?.set !== set) this.saving = { set, opened: answers };
    this.saving.isBlank = answers === "{}";
    const answering = pending.filter((action) => !isTurn(action));
    const isWorking = answering.length > 0 || Object.keys(typed).length > 0;
    if (!this.saving.id && (isWorking || answers !== this.saving.opened)) {
      this.saving.id = String(randomSeed());
      makeRoom(PREFIX, MOST_KEPT);
    }
    if (this.saving.id) {
      const link = { ...lesson.address, ...lesson.fragment };
      this.write({ set, label, link, pending: answering, typed, saved: Date.now() });
    }
    const isUntouched = this.saving.isBlank && !this.saving.hasChosen;
    const isOther = (record) => record.set === set && record.id !== this.saving.id;
    this.offer(isUntouched ? newestFirst(PREFIX).filter(isOther).slice(0, MOST_OFFERED) : []);
  }

  write(record) {
    const isKept = store("localStorage", PREFIX + this.saving.id, record);
    if (isKept) this.saving.seen = record.saved;
    store("sessionStorage", LAST_IN_TAB, this.saving.id);
    this.stage.warnOfStorage(isKept ? "" : NO_ROOM);
  }

  // No name is shown, since the work may be that of the last student at this computer.
  offer(records) {
    const ids = records.map(({ id }) => id).join();
    if (ids === this.offered) return;
    this.offered = ids;
    this.offers.hidden = !records.length;
    const buttons = records.map(({ id, label, saved }) => {
      const when = new Date(saved).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
      const amount = label.split(", ").at(-1); // an older label begins with the name
      return element("button", { value: id }, `Go on with ${amount} (${when})`);
    });
    this.offers.replaceChildren(
      element("span", {}, "This browser has work on this set."),
      ...buttons,
      element("button", {}, "Start afresh"),
    );
  }

  askForName(id, words) {
    const field = element("input", { name: "student", autocomplete: "off", required: true });
    this.offers.replaceChildren(
      element("label", {}, `${words} `, field),
      element("button", { value: id }, "Open it"),
      element("button", { formNoValidate: true }, "Start afresh"),
    );
    return field;
  }

  choose(event) {
    event.preventDefault();
    const id = event.submitter.value;
    const record = recordOf(id);
    const typedName = this.offers.elements.student?.value;
    if (record?.link.name && !isSameName(typedName ?? "", record.link.name)) {
      const words = typedName ? "That is not the name on this work." : "This work has a name.";
      Object.assign(this.askForName(id, `${words} Type it:`), { value: typedName ?? "" }).focus();
      return;
    }
    this.saving.hasChosen = true;
    this.offer([]);
    if (!record) return;
    const { link, pending, typed, saved } = record;
    this.follow(id);
    this.saving.seen = saved;
    this.open({ board: { link: {}, lesson: { link } }, pending, typed });
  }
}
