// The host of a stage in a live lesson, the teacher's or a student's. The browser keeps its secret
// and all its work, so it can tell a restarted server everything again. docs/lessons.md says what
// is stored.

import { addressLink, post, postJson } from "./address.js";
import { element } from "./dom.js";
import { lessonText } from "./lesson-text.js";
import { keysIn, store, stored } from "./storage.js";

const PREFIX = "juggling live 1 ";
const MOST_KEPT = 20;
const RETRY_MS = 1500;
const PAUSE_MS = 250; // so that a burst of answers is drawn once

/**
 * @typedef {object} Part one person's part in one lesson
 * @property {string} secret
 * @property {import("./outbox.js").Held} held
 * @property {Record<string, string>} [course] what is taught, if this is the teacher's browser
 */

const pause = (ms) => new Promise((done) => setTimeout(done, ms));

/** @returns {Part} */
function newPart(link = {}) {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const secret = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return { secret, held: { board: { link: {}, lesson: { link } } } };
}

/** @param {Part} part */
function keepPart(code, part) {
  const saved = (key) => stored("localStorage", key)?.saved ?? 0;
  const keys = keysIn("localStorage", PREFIX);
  if (!keys.includes(PREFIX + code)) {
    const newestFirst = keys.sort((one, other) => saved(other) - saved(one));
    for (const key of newestFirst.slice(MOST_KEPT - 1)) store("localStorage", key, null);
  }
  store("localStorage", PREFIX + code, { ...part, saved: Date.now() });
}

export class LiveHost {
  version = "";

  /**
   * @param {import("./stage.js").Stage} stage
   * @param {Py.Hosting} hosting
   */
  constructor(stage, hosting) {
    this.stage = stage;
    this.hosting = hosting;
    this.code = hosting.live;
    this.status = element("p", { role: "status" });
    stage.node.before(this.status);
    if (this.code === "new") {
      this.openLesson();
      return;
    }
    /** @type {Part} */
    this.part = stored("localStorage", PREFIX + this.code) ?? newPart();
    keepPart(this.code, this.part);
    // Scanning the code again opens a second tab. Only the one in sight works, on the latest work.
    const { signal } = stage.life;
    const reopen = () => (this.version || stage.host) && this.open();
    document.addEventListener("visibilitychange", reopen, { signal });
    this.listen();
  }

  receive() {} // the page has nothing new to say

  say(text) {
    Object.assign(this.status, { textContent: text, hidden: !text });
  }

  async openLesson() {
    const part = {
      ...newPart({ present: "1" }),
      course: { ...addressLink(), lesson: lessonText() },
    };
    const reply = await postJson("live/new/code", { secret: part.secret });
    if (!reply?.json) {
      this.say("The server is not answering, so this page is trying again.");
      setTimeout(() => this.openLesson(), RETRY_MS);
      return;
    }
    keepPart(reply.json.code, part);
    if (stored("localStorage", PREFIX + reply.json.code)) {
      location.replace(new URL(`live/${reply.json.code}`, document.baseURI));
    } else this.say("To give a live lesson, let this browser store data for this site.");
  }

  open() {
    if (document.hidden) return;
    this.part = stored("localStorage", PREFIX + this.code) ?? this.part;
    this.stage.open(this.part.held, this.hosting.frame, this);
  }

  async listen() {
    while (!this.stage.life.signal.aborted) {
      const { secret, course } = this.part;
      const asking = { secret, seen: this.version, course: this.version ? undefined : course };
      const news = (await postJson(`live/${this.code}/news`, asking))?.json;
      const isNews = Boolean(news?.version) && news.version !== this.version;
      this.version = news?.version ?? this.version;
      // A teacher who finds no room opens it at once, and so need not be told.
      const isReopening = Boolean(course && news && !asking.course);
      this.say(isReopening ? "" : (news?.refusal ?? ""));
      if (isNews && !this.stage.host) this.open();
      else if (isNews && !document.hidden) this.stage.act({ do: "refresh" });
      await pause(news?.version || isReopening ? PAUSE_MS : RETRY_MS);
    }
  }

  /** @param {Py.Request} request */
  post(request) {
    return post(this.hosting, request, { secret: this.part.secret });
  }

  remember() {
    this.part = { ...this.part, held: this.stage.outbox.held };
    keepPart(this.code, this.part);
  }

  keep() {} // the address has only the code
}
