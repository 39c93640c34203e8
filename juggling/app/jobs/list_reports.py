"""What Check a list hands to a worker. Results are small, and ready to show."""

from collections import defaultdict
from itertools import islice
from typing import NamedTuple

from juggling.model.effort import allowance, spend
from juggling.model.errors import LimitError
from juggling.model.walk import Walk
from juggling.model.words import elided, joined, state_text
from juggling.patterns.lists.entries import Entry, listing
from juggling.patterns.lists.lines import NO_PATTERN
from juggling.patterns.lists.marking import Assignment, Marked
from juggling.patterns.lists.rows import Skipped
from juggling.patterns.lists.workbooks import is_workbook
from juggling.patterns.parsing.cleaning import is_settings

STEPS_A_BYTE, STEPS_A_REPEAT, STEPS_A_WORKBOOK = 100, 50_000, 1_000_000
MOST_NAMES = 5


class Checked(NamedTuple):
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
    rows: list[Checked]
    skipped: list[Skipped]  # the first of them
    skipped_count: int
    guessed_encoding: str
    found: dict[Walk, list[str]]  # the right answers, with who gave each


def checked_list(data: bytes, assignment: Assignment | None = None) -> Report:
    spend(STEPS_A_BYTE * len(data) + STEPS_A_REPEAT * data.count(b"^"))
    spend(STEPS_A_WORKBOOK * is_workbook(data))
    entries, skipped, skipped_count, guessed = listing(data, is_class=assignment is not None)
    marks = [
        assignment.mark(entry) if assignment else Marked(entry.siteswap, entry.error or "")
        for entry in entries
    ]
    names = [entry.name or f"row {number}" for number, entry in enumerate(entries, 1)]
    givers: defaultdict[str, list[int]] = defaultdict(list)
    found: dict[Walk, list[str]] = {}
    for at, (siteswap, faults) in enumerate(marks):
        if siteswap:
            givers[str(siteswap.walk if assignment else siteswap)].append(at)
            if assignment and not faults:
                found.setdefault(siteswap.walk, []).append(names[at])
    rows = [_row(entry, mark, bool(assignment)) for entry, mark in zip(entries, marks, strict=True)]
    for walk, places in givers.items():
        for at in places:
            others = [elided(names[n], 30) for n in places[: MOST_NAMES + 1] if n != at]
            if (more := len(places) - 1 - len(others)) > 0:
                others.append(f"{more:,} more")
            rows[at] = rows[at]._replace(walk=walk, same_as=joined(others) if others else "")
    return Report(rows, skipped, skipped_count, guessed, found)


def _row(entry: Entry, mark: Marked, is_answer: bool) -> Checked:
    (siteswap, faults), notes = mark, " ".join(entry.notes)
    if entry.error == NO_PATTERN and not entry.name:
        return Checked(entry.text, "", faults)
    if siteswap is None:
        return Checked(entry.name, entry.text, faults, notes=notes)
    if siteswap is not entry.siteswap:
        notes = "Its throws were taken from the question’s start."
    walk, closed = siteswap.walk, siteswap.loops
    return Checked(
        entry.name,
        str(siteswap) if is_settings(entry.text) else entry.text,
        faults or ("Right" if is_answer else "Valid" if closed else "Open walk"),
        str(walk.balls),
        str(len(walk.throws)),
        state_text(walk.start),
        state_text(walk.end),
        ground=_yes(siteswap.is_ground) if closed else "",
        prime=_yes(siteswap.is_prime) if closed else "",
        notes=notes,
        is_right=not faults,
    )


def _yes(holds: bool) -> str:
    return "yes" if holds else "no"


def missing_walks(assignment: Assignment, found: frozenset[Walk], most: int) -> list[Walk]:
    """As many as a little work finds, since few of the walks may be prime."""
    walks: list[Walk] = []
    try:
        with allowance(1):
            for walk in islice(assignment.missing(found), most):
                walks.append(walk)
    except LimitError:
        if not walks:
            raise
    return walks
