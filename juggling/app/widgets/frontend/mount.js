// Gives a stage its place on a Streamlit page. widgets/stage.py is the other end.

const RETRY_MS = 2000;
const MOST_TRIES = 15;

// A browser never fetches a failed module again under the same name.
async function load(path, tries = 0) {
  try {
    return (await import(new URL(tries ? `${path}?try=${tries}` : path, location.href).href))
      .player;
  } catch (error) {
    if (!(error instanceof TypeError) || tries === MOST_TRIES) throw error;
    await new Promise((done) => setTimeout(done, RETRY_MS));
    return load(path, tries + 1);
  }
}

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
  /** @type {{ hosting: Py.Hosting, player: string }} */
  const { hosting, player: path } = JSON.parse(new TextDecoder().decode(data));
  globalThis.jugglingPlayer ??= load(path);
  const player = globalThis.jugglingPlayer;
  player
    .then((ready) => root.isConnected && ready.host(root, hosting))
    .catch((error) => failed(root, error));
  return () => player.then((ready) => ready.stop(root)).catch(() => {});
}
