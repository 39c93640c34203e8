"""Input widgets whose values live in the URL, so that a link or a reload restores the page."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator


def change_link(drop: Iterable[str] = (), **values: object) -> None:
    """One write, as each is an entry in the browser's history. None removes a parameter."""
    kept = {name: value for name, value in st.query_params.items() if name not in drop}
    link = {name: str(value) for name, value in (kept | values).items() if value is not None}
    st.query_params.from_dict(link)


class Fields:
    """Widgets that are saved together. Each returns its parameter's text, to be read by the page.

    Changing one drops the parameters in `clears`, which made sense only for the old values.
    A method's `looks` are passed on to Streamlit's widget.
    """

    def __init__(self, clears: Iterable[str] = ()) -> None:
        self._clears = tuple(clears)
        self._keys: dict[str, str] = {}
        self._spellings: dict[str, tuple[str, str]] = {}
        self._page = st.context.url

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

    def flag(
        self,
        name: str,
        label: str,
        spelling: tuple[str, str] = ("0", "1"),
        *,
        default: bool = False,
        **looks: Any,  # noqa: ANN401
    ) -> bool:
        """A checkbox. `spelling` is how the link says off and on."""
        off, on = self._spellings[name] = spelling
        value = self.among(name, (on, off) if default else (off, on)) == on
        st.checkbox(label, **self._bound(name, "flag", value), **looks)
        return value

    def lines(self, name: str, label: str, **looks: Any) -> None:  # noqa: ANN401
        """A text of several lines. The page reads it from the link."""
        value = st.query_params.get(name, "")
        key = self._keys[name] = f"lines-{name}"
        if key in st.session_state:
            st.text_area(label, **self._bound(name, "lines", value), **looks)
        else:  # after a restart, what the browser holds is newer than the link
            st.text_area(label, value, key=key, on_change=self.save, **looks)

    def several(self, name: str, label: str, options: Mapping[str, str]) -> None:
        """Any number of the options, which map a name in the link to a label."""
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
        default_first = sorted(options, key=lambda option: option != default)
        value = self.among(name, tuple(default_first))
        bound = self._bound(name, "choice", value)
        st.segmented_control(
            label, list(options), format_func=options.__getitem__, required=True, **bound, **looks
        )
        return value

    def among(self, name: str, options: tuple[str, ...]) -> str:
        """The link's value if it is one of the options, and otherwise the first of them."""
        value = st.query_params.get(name, options[0])
        if value in options:
            return value
        st.warning(f"The link's {name} was not used: it must be one of {', '.join(options)}.")
        return options[0]

    def _bound(self, name: str, kind: str, value: object) -> dict[str, Any]:
        """Gives a widget the link's value, and returns the arguments that make it save changes."""
        key = f"{kind}-{name}"
        self._keys[name] = key
        if key not in st.session_state or st.session_state[key] != value:
            st.session_state[key] = value  # setting it on every run would wipe what is being typed
        return {"key": key, "on_change": self.save}

    def save(self) -> None:
        """Writes what all these widgets hold into the link."""
        # A field that is left for a tab may report together with the change of page, or after it.
        is_here = st.context.url == self._page
        if is_here and all(key in st.session_state for key in self._keys.values()):
            change_link(self._clears, **self.held())

    def held(self) -> dict[str, str]:
        """What these widgets hold, by their names in the link."""
        return {name: self._link_text(name) for name in self._keys}

    def _link_text(self, name: str) -> str:
        value = st.session_state.get(self._keys[name])
        if value is None:
            return ""
        if isinstance(value, bool):
            off, on = self._spellings[name]
            return on if value else off
        if isinstance(value, list):
            return ",".join(value)
        return str(value)


def is_presenting() -> bool:
    return st.query_params.get("present") == "1"


def open_sections() -> list[str]:
    """The names of the fold-out parts that the link has open."""
    return [part for part in st.query_params.get("open", "").split(",") if part]


def section(name: str, title: str) -> DeltaGenerator | None:
    """A fold-out part of a page. It is None while closed, so that nothing in it is computed."""
    opened = open_sections()
    key = f"section-{name}"

    def save() -> None:
        now_open = [part for part in opened if part != name]
        if st.session_state[key]:
            now_open.append(name)
        change_link(open=",".join(now_open) or None)

    st.session_state[key] = name in opened
    container = st.expander(title, key=key, on_change=save)
    return container if name in opened else None
