"""One labelled layout, stretched or squeezed to fill any room. Its states keep their order."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations

from juggling.figures.diagram.chart import FONT, Chart, state_size, throw_font
from juggling.figures.diagram.curves import traced
from juggling.figures.diagram.labelled.straightening import PASSES, labelled_chart, wishes_of
from juggling.figures.diagram.overlay import MAX_SCALE
from juggling.figures.diagram.routing import Router
from juggling.figures.diagram.space import Space, Spot, overlap
from juggling.figures.motion import Point
from juggling.figures.room import USUAL_TEXT, Need, RoomToDraw
from juggling.model.diagram import Diagram
from juggling.model.states import State
from juggling.support.caches import bounded_cache

THROW_TEXT = FONT - 1.1  # a throw's size, less a little so that rounding keeps it over a floor
LEAST_PRESENTED = 15  # pixels. On a projector, labels matter more than large type
WORTH_STRETCHING = 1.3
MOST_STRETCH = 1.9
USUAL_SQUEEZE = 0.9  # which nearly every diagram bears
MOST_EDGES_FITTED = 70  # each try routes them all
SHRINKINGS = (0.9, 0.8, 0.7)  # of the least text, where nothing else will do
GAP = 10 + 14j  # the least between two states

Namer = Callable[[State], str]


def least_text(room: RoomToDraw) -> float:
    return min(room.text, LEAST_PRESENTED)


def labelled_need(diagram: Diagram, room: RoomToDraw) -> Need:
    size = labelled_chart(diagram).size * room.text / THROW_TEXT
    squeeze = max(USUAL_SQUEEZE, least_text(room) / room.text)
    return Need(size * squeeze, size * 1.7)


@bounded_cache(megabytes=8, weigh=lambda chart: 3_000 * len(chart.routes))
def fitted_chart(diagram: Diagram, room: RoomToDraw) -> Chart:
    """With the largest text and the fullest names that leave every label clear."""
    chart = labelled_chart(diagram)
    across = room.width / chart.size.real
    down = room.height / chart.size.imag
    fills_room = max(across, down) < WORTH_STRETCHING * min(across, down)
    if len(chart.routes) > MOST_EDGES_FITTED or (fills_room and room.holds(chart.size, THROW_TEXT)):
        return chart
    for scale, name in _tries(diagram, room, min(across, down)):
        size = room.size / scale
        most = MOST_STRETCH * chart.size
        size = complex(int(min(size.real, most.real)), int(min(size.imag, most.imag)))
        if fitted := _stretched(chart, size, name):
            return fitted
    return chart


def _tries(diagram: Diagram, room: RoomToDraw, unstretched: float) -> Iterator[tuple[float, Namer]]:
    """Each is a scale and a way to name the states. The best come first."""
    kind = diagram.rules.kind
    largest = MAX_SCALE * room.text / USUAL_TEXT
    least = least_text(room) / THROW_TEXT
    squeezed = min(room.text / THROW_TEXT, unstretched / USUAL_SQUEEZE)
    wanted = max(least, squeezed, min(unstretched, largest))
    yield wanted, kind.label
    if least < wanted:
        yield least, kind.label
    for scale in (least, *(least * share for share in SHRINKINGS)):
        if scale > unstretched:
            yield scale, kind.name


def _stretched(chart: Chart, size: Point, name: Namer) -> Chart | None:
    """None, if something would then be hidden. Only places are scaled: text keeps its size."""
    sizes = {state: state_size(name(state), FONT) for state in chart.boxes}
    spots = [box._replace(size=sizes[state]) for state, box in chart.boxes.items()]
    new_x = _axis(chart, spots, size, lambda point: point.real)
    new_y = _axis(chart, spots, size, lambda point: point.imag)

    def moved(point: Point) -> Point:
        return complex(round(new_x(point.real)), round(new_y(point.imag)))

    boxes = {
        state: Spot(moved(box.centre), sizes[state], name(state))
        for state, box in chart.boxes.items()
    }
    padded = [box._replace(size=box.size + GAP) for box in boxes.values()]
    if any(overlap(*pair) for pair in combinations(padded, 2)):
        return None
    curves = {
        edge: route._replace(curve=tuple(map(moved, route.curve)))
        for edge, route in chart.routes.items()
    }
    draft = Chart(chart.diagram, boxes, curves, corner=0, size=size)
    router = Router(chart.diagram, boxes, draft.frame, throw_font(draft), wishes_of(draft))
    fitted = replace(draft, routes=router.settled(curves, own=boxes, passes=PASSES))
    return fitted if _is_clear(fitted) else None


def _axis(
    chart: Chart, boxes: list[Spot], size: Point, part: Callable[[Point], float]
) -> Callable[[float], float]:
    """The map of one coordinate. It squeezes no state out of the frame."""
    scale = part(size) / part(chart.size)
    middle = part(chart.frame.centre)
    for box in boxes:
        if distance := abs(part(box.centre) - middle):
            scale = min(scale, (part(size - box.size) / 2 - 4) / distance)
    return lambda value: part(size) / 2 + (value - middle) * scale


def _is_clear(chart: Chart) -> bool:
    """Whether every text is whole and in the frame, and no edge runs through a state."""
    labels = [route.label for route in chart.routes.values()]
    spots = [*chart.boxes.values(), *labels]
    if any(overlap(*pair) for pair in combinations(spots, 2)):
        return False
    insides = Space(box._replace(size=box.size - 4 - 4j) for box in chart.boxes.values())
    points = [point for route in chart.routes.values() for point in traced(route.curve)]
    is_framed = all(map(chart.frame.contains, spots)) and all(map(chart.frame.holds, points))
    return is_framed and not insides.points_within(0, points)
