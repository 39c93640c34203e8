"""From a transfer matrix to the next term of its sequence."""

from collections.abc import Sequence

from juggling.counting.derivation import Transfer, transfer
from juggling.counting.walks import WalkFamily
from juggling.figures.prose import powers, signed_sum
from juggling.lessons.questions.task import Feedback, NumberTable, Task, number_task
from juggling.support.words import partition_text, state_label

HAND_SIZE = 2  # the polynomial of a matrix with more rows is given
TWO_ROW_RULE = (
    "For rows (a, b) and (c, d), multiply the last count by a + d, and take away ad − bc times "
    "the one before."
)
LONGER_RULE = (
    "Drop the highest power, and change the signs of the other coefficients. They multiply the "
    "last count, the one before, and so on."
)


def recurrence_working(polynomial: Sequence[int], earlier: Sequence[int]) -> str:
    """The sum that gives the term after these.

    >>> recurrence_working((1, -8, 13), [1, 4, 22])
    '8 × 22 − 13 × 4'
    """
    pairs = zip(polynomial[1:], reversed(earlier), strict=False)
    return signed_sum([(-coefficient, f" × {term}") for coefficient, term in pairs])


def transfer_table(found: Transfer) -> NumberTable:
    names = [partition_text(parts) for parts in found.partitions]
    rows = zip(names, found.matrix, strict=True)
    return NumberTable(
        caption="The transfer matrix",
        header=("", *(f"to {name}" for name in names)),
        rows=tuple((f"from {name}", *map(str, counts)) for name, counts in rows),
    )


def recurrence_task(family: WalkFamily) -> Task:
    """Asks for the second term that the recurrence gives, so that the first can test the rule."""
    found = transfer(family.rules.balls, family.rules.capacity)
    size = len(found.partitions)
    length = len(family.start) + size + 1
    *earlier, wanted = family.terms(length)
    working = recurrence_working(found.polynomial, earlier)
    walks = f"from {state_label(family.start)} to {state_label(family.end)}"

    def tables(last: str) -> tuple[NumberTable, ...]:
        counts = enumerate([*map(str, earlier), last], 1)
        rows = tuple((str(beats), count) for beats, count in counts)
        return transfer_table(found), NumberTable(f"Walks {walks}", ("Length", "Walks"), rows)

    matrix = ", ".join(str(tuple(row)) for row in found.matrix)
    given = f"The transfer matrix has the rows {matrix}"
    if size > HAND_SIZE:
        highest_first = reversed(powers(found.polynomial[::-1]))
        given += f", and the characteristic polynomial {signed_sum(highest_first)}"
    return number_task(
        wanted,
        right=Feedback(right=True, text=f"{working} = {wanted}.", tables=tables(str(wanted))),
        wrong=LONGER_RULE if size > HAND_SIZE else TWO_ROW_RULE,
        title="The next term",
        question=(
            f"At capacity {family.rules.capacity}, the walks {walks} of lengths 1 to {length - 1} "
            f"number {', '.join(map(str, earlier))}. {given}. How many have length {length}?"
        ),
        tables=tables("?"),
        spec="d",
    )
