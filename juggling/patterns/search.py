"""Finding patterns, lazily, by a search that applies the filters to each throw as it is made.

A pattern is listed as a closed walk from its *root*: the greatest of its ground states, or the
greatest of all its states if it is excited.
"""

import re
from collections.abc import Iterable, Iterator, Set
from dataclasses import replace
from itertools import chain, cycle, dropwhile, islice
from random import Random
from typing import Literal, NamedTuple

from juggling.counting.cycles import checked_search, periodic_states, trimmed_for
from juggling.model.hands import slid, unslid
from juggling.model.rules import Rules
from juggling.model.states import State, Throws, after, gains, heights, in_hand, spreads, trimmed
from juggling.model.walk import Walk, loop_of, unchecked_walk
from juggling.patterns.facts import makes_a_squeeze
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_THROW, as_throw_set, listed, shown
from juggling.support.meter import spend, steps_a_call

Order = Literal["ground", "low"]
Loop = tuple[Throws, ...]  # the throws of a closed walk, slid if it is synchronous
Features = frozenset[int | str]  # heights, crossing throws such as "4x", and the two below
MULTIPLEX = "a true multiplex"
ENDS_HOLDING = "a last beat that holds every ball in the root's second bucket"

MOST_TRIED_FROM_A_STATE = 20  # patterns, before a pick at random starts afresh
MOST_BUCKETS_REMEMBERED = 500_000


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
    shorter: bool = False,
    order: Order = "ground",
) -> Iterator[Walk]:
    """Each pattern of this period, once for all its rotations.

    Ground patterns start from the ground state. Arguments are checked at once, and patterns are
    found as they are asked for.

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
        Keep those that never catch two balls at once, unless they were thrown together.
    include, exclude
        Throws that must all occur, and throws that must not. 0 is the empty beat.
    shorter
        Also list the patterns of every shorter period, shortest first.
    order
        With "ground", each period's ground patterns come first. "low" sorts by the highest throw
        before anything else.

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
    search = PatternSearch(**locals(), synchronous=False)  # every argument, by its name
    return (unchecked_walk(root, loop) for root, loop in search.loops())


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
    shorter: bool = False,
    order: Order = "ground",
) -> Iterator[Siteswap]:
    """As `find_patterns`, for patterns in which both hands throw at once.

    Rotations by whole pairs are one pattern, and mirror images are two.

    Parameters
    ----------
    balls, max_throw, shorter, order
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
    search = PatternSearch(**locals(), synchronous=True)  # every argument, by its name
    return (search.siteswap(loop) for _, loop in search.loops())


