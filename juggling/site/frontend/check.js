// Says why the site cannot start here, if it cannot. Old browsers must be able to read this script.

{
  const status = /** @type {HTMLElement} */ (document.querySelector("main [role=status]"));
  status.dataset.tooOld = `This browser is too old for the site. Update it, or use a recent \
Chrome, Edge, Firefox or Safari.`;
  if (location.protocol === "file:") {
    status.dataset.obstacle = `This site cannot run from a file. Upload its folder to a web site. \
To try it here, run "python -m http.server --bind 127.0.0.1" in that folder, and open \
http://127.0.0.1:8000.`;
  } else if (!("DecompressionStream" in window && "WebAssembly" in window)) {
    status.dataset.obstacle = status.dataset.tooOld;
  }
  if (status.dataset.obstacle) status.textContent = status.dataset.obstacle;
}
