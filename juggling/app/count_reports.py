"""What the Count page hands to a worker. A worker must not have to import Streamlit."""

from typing import NamedTuple

from juggling.counting.cycles import count_patterns
from juggling.counting.indexing import Catalogue
from juggling.counting.labelled import Placement, count_labelled_walks
from juggling.counting.series import Series
from juggling.counting.survey import primes_within_reach
from juggling.counting.walks import Journey
from juggling.model.effort import OutOfWorkError, allowance
from juggling.model.errors import LimitError
from juggling.model.walk import Walk
from juggling.model.words import digits


class Formulae(NamedTuple):
    periodic: Series
    primitive: Series
    growth: float


def exact_count(journey: Journey, length: int) -> str:
    return digits(journey.count(length))


def sequences(journey: Journey, most: int) -> dict[str, list[int]]:
    """The terms of each kind, or fewer where they are hard to reach."""
    while True:
        try:
            with allowance(0.6):
                table = {kind: journey.terms(most, kind) for kind in ("periodic", "primitive")}
        except OutOfWorkError:
            if not (most := most // 3):
                raise
        else:
            return table | {"prime": primes_within_reach(journey, most, seconds=0.25)}


def formulae(journey: Journey) -> Formulae:
    periodic = journey.series()
    closed = journey.start == journey.end
    primitive = periodic.first_arrivals(periodic) if closed else journey.series("primitive")
    return Formulae(periodic, primitive, periodic.growth_rate())


def walks_from(journey: Journey, length: int, first: int, most: int) -> list[Walk]:
    catalogue = Catalogue(journey, length)
    return [catalogue.walk(index) for index in range(first, min(first + most, catalogue.size))]


def pattern_counts(balls: int, capacity: int, max_throw: int, most: int) -> dict[bool, list[int]]:
    """All patterns and prime ones by period, each as far as a little work goes."""
    counts: dict[bool, list[int]] = {False: [], True: []}
    for prime, terms in counts.items():
        try:
            with allowance(0.8):
                for period in range(1, most + 1):
                    limits = {"capacity": capacity, "max_throw": max_throw}
                    terms.append(count_patterns(balls, period, prime=prime, **limits))
        except LimitError:
            continue
    return counts


def labelled_count(start: Placement, end: Placement, length: int, capacity: int) -> int:
    return count_labelled_walks(start, end, length, capacity=capacity)
