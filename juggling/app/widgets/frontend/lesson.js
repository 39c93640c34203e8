// On Learn: a clicker turns the steps, a step is not left until the work on it is saved, and a new
// step or new feedback is brought into sight.

const BUTTONS = { PageDown: ".st-key-onward button", PageUp: ".st-key-back button" };
const WAYS_OUT = [".st-key-onward", ".st-key-back", ".st-key-numbers", ".st-key-questions"];
const IDLE = "[data-test-script-state=notRunning]";
const POLL_MS = 30;
const LONGEST_HOLD_MS = 10_000;

/** The latest click on a way out of the step that has had to wait. */
let held = null;
let isReleasing = false;

/** @param {KeyboardEvent} event */
function turn(event) {
  const { key, altKey, ctrlKey, metaKey, shiftKey, repeat } = event;
  if (event.defaultPrevented || altKey || ctrlKey || metaKey || shiftKey || repeat) return;
  const button = key in BUTTONS && document.querySelector(BUTTONS[key]);
  if (!(button instanceof HTMLElement)) return;
  event.preventDefault();
  button.click();
}

// tabs.js watches the fields, and mount.js the stage.
const hasUnsavedWork = () =>
  Boolean(globalThis.jugglingAddressChange || globalThis.jugglingStageHasUnsavedWork?.());

/**
 * An answer takes a moment to reach the address. If the step were left first, it would be lost.
 * @param {MouseEvent} event
 */
function holdUntilSaved(event) {
  const button = event.target instanceof Element ? event.target.closest("button") : null;
  const place = WAYS_OUT.find((selector) => button?.closest(selector));
  if (!place || isReleasing || !(held || hasUnsavedWork())) return;
  event.preventDefault();
  event.stopPropagation();
  if (!held) releaseWhenSaved();
  held = { place, index: buttonsIn(place).indexOf(button) };
}

// Saving may draw a button anew, so a held one is known by its place.
const buttonsIn = (place) => [...document.querySelectorAll(`${place} button`)];

async function releaseWhenSaved() {
  const deadline = performance.now() + LONGEST_HOLD_MS;
  do {
    await new Promise((done) => setTimeout(done, POLL_MS));
  } while ((hasUnsavedWork() || !document.querySelector(IDLE)) && performance.now() < deadline);
  isReleasing = true;
  buttonsIn(held.place)[held.index]?.click();
  isReleasing = false;
  held = null;
}

// After a right answer, the way onward is shown too.
function showFeedback(feedback) {
  const buttons = feedback.querySelector(".right") && document.querySelector(".st-key-buttons");
  (buttons || feedback).scrollIntoView({ block: "nearest" });
}

function start() {
  // The stage listens on the document, so it has had its turn when the window hears the key.
  globalThis.addEventListener("keydown", turn);
  globalThis.addEventListener("click", holdUntilSaved, { capture: true });
  let said = "";
  new MutationObserver(() => {
    const feedback = document.querySelector(".st-key-feedback");
    const words = feedback?.textContent ?? "";
    if (words && words !== said) showFeedback(feedback);
    said = words;
  }).observe(document.body, { childList: true, characterData: true, subtree: true });
  return { step: "" };
}

// This runs again with each reply, but the page needs only one set of listeners.
export default function ({ data }) {
  globalThis.jugglingLesson ??= start();
  const lesson = globalThis.jugglingLesson;
  if (lesson.step && lesson.step !== data.step) {
    document.querySelector("[data-testid=stMain]").scrollTo(0, 0);
  }
  lesson.step = data.step;
}
