// Sends actions to Python. Each request repeats those not yet answered, so none is lost.

/** @typedef {(request: Py.Request & { attempt: string }) => void} Post */

const RETRY_MS = 2500;

export class Outbox {
  /** @type {(Py.Action & { id: number })[]} */
  pending = [];
  count = 0;
  attempts = 0;

  /** @param {() => Pick<Py.Request, "holds" | "window">} aboutBrowser */
  constructor(aboutBrowser) {
    this.aboutBrowser = aboutBrowser;
  }

  /** @param {Py.Action} action */
  send(action) {
    this.count += 1;
    this.pending.push({ ...action, id: this.count });
    this.flush();
  }

  /**
   * @param {Py.Scene} scene
   * @param {Post} [post]
   */
  receive(scene, post) {
    this.post = post;
    this.board = scene.board;
    this.pending = this.pending.filter(({ id }) => id > (scene.receipt.done ?? 0));
    if (!this.pending.length) this.close();
  }

  flush() {
    this.close();
    if (!this.post) return;
    this.attempts += 1;
    const attempt = `${performance.timeOrigin + performance.now()} ${this.attempts}`;
    this.post({ board: this.board, actions: this.pending, ...this.aboutBrowser(), attempt });
    this.timer = setTimeout(() => this.flush(), RETRY_MS); // the connection may be down
  }

  close() {
    clearTimeout(this.timer);
  }
}
