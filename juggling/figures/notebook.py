"""The pictures that a notebook shows for a walk and a selection."""

from juggling.figures.diagram.chart import is_readable, near_chart, whole_chart
from juggling.figures.diagram.overlay import whole_picture
from juggling.figures.views.matrix import selection_picture
from juggling.figures.writers.svg import still
from juggling.model.errors import LimitError
from juggling.model.selection import Selection
from juggling.model.walk import Walk


def notebook_svg(value: Walk | Selection) -> str | None:
    """None, for one too large to draw, makes the notebook fall back on text."""
    try:
        if isinstance(value, Selection):
            return still(selection_picture(value))
        sizes = value.balls, value.capacity, value.max_throw
        chart = whole_chart(*sizes) if is_readable(*sizes) else near_chart(value, *sizes)
        return still(whole_picture(chart, value))
    except LimitError:
        return None
