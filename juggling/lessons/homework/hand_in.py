"""The text that a student gives to the teacher. docs/homework.md describes its form."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from juggling.lessons.homework.answers import Answer
from juggling.lessons.questions.task import Task
from juggling.support.words import elided

LONGEST_NAME = 80
NO_NAME = "No name"


class MarkedAnswer(NamedTuple):
    number: int
    title: str
    given: str
    tries: int
    is_right: bool

    @property
    def mark(self) -> str:
        if self.is_right:
            return "✓"
        return "✗" if self.given else "–"

    @property
    def tries_text(self) -> str:
        """Empty if none were counted."""
        if self.tries == 0:
            return ""
        return "1 try" if self.tries == 1 else f"{self.tries} tries"


def marked_answers(tasks: Sequence[Task], link: Mapping[str, str]) -> list[MarkedAnswer]:
    """Each answer is marked afresh, so a link holds no tick that was not earned."""
    marked = []
    for number, task in enumerate(tasks, 1):
        given, tries, _ = Answer.of(link, number)
        is_right = bool(given) and task.is_right(given)
        marked.append(MarkedAnswer(number, task.title, given, tries, is_right))
    return marked


def score_text(answers: Sequence[MarkedAnswer]) -> str:
    return f"{sum(answer.is_right for answer in answers)} of {len(answers)} right"


def hand_in_text(name: str, seed: int, answers: Sequence[MarkedAnswer], address: str) -> str:
    """A heading, a line for each question, and the address that opens the answers."""
    lines = [f"{elided(name, LONGEST_NAME) or NO_NAME}: {score_text(answers)} in set {seed}"]
    for answer in answers:
        remark = ", ".join(filter(None, [answer.title, answer.tries_text]))
        lines.append(f"{answer.number}. {answer.mark} {answer.given} ({remark})")
    return "\n".join([*lines, address, ""])  # so that the next one pasted begins a line
