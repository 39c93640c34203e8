// A Copy button copies the field before it. Streamlit's own needs https, which a class may lack.

/** @param {MouseEvent} event */
function copy({ target }) {
  if (!(target instanceof HTMLElement && target.matches("[data-copy]"))) return;
  target.parentElement.querySelector("input").select();
  if (document.execCommand("copy")) target.textContent = "Copied";
}

// The listener is never removed: one page may be cleaned up after the next has added it again.
export default function () {
  document.addEventListener("click", copy);
}