class PatternSearch:
    """The arguments of `find_patterns`, and `synchronous`. They are checked at once."""

    def __init__(
        self,
        balls: int,
        period: int,
        capacity: int,
        max_throw: int,
        ground: bool | None,  # noqa: FBT001
        include: Iterable[int | str],
        exclude: Iterable[int | str],
        order: Order,
        **flags: bool,
    ) -> None:
        if ground is not None and not isinstance(ground, bool):
            raise JugglingError(f"ground must be True, False or None, not {shown(ground)}.")
        if order not in ("ground", "low"):
            raise JugglingError(f'order must be "ground" or "low", not {shown(order)}.')
        rules, period = checked_search(balls, period, capacity, max_throw, **flags)
        wanted, wanted_crossing = _named_throws(include, "include", rules)
        banned, self.banned_crossing = _named_throws(exclude, "exclude", rules)
        if both := wanted & banned:
            raise JugglingError(f"The throw {min(both)} is both included and left out.")
        if both := wanted_crossing & self.banned_crossing:
            raise JugglingError(f"The throw {min(both)}x is both included and left out.")
        if both := wanted_crossing & banned:
            throw = min(both)
            raise JugglingError(
                f"The throw {throw}x is included, but leaving out {throw} leaves out {throw}x too."
            )
        self.rules = replace(rules, without=banned)
        self.periods = range(rules.stride if flags["shorter"] else period, period + 1, rules.stride)
        self.order = order
        self.ground = ground
        self.grounds = rules.kind.ground_states(rules.balls)
        self.prime = flags["prime"]
        self.no_squeezes = flags["no_squeezes"]
        self.wanted: Features = wanted | {f"{height}x" for height in wanted_crossing}
        if flags["multiplex"]:
            self.wanted |= {MULTIPLEX}
        self.highest_wanted = max(wanted | wanted_crossing, default=0)
        self.barren_steps = 0  # since the last match
        self.most_barren_steps = steps_a_call()

    def loops(self, first: Loop = ()) -> Iterator[tuple[State, Loop]]:
        """The results with their roots. Given one of them as `first`, it goes on from there."""
        for part in self._parts(first):
            roots = self._roots(part)
            if first:
                roots = dropwhile(loop_of(first).start.__ne__, roots)
            for root in roots:
                for loop in _LoopsFrom(root, part, self).beginning_with(first):
                    self.barren_steps = 0
                    yield root, loop
                first = ()

    def at_random(self, seed: int) -> Loop:
        """Any result of a search that has some. All can come up, though not equally often."""
        chance = Random(seed)
        shuffled = list(self.periods)
        chance.shuffle(shuffled)
        periods = cycle(shuffled)
        while True:  # until `step` gives up
            part = self._part(next(periods), self.rules.max_throw, self.wanted)
            start = chance.choice(self.grounds) if self.ground else self._any_state(part, chance)
            loops = _LoopsFrom(start, part, self, chance).beginning_with(())
            for loop in islice(loops, MOST_TRIED_FROM_A_STATE):
                self.step(40 * part.period)
                states = Walk(start, loop).states
                turns = range(0, part.period, self.rules.stride)
                (is_ground, _), turned = max(
                    (self.rank(states[at]), loop[at:] + loop[:at]) for at in turns
                )
                if self.ground in (None, is_ground):
                    return turned

    def siteswap(self, loop: Loop) -> Siteswap:
        walk = loop_of(loop)
        return Siteswap.of_two_handed(walk) if self.rules.synchronous else Siteswap.of(walk)

    def rank(self, state: State) -> tuple[bool, State]:
        return state in self.grounds, state

    def step(self, steps: int) -> None:
        """Reports work, and gives up when too much of it has found nothing."""
        spend(steps)
        self.barren_steps += steps
        if self.barren_steps > self.most_barren_steps:
            raise LimitError("The search passed its limit without a match. Loosen the filters.")

    def _parts(self, first: Loop) -> Iterator["_Part"]:
        """The parts of the list in order, from the one that holds `first`."""
        rules = self.rules
        if MULTIPLEX in self.wanted and rules.capacity < 2:
            return
        periods = [period for period in self.periods if period >= len(first)]
        if self.order == "low":
            lowest = max([self.highest_wanted, *rules.heights_in(*first)])
            for highest in range(lowest, rules.max_throw + 1):
                has_room = replace(rules, max_throw=highest).has_room
                if has_room and highest % rules.stride == 0 and highest not in rules.without:
                    yield from (
                        self._part(each, highest, self.wanted | {highest}) for each in periods
                    )
                periods = list(self.periods)
        elif self.highest_wanted <= rules.max_throw:
            yield from (self._part(each, rules.max_throw, self.wanted) for each in periods)

    def _part(self, period: int, max_throw: int, wanted: Features) -> "_Part":
        self.step(200 + len(self.rules.without))
        rules = trimmed_for(replace(self.rules, max_throw=max_throw), period)
        by_hand = []
        for hand in range(rules.stride):
            own = rules.on_beat(hand)
            barred = {slid(height, hand, crossed=True) for height in self.banned_crossing}
            by_hand.append(replace(own, without=own.without | barred))
        return _Part(period, rules, by_hand, wanted)

    def _roots(self, part: "_Part") -> Iterator[State]:
        others = periodic_states(part.rules, part.period)
        return chain(
            [] if self.ground is False else filter(part.rules.holds, self.grounds),
            [] if self.ground else (state for state in others if state not in self.grounds),
        )

    def _any_state(self, part: "_Part", chance: Random) -> State:
        """One on a closed walk: no bucket holds more than the one a period before it."""
        counts = [0] * part.rules.buckets
        for _ in range(part.rules.balls):
            self.step(len(counts))
            ceilings = [part.rules.capacity] * part.period + counts
            free = [bucket for bucket, count in enumerate(counts) if count < ceilings[bucket]]
            counts[chance.choice(free)] += 1
        return trimmed(counts)


def _named_throws(values: object, name: str, rules: Rules) -> tuple[frozenset[int], frozenset[int]]:
    """The heights in a filter: those named by a number, and those named with an x."""
    if not rules.synchronous:
        return as_throw_set(values, name), frozenset()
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
    return as_throw_set(numbers, name), as_throw_set(crossing, name)


class _Part(NamedTuple):
    """A stretch of the list with one period and, if the lowest come first, one highest throw."""

    period: int
    rules: Rules
    by_hand: list[Rules]  # for each beat of a step
    wanted: Features


class _Place(NamedTuple):
    """How far a walk has come. Apart from being prime, this decides how it can be finished."""

    state: State
    beats_left: int
    missing: Features
    held: int  # the 2s of the last beat, if squeezes matter


Move = tuple[Throws, _Place]


