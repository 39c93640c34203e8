import io
import os
import re
import shutil
import subprocess
from base64 import b64decode
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops, ImageDraw

from juggling import JugglingError, draw, parse
from juggling.figures.styles import PALETTE, ball_name
from juggling.stage.board.links import board_of
from juggling.stage.exports.files import export
from juggling.stage.layout.window import Window
from juggling.stage.protocol import Request, carried_out
from juggling.stage.scenes.data import BoardData
from juggling.support.words import multiset_text, state_label, throws_text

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
    assert {*balls, board.document.text} <= set(texts(board, "juggler.svg"))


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
    two_handed = [
        {"walk": "(4,2x)*"},
        {"walk": "(2,[42])"},
        {"walk": "({40},4)", "hands": "merged"},
    ]
    sources += [export(board_of(link), "walk.tex").content for link in two_handed]
    sources.append(export(board_of({"walk": "(4,2x)*"}), "matrix.tex").content)
    for view in ("buckets", "recursion", "walks", "arcs", "ladder", "juggler", "strip", "series"):
        sources.append(export(board_of({"walk": "2[31][33]0"}), f"{view}.tex").content)
    sources.append(export(board_of({"walk": "531"}), "cards.tex").content)
    sources.append(export(board_of({"walk": "543"}), "arcs.tex").content)
    marked = board_of({"walk": "441", "compare": "531", "state_counts": "1"})
    sources.append(export(marked, "diagram.tex").content)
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


@pytest.mark.parametrize(
    ("link", "name", "words"),
    [
        ({"walk": "531", "state_counts": "1"}, "diagram", "10 states have 6"),
        ({"walk": "441", "compare": "531"}, "diagram", "They share"),
        ({"walk": "543"}, "arcs", "too many on beat 3"),
        ({"walk": "(4,2x)*"}, "matrix", "(4,2x)* with its hands merged"),
    ],
)
def test_latex_says_all_that_the_picture_says(link, name, words):
    said = texts(board_of(link), f"{name}.svg")
    assert words in " ".join(said)
    source = export(board_of(link), f"{name}.tex").content.decode()
    assert len(re.findall(r"^\\node", source, re.MULTILINE)) == len(said)
    assert words in source


@pytest.mark.parametrize(("width", "form"), [(1300, "whole"), (300, "walk")])
def test_the_diagram_is_saved_in_the_form_that_is_on_screen(width, form):
    window = Window(width=width, height=width // 2, timeline=0)
    action = {"id": 1, "do": "export", "name": "diagram.svg"}
    request = Request(BoardData({"walk": "7441", "views": "diagram"}), [action], window=window)
    saved = b64decode(carried_out(request).receipt.download.content)
    assert saved == export(board_of({"walk": "7441", "diagram": form}), "diagram.svg").content


def test_a_still_has_nothing_that_plays():
    accent, tint = (PALETTE[name][0] for name in ("accent", "tint"))
    assert not {accent, tint} & set(re.findall(r'stroke="(#\w+)"', draw("531", "ladder").svg))
    assert tint not in draw("531", "ladder").svg
    assert "The line" not in draw("531", "arcs").svg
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


def test_the_jugglers_still_shows_the_path_and_number_of_each_throw():
    board = board_of({"walk": "pattern=531;dwell=1.0"})
    assert set(texts(board, "juggler.svg")) == {"531", *"ABC", *"531"}
    assert export(board, "juggler.svg").content.count(b"<path") == 6  # three from each hand
    assert draw("531", "juggler", dwell=1).svg.encode() == export(board, "juggler.svg").content


@pytest.mark.parametrize(("speed", "written"), [("real", {"441", *"ABC"}), ("third", {"441"})])
def test_a_gif_has_its_siteswap_and_never_one_letter_on_two_balls(speed, written, monkeypatch):
    drawn = set()
    monkeypatch.setattr(ImageDraw.ImageDraw, "text", lambda _, at, text, *rest: drawn.add(text))
    export(board_of({"walk": "441", "speed": speed}), "juggler.gif")
    assert drawn - {""} == written


def test_latex_keeps_the_hands_or_says_that_it_merges_them():
    def latex(name, **link):
        return export(board_of(link), name).content.decode()

    kept = latex("walk.tex", walk="(4,2x)*")
    assert re.findall(r"xrightarrow{(.*?)}", kept) == ["(4,2x)", "(2x,4)"]
    assert re.findall(r"langle (\d+\|\d+)", kept) == ["10|11", "11|10", "10|11"]
    assert "merged" not in kept + latex("walk.tex", walk="531") + latex("matrix.tex", walk="531")
    note = "(4,2x)* with its hands merged"
    assert note in latex("walk.tex", walk="(4,2x)*", hands="merged")
    assert note in latex("matrix.tex", walk="(4,2x)*")


@pytest.mark.parametrize(
    ("text", "stem"),
    [
        ("441", "441"),
        ("pattern=441;title=../../x", "441"),
        ("[43]23", "[43]23"),
        ("{49}1", "(49)1"),
        ("(6x,4)*", "(6x_4)-mirrored"),
        ("<10|11> (4,2x)", "from-10-11-(4_2x)"),
        ("(531^40)", "531" * 13 + "5"),
    ],
)
def test_a_file_is_named_for_its_pattern(text, stem):
    assert export(board_of({"walk": text}), "walk.tex").name == f"{stem}-walk.tex"


def test_a_routines_file_is_named_for_its_two_patterns():
    board = board_of({"walk": "3333333334515151512", "routine": "9,1,8,1"})
    file = export(board, "juggler.svg")
    assert file.name == "3-to-51-juggler.svg"
    assert b"3 to 51" in file.content
