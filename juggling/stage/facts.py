"""What a pattern is, one click away: each fact with the meaning of its word."""

from collections.abc import Iterator
from contextlib import suppress

from juggling.model.effort import MOMENT, allowance
from juggling.model.errors import JugglingError
from juggling.model.walk import is_loop
from juggling.model.words import elided_throws, joined
from juggling.patterns.facts import Part, is_prime, orbits, prime_loops, squeezes
from juggling.patterns.joins import from_ground
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board import Board
from juggling.stage.summary import Span, span
from juggling.stage.urls import marking_url

Fact = tuple[str, list[Span], str]  # the word, what holds here, and the word's meaning
MOST_PARTS, MOST_ORBIT_BEATS = 5, 3_000


def facts(board: Board) -> list[Fact]:
    siteswap = None if board.error else board.siteswap
    if siteswap is None or not (walk := siteswap.walk).throws:
        return []
    url = marking_url(walk.start, walk.end, len(walk.throws), board.rules)
    marking = (
        "For a class",
        [span("Mark their answers", href=url)],
        "Ask for walks with these ends and this length, and paste the answers in.",
    )
    is_large = len(walk.throws) * (walk.balls + walk.max_throw) > 10 * MOST_ORBIT_BEATS
    if is_large or not is_loop(walk) or not walk.balls:
        return [marking]
    return [*_ground(siteswap), *_make_up(siteswap), marking]


def _ground(siteswap: Siteswap) -> list[Fact]:
    with suppress(JugglingError), allowance(MOMENT):  # mixed rhythms have no way in
        basic, joined_up = from_ground(siteswap)
        name = (
            str(basic)
            if basic.is_synchronous
            else "the cascade"
            if siteswap.walk.balls % 2
            else "the fountain"
        )
        if not joined_up.there.beats:
            return [
                ("Ground", [], f"It shares a state with {name}, so you can go straight into it.")
            ]
        there, back = (elided_throws(str(way), 20) for way in (joined_up.there, joined_up.back))
        if enter := joined_up.there.enter:
            there += f" to beat {enter + 1}"
        if leave := joined_up.back.leave:
            back += f" after beat {leave}"
        way = span(
            f"in with {there}, out with {back}", action={"do": "type", "text": joined_up.routine}
        )
        return [
            ("Excited", [way], f"It shares no state with {name}: other throws lead in and out.")
        ]
    return []


def _make_up(siteswap: Siteswap) -> Iterator[Fact]:
    walk = siteswap.walk
    if is_prime(walk):
        yield "Prime", [], "It meets no state twice, so it holds no shorter pattern."
    else:
        yield (
            "Prime loops",
            _parts(prime_loops(walk)),
            "It splits into these, which meet no state twice.",
        )
    if len(walk.throws) * walk.balls <= MOST_ORBIT_BEATS:
        parts = orbits(siteswap)
        if len(parts) > 1:
            yield "Orbits", _parts(parts), "Each is the throws that one set of balls keeps to."
        else:
            yield "One orbit", [], "Every ball takes every throw in turn."
    if beats := squeezes(siteswap):
        where = joined(str(beat + 1) for beat in beats[:6]) + "…" * (len(beats) > 6)
        chip = span(f"for beat{'s' * (len(beats) > 1)} {where}", lights=beats)
        yield "Squeeze catch", [chip], "One hand catches two thrown balls at once, which is hard."


def _parts(parts: list[Part]) -> list[Span]:
    lights: dict[str, list[int]] = {}
    for part in parts:
        lights.setdefault(part.text, []).extend(part.beats)
    spans = [
        span(elided_throws(text, 15), lights=beats, title="Light up its throws")
        for text, beats in list(lights.items())[:MOST_PARTS]
    ]
    return spans + [span(f"and {len(lights) - MOST_PARTS} more")] * (len(lights) > MOST_PARTS)
