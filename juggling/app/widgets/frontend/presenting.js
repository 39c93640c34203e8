// Present, on the pages that Streamlit lays out: a clicker scrolls, links keep it, and Esc ends it.

const WAYS = { PageDown: 1, PageUp: -1 };
const SHARE_SCROLLED = 0.8; // of the window

/** @param {KeyboardEvent} event */
function press(event) {
  if (event.defaultPrevented) return; // a stage, or Reveal, has used it
  if (event.key in WAYS) {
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
  return () => life.abort();
}
