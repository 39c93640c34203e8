// Which parts and views are on show, and the switches that ask Python for others.

export class Panels {
  constructor(root) {
    this.root = root;
  }

  show({ parts, views, timeline, board: { link } }) {
    const { root } = this;
    const names = Object.keys(views);
    const stage = root.querySelector(".stage");
    stage.classList.toggle("presenting", Boolean(link.present));
    stage.classList.toggle("inset", !parts.includes("summary"));
    root.querySelector(".transport").hidden = !timeline && !parts.includes("moves");
    for (const node of root.querySelectorAll("[data-part]")) {
      node.hidden = !parts.includes(node.dataset.part);
    }
    for (const panel of root.querySelectorAll("[data-view]")) {
      panel.hidden = !names.includes(panel.dataset.view);
    }
    root.querySelector(".views").dataset.shown = names.length;
    root.querySelector(".views").dataset.names = names.join(" ");

    const set = (name, value) => JSON.stringify({ do: "set", name, value: String(value) });
    const press = (button, pressed, action) => {
      button.ariaPressed = pressed;
      if (action) button.dataset.action = action;
    };
    for (const button of root.querySelectorAll("[data-toggles]")) {
      const view = button.dataset.toggles;
      const others = names.filter((name) => name !== view);
      const wanted = names.includes(view) && others.length ? others : [...others, view];
      press(button, names.includes(view), set("views", wanted));
    }
    for (const button of root.querySelectorAll("[data-swaps]")) {
      const own = button.closest("[data-view]").dataset.view;
      const swapped = names.map((name) => (name === own ? button.dataset.swaps : name));
      button.dataset.action = set("views", swapped);
    }
    const find = (id) => root.getElementById(id);
    press(find("by-hand"), "hand" in link);
    press(find("choose"), "ones" in link);
    press(find("hide-counts"), Boolean(link.counts), set("counts", link.counts ? "" : "hidden"));
    const { whole = false, caption = "", limit = "" } = views.diagram ?? {};
    press(find("whole"), whole, set("diagram", whole ? "near" : "whole"));
    Object.assign(find("whole"), { ariaDisabled: Boolean(limit), title: limit });
    find("diagram-size").textContent = caption;
  }
}
