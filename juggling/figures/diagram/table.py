"""The transition table, which is also the adjacency matrix: a row to leave, a column to reach."""

from collections import defaultdict
from itertools import accumulate
from typing import NamedTuple

from juggling.figures.clicks import GoTo
from juggling.figures.diagram.numbers import beat_numbers, beats_by_edge
from juggling.figures.diagram.overlay import edge_action
from juggling.figures.motion import Point
from juggling.figures.shapes import Box, Group, Line, Picture, Shape, Text, lit, text_width
from juggling.model.caches import bounded_cache
from juggling.model.diagram import Diagram, Edge, lowest_edges
from juggling.model.states import State, excitation
from juggling.model.walk import Walk
from juggling.model.words import elided_throws, state_text

MOST_EDGES, MOST_ROWS, MOST_IN_A_ROW = 2_000, 40, 30
FONT, LINE, UPRIGHT_WIDTH = 14, 26, 640


class Table(NamedTuple):
    diagram: Diagram
    rows: tuple[State, ...]
    columns: tuple[State, ...]
    edges: tuple[Edge, ...]


def is_complete(diagram: Diagram) -> bool:
    return (size := diagram.size()) is not None and size[1] <= MOST_EDGES


def table_of(diagram: Diagram, walk: Walk | None) -> Table:
    """All of it or, where that is too much, the rows of the walk's last states."""
    if is_complete(diagram):
        rows = diagram.edges() or {}
        return Table(
            diagram, tuple(rows), tuple(rows), tuple(e for row in rows.values() for e in row)
        )
    steps = diagram.steps(walk)[-MOST_ROWS:] if walk else []
    last = walk.end if walk else next(diagram.states())
    states = dict.fromkeys([*(step.edge.source for step in steps), last])
    edges = dict.fromkeys(
        edge for state in states for edge in lowest_edges(diagram, state, MOST_IN_A_ROW)
    )
    edges |= dict.fromkeys(edge for edge, _ in steps if not diagram.rules.left_out(*edge.throws))
    columns = sorted({edge.target for edge in edges}, key=lambda state: (excitation(state), state))
    return Table(diagram, tuple(states), tuple(columns), tuple(edges))


class _Grid(NamedTuple):
    size: Point
    cells: dict[Edge, Box]
    bands: dict[State, Box]
    lines: Group
    throws: Group
    headings: list[Shape]


def table_picture(diagram: Diagram, walk: Walk | None, *, clicks: bool) -> Picture:
    grid = _grid(table_of(diagram, walk), clicks=clicks)
    under: list[Shape] = []
    over: list[Shape] = []
    if walk and clicks and walk.end in grid.bands:
        under.append(Group([grid.bands[walk.end]]))
    for edge, beats in beats_by_edge(diagram.steps(walk) if walk else []).items():
        if walk and (cell := grid.cells.get(edge)):
            playing = [
                (beat + at) % len(walk.throws) for beat in beats for at in range(len(edge.throws))
            ]
            under.append(cell._replace(style="visited"))
            for beat in playing:
                over.append(lit(beat, [cell._replace(style="outline")], role="follow"))
            corner = cell.centre + complex(cell.width / 2 - 6, 2 - cell.height / 2)
            over.append(Text(corner, beat_numbers(beats), "beat"))
    shapes = [grid.lines, *under, grid.throws, *over, *grid.headings]
    period = len(walk.throws) if walk else 0
    return Picture("Transition table", 0, grid.size, shapes, period, (), 12 / 13, 1.5)


@bounded_cache(24, lambda grid: 2_000 * len(grid.cells))
def _grid(table: Table, *, clicks: bool) -> _Grid:
    diagram = table.diagram
    stacks: defaultdict[tuple[State, State], list[Edge]] = defaultdict(list)
    widths, depths = dict.fromkeys(table.columns, 30.0), dict.fromkeys(table.rows, 1)
    texts = {edge: elided_throws(diagram.text(edge), 16) for edge in table.edges}
    for edge, text in texts.items():
        stacks[edge[:2]].append(edge)
        widths[edge.target] = max(widths[edge.target], text_width(text, FONT) + 16)
        depths[edge.source] = max(depths[edge.source], len(stacks[edge[:2]]))
    names = {state: text_width(diagram.label(state), FONT) + 14 for state in {*widths, *depths}}
    side = max([76.0, *(names[state] for state in table.rows)])
    upright = side + sum(max(names[state], widths[state]) for state in widths) <= UPRIGHT_WIDTH
    if upright:
        widths = {state: max(names[state], width) for state, width in widths.items()}
    elif (spare := UPRIGHT_WIDTH - side - sum(widths.values())) > 0:
        widths = {state: width + spare / len(widths) for state, width in widths.items()}
    top = LINE + 4 if upright else max(names[state] for state in table.columns)
    xs = list(accumulate(widths.values(), initial=side))
    ys = list(accumulate((LINE * depth + 4 for depth in depths.values()), initial=top))
    lefts, tops = dict(zip(widths, xs, strict=False)), dict(zip(depths, ys, strict=False))
    size = complex(xs[-1], ys[-1])
    cells = {
        edge: Box(
            complex(lefts[to] + widths[to] / 2, tops[source] + 2 + (place + 0.5) * LINE),
            *(widths[to] - 4, LINE - 2, "hit", 6),
        )
        for (source, to), stack in stacks.items()
        for place, edge in enumerate(stack)
    }
    bands = {
        state: Box(
            complex(size.real / 2, tops[state] + 2 + depth * LINE / 2),
            size.real,
            depth * LINE + 4,
            "open-row",
        )
        for state, depth in depths.items()
    }
    lines = [Line([x + 0j, complex(x, size.imag)], "rule") for x in xs]
    lines += [Line([1j * y, complex(size.real, y)], "rule") for y in ys]
    throws = [
        Group(
            [Text(cell.centre, texts[edge], "cell"), cell],
            action=edge_action(diagram, edge) if clicks else None,
        )
        for edge, cell in cells.items()
    ]

    def heading(state: State, at: Point, *, turned: bool = False) -> Group:
        action = GoTo(state_text(state)) if clicks else None
        return Group([Text(at, diagram.label(state), "cell", turned=turned)], action=action)

    across = [
        heading(to, complex(lefts[to] + widths[to] / 2, top / 2), turned=not upright)
        for to in widths
    ]
    down = [heading(state, complex(side / 2, band.centre.imag)) for state, band in bands.items()]
    corner = complex(side, top) / 2
    headings: list[Shape] = [
        Group(
            [Box(complex(size.real, top) / 2, size.real, top - 1, "backing"), *across], role="pin-y"
        ),
        Group(
            [
                Box(complex(side, size.imag) / 2, side - 1, size.imag, "backing"),
                *down,
                Group(
                    [Box(corner, side, top, "backing"), Text(corner, "from ↓ to →", "note")],
                    role="pin-y",
                ),
            ],
            role="pin-x",
        ),
    ]
    return _Grid(size + 1 + 1j, cells, bands, Group(lines), Group(throws), headings)
