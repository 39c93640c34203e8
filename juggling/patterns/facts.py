"""What a pattern is made of: its prime loops, and its squeeze catches."""

from collections import defaultdict

from juggling.model.states import State, Throws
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
    """The beats, from 0, for which one hand catches balls that were not thrown together.

    A stack such as [33] leaves one hand on one beat, and a held 2 is not caught.
    """
    timeline = siteswap.timeline
    sources = defaultdict(set)
    for index, beat in enumerate(timeline.cycle):
        for toss in beat.tosses:
            if not timeline.is_held(index, toss):
                landing = (index + toss.height) % len(timeline.cycle)
                sources[landing, toss.catcher].add((toss.height, toss.hand))
    return sorted(
        {beat % len(siteswap.beats) for (beat, _), own in sources.items() if len(own) > 1}
    )


def makes_a_squeeze(state: State, throws: Throws, held: int) -> bool:
    """`squeezes`, for one beat of a walk: whether a throw lands with a ball that is in the air.

    `held` counts the 2s of the beat before. Slid throws obey the same rule.

    >>> makes_a_squeeze((1, 1), (1,), held=0), makes_a_squeeze((1, 1), (1,), held=1)
    (True, False)
    """
    return any(
        state[height] > (held if height == 1 else 0)
        for height in throws
        if height != 2 and height < len(state)
    )
