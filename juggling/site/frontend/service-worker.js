// Keeps a whole copy of the site, for when there is no network. pages.py adds the line that calls
// `keep`. That line changes with any file, and the browser then installs this script again.

const worker = /** @type {any} */ (globalThis);
const PATIENCE_MS = 3000; // with a network that neither answers nor fails

const urlOf = (path) => new URL(path, worker.registration.scope).href;
const opened = () => caches.open(`juggling ${worker.registration.scope}`);

/** The pages go in last, so that a kept page always has its parts. */
async function install(pages, parts) {
  const cache = await opened();
  for (const [path, integrity] of Object.entries(parts)) {
    if (!(await cache.match(path))) await cache.add(new Request(path, { integrity }));
  }
  await cache.addAll(pages.map((path) => new Request(path, { cache: "no-cache" })));
  await worker.skipWaiting();
}

async function forgetAllBut(urls) {
  const cache = await opened();
  for (const request of await cache.keys()) {
    if (!urls.includes(request.url)) await cache.delete(request);
  }
  await worker.clients.claim();
}

async function kept(url) {
  const response = await (await opened()).match(url, { ignoreVary: true });
  // A host may redirect index.html to its folder, and a browser refuses such a page from here.
  return response && new Response(response.body, response);
}

/** The newest page if it can be had, so that publishing again takes effect at once. */
async function page(request, url) {
  const newest = fetch(request, { cache: "no-cache" });
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([newest, patience]).catch(() => undefined);
  return response?.status < 500 ? response : ((await kept(url)) ?? newest);
}

/**
 * @param {string[]} pages the files whose names never change
 * @param {Record<string, string>} parts each other file's hash, by its path
 */
// biome-ignore lint/correctness/noUnusedVariables: a service worker is no module in every browser
function keep(pages, parts) {
  const pageUrls = pages.map(urlOf);
  const partUrls = Object.keys(parts).map(urlOf);
  worker.oninstall = (event) => event.waitUntil(install(pages, parts));
  worker.onactivate = (event) => event.waitUntil(forgetAllBut([...pageUrls, ...partUrls]));
  worker.onfetch = (event) => {
    const { request } = event;
    const url = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
    if (pageUrls.includes(url)) event.respondWith(page(request, url));
    if (partUrls.includes(url)) event.respondWith(kept(url).then((copy) => copy ?? fetch(request)));
  };
}
