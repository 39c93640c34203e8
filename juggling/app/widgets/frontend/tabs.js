// A tab leads back to the address at which its page was left. The browser keeps the addresses:
// a link such as a found pattern loads the app anew, and the server then sees a new user.

const TAB = "a[data-testid=stPageLink-NavLink]";
const FIELD = ":is([data-testid=stTextInput], [data-testid=stNumberInput]) input";
const IDLE = "[data-test-script-state=notRunning]";
const POLL_MS = 30;
const USUAL_SAVING_MS = 1000; // work may be slow, and an edit may leave the address as it is
const LONGEST_RUN_MS = 10_000;

let addressWhenEdited = "";

/** @param {string} path */
function storageKey(path) {
  return `juggling ${path}`;
}

function remember() {
  const link = new URLSearchParams(location.search);
  link.delete("present"); // the tab itself says whether Present carries on
  try {
    sessionStorage.setItem(storageKey(location.pathname), link.toString());
  } catch {
    // A browser may refuse storage. Each tab then opens its page afresh.
  }
}

/** @param {string} path */
function remembered(path) {
  try {
    return sessionStorage.getItem(storageKey(path));
  } catch {
    return null;
  }
}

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

/** A field is sent on Enter or when it is left, and its value then joins the address. */
async function untilFieldIsSaved() {
  const isSaved = () => location.href !== addressWhenEdited;
  await until(() => isIdle() && isSaved(), USUAL_SAVING_MS);
  if (!isSaved()) await until(() => isIdle() || isSaved(), LONGEST_RUN_MS); // the server is busy
}

/**
 * A stage's report carries the address as it was, so it would undo a change that is on its way.
 * mount.js therefore sends none until the change is done.
 * @param {Promise<void>} change
 */
function holdStagesDuring(change) {
  const changes = Promise.allSettled([globalThis.jugglingAddressChange, change]).then(() => {
    if (globalThis.jugglingAddressChange === changes) globalThis.jugglingAddressChange = null;
  });
  globalThis.jugglingAddressChange = changes;
}

/** @param {URL} address */
async function turnTo(address) {
  const startsAfresh = address.pathname === location.pathname; // the page's own tab
  await untilFieldIsSaved(); // this very click may have left one
  addressWhenEdited = "";
  remember();
  const link = startsAfresh ? null : remembered(address.pathname);
  const parts = [link, address.searchParams.toString()];
  address.search = parts.filter(Boolean).join("&");
  // Streamlit takes this for Back or Forward, and shows the address with no page load.
  history.pushState(null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
  await until(isIdle, LONGEST_RUN_MS);
}

/** @param {MouseEvent} event */
function followTab(event) {
  const tab = event.target instanceof Element ? event.target.closest(TAB) : null;
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!tab || opensElsewhere) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.detail > 1) return; // a double click must not wipe the page that it has just opened
  const address = new URL(`./${tab.getAttribute("href")}`, location.href); // Explore's is empty
  holdStagesDuring(turnTo(address));
}

/** @param {Event} event */
function watchField(event) {
  const isField = event.target instanceof Element && event.target.matches(FIELD);
  const sends = !(event instanceof KeyboardEvent) || event.key === "Enter";
  if (isField && sends) holdStagesDuring(untilFieldIsSaved());
}

export default function () {
  const root = document.documentElement;
  if (root.dataset.tabs) return; // the listeners outlive any one page
  root.dataset.tabs = "remembered";
  document.addEventListener("click", followTab, { capture: true });
  document.addEventListener("input", () => {
    addressWhenEdited = location.href;
  });
  document.addEventListener("change", watchField);
  document.addEventListener("keydown", watchField, { capture: true });
  addEventListener("pagehide", remember);
}
