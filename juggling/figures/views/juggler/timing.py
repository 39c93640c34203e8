"""How long a throw flies, and so how high. Lengths are centimetres, and times are beats."""

from statistics import fmean
from typing import NamedTuple

from juggling.patterns.siteswap import Siteswap

GRAVITY = 980  # in centimetres and seconds
USUAL_DWELL = 1.3
SHORTEST_FLIGHT = 0.5  # a 1 has no time for a long dwell


class Timing(NamedTuple):
    tempo: float  # beats a second
    dwell: float = USUAL_DWELL  # how long a ball stays in a hand

    @classmethod
    def of(cls, *siteswaps: Siteswap) -> "Timing":
        """One for all of them: what the first asks for, or else what suits their throws."""
        asked = siteswaps[0].pace
        usual = round(fmean(tempo_for(_telling_throws(each)) for each in siteswaps), 1)
        return cls(asked.tempo or usual, asked.dwell or USUAL_DWELL)

    @property
    def gravity(self) -> float:
        """In centimetres and beats."""
        return GRAVITY / self.tempo**2

    def flight(self, throw: int) -> float:
        return max(SHORTEST_FLIGHT, throw - self.dwell)

    def rise(self, throw: int) -> float:
        """How high it goes above the hands.

        >>> [round(Timing(tempo=4).rise(throw)) for throw in (3, 5, 7)]
        [22, 105, 249]
        """
        return self.gravity * self.flight(throw) ** 2 / 8


def tempo_for(throws: list[int]) -> float:
    """It fits Juggling Lab's 2.9 beats a second for 3s, 4.1 for 5s and 5 for 7s."""
    high = [min(throw, 9) for throw in throws if throw > 2]
    return float(1.44 * fmean(high or [3]) ** 0.64)


def _telling_throws(siteswap: Siteswap) -> list[int]:
    """The mean throw of an open walk changes with each click, and every flight would with it."""
    throws = [throw for thrown in siteswap.walk.throws for throw in thrown]
    return throws if siteswap.loops else [siteswap.walk.max_throw]
