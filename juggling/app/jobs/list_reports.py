"""What Check a list and Collect hand to a worker. Results are small, and ready to show."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from juggling.figures.views.walks import CountedWalks, walks_picture
from juggling.figures.writers.svg import still
from juggling.lessons.homework.collecting import Collected, SentFile, collect
from juggling.lessons.homework.mark_sheet import MarkRow, MarkSheet, finds_of, sheet_of_walks
from juggling.lessons.homework.sent_files import has_hand_ins
from juggling.lessons.homework.sets import Homework
from juggling.lessons.work.marks import MarkedAnswer
from juggling.model.walk import Walk
from juggling.patterns.lists.columns import Choice, Taken
from juggling.patterns.lists.entries import NO_CHOICE, Entry, Listing, listing
from juggling.patterns.lists.marking import NO_ANSWER, Assignment, Marked
from juggling.patterns.lists.rows import NO_PATTERN, Skipped
from juggling.patterns.parsing.cleaning import is_settings
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_LIST_BYTES, MAX_TEXT
from juggling.support.meter import allowance
from juggling.support.words import elided, joined, state_text

MOST_NAMES = 5  # of the others who gave the same pattern
LONGEST_NAME = 30
MISSING_SECONDS = 1
YES_OR_NO = {True: "yes", False: "no"}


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
    guessed_encoding: str
    tables: list[Taken]  # the columns of each sheet that has any
    problems: list[str]  # of whole files
    sheet: MarkSheet | None  # if there is a question


def report_on(
    files: Sequence[SentFile],
    homework: Homework | None,
    assignment: Assignment | None,
    choice: Choice,
    encoding: str,
) -> ListReport | Collected:
    """Collect gives a set, and takes only hand-ins. Check a list takes them or lists."""
    if sum(len(data) for _, data in files) > MAX_LIST_BYTES:
        raise LimitError(f"That is past the limit of {MAX_LIST_BYTES // 2**20} MB in all.")
    if homework or any(has_hand_ins(data) for _, data in files):
        return collect(files, homework, choice.names)
    return checked_lists(files, assignment, choice, encoding)


def checked_lists(
    files: Sequence[SentFile],
    assignment: Assignment | None = None,
    choice: Choice = NO_CHOICE,
    encoding: str = "",
) -> ListReport:
    """Judge each entry as a pattern, or as an answer. `encoding` replaces one that is guessed."""
    listings: list[tuple[str, Listing]] = []
    problems = []
    for name, data in files:
        try:
            found = _listing(data, assignment, choice, encoding)
        except JugglingError as error:
            problems.append(f"In {name}: {error}")
            continue
        if not found.entries:
            problems.append(
                f"Nothing was found in {name}." if data.strip() else f"{name} is empty."
            )
        listings.append((name, found))
    entries = [entry for _, found in listings for entry in found.entries]
    places = [name for name, found in listings for _ in found.entries]
    judged = _judged(entries, assignment)
    names = [entry.name or f"row {number}" for number, entry in enumerate(entries, 1)]
    rows = _with_likenesses([row for _, row in judged], names)
    sheet = None
    if assignment:
        right = zip(judged, names, strict=True)
        walks = [(given.walk, name) for (given, row), name in right if given and row.is_right]
        mark_rows = list(map(_mark_row, rows, entries, places))
        sheet = sheet_of_walks(finds_of(assignment, walks), mark_rows)
    return ListReport(
        rows=rows,
        skipped=[line for _, found in listings for line in found.skipped],
        skipped_count=sum(found.skipped_count for _, found in listings),
        guessed_encoding=max((found.guessed_encoding for _, found in listings), default=""),
        tables=[table for _, found in listings for table in found.tables],
        problems=problems,
        sheet=sheet,
    )


def _listing(data: bytes, assignment: Assignment | None, choice: Choice, encoding: str) -> Listing:
    read = partial(listing, is_class=assignment is not None, choice=choice)
    found = read(data)
    if found.guessed_encoding and encoding not in ("", found.guessed_encoding):
        recoded = read(data.decode(encoding, errors="replace").encode())
        return recoded._replace(guessed_encoding=found.guessed_encoding)
    return found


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


def _mark_row(row: Checked, entry: Entry, place: str) -> MarkRow:
    is_blank = row.verdict == NO_ANSWER
    answer = MarkedAnswer(1, "", "" if is_blank else row.pattern, 0, row.is_right)
    why = "" if row.is_right or is_blank else row.verdict
    notes = tuple(note for note in (why, row.notes, row.likeness) if note)
    return MarkRow(row.name, entry.account, (answer,), notes, place, to_play=row.to_play)


def _judged(
    entries: list[Entry], assignment: Assignment | None
) -> list[tuple[Siteswap | None, Checked]]:
    """Each entry as it was read, and its row. An answer that many gave is judged once."""
    by_answer: dict[tuple[object, ...], tuple[Siteswap | None, Checked]] = {}
    judged = []
    for entry in entries:
        answer = (entry.text, entry.error, entry.notes, bool(entry.name))
        if answer not in by_answer:
            mark = (
                assignment.mark(entry) if assignment else Marked(entry.siteswap, entry.error or "")
            )
            by_answer[answer] = mark.siteswap, _row(entry, mark, is_answer=assignment is not None)
        siteswap, row = by_answer[answer]
        judged.append((siteswap, row._replace(name=entry.name or row.name)))
    return judged


def _others(place: int, places: list[int], names: list[str]) -> str:
    """Who else gave the pattern that stands at all these places."""
    first_places = places[: MOST_NAMES + 1]
    others = [elided(names[other], LONGEST_NAME) for other in first_places if other != place]
    unnamed = len(places) - 1 - len(others)
    if unnamed > 0:
        others.append(f"{unnamed:,} more")
    return joined(others) if others else ""


def _row(entry: Entry, mark: Marked, *, is_answer: bool) -> Checked:
    siteswap, faults = mark
    notes = " ".join(entry.notes)
    if entry.error == NO_PATTERN and not entry.name:
        return Checked(entry.text, "", faults)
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
        styled=siteswap.styled_text if siteswap.style else "",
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
