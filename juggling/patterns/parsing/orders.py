"""A valid order for any throws whose average is whole."""

from collections.abc import Sequence

from juggling.model.states import Throws
from juggling.support.meter import spend


def valid_order(throws: Sequence[Throws]) -> list[Throws]:
    """The same throws on the same number of beats, in an order that can be juggled.

    Multiplex throws are split into layers of one throw a beat, each with a whole average.

    >>> valid_order([(5,), (4,), (3,)])
    [(5,), (3,), (4,)]
    """
    period = len(throws)
    heights = [height for thrown in throws for height in thrown]
    heights += [0] * (-len(heights) % period if heights else period)
    layers = []
    while heights:
        layer = heights if len(heights) == period else _with_whole_average(heights, period)
        layers.append(hall_order(layer))
        heights = _without(heights, layer)
    beats = [tuple(sorted(filter(None, beat), reverse=True)) for beat in zip(*layers, strict=True)]
    first = beats.index(max(beats))
    return beats[first:] + beats[:first]


def hall_order(heights: Sequence[int]) -> list[int]:
    """Marshall Hall's method (1952), for single throws. It takes about n² steps.

    It starts from all 0s, and puts in one throw at a time. The last throw stands in for whatever
    keeps the sum a multiple of n, so at the end it is right too.
    """
    n = len(heights)
    last = n - 1
    placed = list(range(n))  # the index of the throw on each beat
    landing = list(range(n))  # of each beat, mod n
    for new in range(last):
        spend(n)
        gaps = [placed.index(new), placed.index(last)]
        free, spare = (landing[gap] for gap in gaps)
        moving = new
        beat = (free - heights[moving]) % n
        while beat not in gaps:
            moving, placed[beat] = placed[beat], moving
            landing[beat], free, spare = free, spare, landing[beat]
            beat = (free - (heights[moving] if moving <= new else 0)) % n
        gaps.remove(beat)
        placed[beat], landing[beat] = moving, free
        placed[gaps[0]], landing[gaps[0]] = last, spare
    return [heights[index] for index in placed]


def _with_whole_average(heights: Sequence[int], count: int) -> list[int]:
    """Among any 2n − 1 numbers, some n add up to a multiple of n (Erdős, Ginzburg and Ziv)."""
    found: dict[tuple[int, int], list[int]] = {(0, 0): []}  # by their number, and their sum mod n
    for height in heights[: 2 * count - 1]:
        spend(len(found))
        for (taken, total), chosen in list(found.items()):
            longer = taken + 1, (total + height) % count
            if taken < count and longer not in found:
                found[longer] = [*chosen, height]
    return found[count, 0]


def _without(heights: Sequence[int], taken: Sequence[int]) -> list[int]:
    left = list(heights)
    for height in taken:
        left.remove(height)
    return left
