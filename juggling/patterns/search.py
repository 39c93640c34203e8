"""Finding patterns, lazily and in memory that does not grow with their number."""

import re
from collections.abc import Callable, Iterable, Iterator, Set
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, islice
from random import Random
from typing import Any, NamedTuple

from juggling.counting.cycles import checked_search, periodic_states
from juggling.model.hands import slid, unslid
from juggling.model.rules import Rules
from juggling.model.states import (
    State,
    Throws,
    after,
    gains,
    heights,
    spreads,
    trimmed,
)
from juggling.model.walk import Walk
from juggling.patterns.facts import squeezes
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_THROW, as_throw_set, listed, shown
from juggling.support.meter import spend, steps_a_call

Rank = tuple[bool, State]  # a pattern is listed from its highest-ranked state
MOST_TRIED_FROM_A_STATE = 20  # patterns, before a pick at random starts afresh


def find_patterns(
    balls: int,
    period: int,
    *,
    capacity: int,
    max_throw: int,
    ground: bool | None = None,
    prime: bool = False,
    multiplex: bool = False,
    no_squeezes: bool = False,
    include: Iterable[int] = (),
    exclude: Iterable[int] = (),
) -> Iterator[Walk]:
    """Each pattern of exactly this period, once for all its rotations.

    Ground patterns come first and start from the ground state. Arguments are checked at once, and
    patterns are found as they are asked for.

    Parameters
    ----------
    balls
        The number of balls: the paper's b.
    period
        The number of beats. A pattern that repeats a shorter one is left out.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw.
    ground
        True for ground patterns only, False for excited ones only.
    prime
        Keep those that meet no state twice.
    multiplex
        Keep those that throw two balls at once, held 2s apart.
    no_squeezes
        Keep those that never catch two thrown balls at once.
    include, exclude
        Throws that must all occur, and throws that must not. 0 is the empty beat.

    Raises
    ------
    JugglingError
        If an argument is out of range.
    LimitError
        While iterating, if the search for one more pattern passes `work_limit`.

    Examples
    --------
    >>> [walk.siteswap for walk in find_patterns(3, 3, capacity=1, max_throw=5, ground=True)]
    ['531', '522', '441', '423']
    """
    flags = {"prime": prime, "multiplex": multiplex, "no_squeezes": no_squeezes}
    search = _search(balls, period, capacity, max_throw, include, exclude, ground=ground, **flags)
    return search.walks()


def find_synchronous(
    balls: int,
    period: int,
    *,
    capacity: int,
    max_throw: int,
    ground: bool | None = None,
    prime: bool = False,
    multiplex: bool = False,
    no_squeezes: bool = False,
    include: Iterable[int | str] = (),
    exclude: Iterable[int | str] = (),
) -> Iterator[Siteswap]:
    """As `find_patterns`, for patterns in which both hands throw at once.

    Rotations by whole pairs are one pattern, and mirror images are two.

    Parameters
    ----------
    balls, max_throw
        As for `find_patterns`.
    period
        The number of beats, two to a pair.
    capacity
        The most balls that one hand catches at once.
    ground, prime, multiplex, no_squeezes
        As for `find_patterns`, judged hand by hand.
    include, exclude
        A height stands for both its throws, such as 4 and 4x. 0 is an empty hand.
        Text such as "4x" stands for the crossing throw alone.

    Raises
    ------
    JugglingError
        If an argument is out of range, or the period is odd.
    LimitError
        While iterating, if the search for one more pattern passes `work_limit`.

    Examples
    --------
    >>> sorted(map(str, find_synchronous(3, 2, capacity=1, max_throw=4)))
    ['(2,4)', '(2x,4x)', '(4,2)', '(4x,2x)']
    >>> sorted(map(str, find_synchronous(3, 2, capacity=1, max_throw=4, exclude=["2x"])))
    ['(2,4)', '(4,2)']
    """
    flags = {"prime": prime, "multiplex": multiplex, "no_squeezes": no_squeezes}
    search = _search(
        balls,
        period,
        capacity,
        max_throw,
        include,
        exclude,
        ground=ground,
        synchronous=True,
        **flags,
    )
    return map(Siteswap.of_two_handed, search.walks())


def pattern_at_random(seed: int, **arguments: Any) -> Siteswap:  # noqa: ANN401
    """Any result of a search that has some. All can come up, though not equally often.

    The arguments are those of `find_patterns`, and `synchronous`.
    """
    search = _search(**arguments)
    return search.siteswap(search.at_random(Random(seed)))


