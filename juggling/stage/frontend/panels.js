// A panel for each view in Python's table, where it stands, and the buttons in its heading.

import { element, keepingFocus } from "./dom.js";

const set = (name, value) => ({ do: "set", name, value: String(value) });

function wire(button, { action, pressed = null, disabled = null, title = "" }) {
  button.dataset.action = JSON.stringify(action);
  return Object.assign(button, { ariaPressed: pressed, ariaDisabled: disabled, title });
}

const control = (data) => wire(element("button", { type: "button" }, data.text), data);

export class Panels {
  panels = {};
  toggles = {};

  constructor(root, assets) {
    this.root = root;
    for (const [name, title] of Object.entries(assets.views)) {
      const heading = element(
        "div",
        { className: "heading" },
        element("h2", {}, title),
        element("span", { className: "caption" }),
        element("span", { className: "controls" }),
        root.getElementById(`heading-${name}`)?.content ?? "",
      );
      const window = element("div", { className: "window" });
      this.panels[name] = element("section", { ariaLabel: title }, heading, window);
      this.panels[name].dataset.view = name;
      this.toggles[name] = element("button", { type: "button" }, title);
    }
    root.querySelector(".views").append(...Object.values(this.panels));
    root.querySelector(".chooser").prepend(...Object.values(this.toggles));
  }

  show({ parts, views, grid, controls, timeline, board: { link } }) {
    const { root } = this;
    const names = Object.keys(views);
    const stage = root.querySelector(".stage");
    stage.classList.toggle("presenting", Boolean(link.present));
    stage.classList.toggle("inset", !parts.includes("summary"));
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
      if (shown) this.head(panel, views[name].caption, controls[name]);
    }
    const action = set("counts", link.counts ? "" : "hidden");
    wire(root.getElementById("hide-counts"), { action, pressed: Boolean(link.counts) });
  }

  // A column is its width, then the names of the one or two views in it.
  arrange(grid) {
    const widths = grid.map(([width]) => `minmax(0, ${width}fr)`);
    this.root.querySelector(".views").style.gridTemplateColumns = widths.join(" ");
    grid.forEach(([, ...names], column) => {
      names.forEach((name, row) => {
        this.panels[name].style.gridArea = `${row + 1} / ${column + 1} / span ${2 / names.length}`;
      });
    });
  }

  head(panel, caption, controls) {
    if (caption !== undefined) panel.querySelector(".caption").textContent = caption;
    const holder = panel.querySelector(".controls");
    if (holder.shown === JSON.stringify(controls)) return;
    holder.shown = JSON.stringify(controls);
    keepingFocus(holder, "button", () => holder.replaceChildren(...controls.map(control)));
  }
}
