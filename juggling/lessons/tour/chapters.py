"""The guided tour: from what 531 means to the paper's recurrence."""

from functools import cache
from typing import NamedTuple

from juggling.lessons.questions.task import Task
from juggling.lessons.tour import counting, matrix, patterns, recurrence


class Chapter(NamedTuple):
    """Its first step recalls what it needs of the others, so it can be taken alone."""

    title: str
    steps: dict[str, Task]  # in order, by the names that their links use


@cache
def chapters() -> tuple[Chapter, ...]:
    return (
        Chapter(
            "Patterns and states",
            {
                "throws": patterns.throws(),
                "check": patterns.check(),
                "average": patterns.average(),
                "cards": patterns.cards(),
                "buckets": patterns.buckets(),
                "states": patterns.states(),
                "diagram": patterns.diagram(),
                "multiplex": patterns.multiplex(),
            },
        ),
        Chapter(
            "The matrix",
            {
                "landings": matrix.landings(),
                "ones": matrix.ones(),
                "zeros": matrix.zeros(),
                "rows": matrix.rows(),
                "ends": matrix.ends(),
                "matrix": matrix.selections(),
            },
        ),
        Chapter(
            "Counting",
            {
                "blocks": counting.blocks(),
                "recursion": counting.last_block(),
                "arrows": counting.arrows(),
                "lemma": counting.lemma(),
                "boxes": counting.boxes(),
                "total": counting.total(),
                "paths": recurrence.paths(),
                "equal": recurrence.equal(),
                "transfer": recurrence.transfer_step(),
                "recurrence": recurrence.recurrence_step(),
                "prime": counting.prime(),
                "open": counting.open_questions(),
            },
        ),
    )


def tour() -> dict[str, Task]:
    """The steps of all the chapters."""
    return {name: task for chapter in chapters() for name, task in chapter.steps.items()}
