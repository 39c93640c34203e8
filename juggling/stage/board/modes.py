"""A mode is something that the user is in the middle of. A board has at most one.

Each is a few numbers, which a link holds under the mode's `parameter`.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from juggling.figures.views.cards import check_has_cards
from juggling.model.selection import UNCHOSEN, Selection, selection
from juggling.model.states import in_hand
from juggling.patterns.operations import Pick
from juggling.stage.board.document import Document
from juggling.support.errors import JugglingError

NO_WALK = "Start a walk first: it fixes the states and the length."


class Mode(ABC):
    parameter: ClassVar[str]
    needs_merged_walk: ClassVar[bool] = False

    @classmethod
    @abstractmethod
    def of(cls, numbers: tuple[int, ...]) -> Self:
        """The inverse of `numbers`."""

    @property
    @abstractmethod
    def numbers(self) -> tuple[int, ...]: ...

    @abstractmethod
    def check(self, document: Document) -> None:
        """Raise a JugglingError if it makes no sense for this document."""


@dataclass(frozen=True)
class _AtBeat(Mode):
    """A link counts its beat from 1."""

    beat: int  # from 0

    @classmethod
    def of(cls, numbers: tuple[int, ...]) -> Self:
        if len(numbers) != 1:
            raise JugglingError("Give the number of one beat.")
        return cls(numbers[0] - 1)

    @property
    def numbers(self) -> tuple[int, ...]:
        return (self.beat + 1,)


@dataclass(frozen=True)
class Editing(_AtBeat):
    """The next throw goes in place of a beat, and not at the end."""

    parameter = "edit"

    def beats_replaced(self, document: Document) -> int:
        return document.rules.stride

    def check(self, document: Document) -> None:
        last = len(document.beats) - self.beats_replaced(document)
        if not 0 <= self.beat <= last or self.beat % document.rules.stride:
            raise JugglingError(f"No {document.rules.kind.step_name} starts on that beat.")


@dataclass(frozen=True)
class Inserting(Editing):
    """The next throw goes in before a beat."""

    parameter = "insert"

    def beats_replaced(self, document: Document) -> int:
        return 0


@dataclass(frozen=True)
class ThrowingByHand(Mode):
    """The balls of each beat are put into their buckets one at a time."""

    parameter = "hand"
    needs_merged_walk = True
    buckets: tuple[int, ...] = ()  # those filled so far on this beat

    @classmethod
    def of(cls, numbers: tuple[int, ...]) -> Self:
        return cls(numbers)

    @property
    def numbers(self) -> tuple[int, ...]:
        return self.buckets

    def check(self, document: Document) -> None:
        if document.walk is None:
            raise JugglingError(NO_WALK)
        state = document.walk.end
        rules = document.rules
        if len(self.buckets) > in_hand(state):
            raise JugglingError("There is no ball left in the hand.")
        for bucket in self.buckets:
            if not 1 <= bucket <= rules.max_throw:
                raise JugglingError(f"There is no bucket {bucket}.")
            document.check_allowed((bucket,))
            already = state[bucket] if bucket < len(state) else 0
            if already + self.buckets.count(bucket) > rules.capacity:
                raise JugglingError(f"Bucket {bucket} is full: the capacity is {rules.capacity}.")


@dataclass(frozen=True)
class ChoosingOnes(Mode):
    """A selection is being made in the matrix."""

    parameter = "ones"
    needs_merged_walk = True
    rows: tuple[int, ...]  # for each column, its row or UNCHOSEN

    @classmethod
    def of(cls, numbers: tuple[int, ...]) -> Self:
        return cls(numbers)

    @property
    def numbers(self) -> tuple[int, ...]:
        return self.rows

    def check(self, document: Document) -> None:
        walk = document.walk
        if walk is None or not walk.throws:
            raise JugglingError(NO_WALK)
        capacity = document.rules.capacity
        last_row = len(walk.throws) + len(walk.end)
        are_ones = all(
            row == UNCHOSEN or column // capacity < row <= last_row
            for column, row in enumerate(self.rows)
        )
        if len(self.rows) != len(walk.throws) * capacity or not are_ones:
            raise JugglingError("That is not a one of this matrix.")

    def selection(self, document: Document) -> Selection:
        """The ones chosen so far, in the matrix of the document's walk."""
        return replace(selection(document.required_path(), document.rules.capacity), rows=self.rows)


@dataclass(frozen=True)
class Swapping(Mode):
    """The first throw of a site swap has been picked."""

    parameter = "swap"
    first: Pick

    @classmethod
    def of(cls, numbers: tuple[int, ...]) -> Self:
        if len(numbers) != 2 or 0 in numbers:
            raise JugglingError("Give a beat and one of its throws, each counted from 1.")
        beat, rank = numbers
        return cls(Pick(beat - 1, rank - 1))

    @property
    def numbers(self) -> tuple[int, ...]:
        return self.first.beat + 1, self.first.rank + 1

    def check(self, document: Document) -> None:
        if document.error or not document.beats:
            raise JugglingError("A site swap needs a valid pattern.")


@dataclass(frozen=True)
class ChangingCard(_AtBeat):
    """A card of the row has been picked, for a card of the deck to replace."""

    parameter = "card"

    def check(self, document: Document) -> None:
        if document.error:
            raise JugglingError("Only a valid pattern has cards.")
        check_has_cards(document.required_siteswap())
        if self.beat >= len(document.beats):
            raise JugglingError(f"The pattern has no beat {self.beat + 1}.")


MODES: tuple[type[Mode], ...] = (
    Editing,
    Inserting,
    ThrowingByHand,
    ChoosingOnes,
    Swapping,
    ChangingCard,
)
