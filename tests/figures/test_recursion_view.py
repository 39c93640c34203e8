from collections import Counter
from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given

from juggling import Walk, draw, parse
from juggling.counting.columns import state_columns
from juggling.counting.derivation import (
    filled_blocks,
    merged_count,
    merged_states,
    partitions_met,
    walks_through,
)
from juggling.counting.walks import WalkFamily
from juggling.figures.diagram.space import Spot, overlap
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Box, Text, printed, text_width
from juggling.figures.styles import STYLES
from juggling.figures.views.recursion.notes import Focus
from juggling.figures.views.recursion.picture import recursion_need, recursion_picture
from juggling.model.rules import Rules
from juggling.model.selection import row_sums
from juggling.stage.board.links import board_of
from juggling.stage.exports.files import export
from tests import brute, strategies
from tests.published import PAPER


def texts(svg):
    return [node.text for node in ElementTree.fromstring(svg).findall(".//{*}text")]


@given(strategies.families())
def test_a_box_holds_the_walks_that_go_through_it(sizes):
    start, end, capacity, _ = sizes
    family, walks = strategies.family_of(start, end, capacity), brute.walks(start, end, 3, capacity)
    through = Counter(
        box for throws, _ in walks for box in enumerate(partitions_met(Walk(start, throws)))
    )
    boxes = {(stage.block, parts) for stage in filled_blocks(family, 3) for parts in stage.ways}
    assert boxes == set(through)
    for (block, parts), count in through.items():
        catalogue = walks_through(family, 3, block, parts)
        found = {catalogue.walk(index) for index in range(catalogue.size)}
        assert [partitions_met(walk)[block] for walk in found] == [parts] * count


@given(strategies.families())
def test_it_is_the_walks_view_with_the_states_of_one_partition_merged(sizes):
    start, end, capacity, _ = sizes
    family = strategies.family_of(start, end, capacity)
    if not family.count(4):
        return
    sums = row_sums(start, end, 4, capacity)
    columns = state_columns(family, 4, most_states=10_000)
    for (beat, _, ways), column in zip(filled_blocks(family, 4), columns, strict=True):
        merged = {parts: list(merged_states(sums[beat:], parts, start[beat:])) for parts in ways}
        assert {state: ways[parts] for parts in ways for state in merged[parts]} == column.numbers
        assert all(merged_count(sums[beat:], parts) == len(merged[parts]) for parts in ways)


def test_the_boxes_hold_the_terms_of_table_1():
    _, *stages = filled_blocks(strategies.family_of((3,), (3,), 3), 8)
    (terms,) = (row[3] for row in PAPER if row[:3] == ("periodic", (3,), 3))
    assert [stage.ways[3,] for stage in stages] == terms


def test_the_boxes_are_revealed_from_the_left():
    def counts(filled):
        picture = recursion_picture(*EXAMPLE, filled, None, PROJECTOR, clicks=True)
        return " ".join(text.text for text in drawn(picture, Text) if text.style == "count")

    assert [counts(filled) for filled in (0, 2, 3, 4)] == [
        "1 ?",
        "1 1 2 3 ? ?",
        "1 1 2 3 11 18 ?",
        "1 1 2 3 11 18 62",
    ]


def test_the_papers_example():
    assert {"11", "18", "×3", "62 walks", "sum 0", "x(1)", "2+1 (4 states)"} <= set(
        texts(draw("2[31][33]0", "recursion").svg)
    )


@pytest.mark.parametrize(("sizes", "beats"), [((3, 2, 5), 60), ((9, 6, 6), 5), ((7, 4, 8), 14)])
def test_long_and_wide_cases_fold(sizes, beats):
    rules = Rules(*sizes)
    picture = recursion_picture(strategies.stroll(rules, beats, 1), rules, None, None, clicks=True)
    shapes = [placed.shape for placed in printed(picture)]
    boxes = [s for s in shapes if isinstance(s, Box) and s.style in ("part", "visited")]
    assert len(boxes) <= 30
    assert max(picture.size.real, 1.6 * picture.size.imag) < 1_100
    for one, other in combinations(boxes, 2):
        gap = one.centre - other.centre
        assert abs(gap.real) > one.width or abs(gap.imag) > one.height


PHONE, PROJECTOR = RoomToDraw(360, 290), RoomToDraw(1230, 500, 18)
ROOMS = [
    PHONE,
    RoomToDraw(360, 330),
    RoomToDraw(360, 250),
    RoomToDraw(700, 500),
    RoomToDraw(1300, 500),
    PROJECTOR,
    RoomToDraw(680, 470, 18),
    RoomToDraw(1850, 760, 27),
]
EXAMPLE = (parse("2[31][33]0").walk, Rules(3, 2, 3))
CASES = {
    "example": EXAMPLE,
    "85241": (parse("85241").walk, Rules(4, 1, 8)),
    "one beat": (parse("3").walk, Rules(3, 1, 3)),
    "long": (strategies.stroll(Rules(3, 2, 5), 30, 1), Rules(3, 2, 5)),
    "wide": (strategies.stroll(Rules(5, 3, 5), 6, 1), Rules(5, 3, 5)),
}


