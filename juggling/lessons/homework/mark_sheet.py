"""The one table of marks, whether the answers came as hand-ins or as a list."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from juggling.lessons.questions.task import Task
from juggling.lessons.work.marks import MarkedAnswer
from juggling.lessons.work.record import NO_NAME
from juggling.model.walk import Walk
from juggling.patterns.lists.marking import Assignment
from juggling.support.errors import LimitError
from juggling.support.meter import allowance
from juggling.support.words import state_text

TOTAL_SECONDS = 1


class Finds(NamedTuple):
    """For a question that any of several walks answers."""

    assignment: Assignment
    found: dict[Walk, list[str]]  # with who gave each
    total: int | None  # None, if that is too long to count


class MarkedQuestion(NamedTuple):
    title: str
    text: str
    finds: Finds | None = None


class MarkRow(NamedTuple):
    name: str
    account: str  # an email address or an ID
    answers: tuple[MarkedAnswer, ...]
    notes: tuple[str, ...]
    place: str  # where it came from
    link: str = ""  # the address that opens these answers
    to_play: str = ""  # its one answer, if that can be juggled

    @property
    def total(self) -> int:
        return sum(answer.is_right for answer in self.answers)


class SetAside(NamedTuple):
    """A hand-in, a file, a mail or a table's row that has no row of marks."""

    name: str
    why: str
    place: str


class MarkSheet(NamedTuple):
    file_stem: str
    questions: list[MarkedQuestion]
    rows: list[MarkRow]
    set_aside: Sequence[SetAside] = ()

    def right_counts(self) -> list[int]:
        """For each question, how many have it right."""
        numbers = range(len(self.questions))
        return [sum(row.answers[at].is_right for row in self.rows) for at in numbers]

    def most_missed(self, at_most: int) -> list[tuple[int, int]]:
        """Questions' numbers, each with how many students do not have it right."""
        missed = Counter(
            {at: len(self.rows) - right for at, right in enumerate(self.right_counts(), 1)}
        )
        return (+missed).most_common(at_most)

    def as_file(self) -> tuple[list[str], list[list[str | int]]]:
        """A header and rows. 1 is right, 0 is wrong, and no answer is blank."""
        numbers = range(1, len(self.questions) + 1)
        header = ["Name", "Email or ID", "Total"]
        header += [f"Q{at}: {each.text}" for at, each in enumerate(self.questions, 1)]
        header += ["Notes", "From"]
        header += [f"Q{number} {what}" for what in ("answer", "tries") for number in numbers]
        rows: list[list[str | int]] = []
        for row in self.rows:
            cells: list[str | int] = [row.name, row.account]
            cells += ["" if any(each.needs_look for each in row.answers) else row.total]
            cells += map(_mark_in_a_file, row.answers)
            cells += [" ".join(row.notes), row.place]
            cells += [each.given for each in row.answers]
            cells += [each.tries or "" for each in row.answers]
            rows.append(cells)
        blanks = [""] * len(numbers)
        for name, why, place in self.set_aside:
            rows.append([name, "", "", *blanks, f"Not marked. {why}", place, *blanks, *blanks])
        return header, rows


def _mark_in_a_file(answer: MarkedAnswer) -> str | int:
    if answer.needs_look:
        return "needs a look"
    return int(answer.is_right) if answer.given else ""


def finds_of(assignment: Assignment, walks: Iterable[tuple[Walk, str]]) -> Finds:
    """From each right answer with the name of who gave it."""
    found: dict[Walk, list[str]] = {}
    for walk, name in walks:
        found.setdefault(walk, []).append(name)
    with suppress(LimitError), allowance(TOTAL_SECONDS):
        return Finds(assignment, found, assignment.total())
    return Finds(assignment, found, None)


def marked_question(task: Task, number: int, rows: Sequence[MarkRow]) -> MarkedQuestion:
    text = f"{task.question} {task.rule}".strip()
    if task.walks is None:
        return MarkedQuestion(task.title, text)
    right = [(row.answers[number - 1], row.name) for row in rows]
    walks = ((task.walk_given(answer.given), name) for answer, name in right if answer.is_right)
    finds = finds_of(task.walks, ((walk, name) for walk, name in walks if walk))
    return MarkedQuestion(task.title, text, finds)


def with_namesakes_flagged(rows: Sequence[MarkRow]) -> list[MarkRow]:
    """Rows of one name may be two students, or one student twice. Only the teacher can tell."""
    rows_named = Counter(row.name.casefold() for row in rows if row.name not in ("", NO_NAME))
    flagged = []
    for row in rows:
        count = rows_named[row.name.casefold()]
        flag = [f"{count} rows have this name."] if count > 1 else []
        flagged.append(row._replace(notes=(*row.notes, *flag)))
    return flagged


def sheet_of_walks(finds: Finds, rows: Sequence[MarkRow]) -> MarkSheet:
    """For a list of answers to one question."""
    assignment = finds.assignment
    start, end = assignment.family.start, assignment.family.end
    stem = f"marks-length-{assignment.length}-from-{state_text(start)}-to-{state_text(end)}"
    question = MarkedQuestion("Find a walk", assignment.question, finds)
    return MarkSheet(stem.replace(",", "_")[:80], [question], with_namesakes_flagged(rows))
