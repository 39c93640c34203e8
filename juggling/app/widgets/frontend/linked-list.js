// Keeps a pasted list over a reload. widgets/linked_list.py is the other end.

// The tab has a copy of a linked list too, since a page's remembered address has no fragment.
const STORAGE_PREFIX = "juggling list ";

export default function ({ data, setTriggerValue }) {
  const { name, text, isLinked } = JSON.parse(new TextDecoder().decode(data));
  const linkedKey = STORAGE_PREFIX + name;
  const latestKey = STORAGE_PREFIX + location.pathname; // one for each page, as it may be long
  let found = new URLSearchParams(location.hash.slice(1)).get("list");
  try {
    if (text && isLinked) {
      history.replaceState(history.state, "", `#${new URLSearchParams({ list: text })}`);
    }
    if (text) sessionStorage.setItem(isLinked ? linkedKey : latestKey, text);
    found = sessionStorage.getItem(linkedKey) ?? found ?? sessionStorage.getItem(latestKey);
  } catch {
    // A browser may refuse storage. The page says so if the list is ever lost.
  }
  if (text === null) setTriggerValue("found", { text: found ?? "" });
}
