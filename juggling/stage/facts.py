"""What a pattern is, one click away: each fact with the meaning of its word."""

from collections.abc import Iterator
from contextlib import suppress

from juggling.model.effort import MOMENT, allowance
from juggling.model.errors import JugglingError
from juggling.model.rules import Rules
from juggling.model.words import elided_throws, height_text, joined
from juggling.patterns.beats import beats_text, is_plain
from juggling.patterns.facts import Part, orbits, prime_loops, squeezes
from juggling.patterns.joins import from_ground
from juggling.patterns.operations import as_usual, dual, time_reverse
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board import Board
from juggling.stage.summary import Span, span
from juggling.stage.urls import homework_url, join_url, marking_url

Fact = tuple[str, list[Span], str]  # the word, what holds here, and the word's meaning
MOST_PARTS, MOST_WAYS, MOST_ORBIT_BEATS, LONGEST_TURNED = 5, 3, 3_000, 200


def facts(board: Board) -> list[Fact]:
    siteswap = None if board.error else board.siteswap
    if siteswap is None or not (walk := siteswap.walk).throws:
        return []
    question = walk.start, walk.end, len(walk.throws), board.rules
    links = [
        span("Set it as homework", href=homework_url("count", *question)),
        span("", tone="gap"),
        span("Mark answers", href=marking_url(*question)),
    ]
    marking = [("For a class", links, "Ask about the walks with these ends and this length.")]
    marking *= not board.rules.synchronous
    is_large = len(walk.throws) * (walk.balls + walk.max_throw) > 10 * MOST_ORBIT_BEATS
    if is_large or not siteswap.loops or not walk.balls:
        return marking
    return [_ground(siteswap), *_make_up(siteswap), *_relatives(siteswap, board.rules), *marking]


def _opening(label: str, siteswap: Siteswap) -> Span:
    return span(label, action={"do": "type", "text": str(siteswap)})


def _ground(siteswap: Siteswap) -> Fact:
    usual = "the cascade" if siteswap.walk.balls % 2 else "the fountain"
    basic, ways = usual if is_plain(siteswap.beats) else f"{usual} in either rhythm", []
    with suppress(JugglingError), allowance(3 * MOMENT):
        found = from_ground(siteswap)
        if siteswap.two_handed:
            basic = f"the basic synchronous pattern, {beats_text(found.first)}"
        for place in range(min(MOST_WAYS, max(len(found.ways_in), len(found.ways_out)))):
            way_in, way_out = (place % len(each) for each in (found.ways_in, found.ways_out))
            if found.ways_in[0] or found.ways_out[0]:
                label = "  ".join(elided_throws(t, 20) for t in found.written(way_in, way_out) if t)
                ways.append(_opening(label, found.routine(way_in, way_out)))
    shown = " Shown as entry, pattern, exit." * bool(ways)
    if siteswap.two_handed:
        url = join_url(height_text(siteswap.walk.balls), str(siteswap))
        ways.append(span(f"Join it to {usual}", href=url))
    if siteswap.is_ground:
        return "Ground", ways, f"It shares a state with {basic}.{shown}"
    return "Excited", ways, f"It shares no state with {basic}, so it needs a way in.{shown}"


def _make_up(siteswap: Siteswap) -> Iterator[Fact]:
    walk, by_hand = siteswap.walk, ", hand by hand" * (not is_plain(siteswap.beats))
    if siteswap.is_prime:
        yield "Prime", [], f"It meets no state twice{by_hand}, so it holds no shorter pattern."
    else:
        meaning = f"It splits into these, which meet no state twice{by_hand}."
        yield "Prime loops", _parts(prime_loops(siteswap)), meaning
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


def _relatives(siteswap: Siteswap, rules: Rules) -> Iterator[Fact]:
    def chip(other: Siteswap) -> list[Span]:
        return [_opening(elided_throws(str(usual := as_usual(other)), 24), usual)]

    if len(siteswap.beats) <= LONGEST_TURNED:
        yield "Time reverse", chip(time_reverse(siteswap)), "Its film, run backwards."
        if siteswap.walk.capacity == 1 and is_plain(siteswap.beats):
            meaning = f"What its empty buckets do, with throws up to {rules.max_throw}."
            yield "Dual", chip(dual(siteswap, rules.max_throw)), meaning


def _parts(parts: list[Part]) -> list[Span]:
    """Equal parts stand once, with their number."""
    alike: dict[str, list[Part]] = {}
    for part in parts:
        alike.setdefault(part.text, []).append(part)
    spans = [
        span(
            elided_throws(text, 15) + f" × {len(same)}" * (len(same) > 1),
            lights=[beat for part in same for beat in part.beats],
            title="Light up its throws",
        )
        for text, same in list(alike.items())[:MOST_PARTS]
    ]
    more = sum(map(len, list(alike.values())[MOST_PARTS:]))
    return spans + [span(f"and {more} more")] * bool(more)
