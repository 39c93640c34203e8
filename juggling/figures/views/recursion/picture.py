"""The recursion: a box for each partition, block by block from the left, and arrows between.

Stage i is what stands below block i. It is the Walks view's column for beat i, with the states of
one partition merged.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import FilledBlock, filled_blocks, merged_count, partitions_met
from juggling.counting.recursion import Partition
from juggling.counting.walks import WalkFamily
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
from juggling.figures.partitions import squares
from juggling.figures.prose import Sheet, short
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import (
    Box,
    Group,
    Line,
    Picture,
    Shape,
    Text,
    arrowhead,
    lit,
    text_width,
)
from juggling.figures.views.recursion import notes
from juggling.figures.views.recursion.layout import (
    BOX_HEIGHT,
    CAPTION_HEIGHT,
    HEADINGS_HEIGHT,
    LEAST_PITCH,
    MARGIN,
    NARROWEST_BOX,
    SMALLEST_TEXT,
    WIDEST_GAP,
    WIDEST_PITCH,
    Content,
    RecursionLayout,
    extra_line,
    layout_for,
    recursion_need,
    stages_shown,
)
from juggling.figures.views.recursion.notes import Focus, focus_action
from juggling.model.rules import Rules
from juggling.model.selection import row_sums
from juggling.model.walk import Walk
from juggling.support.errors import LimitError
from juggling.support.words import elided, partition_text, state_label

__all__ = ["MOST_BLOCKS", "recursion_need", "recursion_picture"]

MOST_BLOCKS = 200
MAX_SCALE = 2
SQUARES_WIDTH = 26
# Where an arrow's number may stand, as shares of its length. Sloping arrows cross midway.
PLACES_ON_LEVEL_ARROW = (0.45, 0.62, 0.3, 0.2, 0.75)
PLACES_ON_SLOPING_ARROW = (0.27, 0.7, 0.33, 0.18, 0.8, 0.38, 0.62, 0.45, 0.55, 0.5)


class _PartitionColumn(NamedTuple):
    """The partitions of one stage."""

    boxes: dict[Partition, Spot]
    folded: int  # partitions with no box

    @property
    def top_box(self) -> Spot:
        return next(iter(self.boxes.values()))

    @property
    def middle(self) -> float:
        return sum(box.centre.imag for box in self.boxes.values()) / len(self.boxes)


class _Arrow(NamedTuple):
    """The ways to fill a block, from one box to another."""

    which: Focus
    ways: int
    start: Point
    tip: Point
    to_path: bool  # it points to the walk's own box
    on_path: bool

    @property
    def text(self) -> str:
        return f"×{short(self.ways)}"


@dataclass(frozen=True)
class _RecursionDrawing:
    """What the boxes and the arrows are drawn from."""

    stages: Sequence[FilledBlock]
    columns: dict[int, _PartitionColumn]  # by stage, from the left
    width: float
    capacity: int
    known: int  # the last stage with its counts
    walk: Walk
    sums: Sequence[int]  # of the matrix's rows
    path: Sequence[Partition]  # the walk's own partition at each stage
    focus: Focus | None
    clicks: bool

    def states(self, stage: int, parts: Partition) -> int:
        return merged_count(self.sums[stage:], parts)

    @cached_property
    def names(self) -> dict[tuple[int, Partition], str]:
        """Each box's partition, with how many states it merges if every box has room for that."""
        plain = {
            (stage, parts): elided(partition_text(parts), 15)
            for stage, column in self.columns.items()
            for parts in column.boxes
        }
        full = {
            box: f"{name} ({short(states)} states)" if (states := self.states(*box)) > 1 else name
            for box, name in plain.items()
        }
        centres = [column.top_box.centre.real for column in self.columns.values()]
        pitch = min(right - left for left, right in pairwise(centres))
        fits = all(text_width(name, SMALLEST_TEXT) < pitch - 36 for name in full.values())
        start = {(0, ()): f"start {elided(state_label(self.walk.start), 14)}"}
        return (full if fits else plain) | start


