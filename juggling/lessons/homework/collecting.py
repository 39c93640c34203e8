"""From what a class sent to one table of marks. Whatever is not marked is listed, with why.

No mark depends on the order of the files, or of the hand-ins in them.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import urlencode

from juggling.lessons.homework.finding import CUT
from juggling.lessons.homework.hand_in import hand_in_address
from juggling.lessons.homework.mark_sheet import (
    MarkRow,
    MarkSheet,
    SetAside,
    marked_question,
    with_namesakes_flagged,
)
from juggling.lessons.homework.sent_files import Contents, Sent, read_file, refused
from juggling.lessons.homework.sets import Homework
from juggling.lessons.work.links import work_in
from juggling.lessons.work.marks import marked_answers
from juggling.lessons.work.record import NO_NAME, Tasks, Work, continues
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_LIST_BYTES
from juggling.support.meter import metered, spend
from juggling.support.words import elided, plural

MOST_HAND_INS = 1_000
MOST_UNREAD_LINES = 20_000
LONGEST_LINE = 300
STEPS_AN_ANSWER = 200
STEPS_A_COMPARISON = 50
FORKED = "Neither hand-in continues the other."

SentFile = tuple[str, bytes]  # its name and its contents


class Collected(NamedTuple):
    homework: Homework  # the set that was marked
    sheet: MarkSheet
    unread: list[tuple[str, str]]  # lines that are no part of a hand-in, with their places
    columns_read: list[str]
    column_titles: list[str]


class _Copy(NamedTuple):
    """One hand-in of a student's, read and marked."""

    work: Work
    row: MarkRow


@metered()
def collect(files: Sequence[SentFile], chosen: Homework | None, name_column: str = "") -> Collected:
    """If no hand-in is for the chosen set, it marks the set that most are for."""
    contents = _read_all(files, name_column)
    sent = [each for file in contents for each in file.sent]
    unread = [(elided(line, LONGEST_LINE), at) for file in contents for line, at in file.unread]
    linked = sum(bool(each.hand_in.link) for each in sent)
    if linked > MOST_HAND_INS:
        raise LimitError(f"That is past the limit of {MOST_HAND_INS:,} hand-ins.")
    if len(unread) + len(sent) - linked > MOST_UNREAD_LINES:
        raise LimitError(f"That is past the limit of {MOST_UNREAD_LINES:,} other lines.")
    homework = _set_to_mark(sent, chosen)
    return Collected(
        homework=homework,
        sheet=_sheet(sent, homework),
        unread=unread,
        columns_read=[sentence for file in contents for sentence in file.columns_read],
        column_titles=list(dict.fromkeys(each for file in contents for each in file.column_titles)),
    )


def _read_all(files: Sequence[SentFile], name_column: str) -> list[Contents]:
    if sum(len(data) for _, data in files) > MAX_LIST_BYTES:
        raise LimitError(f"The hand-ins are past the limit of {MAX_LIST_BYTES // 2**20} MB in all.")
    contents = []
    for file_name, data in files:
        try:
            contents.append(read_file(file_name, data, name_column))
        except LimitError:
            raise
        except JugglingError as error:
            contents.append(Contents([Sent(refused(str(error)), file_name)]))
    return contents


def _set_to_mark(sent: list[Sent], chosen: Homework | None) -> Homework:
    sets: Counter[Homework] = Counter()
    for each in sent:
        if not each.hand_in.fault:
            with suppress(JugglingError):
                sets[Homework.of(each.hand_in.link)] += 1
    if chosen and chosen in sets:
        return chosen
    for homework in sorted(sets, key=lambda each: (-sets[each], urlencode(each.link()))):
        with suppress(JugglingError):  # its own questions may have been edited
            homework.tasks()
            return homework
    return chosen or Homework()


def _sheet(sent: list[Sent], homework: Homework) -> MarkSheet:
    tasks = homework.tasks_by_step()
    students: defaultdict[object, list[_Copy]] = defaultdict(list)
    set_aside = []
    for at, each in enumerate(sent):
        name = Work().with_name(each.name or each.hand_in.name or each.account).name
        if why := _why_not_marked(each, homework):
            set_aside.append(SetAside(name, why, each.place))
            continue
        copy = _marked(each, name, homework, tasks)
        if copy.row.total < each.hand_in.claimed:
            set_aside.append(SetAside(name, CUT, each.place))
        else:
            students[(name.casefold(), each.account) if name else at].append(copy)
    rows = [row for copies in students.values() for row in _latest(copies, tasks)]
    rows = with_namesakes_flagged(sorted(rows, key=_in_order))
    questions = [marked_question(task, at, rows) for at, task in enumerate(tasks.values(), 1)]
    return MarkSheet(f"marks-set-{homework.seed}", questions, rows, set_aside)


def _why_not_marked(sent: Sent, homework: Homework) -> str:
    """Empty if it is a whole hand-in for this set."""
    if sent.hand_in.fault:
        return sent.hand_in.fault
    try:
        its_set = Homework.of(sent.hand_in.link)
    except JugglingError as error:
        return f"Its link is damaged. {error}"
    return "" if its_set == homework else f"It is for another set: {its_set.description()}."


def _marked(sent: Sent, name: str, homework: Homework, tasks: Tasks) -> _Copy:
    spend(STEPS_AN_ANSWER * len(tasks))
    signed = work_in(sent.hand_in.link, tasks)
    work = Work(name, answers=signed.answers)
    notes = []
    if signed.name.casefold() not in name.casefold():
        notes.append(f"It is signed “{signed.name}”.")
    if not name:
        notes.append(f"It came in {sent.place}.")
    row = MarkRow(
        name=name or NO_NAME,
        account=sent.account,
        answers=tuple(marked_answers(tasks, work)),
        notes=tuple(notes),
        place=sent.place,
        # It is made anew, so it leads nowhere else.
        link=hand_in_address(homework, work, lambda query: f"./learn?{urlencode(query)}"),
    )
    return _Copy(work, row)


def _latest(copies: list[_Copy], tasks: Tasks) -> list[MarkRow]:
    """Of one student's hand-ins, those that no other continues."""
    spend(STEPS_A_COMPARISON * len(copies) ** 2)
    latest: list[_Copy] = []
    for copy in sorted(copies, key=lambda copy: _in_order(copy.row)):
        is_continued = any(
            other.work.answers != copy.work.answers and continues(tasks, other.work, copy.work)
            for other in copies
        )
        if not is_continued and all(copy.work.answers != kept.work.answers for kept in latest):
            latest.append(copy)
    notes = []
    if len(latest) > 1:
        notes.append(FORKED)
    elif absorbed := len(copies) - 1:
        notes.append(f"It replaces {plural(absorbed, 'earlier or equal hand-in')}.")
    return [row._replace(notes=(*row.notes, *notes)) for _, row in latest]


def _in_order(row: MarkRow) -> tuple[object, ...]:
    return row.name.casefold(), row.account, row.answers, row.name, row.notes, row.place
