"""The recursion: a box for each partition, block by block from the right, and arrows between."""

from collections.abc import Sequence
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

MOST_BLOCKS, MOST_COLUMNS, MOST_BOXES = 200, 6, 5
BOX_HEIGHT, GAP, TOP, LEAST_WIDTH = 42, 66, 50, 700


class _Column(NamedTuple):
    boxes: dict[Partition, Spot]
    folded: int  # partitions with no box


def recursion_picture(
    walk: Walk, rules: Rules, filled: int | None, focus: Focus | None, *, clicks: bool
) -> Picture:
    """`filled` blocks are done, or all. The walk is one path through the boxes."""
    length, capacity = len(walk.throws), rules.capacity
    if length > MOST_BLOCKS:
        raise LimitError(f"The recursion is drawn up to a length of {MOST_BLOCKS}.")
    family = WalkFamily(walk.start, walk.end, rules.unlimited())
    stages = filled_blocks(family, length)[::-1]  # stage k is what stands below block k
    known = 0 if filled is None else max(0, length - filled)  # the first stage with its counts
    path = partitions_met(walk)
    if focus and not notes.is_in(focus, stages, known, capacity):
        focus = None
    shown = _stages_shown(length, focus.block if focus else known)
    wanted = {(at, path[at]) for at in shown} | (focus.boxes() if focus else set())
    columns, size = _columns(stages, shown, wanted)
    shapes: list[Shape] = []
    labels = Space(
        box._replace(size=box.size + 6) for c in columns.values() for box in c.boxes.values()
    )
    arrows: list[tuple[bool, list[Shape], Group]] = []
    for left, right in pairwise(shown):
        ends = (next(iter(columns[at].boxes.values())) for at in (left, right))
        x = (
            sum(
                box.centre.real + side * box.size.real / 2
                for box, side in zip(ends, (1, -1), strict=True)
            )
            / 2
        )
        if right - left > 1:
            shapes += [
                Text(x + 12j, f"blocks {left + 1}–{right}", "label"),
                Text(complex(x, (TOP + size.imag) / 2), "⋯", "count"),
            ]
            continue
        shapes += _heading(x, right, stages[left].top_row, capacity, current=right == known)
        for below, source in columns[right].boxes.items() if right >= known else ():
            for rest, ways in fill_block(below, capacity, stages[left].top_row).items():
                if target := columns[left].boxes.get(rest):
                    on_path = (below, rest) == (path[right], path[left]) and left >= known
                    this = Focus(right, below, rest)
                    line, label = _arrow(
                        source, target, ways, left, labels, on_path=on_path, focused=this == focus
                    )
                    says = notes.arrow_meaning(this, ways)
                    action = focus_action(this, focus) if clicks else None
                    arrows.append(
                        (
                            on_path,
                            line,
                            Group(label, hovers=left, action=action, says=says, label=says),
                        )
                    )
    shapes += [shape for _, line, _ in sorted(arrows, key=lambda found: found[0]) for shape in line]
    shapes += [label for *_, label in arrows]
    for at, (boxes, folded) in columns.items():
        for parts, box in boxes.items() if at >= known - 1 else ():
            this, count = Focus(at, parts), stages[at].ways[parts] if at >= known else None
            drawn = _box(
                box,
                parts,
                count,
                on_path=parts == path[at] and at >= known,
                focused=this == focus,
                last=at == 0,
            )
            says = notes.box_meaning(this, count, length)
            action = focus_action(this, focus) if clicks and count else None
            shapes.append(Group(drawn, action=action, says=says, label=says))
        if folded and at >= known - 1:
            last = list(boxes.values())[-1].centre
            shapes.append(Text(last + 1j * (BOX_HEIGHT / 2 + 28), f"and {folded:,} more", "note"))
    (end,) = columns[length].boxes.values()
    shapes.append(
        Text(
            end.centre - 1j * (BOX_HEIGHT / 2 + 10),
            f"end {elided(state_label(walk.end), 14)}",
            "note",
        )
    )
    note, room = notes.note(
        walk, family, stages, known, focus, complex(8, size.imag + 14), clicks=clicks
    )
    whole = complex(max(size.real, room.real), size.imag + room.imag + 14)
    # A phone has room only for the boxes so far.
    first = next(iter(columns[min(at for at in shown if at >= known - 1)].boxes.values()))
    corner = first.centre.real - first.size.real / 2 - 8
    core = (corner + 0j, size - corner) if whole.real <= LEAST_WIDTH + 60 else None
    shapes.append(Group(note, role="extra"))
    return Picture("The recursion", 0, whole, shapes, length, (), 0.72, 2, bool(core), core)


