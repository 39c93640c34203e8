"""On each state, the number of walks that reach it, and a sentence on what to notice."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from juggling.counting.recursion import Partition, partition_of
from juggling.figures.diagram.chart import Chart
from juggling.figures.diagram.marks.footer import During
from juggling.figures.diagram.numbers import place_beside
from juggling.figures.diagram.overlay import pill_at, state_tie
from juggling.figures.diagram.space import Space, Spot
from juggling.figures.motion import Point
from juggling.figures.prose import superscript
from juggling.figures.shapes import Box, Group, Shape, text_width
from juggling.model.rules import Rules
from juggling.model.states import State, trimmed
from juggling.support.meter import spend
from juggling.support.words import digits, number_label, partition_text, plural

USUAL_SENTENCE = 150  # letters
MOST_FIGURES = 7
STEPS_A_NUMBER = 150
STEPS_TO_PLACE = 1_500
# Numbers of balls' colours. Those that the first three balls have come last.
COLOURS = (3, 4, 6, 5, 7, 2, 1, 0)


class StateCounts(NamedTuple):
    """The walks from a start, by their length and then their end."""

    start: State
    rules: Rules  # that the walks obey
    by_length: Mapping[int, Mapping[State, int]]
    hidden: bool = False  # the class is asked for them
    problem: str = ""  # why there are none

    def during(self, length: int) -> During:
        """A length shows from when its last beat begins, so the whole walk's gets its turn too."""
        return (length - self.rules.stride, length) if len(self.by_length) > 1 else None


def short_count(count: int) -> str:
    """
    >>> short_count(903140), short_count(123456789)
    ('903,140', '1.23…×10⁸')
    """
    text = digits(count)
    if len(text) <= MOST_FIGURES:
        return f"{count:,}"
    return f"{text[0]}.{text[1:3]}…×10{superscript(len(text) - 1)}"


def on_states(chart: Chart, counts: StateCounts) -> list[Shape]:
    """Each state in the colour of its partition, with its number against it in that colour."""
    if not counts.by_length:
        return []
    spend(len(chart.boxes) * (STEPS_TO_PLACE + STEPS_A_NUMBER * len(counts.by_length)))
    partitions = sorted({partition_of(state) for state in chart.boxes}, reverse=True)
    taken = Space()
    shapes: list[Shape] = []
    for state, box in chart.boxes.items():
        texts = {
            length: "?" if counts.hidden else short_count(numbers[trimmed(state)])
            for length, numbers in counts.by_length.items()
        }
        size = _badge_size(max(texts.values(), key=len), chart.font)
        place = place_beside(chart, box, size, taken, gap=0.1 + 0.1j)
        taken.take(Spot(place, size))
        parts: list[Shape] = [Box(box.centre, box.size.real, box.size.imag, "partition", 10)]
        for length, text in texts.items():
            badge = _against(box, Spot(place, size), text, chart.font)
            parts.append(
                Group(pill_at(badge, "arrivals", chart.font), during=counts.during(length))
            )
        colour = COLOURS[partitions.index(partition_of(state)) % len(COLOURS)]
        shapes.append(Group(parts, ball=colour, tie=state_tie(state)))
    return shapes


def _badge_size(text: str, font: float) -> Point:
    return complex(round(max(1.3 * font, text_width(text, font) + 0.6 * font)), round(1.3 * font))


def _against(state: Spot, room: Spot, text: str, font: float) -> Spot:
    """A short number keeps to the side of its room that is nearest to its state."""
    size = _badge_size(text, font)
    spare = (room.size - size).real / 2
    shift = max(-spare, min(spare, (state.centre - room.centre).real))
    return Spot(room.centre + shift, size, text)


def sentences(counts: StateCounts) -> Iterator[tuple[During, str]]:
    if counts.problem:
        yield None, counts.problem
    rules = counts.rules
    for length in counts.by_length:
        walks = f"of {plural(length, 'beat')} from {rules.kind.label(counts.start)}"
        if rules.has_limit:
            walks += " inside this diagram"
        if counts.hidden:
            yield counts.during(length), f"How many walks {walks} reach each state?"
        elif notice := _to_notice(counts, length):
            yield counts.during(length), f"Walks {walks}: {notice}"
        else:
            yield counts.during(length), f"Each number counts the walks {walks} to its state."


def _to_notice(counts: StateCounts, length: int) -> str:
    """About the partition that has the most states, once the start's balls have all landed."""
    rules = counts.rules
    if length < len(counts.start) or rules.synchronous:
        return ""
    alike: defaultdict[Partition, list[int]] = defaultdict(list)
    for state, number in counts.by_length[length].items():
        alike[partition_of(state)].append(number)
    if rules.has_limit:
        telling = [each for each in alike if len(set(alike[each])) > 1]
    else:
        telling = [each for each in alike if len(alike[each]) > 1]
    if not telling:
        return ""
    partition = max(telling, key=lambda each: len(alike[each]))
    found = alike[partition]
    parts = partition_text(partition)
    if rules.has_limit:
        return (
            f"states with the partition {parts} differ, "
            "so the paper’s method needs throws of any height."
        )
    return (
        f"{len(found):,} states have {number_label(found[0], 15, 3)}, because their buckets make "
        f"one partition, {parts}. So the recursion needs only partitions."
    )
