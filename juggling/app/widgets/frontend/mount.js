// Gives a stage its place on a Streamlit page. widgets/stage.py is the other end.

const loaded = () =>
  globalThis.jugglingPlayer ?? // loader.js may run before or after
  new Promise((done) => document.addEventListener("juggling", done, { once: true })).then(loaded);

/** @param {ShadowRoot} root */
function failed(root, error) {
  const warning = document.createElement("p");
  warning.setAttribute("role", "alert");
  warning.textContent = `The pictures could not be drawn in this browser (${error.message}). \
Reload the page, or try a newer browser. Count and Patterns work without them.`;
  root.replaceChildren(warning);
  console.error(error);
}

// Streamlit calls this after each run of the page, and when the theme changes.
export default function ({ parentElement: root, data }) {
  /** @type {Py.Hosting} */
  const hosting = JSON.parse(new TextDecoder().decode(data)).hosting;
  const player = loaded();
  player
    .then((ready) => root.isConnected && ready.host(root, hosting))
    .catch((error) => failed(root, error));
  return () => player.then((ready) => ready.stop(root)).catch(() => {});
}
