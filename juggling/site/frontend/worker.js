// Runs Python, away from the page so that it can never freeze it. site.js calls these functions.

const unzipped = (blob) => new Response(blob.stream().pipeThrough(new DecompressionStream("gzip")));
const bytesOf = (blob) => unzipped(blob).arrayBuffer();
const urlOf = (bytes, type) => URL.createObjectURL(new Blob([bytes], { type }));
const moduleOf = async (blob) => import(urlOf(await bytesOf(blob), "text/javascript"));

let python;
let answerer;

/** Pyodide would fetch its files by name, and need the server to know their types. */
async function startedPyodide(parts) {
  const [{ loadPyodide }, runtime, wasm, standard, lock] = await Promise.all([
    moduleOf(parts.pyodide),
    moduleOf(parts.runtime),
    bytesOf(parts.wasm),
    bytesOf(parts.standard),
    unzipped(parts.lock).json(),
  ]);
  // Pyodide would wait for ever.
  if (!WebAssembly.validate(wasm)) throw new WebAssembly.CompileError();
  const files = {
    "file:///pyodide.asm.wasm": wasm,
    "file:///python_stdlib.zip": standard,
  };
  const headers = { "Content-Type": "application/wasm" };
  globalThis.fetch = async (url) => new Response(files[String(url)], { headers });
  return loadPyodide({
    indexURL: "file:///",
    lockFileContents: lock,
    createPyodideModule: runtime.default,
  });
}

const calls = {
  async start(parts, site) {
    const graphviz = moduleOf(parts.graphviz).then(({ instance }) => instance());
    python = await startedPyodide(parts);
    await calls.add(parts.first);
    const { Answerer } = python.pyimport("juggling.site.answering");
    const viz = await graphviz;
    const layOut = (dot) => viz.renderString(dot, { format: "json0" });
    answerer = Answerer(layOut, site, await unzipped(parts.lessons).text());
  },
  async add(part) {
    python.unpackArchive(await bytesOf(part), "zip");
  },
  run: (name, ...texts) => answerer.run(name, ...texts),
};

globalThis.onmessage = async ({ data: [name, ...given], ports }) => {
  const [port] = ports;
  try {
    port.postMessage({ result: await calls[name](...given) });
  } catch (error) {
    port.postMessage({ error: { name: error.name, message: error.message } });
  }
};
