"""The strip of states and throws under the views."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from juggling.figures.clicks import EditBeat
from juggling.figures.motion import Point, Track
from juggling.figures.shapes import (
    Box,
    Group,
    Line,
    Picture,
    Role,
    Shape,
    Text,
    arrow,
    disc,
    lit,
    pill,
    text_width,
)
from juggling.model.diagram import Diagram
from juggling.model.states import Throws
from juggling.model.walk import Walk
from juggling.support.words import elided

ARRIVAL = 0.9  # the share of a beat after which the next state counts as current
HEIGHT = 44
LEVEL = 27j  # of the states
STATE_HEIGHT = 28
# The lengths that an arrow may have, if there is room. With so few, most clicks move no state.
ARROWS = (130, 64)
TEXT_ROOM = 15
MAX_SCALE = 1.5


def at_state(index: int, shapes: list[Shape], role: Role = "") -> Group:
    """Shapes shown while the walk is at its state with this index."""
    return Group(shapes, during=(index - 1 + ARRIVAL, index + ARRIVAL), role=role)


class Edits(NamedTuple):
    """What the timeline shows of a walk that is being changed."""

    unplayed: tuple[Throws, ...] = ()  # the beats typed after the walk went wrong
    bad_beat: int | None = None
    cursor: float | None = None  # a beat, or halfway between two


class _Spacing(NamedTuple):
    width: float  # of a state
    gap: float  # the width of a throw
    pitch: float  # from one state to the next


def _width_for(labels: list[str]) -> float:
    return max(text_width(label, 16) for label in set(labels)) + 16


def timeline(
    diagram: Diagram,
    walk: Walk,
    room: float,
    edits: Edits,
    written: Sequence[str] = (),
    *,
    clicks: bool,
    short_names: bool = False,
) -> Picture:
    """Every step is as wide as every other, so the strip can be scrubbed like a ruler.

    States have `short_names`, such as 11001, when the diagram above has.
    `written` names each beat's throws, where the diagram's own text would lose their hands.
    """
    stride = diagram.rules.kind.stride
    beats = (*walk.throws, *edits.unplayed)
    name = diagram.rules.kind.name if short_names else diagram.label
    labels = [name(state) for state in walk.states[::stride]]
    throws = [elided(text, 14) for text in written] or [
        elided(diagram.throws_text(beats[at : at + stride]), 14 * stride)
        for at in range(0, len(beats), stride)
    ]
    played = len(labels) - 1
    gap = max([28.0, *(text_width(text, 15) + 12 for text in set(throws))])
    width = _width_for(labels)
    longest_arrow = (room - width - 18) / max(1, len(throws)) - width
    pitch = width + max([gap, *(length for length in ARROWS if length <= longest_arrow)])
    spacing = _Spacing(width, gap, pitch)
    lefts = [
        min(step, played) * pitch + max(0, step - played) * (gap + 6)
        for step in range(len(throws) + 1)
    ]
    shapes: list[Shape] = []
    for step, text in enumerate(throws):
        beat = step * stride
        is_edited = beat == edits.cursor
        if step < played:
            shapes.append(_arrow(step, stride, spacing))
            shapes.append(_throw(step, beat, text, spacing, is_edited=is_edited, clicks=clicks))
        else:
            middle = lefts[step] + LEVEL + (width + gap) / 2 + 10
            label = pill(middle, text, "wrong" if beat == edits.bad_beat else "unplayed", gap - 4)
            button = _as_button(label, middle, gap, beat, is_edited=is_edited, clicks=clicks)
            shapes.append(button)
    cursor = Track.starting(0, LEVEL)
    cursor.fly(played * stride, played * pitch + LEVEL)
    shapes.append(Group([disc(0, 6, "marker")], cursor, role="playhead"))
    shapes += [_state(step, stride, text, spacing) for step, text in enumerate(labels)]
    if edits.cursor is not None and edits.cursor % 1:  # it stands between two beats
        x = lefts[min(len(throws), round(edits.cursor + 0.5) // stride)] + width / 2 + 6
        shapes.append(Group([Line([x + 6j, x + 42j], "picked")], role="follow"))
    return Picture(
        title="Timeline",
        corner=-width / 2 - 2,
        size=complex(lefts[-1] + width + 16, HEIGHT),
        shapes=shapes,
        period=played * stride,
        text_room=TEXT_ROOM,
        max_scale=MAX_SCALE,
    )


def _state(step: int, stride: int, text: str, spacing: _Spacing) -> Group:
    centre = step * spacing.pitch + LEVEL
    now = at_state(step * stride, pill(centre, text, "current", spacing.width, STATE_HEIGHT))
    return Group([*pill(centre, text, "visited", spacing.width, STATE_HEIGHT), now])


def _arrow(step: int, stride: int, spacing: _Spacing) -> Group:
    """From one state to the next, on a band that lights up while it plays."""
    width, _, pitch = spacing
    left = step * pitch + LEVEL
    middle = left + pitch / 2 - 5j
    band = Box(middle, pitch - width - 4, HEIGHT - 4, "band", 8)
    shapes = [
        *(lit(step * stride + at, [band]) for at in range(stride)),
        *arrow([left + width / 2 + 4, left + pitch - width / 2 - 4], "step", 9),
        Box(middle, pitch, HEIGHT, "hit"),
    ]
    return Group(shapes, hovers=step * stride)


def _throw(
    step: int, beat: int, text: str, spacing: _Spacing, *, is_edited: bool, clicks: bool
) -> Group:
    middle = (step + 0.5) * spacing.pitch + LEVEL - 14j
    label = [Text(middle, text, "throw-text")]
    button = _as_button(label, middle, spacing.gap, beat, is_edited=is_edited, clicks=clicks)
    return replace(button, hovers=beat)


def _as_button(
    label: Sequence[Shape], middle: Point, width: float, beat: int, *, is_edited: bool, clicks: bool
) -> Group:
    return Group(
        [*label, Box(middle, width, 24, "picked" if is_edited else "hit", 9)],
        action=EditBeat(beat) if clicks else None,
        says=f"Beat {beat + 1}. Click to replace, insert or delete here." if clicks else "",
        role="follow" if is_edited else "",
    )
