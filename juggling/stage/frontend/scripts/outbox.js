// Sends actions to Python, one request at a time. Those made meanwhile go together in the next.

/**
 * What the page round a stage does for it.
 * @typedef {object} Host
 * @property {(request: Py.Request) => Promise<SceneOrRefusal>} post
 * @property {(scene: Py.Scene) => void} keep is given each scene that has no action after it
 * @property {() => void} [remember] is called whenever `Outbox.held` changes
 * @property {() => void} [catchUp] is called before an action joins those that are waiting
 * @property {() => void} [refused] is called when a request has been given up
 * @property {string} [silence] what to say of a late answer, where there is no server to blame
 */

/**
 * A scene, or why the request was refused, or nothing if the server could not be reached.
 * @typedef {{ scene?: Py.Scene, refusal?: string } | undefined} SceneOrRefusal
 */

/**
 * All of a user's work that is in the browser.
 * @typedef {object} Held
 * @property {Py.BoardData} board the last one that Python gave
 * @property {(Py.Action & { id?: number, at?: string })[]} [pending]
 * @property {Record<string, string>} [typed] by field, what has not yet been sent
 */

const MOST_ACTIONS = 200; // in one request
const RETRY_MS = 1000;
const MOST_REFUSALS = 3; // of a request that holds an answer, before that is handed back
const QUIET_FAILURE_MS = 2000;
const QUIET_WAIT_MS = 8000; // a large file takes some seconds to make
const NO_ANSWER = `The server is not answering. \
Your work is kept in this browser, and is sent as soon as it does.`;

export const randomSeed = () => Math.floor(Math.random() * 2 ** 53);

// The stage asks for a refresh by itself. Every other action is the user's.
const isUsers = (action) => action.do !== "refresh";

const isAnswer = (action) => action.do === "give";

export class Outbox {
  /** @type {Held["pending"]} */
  pending = [];
  /** @type {Held["typed"]} */
  typed = {};
  count = 0;
  refusals = 0;
  name = String(randomSeed());
  /** @type {Py.Request | null} the one whose answer is awaited */
  request = null;
  /** @type {number | null} */
  waitingSince = null;

  /**
   * @param {() => Pick<Py.Request, "holds" | "window">} aboutBrowser
   * @param {(scene?: Py.Scene) => void} answered is given no scene after a refusal
   * @param {(text: string) => void} warn is given an empty text when the warning is over
   */
  constructor(aboutBrowser, answered, warn) {
    this.aboutBrowser = aboutBrowser;
    this.answered = answered;
    this.warn = warn;
  }

  /**
   * Starts from another board. Whatever was on its way for the old one is dropped.
   * @param {Held} held
   * @param {Py.Frame} frame
   * @param {Host} host
   */
  open({ board, pending = [], typed = {} }, frame, host) {
    this.close();
    this.board = board;
    this.pending = pending.map((action) => this.numbered(action));
    this.typed = { ...typed };
    this.frame = frame;
    this.host = host;
    this.warn("");
  }

  /** @returns {Held} */
  get held() {
    return { board: this.board, pending: this.pending.filter(isUsers), typed: this.typed };
  }

  numbered(action) {
    this.count += 1;
    return { ...action, id: this.count };
  }

  /** With no text, the field has nothing left to send. */
  noteTyped(field, text = undefined) {
    if (text === undefined) delete this.typed[field];
    else this.typed[field] = text;
    this.host?.remember?.();
  }

  /** @param {Held["pending"][0]} action */
  send(action) {
    this.host.catchUp?.();
    // A refusal stays until the user moves on. A refresh may come before it has been read.
    if (isUsers(action) && this.waitingSince === null) this.warn("");
    this.pending.push(this.numbered(action));
    this.host.remember?.();
    this.flush();
  }

  get holdsUsersAction() {
    return this.pending.some(isUsers);
  }

  flush() {
    if (this.request || !this.pending.length) return;
    const { name, board, frame } = this;
    this.request = {
      stage: name,
      board,
      frame,
      actions: this.pending.slice(0, MOST_ACTIONS),
      ...this.aboutBrowser(),
    };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.warnOfSilence(), QUIET_WAIT_MS);
    this.waitingSince ??= performance.now();
    this.deliver(this.request).catch((error) => {
      this.warn(`The pictures could not be drawn in this browser (${error.message}). \
Reload the page, or try a newer browser.`);
      console.error(error);
    });
  }

  warnOfSilence() {
    this.hasWarned = true;
    this.warn(this.host.silence ?? NO_ANSWER);
  }

  /** @param {Py.Request} request */
  async deliver(request) {
    const reply = await this.host.post(request);
    if (request !== this.request) return;
    if (!reply) return this.tryAgain();
    if (reply.refusal) this.refusals += 1;
    const hasAnswer = request.actions.some(isAnswer);
    if (reply.refusal && hasAnswer && this.refusals < MOST_REFUSALS) return this.tryAgain();
    if (this.hasWarned) this.warn("");
    this.close();
    const { scene, refusal } = reply;
    const done = scene ? scene.receipt.done : request.actions.at(-1).id;
    this.pending = this.pending.filter(({ id }) => id > done);
    this.board = scene?.board ?? this.board;
    if (refusal) this.giveUp(request, refusal);
    this.answered(scene);
    this.host.remember?.();
    this.flush();
  }

  /**
   * An answer goes back to its field, so that Check sends it again.
   * @param {Py.Request} request
   */
  giveUp({ actions }, refusal) {
    for (const { at, text } of actions.filter(isAnswer)) this.typed[at] ??= text;
    this.warn(refusal);
    this.host.refused?.();
  }

  tryAgain() {
    this.request = null;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), RETRY_MS);
    if (performance.now() - this.waitingSince >= QUIET_FAILURE_MS) this.warnOfSilence();
  }

  close() {
    clearTimeout(this.timer);
    this.request = null;
    this.refusals = 0;
    this.waitingSince = null;
    this.hasWarned = false;
  }
}
