"""Juggling Lab's common siteswaps, each as it opens in a real browser."""

import os
from pathlib import Path

import pytest

from juggling import read_patterns
from juggling.stage.board.links import board_of
from tests.browser.map_reading import MEASURE_MAP, faults

LIST = Path(os.environ["JUGGLING_REFERENCE_DATA"], "siteswaps-v3.jml")
COMMON = [str(entry.siteswap) for entry in read_patterns(LIST.read_bytes())]
MATRIX_IS_WHOLE = """(view) => {
    const frame = view.querySelector(".window").getBoundingClientRect();
    const texts = [...view.querySelectorAll("svg text")].filter((text) => text.getBBox().width);
    return texts.length > 0 && texts.every((text) => {
        const { left, right, top, bottom } = text.getBoundingClientRect();
        const size = parseFloat(getComputedStyle(text).fontSize) * Math.hypot(
            text.getScreenCTM().a, text.getScreenCTM().b);
        const middle = (top + bottom) / 2;
        return size >= 10.99 && left >= frame.left - 1 && right <= frame.right + 1
            && middle > frame.top && middle < frame.bottom;
    });
}"""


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
        app.page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
        is_in_diagram = app.page.locator("#network").is_visible()
        is_whole = app.view("matrix").evaluate(MATRIX_IS_WHOLE)
        in_diagram += is_in_diagram
        whole_matrices += is_whole
        problems = faults(app.stage(MEASURE_MAP), document) if is_in_diagram else []
        size = document.diagram.size()
        if size and size[0] <= most_states:
            promised += 1
            if not is_in_diagram:
                problems.append("it opens as a ring")
            if not is_whole:
                problems.append("its matrix is not whole")
        if problems:
            found[text] = problems
    print(f"\nAt {window}: {in_diagram} in the diagram, {whole_matrices} with a whole matrix.")
    assert (found, promised) == ({}, how_many)
