// Joins a stage to its page. It opens the board that the page gives, and keeps the stage's board in
// the address. widgets/stage.py is the other end.

const loaded = () =>
  globalThis.jugglingPlayer ?? // loader.js may run before or after
  new Promise((done) => document.addEventListener("juggling", done, { once: true })).then(loaded);

// A new address keeps a slow browser busy for two frames, so the scene is drawn first.
const afterPainting = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

// On Explore, nothing but the stage depends on the address. So it is written here, and a click
// costs no run of the page. Streamlit does not learn of it, and may later give an old board.
class OwnAddress {
  isSaved = true;

  receive(page) {
    this.keys = page.keys;
    const hasChanged = location.search !== this.query; // by Back, Forward or a tab
    this.query = location.search;
    return hasChanged;
  }

  save(link) {
    const before = new URLSearchParams(location.search);
    const others = [...before].filter(([name]) => !this.keys.includes(name));
    const after = new URLSearchParams([...others, ...Object.entries(link)]);
    if (String(after) === String(before)) return;
    history.pushState(null, "", `?${after}`);
    this.query = location.search;
    // This is how Streamlit tells a hosting service, which shows the address outside its frame.
    const message = { stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: this.query };
    if (parent !== window) parent.postMessage(message, "*");
  }
}

// On any other page, widgets share the address or a lesson judges the board. So the stage reports
// its link to Streamlit, which writes the address.
class SharedAddress {
  isSaved = true;
  lastReport = 0;

  receive(page, setStateValue) {
    this.setStateValue = setStateValue;
    this.isSaved ||= page.heard === this.lastReport;
    const hasChanged = page.edition !== this.edition;
    this.edition = page.edition;
    return hasChanged;
  }

  save(link) {
    this.isSaved = false;
    this.lastReport = Math.max(this.lastReport + 1, Date.now());
    this.setStateValue("report", { number: this.lastReport, edition: this.edition, link });
  }
}

// What the page does for its stage. The stage's outbox.js lists what it expects of a host.
class Host {
  unsaved = null;

  constructor(root, page) {
    this.root = root;
    this.route = new URL(page.route, location.href).href;
    this.address = page.edition === null ? new OwnAddress() : new SharedAddress();
  }

  // Takes what the page has sent, and says whether that is a new board to open.
  receive(page, setStateValue) {
    const isNew = this.address.receive(page, setStateValue);
    if (isNew) this.unsaved = null;
    this.sayIfBusy();
    return isNew;
  }

  async keep(link) {
    const path = location.pathname;
    this.unsaved = link;
    this.sayIfBusy();
    await afterPainting();
    await globalThis.jugglingAddressChange; // see saving.js
    if (this.unsaved !== link) return; // a later board has taken its place
    this.unsaved = null;
    if (this.root.isConnected && location.pathname === path) this.address.save(link);
    this.sayIfBusy();
  }

  get isSaving() {
    return this.unsaved !== null || !this.address.isSaved;
  }

  sayIfBusy() {
    this.root.host.ariaBusy = this.isSaving;
  }

  warn(text) {
    this.clearWarning();
    this.warning = Object.assign(document.createElement("p"), { textContent: text });
    this.warning.setAttribute("role", "alert");
    this.root.prepend(this.warning);
  }

  clearWarning() {
    this.warning?.remove();
  }

  failed(error) {
    this.warn(`The pictures could not be drawn in this browser (${error.message}). \
Reload the page, or try a newer browser. Count and Patterns work without them.`);
    console.error(error);
  }
}

export default function ({ parentElement: root, data, setStateValue }) {
  const page = JSON.parse(new TextDecoder().decode(data));
  root.stageHost ??= new Host(root, page);
  const host = root.stageHost;
  const isNewBoard = host.receive(page, setStateValue);
  const player = loaded();
  player
    .then((ready) => {
      if (!root.isConnected) return;
      const stage = ready.stageIn(root);
      if (isNewBoard) stage.open(page.board, page.frame, host);
      stage.repaint(); // Streamlit also calls this function when the theme changes
      globalThis.jugglingStageHasUnsavedWork = () =>
        root.isConnected && (stage.outbox.holdsUsersAction || host.isSaving); // for saving.js
    })
    .catch((error) => host.failed(error));
  return () => player.then((ready) => ready.stop(root)).catch(() => {});
}
