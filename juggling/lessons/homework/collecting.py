"""From what a class sent to one table of marks. Whatever is not marked is listed, with why."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from juggling.lessons.homework.answers import Answer
from juggling.lessons.homework.finding import HandIn, is_intact
from juggling.lessons.homework.hand_in import LONGEST_NAME, NO_NAME, MarkedAnswer, score_text
from juggling.lessons.homework.sent_files import Sent, read_file
from juggling.lessons.homework.sets import Homework
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_LIST_BYTES
from juggling.support.meter import metered, spend
from juggling.support.words import elided, joined

MOST_HAND_INS = 1_000
MOST_UNREAD_LINES = 20_000
LONGEST_LINE = 300
STEPS_AN_ANSWER = 40
STEPS_A_MARKING = 2_000

SentFile = tuple[str, bytes]  # its name and its contents


class Student(NamedTuple):
    name: str
    answers: tuple[MarkedAnswer, ...]
    notes: tuple[str, ...]
    place: str
    account: str = ""  # an email address or ID, if an export gave one

    @property
    def total(self) -> int:
        return sum(answer.is_right for answer in self.answers)


class SetAside(NamedTuple):
    """A hand-in, a file or a line that has no row of marks."""

    name: str
    why: str
    place: str


class Marks(NamedTuple):
    homework: Homework  # the set that was marked
    titles: tuple[str, ...]  # of its questions
    students: list[Student]
    set_aside: list[SetAside]
    unread: list[SetAside]  # lines that are no part of a hand-in; `why` is the line itself
    columns_read: list[str]
    column_titles: list[str]


@metered()
def collect(files: Sequence[SentFile], homework: Homework, name_column: str = "") -> Marks:
    """Marks the hand-ins again. If none is for `homework`, it marks the set that most are for."""
    if sum(len(data) for _, data in files) > MAX_LIST_BYTES:
        raise LimitError(f"The hand-ins are past the limit of {MAX_LIST_BYTES // 2**20} MB in all.")
    sent: list[Sent] = []
    set_aside = []
    columns_read = []
    column_titles: list[str] = []
    for file_name, data in files:
        try:
            contents = read_file(file_name, data, name_column)
        except LimitError:
            raise
        except JugglingError as error:
            set_aside.append(SetAside("", str(error), file_name))
            continue
        if not contents.sent:
            set_aside.append(SetAside("", "It is empty.", file_name))
        sent += contents.sent
        column_titles += contents.titles
        if contents.columns_read:
            columns_read.append(contents.columns_read)
    hand_ins = [(each.content, each) for each in sent if isinstance(each.content, HandIn)]
    if len(hand_ins) > MOST_HAND_INS:
        raise LimitError(f"That is past the limit of {MOST_HAND_INS:,} hand-ins.")
    if len(sent) - len(hand_ins) > MOST_UNREAD_LINES:
        raise LimitError(f"That is past the limit of {MOST_UNREAD_LINES:,} other lines.")
    homework = _set_to_mark([hand_in for hand_in, _ in hand_ins], homework)
    students, not_marked = _students(hand_ins, homework)
    absent, unread = _other_lines(sent, {each.place for _, each in hand_ins})
    return Marks(
        homework=homework,
        titles=tuple(task.title for task in homework.tasks()),
        students=students,
        set_aside=[*set_aside, *not_marked, *absent],
        unread=unread,
        columns_read=columns_read,
        column_titles=list(dict.fromkeys(column_titles)),
    )


def _other_lines(sent: list[Sent], used: set[str]) -> tuple[list[SetAside], list[SetAside]]:
    """An export's students who sent no hand-in, and then every line that is none."""
    absent = {}
    unread = []
    for content, place, name, account in sent:
        if isinstance(content, str):
            who = elided(name or account, LONGEST_NAME)
            unread.append(SetAside(who, elided(content, LONGEST_LINE), place))
            if who and place not in used:
                absent[place] = SetAside(who, "This row holds no hand-in.", place)
    return list(absent.values()), unread


def _set_to_mark(hand_ins: list[HandIn], chosen: Homework) -> Homework:
    if any(not _why_not_marked(hand_in, chosen) for hand_in in hand_ins):
        return chosen
    named: Counter[Homework] = Counter()
    for hand_in in hand_ins:
        try:
            named[Homework.of(hand_in.link or {"seed": str(hand_in.seed)})] += 1
        except JugglingError:
            continue
    for commonest, _ in named.most_common(1):
        try:
            commonest.tasks()
        except JugglingError:
            return chosen
        if any(not _why_not_marked(hand_in, commonest) for hand_in in hand_ins):
            return commonest
    return chosen


def _why_not_marked(hand_in: HandIn, homework: Homework) -> str:
    """Empty if it is a hand-in for this set."""
    if hand_in.link:
        try:
            its_set = Homework.of(hand_in.link)
        except JugglingError as error:
            return f"Its link is damaged. {error}"
        if hand_in.is_only_the_questions:
            return "It is a link to the questions, with no answers."
        return "" if its_set == homework else f"It is for another set: {its_set.description()}."
    if hand_in.seed is None:
        return "These answers have no heading and no link, so their set is not known."
    if not hand_in.written:
        return "It is only a heading, with no answers and no link."
    titles = {number: task.title for number, task in enumerate(homework.tasks(), 1)}
    is_alike = hand_in.size == len(titles) and hand_in.titles.items() <= titles.items()
    if hand_in.seed != homework.seed:
        return f"It is for another set: set {hand_in.seed}."
    return "" if is_alike else f"It is for another set: set {hand_in.seed}, with other questions."


