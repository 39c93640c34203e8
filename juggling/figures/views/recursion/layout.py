"""How the recursion shares its room: how large it is drawn, what is folded, where the note goes.

None of it depends on the focus, so a click moves no box that can stay.
"""

from collections.abc import Sequence
from typing import NamedTuple

from juggling.counting.derivation import partition_count
from juggling.figures.motion import Point
from juggling.figures.room import Need, RoomToDraw
from juggling.model.rules import Rules
from juggling.model.walk import Walk

SMALLEST_TEXT = 13
MOST_COLUMNS = 6
MOST_BOXES = 5  # in one column
LEAST_COLUMNS = LEAST_BOXES = 2  # both ends of an arrow; the walk's own box and the one in focus
LEAST_COLUMNS_WITH_ENDS = 5  # with fewer, the blocks in hand come before the two ends
BOX_HEIGHT, NARROWEST_BOX = 42, 64
HEADINGS_HEIGHT = 44
CAPTION_HEIGHT = 18
LEAST_PITCH, EASY_PITCH, WIDEST_PITCH = 62, 72, 110  # from one box down to the next
EASY_SLACK, WIDEST_GAP = 24, 170  # between columns
MARGIN = 8
WIDEST_IN_PRINT = 1080
NOTE_GAP = 8
LEAST_NOTE_HEIGHT = 112
WIDE_NOTE, NARROW_NOTE, SIDE_NOTE = 690 + 146j, 410 + 190j, 330 + 270j
ZOOMS = [step / 20 for step in range(36, 19, -1)]  # from 1.8 down to 1


class Content(NamedTuple):
    """What there is to draw."""

    box_widths: Sequence[float]  # by stage
    boxes: int  # in the fullest stage
    may_hide_boxes: bool = True  # to fit the room; a sum that is being worked out needs them all


class RecursionLayout(NamedTuple):
    """The boxes stand in `area`, from the picture's top left corner."""

    size: Point
    area: Point
    columns: int
    boxes: int  # the most in one column
    note_corner: Point
    note_size: Point


def recursion_need(walk: Walk, rules: Rules, text: float) -> Need:
    """The room that the recursion asks for, judged without running it."""
    boxes = partition_count(rules, MOST_BOXES + 1)  # any more would be folded
    content = Content([NARROWEST_BOX] * min(len(walk.throws) + 1, MOST_COLUMNS), boxes)
    tight = _area(content, MOST_COLUMNS, MOST_BOXES)
    least = complex(max(tight.real, NARROW_NOTE.real), tight.imag + NOTE_GAP + LEAST_NOTE_HEIGHT)
    pixels = text / SMALLEST_TEXT
    return Need(least * pixels, layout_for(content, None).size * ZOOMS[0] * pixels)


def layout_for(content: Content, room: RoomToDraw | None) -> RecursionLayout:
    """As large as it can be drawn at ease. In a room too small for that, it is folded."""
    easy = _area(content, MOST_COLUMNS, MOST_BOXES, at_ease=True)
    if room is None:
        width = min(WIDEST_IN_PRINT, max(easy.real, WIDE_NOTE.real + 2 * MARGIN))
        height = max(easy.imag, HEADINGS_HEIGHT + min(content.boxes, 2) * WIDEST_PITCH)
        size = complex(width, height + NOTE_GAP + WIDE_NOTE.imag)
        return _note_under(content, size, WIDE_NOTE.imag)

    whole = room.for_text(SMALLEST_TEXT)
    for zoom in ZOOMS:
        size = whole / zoom
        note = WIDE_NOTE if size.real >= WIDE_NOTE.real else NARROW_NOTE
        if _holds(size, complex(max(easy.real, note.real), easy.imag + NOTE_GAP + note.imag)):
            return _note_under(content, size, note.imag)
        if _holds(size, complex(easy.real + SIDE_NOTE.real, max(easy.imag, SIDE_NOTE.imag))):
            return _note_beside(content, size)

    spare = whole.imag - NOTE_GAP - easy.imag
    choices = [_note_under(content, whole, max(LEAST_NOTE_HEIGHT, spare))]
    if whole.real >= 2 * SIDE_NOTE.real:
        choices.append(_note_beside(content, whole))
    return max(choices, key=lambda each: (_holds(whole, each.size), each.columns * each.boxes))


def _holds(outer: Point, inner: Point) -> bool:
    return inner.real <= outer.real and inner.imag <= outer.imag


def _note_under(content: Content, size: Point, note_height: float) -> RecursionLayout:
    free = size - 1j * (NOTE_GAP + note_height)
    columns, boxes = _folded(content, free)
    height = max(free.imag, _area(content, columns, boxes).imag)
    height = min(height, HEADINGS_HEIGHT + CAPTION_HEIGHT + boxes * WIDEST_PITCH)
    if height > free.imag:
        size += 1j * (height - free.imag)
    corner = complex(MARGIN, height + NOTE_GAP)
    return RecursionLayout(
        size, complex(size.real, height), columns, boxes, corner, size - corner - MARGIN
    )


def _note_beside(content: Content, size: Point) -> RecursionLayout:
    width = size.real - SIDE_NOTE.real
    columns, boxes = _folded(content, complex(width, size.imag))
    height = max(size.imag, _area(content, columns, boxes).imag)
    corner = complex(width + 2 * MARGIN, 0)
    size = complex(size.real, height)
    return RecursionLayout(
        size, complex(width, height), columns, boxes, corner, size - corner - MARGIN
    )


def _folded(content: Content, free: Point) -> tuple[int, int]:
    """How many columns fit, and how many boxes in each."""
    boxes = min(content.boxes, MOST_BOXES)
    if content.may_hide_boxes:
        while boxes > LEAST_BOXES and _area(content, 1, boxes).imag > free.imag + 1e-6:
            boxes -= 1
    columns = min(len(content.box_widths), MOST_COLUMNS)
    while columns > LEAST_COLUMNS and _area(content, columns, boxes).real > free.real:
        columns -= 1
    return columns, boxes


def _area(content: Content, columns: int, boxes: int, *, at_ease: bool = False) -> Point:
    """The room for at most this many columns and boxes, whichever stages are shown."""
    widths = sorted(content.box_widths, reverse=True)[:columns]
    boxes = min(boxes, content.boxes)
    gap = 50 + 14 * max(0, boxes - 2)  # more arrows need more room for their numbers
    if at_ease:
        gap += EASY_SLACK
    pitch = EASY_PITCH if at_ease else LEAST_PITCH
    return complex(
        sum(widths) + gap * (len(widths) - 1) + 2 * MARGIN,
        HEADINGS_HEIGHT + boxes * pitch + extra_line(content.boxes, boxes),
    )


def extra_line(every: int, shown: int) -> int:
    """The height of "and 3 more" under a column, or of the end state over a single row."""
    return CAPTION_HEIGHT if shown < every or shown == 1 else 0


def stages_shown(length: int, columns: int, known: int, in_focus: Sequence[int]) -> list[int]:
    """A run of stages up to the one to be found next, moved only as far as the focus needs."""
    ends = {0, length} if columns >= LEAST_COLUMNS_WITH_ENDS else set()
    run = columns - len(ends)
    first = known + 2 - run
    for stage in in_focus:
        first = max(stage - run + 1, min(first, stage))
    lowest, highest = (1, length - 1) if ends else (0, length)
    first = max(lowest, min(first, highest - run + 1))
    return sorted({*ends, *range(first, first + run)})
