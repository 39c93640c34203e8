"""Throws that can be read but not juggled. They are kept, so that they can be shown and mended."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from juggling.model.states import State
from juggling.model.walk import IllegalStepError, Walk
from juggling.patterns.beats import Beats
from juggling.support.words import height_text


class Mistake(NamedTuple):
    """The throws as they were typed, and where they first go wrong."""

    start: State | None  # if it was given
    beats: Beats
    bad_beat: int  # the first, from 0
    spans: Sequence[tuple[int, int]] = ()  # of each beat in the text
    two_handed: bool = False  # whether the start and the legal part are as in hands.py
    states: tuple[State, ...] = ()  # if they were typed, and the beats only follow from them

    @property
    def span(self) -> tuple[int, int] | None:
        """Where the bad beat stands in the text."""
        return self.spans[self.bad_beat] if self.spans else None


class WrongThrowsError(IllegalStepError):
    """Throws that were read but cannot be juggled. `legal` is the part before they go wrong."""

    def __init__(
        self, message: str, legal: Walk | None = None, mistake: Mistake | None = None
    ) -> None:
        super().__init__(message, legal)
        self.mistake = mistake


@contextmanager
def placed(
    spans: Sequence[tuple[int, int]],
    start: State | None = None,
    beats: Beats = (),
    *,
    two_handed: bool = False,
    states: Sequence[State] = (),
) -> Iterator[None]:
    """Tells an error inside where its bad beat stands in the text."""
    try:
        yield
    except WrongThrowsError as error:
        if mistake := error.mistake:
            error.mistake = mistake._replace(spans=spans)
        raise
    except IllegalStepError as error:
        bad_beat = len(error.legal.throws) if error.legal else 0
        mistake = Mistake(start, beats, bad_beat, spans, two_handed, tuple(states))
        raise WrongThrowsError(str(error), error.legal, mistake) from None


def written_capacity(start: State, beats: Beats) -> int:
    """The most balls that a text shows together, in a bucket of its start or in one throw."""
    return max([1, *start, *(len(beat.tosses) for beat in beats)])


class Overflow(NamedTuple):
    """A throw into a full bucket."""

    beat: int  # from 0
    height: int

    def __str__(self) -> str:
        beat = self.beat + 1
        return f"The {height_text(self.height)} on beat {beat} lands on beat {beat + self.height}"


def first_overflow(walk: Walk, capacity: int) -> Overflow | None:
    """The throw that first takes a walk past this capacity.

    >>> print(first_overflow(Walk((1, 1, 1), [(4,), (3,), (1,)]), 1))
    The 3 on beat 2 lands on beat 5
    """
    landings = Counter(dict(enumerate(walk.start)))
    for beat, thrown in enumerate(walk.throws):
        for height in thrown:
            landings[beat + height] += 1
            if landings[beat + height] > capacity:
                return Overflow(beat, height)
    return None