def drawn(picture, kind):
    return [placed.shape for placed in printed(picture) if isinstance(placed.shape, kind)]


def spot_of(text):
    style = STYLES[text.style]
    width = text_width(text.text, style.size)
    if text.pitch:
        width = text.pitch * (len(text.text) - 1)
    from_start = text.pitch or style.anchor == "start"
    centre = text.at + width / 2 if from_start else text.at
    if style.anchor == "end":
        centre = text.at - width / 2
    return Spot(centre, complex(width, style.size), text.text)


def displays(walk, rules):
    """Blocks filled and a focus: some steps, then every box and the walk's arrow at some stages."""
    length = len(walk.throws)
    stages = filled_blocks(WalkFamily(walk.start, walk.end, rules.unlimited()), length)
    path = partitions_met(walk)
    yield from ((filled, None) for filled in (0, 1, 2, length, None))
    for block in {1, (length + 1) // 2, length}:
        yield from ((None, Focus(block, parts)) for parts in stages[block].ways)
        yield None, Focus(block, path[block], path[block - 1])


@pytest.mark.parametrize("room", ROOMS, ids=str)
@pytest.mark.parametrize("case", CASES)
def test_it_fits_its_room_and_no_texts_meet(case, room):
    for filled, focus in displays(*CASES[case]):
        picture = recursion_picture(*CASES[case], filled, focus, room, clicks=True)
        smallest = min(STYLES[text.style].size for text in drawn(picture, Text))
        assert smallest >= 13
        assert smallest * room.width / picture.size.real >= room.text - 0.01
        # Five boxes in a column are all needed for a sum, and a small room then scrolls.
        may_scroll = case == "wide" and (filled is not None or room.height < 290)
        assert may_scroll or smallest * room.height / picture.size.imag >= room.text - 0.01

        spots = [spot_of(text) for text in drawn(picture, Text)]
        whole = Spot(picture.size / 2, picture.size)
        assert [spot.text for spot in spots if not whole.contains(spot)] == []
        assert [(a.text, b.text) for a, b in combinations(spots, 2) if overlap(a, b)] == []
        assert sum(box.style == "picked" for box in drawn(picture, Box)) == bool(focus)


@pytest.mark.parametrize("room", ROOMS, ids=str)
def test_an_arrow_in_focus_shows_its_fillings_and_lemma_2(room):
    arrow = Focus(3, (1, 1, 1), (2, 1))
    found = drawn(recursion_picture(*EXAMPLE, 2, arrow, room, clicks=True, hints=False), Text)
    assert sum(text.style == "one" for text in found) == 3 * 4  # three fillings of four rows
    assert any(text.text.startswith("Lemma 2") for text in found)
    assert "= 3" in [text.text for text in found]


def test_the_boxes_stay_where_they_are():
    def places(filled, focus):
        picture = recursion_picture(*EXAMPLE, filled, focus, PROJECTOR, clicks=True)
        return picture.size, {box.centre for box in drawn(picture, Box) if box.height == 42}

    size, every = places(None, None)
    assert len(every) == 7
    for filled, focus in displays(*EXAMPLE):
        size_now, some = places(filled, focus)
        assert size_now == size
        assert some <= every


def test_without_hints_only_the_headline_is_left():
    picture = recursion_picture(*EXAMPLE, None, None, PROJECTOR, clicks=True, hints=False)
    note = [text.text for text in drawn(picture, Text) if STYLES[text.style].anchor == "start"]
    assert note == ["62 walks"]


def test_the_least_room_that_it_asks_for_holds_every_block():
    least, enough, _ = recursion_need(*EXAMPLE, 18)
    assert least.real < enough.real
    assert least.imag < enough.imag
    room = RoomToDraw(least.real + 1, least.imag + 1, 18)
    found = {
        text.text
        for text in drawn(recursion_picture(*EXAMPLE, None, None, room, clicks=True), Text)
    }
    assert {f"block {block}" for block in range(1, 5)} <= found


def test_the_strip_of_beats():
    found = texts(export(board_of({"walk": "2[31][33]0"}), "strip.svg").content)
    assert [text for text in found if text[0] == "⟨"] == [
        "⟨1,2⟩",
        "⟨2,1⟩",
        "⟨2,0,1⟩",
        "⟨0,1,2⟩",
        "⟨1,2⟩",
    ]
    assert [text for text in found if text[0] == "{"] == ["{0,2}", "{1,3}", "{3,3}", "{0,0}"]
