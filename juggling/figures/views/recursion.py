"""The recursion: a box for each partition, block by block from the right, and arrows between.

Stage k is what stands below block k, so the last stage has no block filled and stage 0 has all.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import FilledBlock, filled_blocks, partitions_met
from juggling.counting.recursion import Partition
from juggling.counting.walks import WalkFamily
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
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
from juggling.figures.views import recursion_notes as notes
from juggling.figures.views.partitions import squares
from juggling.figures.views.recursion_notes import Focus, focus_action, short
from juggling.model.errors import LimitError
from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.model.words import elided, partition_text, state_label

MOST_BLOCKS = 200
MOST_COLUMNS = 6
MOST_BOXES = 5  # in one column
BOX_HEIGHT = 42
HEADINGS_HEIGHT = 50
LEAST_GAP, WIDEST_GAP = 66, 150  # between columns
LEAST_WIDTH = 700
WIDEST_WITH_CORE = LEAST_WIDTH + 60
MARGIN = 8
NOTE_GAP = 14  # between the boxes and the note under them
MIN_SCALE, MAX_SCALE = 0.72, 2
# Where an arrow's number may stand, as shares of its length. Sloping arrows cross midway.
PLACES_ON_LEVEL_ARROW = (0.45, 0.62, 0.3)
PLACES_ON_SLOPING_ARROW = (0.27, 0.7, 0.18, 0.8, 0.38)


class _Column(NamedTuple):
    """The partitions of one stage."""

    boxes: dict[Partition, Spot]
    folded: int  # partitions with no box

    @property
    def top_box(self) -> Spot:
        return next(iter(self.boxes.values()))


class _Arrow(NamedTuple):
    on_path: bool
    line: list[Shape]
    label: Group


@dataclass(frozen=True)
class _Drawing:
    """What the boxes and the arrows are drawn from."""

    stages: Sequence[FilledBlock]
    columns: dict[int, _Column]  # by stage, from the left
    size: Point
    capacity: int
    known: int  # the first stage with its counts
    path: Sequence[Partition]  # the walk's own partition at each stage
    focus: Focus | None
    clicks: bool


def recursion_picture(
    walk: Walk, rules: Rules, filled: int | None, focus: Focus | None, *, clicks: bool
) -> Picture:
    """`filled` blocks are done, or all. The walk is one path through the boxes."""
    length = len(walk.throws)
    if length > MOST_BLOCKS:
        raise LimitError(f"The recursion is drawn up to a length of {MOST_BLOCKS}.")
    family = WalkFamily(walk.start, walk.end, rules.unlimited())
    stages = filled_blocks(family, length)[::-1]
    known = 0 if filled is None else max(0, length - filled)
    path = partitions_met(walk)
    if focus and not notes.is_in(focus, stages, known, rules.capacity):
        focus = None

    shown = _stages_shown(length, focus.block if focus else known)
    wanted = {(stage, path[stage]) for stage in shown}
    if focus:
        wanted |= focus.boxes()
    columns, size = _columns(stages, shown, wanted)
    drawing = _Drawing(stages, columns, size, rules.capacity, known, path, focus, clicks)

    note_corner = complex(MARGIN, size.imag + NOTE_GAP)
    note = notes.note(walk, family, stages, known, focus, note_corner, clicks=clicks)
    width = max(size.real, notes.WIDTH + 2 * MARGIN)
    core = _boxes_so_far(drawing) if width <= WIDEST_WITH_CORE else None
    return Picture(
        title="The recursion",
        corner=0,
        size=complex(width, size.imag + notes.HEIGHT + NOTE_GAP),
        shapes=[
            *_headings(drawing),
            *_arrows(drawing),
            *_boxes(drawing),
            _end_caption(columns[length].top_box, walk),
            Group(note, role="extra"),
        ],
        period=length,
        min_scale=MIN_SCALE,
        max_scale=MAX_SCALE,
        fits_width=core is not None,
        core=core,
    )


def _stages_shown(length: int, current: int) -> list[int]:
    """Both ends, and the block in hand. A long middle is folded."""
    wishes = [0, length, current, current - 1, current + 1, length - 1, 1, length - 2, 2, 3]
    possible = dict.fromkeys(stage for stage in wishes if 0 <= stage <= length)
    return sorted(list(possible)[:MOST_COLUMNS])


def _partitions_shown(every: list[Partition], wanted: set[Partition]) -> list[Partition]:
    """Where there are too many, the wanted ones and then the outermost, in their own order."""
    if len(every) <= MOST_BOXES:
        return every

    def priority(index: int) -> tuple[bool, int]:
        return every[index] not in wanted, min(index, len(every) - 1 - index)

    kept = sorted(range(len(every)), key=priority)[: MOST_BOXES - 1]
    return [every[index] for index in sorted(kept)]


def _columns(
    stages: Sequence[FilledBlock], shown: list[int], wanted: set[tuple[int, Partition]]
) -> tuple[dict[int, _Column], Point]:
    """A column of boxes for each stage that is shown, and the room that they all take."""
    kept = {}
    widths = {}
    tallest = 0.0  # in boxes
    for stage in shown:
        ways = stages[stage].ways
        kept[stage] = _partitions_shown(list(ways), {parts for at, parts in wanted if at == stage})
        widest_count = max(text_width(short(ways[parts]), 18) for parts in kept[stage])
        widths[stage] = max(76, widest_count + 52)
        room_for_more = 0.4 if len(kept[stage]) < len(ways) else 0
        tallest = max(tallest, len(kept[stage]) + room_for_more)

    pitch = _box_pitch(tallest)
    spare = LEAST_WIDTH - sum(widths.values())
    gap = min(WIDEST_GAP, max(LEAST_GAP, spare / max(1, len(shown) - 1)))
    width = sum(widths.values()) + gap * (len(shown) - 1)
    top = HEADINGS_HEIGHT + 18
    x = max(MARGIN, (LEAST_WIDTH - width) / 2)
    columns = {}
    for stage in shown:
        first_y = top + BOX_HEIGHT / 2 + (tallest - len(kept[stage])) * pitch / 2
        size = complex(widths[stage], BOX_HEIGHT)
        boxes = {
            parts: Spot(complex(x + size.real / 2, first_y + row * pitch), size)
            for row, parts in enumerate(kept[stage])
        }
        columns[stage] = _Column(boxes, folded=len(stages[stage].ways) - len(boxes))
        x += size.real + gap
    return columns, complex(x - gap + 12, top + (tallest - 1) * pitch + BOX_HEIGHT + 22)


def _box_pitch(boxes: float) -> int:
    """From one box down to the next. The fewer there are, the further apart they stand."""
    if boxes < 3:
        return 110
    return 76 if boxes < 4 else 64


def _boxes_so_far(drawing: _Drawing) -> tuple[Point, Point]:
    """The corner and size of the columns that are drawn. A phone has room only for those."""
    first = min(stage for stage in drawing.columns if stage >= drawing.known - 1)
    corner = complex(drawing.columns[first].top_box.left - MARGIN, 0)
    return corner, drawing.size - corner


def _headings(drawing: _Drawing) -> list[Shape]:
    """Over each gap between two columns, the block or blocks that it stands for."""
    shapes: list[Shape] = []
    for left, right in pairwise(drawing.columns):
        x = (drawing.columns[left].top_box.right + drawing.columns[right].top_box.left) / 2
        if right == left + 1:
            shapes += _block_heading(drawing, right, x)
        else:
            shapes += [
                Text(x + 12j, f"blocks {left + 1}–{right}", "label"),
                Text(complex(x, (HEADINGS_HEIGHT + drawing.size.imag) / 2), "⋯", "count"),
            ]
    return shapes


def _block_heading(drawing: _Drawing, block: int, x: float) -> list[Shape]:
    top_row = drawing.stages[block - 1].top_row
    says = (
        f"Block {block} adds its own row, whose sum is {top_row}, "
        f"and its ones use up {drawing.capacity}."
    )
    area = Box(x + 21j, 72, 42, "hit")
    heading: list[Shape] = [
        Text(x + 12j, f"block {block}", "label-now" if block == drawing.known else "figure"),
        Text(x + 31j, f"+{top_row}, −{drawing.capacity}", "label"),
        area,
    ]
    return [
        lit(block - 1, [area._replace(style="band", corner=8)]),
        Group(heading, hovers=block - 1, says=says, label=says),
    ]


def _arrows(drawing: _Drawing) -> list[Shape]:
    """The lines, with the walk's own on top, and over them their numbers."""
    taken = Space(
        box._replace(size=box.size + 6)
        for column in drawing.columns.values()
        for box in column.boxes.values()
    )
    arrows = []
    for left, right in pairwise(drawing.columns):
        if right > left + 1 or right < drawing.known:
            continue
        top_row = drawing.stages[left].top_row
        for below in drawing.columns[right].boxes:
            for rest, ways in fill_block(below, drawing.capacity, top_row).items():
                if rest in drawing.columns[left].boxes:
                    arrows.append(_arrow(drawing, right, below, rest, ways, taken))
    back_to_front = sorted(arrows, key=lambda arrow: arrow.on_path)
    lines = [shape for arrow in back_to_front for shape in arrow.line]
    return [*lines, *(arrow.label for arrow in arrows)]


