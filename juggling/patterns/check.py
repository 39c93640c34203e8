"""The check that jugglers do on paper: add each throw to its beat, and reduce mod the period.

Beats count from 1 here, as they do on paper. The hands are merged.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from juggling.model.states import Throws
from juggling.support.words import elided, joined, plural

LONGEST_LIST = 60  # characters
MOST_BEATS_NAMED = 4


@dataclass(frozen=True)
class Check:
    """The throws are a pattern exactly when every beat mod n is landed on m times.

    As in the paper, each beat is padded with 0s to m throws, and a 0 lands on its own beat.

    >>> check = Check(((5,), (3,), (1,)))
    >>> check.landings, check.residues, check.passes
    ([(6,), (5,), (4,)], [(3,), (2,), (1,)], True)
    """

    throws: tuple[Throws, ...]

    @property
    def period(self) -> int:
        return len(self.throws)

    @cached_property
    def capacity(self) -> int:
        return max([1, *map(len, self.throws)])

    @cached_property
    def padded(self) -> list[tuple[int, ...]]:
        """Each beat's throws, lowest first."""
        return [(0,) * (self.capacity - len(thrown)) + thrown[::-1] for thrown in self.throws]

    @cached_property
    def landings(self) -> list[tuple[int, ...]]:
        return [
            tuple(beat + height for height in thrown) for beat, thrown in enumerate(self.padded, 1)
        ]

    @cached_property
    def residues(self) -> list[tuple[int, ...]]:
        """The landings mod n, as the beats 1 to n."""
        return [tuple((beat - 1) % self.period + 1 for beat in each) for each in self.landings]

    @cached_property
    def surplus(self) -> dict[int, int]:
        """For each beat, how many more land on it than should."""
        landed = Counter(residue for each in self.residues for residue in each)
        return {beat: landed[beat] - self.capacity for beat in range(1, self.period + 1)}

    @property
    def passes(self) -> bool:
        return not any(self.surplus.values())

    @property
    def total(self) -> int:
        return sum(map(sum, self.throws))

    @property
    def average(self) -> Fraction:
        return Fraction(self.total, self.period)

    def in_words(self) -> str:
        """The outcome, as a sentence."""
        residues = _listed([residue for each in self.residues for residue in each], ", ")
        opening = f"Mod {self.period}, the landings are {residues}"
        if self.passes:
            often = {1: "once", 2: "twice"}.get(self.capacity, f"{self.capacity} times")
            return f"{opening}: each beat {often}, so it is a pattern."
        over = _named([beat for beat, spare in self.surplus.items() if spare > 0])
        under = _named([beat for beat, spare in self.surplus.items() if spare < 0])
        lacking = "none" if self.capacity == 1 else "too few"
        return f"{opening}: too many on {over}, and {lacking} on {under}."

    def average_in_words(self) -> str:
        working = f"({self.sum_in_words()}) ÷ {self.period}"
        if self.average.denominator > 1:
            return f"The average is {working} = {self.average}, not a whole number of balls."
        if self.passes:
            return f"The average is {working} = {plural(int(self.average), 'ball')}."
        return f"The average is {working} = {self.average}, a whole number, but that is not enough."

    def sum_in_words(self) -> str:
        return _listed([height for thrown in self.throws for height in thrown or (0,)], " + ")


def _listed(numbers: Sequence[int], between: str) -> str:
    return elided(between.join(map(str, numbers)), LONGEST_LIST)


def _named(beats: Sequence[int]) -> str:
    names = [str(beat) for beat in beats]
    if len(names) > MOST_BEATS_NAMED:
        names[MOST_BEATS_NAMED - 1 :] = ["others"]
    return f"beat {names[0]}" if len(names) == 1 else f"beats {joined(names)}"
