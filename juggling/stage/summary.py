"""The two lines above the views: the verdict with its counts, and what the pattern is.

A line is a list of spans. The browser sets each as text, so nothing typed becomes markup.
"""

from collections.abc import Iterator
from contextlib import suppress
from urllib.parse import urlencode

from juggling.model.effort import MOMENT, allowance
from juggling.model.errors import JugglingError, LimitError
from juggling.model.selection import obstacle
from juggling.model.walk import Walk, is_loop
from juggling.model.words import (
    elided_throws,
    height_text,
    joined,
    number_label,
    plural,
    state_label,
    state_text,
)
from juggling.patterns.facts import Part, is_prime, orbits, prime_loops, squeezes
from juggling.patterns.joins import from_ground
from juggling.patterns.parsing.fixes import fixes
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board import Board, draft_selection
from juggling.stage.links import rules_link
from juggling.stage.tally import Tally

Span = dict[str, object]
MOST_PARTS, MOST_ORBIT_BEATS = 5, 3_000


def span(text: str, **extras: object) -> Span:
    """Extras: a `tone`, an `href`, an `action`, a `title`, or the beats that it `lights`."""
    return {"text": text, **extras}


def verdict(board: Board, tally: Tally) -> list[Span]:
    walk = board.walk
    if board.error:
        word = "Too large." if isinstance(board.error, LimitError) else "Not valid."
        return [span(f"✗ {word} ", tone="bad"), span(str(board.error))]
    if walk is None:
        return [span("Click a state to start a walk, or type a pattern.")]
    if not walk.throws:
        return [span(f"The walk starts at {state_label(walk.start)}. Now choose a throw.")]
    balls, beats = plural(walk.balls, "ball"), len(walk.throws)
    if walk.is_closed:
        opening = span("✓ Valid. ", tone="good")
        kind = f"{balls}, period {beats}{', prime' * is_prime(walk)}. "
    else:
        opening, kind = span("✓ Open walk. ", tone="good"), f"{balls}. "
    return [opening, span(kind), *_counts(board, walk, tally)]


def _counts(board: Board, walk: Walk, tally: Tally) -> list[Span]:
    beats = len(walk.throws)
    to = "back to itself" if walk.is_closed else f"to {state_label(walk.end)}"
    which = (
        f" of length {beats} from {state_label(walk.start)} {to} at capacity {board.rules.capacity}"
    )
    if board.counts:
        return [span(f"How many walks{which} are there?")]
    ends = {"start": state_text(walk.start), "end": state_text(walk.end)}
    asked = ends | {"length": beats}
    href = f"./count?{urlencode(asked | rules_link(board.rules.unlimited()))}"
    if tally.total is None:
        return [span("Counting…" if tally.waiting else "Its walks are too many to count here.")]
    spans = [
        span("One of " if tally.total > 1 else "It is the "),
        span(
            f"{number_label(tally.total, 15, 3)} walks" if tally.total > 1 else "only walk",
            href=href,
            title="See how they are counted",
        ),
        span(which),
    ]
    if tally.fitting is None:
        rest = "counting those that" if tally.waiting else "too many to count"
        return [*spans, span(f"; {rest} fit this diagram{'…' if tally.waiting else '.'}")]
    if tally.total == tally.fitting == 1:
        return [*spans, span(".")]
    fit = " fits this diagram." if tally.fitting == 1 else " fit this diagram."
    href = f"./count?{urlencode(asked | rules_link(board.rules))}"
    fitting = span(number_label(tally.fitting, 15, 3), href=href, title="See these on Count")
    every = "; all " if tally.fitting == tally.total else "; "
    return [*spans, span(every), fitting, span(fit)]


def place(board: Board, tally: Tally) -> str:
    if not tally.fitting or board.error or board.counts:
        return ""
    if tally.place is None or tally.fitting >= 10**9:
        return "Other walks"
    return f"Walk {tally.place + 1:,} of {tally.fitting:,}"


