"""The browser's code that knows Streamlit. The player itself is in stage/frontend."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st


def source(name: str) -> str:
    """The text of a file in widgets/frontend."""
    return (Path(__file__).parent / "frontend" / name).read_text(encoding="utf-8")


@cache
def component(name: str, *, isolated: bool = True) -> Callable[..., Any]:
    """The component whose code is <name>.js."""
    js = source(f"{name}.js")
    return st.components.v2.component(f"juggling_{name}", js=js, isolate_styles=isolated)
