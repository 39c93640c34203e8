"""The panels as the browser places them, with the tabs and buttons in their headings."""

import msgspec

from juggling.figures.clicks import Set
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form, ViewName
from juggling.stage.board.urls import with_question
from juggling.stage.layout.panels import Panel, footer_height, heading_height
from juggling.stage.layout.window import Window
from juggling.stage.scenes import controls
from juggling.stage.scenes.data import Control, Layout, PanelData
from juggling.stage.scenes.frame import Frame, Part
from juggling.stage.scenes.views import VIEWS

LEAST_FOR_BUTTONS = 22  # a panel narrower than this many sizes of the font has only a menu


def layout_data(
    board: Board, frame: Frame, window: Window, panels: dict[ViewName, Panel], form: Form | None
) -> Layout:
    """`form` is the diagram's, if it is on screen."""

    def panel_data(name: ViewName, panel: Panel) -> PanelData:
        if name == ViewName.DIAGRAM:
            every = controls.diagram(board, form) if form else []
        else:
            every = VIEWS[name].controls(board)
        offered = [_on_page(control, frame) for control in controls.within(every, frame.parts)]
        if window.narrow or panel.rect.width < LEAST_FOR_BUTTONS * window.font:
            offered = controls.folded(offered, kept=_kept_in_sight(frame, panel))
        tabs = [
            Control(VIEWS[tab].title, Set("tab", tab), pressed=tab == name) for tab in panel.tabs
        ]
        return PanelData(_box(panel, window), offered, tabs, panel.has_steppers)

    return Layout(
        window=window,
        heading=heading_height(window),
        footer=footer_height(window),
        panels={name: panel_data(name, panel) for name, panel in panels.items()},
    )


def _on_page(control: Control, frame: Frame) -> Control:
    """A board's diagram always has a highest throw, so it cannot stand for Count's question."""
    if frame.question is not None and control.href:
        return msgspec.structs.replace(control, href=with_question(control.href, frame.question))
    return control


def _kept_in_sight(frame: Frame, panel: Panel) -> Part | None:
    """The buttons that stay out of a narrow panel's menu, being what the page is for."""
    if Part.PLAYLIST in frame.parts:
        return Part.WATCH
    return None if panel.tabs else Part.STEPPING


def _box(panel: Panel, window: Window) -> tuple[float, float, float, float]:
    """In shares of the window, so that the panels follow it while it is being resized."""
    left, top, width, height = panel.rect

    def across(length: float) -> float:
        return round(100 * length / window.width, 2)

    def down(length: float) -> float:
        return round(100 * length / window.height, 2)

    return across(left), down(top), across(width), down(height)