def recursion_picture(
    walk: Walk,
    rules: Rules,
    filled: int | None,
    focus: Focus | None,
    room: RoomToDraw | None = None,
    *,
    clicks: bool,
    hints: bool = True,
) -> Picture:
    """`filled` blocks are done, or all. The walk is one path through the boxes.

    With no room it is drawn for print. It is never wider than its room, and taller only if it must
    be. Without hints, nothing says how to read it or what to click.
    """
    length = len(walk.throws)
    if length > MOST_BLOCKS:
        raise LimitError(f"The recursion is drawn up to a length of {MOST_BLOCKS}.")
    family = WalkFamily(walk.start, walk.end, rules.unlimited())
    stages = filled_blocks(family, length)
    known = length if filled is None else min(length, filled)
    path = partitions_met(walk)
    if focus and not notes.is_in(focus, stages, known, rules.capacity):
        focus = None

    content = Content(
        box_widths=[_box_width(stage) for stage in stages],
        boxes=max(len(stage.ways) for stage in stages),
        may_hide_boxes=filled is None,
    )
    layout = layout_for(content, room)
    shown = stages_shown(length, layout.columns, known, focus.stages() if focus else ())
    wanted = {(stage, path[stage]) for stage in shown}
    if focus:
        wanted |= focus.boxes()
    columns = _columns(stages, shown, wanted, content, layout)
    sums = row_sums(walk.start, walk.end, length, rules.capacity)
    drawing = _RecursionDrawing(
        stages, columns, layout.area.real, rules.capacity, known, walk, sums, path, focus, clicks
    )

    sheet = Sheet(layout.note_corner, layout.note_size, clicks=clicks, hints=hints)
    notes.write_note(sheet, walk, family, stages, known, focus)
    shapes = [*_headings(drawing), *_arrows(drawing), *_boxes(drawing), *sheet.shapes]
    if length in columns and length <= known + 1:
        shapes.append(_end_caption(drawing, walk))
    return Picture(
        title="The recursion",
        corner=0,
        size=complex(layout.size.real, max(layout.size.imag, sheet.at.imag)),
        shapes=shapes,
        period=length,
        text_room=SMALLEST_TEXT,
        max_scale=MAX_SCALE,
    )


def _box_width(stage: FilledBlock) -> float:
    widest_count = max(text_width(short(count), 18) for count in stage.ways.values())
    return max(NARROWEST_BOX, widest_count + SQUARES_WIDTH + 18)


def _partitions_shown(every: list[Partition], wanted: set[Partition], most: int) -> list[Partition]:
    """Where there are too many, the wanted ones and then the outermost, in their own order."""

    def priority(index: int) -> tuple[bool, int]:
        return every[index] not in wanted, min(index, len(every) - 1 - index)

    kept = sorted(range(len(every)), key=priority)[:most]
    return [every[index] for index in sorted(kept)]


def _columns(
    stages: Sequence[FilledBlock],
    shown: list[int],
    wanted: set[tuple[int, Partition]],
    content: Content,
    layout: RecursionLayout,
) -> dict[int, _PartitionColumn]:
    """A column of boxes for each stage that is shown, spread over the layout's area."""
    all_boxes = sum(content.box_widths[stage] for stage in shown)
    gaps = max(1, len(shown) - 1)
    gap = min(WIDEST_GAP, (layout.area.real - 2 * MARGIN - all_boxes) / gaps)
    x = (layout.area.real - all_boxes - gap * gaps) / 2

    extra = extra_line(content.boxes, layout.boxes)
    height = layout.area.imag - HEADINGS_HEIGHT - extra
    pitch = min(WIDEST_PITCH, height / layout.boxes)
    used = (layout.boxes - 1) * pitch + LEAST_PITCH
    top = HEADINGS_HEIGHT + min(CAPTION_HEIGHT, (height - used) / 2)
    if layout.boxes == 1:
        top += extra

    columns = {}
    for stage in shown:
        every = list(stages[stage].ways)
        kept = _partitions_shown(
            every, {parts for at, parts in wanted if at == stage}, layout.boxes
        )
        first_y = top + BOX_HEIGHT / 2 + (layout.boxes - len(kept)) * pitch / 2
        size = complex(content.box_widths[stage], BOX_HEIGHT)
        boxes = {
            parts: Spot(complex(x + size.real / 2, first_y + row * pitch), size)
            for row, parts in enumerate(kept)
        }
        columns[stage] = _PartitionColumn(boxes, folded=len(every) - len(kept))
        x += size.real + gap
    return columns


