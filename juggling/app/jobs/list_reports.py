"""What Check a list hands to a worker. Results are small, and ready to show."""

from collections import defaultdict
from itertools import islice
from typing import NamedTuple

from juggling.model.walk import Walk
from juggling.patterns.lists.columns import Choice, Taken
from juggling.patterns.lists.entries import NO_CHOICE, Entry, listing
from juggling.patterns.lists.marking import Assignment, Marked
from juggling.patterns.lists.rows import NO_PATTERN, Skipped
from juggling.patterns.lists.workbooks import is_workbook
from juggling.patterns.parsing.cleaning import is_settings
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import LimitError
from juggling.support.meter import allowance, spend
from juggling.support.words import elided, joined, state_text

STEPS_A_BYTE = 100
STEPS_A_REPEAT = 50_000
STEPS_A_WORKBOOK = 1_000_000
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


class Report(NamedTuple):
    """A whole checked list."""

    rows: list[Checked]
    skipped: list[Skipped]  # the first of them
    skipped_count: int
    guessed_encoding: str
    found: dict[Walk, list[str]]  # the right answers, with who gave each
    tables: list[Taken]  # the columns of each sheet that has any


def checked_list(
    data: bytes, assignment: Assignment | None = None, choice: Choice = NO_CHOICE
) -> Report:
    """Read a file, and judge each entry as a pattern or as an answer to the assignment."""
    spend(STEPS_A_BYTE * len(data) + STEPS_A_REPEAT * data.count(b"^"))
    if is_workbook(data):
        spend(STEPS_A_WORKBOOK)
    return _report(data, assignment, choice)


def _report(data: bytes, assignment: Assignment | None, choice: Choice) -> Report:
    is_class = assignment is not None
    entries, skipped, skipped_count, guessed, tables = listing(
        data, is_class=is_class, choice=choice
    )
    judged = _judged(entries, assignment)
    names = [entry.name or f"row {number}" for number, entry in enumerate(entries, 1)]
    places_by_walk: defaultdict[str, list[int]] = defaultdict(list)
    found: dict[Walk, list[str]] = {}
    for place, (siteswap, row) in enumerate(judged):
        if siteswap:
            places_by_walk[row.walk].append(place)
            if assignment and row.is_right:
                found.setdefault(siteswap.walk, []).append(names[place])
    rows = [row for _, row in judged]
    for places in places_by_walk.values():
        for place in places:
            rows[place] = rows[place]._replace(same_as=_others(place, places, names))
    return Report(rows, skipped, skipped_count, guessed, found, tables)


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
    )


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
