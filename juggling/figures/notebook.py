"""The pictures that a notebook shows for a walk and a selection."""

from juggling.figures.diagram.ring.picture import walk_still
from juggling.figures.diagram.whole import PAPER, is_legible, whole_still
from juggling.figures.views.matrix.picture import selection_picture
from juggling.figures.writers.svg import still
from juggling.model.diagram import Diagram
from juggling.model.rules import Rules
from juggling.model.selection import Selection
from juggling.model.walk import Walk
from juggling.support.errors import LimitError


def notebook_svg(value: Walk | Selection) -> str | None:
    """None, for one too large to draw, makes the notebook fall back on text."""
    try:
        if isinstance(value, Selection):
            return still(selection_picture(value))
        diagram = Diagram(Rules.around(value))
        if is_legible(diagram, PAPER, value):
            return still(whole_still(diagram, value))
        return still(walk_still(diagram, value))
    except LimitError:
        return None
