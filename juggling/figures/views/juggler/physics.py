"""How hands and balls move. Lengths are centimetres, times are beats, and hands rest at y = 0."""

from collections import defaultdict
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from juggling.figures.motion import Key, Point, Track, arch
from juggling.figures.views.juggler.aiming import Course, End, HandMove, aim
from juggling.model.hands import LEFT, RIGHT
from juggling.model.walk import Walk
from juggling.patterns.beats import Toss
from juggling.patterns.flights import Flight, successors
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


class _Handful(NamedTuple):
    """What one hand throws on one beat."""

    tosses: tuple[Toss, ...]
    move: HandMove
    skew: float  # how much sooner it throws, so that equal throws that cross do not collide
    release: float  # the share of the beat at which it lets go
    grips: tuple[Point, ...]  # where each toss's ball sits in the hand


def real_tempo(walk: Walk) -> float:
    """Beats a second. It fits Juggling Lab's 2.9 for 3s, 4.1 for 5s and 5 for 7s."""
    return _tempo_for([height for thrown in walk.throws for height in thrown])


def _tempo_for(heights: list[int]) -> float:
    high = [min(height, 9) for height in heights if height > 2]
    return float(1.44 * fmean(high or [3]) ** 0.64)


def likely_peak(max_throw: int) -> float:
    """How high the top throw goes in a pattern that has both low throws and this one."""
    return _peak(max(3, max_throw), _tempo_for([3, max_throw]), LOWEST_PEAK)


def _peak(highest: int, tempo: float, at_least: float) -> float:
    real = GRAVITY * ((highest - DWELL) / tempo) ** 2 / 8
    return min(HIGHEST_PEAK, max(LOWEST_PEAK, at_least, real))


def _gravity(siteswap: Siteswap, flights: list[Flight], least_peak: float) -> float:
    """In centimetres and beats: the real one, as far as the highest throw then suits the room."""
    highest = max([3, *(flight.toss.height for flight in flights)])
    # The mean throw of an open walk changes with each click, and every flight would change with it.
    tempo = real_tempo(siteswap.walk) if siteswap.loops else _tempo_for([highest])
    return 8 * _peak(highest, tempo, least_peak) / (highest - DWELL) ** 2


