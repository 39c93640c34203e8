"""The Python that the site carries: ours, and the very libraries that are installed beside it."""

import hashlib
import shutil
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple
from zipfile import ZipFile

from juggling.figures.diagram.bare_pyvis import pyvis_folder
from juggling.site.fetching import run_deno, whole_or_not_at_all
from juggling.stage.bundle import VIS_FILE

PACKAGE = Path(__file__).parents[1]
NOT_ON_THE_SITE = ("app", "served", "cli.py")
# They are pure Python, or run without their C. The others are `WHEELS` in fetching.py.
LIBRARIES = (
    "cachetools",
    "defusedxml",
    "latex2mathml",
    "markdown-it-py",
    "markupsafe",
    "mdit-py-plugins",
    "mdurl",
    "networkx",
    "pyvis",
    "segno",
)
OUR_SUFFIXES = (".py", ".md", ".js", ".css", ".html")


class Packed(NamedTuple):
    """Zip files of bytecode. compiling.py says what goes in which."""

    standard: bytes
    first: bytes
    tour: bytes
    later: bytes
    flint: bytes
    networkx: bytes


def packed(fetched: Path) -> Packed:
    """Only Pyodide's own Python can write its bytecode. The last result is kept."""
    sources = dict(sorted([*_our_files(), *_library_files(), *_wheel_files(fetched)]))
    digest = hashlib.sha256()
    for name, content in sources.items():
        digest.update(name.encode() + content)
    folder = fetched / f"compiled-{digest.hexdigest()[:16]}"
    if not folder.exists():
        print("Compiling the Python for the browser. This takes under a minute.", flush=True)
        for old in fetched.glob("compiled-*"):
            shutil.rmtree(old)
        with whole_or_not_at_all(folder) as new:
            _compile(sources, new, fetched)
    return Packed(*((folder / f"{name}.zip").read_bytes() for name in Packed._fields))


def _compile(sources: dict[str, bytes], folder: Path, fetched: Path) -> None:
    with ZipFile(folder / "sources.zip", "w") as archive:
        for name, content in sources.items():
            archive.writestr(name, content)
    script = shutil.copy(PACKAGE / "site/frontend/compile.js", folder)  # where it finds Pyodide
    command = ("run", "--allow-read", "--allow-write=.", "--allow-env", str(script))
    failure = f"The Python could not be compiled. Delete {fetched} and try again."
    run_deno(*command, *Packed._fields, folder=folder, failure=failure)
    (folder / "sources.zip").unlink()


def _our_files() -> Iterator[tuple[str, bytes]]:
    for file in PACKAGE.rglob("*"):
        path = file.relative_to(PACKAGE)
        is_ours = file.suffix in OUR_SUFFIXES and not file.name.startswith(".")
        if is_ours and path.parts[0] not in NOT_ON_THE_SITE:
            yield f"juggling/{path.as_posix()}", file.read_bytes()


def _library_files() -> Iterator[tuple[str, bytes]]:
    """An installer's records and scripts name this machine's folders, so they are left out."""
    yield f"pyvis/{VIS_FILE}", (pyvis_folder() / VIS_FILE).read_bytes()  # a saved page holds it
    for library in LIBRARIES:
        for file in distribution(library).files or ():
            is_wanted = file.suffix in (".py", ".txt") or file.name == "METADATA"
            if is_wanted and {"..", "tests"}.isdisjoint(file.parts):
                yield file.as_posix(), file.read_binary()


def _wheel_files(fetched: Path) -> Iterator[tuple[str, bytes]]:
    for wheel in fetched.glob("wheels/*.whl"):
        with ZipFile(wheel) as archive:
            for name in archive.namelist():
                if name.endswith((".py", ".so")) and "/test/" not in name:
                    yield name, archive.read(name)