def _headings(drawing: _RecursionDrawing) -> list[Shape]:
    """Over each gap between two columns, its blocks. Over a column, the paper's name for it."""
    shapes: list[Shape] = []
    for left, right in pairwise(drawing.columns):
        x = (drawing.columns[left].top_box.right + drawing.columns[right].top_box.left) / 2
        if right == left + 1:
            shapes += _block_heading(drawing, right, x)
        else:
            shapes += [
                Text(x + 12j, f"blocks {left + 1}–{right}", "label"),
                Text(complex(x, drawing.columns[left].middle), "⋯", "count"),
            ]
    for stage, column in drawing.columns.items():
        if (k := stage - len(drawing.walk.start)) >= 0:
            shapes.append(Text(column.top_box.centre.real + 31j, f"x({k})", "label"))
    for edge in (min(drawing.columns), max(drawing.columns)):
        if 0 < edge < len(drawing.stages) - 1:  # more blocks lie beyond it
            shapes.append(Text(drawing.columns[edge].top_box.centre.real + 12j, "⋯", "label"))
    return shapes


def _block_heading(drawing: _RecursionDrawing, block: int, x: float) -> list[Shape]:
    top_row = drawing.stages[block].top_row
    says = f"Block {block} holds the throws of beat {block}. Its own row has the sum {top_row}."
    area = Box(x + 21j, 72, 42, "hit")
    heading: list[Shape] = [
        Text(x + 12j, f"block {block}", "label-now" if block == drawing.known + 1 else "figure"),
        Text(x + 31j, f"sum {top_row}", "note"),
        area,
    ]
    return [
        lit(block - 1, [area._replace(style="band", corner=8)]),
        Group(heading, hovers=block - 1, says=says, label=says),
    ]


def _arrows(drawing: _RecursionDrawing) -> list[Shape]:
    """The lines, with the walk's own on top, and over them their numbers."""
    arrows = []
    for left, right in pairwise(drawing.columns):
        if right > left + 1 or left > drawing.known:
            continue
        top_row = drawing.stages[right].top_row
        for below in drawing.columns[right].boxes:
            for rest, ways in fill_block(below, drawing.capacity, top_row).items():
                if rest in drawing.columns[left].boxes:
                    arrows.append(_arrow(drawing, right, below, rest, ways))

    arrows.sort(key=lambda arrow: not arrow.to_path)
    places = _number_places(drawing, arrows)
    if any(arrow.which == drawing.focus and arrow not in places for arrow in arrows):
        arrows.sort(key=lambda arrow: arrow.which != drawing.focus)
        places = _number_places(drawing, arrows)

    shapes: list[Shape] = []
    for arrow in sorted(arrows, key=lambda arrow: arrow.on_path):
        shapes += _line(arrow)
        if arrow not in places:
            shapes.append(_answering(drawing, arrow, [Box(arrow.tip - 5, 10, 8, "hit")]))
    return shapes + [_number(drawing, arrow, spot) for arrow, spot in places.items()]


def _arrow(
    drawing: _RecursionDrawing, block: int, below: Partition, rest: Partition, ways: int
) -> _Arrow:
    left = block - 1  # the stage that it comes from
    source = drawing.columns[left].boxes[rest]
    target = drawing.columns[block].boxes[below]
    lean = max(-13.0, min(13.0, (target.centre - source.centre).imag / 8))
    to_path = below == drawing.path[block]
    return _Arrow(
        which=Focus(block, below, rest),
        ways=ways,
        start=complex(source.right, source.centre.imag + lean),
        tip=complex(target.left - 1, target.centre.imag - lean),
        to_path=to_path,
        on_path=to_path and block <= drawing.known and rest == drawing.path[left],
    )


def _line(arrow: _Arrow) -> list[Shape]:
    start, tip = arrow.start, arrow.tip
    base = tip + 8 * (start - tip) / abs(start - tip)
    style = "step" if arrow.on_path else "plain"
    line: list[Shape] = [Line([start, base], style), arrowhead(base, tip, style)]
    if arrow.on_path:
        line.insert(0, lit(arrow.which.block - 1, [Line([start, base], "glow")]))
    return line


