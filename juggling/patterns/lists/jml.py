"""Juggling Lab's pattern lists, old and new."""

import re
from collections.abc import Iterator
from html import unescape
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from juggling.patterns.lists.rows import Line, Row, Skipped
from juggling.patterns.parsing.remarks import is_valid, looks_like_a_pattern
from juggling.support.errors import JugglingError


def is_jml(text: str) -> bool:
    return bool(re.match(r"\s*<(\?xml|!|jml|patternlist)", text, re.IGNORECASE))


def jml_lines(text: str) -> Iterator[Line]:
    """The lines of a pattern list, or the one row of a file that holds a single animation."""
    try:
        root = ElementTree.fromstring(re.sub(r"\A\s*<\?xml[^>]*>", "", text))
    except DefusedXmlException:
        raise JugglingError("This file defines XML entities, which are not read.") from None
    except ParseError as error:
        if "</patternlist>" not in text or "<line" not in text:
            raise JugglingError(f"This .jml file is not well-formed XML: {error}.") from None
        yield from _one_by_one(text.rpartition("</patternlist>")[0])
        return
    if root.find(".//patternlist") is None and root.find("pattern") is not None:
        yield _animation(root.findtext(".//title", "").strip(), root)
    for line in root.iter("line"):
        yield from _line(line)


def _one_by_one(text: str) -> Iterator[Line]:
    """Parses each line alone. Old files hold raw markup, which must cost that entry only."""
    head, *rest = text.split("<!--")
    uncommented = "".join([head, *(part.partition("-->")[2] for part in rest)])
    for markup in re.split(r"(?=<line\b)", uncommented)[1:]:
        try:
            yield from _line(ElementTree.fromstring(markup))
        except (ParseError, DefusedXmlException):
            label = re.search(r"""display\s*=\s*(["'])(.*?)\1""", markup[:2_000])
            problem = "Its line holds raw markup, so it is not well-formed XML."
            yield _by_label(unescape(label[2]).strip() if label else "", problem)


def _line(line: Element) -> Iterator[Line]:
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


def _animation(name: str, element: Element) -> Row:
    """The siteswap that an animation was made from, or else its label."""
    if base := element.findtext(".//basepattern", "").strip():
        return Row(name, base)
    return _by_label(name, "It is a JML animation with no siteswap behind it.")


def _by_label(name: str, problem: str) -> Row:
    """The label as a pattern if it is a valid one. Otherwise the row has this problem."""
    if looks_like_a_pattern(name) and is_valid(name):
        return Row(name, name, notes=("It is an animation, so its label was read instead.",))
    return Row(name, "", problem)
