"""What a pattern is, one click away: each fact with the meaning of its word."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from juggling.figures.clicks import Set
from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.patterns.beats import beats_text, is_plain
from juggling.patterns.check import Check
from juggling.patterns.facts import prime_loops, squeezes
from juggling.patterns.joins import Join, from_ground
from juggling.patterns.operations import as_usual, dual, time_reverse
from juggling.patterns.routines import routine_of
from juggling.patterns.siteswap import Siteswap, Subpattern, orbits_of
from juggling.stage.actions.browsing import Type
from juggling.stage.actions.watching import Play
from juggling.stage.board.document import Document
from juggling.stage.board.urls import join_url
from juggling.stage.scenes.data import Fact, Span, Tone
from juggling.support.errors import JugglingError
from juggling.support.meter import MOMENT, allowance
from juggling.support.words import elided, elided_throws, height_text, joined, state_label

MOST_PARTS = 5
MOST_WAYS = 3
MOST_SQUEEZES = 6
MOST_ORBIT_BEATS = 3_000
LONGEST_REVERSED = 200


def facts(document: Document) -> list[Fact]:
    siteswap = document.siteswap
    if document.error or siteswap is None or not siteswap.beats:
        return []
    walk = siteswap.walk
    found = []
    is_large = len(walk.throws) * (walk.balls + walk.max_throw) > 10 * MOST_ORBIT_BEATS
    if siteswap.loops and not is_large:
        found += _on_paper(Check(walk.throws))
    found.append(_step(walk))
    if siteswap.loops and walk.balls and not is_large:
        found += [_ground(siteswap), *_make_up(siteswap), *_relatives(siteswap, document.rules)]
    return found


def _on_paper(check: Check) -> list[Fact]:
    arcs = Span("See the arcs", Tone.LINK, action=Set("views", "arcs,juggler"))
    rule = "Add each throw to the number of its beat."
    if check.capacity > 1:
        rule = (
            f"Pad each beat with 0s to {check.capacity} throws, and add each to its beat's number."
        )
    why = "Each ball is always in some throw, so a period's throws add up to period × balls."
    return [
        Fact("The check", [Span(f"{check.in_words()} "), arcs], rule),
        Fact("Average", [Span(check.average_in_words())], why),
    ]


def _step(walk: Walk) -> Fact:
    """The paper's rule for an edge, with the numbers of the walk's first."""
    before, after = walk.states[:2]
    pairs = zip(before[1:], after, strict=False)
    tests = elided(", ".join(f"{waiting} ≤ {later}" for waiting, later in pairs), 80)
    reason = f"as {tests}" if tests else "as no ball waits past the first bucket"
    text = f"{state_label(after)} may follow {state_label(before)}, {reason}."
    meaning = "The buckets shift, and can only gain balls: aᵢ ≤ bᵢ₋₁ for i = 2, 3, …"
    return Fact("First step", [Span(text)], meaning)


def _opening(label: str, siteswap: Siteswap) -> Span:
    return Span(label, action=Type(str(siteswap)))


def _ground(siteswap: Siteswap) -> Fact:
    usual = "the cascade" if siteswap.walk.balls % 2 else "the fountain"
    basic = usual if is_plain(siteswap.beats) else f"{usual} in either rhythm"
    spans = []
    with suppress(JugglingError), allowance(3 * MOMENT):
        found = from_ground(siteswap)
        spans = _ways_in_and_out(found)
        if siteswap.two_handed:
            basic = f"the basic synchronous pattern, {beats_text(found.first)}"
    key = " Shown as entry, pattern, exit." if spans else ""
    if siteswap.two_handed:
        url = join_url(height_text(siteswap.walk.balls), str(siteswap))
        spans.append(Span(f"Join it to {usual}", href=url))
    if siteswap.is_ground:
        return Fact("Ground", spans, f"It shares a state with {basic}.{key}")
    return Fact("Excited", spans, f"It shares no state with {basic}, so it needs a way in.{key}")


def _ways_in_and_out(found: Join) -> list[Span]:
    if not found.ways_in[0] and not found.ways_out[0]:
        return []
    spans = []
    for place in range(min(MOST_WAYS, max(len(found.ways_in), len(found.ways_out)))):
        way_in = place % len(found.ways_in)
        way_out = place % len(found.ways_out)
        parts = (elided_throws(text, 20) for text in found.written(way_in, way_out) if text)
        spans.append(Span("  ".join(parts), action=Play.of(routine_of(found, way_in, way_out))))
    return spans


def _make_up(siteswap: Siteswap) -> Iterator[Fact]:
    walk = siteswap.walk
    no_state_twice = (
        "no state twice" if is_plain(siteswap.beats) else "no state twice, hand by hand"
    )
    if siteswap.is_prime:
        yield Fact("Prime", [], f"It meets {no_state_twice}, so it holds no shorter pattern.")
    else:
        meaning = f"It splits into these, which meet {no_state_twice}."
        yield Fact("Prime loops", _parts(prime_loops(siteswap)), meaning)
    if len(walk.throws) * walk.balls <= MOST_ORBIT_BEATS:
        parts = orbits_of(siteswap)
        if len(parts) > 1:
            meaning = "Each is the throws that one set of balls keeps to."
            yield Fact("Orbits", _parts(parts), meaning)
        else:
            yield Fact("One orbit", [], "Every ball takes every throw in turn.")
    if beats := squeezes(siteswap):
        yield _squeezes(list(beats))


def _squeezes(beats: list[int]) -> Fact:
    numbers = joined(str(beat + 1) for beat in beats[:MOST_SQUEEZES])
    if len(beats) > MOST_SQUEEZES:
        numbers += "…"
    text = f"for beats {numbers}" if len(beats) > 1 else f"for beat {numbers}"
    meaning = "One hand catches balls from different throws at once, which is hard."
    return Fact("Squeeze catch", [Span(text, lights=beats)], meaning)


def _relatives(siteswap: Siteswap, rules: Rules) -> Iterator[Fact]:
    def button(other: Siteswap) -> list[Span]:
        usual = as_usual(other)
        return [_opening(elided_throws(str(usual), 24), usual)]

    if len(siteswap.beats) > LONGEST_REVERSED:
        return
    yield Fact("Time reverse", button(time_reverse(siteswap)), "Its film, run backwards.")
    if siteswap.walk.capacity == 1 and is_plain(siteswap.beats):
        meaning = f"What its empty buckets do, with throws up to {rules.max_throw}."
        yield Fact("Dual", button(dual(siteswap, rules.max_throw)), meaning)


def _parts(parts: list[Subpattern]) -> list[Span]:
    """Equal parts stand once, with their number."""
    alike: defaultdict[str, list[Subpattern]] = defaultdict(list)
    for part in parts:
        alike[part.text].append(part)
    groups = list(alike.values())
    spans = []
    for group in groups[:MOST_PARTS]:
        text = elided_throws(group[0].text, 15)
        if len(group) > 1:
            text += f" × {len(group)}"
        beats = [beat for part in group for beat in part.beats]
        spans.append(Span(text, lights=beats, title="Light up its throws"))
    if others := sum(map(len, groups[MOST_PARTS:])):
        spans.append(Span(f"and {others} more"))
    return spans
