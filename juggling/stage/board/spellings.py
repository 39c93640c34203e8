"""How a value is spelt in a link. Each spelling reads, checks and writes one kind of value."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import field
from enum import StrEnum
from typing import Any, NamedTuple, TypeVar

from juggling.figures.views.recursion.notes import Focus
from juggling.patterns.parsing.fields import read_number
from juggling.patterns.routines import PART_NAMES
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_BALLS, MAX_BEATS, MAX_ORDER
from juggling.support.words import elided, joined

T = TypeVar("T")


class Spelling(NamedTuple):
    read: Callable[[str], Any]  # it raises JugglingError for a text that it does not know
    write: Callable[[Any], str] = str


def one_of(text: str, values: Mapping[str, T]) -> T:
    if text not in values:
        raise JugglingError(f"“{elided(text, 20)}” is not {joined(values, 'or')}.")
    return values[text]


def switch(word: str) -> Spelling:
    """A bool that is on when the link has this word."""
    return Spelling(lambda text: one_of(text, {word: True}), lambda _: word)


def choice(options: Iterable[StrEnum], **other_names: StrEnum) -> Spelling:
    """One member of an enum."""
    values = {option.value: option for option in options} | other_names
    return Spelling(lambda text: one_of(text, values))


def several(options: Iterable[StrEnum]) -> Spelling:
    """Some members of an enum, with commas between them. They are kept in the enum's order."""
    values = {option.value: option for option in options}

    def read(text: str) -> tuple[StrEnum, ...]:
        named = {one_of(part, values) for part in text.split(",") if part}
        return tuple(option for option in values.values() if option in named)

    return Spelling(read, ",".join)


def read_beats(text: str) -> int:
    return read_number(text, "The number of beats", MAX_BEATS)


def read_place(text: str) -> int:
    return read_number(text, "A row or an entry of the matrix", MAX_ORDER)


def read_focus(text: str) -> Focus:
    """The inverse of its `str`."""
    block, *partitions = text.split(":")
    if len(partitions) not in (1, 2):
        raise JugglingError(f"“{elided(text, 20)}” is not a box of the recursion, such as 2:2-1.")
    return Focus(read_number(block, "The block", MAX_BEATS), *map(_read_partition, partitions))


def _read_partition(text: str) -> tuple[int, ...]:
    return tuple(read_number(part, "A part", MAX_BALLS, 1) for part in text.split("-") if part)


def _read_routine(text: str) -> tuple[int, ...]:
    lengths = text.split(",", len(PART_NAMES))
    if len(lengths) != len(PART_NAMES):
        raise JugglingError("Give the number of beats in each of the routine's four parts.")
    return tuple(map(read_beats, lengths))


ROUTINE = Spelling(_read_routine, lambda lengths: ",".join(map(str, lengths)))


def in_link(name: str, spelling: Spelling, *, usual: object) -> Any:  # noqa: ANN401
    """A field that links hold under this name, unless it has its usual value."""
    return field(default=usual, metadata={"name": name, "spelling": spelling})
