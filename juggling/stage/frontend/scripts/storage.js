// The browser's storage, which it may refuse or have no room in. The app then goes on without it.

/** @typedef {"sessionStorage" | "localStorage"} Store */

/** @param {Store} store */
export function stored(store, key) {
  try {
    return JSON.parse(window[store].getItem(key));
  } catch {
    return null;
  }
}

/**
 * Whether it could be stored. A value of null is removed.
 * @param {Store} store
 */
export function store(store, key, value) {
  try {
    if (value === null) window[store].removeItem(key);
    else window[store].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** The lasting records whose keys have this prefix. Each gets the rest of its key as its `id`. */
export function newestFirst(prefix) {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix))
      .map((key) => ({ ...stored("localStorage", key), id: key.slice(prefix.length) }))
      .sort((one, other) => other.saved - one.saved);
  } catch {
    return [];
  }
}

/** Forgets the oldest of those records, so that with one more there are at most this many. */
export function makeRoom(prefix, most) {
  for (const { id } of newestFirst(prefix).slice(most - 1))
    store("localStorage", prefix + id, null);
}
