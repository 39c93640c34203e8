// Hands each scene to the player. This file travels with every reply, so it stays tiny.

const loaded = () =>
  globalThis.jugglingPlayer ?? // loader.js may run before or after
  new Promise((done) => document.addEventListener("juggling", done, { once: true })).then(loaded);

export default function ({ parentElement, data, setStateValue }) {
  const post = async (request) => {
    await globalThis.jugglingAddressChange; // see tabs.js
    if (parentElement.isConnected) setStateValue("request", request);
  };
  const player = loaded();
  player
    .then((ready) => ready.receive(parentElement, data, post))
    .catch((error) => {
      const note = parentElement.querySelector("[role=alert]") ?? document.createElement("p");
      note.setAttribute("role", "alert");
      note.textContent = `The pictures could not be drawn in this browser (${error.message}). \
Reload the page, or try a newer browser. Count and Patterns work without them.`;
      parentElement.prepend(note);
      console.error(error);
    });
  return () => player.then((ready) => ready.stop(parentElement)).catch(() => {});
}
