"""Tricks by name, with a number of balls: shower, 4 ball shower, Mills Mess with five."""

import re
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from juggling.patterns.library import MOST_BALLS, OTHERS, SHELVES, THREE, TRICKS, Trick
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError
from juggling.support.words import joined

LONGEST_NAME = 60
LIKENESS = 0.8  # from which a misspelt name is offered
NUMBERS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")

_NUMBER = rf"\b[0-9]{{1,2}}(?![0-9])|\b(?:{'|'.join(NUMBERS)})\b"
_COUNT = rf"(?P<balls>{_NUMBER}) ?(?:(?:b|balls?|clubs?|rings?)\b)?"
_COUNT_FIRST = re.compile(rf"{_COUNT}(?P<name>.+)")
_COUNT_LAST = re.compile(rf"(?P<name>.+?)(?: with)? {_COUNT}")


class Named(NamedTuple):
    """A trick with its number of balls."""

    trick: Trick
    balls: int

    @property
    def pattern(self) -> str:
        return self.trick.pattern(self.balls)

    @property
    def text(self) -> str:
        """What `read` takes for the pattern with its style."""
        style = self.trick.style
        return f"pattern={self.pattern};hands={style}" if style else self.pattern

    @property
    def title(self) -> str:
        """It reads back as this trick."""
        name = self.trick.names[0]
        number = NUMBERS[self.balls - 1].title() if self.balls <= len(NUMBERS) else self.balls
        if name.startswith("In "):
            return f"{number} {name.lower()}"
        if self.balls == _by_name()[_key(name)][0].usual_balls:
            return name
        return f"{number}-ball {name if name.istitle() and ' ' in name else name.lower()}"


def trick_named(text: object) -> Named | None:
    """None if it is no name. A trick that cannot be done with the balls asked for is refused.

    >>> trick_named("4 ball shower").pattern, trick_named("Mills' mess").text
    ('71', 'pattern=3;hands=mills')
    """
    for key, balls in _readings(text):
        if tricks := _by_name().get(key):
            return _with_balls(tricks, balls)
    return None


def tricks_near(text: str) -> list[Named]:
    """Those that a misspelt name may stand for."""
    near = [
        Named(trick, balls if balls and balls in trick.balls else trick.usual_balls)
        for key, balls in _readings(text)
        for close in get_close_matches(key, _by_name(), cutoff=LIKENESS)
        for trick in _by_name()[close]
    ]
    return list({named.trick: named for named in near}.values())


def title_of(siteswap: Siteswap) -> str:
    """What its throws do not say: the trick that its style makes of it, or else the style."""
    if siteswap.style is None:
        return ""
    balls = siteswap.walk.balls
    for trick in TRICKS:
        named = Named(trick, balls)
        if balls in trick.balls and named.text == f"pattern={siteswap};hands={siteswap.style}":
            return named.title
    return siteswap.style.title


def examples() -> dict[str, list[Named]]:
    """By shelf."""
    shelves: dict[str, list[Named]] = {shelf: [] for shelf in SHELVES}
    for trick in TRICKS:
        for balls in trick.examples:
            shelves[trick.shelf or (THREE if balls == 3 else OTHERS)].append(Named(trick, balls))
    shelves[OTHERS].sort(key=lambda named: named.balls)
    return shelves


def _readings(text: object) -> list[tuple[str, int | None]]:
    """The text as a name alone, and as a name with a number of balls."""
    if not isinstance(text, str) or len(text) > LONGEST_NAME or re.search(r"[][<={}]", text):
        return []
    words = " ".join(re.findall(r"[^\W_]+", text.lower())).removeprefix("the ")
    counted = filter(None, (form.fullmatch(words) for form in (_COUNT_FIRST, _COUNT_LAST)))
    # A larger number is more likely a siteswap, as in 53 Mills Mess.
    numbered = [
        (_key(each["name"]), _balls(each)) for each in counted if _balls(each) <= MOST_BALLS
    ]
    return [(_key(words), None), *numbered]


def _balls(found: re.Match[str]) -> int:
    count = found["balls"]
    return NUMBERS.index(count) + 1 if count in NUMBERS else int(count)


def _key(name: str) -> str:
    """People differ over capitals, spaces and apostrophes, and over 1 and one."""
    words = re.findall(r"[^\W_]+", name.lower().removeprefix("the "))
    return "".join(str(NUMBERS.index(word) + 1) if word in NUMBERS else word for word in words)


@cache
def _by_name() -> dict[str, list[Trick]]:
    found: dict[str, list[Trick]] = {}
    for trick in TRICKS:
        for name in trick.names:
            found.setdefault(_key(name), []).append(trick)
    return found


def _with_balls(tricks: list[Trick], balls: int | None) -> Named:
    if balls is None:
        return Named(tricks[0], tricks[0].usual_balls)
    for trick in tricks:
        if balls in trick.balls:
            return Named(trick, balls)
    known = joined((_numbers_text(trick.balls) for trick in tricks), "or")
    name = tricks[0].names[0]
    raise JugglingError(f"“{name}” is known with {known}, but not with {balls}.")


def _numbers_text(balls: range) -> str:
    if len(balls) == 1:
        return f"{balls[0]} balls"
    parity = "an odd number of " if balls[0] % 2 else "an even number of "
    return f"{parity if balls.step == 2 else ''}balls, from {balls[0]} to {balls[-1]}"
