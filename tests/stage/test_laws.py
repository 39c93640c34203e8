"""What holds for any board that any clicks can reach."""

from collections import defaultdict
from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from juggling.stage.board.links import board_of, link_of
from tests.stage.clicking import UNDO, offered, sent, setting, through_the_browser

TEXTS = [
    *("531", "2[31][33]0", "441", "<1,1,1> 55", "<2,1>", "", "543", "<1,2> 23[33]0", "what?"),
    *("(4,2x)*", "<10|11> (4,2x)", "(6x,4)(2,4)", "41x(4,2x)(2x,4)(4x,3)", "51", "0"),
]
# These are not in a scene, since the page has them from the start.
ALWAYS = [
    *({"do": "type", "text": text} for text in TEXTS),
    *({"do": "browse", "step": step, "seed": 7} for step in (-1, 0, 1)),
    *(setting(name, str(n)) for name in ("balls", "capacity", "max_throw") for n in range(1, 6)),
    *(setting("reveal", value) for value in ("", "0")),
    *(setting("counts", value) for value in ("", "hidden")),
    *(setting("present", value) for value in ("", "1")),
    {"do": "leave"},
    {"do": "export", "name": "walk.tex"},
    {"do": "export", "name": "matrix.svg"},
]


def shown(board):
    return board.document, board.display, board.mode


def work(board):
    return board.document, board.mode, board.memory.set_by_hand


def any_action(data, board):
    """Each kind of action is as likely as any other, however many buttons it has."""
    kinds = defaultdict(list)
    for action in (*offered(sent(board)), *ALWAYS):
        if action != UNDO:
            kinds[action["do"], action.get("name", "")].append(action)
    kind = data.draw(st.sampled_from(sorted(kinds)))
    return data.draw(st.sampled_from(kinds[kind]))


@given(st.sampled_from(TEXTS), st.data())
def test_a_link_restores_any_board_and_undo_takes_back_each_change(text, data):
    board = board_of({"walk": text})
    changes = []
    for _ in range(10):
        before = board
        board = through_the_browser(board, any_action(data, board)).board
        assert "could not be read" not in board.memory.notice
        reloaded = board_of(link_of(board))
        assert (shown(reloaded), reloaded.memory.notice) == (shown(board), "")
        if (board.document, board.mode) != (before.document, before.mode):
            changes.append(before)
    for before in reversed(changes):
        display = board.display
        board = through_the_browser(board, UNDO).board
        hiding = board.hiding  # an earlier walk is hidden again: see test_hiding.py
        assert (work(board), board.display) == (work(before), replace(display, hiding=hiding))
    assert shown(through_the_browser(board, UNDO).board) == shown(board)
