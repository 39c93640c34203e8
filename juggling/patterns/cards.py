"""Juggling cards (Ehrenborg and Readdy, 1996), for patterns with one throw a beat.

The balls wait in a queue, by when they land. Card 0 is an empty beat. Card c throws the first
ball so that it becomes the c-th of the queue. Every row of cards, repeated, is another pattern.
"""

from collections.abc import Sequence

from juggling.model.walk import Walk, loop_of
from juggling.patterns.beats import one_throw
from juggling.support.errors import LimitError
from juggling.support.limits import MAX_THROW
from juggling.support.meter import spend


def cards_of(walk: Walk) -> tuple[int, ...]:
    """The card of each beat.

    >>> cards_of(loop_of([(5,), (3,), (1,)]))
    (3, 2, 1)
    """
    steps = zip(walk.throws, walk.states[1:], strict=True)
    return tuple(sum(state[: thrown[0]]) if thrown else 0 for thrown, state in steps)


def pattern_of(cards: Sequence[int]) -> Walk:
    """The closed walk of a row of cards. Its number of balls is the highest card.

    >>> print(pattern_of([3, 0, 3]))
    504
    """
    return loop_of([one_throw(_height(cards, beat)) for beat in range(len(cards))])


def _height(cards: Sequence[int], beat: int) -> int:
    """How many beats the ball thrown on this one takes to come to the front and be thrown."""
    place = cards[beat]
    if place == 0:
        return 0
    for height in range(1, MAX_THROW + 1):
        card = cards[(beat + height) % len(cards)]
        if card and place == 1:
            spend(height)
            return height
        if card >= place:  # the thrown ball goes in behind this one
            place -= 1
    raise LimitError(f"These cards make a throw past the limit of {MAX_THROW:,}.")
