"""The Transfer and Series views, against the paper's tables and the brute force."""

import json
import re
from itertools import combinations

import pytest
import sympy
from hypothesis import given

from juggling import draw
from juggling.counting.workings import cancelling, primitive_denominator
from juggling.figures.diagram.space import Spot, overlap
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Text
from juggling.figures.views.series import series_picture
from juggling.figures.views.transfer import Opened, transfer_picture
from juggling.stage.board.links import board_of, link_of
from juggling.stage.board.showing import hides_something
from juggling.stage.exports.files import export
from juggling.support.errors import LimitError
from tests import strategies
from tests.figures.test_recursion_view import ROOMS, drawn, spot_of
from tests.published import PAPER
from tests.stage.clicking import after, offered, sent

THREE = strategies.family_of((3,), (3,), 3)
PLAIN = str.maketrans("−⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789", ", \N{NO-BREAK SPACE}")


def written(picture, *styles):
    found = drawn(picture, Text)
    return [each.text.replace("\N{NO-BREAK SPACE}", " ") for each in found if each.style in styles]


def as_in_the_table(polynomial):
    return re.sub(r"(\d)x", r"\1*x", re.sub(r"x(\d)", r"x**\1", polynomial.translate(PLAIN)))


@pytest.mark.parametrize(("kind", "state", "capacity", "terms", "function"), PAPER)
def test_the_series_ends_on_tables_1_and_2(kind, state, capacity, terms, function):
    family = strategies.family_of(state, state, capacity)
    picture = series_picture(family, 1, None, None)
    parts = [as_in_the_table(text) for text in written(picture, "state-text")]
    top, bottom = parts[:2] if kind == "periodic" else parts[2:]
    assert f"({top})/({bottom})" == function
    if kind == "periodic":
        _, *shown = cancelling(family).terms
        assert shown == terms[: len(shown)]


@pytest.mark.parametrize("row", [row for row in PAPER if row[0] == "periodic"])
def test_the_product_gives_the_terms_of_table_1(row):
    _, state, capacity, terms, _ = row
    family = strategies.family_of(state, state, capacity)
    for length in range(len(state) + 1, len(terms) + 1):
        picture = transfer_picture(family, length, Opened(), None, clicks=False)
        assert written(picture, "headline")[-1].endswith(f"= {terms[length - 1]:,}")


@given(strategies.families())
def test_the_fractions_hold_between_any_two_states(sizes):
    start, end, capacity, _ = sizes
    family = strategies.family_of(start, end, capacity)
    found = cancelling(family)
    assert not any(found.numerator[found.holds_from :])
    x = sympy.Symbol("x")
    top = sympy.Poly(found.numerator[::-1], x)
    bottoms = {"periodic": found.denominator, "primitive": primitive_denominator(family)}
    for kind, bottom in bottoms.items():
        terms = sympy.Poly([*reversed(family.terms(12, kind)), 0], x)
        assert (terms * sympy.Poly(bottom[::-1], x) - top).rem(sympy.Poly(x**13)).is_zero


def test_the_copies_cancel():
    cells = written(series_picture(THREE, 5, None, None), "term", "term-now")
    assert " ".join(cells) == (
        "F 1 4 20 112 660 −10x·F −10 −40 −200 −1,120 27x²·F 27 108 540 −20x³·F −20 −80 "
        "N = Q·F 1 −6 7 0 0"
    )


def test_a_row_shows_its_fillings_and_an_entry_lemma_2():
    row = transfer_picture(THREE, 3, Opened(row=2), None, clicks=False)
    assert " ".join(written(row, "count")) == "2 2 0 1 4 1 1 3 4 × 4 6 8 = 20 36 54"
    assert written(row, "listed") == ["→ 3", *["→ 2+1"] * 4, "→ 1+1+1"]
    entry = transfer_picture(THREE, 3, Opened(row=2, entry=2), None, clicks=False)
    assert len(written(entry, "one")) == 4 * 3  # four fillings of three rows
    assert written(entry, "figure")[-4:] == ["2", "1", "2", "1"]
    assert written(entry, "headline")[-1] == "= 4"


def test_a_click_opens_an_entry_and_another_its_row():
    board = board_of({"walk": "[111][111]", "views": "transfer"})
    click = {"do": "pick entry", "row": 3, "entry": 2}
    assert click in offered(sent(board))
    board = after(board, click)
    assert (link_of(board)["row"], link_of(board)["entry"]) == ("3", "2")
    assert "entry" not in link_of(after(board, {"do": "pick entry", "row": 3}))


@pytest.mark.parametrize(
    ("view", "in_turn"),
    [
        ("transfer", ["3 leaves 3 in 2", "2+1 leaves 2+1 in 4", "1+1+1 leaves 2+1 in 3", "660"]),
        ("series", ["10a(n", "660", "1,120", "N = Q", "F(x)", "21x²"]),
    ],
)
def test_each_press_reveals_one_step_that_was_not_in_the_scene(view, in_turn):
    board = board_of({"walk": "[111]" * 5, "views": view, "counts": "hidden"})
    onward = {"do": "reveal", "way": 1, "views": [view]}
    for step in range(len(in_turn) + 1):
        picture = json.dumps(sent(board)["views"][view], ensure_ascii=False)
        assert [text for text in in_turn if f">{text}<" in picture or _says(text, picture)] == (
            in_turn[:step]
        )
        assert hides_something(board) == (step < len(in_turn))
        board = after(board, onward)
    assert hides_something(after(board, onward | {"way": -1}))


def _says(text, picture):
    return not text.isdigit() and text in picture


@pytest.mark.parametrize("room", [*ROOMS, None], ids=str)
@pytest.mark.parametrize("ends", [((3,), 3), ((1, 2), 2), ((1, 1, 1), 1), ((2, 2), 2), ((4,), 4)])
def test_no_texts_meet_or_leave_the_picture(ends, room):
    state, capacity = ends
    family = strategies.family_of(state, state, capacity)
    opened = [Opened(), Opened(1, 3), Opened(2, 2), Opened(3), Opened(2, 1, steps=1)]
    pictures = [transfer_picture(family, 5, each, room, clicks=True) for each in opened]
    for picture in [*pictures, series_picture(family, 5, None, room)]:
        spots = [spot_of(text) for text in drawn(picture, Text)]
        whole = Spot(picture.size / 2, picture.size)
        assert [spot.text for spot in spots if not whole.contains(spot)] == []
        assert [(a.text, b.text) for a, b in combinations(spots, 2) if overlap(a, b)] == []


def test_the_papers_example_is_whole_on_a_phone_and_a_projector():
    for room in (RoomToDraw(360, 480), RoomToDraw(1230, 500, 18)):
        assert room.holds(series_picture(THREE, 5, None, room).size - 0.01, 13)
        picture = transfer_picture(THREE, 5, Opened(3), room, clicks=True)
        assert room.holds(picture.size - 0.01 - 0.01j, 13)


@pytest.mark.parametrize("view", ["transfer", "series", "recursion"])
def test_the_latex_has_only_letters_that_tex_knows(view):
    board = board_of({"walk": "2[31][33]0", "row": "2", "entry": "1", "focus": "3:2-1"})
    content = export(board, f"{view}.tex").content.decode()
    assert set(re.findall(r"[^\x00-\x7f]", content)) <= set("“”’")


@pytest.mark.parametrize("view", ["transfer", "series"])
def test_too_many_partitions_are_refused(view):
    with pytest.raises(LimitError, match="partitions"):
        draw(f"[{'1' * 12}]", view)
