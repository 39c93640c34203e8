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

/** @param {Store} store */
export function keysIn(store, prefix) {
  try {
    return Object.keys(window[store]).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
