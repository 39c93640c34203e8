// The Share dialog.

import { element } from "./dom.js";
import { addStep } from "./lesson-text.js";
import { copy } from "./taking.js";

const NO_STORAGE = "This browser keeps no draft. Paste the link into your lesson instead.";

export class ShareDialog {
  /** @type {Py.Receipt["share"][0]} */
  links = [];

  constructor(root, signal) {
    this.find = (id) => root.getElementById(id);
    const on = (id, handler) => this.find(id).addEventListener("click", handler, { signal });
    this.find("networks").addEventListener("change", () => this.choose(), { signal });
    on("copy", () => copy(this.find("link"), this.find("copy")));
    on("copy-frame", () => copy(this.find("frame"), this.find("copy-frame")));
    on("add-step", () => this.addStep());
  }

  open() {
    for (const id of ["copy", "copy-frame"]) this.find(id).textContent = "Copy";
    this.find("add-step").disabled = true; // until the link is that of this view
    this.find("step-added").textContent = "";
    this.find("share").showModal();
  }

  addStep() {
    const { search, searchParams } = new URL(this.find("link").value);
    const isKept = addStep(searchParams.get("walk") || "A picture", `/${search}`);
    this.find("add-step").disabled = true;
    const lesson = element("a", { href: this.editor.href, target: "_blank" }, this.editor.text);
    const said = isKept ? ["It is now the last step of ", lesson, "."] : [NO_STORAGE];
    this.find("step-added").replaceChildren(...said);
  }

  choose() {
    const [, link, code, frame] = this.links[this.find("networks").selectedIndex];
    this.find("link").value = link;
    this.find("frame").value = frame;
    this.find("code").src = code;
    this.find("code").hidden = !code;
  }

  /** @param {Py.Receipt} receipt */
  show({ share, editor, refusal }) {
    if (share) {
      const [links, advice] = share;
      this.links = links;
      this.editor = editor;
      this.find("add-step").disabled = false;
      this.find("advice").textContent = advice;
      const networks = this.find("networks");
      networks.replaceChildren(...this.links.map(([name]) => element("option", {}, name)));
      networks.hidden = !this.links[0][0];
      this.choose();
    }
    if (refusal && this.find("share").open) this.find("advice").textContent = refusal;
  }
}