class _LoopsFrom:
    """A depth-first search for the closed walks from one root, high throws first.

    Many walks pass through one place. So its moves are worked out once, and those that proved to
    be dead ends are never tried again. With a `chance`, the throws come in a random order, and the
    walks may pass through states that outrank their start.
    """

    def __init__(
        self, root: State, part: _Part, search: PatternSearch, chance: Random | None = None
    ) -> None:
        self.root = root
        self.part = part
        self.search = search
        self.chance = chance
        self.known: dict[_Place, list[Move]] = {}

    def beginning_with(self, first: Loop) -> Iterator[Loop]:
        """One walk for each pattern. Those before `first` are passed over without a visit."""
        root, period, stride = self.root, self.part.period, self.part.rules.stride
        way_to_first = list(reversed(first))

        def moves(place: _Place) -> Iterator[Move]:
            self.search.step(15 + period // 4)
            found = iter(self.known[place]) if place in self.known else self._remembering(place)
            if way_to_first:
                throws = way_to_first.pop()
                return dropwhile(lambda move: move[0] != throws, found)
            return found

        # The beat before the first is not yet known, so `_moves` asks it for the 2s that it needs.
        untried = [moves(_Place(root, period, self.part.wanted, held=in_hand(root[1:])))]
        trail: list[tuple[Loop, tuple[State, ...]]] = [((), (root,))]
        while untried:
            beats, states = trail[-1]
            for throws, place in untried[-1]:
                loop = (*beats, throws)
                if place.beats_left == 0:
                    self.search.step(10 + period)
                    if states.count(root) == 1 or self._is_greatest_turn(loop, states):
                        yield loop
                    continue
                is_in_diagram = place.beats_left % stride == 0  # rather than halfway through a pair
                if self.search.prime and is_in_diagram and place.state in states:
                    continue
                trail.append((loop, (*states, place.state) if is_in_diagram else states))
                untried.append(moves(place))
                break
            else:
                untried.pop()
                trail.pop()

    def _is_greatest_turn(self, loop: Loop, states: tuple[State, ...]) -> bool:
        """Of the rotations that start at the root, only one is kept, and none if it repeats."""
        turns = range(0, len(loop), self.part.rules.stride)
        returns = (at for at, state in zip(turns, states, strict=True) if at and state == self.root)
        return all(loop > loop[at:] + loop[:at] for at in returns)

    def _remembering(self, place: _Place) -> Iterator[Move]:
        """Each move has been followed to its end by the time that the next is asked for."""
        live = []
        for throws, later in self._moves(place):
            yield throws, later
            if self.known.get(later) != []:
                live.append((throws, later))
        if len(self.known) * self.part.rules.max_throw > MOST_BUCKETS_REMEMBERED:
            self.known.clear()
        self.known[place] = live

    def _moves(self, place: _Place) -> Iterator[Move]:
        """The throws that pass every filter so far."""
        search, root = self.search, self.root
        stride = self.part.rules.stride
        hand = place.beats_left % stride
        left = place.beats_left - 1
        top = search.rank(root)
        for throws in self._throws(place.state, self.part.by_hand[hand], left):
            search.step(40 + self.part.rules.max_throw)
            state = after(place.state, throws)
            if not self.chance and left % stride == 0 and search.rank(state) > top:
                continue
            missing = place.missing and place.missing - self._features(throws, hand)
            held = 0
            if search.no_squeezes:
                if makes_a_squeeze(place.state, throws, place.held):
                    continue
                held = throws.count(2)
                if place.beats_left == self.part.period and 1 in throws:
                    missing |= {ENDS_HOLDING}
                if left == 0 and held == in_hand(root[1:]):
                    missing -= {ENDS_HOLDING}
            if left or not missing:
                yield throws, _Place(state, left, missing, held)

    def _throws(self, state: State, rules: Rules, left: int) -> Iterable[Throws]:
        """The allowed throws that leave room for the root, `left` beats later."""
        if not in_hand(state):
            return [] if 0 in rules.without else [()]
        ceiling = ((rules.capacity,) * left + self.root)[: rules.max_throw]
        room = [
            0 if height in rules.without else space
            for height, space in enumerate(gains(state[1:], ceiling), 1)
        ]
        high_first = (heights(counts[::-1]) for counts in spreads(state[0], room[::-1]))
        if not self.chance:
            return high_first
        shuffled = list(high_first)
        self.chance.shuffle(shuffled)
        return shuffled

    def _features(self, throws: Throws, hand: int) -> set[int | str]:
        found: set[int | str] = {MULTIPLEX} if len(throws) - throws.count(2) > 1 else set()
        for throw in throws or (0,):
            height, crossed = unslid(throw, hand) if self.part.rules.synchronous else (throw, False)
            found |= {height, f"{height}x"} if crossed else {height}
        return found
