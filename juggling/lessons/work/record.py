"""What a student has answered, and the one rule by which two copies of that become one.

The record holds no verdict. Whoever needs one asks the question's task, so all of them agree.
"""

from collections.abc import Mapping

from msgspec import field
from msgspec.structs import replace

from juggling.lessons.questions.task import Task
from juggling.stage.scenes.data import Data

LONGEST_NAME = 80
MOST_TRIES = 999
NO_NAME = "No name"

Tasks = Mapping[str, Task]  # in order, by the names of their steps


class Answer(Data, frozen=True):
    given: str = ""
    tries: int = 0  # 0 beside an answer: it was handed in before tries were counted
    found: tuple[str, ...] = ()  # in a live lesson, every right answer that was clicked, sorted


class Work(Data, frozen=True):
    """One student's work on one set, one lesson or the tour."""

    name: str = ""
    renamings: int = 0  # so that a corrected name outlasts the copies that have the old one
    answers: dict[str, Answer] = field(default_factory=dict)  # by step

    def answer_to(self, step: str) -> Answer:
        return self.answers.get(step, Answer())

    def with_answer(self, step: str, answer: Answer) -> "Work":
        if answer == self.answer_to(step):
            return self
        return replace(self, answers=self.answers | {step: answer})

    def with_name(self, typed: str) -> "Work":
        name = " ".join(typed.split())[:LONGEST_NAME]
        if name in ("", self.name):
            return self
        return replace(self, name=name, renamings=self.renamings + 1 if self.name else 0)


def after_try(task: Task, answer: Answer, given: str) -> Answer:
    """A right answer is never replaced, and the same one again is no new try."""
    if given == answer.given or task.is_right(answer.given):
        return answer
    so_far = max(answer.tries, 1 if answer.given else 0)
    return replace(answer, given=given, tries=min(so_far + 1, MOST_TRIES))


def merged(tasks: Tasks, one: Work, other: Work) -> Work:
    """Two copies of one student's work as one. Their order does not matter."""
    named = max(one, other, key=lambda work: (work.renamings, work.name))
    work = Work(named.name, named.renamings)
    for step, task in tasks.items():
        answer = _merged_answer(task, one.answer_to(step), other.answer_to(step))
        work = work.with_answer(step, answer)
    return work


def _merged_answer(task: Task, one: Answer, other: Answer) -> Answer:
    """Tries only grow. A right answer is kept, and otherwise the later try."""
    if one == other:
        return one
    right = [each.given for each in (one, other) if task.is_right(each.given)]
    later = max(one, other, key=lambda answer: (answer.tries, answer.given))
    return Answer(
        given=min(right) if right else later.given,
        tries=later.tries,
        found=tuple(sorted({*one.found, *other.found})),
    )


def continues(tasks: Tasks, later: Work, earlier: Work) -> bool:
    """Whether a student could have gone on from the earlier work to the later, or left it as it is.

    Merging the two then gives the later one's answers. Names are not compared.
    """
    return all(
        _continues_answer(task, later.answer_to(step), earlier.answer_to(step))
        for step, task in tasks.items()
    )


def _continues_answer(task: Task, later: Answer, earlier: Answer) -> bool:
    if earlier.given in ("", later.given):
        return later.tries >= earlier.tries
    if task.choices or task.is_right(earlier.given):
        return False  # it could not have been changed
    if later.tries == earlier.tries == 0:  # they were not counted
        return task.is_right(later.given)
    return later.tries > earlier.tries
