"""What the Count page hands to a worker. A worker must not have to import Streamlit."""

from typing import NamedTuple

from juggling.counting.cycles import patterns_within
from juggling.counting.derivation import walks_through
from juggling.counting.indexing import Catalogue
from juggling.counting.labelled import Placement, count_labelled_walks
from juggling.counting.recursion import Partition
from juggling.counting.series import Series
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.support.errors import LimitError
from juggling.support.meter import OutOfWorkError, allowance
from juggling.support.words import digits

RecursionBox = tuple[int, Partition]  # a block, and what is left below it

SEQUENCES_SECONDS = 0.6
PATTERNS_SECONDS = 0.8


class Formulae(NamedTuple):
    """A family's two generating functions, and the rate at which its counts grow."""

    periodic: Series
    primitive: Series
    growth: float


def exact_count(family: WalkFamily, length: int) -> str:
    """Every digit of it, since writing them out can take as long as counting."""
    return digits(family.count(length))


def sequences(family: WalkFamily, most: int) -> dict[str, list[int]]:
    """The periodic and primitive terms, or fewer where they are hard to reach."""
    while True:
        try:
            with allowance(SEQUENCES_SECONDS):
                return {kind: family.terms(most, kind) for kind in ("periodic", "primitive")}
        except OutOfWorkError:
            most //= 3
            if most == 0:
                raise


def formulae(family: WalkFamily) -> Formulae:
    periodic = family.series()
    closed = family.start == family.end
    primitive = periodic.first_arrivals(periodic) if closed else family.series("primitive")
    return Formulae(periodic, primitive, periodic.growth_rate())


def _catalogue(family: WalkFamily, length: int, box: RecursionBox | None) -> Catalogue:
    return walks_through(family, length, *box) if box else Catalogue(family, length)


def walks_from(
    family: WalkFamily, length: int, first: int, most: int, box: RecursionBox | None = None
) -> list[Walk]:
    """A page of walks from number `first` on, perhaps only those through a box."""
    catalogue = _catalogue(family, length, box)
    return [catalogue.walk(index) for index in range(first, min(first + most, catalogue.size))]


def walk_total(family: WalkFamily, length: int, box: RecursionBox | None) -> int:
    """How many walks `walks_from` has to choose from."""
    return _catalogue(family, length, box).size if box else family.count(length)


def pattern_counts(rules: Rules, most: int) -> dict[bool, list[int]]:
    """All patterns and prime ones by period, each as far as a little work goes."""
    counts: dict[bool, list[int]] = {False: [], True: []}
    for prime, terms in counts.items():
        try:
            with allowance(PATTERNS_SECONDS):
                for period in range(1, most + 1):
                    terms.append(patterns_within(rules, period, prime=prime))
        except LimitError:
            continue
    return counts


def labelled_count(start: Placement, end: Placement, length: int, capacity: int) -> int:
    return count_labelled_walks(start, end, length, capacity=capacity)
