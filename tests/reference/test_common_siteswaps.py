"""Juggling Lab's common siteswaps, each as it opens in a real browser."""

import os
from pathlib import Path

import pytest

from juggling import read_patterns
from juggling.stage.board.links import board_of
from tests.browser.map_reading import MEASURE_MAP, faults
from tests.browser.room_reading import is_whole, measured_room, room_faults

LIST = Path(os.environ["JUGGLING_REFERENCE_DATA"], "siteswaps-v3.jml")
COMMON = [str(entry.siteswap) for entry in read_patterns(LIST.read_bytes())]


@pytest.mark.parametrize(
    ("window", "most_states", "how_many"), [((1366, 768), 70, 126), ((1920, 1080), 126, 168)]
)
def test_they_open_in_the_diagram_beside_their_whole_matrix(visit, window, most_states, how_many):
    app = visit(size=window, reduced_motion="reduce").open()
    found = {}
    promised = in_diagram = whole_matrices = 0
    for text in COMMON:
        document = board_of({"walk": text}).document
        app.type(text)
        room = measured_room(app)
        is_in_diagram = app.page.locator("#network").is_visible()
        has_whole_matrix = is_whole(room["panels"]["matrix"])
        in_diagram += is_in_diagram
        whole_matrices += has_whole_matrix
        problems = faults(app.stage(MEASURE_MAP), document) if is_in_diagram else []
        problems += room_faults(room, least_text=11)
        size = document.diagram.size()
        if size and size[0] <= most_states:
            promised += 1
            if not is_in_diagram:
                problems.append("it opens as a ring")
            if not has_whole_matrix:
                problems.append("its matrix is not whole")
        if problems:
            found[text] = problems
    print(f"\nAt {window}: {in_diagram} in the diagram, {whole_matrices} with a whole matrix.")
    assert (found, promised) == ({}, how_many)
