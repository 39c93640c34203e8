// Where the browser has the text of a teacher's lesson: in an address, or as the draft.

import { store, stored } from "./storage.js";

export const DRAFT_KEY = "juggling lesson draft 1";

// A fragment is never sent, so no proxy can refuse it for its length.
export const fragmentOf = (text) => `#${new URLSearchParams({ lesson: text })}`;

export const lessonText = () => new URLSearchParams(location.hash.slice(1)).get("lesson") ?? "";

/** @returns {string | undefined} */
export const draft = () => stored("localStorage", DRAFT_KEY)?.text;

export const keepDraft = (text) => store("localStorage", DRAFT_KEY, { text });

/** Whether the browser could keep it. */
export function addStep(title, link) {
  const before = draft()?.trimEnd() || "# My lesson";
  const text = `${before}\n\n## ${title}\n\n${link}\n`;
  keepDraft(text);
  return draft() === text;
}
