"""The display: which views are shown, and in which form. None of it changes the walk.

A field made with `in_link` is a whole setting: links hold it, and the `Set` action changes it.
"""

from dataclasses import dataclass, field
from enum import StrEnum, auto

from juggling.figures.views.arcs.plan import LandingRows
from juggling.figures.views.recursion.notes import Focus
from juggling.stage.board.hiding import Hiding
from juggling.stage.board.spellings import (
    ROUTINE,
    Spelling,
    choice,
    in_link,
    read_focus,
    read_place,
    several,
    switch,
)


class ViewName(StrEnum):
    """In the order in which they stand on the page. scenes/views.py has a row for each."""

    DIAGRAM = auto()
    BUCKETS = auto()
    MATRIX = auto()
    RECURSION = auto()
    WALKS = auto()
    TRANSFER = auto()
    SERIES = auto()
    ARCS = auto()
    CARDS = auto()
    LADDER = auto()
    JUGGLER = auto()


# These are revealed a step at a time.
COUNTING_VIEWS = (ViewName.RECURSION, ViewName.WALKS, ViewName.TRANSFER, ViewName.SERIES)


class Form(StrEnum):
    """The forms of the state diagram."""

    WHOLE = auto()
    LABELLED = auto()
    MAP = auto()
    WALK = auto()
    TABLE = auto()

    @property
    def is_whole(self) -> bool:
        """Whole is labelled or a map, by the diagram's size."""
        return self not in (Form.WALK, Form.TABLE)


class Speed(StrEnum):
    REAL = auto()
    HALF = auto()
    THIRD = auto()
    SIXTH = auto()
    TWELFTH = auto()


@dataclass(frozen=True)
class Display:
    # With no form, the diagram takes one that can be read.
    form: Form | None = in_link("diagram", choice(Form, near=Form.WALK), usual=None)
    # With no views, the usual ones are shown.
    views: tuple[ViewName, ...] = in_link("views", several(ViewName), usual=())
    # The view that has the whole window.
    enlarged: ViewName | None = in_link("enlarge", choice(ViewName), usual=None)
    # The view that a phone shows, of those that take turns in one panel.
    tab: ViewName | None = in_link("tab", choice(ViewName), usual=None)
    # With no speed, a juggler alone has the real one, and other views a slower one.
    speed: Speed | None = in_link("speed", choice(Speed), usual=None)
    # How many beats each of its four parts has, if the walk is a routine.
    routine: tuple[int, ...] = in_link("routine", ROUTINE, usual=())
    throws_on_balls: bool = in_link("ball_labels", switch("throws"), usual=False)
    orbit_colours: bool = in_link("ball_colours", switch("orbits"), usual=False)
    bare_matrix: bool = in_link("matrix", switch("bare"), usual=False)
    state_counts: bool = in_link("state_counts", switch("1"), usual=False)
    counts_drawn_only: bool = in_link("counted", switch("drawn"), usual=False)
    # Only the views are shown, for a frame in another page.
    is_figure: bool = in_link("figure", switch("1"), usual=False)
    presenting: bool = in_link("present", switch("1"), usual=False)
    # With no value, the arcs have the whole check under them.
    check: LandingRows | None = in_link("check", choice(LandingRows), usual=None)
    # The views have no sentences on how to read them.
    notes_hidden: bool = in_link("notes", switch("hidden"), usual=False)
    paused: bool = in_link("paused", switch("1"), usual=False)
    # The recursion's box or arrow that is open.
    focus: Focus | None = in_link("focus", Spelling(read_focus), usual=None)
    # The row of the transfer matrix that is open, and the entry in it. Both count from 1.
    row: int | None = in_link("row", Spelling(read_place), usual=None)
    entry: int | None = in_link("entry", Spelling(read_place), usual=None)
    hiding: Hiding = field(default_factory=Hiding)
