// Work on a field or a stage takes a moment to reach the address. A click that would leave the
// page or the step before then, or download a file without that work, is held back. It is repeated
// once the work is saved.

const CONTROLS_THAT_WAIT = [
  "a[data-testid=stPageLink-NavLink]",
  ".st-key-onward button",
  ".st-key-back button",
  ".st-key-numbers button",
  ".st-key-questions button",
  ".st-key-downloads button",
];
const FIELD = ":is([data-testid=stTextInput], [data-testid=stNumberInput]) input";
const LIST_FIELD = "[data-testid=stTextArea] textarea";
const IDLE = "[data-test-script-state=notRunning]";
const POLL_MS = 30;
const USUAL_SAVING_MS = 1000; // work may be slow, and an edit may leave the address as it is
const LONGEST_RUN_MS = 10_000;

let addressWhenEdited = "";
let fieldsBeingSaved = 0;
/** The latest click that has had to wait. */
let held = null;
let isRepeating = false;

/**
 * Streamlit sends a message a moment after it is asked to, so this always waits a little.
 * @param {() => boolean} isDone
 */
async function until(isDone, longestWait) {
  const deadline = performance.now() + longestWait;
  do {
    await new Promise((done) => setTimeout(done, POLL_MS));
  } while (!isDone() && performance.now() < deadline);
}

const isIdle = () => Boolean(document.querySelector(IDLE));

// mount.js answers for the stage.
const hasUnsavedWork = () => fieldsBeingSaved > 0 || globalThis.jugglingStageHasUnsavedWork?.();

const isSettled = () => isIdle() && !hasUnsavedWork();

/** A field is sent on Enter or when it is left, and its value then joins the address. */
async function untilFieldIsSaved() {
  const isSaved = () => location.href !== addressWhenEdited;
  fieldsBeingSaved += 1;
  await until(() => isIdle() && isSaved(), USUAL_SAVING_MS);
  if (!isSaved()) await until(() => isIdle() || isSaved(), LONGEST_RUN_MS); // the server is busy
  fieldsBeingSaved -= 1;
}

/**
 * A stage's report carries the address as it was, so it would undo a change that is on its way.
 * mount.js therefore sends none until the change is done.
 * @param {Promise<void>} change
 */
function holdStagesDuring(change) {
  globalThis.jugglingAddressChange = Promise.allSettled([globalThis.jugglingAddressChange, change]);
}

/** @param {Event} event */
function watchField(event) {
  if (!(event.target instanceof Element)) return;
  const wasLeft = event.type === "change" && event.target.matches(`${FIELD}, ${LIST_FIELD}`);
  const wasEntered = event.key === "Enter" && event.target.matches(FIELD);
  if (wasLeft || wasEntered) holdStagesDuring(untilFieldIsSaved());
}

/** @param {MouseEvent} event */
function holdUntilSaved(event) {
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (isRepeating || opensElsewhere || !(event.target instanceof Element)) return;
  const selector = CONTROLS_THAT_WAIT.find((control) => event.target.closest(control));
  if (!selector || (!held && isSettled())) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.detail > 1) return; // a double click counts once
  if (!held) repeatWhenSaved();
  // Saving may draw the control anew, so it is known by its place among its kind.
  const index = [...document.querySelectorAll(selector)].indexOf(event.target.closest(selector));
  held = { selector, index };
}

async function repeatWhenSaved() {
  await until(isSettled, USUAL_SAVING_MS); // a slow count need not be waited for
  if (hasUnsavedWork()) await until(isSettled, LONGEST_RUN_MS);
  isRepeating = true;
  document.querySelectorAll(held.selector)[held.index]?.click();
  isRepeating = false;
  held = null;
}

export default function () {
  const root = document.documentElement;
  if (root.dataset.saving) return; // the listeners outlive any one page
  root.dataset.saving = "watched";
  // The window hears a click before the document does, where tabs.js listens.
  addEventListener("click", holdUntilSaved, { capture: true });
  addEventListener("popstate", () => holdStagesDuring(until(isIdle, LONGEST_RUN_MS)));
  document.addEventListener("input", () => {
    addressWhenEdited = location.href;
  });
  document.addEventListener("change", watchField);
  document.addEventListener("keydown", watchField, { capture: true });
}
