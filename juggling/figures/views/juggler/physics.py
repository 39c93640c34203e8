"""How hands and balls move. Lengths are centimetres, times are beats, and hands rest at y = 0."""

from collections import defaultdict
from itertools import pairwise
from math import lcm
from typing import NamedTuple

from juggling.figures.motion import Events, Key, Point, Track, arch, through
from juggling.figures.views.juggler.aiming import End, HandMove, UnplacedFlight, aim
from juggling.figures.views.juggler.timing import SHORTEST_FLIGHT, USUAL_DWELL, Timing
from juggling.model.hands import LEFT, RIGHT
from juggling.patterns.beats import Toss
from juggling.patterns.flights import Flight, successors
from juggling.patterns.hand_styles import HandPlace, Stroke
from juggling.patterns.siteswap import Siteswap

RELEASE = 0.5  # the share of a beat at which balls leave, as they do in the buckets
EARLY = 0.35  # a 1 leaves this much sooner, or it looks late
SKEW = 0.1  # of equal throws that cross, one leaves sooner and flies longer, so that they miss
EMPTY = 0.35  # the least time from a hand's throw to its next catch
SHORTEST_DWELL = 0.15
SETTLING = 0.9  # from a throw until the hand is at rest, if it has nothing to catch
LONG_WAIT = 1.5  # from a throw to the hand's next task; with less, there is no time to rest
FASTEST_SWEEP = 30  # sideways, in a throw
REST = 25 + 4j  # of the hand on our right
RADIUS = 6.5
HELD = -1.1 * RADIUS  # how high a ball sits in a hand
CLEARANCE = 2.04 * RADIUS  # between the centres of balls in flight
GRIP_PITCH = 2.15 * RADIUS  # between those of balls side by side in a hand
LOOK_AHEAD = 4  # beats worked out past each end, so that the tracks join up


class Arc(NamedTuple):
    """A flight through the air, with the control point of its parabola."""

    ball: int
    beat: int
    thrown: float
    caught: float
    points: tuple[Point, Point, Point]


class _Handful(NamedTuple):
    """What one hand throws on one beat."""

    tosses: tuple[Toss, ...]
    move: HandMove
    skew: float  # how much sooner it throws, so that equal throws that cross do not collide
    release: float  # the share of the beat at which it lets go
    grips: tuple[Point, ...]  # where each toss's ball sits in the hand


def period_of(siteswap: Siteswap) -> int:
    """The beats until the pattern and the style of its hands come round together."""
    cycle = len(siteswap.timeline.cycle)
    return lcm(cycle, len(siteswap.style.strokes)) if siteswap.style and siteswap.loops else cycle


