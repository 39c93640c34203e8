// The host of a stage in a live lesson, the teacher's or a student's. The browser keeps its secret
// and all its work, and a teacher's keeps the class's too. So they can tell a restarted server
// everything again.

import { addressLink, post, postJson } from "./address.js";
import { element } from "./dom.js";
import { spanElement } from "./header.js";
import { lessonText } from "./lesson-text.js";
import { keepPart, newPart, runningLesson, storedPart } from "./live-parts.js";

const RETRY_MS = 1500;
const PAUSE_MS = 250; // so that a burst of answers is drawn once
const NO_ROOM =
  "This browser cannot keep your work, so leave this page open until the lesson ends.";

const pause = (ms) => new Promise((done) => setTimeout(done, ms));

const inSight = () =>
  new Promise((done) => document.addEventListener("visibilitychange", done, { once: true }));

export class LiveHost {
  version = "";
  isBehind = false; // whether a scene was asked for, and refused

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
      this.offerLessons();
      return;
    }
    this.part = storedPart(this.code) ?? newPart();
    this.keepPart({});
    const { signal } = stage.life;
    document.addEventListener("visibilitychange", () => this.sightChanged(), { signal });
    this.listen();
  }

  receive() {} // the page has nothing new to say

  say(...words) {
    this.status.replaceChildren(...words);
    this.status.hidden = !this.status.textContent;
  }

  // A teacher who has closed the tab may press Go live again, while the phones have the old code.
  offerLessons() {
    const running = runningLesson();
    if (!running) return this.openLesson();
    const onclick = () => this.openLesson();
    const anew = element("button", { type: "button", onclick }, "Start a new lesson");
    this.say(...running.map((span) => spanElement(span, true)), " ", anew);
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
    } else if (keepPart(reply.json.code, { ...part, saved: Date.now() })) {
      location.replace(new URL(`live/${reply.json.code}`, document.baseURI));
    } else this.say("To give a live lesson, let this browser store data for this site.");
  }

  // Scanning the code again opens a second tab. Only the one in sight works, on the latest work.
  // It alone holds a request open, too, since a browser makes only six at a time.
  sightChanged() {
    if (document.hidden) return this.asking?.abort();
    const latest = storedPart(this.code);
    if (latest?.saved > this.part.saved) this.part = latest;
    if (this.stage.host) this.open();
  }

  open() {
    this.stage.open(this.part.held, this.hosting.frame, this);
  }

  async listen() {
    while (!this.stage.life.signal.aborted) {
      while (document.hidden) await inSight();
      const { secret, course, students } = this.part;
      const opening = this.version || !course ? undefined : { course, students };
      const asking = { secret, seen: this.isBehind ? "" : this.version, ...opening };
      this.asking = new AbortController();
      const news = (await postJson(`live/${this.code}/news`, asking, this.asking))?.json;
      const isNews = Boolean(news?.version) && (this.isBehind || news.version !== this.version);
      this.version = news?.version ?? this.version;
      // A teacher who finds no room opens it at once, and so need not be told.
      const isReopening = Boolean(course && news && !opening);
      this.say(isReopening ? "" : (news?.refusal ?? ""));
      if (isNews) this.isBehind = false;
      if (isNews && !this.stage.host) this.open();
      else if (isNews) this.stage.act({ do: "refresh" });
      await pause(news?.version || isReopening ? PAUSE_MS : RETRY_MS);
    }
  }

  /** @param {Py.Request} request */
  post(request) {
    return post(this.hosting, request, { secret: this.part.secret });
  }

  refused() {
    this.isBehind = true;
    this.asking.abort();
  }

  /** @param {Partial<import("./live-parts.js").LivePart>} changes */
  keepPart(changes) {
    this.part = { ...this.part, ...changes, saved: Date.now() };
    this.stage.warnOfStorage(keepPart(this.code, this.part) ? "" : NO_ROOM);
  }

  remember() {
    const { students = this.part.students } = this.stage.scene?.lesson ?? {};
    this.keepPart({ held: this.stage.outbox.held, students });
  }

  keep() {} // the address has only the code
}
