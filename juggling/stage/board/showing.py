"""What of a board is on show: which views, and the beats that a class is not left to predict."""

from collections.abc import Collection
from dataclasses import replace

from juggling.figures.views.series import SeriesStep
from juggling.figures.views.transfer import transfer_steps
from juggling.model.walk import Walk
from juggling.patterns.beats import is_plain
from juggling.patterns.placing import text_of
from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board.board import Board
from juggling.stage.board.display import COUNTING_VIEWS, ViewName


def beats_shown(board: Board) -> int:
    """How many of the beats that can be juggled a class has seen."""
    path = board.document.path
    beats = len(path.throws) if path else 0
    revealed = board.hiding.beats_revealed
    if revealed is None:
        return beats
    return min(beats, revealed - revealed % board.document.rules.stride)


def beats_hidden(board: Board) -> int:
    path = board.document.path
    return len(path.throws) - beats_shown(board) if path else 0


def hidden_again(before: Board, after: Board, *, is_clicked_out: bool) -> Board:
    """The board after an action. What was revealed of one question tells nothing of another."""
    is_other_walk = before.document.path != after.document.path
    is_other_count = _counted(before) != _counted(after) or (is_other_walk and not is_clicked_out)
    # A step of one counting view is not a step of another.
    has_other_steps = before.hiding.counts_hidden and _counting(before) != _counting(after)
    if before.hiding.asks_for_counts and (is_other_count or has_other_steps):
        after = after.displaying(hiding=after.hiding.with_counts_switched(on=True))
    if before.hiding.asks_for_states and is_other_walk:
        was_all_shown = not (beats_hidden(before) or before.document.error)
        if is_clicked_out and was_all_shown:  # the click has named the next state
            return after.revealing(beats_revealed=len(after.document.beats))
        return after.revealing(beats_revealed=_beats_still_shown(before, after))
    return after


def _counted(board: Board) -> object:
    """All that the counts on show depend on."""
    path = board.document.path
    ends = (path.start, path.end, len(path.throws)) if path else None
    return ends, board.document.rules, bool(board.document.error)


def _counting(board: Board) -> set[ViewName]:
    return {view for view in COUNTING_VIEWS if view in board.display.views}


def _beats_still_shown(before: Board, after: Board) -> int:
    """Those of a walk that has only grown or shrunk at its end."""
    old, new = before.document.path, after.document.path
    if old is None or new is None or before.document.error:
        return 0
    is_same_so_far = all(one == other for one, other in zip(old.states, new.states, strict=False))
    return min(beats_shown(before), len(new.throws)) if is_same_so_far else 0


def steps_to_reveal(board: Board, views: Collection[ViewName]) -> int:
    """The most steps in which one of these views builds up its numbers."""
    steps = [0]
    if ViewName.RECURSION in views or ViewName.WALKS in views:
        steps.append(len(board.document.beats))
    if ViewName.TRANSFER in views:
        steps.append(transfer_steps(board.document.merged_rules))
    if ViewName.SERIES in views:
        steps.append(len(SeriesStep))
    return max(steps)


def hides_something(board: Board) -> bool:
    """Whether a clicker still has beats, blocks or counts to reveal."""
    blocks = board.hiding.blocks
    has_empty_blocks = blocks is not None and blocks < steps_to_reveal(board, shown_views(board))
    return bool(beats_hidden(board)) or has_empty_blocks or board.hiding.counts_hidden


def as_revealed(board: Board) -> Board:
    """The board that is drawn. It has the walk so far, and nothing that could tell the rest."""
    path = board.document.path
    if path is None or not beats_hidden(board):
        return board
    rules = board.document.rules
    shown = beats_shown(board)
    so_far = text_of(Walk(path.start, path.throws[:shown]), rules)
    document = replace(board.document, text=so_far, compared="")
    asked = path.throws[shown : shown + rules.stride]
    return replace(board, document=document, mode=None, asked=asked).displaying(routine=())


def written_as_throws(board: Board) -> Board:
    """For the field and the address, where a list of states would tell those that are hidden."""
    document = board.document
    if document.error or not beats_hidden(board):
        return board
    return replace(board, document=replace(document, text=str(document.required_siteswap())))


def shown_views(board: Board) -> tuple[ViewName, ...]:
    """Those asked for, or the usual ones, with a view that shows why a pattern fails."""
    asked = board.display.views
    why = view_of_fault(board)
    if not asked:
        return ViewName.DIAGRAM, ViewName.BUCKETS, why or ViewName.MATRIX, ViewName.JUGGLER
    can_show_it = why in asked or ViewName.LADDER in asked
    if why and board.display.presenting and not can_show_it:
        return asked[0], why
    return asked


def is_about_juggling(views: Collection[ViewName]) -> bool:
    """Whether the juggler stands alone, or with only the ladder."""
    return set(views) - {ViewName.LADDER} == {ViewName.JUGGLER}


def shows_heights(board: Board) -> bool:
    """Whether the juggler is large enough for a metre rule, and for the pace in its heading."""
    display = board.display
    return is_about_juggling([display.enlarged] if display.enlarged else display.views)


def view_of_fault(board: Board) -> ViewName | None:
    """For a pattern that fails: the arcs or, where the hands matter, the ladder."""
    error = board.document.error
    if not isinstance(error, InvalidPatternError):
        return None
    return ViewName.ARCS if is_plain(error.beats) else ViewName.LADDER