class Performance:
    """Tracks for both hands and every ball over one full cycle, which join up when it repeats."""

    def __init__(
        self, siteswap: Siteswap, timing: Timing | None = None, laps: int = 1, squash: float = 1
    ) -> None:
        """It has this many cycles. Every height is multiplied by `squash`."""
        self._timing = timing or Timing.of(siteswap)
        timeline = siteswap.timeline
        self._timeline = timeline
        self._style = siteswap.style
        self.period = laps * period_of(siteswap)
        flights = timeline.flights(self.period + LOOK_AHEAD)
        self.recolour = successors(flights, self.period) if timeline.loops else []
        self._arrivals: defaultdict[tuple[int, int], list[Flight]] = defaultdict(list)
        for flight in flights:
            self._arrivals[flight.landing, flight.toss.catcher].append(flight)
        first = min([-LOOK_AHEAD, *(flight.beat for flight in flights)]) - 2
        last = max([self.period + LOOK_AHEAD, *(landing for landing, _ in self._arrivals)])
        self._handfuls = {
            beat: _handfuls(timeline.tosses(beat), self._timing.dwell)
            for beat in range(first, last + 1)
        }
        # When each ball that leaves the hand is caught. A held 2 is not among them.
        self._catches = {
            flight: self._catch(flight)
            for flight in flights
            if not timeline.is_held(flight.beat, flight.toss)
        }
        self._gravity = self._timing.gravity * squash
        courses = self._courses([flight for flight in flights if flight.beat < self.period])
        flown = [course for flight, course in courses if flight in self._catches]
        # An open walk is played once, and is drawn again at every click, so it is not worth aiming.
        is_aimed = timeline.loops and not self._style
        self._places = aim(flown, self._gravity, CLEARANCE) if is_aimed else {}
        self.hands = [self._hand_track(hand) for hand in (RIGHT, LEFT)]
        self.balls: dict[int, Track] = {}
        self.arcs: list[Arc] = []
        self.throws: defaultdict[int, list[tuple[float, Toss]]] = defaultdict(list)  # by ball
        for flight, course in courses:
            self._move_ball(flight, course)

    def _courses(self, flights: list[Flight]) -> list[tuple[Flight, UnplacedFlight]]:
        """When each flight starts and ends, and where the ball then sits in the hand."""
        courses = []
        twins: dict[tuple[int, Toss], int] = {}  # how many equal tosses have left before
        for flight in flights:
            _, beat, toss, _ = flight
            handful = self._handfuls[beat][toss.hand]
            twin = twins.get((beat, toss), 0)
            twins[beat, toss] = twin + 1
            grip = handful.grips[handful.tosses.index(toss) + twin]
            start = End(beat + handful.release, handful.move, _side(toss.hand), grip)

            landing = flight.landing
            catcher = toss.catcher
            arrivals = self._arrivals[landing, catcher]
            # Past an open walk, the balls are only caught.
            grips = self._handfuls[landing][catcher].grips or _grips(len(arrivals))
            caught = self._catches.get(flight, start.time)
            end = End(
                caught, _catching(arrivals[0].toss), _side(catcher), grips[arrivals.index(flight)]
            )
            courses.append((flight, UnplacedFlight(start, end)))
        return courses

    def _stroke(self, beat: int, hand: int, earlier: int = 0) -> Stroke | None:
        """What the style has this hand do on this beat, or some beats earlier."""
        if self._style is None:
            return None
        return self._style.stroke(self._timeline.turns(beat).get(hand, beat) - earlier)

    def _throwing_place(self, beat: int, hand: int) -> Point:
        if stroke := self._stroke(beat, hand):
            return _seen(stroke.throw, hand)
        return self._aimed(self._handfuls[beat][hand].move, hand)

    def _catching_place(self, landing: int, hand: int) -> Point:
        """Of the balls that are due out on this beat."""
        if stroke := self._stroke(landing, hand, earlier=2):
            return _seen(stroke.catch, hand)
        return self._aimed(_catching(self._arrivals[landing, hand][0].toss), hand)

    def _aimed(self, move: HandMove, hand: int) -> Point:
        return _side(hand) * (self._places.get(move) or move.places[0])

    def depth(self, hand: int, time: float) -> float:
        """How far forward the style has a hand, about this time."""
        turns = (beat for beat in (int(time), int(time) - 1) if hand in self._timeline.turns(beat))
        stroke = self._stroke(next(turns, int(time)), hand)
        return (stroke.throw.depth + stroke.catch.depth) / 2 if stroke else 0

    def _has_balls(self, beat: int, hand: int) -> bool:
        return bool(self._handfuls[beat][hand].tosses) or (beat, hand) in self._arrivals

    def _release(self, beat: int, hand: int) -> float:
        """When the hand lets go of this beat's balls."""
        return beat + self._handfuls[beat][hand].release

    def _catch(self, flight: Flight) -> float:
        """When a ball is caught: after its flight, once the hand is free, before it is due out."""
        _, beat, toss, _ = flight
        landing = flight.landing
        hand = toss.catcher
        handful = self._handfuls[beat][toss.hand]
        dwell = self._timing.dwell
        aloft = max(SHORTEST_FLIGHT, toss.height - dwell + handful.skew)
        earliest = beat + handful.release + aloft  # so equal throws fly equally high
        for before in (landing - 2, landing - 1):
            if self._has_balls(before, hand):
                earliest = max(earliest, self._release(before, hand) + min(EMPTY, 2 - dwell))
        return round(min(earliest, self._release(landing, hand) - min(SHORTEST_DWELL, dwell)), 6)

    def _hand_track(self, hand: int) -> Track:
        """A smooth curve through the hand's throws, catches and rests, each with its velocity."""
        side = _side(hand)
        events: Events = {}
        vigour = min(1, USUAL_DWELL / self._timing.dwell)  # or a long dwell would scoop too deep
        for beat in range(-LOOK_AHEAD, self.period + LOOK_AHEAD):
            handful = self._handfuls[beat][hand]
            if thrown := self._first_thrown(beat, handful):
                velocity = complex(
                    self._sweep(beat, thrown), -vigour * min(70, 24 * thrown.height - 12)
                )
                events[beat + handful.release] = self._throwing_place(beat, hand), velocity
            for flight in self._arrivals.get((beat, hand), []):
                if flight in self._catches:
                    velocity = complex(side * 4, vigour * min(45, 15 * flight.toss.height))
                    events[self._catches[flight]] = self._catching_place(beat, hand), velocity
        between = self._passing(hand) if self._style else self._resting(hand, events)
        return through(between | events)

    def _sweep(self, beat: int, toss: Toss) -> float:
        """How fast a hand moves to our right as it throws: it follows the ball, within reason."""
        if self._style is None:
            return _side(toss.hand) * (-FASTEST_SWEEP if toss.catcher != toss.hand else 6)
        start = self._throwing_place(beat, toss.hand)
        end = self._catching_place(beat + toss.height, toss.catcher)
        speed = (end - start).real / self._timing.flight(toss.height)
        return max(-FASTEST_SWEEP, min(FASTEST_SWEEP, speed))

    def _resting(self, hand: int, tasks: Events) -> Events:
        """With no style, a hand rests while it holds a ball, has none, or has long to wait."""
        rest = complex(_side(hand) * REST.real, REST.imag), 0
        rests: Events = {}
        releases = set()
        for beat in range(-LOOK_AHEAD, self.period + LOOK_AHEAD):
            is_busy_nearby = self._has_balls(beat - 1, hand) or self._has_balls(beat + 1, hand)
            if self._first_thrown(beat, self._handfuls[beat][hand]):
                releases.add(self._release(beat, hand))
            elif self._has_balls(beat, hand) or not is_busy_nearby:
                rests[beat + RELEASE] = rest
        for time, following in pairwise(sorted(rests | tasks)):
            if time in releases and round(following - time, 6) > LONG_WAIT:
                rests[time + SETTLING] = rest
        return rests

    def _passing(self, hand: int) -> Events:
        """A hand passes through every place of its style, whether it has a ball to throw or not."""
        passed: Events = {}
        for beat in range(-LOOK_AHEAD, self.period + LOOK_AHEAD - 1):
            stroke = self._stroke(beat, hand)
            if stroke is None or hand not in self._timeline.turns(beat):
                continue
            thrown = self._release(beat, hand)
            next_throw = self._release(beat + 2, hand)
            catches = map(self._catches.get, self._arrivals.get((beat + 2, hand), []))
            caught = min(
                (time for time in catches if time is not None),
                default=thrown + 2 - self._timing.dwell,
            )
            passed |= _spread([stroke.throw, *stroke.empty], thrown, caught, hand)
            passed |= _spread([stroke.catch, *stroke.carrying], caught, next_throw, hand)
            passed[thrown] = _seen(stroke.throw, hand), 0  # with nothing to throw, it pauses
        return passed

    def _first_thrown(self, beat: int, handful: _Handful) -> Toss | None:
        """The highest toss that leaves the hand."""
        for toss in handful.tosses:
            if not self._timeline.is_held(beat, toss):
                return toss
        return None

    def _move_ball(self, flight: Flight, course: UnplacedFlight) -> None:
        """Add a flight, and the dwell that follows it, to its ball's track."""
        ball, beat, toss, _ = flight
        thrown, caught = course.start.time, course.end.time
        last_grip, grip = course.start.grip, course.end.grip
        self.throws[ball].append((thrown, toss))
        hand = self.hands[toss.catcher]
        if flight in self._catches:
            start = self._throwing_place(beat, toss.hand) + last_grip
            end = self._catching_place(flight.landing, toss.catcher) + grip
            via = arch(start, end, self._gravity * (caught - thrown) ** 2 / 8)
            if ball not in self.balls:
                self.balls[ball] = Track.starting(thrown, start)
            self.balls[ball].fly(caught, end, via)
            self.arcs.append(Arc(ball, beat, thrown, caught, (start, via, end)))
            last_grip = grip
        elif ball not in self.balls:
            self.balls[ball] = Track.starting(thrown, hand.at(thrown) + last_grip)
        track = self.balls[ball]
        for key in hand.between(caught, self._release(flight.landing, toss.catcher)):
            track.append(Key(key.time, key.point + grip, key.leave + last_grip, key.arrive + grip))
            last_grip = grip


