"""Input widgets whose values live in the URL, so that a link or a reload restores the page."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator


def change_link(drop: Iterable[str] = (), **values: object) -> None:
    """One write, as each is an entry in the browser's history. None removes a parameter."""
    link = {name: value for name, value in st.query_params.items() if name not in drop} | values
    st.query_params.from_dict({name: str(v) for name, v in link.items() if v is not None})


class Fields:
    """Widgets that are saved together. Each returns its parameter's text, to be read by the page.

    Changing one drops the parameters in `clears`, which made sense only for the old values.
    """

    def __init__(self, clears: Iterable[str] = ()) -> None:
        self._clears = tuple(clears)
        self._keys: dict[str, str] = {}

    def text(self, name: str, label: str, default: object = "", **looks: Any) -> str:  # noqa: ANN401
        value = st.query_params.get(name, str(default))
        st.text_input(label, **self._bound(name, "text", value), **looks)
        return value

    def number(self, name: str, label: str, default: object = "", **looks: Any) -> str:  # noqa: ANN401
        value = st.query_params.get(name, str(default))
        if not re.fullmatch("-?[0-9]{1,15}|", value):  # it stays in sight, beside its error
            return self.text(name, label, default, **looks)
        bound = self._bound(name, "number", int(value) if value else None)
        optional = default == "" or not value  # only then does it get a button that empties it
        st.number_input(label, value=None if optional else "min", step=1, **bound, **looks)
        return value

    def flag(self, name: str, label: str, default: bool = False, **looks: Any) -> bool:  # noqa: ANN401
        value = self._among(name, ("1", "0") if default else ("0", "1")) == "1"
        st.checkbox(label, **self._bound(name, "flag", value), **looks)
        return value

    def lines(self, name: str, label: str, **looks: Any) -> None:  # noqa: ANN401
        st.text_area(label, **self._bound(name, "lines", st.query_params.get(name, "")), **looks)

    def several(self, name: str, label: str, options: Mapping[str, str]) -> None:
        chosen = [part for part in st.query_params.get(name, "").split(",") if part in options]
        bound = self._bound(name, "several", chosen)
        st.pills(label, options, selection_mode="multi", format_func=options.__getitem__, **bound)

    def choice(
        self,
        name: str,
        label: str,
        options: Mapping[str, str],
        default: str = "",
        **looks: Any,  # noqa: ANN401
    ) -> str:
        """The first option is the default, unless another is named."""
        value = self._among(name, tuple(sorted(options, key=lambda option: option != default)))
        bound = self._bound(name, "choice", value)
        st.segmented_control(
            label, list(options), format_func=options.__getitem__, required=True, **bound, **looks
        )
        return value

    def _among(self, name: str, options: tuple[str, ...]) -> str:
        if (value := st.query_params.get(name, options[0])) in options:
            return value
        st.warning(f"The link's {name} was not used: it must be one of {', '.join(options)}.")
        return options[0]

    def _bound(self, name: str, kind: str, value: object) -> dict[str, Any]:
        self._keys[name] = key = f"{kind}-{name}"
        if key not in st.session_state or st.session_state[key] != value:
            st.session_state[key] = value  # setting it on every run would wipe what is being typed
        return {"key": key, "on_change": self.save}

    def save(self) -> None:
        def written(value: object) -> object:
            if isinstance(value, list):
                return ",".join(value)
            return "" if value is None else int(value) if isinstance(value, bool) else value

        held = {name: written(st.session_state.get(key)) for name, key in self._keys.items()}
        change_link(self._clears, **held)


def is_presenting() -> bool:
    return st.query_params.get("present") == "1"


def open_sections() -> list[str]:
    return [part for part in st.query_params.get("open", "").split(",") if part]


def section(name: str, title: str) -> DeltaGenerator | None:
    """A fold-out part of a page. It is None while closed, so that nothing in it is computed."""
    opened = open_sections()
    key = f"section-{name}"

    def save() -> None:
        others = [part for part in opened if part != name]
        change_link(open=",".join(others + [name] * st.session_state[key]) or None)

    st.session_state[key] = name in opened
    container = st.expander(title, key=key, on_change=save)
    return container if name in opened else None
