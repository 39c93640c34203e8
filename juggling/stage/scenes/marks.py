"""What a board marks on its diagram: the counts on the states, and the walk to compare."""

from collections.abc import Collection

from juggling.counting.arrivals import arrivals
from juggling.figures.diagram.marks import DiagramMarks
from juggling.figures.diagram.marks.comparison import Comparison
from juggling.figures.diagram.marks.counts import StateCounts
from juggling.model.states import State
from juggling.patterns.beats import is_plain
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form
from juggling.stage.board.document import Document
from juggling.support.errors import LimitError
from juggling.support.meter import allowance

MOST_NUMBERS = 4_000  # states times beats, for the counts to change with each beat
COUNT_SECONDS = 1


def marks_of(board: Board, form: Form, *, plays: bool) -> DiagramMarks:
    """A picture that does not play has the counts for the whole walk only."""
    counts = _counts(board, form, plays=plays) if board.display.state_counts else None
    return DiagramMarks(counts, _comparison(board.document))


def _counts(board: Board, form: Form, *, plays: bool) -> StateCounts:
    document = board.document
    path = document.path
    rules = document.rules
    if not (board.display.counts_drawn_only or rules.synchronous):
        rules = rules.unlimited()  # the paper has no count for two hands

    def refused(problem: str) -> StateCounts:
        return StateCounts((), rules, {}, problem=problem)

    if form == Form.TABLE:
        return refused("The table has no room for counts. Choose Whole to see them.")
    if path is None:
        return refused("Start a walk, and each state will show how many walks reach it.")
    states: Collection[State] = dict.fromkeys(path.states[:: rules.stride])
    if form.is_whole:
        states = document.diagram.edges() or {}
    lengths = range(0, len(path.throws) + 1, rules.stride)
    if not plays or len(states) * len(path.throws) > MOST_NUMBERS:
        lengths = lengths[-1:]
    try:
        with allowance(COUNT_SECONDS):
            by_length = arrivals(path.start, states, lengths, rules)
    except LimitError:
        return refused("These walks are too many to count on the states.")
    return StateCounts(path.start, rules, by_length, hidden=board.hiding.counts_hidden)


def _comparison(document: Document) -> Comparison | None:
    second = document.compared_path
    if second is None or document.compared_siteswap is None:
        return None
    are_plain = is_plain(document.beats) and is_plain(document.compared_siteswap.beats)
    return Comparison(
        kind=document.rules.kind,
        playing_text="" if document.error else document.text,
        second_text=document.compared,
        second=second,
        shared=document.shared_states,
        can_change=are_plain or document.rules.synchronous,
    )
