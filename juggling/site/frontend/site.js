// The site's page. It loads the player and Python, and carries the requests from one to the other.
// pages.py puts it inside the page, with the line that calls `open`.

/** @typedef {Record<string, { path: string, size: number }>} Parts each is a gzipped file */

const FOR_PYTHON = "pyodide runtime wasm lock standard first graphviz lessons".split(" ");
const CLOCK_SECONDS = 20; // the meter ends work sooner, except on a slow phone
const RETRY_MS = 3000;
const FIRST_PICTURE_MS = 3000;
const NOT_LOADED = `The site has not loaded, so this page is trying again. Check your connection. \
If that is good, reload, or tell your teacher that some of the site's files are missing.`;
const NOT_STARTED =
  "The site could not start. Close other tabs and reload, or use another browser.";
const NOT_ANSWERED = "That could not be worked out. Nothing has changed, so you can try again.";
const SILENCE = "This is taking a while. Your work is kept in this browser.";

const status = /** @type {HTMLElement} */ (document.querySelector("main [role=status]"));
const urlOf = (bytes) => URL.createObjectURL(new Blob([bytes], { type: "text/javascript" }));

class NotLoadedError extends Error {}
class TooLongError extends Error {}

/** Fetches each part once, and says how far it has got. */
class Loader {
  blobs = {};
  /** @type {RequestCache} A part's name changes with its content, so any copy will do. */
  cache = "force-cache";

  /** @param {Parts} parts */
  constructor(parts) {
    this.parts = parts;
  }

  /** @param {(progress: string) => void} say */
  async load(names, say) {
    const missing = names.filter((name) => !this.blobs[name]);
    const total = missing.reduce((sum, name) => sum + this.parts[name].size, 0);
    let arrived = 0;
    const count = (bytes) => {
      arrived += bytes;
      say(`Loading… ${(arrived / 1e6).toFixed(1)} of ${(total / 1e6).toFixed(1)} MB`);
    };
    const fetched = await Promise.allSettled(missing.map((name) => this.fetch(name, count)));
    if (fetched.some(({ status }) => status === "rejected")) {
      this.cache = "reload";
      throw new NotLoadedError();
    }
    return Object.fromEntries(names.map((name) => [name, this.blobs[name]]));
  }

  async fetch(name, count) {
    const { path, size } = this.parts[name];
    const response = await fetch(path, { cache: this.cache });
    if (!response.ok) throw new NotLoadedError();
    const reader = response.body.getReader();
    const chunks = [];
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      chunks.push(read.value);
      count(read.value.length);
    }
    const blob = new Blob(chunks);
    if (blob.size !== size) throw new NotLoadedError(); // such as a network's page for signing in
    this.blobs[name] = blob;
  }

  async scriptUrl(name) {
    const script = this.blobs[name].stream().pipeThrough(new DecompressionStream("gzip"));
    return urlOf(await new Response(script).arrayBuffer());
  }
}

/** One worker, which runs the functions of answering.py in turn. One that fails is replaced. */
class Python {
  /** @type {Promise<unknown>} */
  last = Promise.resolve();

  /** @param {Loader} loader */
  constructor(loader) {
    this.loader = loader;
  }

  async start() {
    const parts = await this.loader.load(FOR_PYTHON, () => {});
    this.added = new Set();
    this.worker = new Worker(await this.loader.scriptUrl("worker"), { type: "module" });
    await this.call(["start", parts, document.baseURI]);
  }

