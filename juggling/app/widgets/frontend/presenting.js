// Present, on the pages that Streamlit lays out. Links keep it, and Esc ends it.
// A clicker steps through a stage, then presses Reveal, and then scrolls.

const WAYS = { PageDown: 1, PageUp: -1 };
const FORWARD = ["PageDown", "ArrowRight"];
const SHARE_SCROLLED = 0.8; // of the window

// Until it is drawn, it cannot take the press, which would then give the answer away.
function isViewOnItsWay() {
  const view = document.querySelector("[class*=st-key-view-]");
  const stage = view?.querySelector("[data-testid=stBidiComponentIsolated]")?.shadowRoot;
  return Boolean(view) && !stage?.querySelector("[aria-busy=false]");
}

/** @param {KeyboardEvent} event */
function press(event) {
  if (event.defaultPrevented) return; // a stage has used it
  /** @type {HTMLElement | null} */
  const reveal = document.querySelector(".st-key-reveal button");
  if (reveal && FORWARD.includes(event.key)) {
    event.preventDefault();
    if (!isViewOnItsWay()) reveal.click();
  } else if (event.key in WAYS) {
    event.preventDefault();
    const page = document.querySelector("[data-testid=stMain]");
    page.scrollBy(0, WAYS[event.key] * SHARE_SCROLLED * page.clientHeight);
  } else if (event.key === "Escape") {
    const address = new URL(location.href);
    address.searchParams.delete("present");
    history.pushState(null, "", address);
    dispatchEvent(new PopStateEvent("popstate")); // as for a tab
  }
}

/** @param {MouseEvent} event */
function keepPresenting(event) {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link?.getAttribute("href")?.startsWith("./")) return;
  const address = new URL(link.href);
  address.searchParams.set("present", "1");
  link.href = address.href;
}

export default function () {
  const life = new AbortController();
  addEventListener("keydown", press, { signal: life.signal });
  addEventListener("click", keepPresenting, { capture: true, signal: life.signal });
  document.documentElement.dataset.clicker = "ready";
  return () => life.abort();
}
