"""The programs that a browser needs to run our Python. They are fetched once, and then kept.

Deno and pip fetch them, so the user's own registries, proxies and certificates apply.
"""

import json
import os
import subprocess
import sys
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from deno import find_deno_bin
from platformdirs import user_cache_path

from juggling.support.errors import JugglingError

FROM_NPM = {"pyodide": "314.0.8", "@viz-js/viz": "3.31.0", "spdx-license-list": "6.12.0"}
WHEELS = ("msgspec==0.23.0", "python-flint==0.9.0")
FOR_THAT_PYODIDE = ("--python-version=3.14", "--platform=pyemscripten_2026_0_wasm32")
NO_NETWORK = "The first time, publishing needs a network, to fetch about 20 MB from npm and PyPI."


def fetched() -> Path:
    """The folder in the user's cache that holds `node_modules` and `wheels`."""
    pins = zlib.crc32(repr((FROM_NPM, WHEELS, FOR_THAT_PYODIDE)).encode())
    folder = user_cache_path("juggling") / f"site-{pins:08x}"
    if not folder.exists():
        with whole_or_not_at_all(folder) as new:
            print("Fetching Pyodide and Graphviz. This is done only once.", flush=True)
            (new / "package.json").write_text(json.dumps({"dependencies": FROM_NPM}))
            # Unlike links, these folders can be moved on every system.
            run_deno("install", "--node-modules-linker=hoisted", folder=new, failure=NO_NETWORK)
            print("Fetching msgspec and FLINT.", flush=True)
            download = ("download", "--no-deps", "--only-binary=:all:", "--dest=wheels")
            pip = (sys.executable, "-m", "pip", "--disable-pip-version-check", "--retries=1")
            _run(*pip, *download, *FOR_THAT_PYODIDE, *WHEELS, folder=new, failure=NO_NETWORK)
    return folder


@contextmanager
def whole_or_not_at_all(folder: Path) -> Iterator[Path]:
    """A new folder to fill. It gets its name only once it is full."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=folder.parent, prefix=".juggling-") as beside:
        new = Path(beside, "new")
        new.mkdir()
        yield new
        new.replace(folder)


def run_deno(*arguments: str, folder: Path, failure: str) -> None:
    _run(find_deno_bin(), *arguments, folder=folder, failure=failure)


def _run(*command: str, folder: Path, failure: str) -> None:
    """The program shows its own progress, and its own account of a failure."""
    environment = os.environ | {"DENO_NO_UPDATE_CHECK": "1"}
    if subprocess.run(command, cwd=folder, env=environment, check=False).returncode:
        raise JugglingError(failure)
