"""The lines above the views. This file has the first of them: the verdict, with its counts."""

from juggling.figures.clicks import Compare, Set
from juggling.model.rules import throws_allowed
from juggling.model.walk import Walk
from juggling.patterns.beats import is_plain
from juggling.patterns.parsing.grammar import UnknownThrowError
from juggling.patterns.parsing.pairs import two_patterns
from juggling.stage.actions.browsing import SeeWalks
from juggling.stage.board.board import Board
from juggling.stage.board.document import Document
from juggling.stage.scenes.data import Fact, Span, Summary, Tone
from juggling.stage.scenes.summary.details import details
from juggling.stage.scenes.summary.facts import facts
from juggling.stage.scenes.summary.tally import Tally, tally_question
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_TEXT
from juggling.support.words import elided, joined, number_label, plural

MOST_NUMBERED = 10**9  # past this many walks, a walk's number is too long to show


def summary(board: Board, tally: Tally, *, about: bool, has_diagram: bool) -> Summary:
    """The facts are worked out only while the `about` menu is open."""
    document = board.document
    return Summary(
        verdict=verdict(board, tally, has_diagram=has_diagram),
        details=details(board),
        facts=_facts(board, about=about),
        place=_place(board, tally),
        wrong=document.error is not None,
        mark=document.mistake.span if document.mistake else None,
        clipped=len(document.text) > MAX_TEXT,
    )


def _facts(board: Board, *, about: bool) -> list[Fact] | None:
    if board.display.presenting or board.asked or not tally_question(board.document):
        return None
    return facts(board.document) if about else []


def verdict(board: Board, tally: Tally, *, has_diagram: bool = True) -> list[Span]:
    document = board.document
    siteswap = document.siteswap
    path = document.path
    if pair := two_patterns(document.text):
        names = joined(elided(text, 30) for text in pair)
        return [
            Span("Two patterns? ", Tone.NOTICE),
            Span(f"Compare {names}", action=Compare(*pair)),
        ]
    if document.error:
        return [_refusal(document.error), Span(str(document.error))]
    if siteswap is None or path is None:
        return [Span("Click a state to start a walk, or type a pattern.")]
    if board.asked:
        return _prediction(board, path)
    if not path.throws:
        start = document.diagram.label(path.start)
        return [Span(f"The walk starts at {start}. Now choose a throw.")]

    traits = [plural(path.balls, "ball")]
    if siteswap.loops:
        traits.append(f"period {len(path.throws)}")
        if siteswap.is_prime:
            traits.append("prime")
    opening = Span("✓ Valid. " if siteswap.loops else "✓ Open walk. ", Tone.GOOD)
    if document.collision:
        opening = Span("Open walk, in which balls land together. ", Tone.NOTICE)
    where = "this diagram" if has_diagram else f"throws {throws_allowed(document.rules)}"
    counts = _two_handed_counts if document.rules.synchronous else _counts
    return [opening, Span(f"{', '.join(traits)}. "), *counts(board, path, tally, where)]


def _refusal(error: JugglingError) -> Span:
    if isinstance(error, UnknownThrowError):
        return Span("? To be completed. ", Tone.NOTICE)
    return Span("✗ Too large. " if isinstance(error, LimitError) else "✗ Not valid. ", Tone.BAD)


def _prediction(board: Board, so_far: Walk) -> list[Span]:
    diagram = board.document.diagram
    thrown = elided(diagram.throws_text(board.asked), 30)
    return [
        Span(f"From {diagram.label(so_far.end)}, beat {len(so_far.throws) + 1} throws {thrown}. "),
        Span("What is the next state?", Tone.STRONG),
        Span(" Press →."),
    ]


def _length_and_ends(document: Document, walk: Walk) -> str:
    label = document.diagram.label
    to = "back to itself" if walk.is_closed else f"to {label(walk.end)}"
    return f"of length {len(walk.throws)} from {label(walk.start)} {to}"


def _leading_to_recursion(text: str) -> Span:
    return Span(text, Tone.LINK, title="See why", action=Set("views", "matrix,recursion"))


def _no_count(tally: Tally) -> list[Span]:
    return [Span("Counting…" if tally.waiting else "Its walks are too many to count here.")]


def _two_handed_counts(board: Board, walk: Walk, tally: Tally, where: str) -> list[Span]:
    which = _length_and_ends(board.document, walk)
    if board.hiding.counts_hidden:
        return [Span(f"How many synchronous walks {which} fit {where}?")]
    if tally.fitting is None or tally.total is None:
        return _no_count(tally)
    has = "This diagram has" if where == "this diagram" else f"{where.capitalize()} give"
    noun = "walk" if tally.fitting == 1 else "walks"
    walks = f"{number_label(tally.fitting, 12, 3)} synchronous {noun}"
    return [
        Span(f"{has} {walks} {which}. The paper counts "),
        _leading_to_recursion(number_label(tally.total, 12, 3)),
        Span(" with hands merged."),
    ]


def _counts(board: Board, walk: Walk, tally: Tally, where: str) -> list[Span]:
    document = board.document
    which = f" {_length_and_ends(document, walk)} at capacity {document.rules.capacity}"
    if board.hiding.counts_hidden:
        return [Span(f"How many walks{which} are there?")]
    if tally.total is None:
        return _no_count(tally)
    opening = "One of " if tally.total > 1 else "It is the "
    if not is_plain(document.beats):
        opening = f"Merged, {opening.lower()}"
    total = f"{number_label(tally.total, 15, 3)} walks" if tally.total > 1 else "only walk"
    return [
        Span(opening),
        _leading_to_recursion(total),
        Span(which),
        *_how_many_fit(tally, where),
    ]


def _how_many_fit(tally: Tally, where: str) -> list[Span]:
    if tally.fitting is None:
        if tally.waiting:
            return [Span(f"; counting those that fit {where}…")]
        return [Span(f"; too many to count fit {where}.")]
    if tally.total == tally.fitting == 1:
        return [Span(".")]
    return [
        Span("; all " if tally.fitting == tally.total else "; "),
        Span(
            number_label(tally.fitting, 15, 3), Tone.LINK, title="See them all", action=SeeWalks()
        ),
        Span(f" fits {where}." if tally.fitting == 1 else f" fit {where}."),
    ]


def _place(board: Board, tally: Tally) -> str:
    """What stands beside Prev and Next. Where it is empty, they are hidden."""
    document = board.document
    if not tally.fitting or document.error:
        return ""
    is_merged = not (document.rules.synchronous or is_plain(document.beats))
    noun = "merged walk" if is_merged else "walk"
    if tally.place is None or tally.fitting >= MOST_NUMBERED:
        return f"Other {noun}s"
    return f"{noun.capitalize()} {tally.place + 1:,} of {tally.fitting:,}"
