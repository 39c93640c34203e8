"""Which views are on screen, and the panel that each one gets."""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from juggling.figures.motion import Point
from juggling.figures.room import Need, RoomToDraw
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.showing import view_of_fault
from juggling.stage.layout.tiling import GAP, Rect, in_rows, side_by_side, tiled
from juggling.stage.layout.window import Window
from juggling.stage.scenes.frame import Frame, Part
from juggling.stage.scenes.views import VIEWS
from juggling.support.errors import JugglingError

EDGE = 5  # a panel's border and padding
TOUCH_HEADING = 42
# In sizes of the window's font.
HEADING = 2.05
FOOTER = 1.1
LEAST_PANEL = 11.5  # the width of a short title and two buttons
WIDTH_FOR_STEPPERS = 42

GROWTH = 80  # a view that has outgrown its panel gets more in steps of this size
MESSAGE_NEED = Need(least=200 + 80j, enough=320 + 160j)
LARGEST_TABBED = 0.5  # of a phone's height
SIDEWAYS = 1.5  # a phone's views stand side by side if their area is this much wider than high


class Panel(NamedTuple):
    rect: Rect
    room: RoomToDraw  # inside it, for the picture
    tabs: tuple[ViewName, ...] = ()  # the views that take turns in it
    has_steppers: bool = False  # they fill its heading, so its caption goes in a footer


def heading_height(window: Window) -> int:
    return TOUCH_HEADING if window.narrow else round(HEADING * window.font)


def footer_height(window: Window) -> int:
    return round(FOOTER * window.font)


def panels_of(board: Board, frame: Frame, window: Window) -> dict[ViewName, Panel]:
    """The frame's views, less those that a small window or an enlarged view puts away."""
    area = Rect(0, 0, window.width, window.height)
    sharing = _Sharing(board, frame, window)
    views = frame.views
    if board.display.enlarged:
        return {board.display.enlarged: sharing.panel(board.display.enlarged, area)}
    if window.narrow and frame.is_full and len(views) > 1:
        return sharing.first_and_tabs(area)
    rects = sharing.steady_rects(area)
    if window.narrow and len(views) > 1 and sharing.cut_off(board, rects):
        return sharing.tabbed(views, area)
    return {name: sharing.panel(name, rect) for name, rect in rects.items()}


class _Sharing:
    """Shares the room by the needs of the walk as it was opened, so that clicks move nothing."""

    def __init__(self, board: Board, frame: Frame, window: Window) -> None:
        self.board = board
        self.opened = board.as_opened
        self.frame = frame
        self.window = window

    def steady_rects(self, area: Rect) -> dict[ViewName, Rect]:
        views = self.frame.views
        needs = tuple(self.needs(self.opened, name) for name in views)
        rects = dict(zip(views, tiled(area, needs), strict=True))
        outgrown = self.cut_off(self.board, rects)
        # A view that had to scroll from the start has nothing to gain from more sharing.
        if not outgrown or outgrown <= self.cut_off(self.opened, rects):
            return rects
        # The diagram keeps its panel even now, or its states would move.
        if views[0] == ViewName.DIAGRAM and len(views) > 1:
            area = _remainder(area, rects[views[0]])
            views = views[1:]
        grown = tuple(tuple(map(_rounded_up, self.needs(self.board, name))) for name in views)
        return rects | dict(zip(views, tiled(area, grown), strict=True))

    def cut_off(self, board: Board, rects: dict[ViewName, Rect]) -> set[ViewName]:
        """The views that have no form that is whole in their panels."""
        return {
            name
            for name, rect in rects.items()
            if not any(rect.holds(need.least) for need in self.needs(board, name))
        }

    def first_and_tabs(self, area: Rect) -> dict[ViewName, Panel]:
        """The second panel suits all of its views, so a change of tab leaves the first in place."""
        first, *others = self.frame.views
        if area.width > SIDEWAYS * area.height:
            half = Need(area.size / 2, area.size)
            main, second = side_by_side(area, [half, half])
        else:
            tallest = max(self.needs(self.opened, name)[-1].least.imag for name in others)
            lower = complex(area.width, min(tallest, LARGEST_TABBED * area.height))
            upper = complex(area.width, (1 - LARGEST_TABBED) * area.height - GAP)
            main, second = in_rows(area, [Need(upper, upper * 2), Need(lower, lower * 1.5)])
        return {first: self.panel(first, main)} | self.tabbed(others, second)

    def tabbed(self, views: Sequence[ViewName], rect: Rect) -> dict[ViewName, Panel]:
        tab = self.board.display.tab
        shown = tab if tab and tab in views else _usual_tab(self.board, views)
        tabs = tuple(views) if len(views) > 1 else ()
        return {shown: self.panel(shown, rect)._replace(tabs=tabs)}

    def panel(self, name: ViewName, rect: Rect) -> Panel:
        has_steppers = self.wants_steppers(name) and rect.width >= self.width_for_steppers
        inside = rect.size - self.margins(footer=has_steppers)
        width, height = max(1, int(inside.real)), max(1, int(inside.imag))
        room = RoomToDraw(width, height, self.window.text, touch=self.window.narrow)
        return Panel(rect, room, has_steppers=has_steppers)

    def wants_steppers(self, name: ViewName) -> bool:
        is_offered = Part.SETTINGS in self.frame.parts and not self.window.narrow
        return name == ViewName.DIAGRAM and is_offered

    @property
    def width_for_steppers(self) -> float:
        return WIDTH_FOR_STEPPERS * self.window.font

    def margins(self, *, footer: bool) -> Point:
        """What a panel takes from its picture."""
        height = heading_height(self.window) + (footer_height(self.window) if footer else 0)
        return complex(2 * EDGE, height + EDGE)

    def needs(self, board: Board, name: ViewName) -> tuple[Need, ...]:
        """Those of the view's panel, with its margins."""
        window = self.window
        wants_steppers = self.wants_steppers(name)
        margins = self.margins(footer=wants_steppers)
        most = complex(window.width, window.height) - margins
        try:
            needs = VIEWS[name].needs(
                board, RoomToDraw(max(1, most.real), max(1, most.imag), window.text)
            )
        except JugglingError:
            needs = (MESSAGE_NEED,)
        narrowest = LEAST_PANEL * window.font
        if wants_steppers and self.width_for_steppers < 0.55 * window.width:
            narrowest = self.width_for_steppers + 4

        def padded(size: Point) -> Point:
            return complex(max(narrowest, size.real + margins.real), size.imag + margins.imag)

        return tuple(Need(padded(least), padded(enough), loss) for least, enough, loss in needs)


def _usual_tab(board: Board, views: Sequence[ViewName]) -> ViewName:
    """The first, unless another shows why the pattern fails or is being worked in."""
    if board.draft and ViewName.MATRIX in views:
        return ViewName.MATRIX
    why = view_of_fault(board)
    return why if why and why in views else views[0]


def _remainder(area: Rect, first: Rect) -> Rect:
    """What the first column, or else the first row, leaves of an area."""
    if first.width < area.width - GAP:
        return Rect(first.width + GAP, 0, area.width - first.width - GAP, area.height)
    return Rect(0, first.height + GAP, area.width, area.height - first.height - GAP)


def _rounded_up(need: Need) -> Need:
    def up(size: Point) -> Point:
        return GROWTH * complex(ceil(size.real / GROWTH), ceil(size.imag / GROWTH))

    least = up(need.least)
    return Need(least, least * 1.25, need.loss)
