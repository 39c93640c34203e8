// Starts the player from its sources, which arrive as data because nothing is built or fetched.

const scriptUrl = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** @param {Py.Assets} bundle */
async function load(bundle) {
  const urls = {};
  const link = (name) => {
    const imports = /from "\.\/([\w-]+\.js)"/g;
    urls[name] ??= scriptUrl(
      bundle.modules[name].replace(imports, (_, to) => `from "${link(to)}"`),
    );
    return urls[name];
  };
  await import(scriptUrl(bundle.vis));
  const { createPlayer } = await import(link("player.js"));
  return createPlayer(bundle);
}

export default function ({ data }) {
  if (globalThis.jugglingPlayer) return;
  globalThis.jugglingPlayer = load(JSON.parse(new TextDecoder().decode(data)));
  globalThis.jugglingPlayer.catch(() => {}); // mount.js says so, where the stage would be
  document.dispatchEvent(new Event("juggling"));
}
