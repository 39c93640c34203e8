// The page's address, and the route beside it.

import { stored } from "./storage.js";

const SITE_KEY = "juggling site 1"; // For teachers writes it
const LONGEST_WAIT_MS = 30_000; // a request can be repeated, so a slow one is taken for lost
const SERVER_AWAY = [502, 503, 504]; // it is busy, or a proxy cannot reach it

/** @returns {Record<string, string>} */
export const addressLink = () => Object.fromEntries(new URLSearchParams(location.search));

/** @returns {Record<string, string>} */
export const fragmentLink = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** @param {Record<string, string>} link */
export const only = (link, isWanted) =>
  Object.fromEntries(Object.entries(link).filter(([name]) => isWanted(name)));

export const queryOf = (link) => String(new URLSearchParams(link));

/**
 * @param {Record<string, string>} link
 * @param {{ isNewEntry: boolean, state?: unknown, fragment?: Record<string, string> }} how
 */
export function writeAddress(link, { isNewEntry, state = history.state, fragment = undefined }) {
  const query = queryOf(link) && `?${queryOf(link)}`;
  const hash = fragment ? queryOf(fragment) && `#${queryOf(fragment)}` : location.hash;
  const isSame = queryOf(link) === queryOf(addressLink()) && hash === location.hash;
  if (isSame && JSON.stringify(state) === JSON.stringify(history.state)) return;
  const url = location.pathname + query + hash;
  const isFramed = parent !== window; // the history is then that of the page round it
  try {
    if (isNewEntry && !isSame && !isFramed) history.pushState(state, "", url);
    else history.replaceState(state, "", url);
  } catch {
    return; // Safari allows only so many in a minute
  }
  // This is how Streamlit tells a hosting service, which shows the address outside its frame.
  const message = { stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: query };
  if (isFramed) parent.postMessage(message, "*");
}

const beside = (path) => new URL(`./${path}`, document.baseURI).href;

/** Its answer or its error's status, or nothing if the server could not be reached. */
export async function postJson(route, body, ending = new AbortController()) {
  const timer = setTimeout(() => ending.abort(), LONGEST_WAIT_MS);
  try {
    const response = await fetch(beside(route), {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
      signal: ending.signal,
    });
    if (response.ok) return { json: await response.json() };
    return SERVER_AWAY.includes(response.status) ? undefined : { status: response.status };
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * What answers a page that has no server: on a published site, a Python in the browser.
 * @typedef {Pick<import("./outbox.js").Host, "post" | "silence">} Answerer
 */

/**
 * @param {Py.Hosting} hosting
 * @param {Py.Request} request
 * @param {Answerer} [answerer]
 * @returns {Promise<import("./outbox.js").SceneOrRefusal>}
 */
export async function post({ route, page = "" }, request, more = {}, answerer = undefined) {
  const site = stored("localStorage", SITE_KEY)?.address;
  const body = { ...request, page: beside(page), site, ...more };
  if (answerer) return answerer.post(body);
  const reply = await postJson(route, body);
  if (!reply?.status) return reply && { scene: reply.json };
  const cause = `The server could not answer that (error ${reply.status}).`;
  return { refusal: `${cause} Nothing has changed, so you can try again.` };
}
