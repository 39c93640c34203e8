// The host of a stage in a notebook. Its requests go to the kernel. widget.py is the other end.

// A notebook can lose a message. One that has had no answer by then is sent again.
const PATIENCE_MS = 5000;

/** @param {Py.Frame} frame */
export function widget(player, frame) {
  function render({ model, el }) {
    el.tabIndex = -1; // a click gives it the keys
    el.dataset.lmSuppressShortcuts = "true"; // and JupyterLab then leaves them to it
    el.style.colorScheme = document.body.dataset.jpThemeLight === "false" ? "dark" : "light";
    const root = el.attachShadow({ mode: "open" });
    const stage = player.stageIn(root, el);
    stage.node.classList.add("in-notebook");
    const awaited = new Map();
    const host = {
      post: (request) =>
        new Promise((done) => {
          const ticket = String(Math.random());
          awaited.set(ticket, done);
          model.send({ ticket, request: JSON.stringify(request) });
          setTimeout(receive, PATIENCE_MS, { ticket });
        }),
      keep() {}, // the kernel has the board already
    };
    const open = (link) => stage.open({ board: { link } }, frame, host);
    const receive = ({ ticket, scene, refusal, opens }) => {
      if (opens) open(opens);
      awaited.get(ticket)?.(scene ? { scene: JSON.parse(scene) } : refusal && { refusal });
      awaited.delete(ticket);
    };
    model.on("msg:custom", receive);
    open(model.get("link"));
    return () => {
      model.off("msg:custom", receive);
      stage.destroy();
    };
  }
  return { render };
}
