"""A line as an item of a list: its bullet, number or letter, and the text that follows."""

import re
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from juggling.patterns.parsing.cleaning import EMPHASIS
from juggling.support.limits import MAX_ENTRIES

_BULLET = re.compile(r"^(?:[-•+>]|\*(?!.* \*$)|(\d+)[.)])(?:\s+(?:\[[ xX]\]\s+)?|$)")
# (a), a) or (1). With a full stop it must stand before throws, or it may be a person's initial.
_LABEL = re.compile(r"\(?([A-Za-z]|\d{1,4})(?:\)(?:\s+|$)|\.\s+(?=[\d(\[{<⟨]))")
_FIRST_LABELS = (["a", "b"], ["1", "2"])
_LINK = re.compile(r"\[([^][]+)\]\((https?:[^()\s]+)\)")


class Item(NamedTuple):
    number: str  # or its letter; empty if it has neither
    text: str


def is_labelled(lines: Sequence[str]) -> bool:
    """Whether they are counted off as (a), (b) or (1), (2). Alone, such a label could be a throw.

    >>> is_labelled(["(a) 531", "(b) 441"]), is_labelled(["(b) 441"])
    (True, False)
    """
    searched = lines[:MAX_ENTRIES]  # a list that is far too long should be refused quickly
    unbulleted = (line for line in map(str.strip, searched) if not _BULLET.match(line))
    matches = map(_LABEL.match, unbulleted)
    labels = (match[1].lower() for match in matches if match)
    return list(islice(labels, 2)) in _FIRST_LABELS


def list_item(line: str, *, has_labels: bool) -> Item:
    """The line, parted from its bullet or its label, and without Markdown."""
    text = _without_markdown(line)
    mark = _BULLET.match(text)
    if has_labels and not mark:
        mark = _LABEL.match(text)
    number = ""
    if mark:
        number = mark[1] or ""
        text = text[mark.end() :]
    return Item(number, text.strip(",;").strip())


def _without_markdown(text: str) -> str:
    """Without bold, italics and code, which may stand inside bold. A link's address is a remark."""
    text = EMPHASIS.sub(r"\2", EMPHASIS.sub(r"\2", text))
    return _LINK.sub(r"\1 (\2)", text)
