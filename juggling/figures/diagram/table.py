"""The transition table, which is also the adjacency matrix: a row to leave, a column to reach."""

from collections import defaultdict
from itertools import accumulate
from typing import NamedTuple

from juggling.figures.clicks import GoTo
from juggling.figures.diagram.chart import LONGEST_THROWS
from juggling.figures.diagram.numbers import BEAT_SIZE, beat_numbers, beats_by_edge, beats_playing
from juggling.figures.diagram.overlay import edge_action
from juggling.figures.motion import Point
from juggling.figures.shapes import Box, Group, Line, Picture, Shape, Text, lit, text_width
from juggling.model.diagram import Diagram, Edge, lowest_edges
from juggling.model.states import State, excitation
from juggling.model.walk import Walk
from juggling.support.words import elided_throws, state_text

MOST_EDGES = 2_000
MOST_ROWS, MOST_IN_A_ROW = 40, 30  # of a table that is not complete
FONT = 14
LINE = 26  # the height of one throw in a cell
USUAL_WIDTH = 640  # the columns' headings are turned if upright ones would need more
LEAST_COLUMN, LEAST_SIDE = 30.0, 76.0
MAX_SCALE = 1.5


class TransitionTable(NamedTuple):
    """The states and edges that a table shows."""

    diagram: Diagram
    rows: tuple[State, ...]
    columns: tuple[State, ...]
    edges: tuple[Edge, ...]


def is_complete(diagram: Diagram) -> bool:
    """Whether the table holds every state and edge."""
    size = diagram.size()
    if size is None:
        return False
    _, edges = size
    return edges <= MOST_EDGES


def table_of(diagram: Diagram, walk: Walk | None) -> TransitionTable:
    """All of it or, where that is too much, the rows of the walk's last states."""
    if is_complete(diagram):
        rows = diagram.edges() or {}
        every_edge = tuple(edge for row in rows.values() for edge in row)
        return TransitionTable(diagram, rows=tuple(rows), columns=tuple(rows), edges=every_edge)
    steps = diagram.steps(walk)[-MOST_ROWS:] if walk else []
    last = walk.end if walk else next(diagram.states())
    states = dict.fromkeys([*(step.edge.source for step in steps), last])
    edges = dict.fromkeys(
        edge for state in states for edge in lowest_edges(diagram, state, MOST_IN_A_ROW)
    )
    edges |= dict.fromkeys(edge for edge, _ in steps if not diagram.rules.left_out(*edge.throws))
    columns = sorted({edge.target for edge in edges}, key=lambda state: (excitation(state), state))
    return TransitionTable(diagram, tuple(states), tuple(columns), tuple(edges))


class _TableLayout(NamedTuple):
    """Where the rows and columns stand."""

    side: float  # the width of the rows' headings
    top: float  # the height of the columns' headings
    widths: dict[State, float]  # by column
    depths: dict[State, int]  # by row: the most throws in one of its cells
    turned: bool  # whether the columns' headings are read upwards

    @property
    def xs(self) -> list[float]:
        """The left of each column, and then the right of the last."""
        return list(accumulate(self.widths.values(), initial=self.side))

    @property
    def ys(self) -> list[float]:
        """The top of each row, and then the bottom of the last."""
        return list(accumulate(map(_row_height, self.depths.values()), initial=self.top))


class _Grid(NamedTuple):
    """All of the picture that does not depend on the walk."""

    size: Point
    cells: dict[Edge, Box]
    bands: dict[State, Box]  # each row's background
    lines: Group
    throws: Group
    headings: list[Shape]


def table_picture(
    diagram: Diagram, walk: Walk | None, *, clicks: bool, is_asking: bool = False
) -> Picture:
    """The table, with the walk's cells marked and numbered.

    While the next state is asked for, the row that would tell it is blank.
    """
    blank = walk.end if walk and is_asking else None
    grid = _grid(table_of(diagram, walk), blank, clicks=clicks)
    under: list[Shape] = []
    over: list[Shape] = []
    if walk:
        if clicks and walk.end in grid.bands:
            under.append(Group([grid.bands[walk.end]]))
        for edge, beats in beats_by_edge(diagram.steps(walk)).items():
            if cell := grid.cells.get(edge):
                under.append(cell._replace(style="visited"))
                for beat in beats_playing(edge, beats, len(walk.throws)):
                    over.append(lit(beat, [cell._replace(style="outline")], role="follow"))
                corner = cell.centre + complex(cell.width / 2 - 6, 2 - cell.height / 2)
                over.append(Text(corner, beat_numbers(beats), "beat"))
    return Picture(
        title="Transition table",
        corner=0,
        size=grid.size,
        shapes=[grid.lines, *under, grid.throws, *over, *grid.headings],
        period=len(walk.throws) if walk else 0,
        text_room=BEAT_SIZE,
        max_scale=MAX_SCALE,
    )


