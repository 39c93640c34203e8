"""Shannon's theorem, marked under the ladder of a pattern whose throws are all alike.

A ball flies for F and dwells for D, and a hand is vacant for V. Counting the catches by ball and
by hand gives (F + D)·H = (V + D)·N, for H hands and N balls.
"""

from collections.abc import Callable

from juggling.figures.motion import Point
from juggling.figures.shapes import Line, Shape, Text
from juggling.figures.views.juggler.timing import Timing
from juggling.patterns.beats import Toss
from juggling.patterns.siteswap import Siteswap
from juggling.support.words import plural

SHANNON_HEIGHT = 158
HAND_CYCLE = 2  # beats from a hand's throw to its next
HIGHEST_MARKED = 40
ROW = 36
LINE = 20


def is_even(siteswap: Siteswap) -> bool:
    """Whether its throws are all alike, and fly one at a time from hands that keep time."""
    if not siteswap.loops or siteswap.walk.max_throw > HIGHEST_MARKED:
        return False
    thrown = _tosses(siteswap)
    if len({toss.height for _, toss in thrown}) != 1 or siteswap.timeline.is_held(*thrown[0]):
        return False
    hands = len({toss.hand for _, toss in thrown})
    is_one_at_a_time = len({(beat, toss.hand) for beat, toss in thrown}) == len(thrown)
    return is_one_at_a_time and siteswap.walk.max_throw * hands == HAND_CYCLE * siteswap.walk.balls


def _tosses(siteswap: Siteswap) -> list[tuple[int, Toss]]:
    cycle = siteswap.timeline.cycle
    return [(number, toss) for number, beat in enumerate(cycle) for toss in beat.tosses]


def shannon_marks(
    siteswap: Siteswap, timing: Timing, x_of: Callable[[float], Point], top: float
) -> list[Shape]:
    """Those for an even pattern's first throw, and for the hand that catches it."""
    thrown = _tosses(siteswap)
    start, toss = thrown[0]
    balls = siteswap.walk.balls
    hands = len({toss.hand for _, toss in thrown})
    flight = timing.flight(toss.height)
    dwell = toss.height - flight
    vacant = HAND_CYCLE - dwell
    caught, due = start + flight, start + toss.height

    def span(name: str, since: float, until: float, row: int) -> list[Shape]:
        level = 1j * (top + ROW * row + 22)
        ends = [x_of(since) + level, x_of(until) + level]
        style = "outline" if name == "D" else "plain"
        ticks = [Line([end - 4j, end + 4j], "plain") for end in ends]
        return [Line(ends, style), *ticks, Text(sum(ends) / 2 - 13j, name, "figure")]

    both = toss.height * hands
    lines = [
        ("Shannon: (F + D)H = (V + D)N", "step-name"),
        (f"({flight:g} + {dwell:g}) × {hands} = ({vacant:g} + {dwell:g}) × {balls}", "prose"),
        (f"= {plural(both, 'beat')}, or {both / timing.tempo:.2f} s", "prose"),
        (f"Flight, dwell, vacant; {plural(hands, 'hand')}, {plural(balls, 'ball')}", "prose-aside"),
    ]
    first_line = x_of(-0.4) + 1j * (top + 2 * ROW + 12)
    return [
        *(
            Line([x_of(at) + 62j, x_of(at) + 1j * (top + 2 * ROW - 14)], "path")
            for at in (caught, due)
        ),
        *span("F", start, caught, row=0),
        *span("D", caught, due, row=0),
        *span("V", max(-0.5, caught - vacant), caught, row=1),
        *span("D", caught, due, row=1),
        *(
            Text(x_of(due) + 8 + 1j * (top + ROW * row + 22), name, "prose-aside")
            for row, name in enumerate(("ball", "hand"))
        ),
        *(Text(first_line + 1j * LINE * row, *line) for row, line in enumerate(lines)),
    ]
