"""Juggling Lab's pattern lists, old and new."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from juggling.patterns.lists.cells import is_throws
from juggling.patterns.lists.rows import Row, Skipped
from juggling.patterns.parsing.remarks import is_valid
from juggling.support.errors import JugglingError

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element


def is_jml(text: str) -> bool:
    return bool(re.match(r"\s*<(\?xml|!|jml|patternlist)", text, re.IGNORECASE))


def jml_rows(text: str) -> Iterator[Row | Skipped]:
    """The lines of a pattern list, or the one row of a file that holds a single animation."""
    from defusedxml import DefusedXmlException, ElementTree

    try:
        root = ElementTree.fromstring(re.sub(r"\A\s*<\?xml[^>]*>", "", text))
    except DefusedXmlException:
        raise JugglingError("This file defines XML entities, which are not read.") from None
    except ElementTree.ParseError as error:
        advice = "Open it in Juggling Lab and save it again, or paste its patterns."
        raise JugglingError(f"This .jml file is not well-formed XML: {error}. {advice}") from None
    if root.find(".//patternlist") is None and root.find("pattern") is not None:
        yield _animation(root.findtext(".//title", "").strip(), root)
    for line in root.iter("line"):
        yield from _line(line)


def _line(line: "Element") -> Iterator[Row | Skipped]:
    """A <line> as a row or a heading. An empty one gives nothing."""
    name = line.get("display", "").strip()
    notation = line.get("notation", "").strip().lower()
    settings = (line.get("pattern") or line.text or "").strip()
    if notation == "siteswap":
        yield Row(name, settings)
    elif notation == "jml":
        yield _animation(name, line)
    elif notation:
        yield Row(name, settings, f"Its notation is {notation[:20]}, not siteswap.")
    elif name or settings:
        yield Skipped(name or settings, "a heading")


def _animation(name: str, element: "Element") -> Row:
    """The siteswap that an animation was made from, or else its label."""
    if base := element.findtext(".//basepattern", "").strip():
        return Row(name, base)
    if is_throws(name) and is_valid(name):
        return Row(name, name, notes=("It is an animation, so its label was read instead.",))
    return Row(name, "", "It is a JML animation with no siteswap behind it.")
