// Hands each scene to the player. This file travels with every reply, so it stays tiny.

export default function ({ parentElement, data, setStateValue }) {
  globalThis.jugglingPlayer ??= Promise.withResolvers(); // loader.js may run before or after
  const { promise } = globalThis.jugglingPlayer;
  const scene = JSON.parse(new TextDecoder().decode(data));
  promise.then((player) => player.play(parentElement, scene, (r) => setStateValue("request", r)));
  return () => promise.then((player) => player.stop(parentElement));
}
