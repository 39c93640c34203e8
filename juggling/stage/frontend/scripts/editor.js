// The field in which a teacher writes a lesson. Python reads it, and names its mistakes.

import { element } from "./dom.js";
import {
  DRAFT_KEY,
  draft,
  fragmentOf,
  isDraftStored,
  keepDraft,
  needsSaving,
} from "./lesson-text.js";
import { copy, save } from "./taking.js";

const QUIET_MS = 500; // after typing, before it is read
const LARGEST_FILE = 1_000_000;
const UNSAVED = "Not saved to a file";
const UNSTORED = "This browser has no room for the draft. Press Save, or it will be lost.";

/** @param {BeforeUnloadEvent} event */
function askBeforeLeaving(event) {
  if (needsSaving()) event.preventDefault();
}

/** Windows may save text in UTF-16, or in its own code page. */
function decoded(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export class Editor {
  /** @type {Py.WritingData | undefined} */
  writing;

  /** @param {() => void} read asks Python to read the draft */
  constructor(node, signal, read) {
    this.part = (name) => node.querySelector(`#editor-${name}`);
    this.box = node.querySelector("#editor");
    this.field = this.part("text");
    this.read = read;
    const on = (name, type, handler) => this.part(name).addEventListener(type, handler, { signal });
    on("text", "input", () => this.keep({ isInFile: false }));
    on("starters", "change", ({ target }) => {
      this.replace(this.writing.starters[target.value]);
      target.value = "";
    });
    const picker = element("input", { type: "file", onchange: () => this.openFile(picker) });
    on("open", "click", () => picker.click());
    on("save", "click", () => {
      save("lesson.md", this.field.value);
      this.keep({ isInFile: true });
    });
    on("copy", "click", () => copy(this.part("link"), this.part("copy")));
    // Explore may add a step from another tab, or while this page sleeps in the history.
    const catchUp = () => this.writing && this.showDraft();
    addEventListener("storage", ({ key }) => key === DRAFT_KEY && catchUp(), { signal });
    addEventListener("pageshow", catchUp, { signal });
    signal.addEventListener("abort", () => clearTimeout(this.timer));
  }

  get text() {
    return this.writing ? this.field.value : (draft()?.text ?? "");
  }

  /** @param {HTMLInputElement} input */
  async openFile(input) {
    const [file] = input.files;
    const text = decoded(new Uint8Array(await file.slice(0, LARGEST_FILE).arrayBuffer()));
    input.value = "";
    if (file.size <= LARGEST_FILE && !text.includes("\0")) this.replace(text);
    else alert(`${file.name} is not a lesson. Save it as plain text, of under 1 MB.`);
  }

  /** The text is a file's, or one of ours, so it can be had again. */
  replace(text) {
    if (needsSaving() && !confirm("Replace your draft? To keep it, cancel and press Save.")) return;
    this.field.value = text;
    this.keep({ isInFile: true });
  }

  keep({ isInFile }) {
    keepDraft({ text: this.field.value, isInFile });
    this.showDraft();
  }

  showDraft() {
    const text = draft()?.text ?? this.field.value;
    if (text !== this.field.value) this.field.value = text;
    const warning = isDraftStored() ? UNSAVED : UNSTORED;
    const status = this.part("status");
    const said = needsSaving() ? warning : "";
    if (said !== status.textContent) status.textContent = said;
    status.classList.toggle("urgent", !isDraftStored());
    this.showLinks();
    clearTimeout(this.timer);
    this.timer = setTimeout(this.read, QUIET_MS);
  }

  showLinks() {
    const fragment = fragmentOf(this.field.value);
    this.part("try").href = `${location.pathname}?part=lesson${fragment}`;
    this.part("live").href = `./live/new?part=lesson${fragment}`;
    this.part("link").value = this.writing.link + fragment;
    this.part("copy").textContent = "Copy";
  }

  /** @param {Py.WritingData | undefined} writing */
  show(writing) {
    const isOpening = writing && !this.writing;
    this.writing = writing;
    this.box.hidden = !writing;
    if (!isOpening) return;
    // It outlives the editor, since the app's other pages are reached with no unloading.
    addEventListener("beforeunload", askBeforeLeaving);
    const starters = Object.keys(writing.starters).map((title) => element("option", {}, title));
    const menu = this.part("starters");
    menu.replaceChildren(menu.firstElementChild, ...starters);
    this.showDraft();
  }
}