def _number_places(drawing: _RecursionDrawing, arrows: Sequence[_Arrow]) -> dict[_Arrow, Spot]:
    """Each in turn takes a free place on its line. One that finds none is left out."""
    taken = Space()
    for stage, column in drawing.columns.items():
        for parts, box in column.boxes.items():
            taken.take(box._replace(size=box.size + 2))
            name = _name(drawing, stage, parts)
            taken.take(Spot(name.at, complex(text_width(name.text, SMALLEST_TEXT), 14)))
    places = {}
    for arrow in arrows:
        size = complex(text_width(arrow.text, 14) + 6, 17)
        is_level = arrow.start.imag == arrow.tip.imag
        for share in PLACES_ON_LEVEL_ARROW if is_level else PLACES_ON_SLOPING_ARROW:
            centre = arrow.start + (arrow.tip - arrow.start) * share
            if not taken.clashes(centre, size):
                places[arrow] = Spot(centre, size)
                taken.take(places[arrow])
                break
    return places


def _number(drawing: _RecursionDrawing, arrow: _Arrow, spot: Spot) -> Group:
    centre, size = spot.centre, spot.size
    shapes: list[Shape] = [
        Box(centre, size.real, size.imag, "tag", 6),
        Text(centre, arrow.text, "label-now" if arrow.on_path else "cell"),
    ]
    if arrow.which == drawing.focus:
        shapes.append(Box(centre, size.real + 4, size.imag + 4, "picked", 8))
    return _answering(drawing, arrow, shapes)


def _answering(drawing: _RecursionDrawing, arrow: _Arrow, shapes: list[Shape]) -> Group:
    """These shapes answer the pointer for the arrow."""
    says = notes.arrow_meaning(arrow.which, arrow.ways)
    action = focus_action(arrow.which, drawing.focus) if drawing.clicks else None
    return Group(shapes, hovers=arrow.which.block - 1, action=action, says=says, label=says)


def _boxes(drawing: _RecursionDrawing) -> list[Shape]:
    """Those whose counts are known, and the column that is to be found next."""
    shapes: list[Shape] = []
    for stage, column in drawing.columns.items():
        if stage > drawing.known + 1:
            continue
        shapes += [_box(drawing, stage, parts) for parts in column.boxes]
        if column.folded:
            lowest = list(column.boxes.values())[-1]
            under = lowest.centre + 1j * (BOX_HEIGHT / 2 + 28)
            shapes.append(_caption(drawing, under, f"and {column.folded:,} more"))
    return shapes


def _box(drawing: _RecursionDrawing, stage: int, parts: Partition) -> Group:
    spot = drawing.columns[stage].boxes[parts]
    centre = spot.centre
    width = spot.size.real
    this = Focus(stage, parts)
    if stage > drawing.known:
        count = None
        style = "unplayed"
    else:
        count = drawing.stages[stage].ways[parts]
        style = "visited" if parts == drawing.path[stage] else "part"

    states = drawing.states(stage, parts)
    shapes: list[Shape] = [Box(centre, width, BOX_HEIGHT, style, 10)]
    if states > 1:  # a pile of them
        shapes.insert(0, Box(centre - 9j, width - 12, BOX_HEIGHT - 10, "place", 8))
    if this == drawing.focus:
        shapes.append(Box(centre, width + 7, BOX_HEIGHT + 7, "picked", 13))
    shapes += [
        *squares(parts, centre - width / 2 + 6 + SQUARES_WIDTH / 2, room=SQUARES_WIDTH + 34j),
        Text(centre + 14 if parts else centre, short(count) if count else "?", "count"),
        _name(drawing, stage, parts),
    ]
    says = notes.box_meaning(this, count, states)
    action = focus_action(this, drawing.focus) if drawing.clicks and count else None
    return Group(shapes, action=action, says=says, label=says)


def _name(drawing: _RecursionDrawing, stage: int, parts: Partition) -> Text:
    below = drawing.columns[stage].boxes[parts].centre + 1j * (BOX_HEIGHT / 2 + 11)
    return _caption(drawing, below, drawing.names[stage, parts])


def _end_caption(drawing: _RecursionDrawing, walk: Walk) -> Text:
    above = drawing.columns[len(walk.throws)].top_box.centre - 1j * (BOX_HEIGHT / 2 + 11)
    return _caption(drawing, above, f"end {elided(state_label(walk.end), 14)}")


def _caption(drawing: _RecursionDrawing, at: Point, text: str) -> Text:
    """It may be wider than its box, so at the picture's edge it is moved in."""
    half = text_width(text, SMALLEST_TEXT) / 2 + 4
    return Text(complex(max(half, min(at.real, drawing.width - half)), at.imag), text, "note")
