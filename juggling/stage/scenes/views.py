"""The table of views. Panels, buttons, the grid and the exports all follow from it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from juggling.figures.shapes import Picture
from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.scenes import controls, pictures
from juggling.stage.scenes.controls import Rows
from juggling.stage.scenes.data import Control
from juggling.stage.scenes.diagram import diagram_latex, diagram_still


class Painter(Protocol):
    def __call__(self, board: Board, *, clicks: bool) -> Picture: ...


class View(NamedTuple):
    name: ViewName
    title: str
    picture: Painter
    controls: Callable[[Board, Rows], list[Control]] = controls.more
    latex: Callable[[Board], str] | None = None
    films: bool = False  # whether it can be saved as a GIF
    width: int = 32  # against the other columns of the grid
    tall: bool = False  # it gets a column to itself where there is room
    swaps_with: tuple[ViewName, ...] = ()  # the views that its menu can put in its place
    enlarges: bool = False  # whether a button gives it the whole window
    merges: bool = False  # whether it knows only the merged walk, and must say so

    @property
    def exports(self) -> list[str]:
        """The endings of the files that it can be saved as."""
        possible = {"svg": True, "tex": self.latex is not None, "gif": self.films}
        return [ending for ending, is_possible in possible.items() if is_possible]


_ROWS = (
    View(
        ViewName.DIAGRAM,
        "State diagram",
        diagram_still,
        controls.diagram,
        latex=diagram_latex,
        width=50,
        enlarges=True,
        tall=True,
    ),
    View(ViewName.BUCKETS, "Buckets", pictures.buckets, controls.buckets, films=True),
    View(
        ViewName.MATRIX,
        "Matrix",
        pictures.matrix,
        controls.matrix,
        latex=pictures.matrix_in_latex,
        swaps_with=(ViewName.LADDER, ViewName.RECURSION),
        merges=True,
        enlarges=True,
    ),
    View(
        ViewName.RECURSION,
        "Recursion",
        pictures.recursion,
        controls.recursion,
        merges=True,
        width=50,
        tall=True,
        enlarges=True,
    ),
    View(
        ViewName.LADDER,
        "Ladder",
        pictures.ladder,
        swaps_with=(ViewName.MATRIX, ViewName.RECURSION),
    ),
    View(
        ViewName.JUGGLER,
        "Juggler",
        pictures.juggler,
        controls.juggler,
        films=True,
        width=18,
        tall=True,
    ),
)
VIEWS = {view.name: view for view in _ROWS}


def shown_views(board: Board) -> tuple[ViewName, ...]:
    """Those asked for, or the usual ones. The ladder is what shows why a pattern fails."""
    asked = board.display.views
    fails = isinstance(board.document.error, InvalidPatternError)
    if not asked:
        third = ViewName.LADDER if fails else ViewName.MATRIX
        return ViewName.DIAGRAM, ViewName.BUCKETS, third, ViewName.JUGGLER
    if fails and board.display.presenting and ViewName.LADDER not in asked:
        return asked[0], ViewName.LADDER
    return asked


def columns(views: Sequence[View]) -> list[list[View]]:
    """The grid: two views stand side by side, and more are stacked in pairs."""
    grid: list[list[View]] = []
    joinable = False
    for view in views:
        alone = len(views) < 3 or (view.tall and (len(views) < 5 or not grid))
        if joinable and not alone:
            grid[-1].append(view)
        else:
            grid.append([view])
        joinable = not alone and len(grid[-1]) == 1
    return grid


def export_names() -> dict[str, str]:
    """The files that a walk can be saved as, with the title of each."""
    names = {f"{view.name}.{kind}": view.title for view in VIEWS.values() for kind in view.exports}
    return names | {
        "strip.svg": "Buckets, beat by beat",
        "walk.tex": "Walk",
        "walk.html": "All views",
    }
