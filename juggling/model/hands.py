"""Synchronous juggling, as walks of the one kind that the rest of the package knows.

A two-handed state has a slot for each hand and each pair of beats. Let the left hand throw one
beat after the right. Then the slots interleave, right hand first, into an ordinary state, and a
pair of throws is two ordinary beats. Jugglers call this sliding: (4,2x) becomes 3, then 4.

So a two-handed walk is a `Walk` of slid throws, with two beats to a step. Unlike the merged walk,
in which (4,2x) is [42]0, it still knows which hand holds each ball.
"""

from collections.abc import Sequence
from itertools import zip_longest

from juggling.support.words import LONGEST_LABEL, bracketed, elided, height_text

RIGHT, LEFT = 0, 1
HAND_NAMES = ("right", "left")

Buckets = tuple[int, ...]


def slid(height: int, hand: int, *, crossed: bool) -> int:
    """A ball sent to the left hand lands a beat later, and one sent from it flies a beat less."""
    if not crossed:
        return height
    return height + 1 if hand == RIGHT else height - 1


def unslid(throw: int, hand: int) -> tuple[int, bool]:
    """The height, and whether it crosses."""
    crossed = throw % 2 == 1
    return throw - slid(0, hand, crossed=crossed), crossed


def pair_text(right: Sequence[int], left: Sequence[int]) -> str:
    """From the slid throws of the two hands.

    >>> pair_text((3,), (4,))
    '(4,2x)'
    """

    def side(throws: Sequence[int], hand: int) -> str:
        tosses = sorted((unslid(throw, hand) for throw in throws), reverse=True)
        return bracketed(
            [height_text(height) + ("x" if crossed else "") for height, crossed in tosses]
        )

    return f"({side(left, LEFT)},{side(right, RIGHT)})"


def sides(state: Buckets) -> tuple[Buckets, Buckets]:
    """The left hand's schedule and the right's, at one length.

    >>> sides((1, 1, 1))
    ((1, 0), (1, 1))
    """
    padded = (*state, 0) if len(state) % 2 else state
    if not padded:
        padded = (0, 0)
    return padded[LEFT::2], padded[RIGHT::2]


def interleaved(left: Buckets, right: Buckets) -> list[int]:
    """The inverse of `sides`."""
    return [count for slots in zip_longest(right, left, fillvalue=0) for count in slots]


def merged(state: Buckets) -> list[int]:
    """With the hands forgotten, both land on the first beat of their pair."""
    return [count for slots in zip(*sides(state), strict=True) for count in (sum(slots), 0)]


def hands_label(state: Buckets) -> str:
    """For reading.

    >>> hands_label((1, 1, 1))
    '⟨10|11⟩'
    """
    between = "," if max(state, default=0) > 9 else ""
    texts = (elided(between.join(map(str, side)), LONGEST_LABEL // 2) for side in sides(state))
    return f"⟨{'|'.join(texts)}⟩"


def hands_text(state: Buckets) -> str:
    """For typing. Multiplex takes commas, or it would be a passing pattern.

    >>> hands_text((1, 1, 1)), hands_text((2, 1))
    ('10|11', '1,0|2,0')
    """
    if max(state, default=0) < 2:
        return "|".join("".join(map(str, side)) for side in sides(state))
    two_pairs_or_more = state + (0,) * (4 - len(state))  # so that each side has a comma
    return "|".join(",".join(map(str, side)) for side in sides(two_pairs_or_more))
