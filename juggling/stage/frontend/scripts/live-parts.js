// What the browser stores of each live lesson. docs/lessons.md describes it.

import { makeRoom, newestFirst, store, stored } from "./storage.js";

const PREFIX = "juggling live 1 ";
const MOST_KEPT = 20;
const RUNNING_MS = 2 * 3600_000; // a lesson left for longer is over

/**
 * @typedef {object} LivePart one person's part in one lesson
 * @property {string} secret
 * @property {import("./outbox.js").Held} held
 * @property {number} [saved]
 * @property {Record<string, string>} [course] what is taught, if this is the teacher's browser
 * @property {Record<string, Py.Work>} [students] the class's work, as the teacher last saw it
 */

/** @returns {LivePart | null} */
export const storedPart = (code) => stored("localStorage", PREFIX + code);

/** @returns {LivePart} */
export function newPart(link = {}) {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const secret = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return { secret, held: { board: { link: {}, lesson: { link } } } };
}

/**
 * Whether the browser could keep it.
 * @param {LivePart} part
 */
export function keepPart(code, part) {
  if (!storedPart(code)) makeRoom(PREFIX, MOST_KEPT);
  return store("localStorage", PREFIX + code, part);
}

/**
 * A line that leads a teacher back to a lesson that they have not ended, if there is one.
 * @returns {Py.Span[] | undefined}
 */
export function runningLesson() {
  const last = newestFirst(PREFIX).find(({ course }) => course);
  const hasEnded = last?.held.board.lesson.link.step === "summary";
  if (!last || hasEnded || Date.now() - last.saved > RUNNING_MS) return undefined;
  const text = `Your live lesson ${last.id} has not ended. `;
  return [{ text }, { text: "Go back to it", href: `./live/${last.id}` }];
}
