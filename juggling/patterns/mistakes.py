"""Throws that can be read but not juggled. They are kept, so that they can be shown and mended."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from juggling.model.hands import unslid
from juggling.model.kinds import Kind, kind_of
from juggling.model.states import State, Throws
from juggling.model.walk import IllegalStepError, Walk
from juggling.patterns.beats import Beats, Toss, is_plain, slid_throws
from juggling.patterns.siteswap import Siteswap


class Mistake(NamedTuple):
    """The throws as they were typed, and where they first go wrong."""

    start: State | None  # if it was given
    beats: Beats
    bad_beat: int  # the first, from 0
    spans: Sequence[tuple[int, int]] = ()  # of each beat in the text
    two_handed: bool = False  # whether the start and the legal part are as in hands.py
    states: tuple[State, ...] = ()  # if they were typed, and the beats only follow from them
    end: State | None = None  # if states were typed among the throws, and one ends the text
    least_capacity: int = 1  # of the diagram that it is judged in

    @property
    def span(self) -> tuple[int, int] | None:
        """Where the bad beat stands in the text."""
        return self.spans[self.bad_beat] if self.spans else None

    @property
    def kind(self) -> Kind:
        return kind_of(synchronous=self.two_handed)

    @property
    def throws(self) -> tuple[Throws, ...]:
        """As its kind of diagram has them."""
        if self.two_handed:
            return slid_throws(self.beats)
        return tuple(beat.throws for beat in self.beats)

    @property
    def capacity(self) -> int:
        """The most balls that the text shows together, in a bucket or in one throw."""
        buckets = (count for state in (self.start or (), *self.states) for count in state)
        return max([self.least_capacity, *buckets, *map(len, self.throws)])

    @property
    def max_throw(self) -> int:
        """The highest that the text shows, before the bad beat or after it."""
        thrown = (height for beat in self.beats for height in beat.throws)
        return max([0, *thrown, *map(len, self.states)])


class WrongThrowsError(IllegalStepError):
    """Throws that were read but cannot be juggled. `legal` is the part before they go wrong."""

    def __init__(
        self, message: str, legal: Walk | None = None, mistake: Mistake | None = None
    ) -> None:
        super().__init__(message, legal)
        self.mistake = mistake
        self.on_landing: WrongThrowsError | None = None  # if this blames a throw, what it caused

    def at_capacity(self, capacity: int) -> "WrongThrowsError":
        """With the blame moved to the first throw that overfills a bucket, if one does."""
        failure = self.on_landing or self
        if failure.legal is None or failure.mistake is None or failure.mistake.start is None:
            return self
        overflow = _overflow(failure.legal, failure.mistake._replace(least_capacity=capacity))
        if overflow is None:
            return failure
        overflow.on_landing = failure
        return overflow


@contextmanager
def placed(
    spans: Sequence[tuple[int, int]],
    start: State | None = None,
    beats: Beats = (),
    *,
    two_handed: bool = False,
    states: Sequence[State] = (),
) -> Iterator[None]:
    """Tells an error inside which beat is to blame, and where that stands in the text."""
    try:
        yield
    except WrongThrowsError as error:
        if mistake := error.mistake:
            error.mistake = mistake._replace(spans=spans)
        raise
    except IllegalStepError as error:
        bad_beat = len(error.legal.throws) if error.legal else 0
        mistake = Mistake(start, beats, bad_beat, spans, two_handed, tuple(states))
        raise WrongThrowsError(str(error), error.legal, mistake).at_capacity(1) from None


def collision_to_come(siteswap: Siteswap) -> WrongThrowsError | None:
    """An open walk may end before its balls collide. It is legal only at a higher capacity.

    >>> print(collision_to_come(Siteswap.of(Walk((1, 1, 1), [(5,), (3,), (2,)]))))
    The 2 on beat 3 lands on beat 5. That makes 2 balls there, but no beat throws more than 1.
    """
    if siteswap.loops or not (siteswap.two_handed or is_plain(siteswap.beats)):
        return None
    walk = siteswap.two_handed or siteswap.walk
    typed = Mistake(walk.start, siteswap.beats, 0, two_handed=siteswap.two_handed is not None)
    return _overflow(walk, typed)


def _overflow(legal: Walk, typed: Mistake) -> WrongThrowsError | None:
    """The first throw that puts more balls together than the text ever shows."""
    capacity = typed.capacity
    landings = Counter(dict(enumerate(legal.start)))
    for beat, thrown in enumerate(legal.throws):
        for stored in thrown:
            landings[beat + stored] += 1
            if landings[beat + stored] <= capacity:
                continue
            hand = beat % typed.kind.stride
            bad_beat = beat - hand  # the first of a pair
            height, crossed = unslid(stored, hand) if typed.two_handed else (stored, False)
            where, thrower = ("in one hand", "hand") if typed.two_handed else ("there", "beat")
            return WrongThrowsError(
                f"The {Toss(height, hand, crossed)} on beat {bad_beat + 1} lands on beat "
                f"{bad_beat + 1 + height}. That makes {capacity + 1} balls {where}, "
                f"but no {thrower} throws more than {capacity}.",
                Walk(legal.start, legal.throws[:bad_beat]),
                typed._replace(bad_beat=bad_beat),
            )
    return None
