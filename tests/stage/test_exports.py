import io
import os
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops

from juggling import JugglingError, draw, parse
from juggling.app.widgets import downloads
from juggling.figures.styles import PALETTE, ball_name
from juggling.figures.writers.latex import document
from juggling.model.words import multiset_text, state_label, throws_text
from juggling.stage.board.links import board_of
from juggling.stage.scenes.exports import export

BOARDS = [board_of({"walk": text}) for text in ("2[31][33]0", "{49}1", "<1,2> 2[31]", "0")]


def texts(board, name):
    root = ElementTree.fromstring(export(board, name).content)
    assert b"var(" not in ElementTree.tostring(root)
    return [node.text for node in root.iter("{http://www.w3.org/2000/svg}text")]


@pytest.mark.parametrize("board", BOARDS, ids=lambda board: board.document.text)
def test_each_svg_says_what_the_walk_is(board):
    walk = board.document.walk
    throws = [throws_text(thrown) for thrown in walk.throws]
    balls = {ball_name(ball) for ball in range(walk.balls)}
    assert {*map(state_label, walk.states), *throws} <= set(texts(board, "diagram.svg"))
    assert {*balls, "hand", str(max(1, board.document.rules.max_throw))} <= set(
        texts(board, "buckets.svg")
    )
    blocks = [multiset_text(thrown, board.document.rules.capacity) for thrown in walk.throws]
    headings = [text for both in zip(throws, blocks, strict=True) for text in both]
    assert "\n".join(headings) in "\n".join(texts(board, "matrix.svg"))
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
    forms = [
        {"diagram": "table"},
        {"diagram": "walk"},
        {"reduced": "1"},
        {"max_throw": "7", "diagram": "whole"},
    ]
    sources += [export(board_of({"walk": "531"} | form), "diagram.tex").content for form in forms]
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


def test_the_diagrams_tikz_joins_named_nodes():
    source = export(board_of({"walk": "531"}), "diagram.tex").content.decode()
    assert len(set(re.findall(r"\\node\[(?:state|visited)\] \((s[\d-]+)\)", source))) == 10
    edges = re.findall(r"\\draw\[(\w+)\] \(s([\d-]+)\).*\(s([\d-]+)\)\n.*\{(\d)\};", source)
    assert len(edges) == 22
    assert ("taken", "1-1-1", "1-1-0-0-1", "5") in edges


def test_a_still_has_nothing_that_plays():
    accent, tint = (PALETTE[name][0] for name in ("accent", "tint"))
    assert not {accent, tint} & set(re.findall(r'stroke="(#\w+)"', draw("531", "ladder").svg))
    assert tint not in draw("531", "ladder").svg
    assert f'fill="{accent}" stroke=' not in draw("531", "diagram").svg


def test_a_figure_is_saved_as_the_dialog_would(tmp_path):
    figure = draw(parse("531").walk, "diagram", max_throw=6, whole=True)
    board = board_of({"walk": "531", "max_throw": "6", "diagram": "whole"})
    assert figure._repr_svg_() == figure.svg
    for kind in ("svg", "tex"):
        figure.save(tmp_path / f"figure.{kind}")
        assert (tmp_path / f"figure.{kind}").read_bytes() == export(
            board, f"diagram.{kind}"
        ).content
    figure.save(str(tmp_path / "figure.html"))
    assert "50 edges" in (tmp_path / "figure.html").read_text(encoding="utf-8")
    draw("(4,4)", "juggler").save(tmp_path / "juggler.gif")
    assert Image.open(tmp_path / "juggler.gif").n_frames > 10
    with pytest.raises(JugglingError, match=r"\.svg, \.tex or \.html, not as “figure\.gif”"):
        figure.save(tmp_path / "figure.gif")
    with pytest.raises(JugglingError, match="highest throw of 5"):
        draw("531", "buckets", max_throw=4)