def _arrow(
    drawing: _Drawing, block: int, below: Partition, rest: Partition, ways: int, taken: Space
) -> _Arrow:
    """The ways to fill a block and leave `rest`. Its number takes a place that is not `taken`."""
    left = block - 1  # the stage that it points to, and the block's beat
    source, target = drawing.columns[block].boxes[below], drawing.columns[left].boxes[rest]
    on_path = left >= drawing.known and (below, rest) == (drawing.path[block], drawing.path[left])

    lean = max(-13.0, min(13.0, (target.centre - source.centre).imag / 8))
    start = complex(source.left, source.centre.imag + lean)
    tip = complex(target.right + 1, target.centre.imag - lean)
    base = tip + 8 * (start - tip) / abs(start - tip)
    style = "step" if on_path else "plain"
    line: list[Shape] = [Line([start, base], style), arrowhead(base, tip, style)]
    if on_path:
        line.insert(0, lit(left, [Line([start, base], "glow")]))

    text = f"×{short(ways)}"
    size = complex(text_width(text, 14) + 6, 17)
    shares = PLACES_ON_SLOPING_ARROW if lean else PLACES_ON_LEVEL_ARROW
    places = [start + (tip - start) * share for share in shares]
    centre = min(places, key=lambda place: taken.clashes(place, size))
    taken.take(Spot(centre, size))
    number: list[Shape] = [
        Box(centre, size.real, size.imag, "tag", 6),
        Text(centre, text, "label-now" if on_path else "cell"),
    ]
    this = Focus(block, below, rest)
    if this == drawing.focus:
        number.append(Box(centre, size.real + 4, size.imag + 4, "picked", 8))
    says = notes.arrow_meaning(this, ways)
    action = focus_action(this, drawing.focus) if drawing.clicks else None
    return _Arrow(on_path, line, Group(number, hovers=left, action=action, says=says, label=says))


