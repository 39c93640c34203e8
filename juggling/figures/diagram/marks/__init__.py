"""What a diagram can show besides its walk: counts on the states, and a second walk."""

from typing import NamedTuple

from juggling.figures.diagram.chart import Chart
from juggling.figures.diagram.marks.comparison import (
    USUAL_LEGEND,
    Comparison,
    shared_rings,
    write_legend,
)
from juggling.figures.diagram.marks.counts import USUAL_SENTENCE, StateCounts, on_states, sentences
from juggling.figures.diagram.marks.footer import Footer
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Picture, Shape
from juggling.model.walk import Walk


class DiagramMarks(NamedTuple):
    counts: StateCounts | None = None
    comparison: Comparison | None = None

    @property
    def second_walk(self) -> Walk | None:
        return self.comparison.second if self.comparison else None

    def on_states(self, chart: Chart) -> list[Shape]:
        shapes: list[Shape] = []
        if self.comparison:
            shapes += shared_rings(chart, self.comparison)
        if self.counts:
            shapes += on_states(chart, self.counts)
        return shapes

    def explained(self, picture: Picture, room: RoomToDraw, *, clicks: bool) -> Picture:
        """The picture, drawn for `room_above`, with the legend and the sentences under it."""
        if self == NO_MARKS:
            return picture
        kept = room_above(room, counted=bool(self.counts), compared=bool(self.comparison))
        footer = Footer(picture, room, kept)
        if self.comparison:
            write_legend(footer, self.comparison, clicks=clicks)
        if self.counts:
            footer.write_in_turn(sentences(self.counts))
        return footer.picture()


NO_MARKS = DiagramMarks()


def room_above(room: RoomToDraw, *, counted: bool, compared: bool) -> RoomToDraw:
    """What the sentences leave. It does not depend on the walk, so that a click moves nothing."""
    height = 0.0
    if counted:
        height += Footer.height_for(USUAL_SENTENCE, room)
    if compared:
        height += Footer.height_for(USUAL_LEGEND, room)
    return room._replace(height=max(room.height / 2, room.height - height)) if height else room
