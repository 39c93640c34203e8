// Taking something away from the page: to the clipboard, or as a file.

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
