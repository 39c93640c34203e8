"""The two lines above the views: the verdict with its counts, and a note on the pattern.

A line is a list of spans. The browser sets each as text, so nothing typed becomes markup.
"""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import groupby

from juggling.model.errors import LimitError
from juggling.model.selection import UNCHOSEN, obstacle
from juggling.model.walk import Walk
from juggling.model.words import (
    elided,
    height_text,
    joined,
    number_label,
    plural,
)
from juggling.patterns.beats import is_plain
from juggling.patterns.parsing.completions import COMPLETION_LIMITS
from juggling.patterns.parsing.fixes import fixes
from juggling.patterns.parsing.grammar import UnknownThrowError
from juggling.patterns.parsing.readings import Offer, other_readings
from juggling.stage.board import Board, draft_selection
from juggling.stage.predicting import beats_hidden
from juggling.stage.tally import Tally
from juggling.stage.urls import count_url

Span = dict[str, object]
LONGEST_COMPARED = 300


def span(text: str, **extras: object) -> Span:
    """Extras: a `tone`, an `href`, an `action`, a `title`, or the beats that it `lights`."""
    return {"text": text, **extras}


def verdict(board: Board, tally: Tally) -> list[Span]:
    siteswap, path = board.siteswap, board.path
    if board.error:
        word = "Too large." if isinstance(board.error, LimitError) else "Not valid."
        if isinstance(board.error, UnknownThrowError):
            return [span("? To be completed. ", tone="notice"), span(str(board.error))]
        return [span(f"✗ {word} ", tone="bad"), span(str(board.error))]
    if siteswap is None or path is None:
        return [span("Click a state to start a walk, or type a pattern.")]
    if not path.throws:
        return [span(f"The walk starts at {board.diagram.label(path.start)}. Now choose a throw.")]
    if hidden := beats_hidden(board):
        beat, diagram = len(path.throws) - hidden, board.diagram
        thrown = elided(diagram.throws_text(path.throws[beat:][: board.rules.stride]), 30)
        question = f"From {diagram.label(path.states[beat])}, beat {beat + 1} throws {thrown}. "
        return [span(question), span("What is the next state?", tone="strong"), span(" Press →.")]
    balls = plural(path.balls, "ball")
    if siteswap.loops:
        opening = span("✓ Valid. ", tone="good")
        kind = f"{balls}, period {len(path.throws)}{', prime' * siteswap.is_prime}. "
    else:
        opening, kind = span("✓ Open walk. ", tone="good"), f"{balls}. "
    counts = _two_handed_counts if board.rules.synchronous else _counts
    return [opening, span(kind), *counts(board, path, tally)]


def _ends(board: Board, walk: Walk) -> str:
    to = "back to itself" if walk.is_closed else f"to {board.diagram.label(walk.end)}"
    return f"of length {len(walk.throws)} from {board.diagram.label(walk.start)} {to}"


def _why(text: str) -> Span:
    action = {"do": "set", "name": "views", "value": "matrix,recursion"}
    return span(text, action=action, tone="link", title="See why")


def _two_handed_counts(board: Board, walk: Walk, tally: Tally) -> list[Span]:
    if board.counts:
        return [span(f"How many synchronous walks {_ends(board, walk)} fit this diagram?")]
    if tally.fitting is None or tally.total is None:
        return [span("Counting…" if tally.waiting else "Its walks are too many to count here.")]
    walks = f"{number_label(tally.fitting, 12, 3)} synchronous walk" + "s" * (tally.fitting != 1)
    return [
        span(f"This diagram has {walks} {_ends(board, walk)}. Merged, it is one of the paper’s "),
        _why(number_label(tally.total, 12, 3)),
        span("."),
    ]


