// A panel for each view in Python's table, where it stands, and the buttons in its heading.

import { showControls, wire } from "./controls.js";
import { element } from "./dom.js";

/** @returns {Py.Set} */
const set = (name, value) => ({ do: "set", name, value: String(value) });

export class Panels {
  panels = {};
  toggles = {};

  /** @param {Py.Assets} assets */
  constructor(root, assets, signal) {
    this.root = root;
    for (const [name, [title, enlarges]] of Object.entries(assets.views)) {
      const heading = element(
        "div",
        { className: "heading" },
        element("h2", {}, title),
        element("span", { className: "caption" }),
        element("span", { className: "controls" }),
        enlarges ? root.getElementById("enlarge").content.cloneNode(true) : "",
      );
      const window = element("div", { className: "window" });
      this.panels[name] = element("section", { ariaLabel: title }, heading, window);
      this.panels[name].dataset.view = name;
      this.toggles[name] = element("button", { type: "button" }, title);
    }
    root.querySelector(".views").append(...Object.values(this.panels));
    root.querySelector(".chooser").prepend(...Object.values(this.toggles));
    const click = (event) => {
      const [target, ...path] = event.composedPath();
      const menu = root.querySelector("details[open]");
      if (menu && (!path.includes(menu) || target.matches?.(".closes, .chip[data-action]")))
        menu.open = false;
      const button = target.closest?.(".enlarge");
      if (button) this.enlarge(button, button.ariaPressed !== "true");
    };
    document.addEventListener("click", click, { signal });
  }

  enlarge(button, wanted) {
    button.ariaPressed = wanted;
    button.closest("section").classList.toggle("enlarged", wanted);
  }

  // Closes a menu, or else an enlarged panel, and says whether there was one.
  escape() {
    const menu = this.root.querySelector("details[open]");
    const button = this.root.querySelector(".enlarge[aria-pressed=true]");
    if (menu) menu.open = false;
    else if (button) this.enlarge(button, false);
    return Boolean(menu ?? button);
  }

  /** @param {Py.Scene} scene */
  show({ parts, views, grid, timeline, board: { link } }) {
    const { root } = this;
    const names = Object.keys(views);
    const stage = root.querySelector(".stage");
    stage.classList.toggle("presenting", Boolean(link.present));
    stage.classList.toggle("inset", !parts.includes("summary"));
    stage.classList.toggle("walking", parts.includes("moves"));
    root.querySelector(".transport").hidden = !timeline && !parts.includes("moves");
    for (const node of root.querySelectorAll("[data-part]")) {
      node.hidden = !parts.includes(node.dataset.part);
    }
    this.arrange(grid);
    for (const [name, panel] of Object.entries(this.panels)) {
      const shown = names.includes(name);
      const others = names.filter((other) => other !== name);
      const wanted = shown && others.length ? others : [...others, name];
      wire(this.toggles[name], { action: set("views", wanted), pressed: shown });
      panel.hidden = !shown;
      panel.classList.toggle("first", name === names[0]);
      if (shown) this.head(panel, views[name]);
    }
    const action = set("counts", link.counts ? "" : "hidden");
    wire(root.getElementById("hide-counts"), { action, pressed: Boolean(link.counts) });
    const hiding = "reveal" in link;
    wire(root.getElementById("hide-next"), {
      action: set("reveal", hiding ? "" : 0),
      pressed: hiding,
    });
  }

  /** @param {Py.Column[]} grid */
  arrange(grid) {
    const widths = grid.map(({ width }) => `minmax(0, ${width}fr)`);
    this.root.querySelector(".views").style.gridTemplateColumns = widths.join(" ");
    grid.forEach(({ views: names }, column) => {
      names.forEach((name, row) => {
        this.panels[name].style.gridArea = `${row + 1} / ${column + 1} / span ${2 / names.length}`;
      });
    });
  }

  /** @param {Py.ViewData} view */
  head(panel, view) {
    const { caption, controls } = view;
    if (caption !== undefined) panel.querySelector(".caption").textContent = caption;
    showControls(panel.querySelector(".controls"), controls);
  }
}
