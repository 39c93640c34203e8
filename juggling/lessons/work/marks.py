"""A record with its verdicts. It is marked afresh each time, so it holds no unearned tick."""

from collections.abc import Sequence
from typing import NamedTuple

from juggling.lessons.work.record import Tasks, Work


class MarkedAnswer(NamedTuple):
    number: int
    title: str
    given: str
    tries: int
    is_right: bool
    needs_look: bool = False  # in a list: it was not understood, so it is neither right nor wrong

    @property
    def mark(self) -> str:
        if self.is_right:
            return "✓"
        if self.needs_look:
            return "?"
        return "✗" if self.given else "–"


def marked_answers(tasks: Tasks, work: Work) -> list[MarkedAnswer]:
    """For the steps that are marked. Each has the number of its step."""
    marked = []
    for number, (step, task) in enumerate(tasks.items(), 1):
        if task.is_marked:
            answer = work.answer_to(step)
            is_right = task.is_right(answer.given)
            marked.append(MarkedAnswer(number, task.title, answer.given, answer.tries, is_right))
    return marked


def score_text(answers: Sequence[MarkedAnswer]) -> str:
    return f"{sum(answer.is_right for answer in answers)} of {len(answers)} right"