def _students(
    hand_ins: list[tuple[HandIn, Sent]], homework: Homework
) -> tuple[list[Student], list[SetAside]]:
    """A row for each student, by name. Of one student's hand-ins, the last is marked.

    A reply quotes an older mail, so a hand-in never replaces one that is less quoted.
    """
    latest: dict[object, Student] = {}
    quoting: dict[object, int] = {}
    set_aside = []
    verdicts: dict[tuple[int, str], bool] = {}  # a class gives few different answers
    for at, (hand_in, sent) in enumerate(hand_ins):
        signed = hand_in.link.get("name", "").strip()
        if hand_in.name.startswith(signed) or signed.startswith(hand_in.name):
            signed = hand_in.name or signed  # the link's may be cut, or run into the next word
        name = elided(" ".join((sent.name or signed or sent.account).split()), LONGEST_NAME)
        if why := _why_not_marked(hand_in, homework):
            set_aside.append(SetAside(name or NO_NAME, why, sent.place))
            continue
        answers = _marked(hand_in, homework, verdicts)
        notes = _doubts(hand_in, answers)
        if sent.name and signed and signed.casefold() not in sent.name.casefold():
            notes.append(f"It is signed “{elided(signed, LONGEST_NAME)}”.")
        if not name:
            notes.append(f"It came in {sent.place}.")
        who = (name.casefold(), sent.account) if name else at
        student = Student(name or NO_NAME, answers, tuple(notes), sent.place, sent.account)
        if who not in latest:
            latest[who] = student
            quoting[who] = hand_in.quoting
            continue
        kept, other = (
            (latest[who], student) if hand_in.quoting > quoting[who] else (student, latest[who])
        )
        why, note = _repeat(kept, other, is_quoted=hand_in.quoting != quoting[who])
        set_aside.append(SetAside(name, why, other.place))
        latest[who] = kept if note in kept.notes else kept._replace(notes=(*kept.notes, note))
        quoting[who] = min(quoting[who], hand_in.quoting)
    return _by_name(list(latest.values())), set_aside


def _repeat(kept: Student, other: Student, *, is_quoted: bool) -> tuple[str, str]:
    """Why the other hand-in is not marked, and the note on the one that is."""
    if kept.answers == other.answers:
        return "A repeat, with the same answers.", "A repeat: it came again with the same answers."
    score = score_text(other.answers)
    if is_quoted:
        why = f"A repeat, with {score}. It is only quoted, so the other is marked."
        return why, f"A repeat: a quoted hand-in had {score}."
    why = f"A repeat, with {score}. The later one is marked."
    return why, f"A repeat: an earlier hand-in had {score}."


def _by_name(students: list[Student]) -> list[Student]:
    """In order. Namesakes with different accounts, or with none, may still be one student."""
    rows_named = Counter(student.name.casefold() for student in students)
    ordered = []
    for student in sorted(students, key=lambda student: student.name.casefold()):
        notes = student.notes
        if student.name != NO_NAME and rows_named[student.name.casefold()] > 1:
            notes += (f"Another row has this name. This one came in {student.place}.",)
        ordered.append(student._replace(notes=notes))
    return ordered


def _marked(
    hand_in: HandIn, homework: Homework, verdicts: dict[tuple[int, str], bool]
) -> tuple[MarkedAnswer, ...]:
    """The link's answers count. The text supplies what a damaged link has lost."""
    marked = []
    for number, task in enumerate(homework.tasks(), 1):
        spend(STEPS_AN_ANSWER)
        linked = Answer.of(hand_in.link, number)
        written = hand_in.written.get(number, Answer())
        given = linked.given
        if number in hand_in.written and not is_intact(hand_in.link, number):
            given = written.given
        if (number, given) not in verdicts:
            spend(STEPS_A_MARKING)
            verdicts[number, given] = bool(given) and task.is_right(given)
        tries = linked.tries or written.tries
        marked.append(MarkedAnswer(number, task.title, given, tries, verdicts[number, given]))
    return tuple(marked)


def _doubts(hand_in: HandIn, answers: Sequence[MarkedAnswer]) -> list[str]:
    """What the teacher should know before trusting a row."""
    notes = []
    if not hand_in.link:
        notes.append("No link: its set is known only by its number and titles.")
        if lost := [str(each.number) for each in answers if each.number not in hand_in.written]:
            notes.append(f"No line was found for question {joined(lost)}.")
    elif differing := hand_in.disagreements(hand_in.link):
        notes.append(f"Its text and its link differ on question {joined(map(str, differing))}.")
    total = sum(answer.is_right for answer in answers)
    if hand_in.claimed not in (None, total):
        notes.append(f"Its text claims {hand_in.claimed} right.")
    return notes


def link_to_answers(homework: Homework, student: Student) -> dict[str, str]:
    """The query that opens a student's answers. It is made anew, so it leads nowhere else."""
    link = homework.link()
    for answer in student.answers:
        kept = Answer(answer.given, answer.tries).link(answer.number)
        link |= {key: value for key, value in kept.items() if value}
    return link | {"name": student.name, "step": "summary"}
