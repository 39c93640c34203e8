// Starts the player from its sources, which arrive as data because nothing is built. bundle.py
// adds the line that calls this.

const scriptUrl = (source) => URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** @param {Py.Assets} bundle */
export async function load(bundle) {
  const urls = {};
  const link = (name) => {
    const imports = /from "\.\/([\w-]+\.js)"/g;
    urls[name] ??= scriptUrl(
      bundle.modules[name].replace(imports, (_, to) => `from "${link(to)}"`),
    );
    return urls[name];
  };
  await import(scriptUrl(`let define;${bundle.vis}`)); // a notebook may have a `define` of its own
  const { createPlayer } = await import(link("player.js"));
  return createPlayer(bundle);
}
