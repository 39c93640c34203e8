"""How fast a pattern is juggled, and how long its balls stay in the hands."""

from contextlib import suppress
from math import floor
from typing import NamedTuple

from juggling.support.errors import JugglingError
from juggling.support.limits import shown
from juggling.support.words import elided


class Range(NamedTuple):
    name: str
    least: float
    most: float
    unit: str
    step: float  # of its buttons

    def read(self, text: object) -> float:
        """
        >>> TEMPO.read("4.5")
        4.5
        """
        with suppress(ValueError):
            number = float(str(text))
            if self.least <= number <= self.most:
                return round(number, 3)
        given = elided(text.strip() if isinstance(text, str) else shown(text), 20)
        raise JugglingError(
            f"The {self.name} must be from {self.least:g} to {self.most:g} {self.unit}, "
            f"not “{given}”."
        )

    def stepped(self, value: float, way: int) -> float:
        """The next whole number of steps, up or down.

        >>> TEMPO.stepped(2.9, 1), TEMPO.stepped(3, -1), DWELL.stepped(1.3, 1)
        (3.0, 2.5, 1.4)
        """
        steps = floor(round(way * value / self.step, 6)) + 1
        return round(way * steps * self.step, 3)


TEMPO = Range("tempo", 1, 12, "beats a second", step=0.5)
# A hand throws every 2 beats, and needs some of that time to hold a ball and some to be empty.
DWELL = Range("dwell", 0.1, 1.9, "beats", step=0.1)


class Pace(NamedTuple):
    """What has been asked for. None leaves it to the juggler."""

    tempo: float | None = None
    dwell: float | None = None
