"""The table of views. Panels, buttons, the sharing of room and the exports all follow from it."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, Protocol

from juggling.figures.room import Need, RoomToDraw
from juggling.figures.shapes import Picture, with_balls_as
from juggling.patterns.siteswap import orbit_numbers
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.layout import needs
from juggling.stage.scenes import controls, pictures
from juggling.stage.scenes.data import Control
from juggling.stage.scenes.diagram import diagram_needs, diagram_still


class Painter(Protocol):
    def __call__(self, board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture: ...


class View(NamedTuple):
    name: ViewName
    title: str
    painter: Painter
    needs: Callable[[Board, RoomToDraw], tuple[Need, ...]]
    controls: Callable[[Board], list[Control]] = lambda _: []
    films: bool = False  # whether it can be saved as a GIF
    merges: bool = False  # whether it knows only the merged walk, and must say so

    def picture(self, board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
        """A ball has one colour in every view."""
        picture = self.painter(board, room, clicks=clicks)
        siteswap = board.document.siteswap
        has_balls = self.name != ViewName.DIAGRAM
        if board.display.orbit_colours and has_balls and siteswap and siteswap.loops:
            return with_balls_as(picture, orbit_numbers(siteswap))
        return picture

    def still(self, board: Board) -> Picture:
        """A juggler who stands still shows no pattern, so more is drawn."""
        painter = partial(pictures.juggler, still=True) if self.name == ViewName.JUGGLER else None
        return self._replace(painter=painter or self.painter).picture(board, None, clicks=False)

    @property
    def exports(self) -> list[str]:
        """The endings of the files that it can be saved as."""
        return ["svg", "tex", "html", "gif"] if self.films else ["svg", "tex", "html"]


_ROWS = (
    View(
        ViewName.DIAGRAM,
        "State diagram",
        diagram_still,
        diagram_needs,
    ),
    View(
        ViewName.BUCKETS, "Buckets", pictures.buckets, needs.buckets, controls.buckets, films=True
    ),
    View(
        ViewName.MATRIX,
        "Matrix",
        pictures.matrix,
        needs.matrix,
        controls.matrix,
        merges=True,
    ),
    View(
        ViewName.RECURSION,
        "Recursion",
        pictures.recursion,
        needs.recursion,
        controls.recursion,
        merges=True,
    ),
    View(ViewName.WALKS, "Walks", pictures.walks, needs.walks, controls.walks, merges=True),
    View(
        ViewName.TRANSFER,
        "Transfer",
        pictures.transfer,
        needs.transfer,
        controls.transfer,
        merges=True,
    ),
    View(ViewName.SERIES, "Series", pictures.series, needs.series, controls.series, merges=True),
    View(ViewName.ARCS, "Arcs", pictures.arcs, needs.arcs, merges=True),
    View(ViewName.CARDS, "Cards", pictures.cards, needs.cards),
    View(
        ViewName.LADDER,
        "Ladder",
        pictures.ladder,
        needs.ladder,
        controls.ladder,
    ),
    View(
        ViewName.JUGGLER,
        "Juggler",
        pictures.juggler,
        needs.juggler,
        controls.juggler,
        films=True,
    ),
)
VIEWS = {view.name: view for view in _ROWS}


def export_names() -> dict[str, str]:
    """The files that a walk can be saved as, with the title of each."""
    names = {f"{view.name}.{kind}": view.title for view in VIEWS.values() for kind in view.exports}
    return names | {
        "strip.svg": "Buckets, beat by beat",
        "strip.tex": "Buckets, beat by beat",
        "walk.tex": "The walk as a formula",
        "walk.html": "All these views together",
    }