def _search(
    balls: int,
    period: int,
    capacity: int,
    max_throw: int,
    include: Iterable[int | str],
    exclude: Iterable[int | str],
    *,
    ground: bool | None,
    **flags: bool,
) -> "_Search":
    """Checks the arguments now, though the search runs only as it is iterated."""
    if ground is not None and not isinstance(ground, bool):
        raise JugglingError(f"ground must be True, False or None, not {shown(ground)}.")
    rules, period = checked_search(balls, period, capacity, max_throw, **flags)
    wanted = _named_throws(include, "include", synchronous=rules.synchronous)
    banned = _named_throws(exclude, "exclude", synchronous=rules.synchronous)
    if both := wanted.heights & banned.heights:
        raise JugglingError(f"The throw {min(both)} is both included and left out.")
    if both := wanted.crossing & banned.crossing:
        raise JugglingError(f"The throw {min(both)}x is both included and left out.")
    if both := wanted.crossing & banned.heights:
        height = min(both)
        raise JugglingError(
            f"The throw {height}x is included, but leaving out {height} leaves out {height}x too."
        )
    return _Search(
        replace(rules, without=banned.heights),
        period,
        ground=ground,
        prime=flags["prime"],
        multiplex=flags["multiplex"],
        no_squeezes=flags["no_squeezes"],
        wanted=wanted,
        banned_crossing=banned.crossing,
    )


class _NamedThrows(NamedTuple):
    """The heights in a filter: those named by a number, and those named with an x."""

    heights: frozenset[int]
    crossing: frozenset[int]


def _named_throws(values: object, name: str, *, synchronous: bool) -> _NamedThrows:
    if not synchronous:
        return _NamedThrows(as_throw_set(values, name), frozenset())
    numbers = []
    crossing = []
    for item in listed(list(values) if isinstance(values, Set) else values, name, 2 * MAX_THROW):
        if isinstance(item, str) and re.fullmatch("[0-9]{1,9}x", item):
            height = int(item.removesuffix("x"))
            if height == 0 or height % 2:
                raise JugglingError(
                    f"There is no {item} in a synchronous pattern. "
                    "Its crossing throws are 2x, 4x, 6x and so on."
                )
            crossing.append(height)
        else:
            numbers.append(item)
    return _NamedThrows(as_throw_set(numbers, name), as_throw_set(crossing, name))


def _crossing_heights(walk: Walk) -> set[int]:
    """The heights of the crossing throws in a two-handed walk."""
    tosses = (
        unslid(throw, hand=beat % 2) for beat, thrown in enumerate(walk.throws) for throw in thrown
    )
    return {height for height, crossed in tosses if crossed}


