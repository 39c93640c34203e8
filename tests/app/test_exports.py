import io
import os
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops

from juggling import JugglingError
from juggling.app import downloads
from juggling.app.board import VIEWS, board_of
from juggling.app.exports import export
from juggling.figures.latex import document

BOARDS = [board_of({"walk": text}) for text in ("2[31][33]0", "{49}1", "<1,2> 2[31]", "0")]


@pytest.mark.parametrize("board", BOARDS, ids=lambda board: board.text)
@pytest.mark.parametrize("view", VIEWS)
def test_svg_is_well_formed(board, view):
    root = ElementTree.fromstring(export(board, f"{view}.svg", time=0.7).content)
    assert len(root) > 3
    assert b"var(" not in ElementTree.tostring(root)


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
