"""Pyodide runs this while a site is published, to turn all its Python into zip files of bytecode.

`standard` and `first` have each package that is imported at the start, from the standard library
and from the rest. `tour` has what it takes to read the tour's files. Each large library has its own
zip, and `later` has all else. Those are fetched when a request imports something of theirs.
"""

import importlib
import json
import marshal
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from zipfile import ZipFile, ZipInfo

LARGE = {"flint": "flint", "python_flint": "flint", "networkx": "networkx"}  # zips, by package
UNCHECKED = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)  # a .pyc's header, with no date
ALSO_FIRST = ("pyvis",)  # it is imported under another name


def write_zips(sources: str) -> None:
    importlib.import_module("juggling.site.answering")
    imported = {_package_of(name) for name in (*sys.modules, *ALSO_FIRST)}
    importlib.import_module("juggling.lessons.tour.chapters").tour()
    own_zips = {_package_of(name): "tour" for name in sys.modules} | LARGE
    (standard_library,) = (path for path in sys.path if path.endswith(".zip"))
    zips: dict[str, dict[str, bytes]] = defaultdict(dict)
    lacking = {}
    for path, usual in ((standard_library, "standard"), (sources, "first")):
        for name, content in _compiled(path):
            package = _package_of(name)
            if package in imported:
                zips[usual][name] = content
            else:
                lacking[package] = own_zips.get(package, "later")
                zips[lacking[package]][name] = content
    zips["first"]["juggling/site/lacking.json"] = json.dumps(lacking).encode()
    for part, files in zips.items():
        with ZipFile(Path(f"{part}.zip"), "w") as archive:
            for name, content in files.items():
                archive.writestr(ZipInfo(name), content)  # undated, so a browser's copy stays good


def _package_of(name: str) -> str:
    """Of a module or a file.

    >>> _package_of("xml.etree"), _package_of("xml/dom/minidom.pyc"), _package_of("csv.pyc")
    ('xml', 'xml', 'csv')
    >>> _package_of("mdurl-0.1.2.dist-info/METADATA")
    'mdurl'
    """
    return re.split("[/.-]", name)[0]


def _compiled(path: str) -> Iterator[tuple[str, bytes]]:
    """With no docstrings. Each module knows only its name in the zip, and no folder of ours."""
    with ZipFile(path) as archive:
        for name in archive.namelist():
            if name.endswith(".py"):
                code = compile(archive.read(name), name, "exec", dont_inherit=True, optimize=2)
                yield f"{name}c", UNCHECKED + marshal.dumps(code)
            elif not name.endswith("/"):
                yield name, archive.read(name)
