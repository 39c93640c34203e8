"""What Graphviz leaves to do: loops clear of other edges, and each throw on its own edge."""

from juggling.figures.diagram.chart import Route
from juggling.figures.diagram.curves import loops_round, rim_to_rim, traced
from juggling.figures.diagram.space import Space, Spot
from juggling.model.diagram import Edge
from juggling.model.states import State

# What counts against a loop. Each point where it crosses another edge costs 1.
OVERLAP_COST = 1_000
COVERED_EDGE_COST = 3
LOOP_WIDTH = 15
MOST_PLACES_TRIED = 24  # for a throw along its edge


def with_loops_clear(routes: dict[Edge, Route], boxes: dict[State, Spot]) -> dict[Edge, Route]:
    """Graphviz keeps room for a loop on its state's right, but lets other edges run through it."""
    loops = [edge for edge in routes if edge.source == edge.target]
    solids = Space([*boxes.values(), *(route.label for route in routes.values())])
    others = (route for edge, route in routes.items() if edge not in loops)
    lines = Space(Spot(at, 8 + 8j) for route in others for at in (*traced(route.curve), route.tip))

    def trouble(route: Route) -> int:
        points = traced(route.curve)
        label = route.label
        overlaps = solids.clashes(label.centre, label.size + 4 + 4j)
        overlaps += sum(solids.clashes(at, 0) for at in points[1:])
        crossings = sum(lines.clashes(at, 0) for at in (*points, route.tip))
        covered = lines.clashes(label.centre, label.size + 4 + 4j)
        return OVERLAP_COST * overlaps + COVERED_EDGE_COST * covered + crossings

    routes = dict(routes)
    for edge in loops:
        box = boxes[edge.source]
        label = routes[edge].label
        solids.free(label)
        around = (
            Route(*rim_to_rim(curve, box, box), label._replace(centre=curve[3]))
            for curve in loops_round(box, label, LOOP_WIDTH)
        )
        route = min([*around, routes[edge]], key=trouble)
        routes[edge] = route
        solids.take(route.label)
        for at in traced(route.curve):
            lines.take(Spot(at, 8 + 8j))
    return routes


def with_labels_on(routes: dict[Edge, Route], boxes: dict[State, Spot]) -> dict[Edge, Route]:
    """Graphviz keeps room for a throw beside its edge. On the edge it cannot be mistaken."""
    solids = Space([*boxes.values(), *(route.label for route in routes.values())])
    lines = {
        edge: [Spot(at, 2 + 2j) for at in traced(route.curve)] for edge, route in routes.items()
    }
    others = Space(dot for dots in lines.values() for dot in dots)
    for route in routes.values():
        solids.take(Spot((route.curve[-1] + route.tip) / 2, 10 + 10j))
    moved = {}
    for edge, route in routes.items():
        if edge.source == edge.target:
            moved[edge] = route
            continue
        label = route.label
        own = Space(lines[edge])
        solids.free(label)
        places = sorted(traced(route.curve), key=lambda at: abs(at - label.centre))
        clear = [
            at for at in places[:MOST_PLACES_TRIED] if not solids.clashes(at, label.size + 2 + 2j)
        ]
        crossings = {
            at: others.clashes(at, label.size + 4 + 4j) - own.clashes(at, label.size + 4 + 4j)
            for at in clear
        }
        label = label._replace(
            centre=min(clear, key=lambda at: crossings[at], default=label.centre)
        )
        solids.take(label)
        moved[edge] = route._replace(label=label)
    return moved
