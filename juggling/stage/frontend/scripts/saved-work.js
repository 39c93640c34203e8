// Keeps each student's work on a set in the browser, and offers it when the set is opened again.
// It is only ever offered, since computers are shared. docs/homework.md describes what is stored.

import { element } from "./dom.js";
import { isTurn } from "./lesson.js";
import { randomSeed } from "./outbox.js";
import { keysIn, store, stored } from "./storage.js";

const PREFIX = "juggling work 1 ";
const MOST_KEPT = 100;
const MOST_OFFERED = 4;

/**
 * @typedef {object} Saving where one student's work on one set goes
 * @property {string} set
 * @property {string} opened the answers that the link came with
 * @property {string} [key] once there is work to keep
 * @property {boolean} [isBlank] whether the address has no answers yet
 * @property {boolean} [hasChosen] whether the offer has been taken or turned down
 */

const newestFirst = () =>
  keysIn("localStorage", PREFIX)
    .map((key) => ({ ...stored("localStorage", key), key }))
    .sort((one, other) => other.saved - one.saved);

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
    this.offers.addEventListener("click", (event) => this.choose(event), { signal });
  }

  /**
   * Looking at a link stores nothing, so a teacher's browser does not fill with the class's work.
   * @param {import("./outbox.js").Held} held
   */
  save({ board, pending, typed }) {
    const isCurrent = board === this.stage.scene?.board;
    const work = isCurrent && this.stage.scene.lesson?.setWork;
    if (!work) return this.offer([]);
    const answers = JSON.stringify(work.answers);
    if (this.saving?.set !== work.set) this.saving = { set: work.set, opened: answers };
    this.saving.isBlank = answers === "{}";
    const isWorking = pending.some((action) => !isTurn(action)) || Object.keys(typed).length > 0;
    if (!this.saving.key && (isWorking || answers !== this.saving.opened)) {
      this.saving.key = PREFIX + randomSeed();
      for (const { key } of newestFirst().slice(MOST_KEPT - 1)) store("localStorage", key, null);
    }
    if (this.saving.key) {
      const { set, label } = work;
      const answering = pending.filter((action) => !isTurn(action));
      const record = { set, label, link: board.lesson.link, pending: answering, typed };
      store("localStorage", this.saving.key, { ...record, saved: Date.now() });
    }
    const isUntouched = this.saving.isBlank && !this.saving.hasChosen;
    const isOther = ({ set, key }) => set === work.set && key !== this.saving.key;
    this.offer(isUntouched ? newestFirst().filter(isOther).slice(0, MOST_OFFERED) : []);
  }

  offer(records) {
    const keys = records.map(({ key }) => key).join();
    if (keys === this.offered) return;
    this.offered = keys;
    this.offers.hidden = !records.length;
    const buttons = records.map(({ key, label, saved }) => {
      const when = new Date(saved).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
      return element("button", { type: "button", value: key }, `Go on as ${label} (${when})`);
    });
    this.offers.replaceChildren(
      element("span", {}, "This browser has work on this set."),
      ...buttons,
      element("button", { type: "button" }, "Start afresh"),
    );
  }

  choose({ target }) {
    if (!target.matches("button")) return;
    this.saving.hasChosen = true;
    this.offer([]);
    const record = target.value && stored("localStorage", target.value);
    if (!record) return;
    const { set, link, pending, typed } = record;
    this.saving = { set, opened: "", key: target.value, hasChosen: true };
    this.open({ board: { link: {}, lesson: { link } }, pending, typed });
  }
}
