// Sends actions to Python, one request at a time. Those made meanwhile go together in the next.

/**
 * What the page round a stage does for it.
 * @typedef {object} Host
 * @property {string} route where to post requests
 * @property {(link: Record<string, string>) => void} keep puts a board's link in the address
 * @property {(text: string) => void} warn
 * @property {() => void} clearWarning
 * @property {(error: Error) => void} failed
 */

const MOST_ACTIONS = 200; // in one request
const RETRY_MS = 1000;
const LONGEST_WAIT_MS = 90_000; // longer than any answer takes, so the connection has been lost
const SERVER_AWAY = [502, 503, 504]; // it is busy, or a proxy cannot reach it

export const randomSeed = () => Math.floor(Math.random() * 2 ** 53);

// The stage asks for a refresh by itself. Every other action is the user's.
const isUsers = (action) => action.do !== "refresh";

/**
 * Gives a scene, or why the request was refused, or nothing if the server could not be reached.
 * @param {Py.Request} request
 * @returns {Promise<{ scene?: Py.Scene, refusal?: string } | undefined>}
 */
async function post(route, request) {
  try {
    const response = await fetch(route, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(request),
      signal: AbortSignal.timeout?.(LONGEST_WAIT_MS),
    });
    if (response.ok) return { scene: await response.json() };
    if (SERVER_AWAY.includes(response.status)) return undefined;
    const cause = `The server could not answer that (error ${response.status}).`;
    return { refusal: `${cause} Nothing has changed, so you can try again.` };
  } catch {
    return undefined;
  }
}

export class Outbox {
  /** @type {(Py.Action & { id: number })[]} */
  pending = [];
  count = 0;
  name = String(randomSeed());
  /** @type {Py.Request | null} the one whose answer is awaited */
  request = null;

  /**
   * @param {() => Pick<Py.Request, "holds" | "window">} aboutBrowser
   * @param {(scene?: Py.Scene) => void} answered is given no scene after a refusal
   */
  constructor(aboutBrowser, answered) {
    this.aboutBrowser = aboutBrowser;
    this.answered = answered;
  }

  /**
   * Starts from another board. An answer that is on its way is for the old one, and is dropped.
   * @param {Py.BoardData} board
   * @param {Py.Frame} frame
   * @param {Host} host
   */
  open(board, frame, host) {
    this.close();
    this.board = board;
    this.frame = frame;
    this.host = host;
    host.clearWarning();
  }

  /** @param {Py.Action} action */
  send(action) {
    // A warning stays until the user moves on. A refresh may come before it has been read.
    if (isUsers(action)) this.host.clearWarning();
    this.count += 1;
    this.pending.push({ ...action, id: this.count });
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
    this.deliver(this.request).catch((error) => this.host.failed(error));
  }

  /** @param {Py.Request} request */
  async deliver(request) {
    const reply = await post(this.host.route, request);
    if (request !== this.request) return;
    this.close();
    if (!reply) {
      this.timer = setTimeout(() => this.flush(), RETRY_MS);
      return;
    }
    const { scene, refusal } = reply;
    const done = scene ? scene.receipt.done : request.actions.at(-1).id;
    this.pending = this.pending.filter(({ id }) => id > done);
    this.board = scene?.board ?? this.board;
    if (refusal) this.host.warn(refusal);
    this.answered(scene);
    this.flush();
  }

  close() {
    clearTimeout(this.timer);
    this.request = null;
  }
}
