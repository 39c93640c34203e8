// The host of a stage among widgets. It plays what its page gives it, and tells the page nothing.
// The widgets write the address without the stage's parameters, so it puts those back each time.

import { addressLink, only, post, writeAddress } from "./address.js";

// After a page load, Back or a tab, the address says what to show. These stages have read it since.
const haveRead = new Set();
addEventListener("popstate", () => haveRead.clear());

/** @type {Map<string, Record<string, string>>} the stage's parameters, by the page's board */
const asLeft = new Map();

export class InsetHost {
  path = location.pathname;
  /** @type {Record<string, string>} */
  own = {};

  /**
   * @param {import("./stage.js").Stage} stage
   * @param {Py.Hosting} hosting
   */
  constructor(stage, hosting) {
    this.stage = stage;
    this.hosting = hosting;
    this.name = String(hosting.frame.views);
    this.isOwn = (name) => hosting.keys.includes(name);
    this.own = only(addressLink(), (name) => hosting.lasting?.includes(name));
    this.receive(hosting);
  }

  /** @param {Py.Hosting} hosting */
  receive({ board, frame, lasting = [] }) {
    if (location.pathname !== this.path) return;
    const opening = JSON.stringify([board, frame]);
    const isAddressNew = !haveRead.has(this.name);
    if (isAddressNew || opening !== this.opening) {
      const carried = only(this.own, (name) => lasting.includes(name));
      const playing = only(asLeft.get(opening) ?? {}, (name) => !lasting.includes(name));
      this.own = isAddressNew ? only(addressLink(), this.isOwn) : { ...playing, ...carried };
      this.opening = opening;
      haveRead.add(this.name);
      this.stage.open({ board: { ...board, link: this.own } }, frame, this);
    }
    this.write();
  }

  /** @param {Py.Request} request */
  post(request) {
    return post(this.hosting, request);
  }

  remember() {
    this.hasChanged ||= this.stage.outbox.holdsUsersAction;
  }

  /** @param {Py.Scene} scene */
  keep({ board }) {
    if (!this.hasChanged || !haveRead.has(this.name) || location.pathname !== this.path) return;
    this.hasChanged = false;
    this.own = only(board.link, this.isOwn);
    this.write();
  }

  write() {
    asLeft.set(this.opening, this.own);
    const others = only(addressLink(), (name) => !this.isOwn(name));
    writeAddress({ ...others, ...this.own }, { isNewEntry: false });
  }
}
