"""A second walk on the diagram, the states that the two share, and their legend."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from juggling.figures.clicks import Compare
from juggling.figures.diagram.chart import Chart, throw_font
from juggling.figures.diagram.marks.footer import LEADING, LETTER, Footer
from juggling.figures.diagram.overlay import arrow_along, arrow_tie, label_tie, pill_at, state_tie
from juggling.figures.shapes import Box, Group, Line, Shape, Text
from juggling.model.diagram import Edge, WalkStep
from juggling.model.kinds import Kind
from juggling.model.states import State, trimmed
from juggling.model.walk import Walk
from juggling.support.words import elided, joined

USUAL_LEGEND = 110  # letters
MOST_NAMED = 4  # shared states
LONGEST_NAME = 16
SAMPLE = 4  # the length of a line in the legend, in letters


class Comparison(NamedTuple):
    kind: Kind
    playing_text: str  # empty if there is no walk yet
    second_text: str
    second: Walk
    shared: Sequence[State]
    can_change: bool  # at a shared state. Merged hands may hide a difference


def shared_in_words(shared: Sequence[State], kind: Kind) -> str:
    names = [kind.label(state) for state in shared[:MOST_NAMED]]
    if len(shared) > MOST_NAMED:
        names.append(f"{len(shared) - MOST_NAMED} more")
    return joined(names) if names else "no state"


def second_walk(chart: Chart, steps: Sequence[WalkStep], first: Container[Edge]) -> list[Shape]:
    """Its dashes lie over the first walk's lines, so an edge that both take shows both."""
    edges = [edge for edge in dict.fromkeys(edge for edge, _ in steps) if edge in chart.routes]
    arrows: list[Shape] = []
    throws: list[Shape] = []
    for edge in edges:
        route = chart.routes[edge]
        arrows.append(Group(arrow_along(route, "second"), tie=arrow_tie(edge, route)))
        if edge not in first:
            label = pill_at(route.label, "second-throw", throw_font(chart))
            throws.append(Group(label, tie=label_tie(edge.source, edge.target, route.label)))
    states = dict.fromkeys(state for edge in edges for state in (edge.source, edge.target))
    pills = [
        Group(pill_at(chart.boxes[state], "second-state", chart.font), tie=state_tie(state))
        for state in states
    ]
    return [*arrows, *pills, *throws]


def shared_rings(chart: Chart, comparison: Comparison) -> list[Shape]:
    rings: list[Shape] = []
    shared = set(comparison.shared)
    for state, (centre, size, _) in chart.boxes.items():
        if trimmed(state) in shared:
            ring = Box(centre, size.real + 8, size.imag + 8, "shared", 14)
            rings.append(Group([ring], tie=state_tie(state)))
    return rings


def write_legend(footer: Footer, comparison: Comparison, *, clicks: bool) -> None:
    """The names keep their order when the other walk is made to play."""
    swap = Compare(comparison.second_text, comparison.playing_text) if clicks else None
    entries = [(comparison.playing_text, "step"), (comparison.second_text, "second")]
    used = 0
    for text, line_style in sorted(entry for entry in entries if entry[0]):
        name = elided(text, LONGEST_NAME)
        letters = SAMPLE + 2 + round(1.15 * len(name))  # figures are wider than letters
        middle = footer.place(letters=used + letters / 2 - 0.5)
        shapes: list[Shape] = [
            Box(middle, letters * LETTER * footer.font, LEADING * footer.font, "hit", 6),
            Line([footer.place(letters=used + at) for at in (0, SAMPLE)], line_style),
            Text(footer.place(0, used + SAMPLE + 1), name, f"{line_style}-name", size=footer.font),
        ]
        if swap and line_style == "second":
            footer.shapes.append(Group(shapes, action=swap, label=f"Play {name}"))
        else:
            footer.shapes.append(Group(shapes))
        used += letters + 1
    footer.write_in_turn([(None, _sentence(comparison, clicks=clicks))], indent=used)


def _sentence(comparison: Comparison, *, clicks: bool) -> str:
    if comparison.playing_text in ("", comparison.second_text):
        return "Now type another pattern, or press Clear and click out a walk." if clicks else ""
    shared = shared_in_words(comparison.shared, comparison.kind)
    if not comparison.can_change:
        return f"With hands merged, they share {shared}."
    if not comparison.shared:
        return "They share no state, so it takes other throws to change from one to the other."
    return f"They share {shared}, so you can change from one to the other there."
