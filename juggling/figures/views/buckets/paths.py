"""The paths from the hand to the buckets. Balls that fly together keep out of each other's way."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from juggling.figures.motion import Point
from juggling.figures.shapes import Spline
from juggling.figures.views.buckets.shelf import RADIUS, Shelf
from juggling.support.caches import bounded_cache
from juggling.support.meter import spend

MOST_KEPT_APART = 8  # more balls than this just fly in formation
LEANS = (
    (0, 0),
    (0.3, 0),
    (0, 0.3),
    (0.7, 0),
    (0, 0.7),
    (1, 0),
    (0, 1),
)  # of each handle, towards the other end
MOST_AVOIDED = 12  # of the balls at rest
ROUNDS = 2
CLEAR = 1.7 * RADIUS  # between the centres of two balls that can both be read
_SHARES = [step / 16 for step in range(1, 16)]  # of a flight, at which paths are compared
_WEIGHTS = [((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3) for t in _SHARES]


class BucketThrow(NamedTuple):
    """A ball's way from one bucket to another. A place in a bucket is a slot and a row."""

    height: int
    text: str
    source: tuple[int, int]
    target: tuple[int, int]


def paths_of(
    shelf: Shelf, throws: tuple[BucketThrow, ...], resting: Iterable[Point]
) -> dict[BucketThrow, Spline]:
    """A path for each throw of one step, as it is seen once the buckets have shifted."""
    if 1 < len(throws) <= MOST_KEPT_APART:
        return _kept_apart(shelf, throws, tuple(islice(resting, MOST_AVOIDED)))
    rise = _highest_rise(shelf, throws)
    return {throw: _path(shelf, throw, rise) for throw in throws}


def _highest_rise(shelf: Shelf, throws: tuple[BucketThrow, ...]) -> float:
    return shelf.rise(max(throw.height for throw in throws) // shelf.rows)


@bounded_cache(megabytes=4, weigh=lambda paths: 500 * len(paths))
def _kept_apart(
    shelf: Shelf, throws: tuple[BucketThrow, ...], resting: tuple[Point, ...]
) -> dict[BucketThrow, Spline]:
    """Each ball starts with its plain arch. In turn, one that comes too near another takes the
    first of its paths that keeps clear, or else the one that does best.
    """
    top = _highest_rise(shelf, throws)
    paths = {throw: next(_choices(shelf, throw, top)) for throw in throws}
    still = [[spot] * len(_SHARES) for spot in resting]
    flying = {throw: _samples(path) for throw, path in paths.items()}
    for _ in range(ROUNDS):
        before = dict(paths)
        for throw in reversed(throws):
            others = [samples for other, samples in flying.items() if other != throw]
            paths[throw] = _clearest([paths[throw], *_choices(shelf, throw, top)], others + still)
            flying[throw] = _samples(paths[throw])
        if paths == before:
            break
    return paths


def _clearest(paths: list[Spline], others: list[list[Point]]) -> Spline:
    gaps = {}
    for path in paths:
        gaps[path] = _least_gap(_samples(path), others)
        if gaps[path] >= CLEAR:
            return path
    return max(gaps, key=gaps.__getitem__)


def _choices(shelf: Shelf, throw: BucketThrow, top: float) -> Iterator[Spline]:
    """The plainest first. A ball that leans sets off sooner than the others, or later."""
    lowest = shelf.rise(1)
    rises = dict.fromkeys([shelf.rise(throw.height // shelf.rows), top, lowest, lowest / 2])
    for lean in LEANS:
        for rise in rises:
            yield _path(shelf, throw, rise, lean)


def _path(
    shelf: Shelf, throw: BucketThrow, rise: float, lean: tuple[float, float] = (0, 0)
) -> Spline:
    """Up out of the hand and down into the bucket, so that it clears the buckets between."""
    hand = shelf.spot(0, *throw.source)
    rest = shelf.spot(throw.height // shelf.rows, *throw.target)
    lift = -4j / 3 * rise
    across = (rest - hand).real
    return hand, hand + lift + lean[0] * across, rest + lift - lean[1] * across, rest


def _samples(path: Spline) -> list[Point]:
    start, leave, arrive, end = path
    return [a * start + b * leave + c * arrive + d * end for a, b, c, d in _WEIGHTS]


def _least_gap(samples: list[Point], others: list[list[Point]]) -> float:
    spend(len(_SHARES) * (1 + len(others)))
    gaps = (abs(a - b) for other in others for a, b in zip(samples, other, strict=True))
    return min(gaps)
