"""Walks: all those with the same ends and length, as paths through a column for each beat."""

from collections.abc import Callable, Collection, Sequence
from itertools import pairwise
from typing import NamedTuple

from juggling.counting.columns import StateColumn, state_columns
from juggling.counting.walks import WalkFamily
from juggling.figures.clicks import SendThrough
from juggling.figures.motion import Key, Point, Track
from juggling.figures.prose import LINE, set_in_lines, wrapped
from juggling.figures.room import Need, RoomToDraw
from juggling.figures.shapes import Group, Path, Picture, Shape, Text, disc, lit, pill, text_width
from juggling.figures.views.timeline import at_state
from juggling.model.rules import throws_allowed
from juggling.model.states import State, excitation
from juggling.model.walk import Walk
from juggling.support.errors import JugglingError, LimitError
from juggling.support.meter import spend
from juggling.support.words import (
    elided_throws,
    number_label,
    plural,
    state_label,
    state_text,
    throws_text,
)

MOST_BEATS = 200
MOST_STATES = 1_200  # that are looked at, in all the columns
FEWEST_ROWS = 3
MOST_ROWS = 24
MOST_TERMS = 8  # of a sum that is written out
STEPS_A_LINE = 60
FONT = 13
PILL = 19  # its height
PITCH = 22  # the least, from one state to the next
WIDEST_PITCH = 72
HEADING = 22
MARGIN = 6
LEAST_GAP = 34  # between two columns
ROOMY_GAP = 72


class CountedWalks(NamedTuple):
    """Which walks are drawn, and what is said of them."""

    family: WalkFamily
    length: int
    beats_counted: int | None = None  # later columns have no numbers
    found: Collection[Walk] | None = None  # these are lit


class _BeatColumn(NamedTuple):
    """As it is drawn."""

    whole: StateColumn
    states: list[State]  # from the top
    width: float

    @property
    def is_folded(self) -> bool:
        return len(self.states) < len(self.whole.numbers) or not self.whole.is_complete


def walks_need(length: int, text: float) -> Need:
    """It folds its columns to any height, and scrolls along a long walk."""
    columns = min(length, 6) + 1
    least = complex(80 * columns, 230) * text / FONT
    return Need(least, complex(2.4 * least.real, 2.4 * least.imag))


