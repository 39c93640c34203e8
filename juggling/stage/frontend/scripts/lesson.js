// What stands round the stage on Learn: the bar, the text, the question and the feedback.

import { showControls } from "./controls.js";
import { Editor } from "./editor.js";
import { fragmentOf, lessonText } from "./lesson-text.js";
import { fitSlide } from "./slide.js";
import { copy, save } from "./taking.js";

const CLICKER = { PageDown: 1, PageUp: -1 };
const LONGEST_SENT = 100_000; // enough for Python to say that a lesson is too long
const HTML_PARTS = /** @type {const} */ (["text", "question", "tables", "feedback"]);
const CONTROL_PARTS = /** @type {const} */ (["bar", "numbers", "tools", "choices", "buttons"]);

/** @param {Py.Action} action */
export const isTurn = (action) => ["turn", "turn by", "choose set"].includes(action.do);

export class Lesson {
  /** @type {Py.LessonData | undefined} */
  shown;

  /**
   * @param {import("./outbox.js").Outbox} outbox
   * @param {(action: Py.Action & { at?: string }) => void} act
   */
  constructor(node, signal, outbox, act) {
    this.node = node;
    this.outbox = outbox;
    this.act = act;
    this.part = (name) => node.querySelector(`#lesson-${name}`);
    this.field = this.part("field");
    this.setForm = this.part("set");
    this.editor = new Editor(node, signal, () => act({ do: "refresh" }));
    const on = (target, type, handler) => target.addEventListener(type, handler, { signal });
    const onSubmit = (form, handler) =>
      on(form, "submit", (event) => {
        event.preventDefault();
        handler();
      });
    on(this.field, "input", () => outbox.noteTyped(this.shown.at, this.field.value));
    onSubmit(this.part("prompt"), () => this.sendTyped());
    onSubmit(this.setForm, () => act({ do: "choose set", text: this.setForm.elements[0].value }));
    on(this.part("copy"), "click", () => copy(this.part("hand-in-text"), this.part("copy")));
    on(this.part("save"), "click", () => save(this.shown.handIn.file, this.shown.handIn.text));
    // The views listen on the document, so they have had their turn when the window hears a key.
    on(window, "keydown", (event) => this.press(event));
    on(window, "resize", () => this.shown && fitSlide(node, { mayGrow: true }));
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { key, altKey, ctrlKey, metaKey, shiftKey, repeat } = event;
    if (this.shown?.handout && key === "p" && (ctrlKey || metaKey)) {
      event.preventDefault();
      this.act({ do: "export", name: this.shown.handout });
    }
    if (!this.shown || !(key in CLICKER) || event.defaultPrevented) return;
    if (this.shown.writing || altKey || ctrlKey || metaKey || shiftKey || repeat) return;
    event.preventDefault();
    this.act({ do: "turn by", way: CLICKER[key] });
  }

  // Text left at another question, when a teacher turned the page, is no answer. After a reload
  // no question is on screen yet, and the text is that of the one that was.
  sendTyped() {
    for (const [at, text] of Object.entries(this.outbox.typed)) {
      if (this.shown && at !== this.shown.at) continue;
      this.act({ do: "give", text, at });
      this.outbox.noteTyped(at);
    }
  }

  /**
   * An action names the question on screen. What is typed goes ahead of a turn of the page.
   * @param {Py.Action} action
   */
  about(action) {
    if (isTurn(action)) this.sendTyped();
    return { at: this.shown?.at, ...action };
  }

  /**
   * A click in a teacher's lesson sends only its own step, which the board has.
   * @param {Py.Request} request
   */
  textFor({ board: { lesson }, actions }) {
    const parts = [lesson?.link.part, ...actions.map((action) => action.part)];
    if (parts.findLast(Boolean) === "write") return this.editor.text.slice(0, LONGEST_SENT);
    const isClick = (action) =>
      !isTurn(/** @type {Py.Action} */ (action)) &&
      action.do !== "export" &&
      action.at === this.shown?.at;
    if (!parts.includes("lesson") || (lesson.outline && actions.every(isClick))) return undefined;
    return lessonText().slice(0, LONGEST_SENT);
  }

  // Nothing is typed into a question that is being left, or taken from a hand-in that may change.
  showWaiting() {
    const isTurning = this.outbox.pending.some(isTurn);
    this.node.classList.toggle("turning", isTurning);
    this.field.readOnly = isTurning;
    this.part("hand-in").disabled = this.outbox.holdsUsersAction;
  }

  /** @param {Py.LessonData | undefined} lesson */
  show(lesson) {
    if (!lesson) return;
    const before = this.shown;
    const hasTurned = lesson.at !== before?.at;
    this.shown = lesson;
    this.node.classList.add("lesson");
    this.node.classList.toggle("projected", lesson.presenting);
    this.node.dataset.holds = lesson.holds ?? "words";
    this.part("title").textContent = lesson.title;
    for (const name of HTML_PARTS) {
      if (lesson[name] !== before?.[name]) this.part(name).innerHTML = lesson[name] ?? "";
    }
    for (const name of CONTROL_PARTS) showControls(this.part(name), lesson[name] ?? []);
    for (const link of this.part("tools").querySelectorAll("a")) {
      link.hash = lessonText() && fragmentOf(lessonText());
    }
    this.part("status").textContent = lesson.status ?? "";
    this.editor.show(lesson.writing);
    this.showPrompt(lesson, hasTurned);
    this.showSetNumber(lesson.setNumber, before?.setNumber);
    this.showHandIn(lesson.handIn);
    this.showWaiting();
    fitSlide(this.node, { mayGrow: hasTurned || lesson.presenting !== before.presenting });
    if (hasTurned && before) this.node.scrollIntoView({ block: "start" });
    else if (before && lesson.feedback !== before.feedback) this.revealFeedback();
  }

  /** @param {Py.LessonData} lesson */
  showPrompt({ prompt, at }, hasTurned) {
    this.part("prompt").hidden = !prompt;
    if (!prompt) return;
    this.field.ariaLabel = prompt.label;
    this.field.placeholder = prompt.hint;
    this.part("send").textContent = prompt.button;
    const isBeingSent = !hasTurned && this.outbox.holdsUsersAction;
    const text = this.outbox.typed[at] ?? (isBeingSent ? this.field.value : prompt.text);
    if (this.field.value !== text) this.field.value = text;
  }

  showSetNumber(number, before) {
    const menu = this.part("bar").querySelector(".menu");
    this.setForm.hidden = number === undefined;
    if (menu && this.setForm.parentNode !== menu) menu.append(this.setForm);
    if (number !== before) this.setForm.elements[0].value = number ?? "";
  }

  /** @param {Py.HandInData | undefined} handIn */
  showHandIn(handIn) {
    const text = this.part("hand-in-text");
    this.part("hand-in").hidden = !handIn;
    if (text.value === (handIn?.text ?? "")) return;
    text.value = handIn?.text ?? "";
    this.part("copy").textContent = "Copy";
  }

  // After a right answer, the way onward is shown too.
  revealFeedback() {
    const isRight = this.part("feedback").querySelector(".right");
    this.part(isRight ? "buttons" : "feedback").scrollIntoView({ block: "nearest" });
  }
}
