// Keeps one stage for each place on the page where scenes arrive.

import { Stage } from "./stage.js";

/** @param {Py.Assets} assets */
export function createPlayer(assets) {
  /** @type {WeakMap<object, Stage>} */
  const stages = new WeakMap();
  return {
    receive(root, bytes, post) {
      if (root.isConnected) this.play(root, JSON.parse(new TextDecoder().decode(bytes)), post);
    },
    /**
     * Without `post` there is no server: the stage only plays.
     * @param {Py.Scene} scene
     */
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
