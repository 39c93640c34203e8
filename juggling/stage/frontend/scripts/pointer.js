// Says what a part of a picture means, when it is pointed at, touched or reached by keyboard.
// A picture is one stop for Tab, and the arrow keys go through its parts.

import { clamp } from "./dom.js";

const WAYS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
const PARTS = "[data-says][tabindex]";

export function giveTabStop(sheet) {
  if (!sheet.querySelector(`${PARTS}[tabindex="0"]`))
    sheet.querySelector(PARTS)?.setAttribute("tabindex", 0);
}

export class Pointer {
  constructor(node, signal) {
    this.bubble = node.querySelector("#says");
    const on = (type, handler) => node.addEventListener(type, handler, { signal });
    on("pointerover", ({ target }) => this.say(target));
    on("focusin", ({ target }) => target.matches(":focus-visible") && this.say(target));
    on("focusout", () => this.say());
    on("pointerleave", ({ pointerType }) => pointerType !== "touch" && this.say());
    on("keydown", (event) => this.move(event));
  }

  // The sentence stands over the panel's heading, clear of the picture and of the finger.
  say(target) {
    const part = target?.closest("[data-says]");
    this.bubble.hidden = !part;
    if (!part) return;
    this.bubble.textContent = part.dataset.says || part.getAttribute("aria-label");
    part.closest("section, .transport").append(this.bubble);
  }

  move(event) {
    if (!WAYS[event.key] || !event.target.matches(PARTS)) return;
    event.preventDefault();
    const parts = [...event.target.closest(".sheet").querySelectorAll(PARTS)];
    const next = parts[clamp(parts.indexOf(event.target) + WAYS[event.key], 0, parts.length - 1)];
    event.target.setAttribute("tabindex", -1);
    next.setAttribute("tabindex", 0);
    next.focus();
  }
}