def _stages_shown(length: int, current: int) -> list[int]:
    """Both ends, and the block in hand. A long middle is folded."""
    wishes = [0, length, current, current - 1, current + 1, length - 1, 1, length - 2, 2, 3]
    return sorted(list(dict.fromkeys(at for at in wishes if 0 <= at <= length))[:MOST_COLUMNS])


def _columns(
    stages: Sequence[FilledBlock], shown: list[int], wanted: set[tuple[int, Partition]]
) -> tuple[dict[int, _Column], Point]:
    """Where there are too many partitions, the middle ones are folded."""
    kept, widths = {}, {}
    for at in shown:
        every = list(stages[at].ways)
        ranked = sorted(
            range(len(every)),
            key=lambda n: ((at, every[n]) not in wanted, min(n, len(every) - 1 - n)),
        )
        kept[at] = [every[n] for n in sorted(ranked[: MOST_BOXES - (len(every) > MOST_BOXES)])]
        figures = max(text_width(short(stages[at].ways[parts]), 18) for parts in kept[at])
        widths[at] = max(76, figures + 52)
    tallest = max(len(kept[at]) + 0.4 * (len(kept[at]) < len(stages[at].ways)) for at in shown)
    pitch = 110 if tallest < 3 else 76 if tallest < 4 else 64
    height = TOP + 18 + (tallest - 1) * pitch + BOX_HEIGHT + 22
    gap = min(150, max(GAP, (LEAST_WIDTH - sum(widths.values())) / max(1, len(shown) - 1)))
    width = sum(widths.values()) + gap * (len(shown) - 1)
    columns, x = {}, max(8.0, (LEAST_WIDTH - width) / 2)
    for at in shown:
        top = TOP + 18 + BOX_HEIGHT / 2 + (tallest - len(kept[at])) * pitch / 2
        size = complex(widths[at], BOX_HEIGHT)
        boxes = {
            parts: Spot(complex(x + size.real / 2, top + n * pitch), size)
            for n, parts in enumerate(kept[at])
        }
        columns[at] = _Column(boxes, len(stages[at].ways) - len(boxes))
        x += size.real + gap
    return columns, complex(x - gap + 12, height)


def _heading(x: float, block: int, top_row: int, capacity: int, *, current: bool) -> list[Shape]:
    says = (
        f"Block {block} adds its own row, whose sum is {top_row}, and its ones use up {capacity}."
    )
    texts = [
        Text(x + 12j, f"block {block}", "label-now" if current else "figure"),
        Text(x + 31j, f"+{top_row}, −{capacity}", "label"),
    ]
    band = lit(block - 1, [Box(x + 21j, 72, 42, "band", 8)])
    return [
        band,
        Group([*texts, Box(x + 21j, 72, 42, "hit")], hovers=block - 1, says=says, label=says),
    ]


def _arrow(
    source: Spot, target: Spot, ways: int, beat: int, labels: Space, *, on_path: bool, focused: bool
) -> tuple[list[Shape], list[Shape]]:
    lean = max(-13.0, min(13.0, (target.centre - source.centre).imag / 8))
    start = source.centre - source.size.real / 2 + 1j * lean
    tip = target.centre + target.size.real / 2 + 1 - 1j * lean
    base, style = tip + 8 * (start - tip) / abs(start - tip), "step" if on_path else "plain"
    text = f"×{short(ways)}"
    size = complex(text_width(text, 14) + 6, 17)
    shares = (
        (0.27, 0.7, 0.18, 0.8, 0.38) if lean else (0.45, 0.62, 0.3)
    )  # sloping arrows cross midway
    places = [start + (tip - start) * share for share in shares]
    at = min(places, key=lambda place: labels.clashes(place, size))
    labels.take(Spot(at, size))
    line: list[Shape] = [Line([start, base], style), arrowhead(base, tip, style)]
    if on_path:
        line.insert(0, lit(beat, [Line([start, base], "glow")]))
    label: list[Shape] = [
        Box(at, size.real, size.imag, "tag", 6),
        Text(at, text, "label-now" if on_path else "cell"),
    ]
    return line, label + [Box(at, size.real + 4, size.imag + 4, "picked", 8)] * focused


def _box(
    box: Spot, parts: Partition, count: int | None, *, on_path: bool, focused: bool, last: bool
) -> list[Shape]:
    centre, width = box.centre, box.size.real
    name = "all used" if last else elided(partition_text(parts), 15)
    return [
        Box(
            centre, width, BOX_HEIGHT, "visited" if on_path else "part" if count else "unplayed", 10
        ),
        *[Box(centre, width + 7, BOX_HEIGHT + 7, "picked", 13)] * focused,
        *squares(parts, centre - width / 2 + 21, 28 + 34j),
        Text(centre + 16 * bool(parts), short(count) if count else "?", "count"),
        Text(centre + 1j * (BOX_HEIGHT / 2 + 10), name, "note"),
    ]
