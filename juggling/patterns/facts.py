"""What a pattern is made of: its prime loops, and its squeeze catches."""

from collections import Counter

from juggling.model.states import State
from juggling.patterns.beats import alternating, is_plain
from juggling.patterns.siteswap import Siteswap, Subpattern, stops


def prime_loops(siteswap: Siteswap) -> list[Subpattern]:
    """A pattern as loops that meet no state twice: each is cut out as soon as it closes.

    >>> from juggling import parse
    >>> [part.text for part in prime_loops(parse("423"))]
    ['42', '3']
    """
    loops = []
    plain = is_plain(siteswap.beats)
    trail: list[int] = []  # the beats so far that are in no loop yet
    entered: dict[State, int] = {}  # how long the trail was then
    now = 0
    for beat, state in stops(siteswap):
        trail += range(now, beat)
        now = beat
        cut = entered.setdefault(state, len(trail))
        if cut < len(trail):
            own = tuple(siteswap.beats[at] for at in trail[cut:])
            if plain:
                own = alternating([beat.throws for beat in own])
            loops.append(Subpattern(own, tuple(trail[cut:]), siteswap.walk.balls))
            del trail[cut:]
            while next(reversed(entered.values())) > cut:  # forget the states inside the loop
                entered.popitem()
    return loops


def squeezes(siteswap: Siteswap) -> list[int]:
    """The beats, from 0, for which one hand catches two thrown balls at once."""
    timeline = siteswap.timeline
    catches = Counter(
        ((index + toss.height) % len(timeline.cycle), toss.catcher)
        for index, beat in enumerate(timeline.cycle)
        for toss in beat.tosses
        if not timeline.is_held(index, toss)
    )
    return sorted({beat % len(siteswap.beats) for (beat, _), n in catches.items() if n > 1})
