"""Small random questions, walks and patterns."""

from random import Random

from hypothesis import strategies as st

from juggling import Walk
from juggling.counting.walks import WalkFamily
from tests import brute


@st.composite
def diagrams(draw, most_balls=4, most_height=4):
    capacity, height = draw(st.integers(1, 3)), draw(st.integers(1, most_height))
    return draw(st.integers(0, min(most_balls, capacity * height))), capacity, height


@st.composite
def families(draw, most_balls=3):
    """Start, end, capacity and a highest throw that may be None."""
    balls, capacity, height = draw(diagrams(most_balls))
    states = st.sampled_from(brute.states(balls, capacity, height))
    return draw(states), draw(states), capacity, draw(st.none() | st.integers(0, 6))


@st.composite
def walks(draw):
    balls, capacity, height = draw(diagrams(5, 5))
    start = state = draw(st.sampled_from(brute.states(balls, capacity, height)))
    throws = []
    for _ in range(draw(st.integers(0, 6))):
        thrown, state = draw(st.sampled_from(list(brute.steps(state, capacity, height))))
        throws.append(thrown)
    return Walk(start, throws)


@st.composite
def pattern_beats(draw, hands=1):
    """Valid throws, by shuffling landings: per beat, (hand, height, catcher) for each ball."""
    period = draw(st.integers(1, 5))
    slots = [(beat, hand) for beat in range(period) for hand in range(hands)]
    balls = [slot for slot in slots for _ in range(draw(st.sampled_from([1, 1, 1, 0, 2])))]
    beats = [[] for _ in range(period)]
    for (beat, hand), (landing, catcher) in zip(balls, draw(st.permutations(balls)), strict=True):
        height = (landing - beat - 1) % period + 1 + period * draw(st.integers(0, 1))
        beats[beat].append((hand, height, catcher))
    return beats


def written(throws):
    return "[" + "".join(throws) + "]" if throws else "0"


def asynchronous(beats):
    return "".join(written([f"{{{height}}}" for _, height, _ in beat]) for beat in beats)


def synchronous(beats):
    def side(beat, own):
        return written([f"{{{2 * t}}}" + "x" * (to != own) for hand, t, to in beat if hand == own])

    return "".join(f"({side(beat, 0)},{side(beat, 1)})" for beat in beats)


async_patterns = pattern_beats().map(asynchronous)
sync_patterns = pattern_beats(hands=2).map(synchronous)
patterns = async_patterns | sync_patterns


def stroll(rules, beats, seed):
    """A seeded walk from the lowest state."""
    chance, walk = Random(seed), Walk(next(rules.states()), [])
    while len(walk.throws) < beats:
        walk = Walk(walk.start, walk.throws + chance.choice(list(rules.steps(walk.end)))[0])
    return walk


def family_of(start, end, capacity, max_throw=None, without=()):
    return WalkFamily.checked(start, end, capacity, max_throw, without)
