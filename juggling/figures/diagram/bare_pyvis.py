"""pyvis's own `Network`, without the libraries that serve only its HTML page and its converters.

Importing `pyvis.network` imports IPython, Jinja, jsonpickle and NetworkX. They take longer to
load than this whole package, and building a network's data uses none of them. So pyvis's
unchanged files are loaded under a private name, with those imports answered by a placeholder.
A program that imports pyvis for itself still gets all of it.
"""

import builtins
import sys
from importlib.util import find_spec, module_from_spec
from pathlib import Path
from types import ModuleType, SimpleNamespace
from typing import Any

PRIVATE_NAME = "_juggling_pyvis"
UNUSED = {"IPython.display", "jinja2", "jsonpickle", "networkx", "shutil", "tempfile", "webbrowser"}
# `Network()` makes a Jinja environment, which only its page would read.
PLACEHOLDER = SimpleNamespace(IFrame=None, Environment=dict, FileSystemLoader=str)


def pyvis_folder() -> Path:
    pyvis = find_spec("pyvis")
    if pyvis is None or pyvis.origin is None:
        raise ModuleNotFoundError("pyvis is not installed", name="pyvis")
    return Path(pyvis.origin).parent


def _import_if_used(name: str, *details: Any) -> object:  # noqa: ANN401
    return PLACEHOLDER if name in UNUSED else builtins.__import__(name, *details)


def _network_module() -> ModuleType:
    package = ModuleType(PRIVATE_NAME)  # pyvis's own __init__ would import everything
    package.__path__ = [str(pyvis_folder())]
    sys.modules[PRIVATE_NAME] = package
    spec = find_spec(f"{PRIVATE_NAME}.network")
    if spec is None or spec.loader is None:
        raise ModuleNotFoundError("pyvis has no network module", name="pyvis.network")
    module = module_from_spec(spec)
    vars(module)["__builtins__"] = vars(builtins) | {"__import__": _import_if_used}
    spec.loader.exec_module(module)
    return module


Network = _network_module().Network
