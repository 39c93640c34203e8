"""Files to take away, made from the same pictures that the stage plays."""

from collections.abc import Iterator
from dataclasses import replace
from html import escape
from typing import NamedTuple

from juggling.figures.shapes import Picture
from juggling.figures.writers.latex import escaped, standalone, two_handed_latex, walk_latex
from juggling.figures.writers.svg import palette_css, still
from juggling.figures.writers.tikz import tikz
from juggling.patterns.beats import beats_text, is_plain
from juggling.patterns.parsing.names import title_of
from juggling.patterns.routines import FIRST_PATTERN, SECOND_PATTERN
from juggling.stage.board.board import Board, Memory
from juggling.stage.board.display import ViewName
from juggling.stage.board.showing import as_revealed, shown_views, view_of_fault
from juggling.stage.bundle import in_script, player_module
from juggling.stage.exports.naming import captioned, file_name, with_notes
from juggling.stage.scenes import pictures
from juggling.stage.scenes.frame import Frame, Part
from juggling.stage.scenes.playback import tempo
from juggling.stage.scenes.scene import encoded, scene
from juggling.stage.scenes.summary.tally import Tally, full_tally
from juggling.stage.scenes.views import VIEWS, export_names
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import shown
from juggling.support.meter import allowance, spend
from juggling.support.words import elided, plural

STEPS_A_FILE = 1_000_000
LINE_WIDTH = 345  # points, as in an article


class File(NamedTuple):
    name: str
    content: bytes


def export(board: Board, name: str) -> File:
    """One of `export_names`, hiding what the board hides. A GIF plays as its view does alone."""
    if name not in export_names():
        raise JugglingError(f"There is no export called {shown(name)}.")
    stem, _, ending = name.partition(".")
    if board.document.walk is None and stem != ViewName.DIAGRAM:
        raise JugglingError("There is no walk to export yet.")
    spend(STEPS_A_FILE)
    board = as_revealed(board)
    subject = _trick(board) if stem == ViewName.JUGGLER else _subject(board)
    saved_as = file_name(subject, name)
    if ending == "gif":
        from juggling.figures.writers.gif import gif

        view = VIEWS[ViewName(stem)]
        picture = captioned(view.picture(board.in_mode(None), None, clicks=False), subject)
        picture = with_notes(picture, _notes(board, merges=False, stops=True))
        return File(saved_as, gif(picture, tempo(board, [view.name])))
    return File(saved_as, _text(board, stem, ending).encode(errors="replace"))


def _text(board: Board, stem: str, ending: str) -> str:
    if ending == "html":
        return _player_page(board, shown_views(board) if stem == "walk" else (ViewName(stem),))
    if stem == "walk":
        return _walk_in_latex(board)
    if stem == "strip":
        picture = with_notes(pictures.strip(board), _notes(board, merges=False, stops=True))
    else:
        picture = still_of(board, ViewName(stem))
    return tikz(picture) if ending == "tex" else still(picture)


def still_of(board: Board, name: ViewName) -> Picture:
    """A still of one view, with what the screen says round it."""
    view = VIEWS[name]
    picture = view.still(board)
    if name == ViewName.JUGGLER:
        picture = captioned(picture, _trick(board))
    merges = view.merges or (name == ViewName.DIAGRAM and not board.document.rules.synchronous)
    fault = view_of_fault(board)
    shows_fault = fault is not None and name in (fault, ViewName.LADDER)
    return with_notes(picture, _notes(board, merges=merges, stops=not shows_fault))


def _notes(board: Board, *, merges: bool, stops: bool) -> Iterator[str]:
    """What the screen says round a view, without which a file would mislead."""
    document = board.document
    if merges and not is_plain(document.beats):
        yield f"This is {elided(_pattern(board), 20)} with its hands merged."
    if stops and document.error and document.walk:
        beats = plural(len(document.beats), "beat")
        yield f"Not valid, so this stops after {len(document.walk.throws):,} of {beats}."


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
    first = f"{_subject(board)} {title_of(board.document.styled_siteswap())}".strip()
    return " vs ".join(filter(None, [first, board.document.compared]))


def _walk_in_latex(board: Board) -> str:
    path = board.document.required_path()
    rules = board.document.rules
    formula = two_handed_latex(path) if rules.synchronous else walk_latex(path, rules.capacity)
    notes = map(escaped, _notes(board, merges=not rules.synchronous, stops=True))
    width = max(LINE_WIDTH, len(formula) // 50)  # or a very long walk is too tall for TeX
    return standalone("\n\n".join([formula, *notes]), "amsmath", options=f"varwidth={width}pt, ")


def _tally(board: Board) -> Tally:
    siteswap = board.document.siteswap
    try:
        with allowance(1):
            return full_tally(siteswap, board.document.rules) if siteswap else Tally()
    except LimitError:
        return Tally()


def _player_page(board: Board, views: tuple[ViewName, ...]) -> str:
    """One file that plays the walk in these views, with no server and no network."""
    frame = Frame(parts=(Part.SUMMARY,), views=views, locked=True)
    board = replace(board, mode=None, memory=Memory()).displaying(presenting=False, is_figure=False)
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
