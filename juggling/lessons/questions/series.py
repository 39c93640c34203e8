"""From a sequence to its generating function, and from that to the primitive walks."""

from collections.abc import Sequence

from juggling.counting.walks import WalkFamily
from juggling.counting.workings import cancelling
from juggling.figures.prose import power_of_x, powers, signed_sum
from juggling.lessons.questions.task import Feedback, Task, number_task
from juggling.model.rules import Rules
from juggling.model.states import State
from juggling.support.words import state_label


def _written(coefficients: Sequence[int]) -> str:
    return signed_sum(powers(coefficients))


def _products(factors: Sequence[int], terms: Sequence[int], length: int) -> list[tuple[int, int]]:
    """The pairs whose products add up to the coefficient of x^length. `terms` begins at x."""
    return list(zip(factors, reversed(terms[:length]), strict=False))


def _fraction(state: State, rules: Rules) -> tuple[list[int], tuple[int, ...]]:
    """N and Q for the closed walks at a state. Q is the characteristic polynomial, reversed."""
    found = cancelling(WalkFamily(state, state, rules))
    return found.numerator, found.denominator


def numerator_task(state: State, rules: Rules) -> Task:
    """Asks for the last coefficient of N. The question gives its sign."""
    numerator, denominator = _fraction(state, rules)
    degree = max(exponent for exponent, factor in enumerate(numerator) if factor)
    last = numerator[degree]
    terms = WalkFamily(state, state, rules).terms(degree)
    column = [(factor, f" × {term}") for factor, term in _products(denominator, terms, degree)]
    return number_task(
        title="The generating function",
        question=(
            f"At capacity {rules.capacity}, the closed walks at {state_label(state)} have the "
            f"generating function F = {_written([0, *terms])} + …. It is N/Q, where Q = "
            f"{_written(denominator)}. The last term of N is {'−' if last < 0 else ''}"
            f"c{power_of_x(degree)}. What is c?"
        ),
        number=abs(last),
        spec="d",
        right=Feedback.correct(
            f"{signed_sum(column)} = {'−' if last < 0 else ''}{abs(last)}, and N = "
            f"{_written(numerator)}."
        ),
        wrong=f"N is Q times F. Add up the products of terms that give {power_of_x(degree)}.",
    )


def primitive_task(state: State, rules: Rules, length: int) -> Task:
    """Asks for a coefficient of N/(Q + N), given those before it."""
    numerator, denominator = _fraction(state, rules)
    top, bottom = ([*each, *[0] * (length + len(numerator))] for each in (numerator, denominator))
    summed = [first + second for first, second in zip(top, bottom, strict=False)]
    negated = [-factor for factor in summed[1:]]
    counts: list[int] = []
    for beats in range(1, length + 1):
        pairs = _products(negated, counts, beats - 1)
        counts.append(top[beats] + sum(factor * count for factor, count in pairs))
    *earlier, wanted = counts
    parts = [(factor, f" × {count}") for factor, count in pairs] + [(top[length], "")]
    return number_task(
        title="Primitive walks",
        question=(
            f"At capacity {rules.capacity}, the closed walks at {state_label(state)} have the "
            f"generating function F = ({_written(numerator)})/({_written(denominator)}). The "
            f"primitive ones of lengths 1 to {length - 1} number {', '.join(map(str, earlier))}. "
            f"How many have length {length}?"
        ),
        number=wanted,
        spec="d",
        right=Feedback.correct(
            f"F/(1 + F) has the same numerator, and the denominator {_written(summed)}. That gives "
            f"{signed_sum(parts)} = {wanted}."
        ),
        wrong=(
            "If F = N/Q, the primitive walks have P = N/(Q + N). Compare the terms in "
            f"{power_of_x(length)} on the two sides of (Q + N)P = N."
        ),
    )
