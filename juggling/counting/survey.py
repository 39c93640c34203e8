"""Counts side by side, for the questions that the paper leaves open."""

from dataclasses import replace

from juggling.counting.engines import highest_needed
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.model.sizes import count_states
from juggling.model.states import State
from juggling.support.errors import LimitError
from juggling.support.meter import allowance, metered
from juggling.support.words import number_label

MAX_RANKED = 5_000


def primes_within_reach(family: WalkFamily, most: int, seconds: float) -> list[int]:
    """Prime counts from length 1 on, as far as about this much work goes."""
    terms: list[int] = []
    try:
        with allowance(seconds):
            while len(terms) < most:  # longer strides while the terms grow slowly
                slow = len(terms) > 8 and terms[-1] <= 2 * terms[-2]
                stride = len(terms) // 4 if slow else 1
                terms = family.terms(min(most, len(terms) + stride), "prime")
    except LimitError:
        pass
    return terms


def counts_by_height(family: WalkFamily, length: int, seconds: float) -> dict[int, int]:
    """The count under each limit on height, until it stops mattering or the work runs out."""
    counts: dict[int, int] = {}
    lowest = max(len(family.start), len(family.end))
    try:
        with allowance(seconds):
            for height in range(lowest, max(lowest, highest_needed(family.end, length)) + 1):
                rules = replace(family.rules, max_throw=height)
                counts[height] = replace(family, rules=rules).count(length)
    except LimitError:
        if not counts:
            raise
    return counts


@metered()
def sequences_by_state(rules: Rules, length: int, kind: str) -> dict[State, list[int]]:
    """A diagram's states, each with its numbers of sequences of length 1, 2, … `length`.

    Those with the most of that last length come first. Any throw is allowed.
    """
    size = count_states(rules)
    if size > MAX_RANKED:
        raise LimitError(
            f"That is {number_label(size)} states, past the limit of {MAX_RANKED:,}. "
            "Lower the height."
        )
    counts = [
        (state, WalkFamily(state, state, rules.unlimited()).terms(length, kind))
        for state in rules.states()
    ]
    return dict(sorted(counts, key=lambda entry: -entry[1][-1]))
