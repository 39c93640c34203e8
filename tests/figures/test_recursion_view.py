from collections import Counter
from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given

from juggling import Walk, draw
from juggling.counting.derivation import filled_blocks, partitions_met, walks_through
from juggling.figures.shapes import Box, printed
from juggling.figures.views.recursion import recursion_picture
from juggling.model.rules import Rules
from juggling.stage.board.links import board_of
from juggling.stage.scenes.exports import export
from tests import brute, strategies


def texts(svg):
    return [node.text for node in ElementTree.fromstring(svg).findall(".//{*}text")]


@given(strategies.families())
def test_a_box_holds_the_walks_that_go_through_it(sizes):
    start, end, capacity, _ = sizes
    family, walks = strategies.family_of(start, end, capacity), brute.walks(start, end, 3, capacity)
    through = Counter(
        box for throws, _ in walks for box in enumerate(partitions_met(Walk(start, throws)))
    )
    boxes = {
        (3 - n, parts) for n, stage in enumerate(filled_blocks(family, 3)) for parts in stage.ways
    }
    assert boxes == set(through)
    for (block, parts), count in through.items():
        catalogue = walks_through(family, 3, block, parts)
        found = {catalogue.walk(index) for index in range(catalogue.size)}
        assert [partitions_met(walk)[block] for walk in found] == [parts] * count


def test_the_papers_example():
    assert {"19", "8", "×3", "62 walks", "+0, −2"} <= set(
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
