// Keeps a pasted list in the address's fragment. widgets/linked_list.py is the other end.

// The tab has a copy, since a page's remembered address has no fragment.
const STORAGE_PREFIX = "juggling list ";

export default function ({ data, setTriggerValue }) {
  const { name, text } = JSON.parse(new TextDecoder().decode(data));
  let found = new URLSearchParams(location.hash.slice(1)).get("list");
  try {
    if (text) {
      history.replaceState(history.state, "", `#${new URLSearchParams({ list: text })}`);
      sessionStorage.setItem(STORAGE_PREFIX + name, text);
    }
    found = sessionStorage.getItem(STORAGE_PREFIX + name) ?? found;
  } catch {
    // A browser may refuse storage. The page says so if the list is ever lost.
  }
  if (text === null) setTriggerValue("found", { text: found ?? "" });
}
