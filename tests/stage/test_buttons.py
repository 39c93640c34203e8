"""Pressing the stage's buttons by their names, and reading what the page would show."""

import html
import json
import re

from juggling.stage.board.links import board_of
from tests.stage.clicking import after, sent

LABELLED_ACTION = re.compile(r"""data-action='([^']*)'[^>]* aria-label="([^"]*)\"""")


def buttons(data):
    """The name and the action of each control in a scene, and of each button in its pictures."""
    if isinstance(data, str):
        for action, name in LABELLED_ACTION.findall(data):
            yield html.unescape(name), json.loads(html.unescape(action))
    elif isinstance(data, list):
        for item in data:
            yield from buttons(item)
    elif isinstance(data, dict):
        if "text" in data and "action" in data:
            yield data["text"], data["action"]
        yield from buttons(list(data.values()))


def press(board, *names):
    for name in names:
        board = after(board, dict(buttons(sent(board)))[name])
    return board


def details(board):
    return "".join(span["text"] for span in sent(board)["summary"]["details"])


def test_throwing_by_hand():
    board = board_of({"walk": "<2,1>", "max_throw": "3"})
    board = press(board, "Throw by hand", "Bucket 1", "Bucket 1")
    assert "Bucket 1 is full" in details(board)
    assert press(board, "Bucket 3").document.text == "<2,1> [31]"


def test_filling_the_examples_matrix():
    board = press(board_of({"walk": "2[22]2[22]"}), "Choose ones", "Clear ones", "Column 1, row 2")
    assert "Row 2 has 1 chosen one, but its sum is 0" in details(board)
    rows = [1, 3, 3, 5, 6, 6, 4, 4]
    board = press(board, *(f"Column {column}, row {row}" for column, row in enumerate(rows, 1)))
    assert board.document.text == "2[31][33]0"


def test_choosing_starts_from_the_selection_and_marks_what_is_wrong():
    board = press(board_of({"walk": "2[31][33]0"}), "Choose ones")
    chosen = [action["row"] for name, action in buttons(sent(board)) if name.endswith(", chosen")]
    assert chosen == [1, 3, 3, 5, 6, 6, 4, 4]
    matrix = sent(press(board, "Column 3, row 6"))["views"]["matrix"]
    assert json.dumps(matrix).count("s-faulty") == 2
