"""The strip of states and throws under the views."""

from collections.abc import Sequence
from typing import NamedTuple

from juggling.figures.clicks import EditBeat
from juggling.figures.motion import Track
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
from juggling.model.words import elided

ARRIVAL = 0.9  # the share of a beat after which the next state counts as current
HEIGHT = 44
LEVEL = 27j  # of the states
STATE_HEIGHT = 28
LONGEST_ARROW = 130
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


def _width_for(labels: list[str]) -> float:
    return max(text_width(label, 16) for label in labels) + 16


def timeline(
    diagram: Diagram,
    walk: Walk,
    room: float,
    edits: Edits,
    written: Sequence[str] = (),
    *,
    clicks: bool,
) -> Picture:
    """Every step is as wide as every other, so the strip can be scrubbed like a ruler.

    States have their short names, such as 11001, if the long ones would not fit the room.
    `written` names each beat's throws, where the diagram's own text would lose their hands.
    """
    stride = diagram.rules.kind.stride
    beats = (*walk.throws, *edits.unplayed)
    labels = [diagram.label(state) for state in walk.states[::stride]]
    throws = [elided(text, 14) for text in written] or [
        elided(diagram.throws_text(beats[at : at + stride]), 14 * stride)
        for at in range(0, len(beats), stride)
    ]
    played = len(labels) - 1
    gap = max([28.0, *(text_width(text, 15) + 12 for text in throws)])
    width = _width_for(labels)
    if width + played * (width + gap) > room:
        labels = [diagram.rules.kind.name(state) for state in walk.states[::stride]]
        width = _width_for(labels)
    pitch = max(width + gap, min(width + LONGEST_ARROW, (room - width - 18) / max(1, len(throws))))
    lefts = [
        min(step, played) * pitch + max(0, step - played) * (gap + 6)
        for step in range(len(throws) + 1)
    ]
    shapes: list[Shape] = []
    for step, text in enumerate(throws):
        left = lefts[step] + LEVEL
        beat = step * stride
        if step < played:
            middle = left + pitch / 2 - 14j
            band = Box(middle + 9j, pitch - width - 4, HEIGHT - 4, "band", 8)
            shapes += [
                *(lit(beat + at, [band]) for at in range(stride)),
                *arrow([left + width / 2 + 4, left + pitch - width / 2 - 4], "step", 9),
                Group([Box(middle + 9j, pitch, HEIGHT, "hit")], hovers=beat),
            ]
            label: list[Shape] = [Text(middle, text, "throw-text")]
        else:
            middle = left + (width + gap) / 2 + 10
            label = pill(middle, text, "wrong" if beat == edits.bad_beat else "unplayed", gap - 4)
        is_edited = beat == edits.cursor
        label.append(Box(middle, gap, 24, "picked" if is_edited else "hit", 9))
        shapes.append(
            Group(
                label,
                hovers=beat if step < played else None,
                action=EditBeat(beat) if clicks else None,
                says=f"Beat {beat + 1}. Click to replace, insert or delete here." if clicks else "",
                role="follow" if is_edited else "",
            )
        )
    cursor = Track.starting(0, LEVEL)
    cursor.fly(played * stride, played * pitch + LEVEL)
    shapes.append(Group([disc(0, 6, "marker")], cursor, role="playhead"))
    for index, text in enumerate(labels):
        centre = index * pitch + LEVEL
        shapes += pill(centre, text, "visited", width, STATE_HEIGHT)
        shapes.append(at_state(index * stride, pill(centre, text, "current", width, STATE_HEIGHT)))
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
