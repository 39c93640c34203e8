// Taking something away from the page: to the clipboard, as a file, or on paper.

import { element } from "./dom.js";

/**
 * The newer clipboard API exists only on https and localhost, and a class may be on neither.
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 */
export function copy(field, button) {
  field.select();
  if (document.execCommand("copy")) button.textContent = "Copied";
}

/** @param {BlobPart} content */
export function save(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** @type {HTMLIFrameElement | undefined} It stays, since some browsers print after `print` returns. */
let paper;

/** @param {string} page a whole document */
export function print(page) {
  paper?.remove();
  paper = element("iframe", { srcdoc: page, ariaHidden: "true", tabIndex: -1 });
  paper.style.cssText = "position: fixed; width: 0; height: 0; border: 0";
  paper.addEventListener("load", () => paper.contentWindow.print());
  document.body.append(paper);
}
