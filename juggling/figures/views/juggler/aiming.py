"""Where the hands throw and catch, so that the balls of a pattern miss each other.

No one width suits every pattern: in 645 a 5 comes down just where a 6 goes up. So, as a juggler
does, each kind of throw is moved a little in or out. Heights and times are never changed.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, product
from math import inf
from typing import NamedTuple

from juggling.figures.motion import Point
from juggling.support.meter import spend

# How far from the middle a hand may be, in centimetres. The first is the usual place.
THROW_PLACES = (12, 4, 8, 16, 20, 24)
CATCH_PLACES = (36, 28, 44, 52)
MOST_FLIGHTS = 120  # with more, the hands keep to their usual places
MOST_MEETINGS = 80
MOST_ROUNDS = 4
STEPS_A_GAP = 10
STEPS_A_MEETING = 60
COST_OF_MOVING = 0.001  # for a centimetre; it only decides between places that are equally safe


class HandMove(NamedTuple):
    """A kind of throw or catch. Both hands make it alike, wherever it comes in the pattern."""

    is_catch: bool
    tosses: tuple[tuple[int, bool], ...]  # each one's height, and whether it is marked x

    @property
    def places(self) -> tuple[int, ...]:
        return CATCH_PLACES if self.is_catch else THROW_PLACES


Places = dict[HandMove, int]


class End(NamedTuple):
    """One end of a flight."""

    time: float
    move: HandMove
    side: int  # -1 or 1
    grip: Point  # from the hand to the ball


class UnplacedFlight(NamedTuple):
    """A flight whose ends have yet to be placed."""

    start: End
    end: End


class _Offset(NamedTuple):
    """From one ball to another at an instant. It is linear in the places of four moves."""

    fixed: Point
    weights: tuple[tuple[int, float], ...]  # by the number of the move

    def given(self, places: list[int]) -> Point:
        offset = self.fixed
        for move, weight in self.weights:
            offset += weight * places[move]
        return offset


class _Meeting(NamedTuple):
    """Two balls that pass the same height: their offsets as their time aloft begins and ends.

    They fall alike, so seen from one of them the other moves in a straight line.
    """

    first: _Offset
    last: _Offset

    def gap(self, places: list[int]) -> float:
        return nearest(self.first.given(places), self.last.given(places))


def nearest(start: Point, end: Point) -> float:
    """How near a straight segment comes to the origin.

    >>> nearest(-5 + 2j, 5 + 2j), nearest(3 + 4j, 6 + 8j)
    (2.0, 5.0)
    """
    if start == end:
        return abs(start)
    share = -(start / (end - start)).real
    return abs(start + (end - start) * min(1, max(0, share)))


def aim(courses: Sequence[UnplacedFlight], gravity: float, clearance: float) -> Places:
    """The places that keep balls' centres `clearance` apart, as far as a short search finds.

    It takes each kind of flight in turn and tries every pair of places for its ends, until
    nothing improves. A move that is not in the result keeps its usual place.
    """
    if len(courses) > MOST_FLIGHTS:
        return {}
    moves = sorted({end.move for course in courses for end in course})
    numbers = {move: number for number, move in enumerate(moves)}
    meetings = list(dict.fromkeys(_meetings(courses, numbers, gravity, clearance)))
    if len(meetings) > MOST_MEETINGS:
        return {}
    touched: defaultdict[int, set[int]] = defaultdict(set)  # the meetings that a move affects
    for number, meeting in enumerate(meetings):
        for move, _ in meeting.first.weights:
            touched[move].add(number)
    usual = [move.places[0] for move in moves]
    places = usual.copy()

    def danger(affected: list[_Meeting], enough: float = inf) -> float:
        """How badly these meetings go. The sum stops once it is `enough` to rule the places out."""
        spend(STEPS_A_GAP * len(affected))
        total = 0.0
        for meeting in affected:
            shortfall = clearance - meeting.gap(places)
            if shortfall > 0:
                total += 1 + shortfall
                if total > enough:
                    break
        return total

    flights = sorted({(numbers[start.move], numbers[end.move]) for start, end in courses})
    for _ in range(MOST_ROUNDS):
        before = places.copy()
        for throw, catch in flights:
            affected = [meetings[number] for number in sorted(touched[throw] | touched[catch])]
            if not danger(affected):
                continue
            affected.sort(key=lambda meeting: meeting.gap(places))  # the likeliest to rule one out
            best = places[throw], places[catch]
            least = inf
            for pair in product(THROW_PLACES, CATCH_PLACES):
                places[throw], places[catch] = pair
                moved = abs(places[throw] - usual[throw]) + abs(places[catch] - usual[catch])
                cost = COST_OF_MOVING * moved
                if cost < least:
                    cost += danger(affected, enough=least)
                if cost < least:
                    best = pair
                    least = cost
            places[throw], places[catch] = best
        if places == before:
            break
    return dict(zip(moves, places, strict=True))


def _meetings(
    courses: Sequence[UnplacedFlight],
    numbers: dict[HandMove, int],
    gravity: float,
    clearance: float,
) -> Iterator[_Meeting]:
    """Every two flights that could touch. Repeats and mirror images come out equal."""

    def offset(one: UnplacedFlight, other: UnplacedFlight, time: float) -> _Offset:
        fixed = 0j
        weights = []
        for sign, (start, end) in ((1, one), (-1, other)):
            share = (time - start.time) / (end.time - start.time)
            rise = gravity * (time - start.time) * (end.time - time) / 2
            fixed += sign * (start.grip * (1 - share) + end.grip * share - rise * 1j)
            for part, weight in ((start, 1 - share), (end, share)):
                mirrored = sign * part.side * one.start.side
                weights.append((numbers[part.move], round(mirrored * weight, 4)))
        across = fixed.real * one.start.side
        return _Offset(complex(round(across, 3), round(fixed.imag, 3)), tuple(weights))

    for one, other in combinations(courses, 2):
        since = max(one.start.time, other.start.time)
        until = min(one.end.time, other.end.time)
        if since < until:
            spend(STEPS_A_MEETING)
            first, last = offset(one, other, since), offset(one, other, until)
            if nearest(first.fixed.imag, last.fixed.imag) < clearance:
                yield _Meeting(first, last)
