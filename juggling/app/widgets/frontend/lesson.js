// On Learn: a clicker turns the steps, and a new step or new feedback is brought into sight.

const BUTTONS = { PageDown: ".st-key-onward button", PageUp: ".st-key-back button" };

/** @param {KeyboardEvent} event */
function turn(event) {
  const { key, altKey, ctrlKey, metaKey, shiftKey, repeat } = event;
  if (event.defaultPrevented || altKey || ctrlKey || metaKey || shiftKey || repeat) return;
  const button = key in BUTTONS && document.querySelector(BUTTONS[key]);
  if (!(button instanceof HTMLElement)) return;
  event.preventDefault();
  button.click();
}

// After a right answer, the way onward is shown too.
function showFeedback(feedback) {
  const buttons = feedback.querySelector(".right") && document.querySelector(".st-key-buttons");
  (buttons || feedback).scrollIntoView({ block: "nearest" });
}

function start() {
  // The stage listens on the document, so it has had its turn when the window hears the key.
  globalThis.addEventListener("keydown", turn);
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