def walks_picture(
    counted: CountedWalks,
    walk: Walk | None,
    room: RoomToDraw | None,
    *,
    clicks: bool,
    notes: bool = True,
) -> Picture:
    """`walk` is bold and plays, if it is one of them."""
    family, length, _, found = counted
    if length > MOST_BEATS:
        raise LimitError(f"The walks are drawn for lengths up to {MOST_BEATS}.")
    if not family.count(length):
        raise JugglingError("No walk with this length and these ends fits the diagram.")
    own = walk if walk and family.rules.allows(walk) else None
    wanted = [*([own] if own else []), *(found or ())]
    whole = state_columns(family, length, max(FEWEST_ROWS, MOST_STATES // length), wanted)
    tallest = min(MOST_ROWS, max(len(column.numbers) for column in whole))
    margins = text_width(_number(whole[-1].numbers[family.end]), 19) + 3 * MARGIN
    least = sum(_width(column.numbers, state_label) for column in whole) + LEAST_GAP * length
    name = state_label if room is None or room.holds(least + margins, FONT) else _short_name
    widths = [_width(column.numbers, name) for column in whole]
    fixed = sum(widths) + margins
    roomy = complex(fixed + ROOMY_GAP * length, HEADING + (PITCH + 2) * max(tallest, 8) + 2 * LINE)
    size = room.in_units(roomy, FONT) if room else roomy
    width = max(size.real, fixed + LEAST_GAP * length)

    def note(*, is_folded: bool) -> list[str]:
        text = _note(counted, whole, is_folded=is_folded, explains=notes and size.real > 520)
        return wrapped(text, "prose-aside", min(width, size.real) - 2 * MARGIN)

    def rows_above(lines: list[str]) -> int:
        return max(FEWEST_ROWS, int((size.imag - HEADING - LINE * len(lines) - 4) / PITCH))

    is_folded = rows_above(note(is_folded=False)) < max(len(each.numbers) for each in whole)
    lines = note(is_folded=is_folded or not all(each.is_complete for each in whole))
    rows = rows_above(lines)
    columns = [
        _BeatColumn(
            column, _shown(column, rows, [each.states[beat] for each in wanted]), widths[beat]
        )
        for beat, column in enumerate(whole)
    ]
    height = max(PITCH * FEWEST_ROWS, size.imag - HEADING - LINE * len(lines) - 4)
    drawing = _WalksDrawing(counted, columns, (width - fixed) / length, height, name)
    shapes = drawing.shapes(own, clicks=clicks)
    below = HEADING + height + LINE / 2
    said = set_in_lines(lines, complex(MARGIN, below), "prose-aside")
    return Picture(
        title="Walks",
        corner=0,
        size=complex(width, below + LINE * (len(lines) - 0.5) + 4),
        shapes=[*shapes, Group(said, role="pin-x")],
        period=length if own else 0,
        text_room=FONT,
        max_scale=2.2,
    )


def _short_name(state: State) -> str:
    """As jugglers write it, such as 11001, unless a bucket needs two digits."""
    label = state_label(state)
    return label.strip("⟨⟩").replace(",", "") if 0 < max(state, default=0) < 10 else label


def _width(states: Collection[State], name: Callable[[State], str]) -> float:
    return max(text_width(name(state), FONT) for state in states) + 12


def _number(count: int) -> str:
    return number_label(count, 9, 3).partition(" (")[0]


def _shown(column: StateColumn, rows: int, first: Sequence[State]) -> list[State]:
    """The calmest states stand lowest. If some must go, they are the most excited."""
    calmest_first = sorted(column.numbers, key=lambda state: (excitation(state), state))
    if len(calmest_first) > rows or not column.is_complete:
        kept = list(dict.fromkeys([*first, *calmest_first]))[: rows - 1]  # one row says so
        calmest_first = [state for state in calmest_first if state in kept]
    return calmest_first[::-1]


def _note(
    counted: CountedWalks, columns: Sequence[StateColumn], *, is_folded: bool, explains: bool
) -> str:
    family, length, beats_counted, found = counted
    total = number_label(columns[-1].numbers[family.end], 15, 3)
    is_told = beats_counted is None or beats_counted >= length
    if found is not None:
        opening = f"{len(found):,} of {total} found." if is_told else f"{len(found):,} found."
    else:
        how_many = f"All {total}" if is_told else "All the"
        walks = "The only walk" if is_told and total == "1" else f"{how_many} walks"
        opening = (
            f"{walks} of {plural(length, 'beat')}, with throws {throws_allowed(family.rules)}."
        )
    sentences = [opening]
    if explains:
        sentences.append("Each is a path from left to right.")
    if explains and beats_counted != 0:
        sentences.append("A number is the sum of those that lead to it.")
    if is_folded:
        sentences.append("Some states are folded away, but counted.")
    return " ".join(sentences)


class _WalksDrawing:
    def __init__(
        self,
        counted: CountedWalks,
        columns: list[_BeatColumn],
        gap: float,
        height: float,
        name: Callable[[State], str],
    ) -> None:
        self.name = name
        self.counted = counted
        self.columns = columns
        self.centres: list[dict[State, Point]] = []
        self.folds: dict[int, Point] = {}
        self.middles: list[float] = []
        left: float = MARGIN
        for beat, column in enumerate(columns):
            rows = len(column.states) + column.is_folded
            pitch = min(WIDEST_PITCH, height / rows)
            top = complex(left + column.width / 2, HEADING + (height - pitch * (rows - 1)) / 2)
            if column.is_folded:
                self.folds[beat] = top
                top += 1j * pitch
            self.centres.append(
                {state: top + 1j * pitch * at for at, state in enumerate(column.states)}
            )
            self.middles.append(top.real)
            left += column.width + gap

    def shapes(self, own: Walk | None, *, clicks: bool) -> list[Shape]:
        found = self.counted.found or ()
        lit_steps = {
            (at, *pair) for walk in found for at, pair in enumerate(pairwise(walk.states), 1)
        }
        lit_states = {(beat, state) for walk in found for beat, state in enumerate(walk.states)}
        shapes: list[Shape] = []
        for beat, column in enumerate(self.columns):
            shapes.append(
                Text(complex(self.middles[beat], 9), f"beat {beat}" if beat else "start", "note")
            )
            shapes += self._lines_into(beat, column)
        for beat, source, target in sorted(lit_steps):
            if source in self.centres[beat - 1] and target in self.centres[beat]:
                shapes.append(Path(self._curve(beat, source, target), "found"))
        if own:
            shapes += self._walk(own)
        for beat, column in enumerate(self.columns):
            for state in column.states:
                is_own = own is not None and own.states[beat] == state
                style = "found-waypoint" if (beat, state) in lit_states else "waypoint"
                shapes.append(
                    self._state(beat, state, "own-waypoint" if is_own else style, clicks=clicks)
                )
        return shapes + [self._fold(beat, centre) for beat, centre in self.folds.items()]

    def _curve(self, beat: int, source: State, target: State) -> tuple[Point, ...]:
        start = self.centres[beat - 1][source] + self.columns[beat - 1].width / 2
        return _between(start, self.centres[beat][target] - self.columns[beat].width / 2)

    def _lines_into(self, beat: int, column: _BeatColumn) -> list[Shape]:
        """A state that is reached from folded ones has one line from their row."""
        lines: list[Shape] = []
        for state in column.states if beat else ():
            sources = column.whole.sources[state]
            shown = [source for source in sources if source in self.centres[beat - 1]]
            spend(STEPS_A_LINE * len(shown))
            lines += [Path(self._curve(beat, source, state), "edge") for source in shown]
            is_all = sum(sources[source] for source in shown) == column.whole.numbers[state]
            if not is_all and beat - 1 in self.folds:
                start = self.folds[beat - 1] + self.columns[beat - 1].width / 2
                lines.append(
                    Path(_between(start, self.centres[beat][state] - column.width / 2), "slot")
                )
        return lines

    def _walk(self, walk: Walk) -> list[Shape]:
        lines: list[Shape] = []
        throws: list[Shape] = []
        for beat, (source, target) in enumerate(pairwise(walk.states), 1):
            start, leave, arrive, end = curve = self._curve(beat, source, target)
            track = Track.starting(beat - 0.9, start)
            track.append(Key(beat - 0.1, end, leave, arrive))
            marker = Group([disc(0, 5, "marker")], track, during=(beat - 0.9, beat - 0.1))
            lines += [lit(beat - 1, [Path(curve, "glow")]), Path(curve, "step")]
            lines.append(Group([marker], role="playhead"))
            if end.real - start.real >= ROOMY_GAP - 12:
                text = elided_throws(throws_text(walk.throws[beat - 1]), 9)
                throws.append(Group(pill((start + end) / 2, text, "throw"), hovers=beat - 1))
        return lines + throws

    def _state(self, beat: int, state: State, style: str, *, clicks: bool) -> Group:
        column = self.columns[beat]
        centre = self.centres[beat][state]
        label = self.name(state)
        shapes = pill(centre, label, style, column.width, PILL)
        if style == "own-waypoint":
            now = pill(centre, label, "waypoint-now", column.width, PILL)
            shapes.append(at_state(beat, now, role="follow"))
        counted = self.counted.beats_counted
        beside = centre + column.width / 2 + 2
        is_last = beat == self.counted.length
        says = f"{state_label(state)} after {plural(beat, 'beat')}"
        if counted is None or beat <= counted:
            count = _number(column.whole.numbers[state])
            says = self._sum(beat, state)
        else:
            count = "?" if is_last else ""
        if is_last:
            shapes.append(Text(beside + 2, count, "all-arrivals"))
        elif count:
            shapes.append(Text(beside - 6j, count, "waypoint-count"))
        can_send = clicks and style != "own-waypoint"
        action = SendThrough(beat, state_text(state)) if can_send else None
        return Group(shapes, action=action, says=says, label=says)

    def _sum(self, beat: int, state: State) -> str:
        column = self.columns[beat].whole
        count = column.numbers[state]
        if not beat:
            return f"Every walk starts at {state_label(state)}."
        sources = column.sources[state]
        from_the_top = sorted(sources, key=lambda each: (excitation(each), each), reverse=True)
        terms = [number_label(sources[source]) for source in from_the_top[:MOST_TERMS]]
        if len(terms) < len(sources) or sum(sources.values()) < count:
            terms.append("…")
        total = f"{' + '.join(terms)} = " if len(terms) > 1 else ""
        reach = "walk reaches" if count == 1 else "walks reach"
        return (
            f"{total}{number_label(count)} {reach} {state_label(state)} in {plural(beat, 'beat')}."
        )

    def _fold(self, beat: int, centre: Point) -> Text:
        column = self.columns[beat]
        hidden = len(column.whole.numbers) - len(column.states)
        return Text(centre, f"{hidden:,} more" if column.whole.is_complete else "⋯", "note")


def _between(start: Point, end: Point) -> tuple[Point, ...]:
    """A curve that is level at both ends."""
    reach = (end.real - start.real) / 2
    return start, start + reach, end - reach, end
