// The Export dialog: a view, a format, a preview and Save.

import { element, grouped } from "./dom.js";
import { print, save } from "./taking.js";

const bytesOf = (base64) => Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
const textOf = (base64) => new TextDecoder().decode(bytesOf(base64));
const endingOf = (file) => file.split(".")[1];
const image = (type, base64) =>
  element("img", { src: `data:image/${type};base64,${base64}`, alt: "What will be saved" });

const PREVIEWS = {
  svg: (content) => image("svg+xml", content),
  gif: (content) => image("gif", content),
  tex: (content) => element("pre", {}, textOf(content)),
  html: (content) => element("iframe", { srcdoc: textOf(content), inert: true }),
};

export class ExportDialog {
  saved = 0;
  /** @type {string[]} */
  onScreen = [];

  /**
   * @param {Py.Assets} assets
   * @param {(action: Py.Action) => void} send
   */
  constructor(root, assets, signal, send) {
    this.send = send;
    this.titles = assets.exports;
    this.files = grouped(Object.keys(this.titles), (file) => this.titles[file]);
    this.find = (id) => root.getElementById(id);
    this.view = this.find("export-view");
    this.view.append(...[...this.files.keys()].map((title) => element("option", {}, title)));
    const on = (id, type, handler) => this.find(id).addEventListener(type, handler, { signal });
    on("open-export", "click", () => this.open());
    // The choice just made stands, and the other gives way if there is no such file.
    on("export-view", "change", () => this.choose(this.file ?? this.files.get(this.view.value)[0]));
    on("formats", "change", () => {
      this.choose(this.file ?? Object.keys(this.titles).find((file) => this.hasFormat(file)));
    });
    on("save", "click", () => {
      this.find("export-status").textContent = "Saving…";
      send({ do: "export", name: this.file });
    });
    on("export", "close", () => this.find("preview").replaceChildren()); // or it would play on
  }

  hasFormat(file) {
    return endingOf(file) === this.find("formats").querySelector(":checked").value;
  }

  /** @returns {string | undefined} */
  get file() {
    return this.files.get(this.view.value).find((file) => this.hasFormat(file));
  }

  // It opens on a view that has been chosen since, or else on the last choice, if that is on screen.
  open() {
    const last = this.file.split(".")[0];
    const wanted = [this.newest !== this.newestWhenOpened && this.newest, last, ...this.onScreen];
    const view = wanted.find((name) => this.onScreen.includes(name)) ?? "diagram";
    this.newestWhenOpened = this.newest;
    this.find("export").showModal();
    this.choose(view === last ? this.file : `${view}.svg`);
  }

  choose(file) {
    this.view.value = this.titles[file];
    this.find("formats").querySelector(`[value=${endingOf(file)}]`).checked = true;
    const drawing = file.replace(".tex", ".svg"); // LaTeX draws the same picture
    this.previewed = drawing in this.titles ? drawing : file;
    this.find("preview").replaceChildren("Drawing…");
    this.find("export-status").textContent = "";
    this.find("save").disabled = false;
    this.send({ do: "export", name: this.previewed, preview: true });
  }

  /** @param {Py.Scene} scene */
  show({ receipt: { preview, download, refusal }, views, lesson, board }) {
    this.onScreen = Object.keys(views);
    this.newest = board.link.tab;
    if (preview && preview.file === this.previewed && this.find("export").open) {
      const { file, content, problem } = preview;
      this.find("preview").replaceChildren(problem || PREVIEWS[endingOf(file)](content));
      this.find("save").disabled = Boolean(problem);
    }
    if (refusal && !this.find("share").open) {
      if (!this.find("export").open) this.find("export").showModal(); // a menu asked for the file
      this.find("export-status").textContent = refusal;
    }
    if (download?.id > this.saved) {
      this.saved = download.id;
      this.find("export-status").textContent = `Saved ${download.name}.`;
      if (download.name === lesson?.handout) print(textOf(download.content));
      else save(download.name, bytesOf(download.content));
    }
  }
}