@dataclass
class _Search:
    """A depth-first search for closed walks, from each state in turn as the root."""

    rules: Rules
    period: int
    ground: bool | None
    prime: bool
    multiplex: bool
    no_squeezes: bool
    wanted: _NamedThrows
    banned_crossing: frozenset[int]  # the heights that are left out altogether are in the rules
    barren_steps: int = 0  # since the last match
    most_barren_steps: float = field(default_factory=steps_a_call)

    def walks(self) -> Iterator[Walk]:
        if max(self.wanted.heights | self.wanted.crossing, default=0) > self.rules.max_throw:
            return
        if self.multiplex and self.rules.capacity < 2:
            return
        grounds = self._grounds
        others = periodic_states(self.rules, self.period)
        roots = chain(
            [] if self.ground is False else filter(self.rules.holds, grounds),
            [] if self.ground else (state for state in others if state not in grounds),
        )
        for root in roots:
            for walk in self._loops(root, self._rank, self._options):
                if self._passes(walk):
                    self.barren_steps = 0
                    yield walk

    def at_random(self, chance: Random) -> Walk:
        """The same search from a random state, with the throws in a random order."""

        def shuffled(state: State, root: State, left: int) -> Iterator[Throws]:
            options = list(self._options(state, root, left))
            chance.shuffle(options)
            return iter(options)

        def unranked(_: State) -> Rank:
            return False, ()

        while True:  # until `_step` gives up
            root = chance.choice(self._grounds) if self.ground else self._random_state(chance)
            for walk in islice(self._loops(root, unranked, shuffled), MOST_TRIED_FROM_A_STATE):
                turned = self._as_listed(walk)
                if self.ground in (None, turned.start in self._grounds) and self._passes(turned):
                    return turned

    def _random_state(self, chance: Random) -> State:
        """One on a closed walk: no bucket holds more than the one a period before it."""
        counts = [0] * self.rules.buckets
        for _ in range(self.rules.balls):
            self._step(len(counts))
            ceilings = [self.rules.capacity] * self.period + counts
            free = [bucket for bucket, count in enumerate(counts) if count < ceilings[bucket]]
            counts[chance.choice(free)] += 1
        return trimmed(counts)

    def _as_listed(self, walk: Walk) -> Walk:
        """The rotation that `walks` gives."""
        throws = walk.throws
        turns = (
            (self._rank(walk.states[at]), throws[at:] + throws[:at])
            for at in range(0, self.period, self.rules.stride)
        )
        (_, start), turned = max(turns)
        return Walk(start, turned)

    @cached_property
    def _grounds(self) -> tuple[State, ...]:
        return tuple(self.rules.kind.ground_states(self.rules.balls))

    def _rank(self, state: State) -> Rank:
        return state in self._grounds, state

    def siteswap(self, walk: Walk) -> Siteswap:
        return Siteswap.of_two_handed(walk) if self.rules.synchronous else Siteswap.of(walk)

    def _loops(
        self,
        root: State,
        rank: Callable[[State], Rank],
        options: Callable[[State, State, int], Iterator[Throws]],
    ) -> Iterator[Walk]:
        """The closed walks that start from their highest-ranked state, one for each pattern."""
        stride = self.rules.kind.stride
        top = rank(root)
        states = [root]
        throws: list[Throws] = []
        untried = [options(root, root, self.period - 1)]  # the throws left at each state
        while untried:
            self._step(30 + self.rules.max_throw)
            thrown = next(untried[-1], None)
            if thrown is None:
                untried.pop()
                states.pop()
                if throws:
                    throws.pop()
                continue
            state = after(states[-1], thrown)
            beats_left = self.period - len(states)
            if beats_left == 0:
                beats = [*throws, thrown]
                # Of the rotations that start at the root, only the greatest is kept.
                turns = (at for at in range(stride, self.period, stride) if states[at] == root)
                if all(beats > beats[at:] + beats[:at] for at in turns):
                    self._step(40 * self.period)
                    yield Walk(root, beats)
                continue
            is_in_diagram = beats_left % stride == 0  # rather than halfway through a pair
            if is_in_diagram and (rank(state) > top or (self.prime and state in states[::stride])):
                continue
            states.append(state)
            throws.append(thrown)
            untried.append(options(state, root, beats_left - 1))

    @cached_property
    def _rules_by_beat(self) -> list[Rules]:
        """The rules of each beat of a step. In a pair, the beat's number is its hand."""
        by_beat = []
        for beat in range(self.rules.stride):
            rules = self.rules.on_beat(beat)
            barred = {slid(height, hand=beat, crossed=True) for height in self.banned_crossing}
            by_beat.append(replace(rules, without=rules.without | barred))
        return by_beat

    def _options(self, state: State, root: State, left: int) -> Iterator[Throws]:
        """The allowed throws after which the root is still `left` beats away."""
        rules = self._rules_by_beat[(self.period - 1 - left) % self.rules.stride]
        if not state or not state[0]:
            return iter([] if 0 in rules.without else [()])
        ceiling = ((rules.capacity,) * left + root)[: rules.max_throw]
        room = [
            0 if height in rules.without else space
            for height, space in enumerate(gains(state[1:], ceiling), 1)
        ]
        return (heights(counts[::-1]) for counts in spreads(state[0], room[::-1]))  # high first

    def _passes(self, walk: Walk) -> bool:
        """The filters that can be judged only on a whole pattern."""
        if not self.wanted.heights <= self.rules.heights_in(*walk.throws):
            return False
        if self.wanted.crossing and not self.wanted.crossing <= _crossing_heights(walk):
            return False
        if self.multiplex and all(len(thrown) - thrown.count(2) < 2 for thrown in walk.throws):
            return False
        return not (self.no_squeezes and squeezes(self.siteswap(walk)))

    def _step(self, steps: int) -> None:
        """Reports work, and gives up when too much of it has found nothing."""
        spend(steps)
        self.barren_steps += steps
        if self.barren_steps > self.most_barren_steps:
            raise LimitError("The search passed its limit without a match. Loosen the filters.")
