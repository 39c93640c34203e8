"""The line under the verdict: the notice of the moment, or fixes, or how the text was read."""

from difflib import SequenceMatcher
from itertools import groupby

from juggling.model.selection import UNCHOSEN, Selection, obstacle
from juggling.patterns.beats import beats_text
from juggling.patterns.parsing.completions import COMPLETION_LIMITS
from juggling.patterns.parsing.conventions import Offer, other_readings
from juggling.patterns.parsing.fixes import fixes
from juggling.patterns.parsing.grammar import UnknownThrowError
from juggling.patterns.parsing.pairs import two_patterns
from juggling.patterns.parsing.reader import read, read_with_names, sides_of
from juggling.patterns.siteswap import Siteswap
from juggling.stage.actions.browsing import Type
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.document import Document
from juggling.stage.board.modes import Swapping
from juggling.stage.board.showing import shown_views
from juggling.stage.scenes.data import GAP, Span, Tone
from juggling.support.errors import JugglingError
from juggling.support.words import elided, height_text, joined, plural

LONGEST_COMPARED = 300
MOST_PIECES = 12


def details(board: Board) -> list[Span]:
    document = board.document
    if board.memory.notice:
        return [_notice(board.memory.notice)]
    if board.asked:
        return []
    if isinstance(board.mode, Swapping):
        return [_notice("Now click another throw, and the two will trade landing beats.")]
    if draft := board.draft:
        return _advice_on(draft)
    if two_patterns(document.text):
        return _as_two_throws(document)
    if document.error:
        return _fixes_for(document, document.error)
    if document.collision:
        return _on_collision(board, document.collision)
    if document.siteswap is None:
        return []
    return _notes_on(board, document.siteswap)


def other_balls(document: Document, offered: Siteswap) -> str:
    """What an offer's label must add if taking it changes the number of balls."""
    balls = offered.walk.balls
    return "" if balls == document.rules.balls else f" ({plural(balls, 'ball')})"


def _notice(text: str) -> Span:
    return Span(text, Tone.NOTICE)


def _advice_on(draft: Selection) -> list[Span]:
    if cause := obstacle(draft):
        return [Span("✗ This cannot be completed. ", Tone.BAD), Span(cause)]
    if UNCHOSEN in draft.rows:
        return [_notice("Choose one 1 in each column, so that each row gets its sum.")]
    return [_notice("Move chosen ones until every row has its sum again.")]


def _as_two_throws(document: Document) -> list[Span]:
    try:
        offer = Offer(str(read(document.text)), "as two throws")
    except JugglingError:
        return []
    return [Span("It could also mean "), *_offered(document, [offer])]


def _fixes_for(document: Document, error: JugglingError) -> list[Span]:
    if offers := fixes(document.text, error):
        return [Span("Try "), *_offered(document, offers)]
    if isinstance(error, UnknownThrowError):
        return [_notice(f"No completion was found. {COMPLETION_LIMITS}")]
    return []


def _notes_on(board: Board, siteswap: Siteswap) -> list[Span]:
    document = board.document
    spans = []
    in_sight = [board.display.enlarged] if board.display.enlarged else shown_views(board)
    if document.compares_other_balls and ViewName.DIAGRAM in in_sight:
        second = elided(document.compared, 20)
        spans += [_notice(f"{second} has other balls, so the two share no diagram."), GAP]
    if left_out := document.rules.left_out(*document.throws):
        throws = joined(map(height_text, left_out))
        spans += [_notice(f"This walk uses {throws}, which the diagram leaves out."), GAP]
    if offers := list(other_readings(document.text, siteswap)):
        spans += [Span("It could also mean "), *_offered(document, offers)]
    for note in siteswap.notes:
        spans += [_notice(note), GAP]
    return spans


def _on_collision(board: Board, collision: JugglingError) -> list[Span]:
    """Someone who clicked this walk out saw the bucket, so only a typed one is offered mends."""
    document = board.document
    is_typed = board.as_opened.document.text == document.text
    offers = _fixes_for(document, collision) if is_typed else []
    notes = _notes_on(board, document.required_siteswap())
    return [_notice(str(collision)), GAP, *offers, *notes]


def _offered(document: Document, offers: list[Offer]) -> list[Span]:
    """A button for each offer. Those of one kind stand together, before the kind's name."""

    def kind(offer: Offer) -> str:
        *others, offered = sides_of(offer.text)
        return offer.how + ("" if others else other_balls(document, read_with_names(offered)))

    spans = []
    for how, alike in groupby(offers, key=kind):
        spans += [
            Span(text, action=Type(text), pieces=_pieces(document, text)) for text, _ in alike
        ]
        spans += [Span(f" {how}"), GAP]
    return spans


def _pieces(document: Document, fixed: str) -> list[tuple[str, bool]]:
    """The fix in pieces, each with whether it is new. Long stretches lose their middles."""
    typed = document.text
    if document.start is not None and (document.mistake or document.collision):
        # A mend is written as throws, with or without the start, however the walk was typed.
        start, space, _ = fixed.rpartition(" ")
        typed = start + space + beats_text(document.beats)
    characters = zip(fixed, _which_are_new(typed, fixed), strict=True)
    pieces = [
        (elided("".join(character for character, _ in run), 20), is_new)
        for is_new, run in groupby(characters, key=lambda pair: pair[1])
    ]
    return pieces[:MOST_PIECES]


def _which_are_new(typed: str, fixed: str) -> list[bool]:
    before = typed if " " in fixed else typed.replace(" ", "")
    if len(before) == len(fixed):
        return [old != new for old, new in zip(before, fixed, strict=True)]
    matcher = SequenceMatcher(None, before[:LONGEST_COMPARED], fixed[:LONGEST_COMPARED])
    kept = {
        at for _, first, size in matcher.get_matching_blocks() for at in range(first, first + size)
    }
    return [at not in kept and at < LONGEST_COMPARED for at in range(len(fixed))]
