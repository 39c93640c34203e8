"""Walks through the state diagram."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from juggling.model.states import State, Throws, after, as_state, throws_between, trimmed
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_BALLS, MAX_TERMS, MAX_THROW, as_integer, listed, shown
from juggling.support.notebooks import ShownInNotebooks
from juggling.support.words import plural, state_text, throws_text


@dataclass(frozen=True, init=False)
class Walk(ShownInNotebooks):
    """A start state and the throws of each beat. It is always legal.

    Two walks are equal when both parts are, so the rotations of a pattern differ.

    Parameters
    ----------
    start
        The number of balls in each bucket, next beat first.
    throws
        For each beat, the heights thrown, in any order. A 0 is no ball, so the paper's multisets
        (section 1.2) can be given as they are.

    Raises
    ------
    JugglingError
        If a beat does not throw as many balls as land on it.

    Examples
    --------
    >>> walk = Walk((1, 2), [(2,), (3, 1)])
    >>> walk.states
    ((1, 2), (2, 1), (2, 0, 1))
    >>> print(walk)
    <1,2> 2[31]
    """

    start: State
    throws: tuple[Throws, ...]

    def __init__(self, start: Sequence[int], throws: Iterable[Sequence[int]]) -> None:
        beats = listed(throws, "A walk's list of throws", MAX_TERMS)
        object.__setattr__(self, "start", as_state(start))
        object.__setattr__(self, "throws", tuple(map(_as_throws, beats)))
        for beat, thrown in enumerate(self.throws):
            landed = self._landings[beat]
            if len(thrown) != landed:
                raise IllegalStepError(
                    f"Beat {beat + 1} throws {plural(len(thrown), 'ball')}, "
                    f"but {landed or 'none'} {'land' if landed > 1 else 'lands'} on it.",
                    Walk(self.start, self.throws[:beat]),
                )

    @classmethod
    def from_states(cls, states: Iterable[Sequence[int]]) -> "Walk":
        """The walk through these states; two states fix the throws between them."""
        stops = [as_state(state) for state in listed(states, "A list of states", MAX_TERMS + 1)]
        if not stops:
            raise JugglingError("A walk needs at least one state.")
        throws: list[Throws] = []
        for beat, (before, later) in enumerate(pairwise(stops), 1):
            try:
                throws.append(throws_between(before, later))
            except JugglingError as error:
                raise IllegalStepError(f"Beat {beat}: {error}", cls(stops[0], throws)) from None
        return cls(stops[0], throws)

    @cached_property
    def _landings(self) -> list[int]:
        """How many balls land on each beat, from the first until all are down."""
        landings = list(self.start)
        landings += [0] * (len(self.throws) + self.max_throw - len(landings))
        for beat, thrown in enumerate(self.throws):
            for height in thrown:
                landings[beat + height] += 1
        return landings

    @cached_property
    def states(self) -> tuple[State, ...]:
        """The start, then the state after each beat."""
        return tuple(accumulate(self.throws, after, initial=self.start))

    @cached_property
    def end(self) -> State:
        return trimmed(self._landings[len(self.throws) :])

    @property
    def balls(self) -> int:
        return sum(self.start)

    @property
    def capacity(self) -> int:
        """The least capacity of a diagram that holds this walk."""
        return max([1, *self._landings])

    @cached_property
    def max_throw(self) -> int:
        """The least highest throw of a diagram that holds this walk, its start included."""
        return max([len(self.start), *(thrown[0] for thrown in self.throws if thrown)])

    @property
    def is_closed(self) -> bool:
        """Whether it ends in the state where it began."""
        return self.start == self.end

    @property
    def siteswap(self) -> str:
        """The throws alone. `str` adds the start state where they do not imply it."""
        return "".join(map(throws_text, self.throws))

    def __str__(self) -> str:
        if is_loop(self):
            return self.siteswap
        return f"<{state_text(self.start)}> {self.siteswap}".rstrip()


class IllegalStepError(JugglingError):
    """A walk goes wrong part of the way. `legal` is the walk up to there."""

    def __init__(self, message: str, legal: Walk | None = None) -> None:
        super().__init__(message)
        self.legal = legal


def _as_throws(value: object) -> Throws:
    """The checked throws of one beat, highest first and without its 0s."""
    thrown = listed(value, "The throws of a beat", MAX_BALLS)
    checked = (as_integer(height, "A throw", 0, MAX_THROW) for height in thrown)
    return tuple(sorted(filter(None, checked), reverse=True))


def as_walk(value: object, capacity: int, max_throw: int | None = None) -> Walk:
    """The value, if it is a walk that fits these limits."""
    if not isinstance(value, Walk):
        raise JugglingError(f"Expected a Walk, such as parse('531').walk, not {shown(value)}.")
    if value.capacity > capacity:
        raise JugglingError(f"This walk needs capacity {value.capacity}, not {capacity}.")
    if max_throw is not None and value.max_throw > max_throw:
        raise JugglingError(
            f"This walk needs a highest throw of {value.max_throw}, not {max_throw}."
        )
    return value


def unchecked_walk(start: State, throws: tuple[Throws, ...]) -> Walk:
    """From parts that are known to be legal. Checking a walk takes longer than finding it."""
    walk = object.__new__(Walk)
    vars(walk).update(start=start, throws=throws)
    return walk


def is_loop(walk: Walk) -> bool:
    """Whether the walk can be juggled for ever: closed, and at least one beat long."""
    return bool(walk.throws) and walk.is_closed


def loop_of(throws: Sequence[Throws]) -> Walk:
    """The closed walk of a valid siteswap: it starts with what earlier laps left in the air.

    >>> loop_of([(5,), (1,)]).start
    (1, 1, 0, 1)
    """
    period = len(throws)
    aloft = Counter(
        landing
        for beat, thrown in enumerate(throws)
        for height in thrown
        for landing in range(beat + height - period, -1, -period)
    )
    return Walk([aloft[beat] for beat in range(max(aloft, default=-1) + 1)], throws)


def shortest_period(beats: Sequence[object]) -> int:
    """The length of the shortest stretch that these beats repeat."""
    length = len(beats)
    periods = (period for period in range(1, length) if length % period == 0)
    return next((period for period in periods if beats[period:] == beats[:-period]), length)
