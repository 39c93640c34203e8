"""How hands and balls move. Lengths are centimetres, times are beats, and hands rest at y = 0."""

from collections import Counter, defaultdict
from functools import cache
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from juggling.figures.motion import Key, Point, Track, arch
from juggling.figures.views.aiming import Course, End, Move, aim
from juggling.model.hands import LEFT, RIGHT
from juggling.model.walk import Walk
from juggling.patterns.beats import Toss
from juggling.patterns.flights import Flight, Timeline, successors
from juggling.patterns.siteswap import Siteswap

RELEASE = 0.5  # the share of a beat at which balls leave, as they do in the buckets
EARLY = 0.35  # a 1 leaves this much sooner, or it looks late
SKEW = 0.1  # of equal throws that cross, one leaves sooner and flies longer, so that they miss
DWELL = 1.3  # how long a ball usually stays in a hand
EMPTY = 0.35  # the least time from a hand's throw to its next catch
SHORTEST_FLIGHT = 0.5
SHORTEST_DWELL = 0.15
SETTLING = 0.9  # from a throw until the hand is at rest, if it has nothing to catch
LONG_WAIT = 1.5  # from a throw to the hand's next task; with less, there is no time to rest
REST = 25 + 4j  # of the hand on our right
RADIUS = 6.5
CLEARANCE = 2.04 * RADIUS  # between the centres of balls in flight
GRIP_PITCH = 2.15 * RADIUS  # between those of balls side by side in a hand
GRAVITY = 980
LOWEST_PEAK, HIGHEST_PEAK = 92, 270  # the top throw clears the head, and stays in sight
LOOK_AHEAD = 4  # beats worked out past each end, so that the tracks join up


class Arc(NamedTuple):
    """A flight through the air, with the control point of its parabola."""

    ball: int
    beat: int
    thrown: float
    caught: float
    points: tuple[Point, Point, Point]


def real_tempo(walk: Walk) -> float:
    """Beats a second. It fits Juggling Lab's 2.9 for 3s, 4.1 for 5s and 5 for 7s."""
    high = [min(height, 9) for thrown in walk.throws for height in thrown if height > 2]
    return float(1.44 * fmean(high or [3]) ** 0.64)


