"""Files to take away, made from the same pictures that the stage plays."""

from html import escape
from typing import NamedTuple

from juggling.figures.shapes import Picture
from juggling.figures.views.juggler.picture import with_flight_paths
from juggling.figures.writers.latex import document, merged_note, two_handed_latex, walk_latex
from juggling.figures.writers.picture_tikz import picture_tikz
from juggling.figures.writers.svg import palette_css, still
from juggling.patterns.beats import beats_text, is_plain
from juggling.patterns.parsing.names import title_of
from juggling.patterns.routines import FIRST_PATTERN, SECOND_PATTERN
from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.document import Document
from juggling.stage.board.showing import shown_views
from juggling.stage.bundle import in_script, player_module
from juggling.stage.exports.naming import captioned, file_name
from juggling.stage.scenes import pictures
from juggling.stage.scenes.frame import Frame, Part
from juggling.stage.scenes.playback import tempo
from juggling.stage.scenes.scene import encoded, scene
from juggling.stage.scenes.summary.tally import Tally, full_tally
from juggling.stage.scenes.views import VIEWS, export_names
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import shown
from juggling.support.meter import allowance, spend
from juggling.support.words import elided, joined, plural

STEPS_A_FILE = 1_000_000


class File(NamedTuple):
    name: str
    content: bytes


def export(board: Board, name: str) -> File:
    """One of `export_names`. A GIF plays as its view does when it is shown alone."""
    if name not in export_names():
        raise JugglingError(f"There is no export called {shown(name)}.")
    stem, _, ending = name.partition(".")
    if board.document.walk is None and stem != ViewName.DIAGRAM:
        raise JugglingError("There is no walk to export yet.")
    _check_whole(board.document, name)
    spend(STEPS_A_FILE)
    board = Board(board.document, board.display).hiding_nothing()  # nor any work in progress
    subject = _trick(board) if stem == ViewName.JUGGLER else _subject(board)
    saved_as = file_name(subject, name)
    if ending == "gif":
        from juggling.figures.writers.gif import gif

        picture = captioned(VIEWS[ViewName(stem)].picture(board, None, clicks=False), subject)
        return File(saved_as, gif(picture, tempo(board, [ViewName(stem)])))
    return File(saved_as, _text(board, name).encode(errors="replace"))


def _check_whole(document: Document, name: str) -> None:
    """Most views stop where a walk goes wrong, and a file has no verdict to say so."""
    if document.error is None or document.walk is None:
        return
    showing_why = ["walk.html"]
    if isinstance(document.error, InvalidPatternError):
        showing_why += ["arcs.svg", "ladder.svg"]
    if name not in showing_why:
        titles = joined((export_names()[each] for each in showing_why), "or")
        raise JugglingError(
            f"This is not valid, so the file would stop after {len(document.walk.throws):,} of "
            f"its {plural(len(document.beats), 'beat')}. Mend it, or export {titles} to show why."
        )


def _text(board: Board, name: str) -> str:
    if name == "strip.svg":
        return still(pictures.strip(board))
    if name == "strip.tex":
        return document(picture_tikz(pictures.strip(board)))
    if name == "walk.tex":
        return document(_walk_in_latex(board))
    if name == "walk.html":
        return player_page(board, shown_views(board))
    stem, _, ending = name.partition(".")
    view = VIEWS[ViewName(stem)]
    if ending == "tex":
        body = view.latex(board) if view.latex else picture_tikz(_still_of(board, view.name))
        return document(body + (_note_on_hands(board) if view.merges else ""))
    return view_svg(board, view.name)


def view_svg(board: Board, name: ViewName) -> str:
    return still(_still_of(board, name))


def _still_of(board: Board, name: ViewName) -> Picture:
    """A still of one view. A juggler who stands still shows no pattern, so more is drawn."""
    picture = VIEWS[name].picture(board, None, clicks=False)
    if name == ViewName.JUGGLER:
        picture = with_flight_paths(picture, board.document.styled_siteswap())
        picture = captioned(picture, _trick(board))
    return picture


def _pattern(board: Board) -> str:
    """What is juggled, in the package's own spelling: the typed text may be a whole link."""
    if board.document.mistake:
        return beats_text(board.document.beats)
    return str(board.document.siteswap or "")


def _subject(board: Board) -> str:
    """A routine is named for its two patterns, since its own throws would say little."""
    if not board.display.routine:
        return _pattern(board)
    patterns = (part for part in board.passages if part.name in (FIRST_PATTERN, SECOND_PATTERN))
    return " to ".join(beats_text(part.beats) for part in patterns) or _pattern(board)


def _trick(board: Board) -> str:
    return f"{_subject(board)} {title_of(board.document.styled_siteswap())}".strip()


def _walk_in_latex(board: Board) -> str:
    path = board.document.required_path()
    if board.document.rules.synchronous:
        return two_handed_latex(path)
    return walk_latex(path, board.document.rules.capacity) + _note_on_hands(board)


def _note_on_hands(board: Board) -> str:
    """Nothing, if the hands only take turns: merging them then loses nothing."""
    if is_plain(board.document.required_siteswap().beats):
        return ""
    return merged_note(_pattern(board))


def _tally(board: Board) -> Tally:
    siteswap = board.document.siteswap
    try:
        with allowance(1):
            return full_tally(siteswap, board.document.rules) if siteswap else Tally()
    except LimitError:
        return Tally()


def player_page(board: Board, views: tuple[ViewName, ...]) -> str:
    """One file that plays the walk in these views, with no server and no network."""
    frame = Frame(parts=(Part.SUMMARY,), views=views, locked=True)
    board = (
        board.hiding_nothing().revealing(blocks=None).displaying(presenting=False, is_figure=False)
    )
    data = in_script(encoded(scene(board, frame, _tally(board))).decode())
    title = escape(elided(board.document.text, 60))
    return f"""<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title><link rel="icon" href="data:,">
<style>:root{{color-scheme:light dark}}{palette_css(":root")}
body{{margin:0;background:var(--page);color:var(--ink);font-family:var(--font)}}
main{{box-sizing:border-box;display:flex;flex-direction:column;height:100dvh;padding:0 1.2vw 1vh}}
h1{{margin:0;font:500 clamp(11px,3.4vmin,22px)/1.7 ui-monospace,monospace;flex:none;
white-space:nowrap;overflow:hidden}}
#stage{{flex:1;min-height:0}}</style></head>
<body><main><h1>{title}</h1><div id="stage"></div></main>
<script type="module">{player_module()}
const root = document.getElementById("stage").attachShadow({{ mode: "open" }});
player.stageIn(root).show({data});
</script></body></html>
"""
