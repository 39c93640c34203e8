// Keeps one stage for each place on the page that asks for one.

import { Stage } from "./stage.js";

/** @param {Py.Assets} assets */
export function createPlayer(assets) {
  /** @type {WeakMap<object, Stage>} */
  const stages = new WeakMap();
  return {
    stageIn(root) {
      if (!stages.has(root)) stages.set(root, new Stage(root, assets));
      return stages.get(root);
    },
    stop(root) {
      if (root.isConnected) return; // Streamlit also cleans up each time that it sends new data
      stages.get(root)?.destroy();
      stages.delete(root);
    },
  };
}
