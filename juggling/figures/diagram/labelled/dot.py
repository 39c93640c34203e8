"""The one call to Graphviz: DOT text goes in, and its layout by `dot` comes out as json0 text.

pygraphviz does it, unless the host has another build of Graphviz, as a browser has.
"""

from collections.abc import Callable
from threading import Lock

Dot = Callable[[str], str]

_graphviz_lock = Lock()  # its layout code keeps global state


def _by_pygraphviz(source: str) -> str:
    from pygraphviz import AGraph

    with _graphviz_lock:
        layout: bytes = AGraph(string=source).draw(format="json0", prog="dot")
    return layout.decode()


_dot: Dot = _by_pygraphviz


def lay_out_with(dot: Dot) -> None:
    """Use this function from DOT text to json0 text. Call it before anything is drawn."""
    global _dot
    _dot = dot


def dot_to_json(source: str) -> str:
    return _dot(source)
