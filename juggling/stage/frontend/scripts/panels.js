// A panel for each view in Python's table, where it stands, and the buttons in its heading.

import { showControls, wire } from "./controls.js";
import { element } from "./dom.js";

/** @returns {Py.Set} */
export const set = (name, value) => ({ do: "set", name, value: String(value) });

export class Panels {
  /** @type {Record<string, HTMLElement>} */
  panels = {};
  boxes = new Map(); // an exported page has no Python to ask where a panel stood

  /** @param {Py.Assets} assets */
  constructor(root, assets) {
    this.root = root;
    this.area = root.querySelector(".views");
    for (const [name, title] of Object.entries(assets.views)) {
      const heading = element(
        "div",
        { className: "heading" },
        element("h2", {}, title),
        element("span", { className: "tabs" }),
        element("span", { className: "caption" }),
        element("span", { className: "controls" }),
        root.getElementById("enlarge").content.cloneNode(true),
      );
      const window = element("div", { className: "window" });
      this.panels[name] = element("section", { ariaLabel: title, hidden: true }, heading, window);
      this.panels[name].dataset.view = name;
    }
    this.area.append(...Object.values(this.panels));
  }

  moveTo(panel, box) {
    const [left, top, width, height] = box.map((share) => `${share}%`);
    Object.assign(panel.style, { left, top, width, height });
  }

  // With no name, none is.
  enlarge(name = "") {
    this.enlarged = name;
    const { classList } = this.root.querySelector(".stage");
    classList.toggle("enlarging", Boolean(name));
    classList.toggle("showing-tricks", name === "juggler");
    for (const [view, panel] of Object.entries(this.panels)) {
      const pressed = view === name;
      panel.classList.toggle("enlarged", pressed);
      if (pressed) this.moveTo(panel, [0, 0, 100, 100]);
      else if (this.boxes.has(panel)) this.moveTo(panel, this.boxes.get(panel));
      const action = set("enlarge", pressed ? "" : view);
      wire(panel.querySelector(".enlarge"), { action, pressed, title: "Fill the window" });
    }
  }

  /** @param {Py.Scene} scene */
  show({ viewsMenu, layout, views, board: { link } }) {
    const { root } = this;
    if (this.enlarged !== (link.enlarge ?? "")) this.enlarge(link.enlarge);
    this.area.style.setProperty("--heading", `${layout?.heading ?? 0}px`);
    this.area.style.setProperty("--footer", `${layout?.footer ?? 0}px`);
    for (const [name, panel] of Object.entries(this.panels)) {
      panel.hidden = !(name in views);
      if (name in views) this.place(panel, layout.panels[name], views[name]);
    }
    showControls(root.getElementById("views-menu"), viewsMenu ? [viewsMenu] : []);
  }

  /**
   * @param {HTMLElement} panel
   * @param {Py.PanelData} data
   * @param {Py.ViewData} view
   */
  place(panel, { box, controls, tabs, hasSteppers }, { caption }) {
    this.boxes.set(panel, box);
    this.moveTo(panel, box);
    panel.classList.toggle("footed", hasSteppers);
    panel.classList.toggle("tabbed", tabs.length > 0);
    panel.classList.toggle("lower", box[1] > 0);
    if (caption !== undefined) panel.querySelector(".caption").textContent = caption;
    showControls(panel.querySelector(".tabs"), tabs);
    showControls(panel.querySelector(".controls"), controls);
  }
}
