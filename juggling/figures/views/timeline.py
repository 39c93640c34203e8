"""The strip of states and throws under the views."""

from juggling.figures.motion import Track
from juggling.figures.shapes import (
    Box,
    Group,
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
from juggling.model.walk import Walk
from juggling.model.words import elided, state_label, throws_text

ARRIVAL = 0.9  # the share of a beat after which the next state counts as current
HEIGHT, LEVEL = 44, 27j


def at_state(index: int, shapes: list[Shape], role: Role = "") -> Group:
    """Shapes shown while the walk is at its state with this index."""
    return Group(shapes, during=(index - 1 + ARRIVAL, index + ARRIVAL), role=role)


def timeline(walk: Walk, room: float) -> Picture:
    """Every beat is as wide as every other, so the strip can be scrubbed like a ruler."""
    labels = [state_label(state) for state in walk.states]
    throws = [elided(throws_text(thrown), 14) for thrown in walk.throws]
    width = max(text_width(label, 16) for label in labels) + 20
    gap = max([34.0, *(text_width(text, 15) + 16 for text in throws)])
    pitch = max(width + gap, min(width + 130, (room - width) / max(1, len(throws))))
    shapes: list[Shape] = []
    for beat, text in enumerate(throws):
        left = beat * pitch + LEVEL
        middle = left + pitch / 2
        shapes += [
            lit(beat, [Box(middle - 5j, pitch - width - 4, HEIGHT - 4, "band", 8)]),
            *arrow([left + width / 2 + 4, left + pitch - width / 2 - 4], "step", 9),
            Text(middle - 14j, text, "throw-text"),
            Group([Box(middle - 5j, pitch, HEIGHT, "hit")], hovers=beat),
        ]
    cursor = Track.starting(0, LEVEL)
    cursor.fly(len(throws), len(throws) * pitch + LEVEL)
    shapes.append(Group([disc(0, 6, "marker")], cursor, role="playhead"))
    for index, label in enumerate(labels):
        centre = index * pitch + LEVEL
        shapes += pill(centre, label, "visited", width, 28)
        shapes.append(at_state(index, pill(centre, label, "current", width, 28)))
    size = complex(len(throws) * pitch + width + 4, HEIGHT)
    return Picture("Timeline", -width / 2 - 2, size, shapes, len(throws), (), 0.85, 1.5)
