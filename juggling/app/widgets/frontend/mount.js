// Hands each scene to the player. This file travels with every reply, so it stays tiny.

export default function ({ parentElement, data, setStateValue }) {
  globalThis.jugglingPlayer ??= Promise.withResolvers(); // loader.js may run before or after
  const { promise } = globalThis.jugglingPlayer;
  const post = (request) => setStateValue("request", request);
  promise.then((player) => player.receive(parentElement, data, post));
  return () => promise.then((player) => player.stop(parentElement));
}
