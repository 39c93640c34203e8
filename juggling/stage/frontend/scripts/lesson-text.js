// Where the browser has the text of a teacher's lesson: in an address, or as the draft.

import { store, stored } from "./storage.js";

export const DRAFT_KEY = "juggling lesson draft 1";

// A fragment is never sent, so no proxy can refuse it for its length.
export const fragmentOf = (text) => `#${new URLSearchParams({ lesson: text })}`;

export const lessonText = () => new URLSearchParams(location.hash.slice(1)).get("lesson") ?? "";

/** @typedef {{ text: string, isInFile?: boolean }} Draft */

/** @type {Draft | undefined} The draft while storage refuses it. It lasts as long as the page. */
let unstored;

/** @returns {Draft | null} */
export const draft = () => unstored ?? stored("localStorage", DRAFT_KEY);

export const isDraftStored = () => !unstored;

/** Storage is no safe place: Safari erases it after a week away. */
export const needsSaving = () => Boolean(draft()?.text.trim()) && !draft().isInFile;

/** @param {Draft} next */
export function keepDraft(next) {
  unstored = store("localStorage", DRAFT_KEY, next) ? undefined : next;
}

/** Whether the browser could keep it. */
export function addStep(title, link) {
  const before = draft()?.text.trimEnd() || "# My lesson";
  const text = `${before}\n\n## ${title}\n\n${link}\n`;
  const isStored = store("localStorage", DRAFT_KEY, { text });
  if (isStored) unstored = undefined;
  return isStored;
}