def details(board: Board) -> list[Span]:
    """The notice of the moment, or else fixes for a wrong text, or else what the pattern is."""
    if board.notice:
        return [span(board.notice, tone="notice")]
    if board.ones is not None:
        if cause := obstacle(draft_selection(board)):
            return [span("✗ This cannot be completed. ", tone="bad"), span(cause)]
        return [span("Choose one 1 in each column, so that each row gets its sum.", tone="notice")]
    if board.error:
        return list(_fixes(board.text, board.error))
    if (siteswap := board.siteswap) is None:
        return []
    facts = [[span(note, tone="notice")] for note in siteswap.notes]
    if left_out := board.rules.left_out(*siteswap.walk.throws):
        note = f"This walk uses {joined(map(height_text, left_out))}, which the diagram leaves out."
        facts.insert(0, [span(note, tone="notice")])
    if is_loop(siteswap.walk) and siteswap.walk.balls:
        facts += _facts(siteswap)
    return [part for fact in facts for part in (*fact, span("", tone="gap"))]


def _fixes(text: str, error: JugglingError) -> Iterator[Span]:
    for index, fix in enumerate(fixes(text, error)):
        yield span("" if index else "Try ")
        yield span(elided_throws(fix.text, 32), action={"do": "type", "text": fix.text})
        yield span(f" {fix.how}")
        yield span("", tone="gap")


def _facts(siteswap: Siteswap) -> Iterator[list[Span]]:
    walk = siteswap.walk
    if len(walk.throws) * (walk.balls + walk.max_throw) > 10 * MOST_ORBIT_BEATS:
        return
    yield from _way_in_if_quick(siteswap)
    if not is_prime(walk):
        yield _parts("Prime loops: ", prime_loops(walk))
    if len(walk.throws) * walk.balls <= MOST_ORBIT_BEATS:
        parts = orbits(siteswap)
        yield _parts("Orbits: ", parts) if len(parts) > 1 else [span("One orbit.")]
    if beats := squeezes(siteswap):
        where = joined(str(beat + 1) for beat in beats[:6])
        title = "Two thrown balls are caught at once, which is hard"
        noun = "catch for beat" if len(beats) == 1 else "catches for beats"
        yield [span(f"Squeeze {noun} {where}{'…' * (len(beats) > 6)}", lights=beats, title=title)]


def _way_in_if_quick(siteswap: Siteswap) -> list[list[Span]]:
    with suppress(JugglingError), allowance(MOMENT):  # mixed rhythms have no way in
        return [_way_in(siteswap)]
    return []


def _way_in(siteswap: Siteswap) -> list[Span]:
    basic, joined_up = from_ground(siteswap)
    if not joined_up.there.beats:
        return [span("Ground state.")]
    there, back = (elided_throws(str(way), 20) for way in (joined_up.there, joined_up.back))
    if enter := joined_up.there.enter:
        there += f" to beat {enter + 1}"
    if leave := joined_up.back.leave:
        back += f" after beat {leave}"
    action = {"do": "type", "text": joined_up.routine}
    name = "the cascade" if siteswap.walk.balls % 2 else "the fountain"
    name = str(basic) if basic.is_synchronous else name
    title = f"Juggle {basic}, go into this pattern, and come back"
    return [
        span(f"Excited. From {name}: "),
        span(f"in with {there}, out with {back}", action=action, title=title),
    ]


def _parts(heading: str, parts: list[Part]) -> list[Span]:
    lights: dict[str, list[int]] = {}
    for part in parts:
        lights.setdefault(part.text, []).extend(part.beats)
    spans = [span(heading)]
    for text, beats in list(lights.items())[:MOST_PARTS]:
        spans += [
            span(elided_throws(text, 15), lights=beats, title="Light up its throws"),
            span(" "),
        ]
    if len(lights) > MOST_PARTS:
        spans.append(span(f"and {len(lights) - MOST_PARTS} more"))
    return spans