def _handfuls(tosses: tuple[Toss, ...], dwell: float) -> tuple[_Handful, ...]:
    """A beat's tosses, by hand."""
    right, left = (
        {toss.height for toss in tosses if toss.hand == hand and toss.catcher != hand}
        for hand in (RIGHT, LEFT)
    )
    early = max(0, min(EARLY, dwell - SHORTEST_FLIGHT))
    handfuls = []
    for hand in (RIGHT, LEFT):
        own = tuple(toss for toss in tosses if toss.hand == hand)
        skew = -_side(hand) * SKEW if right & left else 0
        has_a_one = any(toss.height == 1 for toss in own)
        # The balls lie on the side that they will fly to, so that their paths stay apart.
        order = sorted(range(len(own)), key=[_drift(toss) for toss in own].__getitem__)
        grips = _grips(len(own))
        handfuls.append(
            _Handful(
                tosses=own,
                move=HandMove(
                    is_catch=False, tosses=tuple((toss.height, toss.crossed) for toss in own)
                ),
                skew=skew,
                release=RELEASE - (early if has_a_one else skew),
                grips=tuple(grips[order.index(rank)] for rank in range(len(own))),
            )
        )
    return tuple(handfuls)


def _grips(balls: int) -> tuple[Point, ...]:
    """Where each of a hand's balls sits: side by side, and then in layers."""
    across = min(balls, max(3, round(balls**0.5)))
    places = (divmod(rank, across) for rank in range(balls))
    return tuple(
        complex((place - (across - 1) / 2) * GRIP_PITCH, HELD - layer * 2 * RADIUS)
        for layer, place in places
    )


def _catching(highest: Toss) -> HandMove:
    """Balls that are due out together are caught in one place, which the highest decides."""
    return HandMove(is_catch=True, tosses=((highest.height, highest.crossed),))


def _drift(toss: Toss) -> float:
    """It orders throws by how fast they move to our right: a low one has less time to get there."""
    return _side(toss.catcher) / toss.height


def _spread(places: list[HandPlace], since: float, until: float, hand: int) -> Events:
    """The first place at one time, and the others evenly before another."""
    step = (until - since) / len(places)
    return {since + step * rank: (_seen(place, hand), None) for rank, place in enumerate(places)}


def _seen(place: HandPlace, hand: int) -> Point:
    return complex(_side(hand) * place.outwards, -place.height)


def _side(hand: int) -> int:
    """The juggler faces us, so the right hand is on our left."""
    return -1 if hand == RIGHT else 1