class Performance:
    """Tracks for both hands and every ball over one full cycle, which join up when it repeats."""

    def __init__(self, siteswap: Siteswap, least_peak: float = LOWEST_PEAK) -> None:
        timeline = siteswap.timeline
        self._timeline = timeline
        self.period = len(timeline.cycle)
        flights = timeline.flights(self.period + LOOK_AHEAD)
        self.recolour = successors(flights, self.period) if timeline.loops else []
        self._arrivals: defaultdict[tuple[int, int], list[Flight]] = defaultdict(list)
        for flight in flights:
            self._arrivals[flight.landing, flight.toss.catcher].append(flight)
        first = min([-LOOK_AHEAD, *(flight.beat for flight in flights)]) - 2
        last = max([self.period + LOOK_AHEAD, *(landing for landing, _ in self._arrivals)])
        self._handfuls = {beat: _handfuls(timeline.tosses(beat)) for beat in range(first, last + 1)}
        # When each ball that leaves the hand is caught. A held 2 is not among them.
        self._catches = {
            flight: self._catch(flight)
            for flight in flights
            if not timeline.is_held(flight.beat, flight.toss)
        }
        self._gravity = _gravity(siteswap, flights, least_peak)
        courses = self._courses([flight for flight in flights if flight.beat < self.period])
        flown = [course for flight, course in courses if flight in self._catches]
        # An open walk is played once, and is drawn again at every click, so it is not worth aiming.
        self._places = aim(flown, self._gravity, CLEARANCE) if timeline.loops else {}
        self.hands = [self._hand_track(hand) for hand in (RIGHT, LEFT)]
        self.balls: dict[int, Track] = {}
        self.arcs: list[Arc] = []
        self.throws: defaultdict[int, list[tuple[float, Toss]]] = defaultdict(list)  # by ball
        for flight, course in courses:
            self._move_ball(flight, course)

    def _courses(self, flights: list[Flight]) -> list[tuple[Flight, Course]]:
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
            courses.append((flight, Course(start, end)))
        return courses

    def _place(self, move: HandMove) -> float:
        """How far from the middle the hand makes a move."""
        return self._places.get(move) or move.places[0]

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
        aloft = max(SHORTEST_FLIGHT, toss.height - DWELL + handful.skew)
        earliest = beat + handful.release + aloft  # so equal throws fly equally high
        for before in (landing - 2, landing - 1):
            if self._has_balls(before, hand):
                earliest = max(earliest, self._release(before, hand) + EMPTY)
        return round(min(earliest, self._release(landing, hand) - SHORTEST_DWELL), 6)

    def _hand_track(self, hand: int) -> Track:
        """A smooth curve through the hand's throws, catches and rests, each with its velocity."""
        side = _side(hand)
        events: dict[float, tuple[Point, Point]] = {}  # by time: a place and a velocity
        releases = set()
        rest = complex(side * REST.real, REST.imag), 0
        for beat in range(-LOOK_AHEAD, self.period + LOOK_AHEAD):
            handful = self._handfuls[beat][hand]
            if thrown := self._first_thrown(beat, handful):
                across = -30 if thrown.catcher != hand else 6
                lift = min(70, 24 * thrown.height - 12)
                place = side * self._place(handful.move)
                events[beat + handful.release] = place, complex(side * across, -lift)
                releases.add(beat + handful.release)
            elif self._has_balls(beat, hand) or not (
                self._has_balls(beat - 1, hand) or self._has_balls(beat + 1, hand)
            ):
                events[beat + RELEASE] = rest
            arrivals = self._arrivals.get((beat, hand), [])
            for flight in arrivals:
                if flight in self._catches:
                    give = min(45, 15 * flight.toss.height)
                    place = side * self._place(_catching(arrivals[0].toss))
                    events[self._catches[flight]] = place, complex(side * 4, give)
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

    def _first_thrown(self, beat: int, handful: _Handful) -> Toss | None:
        """The highest toss that leaves the hand."""
        for toss in handful.tosses:
            if not self._timeline.is_held(beat, toss):
                return toss
        return None

    def _move_ball(self, flight: Flight, course: Course) -> None:
        """Add a flight, and the dwell that follows it, to its ball's track."""
        ball, beat, toss, _ = flight
        thrown, caught = course.start.time, course.end.time
        last_grip, grip = course.start.grip, course.end.grip
        self.throws[ball].append((thrown, toss))
        hand = self.hands[toss.catcher]
        if flight in self._catches:
            start = course.start.side * self._place(course.start.move) + last_grip
            end = course.end.side * self._place(course.end.move) + grip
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


def _handfuls(tosses: tuple[Toss, ...]) -> tuple[_Handful, ...]:
    """A beat's tosses, by hand."""
    right, left = (
        {toss.height for toss in tosses if toss.hand == hand and toss.catcher != hand}
        for hand in (RIGHT, LEFT)
    )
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
                release=RELEASE - (EARLY if has_a_one else skew),
                grips=tuple(grips[order.index(rank)] for rank in range(len(own))),
            )
        )
    return tuple(handfuls)


def _grips(balls: int) -> tuple[Point, ...]:
    """Where each of a hand's balls sits: side by side, and then in layers."""
    across = min(balls, max(3, round(balls**0.5)))
    places = (divmod(rank, across) for rank in range(balls))
    return tuple(
        complex((place - (across - 1) / 2) * GRIP_PITCH, (-0.55 - layer) * 2 * RADIUS)
        for layer, place in places
    )


def _catching(highest: Toss) -> HandMove:
    """Balls that are due out together are caught in one place, which the highest decides."""
    return HandMove(is_catch=True, tosses=((highest.height, highest.crossed),))


def _drift(toss: Toss) -> float:
    """It orders throws by how fast they move to our right: a low one has less time to get there."""
    return _side(toss.catcher) / toss.height


def _side(hand: int) -> int:
    """The juggler faces us, so the right hand is on our left."""
    return -1 if hand == RIGHT else 1