def _grid(table: TransitionTable, blank: State | None, *, clicks: bool) -> _Grid:
    diagram = table.diagram
    texts = {edge: elided_throws(diagram.text(edge), LONGEST_THROWS) for edge in table.edges}
    stacks: defaultdict[tuple[State, State], list[Edge]] = defaultdict(list)
    for edge in table.edges:
        stacks[edge.source, edge.target].append(edge)

    layout = _layout(table, texts, stacks)
    xs, ys = layout.xs, layout.ys
    width, height = xs[-1], ys[-1]
    middles = {
        state: left + layout.widths[state] / 2
        for state, left in zip(table.columns, xs, strict=False)
    }
    tops = dict(zip(table.rows, ys, strict=False))
    cells = {}
    for (source, target), stack in stacks.items():
        for place, edge in enumerate(stack):
            centre = complex(middles[target], tops[source] + 2 + (place + 0.5) * LINE)
            cells[edge] = Box(centre, layout.widths[target] - 4, LINE - 2, "hit", 6)
    bands = {}
    for state, depth in layout.depths.items():
        centre = complex(width / 2, tops[state] + _row_height(depth) / 2)
        bands[state] = Box(centre, width, _row_height(depth), "open-row")

    lines = [Line([complex(x, 0), complex(x, height)], "rule") for x in xs]
    lines += [Line([complex(0, y), complex(width, y)], "rule") for y in ys]
    throws = [
        Group(
            [Text(cell.centre, texts[edge], "cell"), cell],
            action=edge_action(diagram.rules.kind, edge) if clicks else None,
        )
        for edge, cell in cells.items()
        if edge.source != blank
    ]

    def heading(state: State, at: Point, *, turned: bool = False) -> Group:
        action = GoTo(state_text(state)) if clicks else None
        return Group([Text(at, diagram.label(state), "cell", turned=turned)], action=action)

    across = [
        heading(state, complex(x, layout.top / 2), turned=layout.turned)
        for state, x in middles.items()
    ]
    down = [
        heading(state, complex(layout.side / 2, band.centre.imag)) for state, band in bands.items()
    ]
    size = complex(width, height)
    headings = _pinned(layout, size, across, down)
    return _Grid(size + 1 + 1j, cells, bands, Group(lines), Group(throws), headings)


def _layout(
    table: TransitionTable, texts: dict[Edge, str], stacks: dict[tuple[State, State], list[Edge]]
) -> _TableLayout:
    """Room for every heading, and for each cell's stack of throws."""
    widths = dict.fromkeys(table.columns, LEAST_COLUMN)
    for edge, text in texts.items():
        widths[edge.target] = max(widths[edge.target], text_width(text, FONT) + 16)
    depths = dict.fromkeys(table.rows, 1)
    for (source, _), stack in stacks.items():
        depths[source] = max(depths[source], len(stack))
    name_widths = {
        state: text_width(table.diagram.label(state), FONT) + 14
        for state in {*table.rows, *table.columns}
    }
    side = max([LEAST_SIDE, *(name_widths[state] for state in table.rows)])

    upright_widths = {state: max(name_widths[state], width) for state, width in widths.items()}
    if side + sum(upright_widths.values()) <= USUAL_WIDTH:
        return _TableLayout(side, _row_height(1), upright_widths, depths, turned=False)
    spare = max(0, USUAL_WIDTH - side - sum(widths.values()))
    widths = {state: width + spare / len(widths) for state, width in widths.items()}
    top = max(name_widths[state] for state in table.columns)
    return _TableLayout(side, top, widths, depths, turned=True)


def _row_height(throws: int) -> float:
    return throws * LINE + 4


def _pinned(
    layout: _TableLayout, size: Point, across: list[Group], down: list[Group]
) -> list[Shape]:
    """The headings, on backings that stay in sight while the table scrolls."""
    side, top = layout.side, layout.top
    top_backing = Box(complex(size.real, top) / 2, size.real, top - 1, "backing")
    side_backing = Box(complex(side, size.imag) / 2, side - 1, size.imag, "backing")
    middle = complex(side, top) / 2
    corner = Group(
        [Box(middle, side, top, "backing"), Text(middle, "from ↓ to →", "note")], role="pin-y"
    )
    return [
        Group([top_backing, *across], role="pin-y"),
        Group([side_backing, *down, corner], role="pin-x"),
    ]
