// A tab leads back to the address at which its page was left. The browser keeps the addresses:
// a link such as a found pattern loads the app anew, and the server then sees a new user.

const TAB = "a[data-testid=stPageLink-NavLink]";

const FIELD = /\bst-key-(?:text|number|lines)-(\w+)/; // see `Fields` in fields.py

/** The field that was last typed in, which the address may not hold yet. */
let typed = null;

/** @param {Event} event */
function noteTyping({ target }) {
  if (!(target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)) return;
  const name = target.closest("[class*=st-key-]")?.className.match(FIELD)?.[1];
  if (name) typed = { name, field: target };
}

/** @param {string} path */
function storageKey(path) {
  return `juggling ${path}`;
}

function remember() {
  const link = new URLSearchParams(location.search);
  if (typed?.field.isConnected) link.set(typed.name, typed.field.value);
  link.delete("present"); // the tab itself says whether Present carries on
  try {
    sessionStorage.setItem(storageKey(location.pathname), link + location.hash);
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

/** @param {URL} address */
function turnTo(address) {
  const startsAfresh = address.pathname === location.pathname; // the page's own tab
  if (startsAfresh && document.querySelector(".st-key-learn")) return; // it would wipe the answers
  remember();
  const [link, fragment = ""] = ((!startsAfresh && remembered(address.pathname)) || "").split("#");
  address.hash = fragment;
  const parts = [link, address.searchParams.toString()];
  address.search = parts.filter(Boolean).join("&");
  // Streamlit takes this for Back or Forward, and shows the address with no page load.
  history.pushState({ isReturn: !startsAfresh }, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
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
  turnTo(address);
}

/**
 * A field that lost the focus would run its page again, and so cancel the change of page.
 * What it holds goes along in the remembered address instead.
 * @param {MouseEvent} event
 */
function keepFocus(event) {
  if (event.target instanceof Element && event.target.closest(TAB)) event.preventDefault();
}

export default function () {
  const root = document.documentElement;
  if (root.dataset.tabs) return; // the listeners outlive any one page
  root.dataset.tabs = "remembered";
  // A frame shares the history of the page round it, and Streamlit adds an entry for each change.
  if (parent !== window) history.pushState = history.replaceState;
  document.addEventListener("click", followTab, { capture: true });
  document.addEventListener("mousedown", keepFocus, { capture: true });
  document.addEventListener("input", noteTyping);
  addEventListener("pagehide", remember);
}
