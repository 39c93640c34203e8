"""What Check a list and Collect hand to a worker. Results are small, and ready to show."""

import re
from collections import defaultdict
from collections.abc import Sequence
from enum import StrEnum
from itertools import islice
from typing import NamedTuple

from juggling.figures.views.walks import CountedWalks, walks_picture
from juggling.figures.writers.svg import still
from juggling.lessons.homework.collecting import Collected, collect
from juggling.lessons.homework.mark_sheet import MarkRow, MarkSheet, finds_of, sheet_of_walks
from juggling.lessons.homework.sent_files import has_hand_ins
from juggling.lessons.homework.sets import Homework
from juggling.lessons.work.marks import MarkedAnswer
from juggling.model.walk import Walk
from juggling.patterns.lists.cells import reading_of
from juggling.patterns.lists.entries import Choice, Entry, Listing, entry_of, listing
from juggling.patterns.lists.marking import NO_ANSWER, Assignment, Marked
from juggling.patterns.lists.rows import Row, Skipped
from juggling.patterns.parsing.settings import is_settings
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_LIST_BYTES, MAX_TEXT
from juggling.support.meter import allowance
from juggling.support.words import elided, joined, state_text

MOST_SKIPPED = 500  # lines that are shown
MOST_NAMES = 5  # of the others who gave the same pattern
LONGEST_NAME = 30
MISSING_SECONDS = 1
NEEDS_A_LOOK = "Needs a look. "
YES_OR_NO = {True: "yes", False: "no"}


class GivenFile(NamedTuple):
    name: str
    data: bytes
    key: str = ""  # by which the link knows it
    choice: Choice = Choice()
    decided: str = ""  # as `decisions_in` reads it


class Decision(StrEnum):
    """What the user made of a row that needs a look."""

    ACCEPTED = "a"  # the reading on offer
    RIGHT = "r"
    WRONG = "w"


def decisions_in(text: str) -> dict[int, Decision]:
    """Each entry's number is followed by the letter of its decision, as in 3a12w."""
    return {
        int(number): Decision(letter) for number, letter in re.findall(r"(\d{1,5})([arw])", text)
    }


class Look(NamedTuple):
    """A row that needs a look, or did."""

    file_key: str
    number: int  # of its entry in that file
    name: str
    text: str
    why: str
    offer: str
    decision: Decision | None


class FileRead(NamedTuple):
    """How one file was read, as its `Listing` says."""

    name: str
    key: str
    problem: str  # why it has no rows
    taken: Choice
    columns: dict[str, str]
    sheets: tuple[str, ...]
    may_be_garbled: bool  # whether its encoding matters, and is not plain


class Checked(NamedTuple):
    """One row of a checked list, with each cell as it is shown."""

    name: str
    pattern: str
    verdict: str
    balls: str = ""
    period: str = ""
    start: str = ""
    end: str = ""
    ground: str = ""
    prime: str = ""
    walk: str = ""  # in our own notation
    same_as: str = ""
    notes: str = ""
    is_right: bool = False
    needs_look: bool = False
    styled: str = ""  # the pattern with the style of its hands, if it has one

    @property
    def cells(self) -> tuple[str | int, ...]:
        return self[: self._fields.index("is_right")]

    @property
    def likeness(self) -> str:
        return f"The same walk as {self.same_as}." if self.same_as else ""

    @property
    def to_play(self) -> str:
        """Empty if it cannot be juggled. An open walk needs its start state."""
        if self.styled:
            return self.styled
        if self.walk and self.start == self.end:
            return self.pattern[: MAX_TEXT + 1]
        return self.walk


class ListReport(NamedTuple):
    """All that was given, read as lists."""

    rows: list[Checked]
    skipped: list[Skipped]  # the first of them
    skipped_count: int
    files: list[FileRead]
    looks: list[Look]
    sheet: MarkSheet | None  # if there is a question


def report_on(
    files: Sequence[GivenFile], homework: Homework | None, assignment: Assignment | None
) -> ListReport | Collected:
    """Collect gives a set, and takes only hand-ins. Check a list takes them or lists."""
    if sum(len(file.data) for file in files) > MAX_LIST_BYTES:
        raise LimitError(f"That is past the limit of {MAX_LIST_BYTES // 2**20} MB in all.")
    if homework or any(has_hand_ins(file.data) for file in files):
        return collect([(file.name, file.data) for file in files], homework, files[0].choice.names)
    return checked_lists(files, assignment)


def checked_lists(files: Sequence[GivenFile], assignment: Assignment | None = None) -> ListReport:
    """Judge each entry as a pattern, or as an answer."""
    judge = _Judge(assignment)
    read = []
    looks = []
    skipped = []
    judged: list[tuple[Siteswap | None, Checked]] = []
    sources = []
    for file in files:
        found, how = _listing(file)
        read.append(how)
        skipped += found.skipped
        decisions = decisions_in(file.decided)
        for number, entry in enumerate(found.entries, 1):
            siteswap, row = judge(entry)
            if row.needs_look:
                decision = decisions.get(number)
                why = row.verdict.removeprefix(NEEDS_A_LOOK)
                looks.append(
                    Look(file.key, number, row.name, entry.text, why, entry.offer, decision)
                )
                siteswap, row = _as_decided(entry, row, decision, judge)
            judged.append((siteswap, row))
            sources.append((entry.account, file.name))
    names = [row.name or f"row {number}" for number, (_, row) in enumerate(judged, 1)]
    rows = _with_likenesses([row for _, row in judged], names)
    sheet = None
    if assignment:
        right = zip(judged, names, strict=True)
        walks = [(given.walk, name) for (given, row), name in right if given and row.is_right]
        mark_rows = [_mark_row(row, *source) for row, source in zip(rows, sources, strict=True)]
        sheet = sheet_of_walks(finds_of(assignment, walks), mark_rows)
    return ListReport(rows, skipped[:MOST_SKIPPED], len(skipped), read, looks, sheet)