def _boxes(drawing: _Drawing) -> list[Shape]:
    """Those whose counts are known, and the column that is to be found next."""
    shapes: list[Shape] = []
    for stage, column in drawing.columns.items():
        if stage < drawing.known - 1:
            continue
        shapes += [_box(drawing, stage, parts) for parts in column.boxes]
        if column.folded:
            lowest = list(column.boxes.values())[-1]
            under = lowest.centre + 1j * (BOX_HEIGHT / 2 + 28)
            shapes.append(Text(under, f"and {column.folded:,} more", "note"))
    return shapes


def _box(drawing: _Drawing, stage: int, parts: Partition) -> Group:
    spot = drawing.columns[stage].boxes[parts]
    centre = spot.centre
    width = spot.size.real
    this = Focus(stage, parts)
    if stage < drawing.known:
        count = None
        style = "unplayed"
    else:
        count = drawing.stages[stage].ways[parts]
        style = "visited" if parts == drawing.path[stage] else "part"

    shapes: list[Shape] = [Box(centre, width, BOX_HEIGHT, style, 10)]
    if this == drawing.focus:
        shapes.append(Box(centre, width + 7, BOX_HEIGHT + 7, "picked", 13))
    name = "all used" if stage == 0 else elided(partition_text(parts), 15)
    shapes += [
        *squares(parts, centre - width / 2 + 21, room=28 + 34j),
        Text(centre + 16 if parts else centre, short(count) if count else "?", "count"),
        Text(centre + 1j * (BOX_HEIGHT / 2 + 10), name, "note"),
    ]
    says = notes.box_meaning(this, count, length=len(drawing.stages) - 1)
    action = focus_action(this, drawing.focus) if drawing.clicks and count else None
    return Group(shapes, action=action, says=says, label=says)


def _end_caption(box: Spot, walk: Walk) -> Text:
    above = box.centre - 1j * (BOX_HEIGHT / 2 + 10)
    return Text(above, f"end {elided(state_label(walk.end), 14)}", "note")
