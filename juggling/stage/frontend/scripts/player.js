// Keeps one stage for each place on the page that asks for one.

import { InsetHost } from "./inset-host.js";
import { LiveHost } from "./live-host.js";
import { PageHost } from "./page-host.js";
import { Stage } from "./stage.js";

/** @param {Py.Assets} assets */
export function createPlayer(assets) {
  /** @type {WeakMap<object, Stage>} */
  const stages = new WeakMap();
  const hosts = new WeakMap();
  return {
    /** @param {EventTarget} keys */
    stageIn(root, keys = document) {
      if (!stages.has(root)) stages.set(root, new Stage(root, assets, keys));
      return stages.get(root);
    },
    /**
     * Opens a stage that has a server. Its page may call this again, with the same or another board.
     * @param {Py.Hosting} hosting
     * @param {import("./address.js").Answerer} [answerer] in place of the server
     */
    host(root, hosting, answerer = undefined) {
      const stage = this.stageIn(root);
      const Host = hosting.live ? LiveHost : hosting.isInset ? InsetHost : PageHost;
      if (hosts.has(stage)) hosts.get(stage).receive(hosting);
      else hosts.set(stage, new Host(stage, hosting, answerer));
      stage.repaint();
    },
    stop(root) {
      if (root.isConnected) return; // Streamlit also cleans up each time that it sends new data
      stages.get(root)?.destroy();
      stages.delete(root);
    },
  };
}
