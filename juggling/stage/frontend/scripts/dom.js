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
  const focused = container.getRootNode().activeElement;
  const hasFocus = container.contains(focused);
  const place = hasFocus ? [...container.querySelectorAll(selector)].indexOf(focused) : -1;
  redraw();
  if (place < 0) return;
  const controls = container.querySelectorAll(selector);
  controls[Math.min(place, controls.length - 1)]?.focus();
}

export const clamp = (value, least, most) => Math.min(most, Math.max(least, value));

// Map.groupBy, which Safari has only from 17.4.
export function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

// Gives an SVG element these children, keeping those it has: laying out text is the slow part.
// A part is its markup, or an empty group's markup followed by the parts that go in it.
export function patch(layer, parts) {
  const markups = parts.map((part) => (Array.isArray(part) ? part[0] : part));
  const old = grouped(layer.children, (node) => node.markup);
  const kept = markups.map((markup) => old.get(markup)?.shift());
  for (const unwanted of old.values()) for (const node of unwanted) node.remove();
  const workshop = svgElement("g");
  workshop.innerHTML = markups.filter((_, at) => !kept[at]).join("");
  let next = layer.firstChild;
  markups.forEach((markup, at) => {
    const node = kept[at] ?? Object.assign(workshop.firstChild, { markup });
    if (node === next) next = next.nextSibling;
    else layer.insertBefore(node, next);
    if (Array.isArray(parts[at])) patch(node, parts[at].slice(1));
  });
}