def _counts(board: Board, walk: Walk, tally: Tally) -> list[Span]:
    which = f" {_ends(board, walk)} at capacity {board.rules.capacity}"
    if board.counts:
        return [span(f"How many walks{which} are there?")]
    if tally.total is None:
        return [span("Counting…" if tally.waiting else "Its walks are too many to count here.")]
    opening = "One of " if tally.total > 1 else "It is the "
    spans = [
        span(opening if is_plain(board.beats) else f"Merged, {opening.lower()}"),
        _why(f"{number_label(tally.total, 15, 3)} walks" if tally.total > 1 else "only walk"),
        span(which),
    ]
    if tally.fitting is None:
        rest = "counting those that" if tally.waiting else "too many to count"
        return [*spans, span(f"; {rest} fit this diagram{'…' if tally.waiting else '.'}")]
    if tally.total == tally.fitting == 1:
        return [*spans, span(".")]
    fit = " fits this diagram." if tally.fitting == 1 else " fit this diagram."
    href = count_url(walk, board.rules, open="walks")
    fitting = span(number_label(tally.fitting, 15, 3), href=href, title="See them all on Count")
    every = "; all " if tally.fitting == tally.total else "; "
    return [*spans, span(every), fitting, span(fit)]


def place(board: Board, tally: Tally) -> str:
    if not tally.fitting or board.error or board.counts or beats_hidden(board):
        return ""
    merged = not (board.rules.synchronous or is_plain(board.beats))
    if tally.place is None or tally.fitting >= 10**9:
        return "Other merged walks" if merged else "Other walks"
    return f"{'Merged walk' if merged else 'Walk'} {tally.place + 1:,} of {tally.fitting:,}"


def details(board: Board) -> list[Span]:
    """The notice of the moment, or else fixes for a wrong text, or else how it was read."""
    if board.notice:
        return [span(board.notice, tone="notice")]
    if board.picked:
        return [
            span("Now click another throw, and the two will trade landing beats.", tone="notice")
        ]
    if board.ones is not None:
        if cause := obstacle(draft_selection(board)):
            return [span("✗ This cannot be completed. ", tone="bad"), span(cause)]
        if UNCHOSEN not in board.ones:
            return [span("Move chosen ones until every row has its sum again.", tone="notice")]
        return [span("Choose one 1 in each column, so that each row gets its sum.", tone="notice")]
    if board.error:
        offers = fixes(board.text, board.error)
        if not offers and isinstance(board.error, UnknownThrowError):
            return [span(f"No completion was found. {COMPLETION_LIMITS}", tone="notice")]
        return [span("Try "), *_offered(board.text, offers)] if offers else []
    if (siteswap := board.siteswap) is None:
        return []
    notes = [[span(note, tone="notice")] for note in siteswap.notes]
    if offers := list(other_readings(board.text, siteswap)):
        notes.insert(0, [span("It could also mean "), *_offered(board.text, offers)][:-1])
    if left_out := board.rules.left_out(*board.throws):
        note = f"This walk uses {joined(map(height_text, left_out))}, which the diagram leaves out."
        notes.insert(0, [span(note, tone="notice")])
    if not notes and not board.present:
        return [span("New here? Take the tour", href="./learn", tone="quiet")]
    return [part for note in notes for part in (*note, span("", tone="gap"))]


def _offered(typed: str, offers: list[Offer]) -> Iterator[Span]:
    for how, alike in groupby(offers, key=lambda offer: offer.how):
        for text, _ in alike:
            yield span(text, pieces=_changes(typed, text), action={"do": "type", "text": text})
        yield span(f" {how}")
        yield span("", tone="gap")


def _changes(typed: str, fixed: str) -> list[tuple[str, bool]]:
    """The fix in pieces, each with whether it is new. Long stretches lose their middles."""
    before = typed.replace(" ", "") if " " not in fixed else typed
    if len(before) == len(fixed):
        new = list(map(str.__ne__, before, fixed))
    else:
        same = SequenceMatcher(
            None, before[:LONGEST_COMPARED], fixed[:LONGEST_COMPARED]
        ).get_matching_blocks()
        kept = {at for _, first, size in same for at in range(first, first + size)}
        new = [at not in kept and at < LONGEST_COMPARED for at in range(len(fixed))]
    runs = groupby(zip(fixed, new, strict=True), key=lambda pair: pair[1])
    return [(elided("".join(char for char, _ in run), 20), is_new) for is_new, run in runs][:12]