def _listing(file: GivenFile) -> tuple[Listing, FileRead]:
    try:
        found = listing(file.data, file.choice)
    except JugglingError as error:
        found = Listing([], [], file.choice, question=str(error))
    problem = found.question or ("" if found.entries else "Nothing was found.")
    may_be_garbled = found.taken.encoding.startswith(("cp", "gb")) and not file.data.isascii()
    may_be_garbled |= bool(found.question) and bool(file.choice.encoding)
    return found, FileRead(
        file.name, file.key, problem, found.taken, found.columns, found.sheets, may_be_garbled
    )


class _Judge:
    """Gives an entry as it was read, and its row. An answer that many gave is judged once."""

    def __init__(self, assignment: Assignment | None) -> None:
        self.assignment = assignment
        self._known: dict[tuple[object, ...], tuple[Siteswap | None, Checked]] = {}

    def __call__(self, entry: Entry) -> tuple[Siteswap | None, Checked]:
        answer = (entry.text, entry.error, entry.notes)
        if answer not in self._known:
            mark = Marked(entry.siteswap, entry.error or "", entry.needs_look or bool(entry.offer))
            if self.assignment:
                mark = self.assignment.mark(entry)
            self._known[answer] = mark.siteswap, _row(entry, mark, is_answer=bool(self.assignment))
        siteswap, row = self._known[answer]
        return siteswap, row._replace(name=entry.name)


def _as_decided(
    entry: Entry, row: Checked, decision: Decision | None, judge: _Judge
) -> tuple[Siteswap | None, Checked]:
    if decision is Decision.ACCEPTED and entry.offer:
        accepted = Row(entry.name, entry.offer)
        siteswap, row = judge(entry_of(accepted, reading_of(entry.offer, with_others=False)))
        return siteswap, row._replace(notes=f"It was written “{entry.text}”.")
    if decision in (Decision.RIGHT, Decision.WRONG) and judge.assignment:
        is_right = decision is Decision.RIGHT
        return None, Checked(row.name, row.pattern, "", notes="Marked by hand.", is_right=is_right)
    return None, row


def _with_likenesses(rows: list[Checked], names: list[str]) -> list[Checked]:
    """Each row, with who else gave its pattern."""
    places_by_walk: defaultdict[str, list[int]] = defaultdict(list)
    for place, row in enumerate(rows):
        if row.walk:
            places_by_walk[row.walk].append(place)
    return [
        row._replace(same_as=_others(place, places_by_walk[row.walk], names)) if row.walk else row
        for place, row in enumerate(rows)
    ]


def _mark_row(row: Checked, account: str, place: str) -> MarkRow:
    is_blank = row.verdict == NO_ANSWER
    answer = MarkedAnswer(1, "", "" if is_blank else row.pattern, 0, row.is_right, row.needs_look)
    why = "" if row.is_right or is_blank else row.verdict
    notes = tuple(note for note in (why, row.notes, row.likeness) if note)
    return MarkRow(row.name, account, (answer,), notes, place, to_play=row.to_play)


def _others(place: int, places: list[int], names: list[str]) -> str:
    """Who else gave the pattern that stands at all these places."""
    first_places = places[: MOST_NAMES + 1]
    others = [elided(names[other], LONGEST_NAME) for other in first_places if other != place]
    unnamed = len(places) - 1 - len(others)
    if unnamed > 0:
        others.append(f"{unnamed:,} more")
    return joined(others) if others else ""


def _row(entry: Entry, mark: Marked, *, is_answer: bool) -> Checked:
    siteswap, faults, needs_look = mark
    notes = " ".join(entry.notes)
    if needs_look:
        return Checked(entry.name, entry.text, NEEDS_A_LOOK + faults, notes=notes, needs_look=True)
    if siteswap is None:
        return Checked(entry.name, entry.text, faults, notes=notes)
    if siteswap is not entry.siteswap:
        notes = "Its throws were taken from the question’s start."
    if faults:
        verdict = faults
    elif is_answer:
        verdict = "Right"
    else:
        verdict = "Valid" if siteswap.loops else "Open walk"
    walk = siteswap.walk
    return Checked(
        name=entry.name,
        pattern=str(siteswap) if is_settings(entry.text) else entry.text,
        verdict=verdict,
        balls=str(walk.balls),
        period=str(len(walk.throws)),
        start=state_text(walk.start),
        end=state_text(walk.end),
        ground=YES_OR_NO[siteswap.is_ground] if siteswap.loops else "",
        prime=YES_OR_NO[siteswap.is_prime] if siteswap.loops else "",
        walk=str(walk if is_answer else siteswap),
        notes=notes,
        is_right=not faults,
        styled=siteswap.styled_text if siteswap.style or any(siteswap.pace) else "",
    )


def picture_of_finds(assignment: Assignment, found: tuple[Walk, ...]) -> str:
    """The Walks view as SVG, with those that were found lit."""
    counted = CountedWalks(assignment.family, assignment.length, found=found)
    return still(walks_picture(counted, None, None, clicks=False, notes=False))


def missing_walks(assignment: Assignment, found: frozenset[Walk], most: int) -> list[Walk]:
    """As many as a little work finds, since few of the walks may be prime."""
    walks: list[Walk] = []
    try:
        with allowance(MISSING_SECONDS):
            for walk in islice(assignment.missing(found), most):
                walks.append(walk)
    except LimitError:
        if not walks:
            raise
    return walks
