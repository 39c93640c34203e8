"""What a student has done on one question, and how a link keeps it."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from juggling.lessons.homework.sets import MOST_QUESTIONS
from juggling.lessons.questions.task import Task
from juggling.stage.board.board import Board
from juggling.stage.board.modes import ChoosingOnes
from juggling.support.errors import JugglingError

LONGEST_ANSWER = 200
MOST_TRIES = 999
NUMBERS = range(1, MOST_QUESTIONS + 1)
DRAFT_KEYS = tuple(f"d{number}" for number in NUMBERS)
ANSWER_KEYS = (*(f"{letter}{number}" for letter in "at" for number in NUMBERS), *DRAFT_KEYS)


class Answer(NamedTuple):
    """In a link, question 3 has these as a3, t3 and d3."""

    given: str = ""
    tries: int = 0  # 0 beside an answer: it was made before tries were counted
    draft: str = ""  # unfinished work on the stage: a walk, or the rows chosen in a matrix

    @classmethod
    def of(cls, link: Mapping[str, str], number: int) -> "Answer":
        tries = link.get(f"t{number}", "")
        return cls(
            given=link.get(f"a{number}", "")[:LONGEST_ANSWER],
            tries=int(tries) if re.fullmatch("[0-9]{1,3}", tries) else 0,
            draft=link.get(f"d{number}", "")[:LONGEST_ANSWER],
        )

    def link(self, number: int) -> dict[str, str | None]:
        """None stands for a parameter that is left out."""
        return {
            f"a{number}": self.given or None,
            f"t{number}": str(self.tries) if self.tries else None,
            f"d{number}": self.draft or None,
        }

    def tried_again(self) -> "Answer":
        so_far = max(self.tries, 1 if self.given else 0)
        return self._replace(tries=min(so_far + 1, MOST_TRIES))


def after_answering(task: Task, kept: Answer, given: str) -> Answer:
    """A right answer is never replaced, and neither is the first among choices."""
    given = given[:LONGEST_ANSWER]
    if not given or given == kept.given:
        return kept
    if kept.given and (task.choices or task.is_right(kept.given)):
        return kept
    return kept.tried_again()._replace(given=given, draft="")


def after_playing(task: Task, kept: Answer, board: Board) -> Answer:
    """For a task on the stage. Reaching a dead end is one try, however long it is followed."""
    if task.watch is None or task.board is None or (kept.given and task.is_right(kept.given)):
        return kept
    feedback = task.watch(board)
    draft = _draft_text(board)
    if feedback and feedback.right:
        return after_answering(task, kept, board.document.text)
    if feedback is None:
        is_untouched = draft == _draft_text(task.board) and not kept.given
        return kept._replace(draft="" if is_untouched else draft)
    was_stuck = task.watch(board_as_left(task, kept) or task.board) is not None
    counted = kept if was_stuck else kept.tried_again()
    if board.draft:
        return counted._replace(draft=draft)
    return counted._replace(given=draft, draft="")


def _draft_text(board: Board) -> str:
    if board.draft:
        return ",".join(map(str, board.draft.rows))
    return board.document.text[:LONGEST_ANSWER]


def board_as_left(task: Task, kept: Answer) -> Board | None:
    """The task's board, with the student's work on it."""
    board = task.board
    if board is None or task.watch is None:
        return board
    if kept.draft and board.draft is None:
        return board.showing(kept.draft)
    if re.fullmatch("[0-9]+(,[0-9]+)*", kept.draft):
        ones = ChoosingOnes(tuple(map(int, kept.draft.split(","))))
        with suppress(JugglingError):  # the link was edited
            ones.check(board.document)
            return board.in_mode(ones)
    return board.showing(kept.given) if kept.given else board