  async call(message, seconds = undefined) {
    let timer;
    try {
      return await new Promise((resolve, reject) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = ({ data }) => (data.error ? reject(data.error) : resolve(data.result));
        this.worker.onerror = reject;
        this.worker.postMessage(message, [port2]);
        if (seconds) timer = setTimeout(() => reject(new TooLongError()), 1000 * seconds);
      });
    } catch (error) {
      this.worker.terminate();
      this.worker = undefined;
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  run(name, texts, say = (_progress) => {}) {
    const running = this.last.then(async () => {
      if (!this.worker) await this.start();
      for (;;) {
        const reply = JSON.parse(await this.call(["run", name, ...texts], CLOCK_SECONDS));
        if (!reply.lacks) return reply;
        if (this.added.has(reply.lacks)) throw new Error(`${reply.lacks} is incomplete`);
        // A large library imports from the other parts, and must not be stopped halfway.
        const wanted = reply.lacks === "tour" ? ["tour"] : ["tour", "later", reply.lacks];
        const names = [...new Set(wanted)].filter((each) => !this.added.has(each));
        for (const [each, part] of Object.entries(await this.loader.load(names, say))) {
          await this.call(["add", part]);
          this.added.add(each);
        }
      }
    });
    this.last = running.catch(() => {});
    return running;
  }
}

/** Stands in for the server. As there, a slow count has its own Python, so no click waits for it. */
class Server {
  silence = SILENCE;
  progress = Object.assign(document.createElement("p"), { id: "progress", role: "status" });

  /** @param {Loader} loader */
  constructor(loader) {
    this.clicks = new Python(loader);
    this.counts = new Python(loader);
  }

  /** @returns {Promise<import("../../stage/frontend/scripts/outbox.js").SceneOrRefusal>} */
  async post(request) {
    const say = (text) => document.body.append(Object.assign(this.progress, { textContent: text }));
    const ask = (name) => this.clicks.run(name, [JSON.stringify(request)], say);
    try {
      const { scene, slowCount } = await ask("answer").catch((error) => {
        if (error instanceof TooLongError) return ask("refuse");
        throw error;
      });
      if (slowCount) this.count(slowCount);
      this.progress.remove();
      return { scene };
    } catch (error) {
      if (error instanceof NotLoadedError) {
        say(NOT_LOADED);
        return undefined; // so the request is sent again
      }
      console.error(error.message);
      return { refusal: NOT_ANSWERED };
    }
  }

  /** Only the latest question waits its turn. */
  async count(question) {
    this.question = question;
    if (this.isCounting) return;
    this.isCounting = true;
    while (this.question) {
      const asked = this.question;
      const { tally } = await this.counts.run("count", [asked]).catch(() => ({ tally: "" }));
      await this.clicks.run("counted", [asked, tally]).catch(console.error);
      if (this.question === asked) this.question = undefined;
    }
    this.isCounting = false;
  }
}

// A course's notes may have many figures, and each has a Python of its own.
const inSight = () =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) resolve(observer.disconnect());
    });
    observer.observe(document.body);
  });

/** @param {Loader} loader */
async function loadUntilDone(loader) {
  for (;;) {
    try {
      return await loader.load(["player", "worker", ...FOR_PYTHON], (progress) => {
        status.textContent = progress;
      });
    } catch {
      status.textContent = NOT_LOADED;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/**
 * @param {Parts} parts
 * @param {Py.Hosting} hosting
 */
export async function open(parts, hosting) {
  if (status.dataset.obstacle) return; // check.js has said why
  await inSight();
  const loader = new Loader(parts);
  await loadUntilDone(loader);
  status.textContent = "Starting…";
  const server = new Server(loader);
  try {
    const [{ player }] = await Promise.all([
      loader.scriptUrl("player").then((url) => import(url)),
      server.clicks.start(),
    ]);
    player.host(status.parentElement.attachShadow({ mode: "open" }), hosting, server);
  } catch (error) {
    const isTooOld = ["CompileError", "SyntaxError"].includes(error.name);
    status.textContent = isTooOld ? status.dataset.tooOld : NOT_STARTED;
    throw error;
  }
  // It fetches the rest of the site, which must not hold up the first picture.
  setTimeout(() => navigator.serviceWorker?.register("service-worker.js"), FIRST_PICTURE_MS);
}
