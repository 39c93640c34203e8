// Building elements. Text is always set as text, never as markup.

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function svgElement(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

// Redraws a container, and gives the keyboard back to whatever now stands where it was.
export function keepingFocus(container, selector, redraw) {
  const place = [...container.querySelectorAll(selector)].indexOf(
    container.getRootNode().activeElement,
  );
  redraw();
  if (place < 0) return;
  const controls = container.querySelectorAll(selector);
  controls[Math.min(place, controls.length - 1)]?.focus();
}

export const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
