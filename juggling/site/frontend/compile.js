// Deno runs this for packing.py. Its arguments name the zip files that compiling.py writes.

const { Deno } = /** @type {any} */ (globalThis);
const PYODIDE = "pyodide"; // only the user's cache has it, so its types cannot be checked

const { loadPyodide } = await import(PYODIDE);
const python = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONDONTWRITEBYTECODE: "1" } });
const sources = Deno.readFileSync("sources.zip");
python.FS.writeFile("sources", sources);
python.unpackArchive(sources, "zip");
python.pyimport("juggling.site.compiling").write_zips("sources");
for (const name of Deno.args) Deno.writeFileSync(`${name}.zip`, python.FS.readFile(`${name}.zip`));
