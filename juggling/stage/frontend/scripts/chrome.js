// What stands round the views: which of its parts show, where they stand, and its menus.

import { narrow } from "./room.js";

// On a phone, the Views menu covers the view that has just been chosen.
const FINAL_CHOICES = ".closes, .chip[data-action], [aria-expanded=true] ~ * #views-menu button";

function moveBefore(node, next) {
  if (node.nextElementSibling !== next) next.before(node);
}

export class Chrome {
  constructor(root, signal) {
    this.root = root;
    this.stage = root.querySelector(".stage");
    this.more = root.getElementById("more");
    document.addEventListener("click", (event) => this.click(event), { signal });
    const skip = () =>
      root.querySelector(`#tools [data-action*='"clear"'], #tools button:last-child`)?.focus();
    root.getElementById("skip").addEventListener("click", skip, { signal });
  }

  // A menu closes on a click outside it, or on one of its final choices.
  click(event) {
    const path = event.composedPath();
    const isFinal = path[0].closest?.(FINAL_CHOICES);
    for (const menu of this.root.querySelectorAll("details[open]")) {
      if (isFinal || !path.includes(menu)) menu.open = false;
    }
    if (path.includes(this.more)) this.showExtras(this.more.ariaExpanded !== "true");
    else if (isFinal || !path.includes(this.root.getElementById("extras"))) this.showExtras(false);
  }

  // On a phone, most of the header waits behind one button.
  showExtras(wanted) {
    this.more.ariaExpanded = String(wanted);
  }

  // Says whether one was open.
  closeMenu() {
    const menu = this.root.querySelector("details[open]");
    const extrasShown = this.more.ariaExpanded === "true";
    if (menu) menu.open = false;
    else this.showExtras(false);
    return Boolean(menu) || extrasShown;
  }

  present(wanted) {
    this.stage.classList.toggle("presenting", wanted);
  }

  /**
   * Says whether the room for the views may have changed.
   * @param {Py.Scene} scene
   */
  show({ parts, layout, chosen, plays, hasTimeline, moves, summary, board: { link } }) {
    const { root, stage } = this;
    const inset = !parts.includes("summary");
    const hasSteppers = Boolean(layout?.panels.diagram?.hasSteppers);
    const classes = {
      inset,
      figure: parts.includes("figure"),
      listed: parts.includes("playlist"),
      presenting: Boolean(link.present),
      hiding: ["counts", "revealed", "reveal"].some((name) => name in link),
      wrong: summary.wrong,
      unmeasured: !layout,
      walking: moves.buttons !== null,
      "with-diagram": chosen.includes("diagram"),
    };
    const shape = JSON.stringify([classes, parts, plays, hasTimeline, hasSteppers, link.enlarge]);
    if (shape + narrow.matches === this.shape) return summary.wrong;
    this.shape = shape + narrow.matches;

    for (const [name, on] of Object.entries(classes)) stage.classList.toggle(name, on);
    for (const node of root.querySelectorAll("[data-part]")) {
      node.hidden = !parts.includes(node.dataset.part);
    }
    root.querySelector(".transport").hidden = !plays;
    root.getElementById("timeline").hidden = !hasTimeline;
    const tools = stage.querySelector(".tools");
    const diagramMenu = root.querySelector("[data-view=diagram] .controls");
    const settings = root.getElementById("settings");
    moveBefore(settings, hasSteppers ? diagramMenu : tools);
    const speedMenu =
      narrow.matches && !inset && !link.enlarge ? settings : root.getElementById("timeline");
    moveBefore(root.getElementById("speed"), speedMenu);
    return true;
  }
}
