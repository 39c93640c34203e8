// Keeps one stage for each place on the page where scenes arrive.

import { Stage } from "./stage.js";

const unpacked = (bytes) =>
  new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"))).json();

export function createPlayer(assets) {
  const stages = new WeakMap();
  let queue = Promise.resolve(); // a small scene must not overtake a large one
  return {
    receive(root, bytes, post) {
      queue = queue
        .then(() => unpacked(bytes))
        .then((scene) => root.isConnected && this.play(root, scene, post))
        .catch(reportError);
    },
    // Without `post` there is no server: the stage only plays.
    play(root, scene, post) {
      if (!stages.has(root)) stages.set(root, new Stage(root, assets));
      stages.get(root).show(scene, post);
    },
    stop(root) {
      if (root.isConnected) return; // Streamlit also cleans up after a scene that was overtaken
      stages.get(root)?.destroy();
      stages.delete(root);
    },
  };
}
