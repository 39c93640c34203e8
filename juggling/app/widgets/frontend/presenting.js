// The clicker and Present, on the pages that Streamlit lays out. Links keep Present, and Esc ends it.
// A clicker steps through a stage, then presses Reveal, and then scrolls. Some send arrow keys.

const PAGE_KEYS = { PageDown: 1, PageUp: -1 };
const ARROWS = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };
const HAS_OWN_KEYS = "textarea, select, dialog *, [role=dialog] *, [role=combobox]";
const HAS_OWN_ARROWS = "input, [role=radio], [role=slider]";
const SHARE_SCROLLED = 0.8; // of the window

/** @param {KeyboardEvent} event */
function wayOf(event, isPresenting) {
  const target = /** @type {Element} */ (event.composedPath()[0]);
  const isTaken = event.defaultPrevented || target.matches(HAS_OWN_KEYS); // perhaps by a stage
  if (isTaken || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const takesArrows = isPresenting && !target.matches(HAS_OWN_ARROWS);
  return PAGE_KEYS[event.key] ?? (takesArrows ? ARROWS[event.key] : undefined);
}

/**
 * Outside Present, it reveals only what it has built up in a view.
 * @param {KeyboardEvent} event
 */
function click(event, isPresenting) {
  const way = wayOf(event, isPresenting);
  if (!way) return;
  event.preventDefault();
  /** @type {HTMLElement | null} */
  const reveal = document.querySelector(".st-key-reveal button");
  const view = document.querySelector("[class*=st-key-view-]");
  if (way > 0 && reveal && (isPresenting || view)) {
    // Until a view is drawn, it cannot take the press, which would then give the answer away.
    const stage = view?.querySelector("[data-testid=stBidiComponentIsolated]")?.shadowRoot;
    if (!view || stage?.querySelector("[aria-busy=false]")) reveal.click();
  } else {
    const page = document.querySelector("[data-testid=stMain]");
    page.scrollBy(0, way * SHARE_SCROLLED * page.clientHeight);
  }
}

/** @param {KeyboardEvent} event */
function endPresenting(event) {
  if (event.key !== "Escape" || event.defaultPrevented) return;
  const address = new URL(location.href);
  address.searchParams.delete("present");
  history.pushState(null, "", address);
  dispatchEvent(new PopStateEvent("popstate")); // as for a tab
}

/** @param {MouseEvent} event */
function keepPresenting(event) {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link?.getAttribute("href")?.startsWith("./")) return;
  const address = new URL(link.href);
  address.searchParams.set("present", "1");
  link.href = address.href;
}

export default function ({ data: isPresenting }) {
  const life = new AbortController();
  const { signal } = life;
  addEventListener("keydown", (event) => click(event, isPresenting), { signal });
  if (isPresenting) {
    addEventListener("keydown", endPresenting, { signal });
    addEventListener("click", keepPresenting, { capture: true, signal });
  }
  document.documentElement.dataset.clicker = "ready";
  return () => life.abort();
}
