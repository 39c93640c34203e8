"""A diagram with its geometry: a box for each state, and a labelled curve for each edge."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from juggling.figures.diagram.curves import dotted
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
from juggling.figures.shapes import Spline, text_width
from juggling.model.diagram import Diagram, Edge
from juggling.model.states import State
from juggling.support.words import elided_throws

LONGEST_THROWS = 16  # characters
FONT = 16
MOST_EDGES_HEADED = 70  # on a map. More arrowheads would be a clutter
ASPECT = 1.55  # of the usual panel


class Bend(NamedTuple):
    """An arc's roundness, positive to the left. For a loop, its side as a share of a full turn."""

    turn: float = 0
    radius: float = 0  # of a loop


class Band(NamedTuple):
    """The strip of a map that holds one level."""

    level: int
    top: float
    height: float


class Route(NamedTuple):
    """How an edge is drawn."""

    curve: Spline  # up to the base of its arrowhead
    tip: Point
    label: Spot
    bend: Bend = Bend()  # where the curve is one that bends.py draws


@dataclass(frozen=True, eq=False)
class Chart:
    """Where each state and edge of a diagram stands. Every form but the table draws one."""

    diagram: Diagram
    boxes: dict[State, Spot]
    routes: Mapping[Edge, Route]  # on a map, only those of a walk
    corner: Point
    size: Point
    font: float = FONT  # of the states; throws are a little smaller
    bands: tuple[Band, ...] = ()  # of a map

    @property
    def is_map(self) -> bool:
        return bool(self.bands)

    @property
    def has_arrowheads(self) -> bool:
        """On the edges that no walk takes."""
        return not self.is_map or has_few_edges(self.diagram)

    @property
    def frame(self) -> Spot:
        return Spot(self.corner + self.size / 2, self.size)

    @cached_property
    def obstacles(self) -> tuple[Space, Space, Space]:
        """The states and throws; the throws alone; and points along the edges."""
        routes = self.routes.values()
        labels = [route.label for route in routes]
        lines = Space()
        for route in routes:
            lines.include(dotted(route.curve, 4 + 8j))
        return Space([*self.boxes.values(), *labels]), Space(labels), lines


def has_few_edges(diagram: Diagram) -> bool:
    _, edges = diagram.size() or (0, 0)
    return edges <= MOST_EDGES_HEADED


def state_size(label: str, font: float) -> Point:
    """The size of the box round a state's label."""
    return complex(round(text_width(label, font) + font), round(1.75 * font - 2))


def throw_spot(diagram: Diagram, edge: Edge, font: float, centre: Point = 0) -> Spot:
    """The box round an edge's throws."""
    text = elided_throws(diagram.text(edge), LONGEST_THROWS)
    height = round(1.3 * font)
    return Spot(centre, complex(max(height, round(text_width(text, font) + 9)), height), text)


def throw_font(chart: Chart) -> float:
    return max(13, chart.font - 1)
