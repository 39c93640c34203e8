"""Where the hands throw and catch, which a siteswap leaves out. The notation is Juggling Lab's."""

import re
from typing import NamedTuple

from juggling.support.errors import JugglingError, LimitError
from juggling.support.words import elided, joined

LONGEST_STYLE = 2_000  # characters
FARTHEST = 300  # centimetres

_NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)"
_PLACE = re.compile(rf"([TC]?)(?:\(({_NUMBER}(?:,{_NUMBER}){{0,2}})\)|-)")
_REPEAT = re.compile(r"\(((?:[^()^]|\([^()^]*\))*)\)\^([0-9]{1,4})(?![0-9])")  # an innermost one
_BEAT = re.compile(rf"((?:{_PLACE.pattern}){{2,}})(?:\.|$)")


class HandPlace(NamedTuple):
    """In centimetres, from the middle of the body at the height where the hands rest."""

    outwards: float  # for either hand, so a negative number crosses the arms
    height: float = 0
    depth: float = 0  # towards those who watch


class Stroke(NamedTuple):
    """One hand's way from a throw to its next catch, and on towards its next throw."""

    throw: HandPlace
    empty: tuple[HandPlace, ...]  # the places between the throw and the catch
    catch: HandPlace
    carrying: tuple[HandPlace, ...]  # those after the catch


class HandStyle(NamedTuple):
    """A stroke for each beat. They repeat by themselves, whatever the pattern's period."""

    places: str  # as Juggling Lab writes them
    strokes: tuple[Stroke, ...]

    def stroke(self, number: int) -> Stroke:
        return self.strokes[number % len(self.strokes)]

    @property
    def title(self) -> str:
        """Empty, unless it is one of the named styles."""
        return next((named.title for named in NAMED if named.places == self.places), "")

    def __str__(self) -> str:
        """As a link has it."""
        return next((named.name for named in NAMED if named.places == self.places), self.places)


class NamedStyle(NamedTuple):
    name: str
    title: str
    places: str


NAMED = (
    NamedStyle("reverse", "Reverse", "(32.5)(10)."),
    NamedStyle("half", "Half shower", "(32.5)(10).(10)(32.5)."),
    NamedStyle("mills", "Mills Mess", "(-25)(2.5).(25)(-2.5).(-25)(0)."),
)


def read_style(text: str) -> HandStyle:
    """From its name or its places.

    >>> read_style("(32.5) (10,5).").strokes[0].catch
    HandPlace(outwards=10.0, height=5.0, depth=0)
    >>> str(read_style("(32.5)(10)"))
    'reverse'
    """
    if len(text) > LONGEST_STYLE:
        raise LimitError(f"A style is limited to {LONGEST_STYLE:,} characters.")
    typed = _written_out("".join(text.split()))
    places = next((named.places for named in NAMED if named.name == typed.lower()), typed.upper())
    beats = []
    position = 0
    while beat := _BEAT.match(places, position):
        beats.append(beat[1])
        position = beat.end()
    if not beats or position < len(places):
        names = joined((named.name for named in NAMED), "or")
        raise JugglingError(
            f"“{elided(typed[position:], 20)}” is not {names}, nor a beat's places to throw and "
            "to catch, such as (32.5)(10)."
        )
    return HandStyle("".join(f"{beat}." for beat in beats), tuple(map(_stroke, beats)))


def _written_out(places: str) -> str:
    """
    >>> _written_out("((10)(32.5).)^2")
    '(10)(32.5).(10)(32.5).'
    """
    while group := _REPEAT.search(places):
        repeated = group[1] * int(group[2])
        places = places[: group.start()] + repeated + places[group.end() :]
        if len(places) > LONGEST_STYLE:
            raise LimitError(f"Written out, a style is limited to {LONGEST_STYLE:,} characters.")
    return places


def _stroke(beat: str) -> Stroke:
    """The catch is at the place marked C, or else at the last."""
    marks, numbers = zip(*_PLACE.findall(beat), strict=True)
    catch = marks.index("C") if "C" in marks else len(marks) - 1
    if catch == 0 or "T" in marks[1:] or not (numbers[0] and numbers[catch]):
        raise JugglingError(
            f"The beat {elided(beat, 30)} needs a place to throw, and a later one to catch."
        )
    return Stroke(
        throw=_place(numbers[0]),
        empty=tuple(map(_place, filter(None, numbers[1:catch]))),
        catch=_place(numbers[catch]),
        carrying=tuple(map(_place, filter(None, numbers[catch + 1 :]))),
    )


def _place(numbers: str) -> HandPlace:
    place = HandPlace(*map(float, numbers.split(",")))
    if max(map(abs, place)) > FARTHEST:
        raise LimitError(f"A hand reaches up to {FARTHEST} cm, not to ({elided(numbers, 20)}).")
    return place
