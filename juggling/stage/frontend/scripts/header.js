// Above the views: the field, the examples, the settings, and the lines that Python writes.

import { element, keepingFocus } from "./dom.js";

const LONGEST_SENT = 50_000; // far past the limit on a text, so Python still refuses it

/** @param {Py.Span} span */
export function spanElement({ text, pieces, tone, href, action, lights, title = "" }, live) {
  if (href && live) return element("a", { href, title, className: tone ?? "" }, text);
  if (!(action && live) && !lights) {
    return element("span", { className: href || action ? "strong" : (tone ?? "") }, text);
  }
  const content = pieces?.map(([piece, isNew]) => (isNew ? element("mark", {}, piece) : piece));
  const className = tone || "chip";
  const button = element("button", { type: "button", className, title }, ...(content ?? [text]));
  if (pieces) button.ariaLabel = text;
  if (lights) button.dataset.hovers = JSON.stringify(lights);
  else button.dataset.action = JSON.stringify(action);
  return button;
}

/** @param {Py.Fact} fact */
const factElements = ({ word, spans, meaning }, live) => [
  element("dt", {}, word),
  element("dd", {}, ...spans.map((span) => spanElement(span, live)), element("p", {}, meaning)),
];

export class StageHeader {
  /**
   * @param {Py.Assets} assets
   * @param {import("./outbox.js").Outbox} outbox
   * @param {(action: Py.Action) => void} act
   */
  constructor(root, assets, signal, outbox, act) {
    this.root = root;
    this.outbox = outbox;
    this.field = root.getElementById("walk");
    this.inputs = [this.field, ...root.querySelectorAll(".stepper input")];

    for (const input of this.inputs) {
      const commit = () => {
        const again = !this.isEdited(input);
        outbox.noteTyped(input.name);
        const { name } = input;
        const value = input.value.slice(0, LONGEST_SENT);
        act(input === this.field ? { do: "type", text: value, again } : { do: "set", name, value });
      };
      const on = (type, handler) => input.addEventListener(type, handler, { signal });
      on("input", () => outbox.noteTyped(input.name, input.value.slice(0, LONGEST_SENT)));
      on("blur", () => this.isEdited(input) && commit());
      on("keydown", (event) => {
        if (event.key === "Enter") commit();
        // In front of a class, the next keys are the clicker's. Esc leaves only the field.
        const isPresented = input.closest(".presenting, .hiding");
        if (!isPresented || !["Enter", "Escape"].includes(event.key)) return;
        event.stopPropagation();
        input.blur();
      });
      for (const button of input.parentElement.querySelectorAll(":scope > [data-by]")) {
        const nudge = () => {
          input.value = Math.max(0, (Number.parseInt(input.value, 10) || 0) + +button.dataset.by);
          commit();
        };
        button.addEventListener("click", nudge, { signal });
      }
    }

    this.field.addEventListener("input", () => this.mark(null), { signal });
    this.field.addEventListener("scroll", () => this.alignMark(), { signal });

    const examples = root.getElementById("examples");
    for (const [label, patterns] of Object.entries(assets.examples)) {
      const options = Object.entries(patterns).map(([name, pattern]) =>
        element("option", { value: name }, `${name}: ${pattern}`),
      );
      examples.append(element("optgroup", { label }, ...options));
    }
    const open = () => {
      act({ do: "type", text: examples.value, example: true });
      examples.selectedIndex = 0;
      root.getElementById("more").ariaExpanded = "false";
    };
    examples.addEventListener("change", open, { signal });
  }

  // A reply must not wipe what is still being typed.
  isEdited(input) {
    return input.name in this.outbox.typed;
  }

  /**
   * An input cannot style part of its text, so an unseen copy of it carries the mark.
   * @param {Py.Summary["mark"]} span
   */
  mark(span) {
    const marks = this.root.getElementById("marks");
    if (!span) return marks.firstChild && marks.replaceChildren();
    const [start, end] = span;
    const characters = [...this.field.value];
    const before = characters.slice(0, start).join("");
    const bad = characters.slice(start, end).join("");
    marks.replaceChildren(element("span", {}, before, element("mark", {}, bad)));
    this.alignMark();
  }

  alignMark() {
    const copy = this.root.getElementById("marks").firstChild;
    if (copy) copy.style.marginLeft = `${-this.field.scrollLeft}px`;
  }

  /** @param {Py.Scene} scene */
  show({ board, summary, welcome = [] }, { settled, live }) {
    for (const input of this.inputs) {
      const value = board.link[input.name];
      const typed = this.outbox.typed[input.name];
      if (typed !== undefined && !input.value) input.value = typed; // from before a reload
      if (summary.clipped && input === this.field && input.value.length > value.length) continue;
      if (!settled || this.isEdited(input) || input.value === value) continue;
      input.value = value;
      // A name has given way to its pattern, and the next name should not be typed onto that.
      if (input === this.field && input.matches(":focus")) input.select();
    }
    this.field.ariaInvalid = summary.wrong;
    this.mark(settled && !this.isEdited(this.field) ? summary.mark : null);
    this.write("welcome", welcome, spanElement, live);
    this.write("verdict", summary.verdict, spanElement, live);
    this.write("details", summary.details, spanElement, live);
    this.write("facts", summary.facts ?? [], factElements, live);
    this.root.getElementById("about").hidden = !summary.facts;
    this.root.getElementById("place").textContent = summary.place;
    this.root.getElementById("browse").hidden = !summary.place || !live;
  }

  /**
   * Redraws a line if its items have changed.
   * @template Item
   * @param {Item[]} items
   * @param {(item: Item, live: boolean) => unknown} make
   */
  write(id, items, make, live) {
    const line = this.root.getElementById(id);
    const json = JSON.stringify(items);
    if (line.shown === json) return;
    line.shown = json;
    const redraw = () => line.replaceChildren(...items.flatMap((item) => make(item, live)));
    keepingFocus(line, "a, button", redraw);
  }
}