class Performance:
    """Tracks for both hands and every ball over one full cycle, which join up when it repeats."""

    def __init__(self, siteswap: Siteswap) -> None:
        timeline = Timeline(siteswap)
        self._timeline = timeline
        self._tosses = cache(self._find_tosses)
        self._release = cache(self._find_release)
        self._throwing = cache(self._find_throwing)
        self.period = len(timeline.cycle)
        flights = timeline.flights(self.period + LOOK_AHEAD)
        self.recolour = successors(flights, self.period) if timeline.loops else []
        self._arrivals: defaultdict[tuple[int, int], list[Flight]] = defaultdict(list)
        for flight in flights:
            self._arrivals[flight.landing, flight.toss.catcher].append(flight)
        longest = max([3 - DWELL, *(flight.toss.height - DWELL for flight in flights)])
        peak = GRAVITY * (longest / real_tempo(siteswap.walk)) ** 2 / 8
        self._gravity = 8 * min(HIGHEST_PEAK, max(LOWEST_PEAK, peak)) / longest**2
        courses = self._courses([flight for flight in flights if flight.beat < self.period])
        flown = [course for flight, course in courses if not self._is_held(flight)]
        # An open walk is played once, and is drawn again at every click, so it is not worth aiming.
        self._places = aim(flown, self._gravity, CLEARANCE) if timeline.loops else {}
        self.hands = [self._hand_track(hand) for hand in (RIGHT, LEFT)]
        self.balls: dict[int, Track] = {}
        self.arcs: list[Arc] = []
        self.throws: defaultdict[int, list[tuple[float, Toss]]] = defaultdict(list)  # by ball
        for flight, course in courses:
            self._move_ball(flight, course)

    def _is_held(self, flight: Flight) -> bool:
        return self._timeline.is_held(flight.beat, flight.toss)

    def _courses(self, flights: list[Flight]) -> list[tuple[Flight, Course]]:
        """When each flight starts and ends, and where the ball then sits in the hand."""
        courses = []
        twins: Counter[tuple[int, Toss]] = Counter()
        for flight in flights:
            beat, toss = flight.beat, flight.toss
            rank = self._tosses(beat, toss.hand).index(toss) + twins[beat, toss]
            twins[beat, toss] += 1
            start = End(
                time=self._release(beat, toss.hand),
                move=self._throwing(beat, toss.hand),
                side=_side(toss.hand),
                grip=self._grip(beat, toss.hand, rank),
            )
            rank = self._arrivals[flight.landing, toss.catcher].index(flight)
            end = End(
                time=start.time if self._is_held(flight) else self._catch(flight),
                move=self._catching(flight.landing, toss.catcher),
                side=_side(toss.catcher),
                grip=self._grip(flight.landing, toss.catcher, rank),
            )
            courses.append((flight, Course(start, end)))
        return courses

    def _find_throwing(self, beat: int, hand: int) -> Move:
        kinds = tuple((toss.height, toss.crossed) for toss in self._tosses(beat, hand))
        return Move(is_catch=False, tosses=kinds)

    def _catching(self, beat: int, hand: int) -> Move:
        """Balls that are due out together are caught in one place, which the highest decides."""
        toss = self._arrivals[beat, hand][0].toss
        return Move(is_catch=True, tosses=((toss.height, toss.crossed),))

    def _place(self, move: Move) -> float:
        """How far from the middle the hand makes a move."""
        return self._places.get(move, move.places[0])

    def _find_tosses(self, beat: int, hand: int) -> list[Toss]:
        return [toss for toss in self._timeline.tosses(beat) if toss.hand == hand]

    def _load(self, beat: int, hand: int) -> int:
        """How many balls the hand has on this beat. Past an open walk they are only caught."""
        return len(self._tosses(beat, hand)) or len(self._arrivals.get((beat, hand), ()))

    def _grip(self, beat: int, hand: int, rank: int) -> Point:
        """Where a ball sits: side by side, on the side that it will fly to, so paths stay apart."""
        load = self._load(beat, hand)
        tosses = self._tosses(beat, hand)
        if tosses:
            rank = sorted(range(load), key=lambda other: _drift(tosses[other])).index(rank)
        across = min(load, max(3, round(load**0.5)))
        layer, place = divmod(rank, across)
        return complex((place - (across - 1) / 2) * GRIP_PITCH, (-0.55 - layer) * 2 * RADIUS)

    def _find_release(self, beat: int, hand: int) -> float:
        """When the hand lets go of this beat's balls."""
        if any(toss.height == 1 for toss in self._tosses(beat, hand)):
            return beat + RELEASE - EARLY
        return beat + RELEASE - self._skew(beat, hand)

    def _skew(self, beat: int, hand: int) -> float:
        """How much sooner the hand throws, so that equal throws that cross do not collide."""
        right, left = (
            {toss.height for toss in self._tosses(beat, side) if toss.catcher != side}
            for side in (RIGHT, LEFT)
        )
        return -_side(hand) * SKEW if right & left else 0

    def _catch(self, flight: Flight) -> float:
        """When a ball is caught: after its flight, once the hand is free, before it is due out."""
        landing = flight.landing
        hand = flight.toss.catcher
        busy = (beat for beat in (landing - 2, landing - 1) if self._load(beat, hand))
        thrown = flight.beat, flight.toss.hand
        aloft = max(SHORTEST_FLIGHT, flight.toss.height - DWELL + self._skew(*thrown))
        landed = self._release(*thrown) + aloft  # so equal throws fly equally high
        earliest = max([landed, *(self._release(beat, hand) + EMPTY for beat in busy)])
        return round(min(earliest, self._release(landing, hand) - SHORTEST_DWELL), 6)

    def _hand_track(self, hand: int) -> Track:
        """A smooth curve through the hand's throws, catches and rests, each with its velocity."""
        side = _side(hand)
        events: dict[float, tuple[Point, Point]] = {}  # by time: a place and a velocity
        releases = set()
        rest = complex(side * REST.real, REST.imag), 0
        for beat in range(-LOOK_AHEAD, self.period + LOOK_AHEAD):
            thrown = [t for t in self._tosses(beat, hand) if not self._timeline.is_held(beat, t)]
            if thrown:
                across = -30 if thrown[0].catcher != hand else 6
                lift = min(70, 24 * thrown[0].height - 12)
                place = side * self._place(self._throwing(beat, hand))
                events[self._release(beat, hand)] = place, complex(side * across, -lift)
                releases.add(self._release(beat, hand))
            elif self._load(beat, hand) or not (
                self._load(beat - 1, hand) or self._load(beat + 1, hand)
            ):
                events[beat + RELEASE] = rest
            for flight in self._arrivals.get((beat, hand), ()):
                if not self._is_held(flight):
                    give = min(45, 15 * flight.toss.height)
                    place = side * self._place(self._catching(beat, hand))
                    events[self._catch(flight)] = place, complex(side * 4, give)
        for time, following in pairwise(sorted(events)):
            if time in releases and round(following - time, 6) > LONG_WAIT:
                events[time + SETTLING] = rest
        times = sorted(events)
        track = Track.starting(times[0], events[times[0]][0])
        for before, time in pairwise(times):
            start, leaving = events[before]
            point, arriving = events[time]
            third = (time - before) / 3
            track.append(Key(time, point, start + leaving * third, point - arriving * third))
        return track

    def _move_ball(self, flight: Flight, course: Course) -> None:
        """Add a flight, and the dwell that follows it, to its ball's track."""
        beat, toss = flight.beat, flight.toss
        thrown, caught = course.start.time, course.end.time
        last_grip, grip = course.start.grip, course.end.grip
        self.throws[flight.ball].append((thrown, toss))
        hand = self.hands[toss.catcher]
        if self._is_held(flight):
            track = self.balls.setdefault(
                flight.ball, Track.starting(thrown, hand.at(thrown) + last_grip)
            )
        else:
            start, end = (part.side * self._place(part.move) + part.grip for part in course)
            via = arch(start, end, self._gravity * (caught - thrown) ** 2 / 8)
            track = self.balls.setdefault(flight.ball, Track.starting(thrown, start))
            track.fly(caught, end, via)
            self.arcs.append(Arc(flight.ball, beat, thrown, caught, (start, via, end)))
            last_grip = grip
        for key in hand.between(caught, self._release(flight.landing, toss.catcher)):
            track.append(Key(key.time, key.point + grip, key.leave + last_grip, key.arrive + grip))
            last_grip = grip


def _drift(toss: Toss) -> float:
    """It orders throws by how fast they move to our right: a low one has less time to get there."""
    return _side(toss.catcher) / toss.height


def _side(hand: int) -> int:
    """The juggler faces us, so the right hand is on our left."""
    return -1 if hand == RIGHT else 1
