"""Well-known tricks, by the names that jugglers give them. The Examples menu lists some of them."""

from collections.abc import Callable
from typing import NamedTuple

from juggling.support.words import height_text

PAPER_EXAMPLE = "2[31][33]0"
MOST_BALLS = 16  # with more, a shower's throw would be past the letters
ANY = range(2, MOST_BALLS + 1)
ODD = range(1, MOST_BALLS + 1, 2)
EVEN = range(2, MOST_BALLS + 1, 2)


class Trick(NamedTuple):
    """A siteswap for each number of balls that can do the trick, and the style of its hands."""

    names: tuple[str, ...]
    usual_balls: int
    balls: range
    pattern: Callable[[int], str]
    style: str = ""
    examples: tuple[int, ...] = ()  # the numbers of balls with which Examples lists it
    shelf: str = ""  # where it does, if not by the number of balls


def _one(balls: int, pattern: str, *names: str, style: str = "", shelf: str = "") -> Trick:
    """A trick for one number of balls. It is always an example."""
    return Trick(names, balls, range(balls, balls + 1), lambda _: pattern, style, (balls,), shelf)


def _throws(*heights: int) -> str:
    return "".join(map(height_text, heights))


def _shower(balls: int) -> str:
    return _throws(2 * balls - 1, 1)


def _half_shower(balls: int) -> str:
    return _throws(balls) if balls % 2 else _throws(balls + 1, balls - 1)


def _tower(balls: int) -> str:
    return _throws(*range(2 * balls - 1, 0, -2))


def _flash(balls: int) -> str:
    return _throws(*[balls + 2] * balls, 0, 0)


def _in_one_hand(balls: int) -> str:
    return _throws(2 * balls, 0)


def _pair(balls: int) -> str:
    return f"({_throws(balls)},{_throws(balls)})"


def _crossing_pair(balls: int) -> str:
    return f"({_throws(balls)}x,{_throws(balls)}x)"


PAPER = "From the paper"
THREE = "Three balls"
OTHERS = "Other numbers"
SYNCHRONOUS = "Synchronous"
MULTIPLEX = "Multiplex"
SHELVES = (PAPER, THREE, OTHERS, SYNCHRONOUS, MULTIPLEX)

TRICKS = (
    _one(3, PAPER_EXAMPLE, "The paper's example", shelf=PAPER),
    _one(3, "<1,2> 2[31]", "Its first two beats", shelf=PAPER),
    _one(3, "[333]00", "Three at once", shelf=PAPER),
    Trick(("Fountain",), 4, EVEN, _throws, examples=(4,)),
    Trick(("Cascade",), 3, ODD, _throws, examples=(3, 5)),
    Trick(("Reverse cascade", "Reverse"), 3, ODD, _throws, "reverse", examples=(3,)),
    Trick(("Reverse fountain", "Reverse"), 4, EVEN, _throws, "reverse"),
    Trick(("Mills Mess", "Mills"), 3, ANY[1:], _throws, "mills", examples=(3,)),
    _one(3, "(4,4)(4,0)", "Columns", "One up, two up", style="(32)(0).(32)(32).(0)(32).(32)(32)."),
    Trick(("Columns",), 4, range(4, 5), _pair, "(36)(12).(36)(12).(12)(36).(12)(36).", (4,)),
    Trick(("Shower",), 3, ANY, _shower, examples=(3,)),
    Trick(("Half shower",), 3, ANY[1:], _half_shower, "half", examples=(4,)),
    _one(3, "3", "Tennis", "Juggler's tennis", style="(46,28)(28).(8)(46,28).(8)(28)."),
    _one(3, "3", "Windmill", style="(-22)(18).(28)(-12)."),
    _one(3, "3", "Boston Mess", style="(30)(-30).(0)(-30).(-30)(0).(-30)(30).(0)(30).(30)(0)."),
    Trick(("Overhead",), 3, ANY[1:], _throws, "(14,80)(34,80)."),
    _one(3, "423", "Two up, one held"),
    _one(3, "441", "Half box"),
    Trick(("Tower",), 3, ANY, _tower, examples=(3, 4, 5, 7)),
    Trick(("Flash",), 3, ANY, _flash, examples=(3,)),
    _one(3, "50505", "Snake", "Chase"),
    Trick(("In one hand",), 2, ANY, _in_one_hand, examples=(2,)),
    _one(3, "(4,2x)*", "Box", "See-saw", style="(28)(28).", shelf=SYNCHRONOUS),
    Trick(("Synchronous fountain", "Sync fountain"), 4, EVEN, _pair, "", (4,), SYNCHRONOUS),
    Trick(("Wimpy",), 4, EVEN, _crossing_pair, "", (4,), SYNCHRONOUS),
    _one(5, "(6x,4)*", "Crossing fountain", shelf=SYNCHRONOUS),
    _one(6, "[33]", "Stacked cascade", shelf=MULTIPLEX),
    _one(4, "[43]23", "Split multiplex", "Split", shelf=MULTIPLEX),
    _one(5, "[54][22]2", "Split multiplex", "Split", shelf=MULTIPLEX),
    _one(5, "24[54]", "Gatto's multiplex", shelf=MULTIPLEX),
)
