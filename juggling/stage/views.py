"""The table of views. Panels, buttons, the grid and the exports all follow from it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from juggling.figures.shapes import Picture
from juggling.patterns.validity import InvalidPatternError
from juggling.stage import controls, pictures
from juggling.stage.board import Board
from juggling.stage.controls import Control, Rows
from juggling.stage.diagram_scene import diagram_latex, diagram_still


class View(NamedTuple):
    name: str
    title: str
    # Given a board and whether it takes clicks. A JugglingError says why there is nothing to draw.
    picture: Callable[[Board, bool], Picture]
    controls: Callable[[Board, Rows], list[Control]] = controls.swaps  # given rows for its menu
    latex: Callable[[Board], str] | None = None
    films: bool = False  # whether it can be saved as a GIF
    width: int = 32  # against the other columns of the grid
    tall: bool = False  # it gets a column to itself where there is room
    swaps_with: tuple[str, ...] = ()  # the views that its menu can put in its place
    enlarges: bool = False  # whether a button gives it the whole window
    merges: bool = False  # whether it knows only the merged walk, and must say so

    @property
    def exports(self) -> list[str]:
        return ["svg", *["tex"] * bool(self.latex), *["gif"] * self.films]


VIEWS = {
    view.name: view
    for view in (
        View(
            "diagram",
            "State diagram",
            diagram_still,
            controls.diagram,
            diagram_latex,
            width=50,
            enlarges=True,
            tall=True,
        ),
        View("buckets", "Buckets", pictures.buckets, controls.buckets, films=True),
        View(
            "matrix",
            "Matrix",
            pictures.matrix,
            controls.matrix,
            pictures.matrix_in_latex,
            swaps_with=("ladder", "recursion"),
            merges=True,
            enlarges=True,
        ),
        View(
            "recursion",
            "Recursion",
            pictures.recursion,
            controls.recursion,
            merges=True,
            width=50,
            tall=True,
            enlarges=True,
        ),
        View("ladder", "Ladder", pictures.ladder, swaps_with=("matrix", "recursion")),
        View(
            "juggler",
            "Juggler",
            pictures.juggler,
            controls.juggler,
            films=True,
            width=18,
            tall=True,
        ),
    )
}


def shown_views(board: Board) -> tuple[str, ...]:
    lower = "ladder" if isinstance(board.error, InvalidPatternError) else "matrix"
    if board.present and board.views and lower == "ladder" and lower not in board.views:
        return (board.views[0], lower)  # it is what shows why the pattern fails
    return board.views or ("diagram", "buckets", lower, "juggler")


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
