import io
import os
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops

from juggling import JugglingError
from juggling.app.widgets import downloads
from juggling.figures.styles import ball_name
from juggling.figures.writers.latex import document
from juggling.model.words import multiset_text, state_label, throws_text
from juggling.stage.exports import export
from juggling.stage.links import board_of

BOARDS = [board_of({"walk": text}) for text in ("2[31][33]0", "{49}1", "<1,2> 2[31]", "0")]


def texts(board, name):
    root = ElementTree.fromstring(export(board, name).content)
    assert b"var(" not in ElementTree.tostring(root)
    return [node.text for node in root.iter("{http://www.w3.org/2000/svg}text")]


@pytest.mark.parametrize("board", BOARDS, ids=lambda board: board.text)
def test_each_svg_says_what_the_walk_is(board):
    walk = board.walk
    throws = [throws_text(thrown) for thrown in walk.throws]
    balls = {ball_name(ball) for ball in range(walk.balls)}
    assert {*map(state_label, walk.states), *throws} <= set(texts(board, "diagram.svg"))
    assert {*balls, "hand", str(max(1, board.max_throw))} <= set(texts(board, "buckets.svg"))
    blocks = [multiset_text(thrown, board.capacity) for thrown in walk.throws]
    assert [text for text in texts(board, "matrix.svg") if text[0] == "{"] == blocks
    assert {*throws, "R", "L"} <= set(texts(board, "ladder.svg"))
    assert set(texts(board, "juggler.svg")) == balls


@pytest.mark.parametrize("view", ["buckets", "juggler"])
def test_a_gif_loops_without_a_jump(view):
    gif = Image.open(io.BytesIO(export(board_of({"walk": "3"}), f"{view}.gif").content))
    assert gif.info["loop"] == 0
    frames = []
    for index in range(gif.n_frames):
        gif.seek(index)
        frames.append(gif.convert("RGB"))

    def change(one, other):
        return sum(ImageChops.difference(one, other).convert("L").histogram()[40:])

    assert change(frames[-1], frames[0]) <= max(map(change, frames, frames[1:]))


@pytest.mark.skipif(
    not shutil.which("pdflatex") and not os.environ.get("CI"), reason="pdflatex is not installed"
)
def test_latex_compiles(tmp_path):
    names = ("walk.tex", "matrix.tex", "diagram.tex")
    sources = [export(board, name).content for board in BOARDS[:3] for name in names]
    sources.append(
        document(downloads.latex_table({"periodic": [1, 10**30], "prime": [1]})).encode()
    )
    for source in sources:
        (tmp_path / "figure.tex").write_bytes(source)
        command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "figure.tex"]
        result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert result.returncode == 0, result.stdout[-600:]


def test_typed_text_cannot_escape_the_exported_page():
    page = export(board_of({"walk": "pattern=3;</script><b>=1"}), "walk.html").content.decode()
    assert page.count("</script>") == 1
    assert "<b>" not in page


def test_exports_that_cannot_be_made_say_why():
    with pytest.raises(JugglingError, match="no walk"):
        export(board_of({}), "walk.tex")
    with pytest.raises(JugglingError, match="frames"):
        export(board_of({"walk": "(3^200)"}), "buckets.gif")


def test_downloads_keep_every_digit():
    assert downloads.b_file([1, 10**5000]) == f"1 1\n2 1{'0' * 5000}\n"
