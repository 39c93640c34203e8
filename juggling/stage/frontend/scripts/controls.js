// Buttons, links and menus from the data that scenes/controls.py makes.

import { element, keepingFocus } from "./dom.js";

/**
 * @param {HTMLElement} button
 * @param {Partial<Py.Control>} control
 */
export function wire(button, { action, pressed = null, disabled = false, title = "" }) {
  button.dataset.action = JSON.stringify(action);
  button.ariaPressed = pressed === null ? null : String(pressed);
  button.ariaDisabled = disabled ? "true" : null;
  button.title = title;
  return button;
}

/** @param {Py.Control} data */
function stepper({ text, title, value, steps }) {
  const [lower, raise] = steps.map((action, up) => {
    const ariaLabel = `${up ? "Raise" : "Lower"} ${text.toLowerCase()}`;
    return wire(element("button", { type: "button", ariaLabel }, up ? "+" : "−"), {
      action,
      title,
    });
  });
  const box = element("span", { className: "stepper" }, lower, element("b", {}, value), raise);
  return element("span", { className: "setting", title }, text, box);
}

/** @param {Py.Control} data */
function control(data) {
  if (data.href) return element("a", { href: data.href }, data.text);
  if (data.steps) return stepper(data);
  if (!data.rows) {
    const className = ["closes", "leads", "once"].filter((name) => data[name]).join(" ");
    return wire(element("button", { type: "button", className }, data.text), data);
  }
  const rows = Object.entries(data.rows).map(([title, buttons]) => {
    if (!buttons.length) return element("h3", {}, title);
    const name = title && element("span", {}, title);
    const properties = { className: "row", role: "group", ariaLabel: title };
    return element("div", properties, name, ...buttons.map(control));
  });
  const summary = element("summary", { title: data.title }, data.text);
  return element("details", {}, summary, element("div", { className: "menu" }, ...rows));
}

/**
 * Redraws them only if they have changed, and leaves an open menu open.
 * @param {Py.Control[]} controls
 */
export function showControls(holder, controls) {
  if (holder.shown === JSON.stringify(controls)) return;
  holder.shown = JSON.stringify(controls);
  const menus = () => [...holder.querySelectorAll("details")];
  const open = menus().findIndex((menu) => menu.open);
  keepingFocus(holder, "button, summary", () => {
    holder.replaceChildren(...controls.map(control));
    menus()[open]?.setAttribute("open", "");
  });
}
