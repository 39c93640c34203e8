"""The nearest valid patterns to one that fails."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations, islice, permutations
from typing import NamedTuple

from juggling.model.kinds import TAKING_TURNS
from juggling.model.states import State, Throws, after, gains, heights, in_hand, spreads
from juggling.patterns.beats import (
    REST,
    Beat,
    Beats,
    Toss,
    alternating,
    beats_text,
    full_cycle,
    is_plain,
    mirrored,
)
from juggling.patterns.mistakes import Mistake, WrongThrowsError
from juggling.patterns.parsing.completions import completions
from juggling.patterns.parsing.conventions import Offer, other_readings
from juggling.patterns.parsing.grammar import UnknownThrowError
from juggling.patterns.parsing.names import tricks_near
from juggling.patterns.parsing.orders import valid_order
from juggling.patterns.parsing.reader import PassingError, WordsError, read
from juggling.patterns.parsing.remarks import without_remarks
from juggling.patterns.parsing.state_lists import states_text
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import InvalidPatternError, average, is_valid, surplus
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BEATS

LONGEST_SWAPPED = 24
LONGEST_SHUFFLED = 6
LONGEST_ENDING = 60
MOST_TOSSES = 2_000
MOST_READINGS = 3
MOST_RAISED = 7  # how much higher a changed throw may be
MOST_OTHER_HEIGHTS = 11  # that are tried for one throw
MOST_OTHER_STATES = 8  # that are tried for one state


class _Remedy(NamedTuple):
    """One way to mend a text."""

    how: str
    candidates: Iterator[str]  # lazy, and not yet checked
    most: int  # how many of them are offered


def fixes(text: str, error: JugglingError) -> list[Offer]:
    """Valid texts near one that `read` refused with this error, likeliest first."""
    if not isinstance(text, str) or isinstance(error, LimitError | PassingError):
        return []
    if isinstance(error, UnknownThrowError):
        return completions(text)
    found = {offer.text: offer for offer in islice(other_readings(text), MOST_READINGS)}
    if isinstance(error, WordsError):
        return [*found.values(), *(Offer(near.title, "by name") for near in tricks_near(text))]
    longest = 2 * len(text) + 70  # a much longer text is no longer near
    for how, candidates, most in _remedies(text, error):
        near = (candidate for candidate in candidates if len(candidate) < longest)
        fresh = (valid for valid in map(_written, near) if valid and valid not in found)
        for valid in islice(fresh, most):
            found[valid] = Offer(valid, how)
    return list(found.values())


def _remedies(text: str, error: JugglingError) -> list[_Remedy]:
    """What is worth trying, which depends on whether a loop or a walk from a state went wrong."""
    if without_remarks(text) != text:
        return []  # its words were never meant as throws
    if isinstance(error, InvalidPatternError):
        beats = error.beats
        if sum(len(beat.tosses) for beat in beats) > MOST_TOSSES:
            return []
        reordered = _valid_orders(beats)
        changed = filter(is_valid, _changes(error))
        completed = filter(is_valid, _endings(beats))
        return [
            _Remedy("throws reordered", map(beats_text, reordered), most=2),
            _Remedy("one throw changed", map(beats_text, changed), most=2),
            _Remedy("completed", map(beats_text, completed), most=1),
        ]
    if not isinstance(error, WrongThrowsError) or error.mistake is None:
        return []
    mistake = error.mistake
    if mistake.two_handed:
        legal = [Siteswap.of_two_handed(error.legal)] if error.legal else []
        return [_Remedy("cut short", map(str, legal), most=1)]
    if mistake.states:
        return [
            _Remedy("one state changed", _state_changes(mistake), most=3),
            _Remedy("cut short", iter([str(error.legal)]), most=1),
        ]
    if mistake.start:
        return [
            _Remedy("one throw changed", _earlier_changes(mistake.start, mistake), most=2),
            _Remedy("balls matched", _matched(mistake.start, mistake), most=1),
            _Remedy("cut short", iter([str(error.legal)]), most=1),
        ]
    return []


def _written(text: str) -> str:
    """The text as the app would write it. It is empty if the text is not valid."""
    try:
        return str(read(text))
    except JugglingError:
        return ""


def _valid_orders(beats: Beats) -> Iterator[Beats]:
    """Those near the typed order or, if there are none, one that Hall's method finds."""
    found = False
    for order in _unlike(filter(is_valid, _reorderings(beats))):
        found = True
        yield order
    is_multiplex = any(len(beat.tosses) > 1 for beat in beats)
    is_in_reach = not is_multiplex or len(beats) <= LONGEST_ENDING
    if not found and is_in_reach and is_plain(beats) and average(beats).denominator == 1:
        yield alternating(valid_order([beat.throws for beat in beats]))


def _reorderings(beats: Beats) -> Iterator[Beats]:
    """Swaps of two beats, neighbours first and later ones first; then every order, if few."""
    if len(beats) > LONGEST_SWAPPED or average(beats).denominator > 1:
        return
    plain = is_plain(beats)
    places = [index for index, beat in enumerate(beats) if plain or beat != REST]

    def arranged(order: list[Beat]) -> Beats:
        if plain:
            return alternating([beat.throws for beat in order])
        return tuple(order)

    def nearest_then_latest(swapped: tuple[int, int]) -> tuple[int, int]:
        one, other = swapped
        return other - one, -one

    for one, other in sorted(combinations(places, 2), key=nearest_then_latest):
        order = list(beats)
        order[one], order[other] = order[other], order[one]
        yield arranged(order)
    if plain and len(beats) <= LONGEST_SHUFFLED + 1:
        yield from (arranged([beats[0], *rest]) for rest in permutations(beats[1:]))


def _unlike(patterns: Iterator[Beats]) -> Iterator[Beats]:
    """Leaves out a pattern that only starts an earlier one on another beat."""
    seen: set[tuple[Throws, ...]] = set()
    for beats in patterns:
        throws = tuple(beat.throws for beat in beats)
        if throws not in seen:
            yield beats
        if is_plain(beats):
            seen.update(throws[at:] + throws[:at] for at in range(len(throws)))


def _changes(error: InvalidPatternError) -> Iterator[Beats]:
    """Send one colliding ball to the hand that lacks one. The smallest change comes first."""
    beats = error.beats
    cycle = full_cycle(error.beats)
    half = len(beats) // 2
    starred = not is_plain(beats) and beats[half:] == mirrored(beats[:half])
    short = [slot for slot, spare in surplus(beats).items() if spare < 0]
    if len(short) > 2:
        return
    options = []
    for toss in set(error.faults[0].tosses):
        index = (error.faults[0].landing - toss.height) % len(cycle)
        for landing, hand in short:
            nearest = toss.height + (landing - index - toss.height) % len(cycle)
            for height in (nearest - len(cycle), nearest):
                new = Toss(height, toss.hand).aimed_at(hand)
                if height > 0 or (height == 0 and not new.crossed):
                    order = (abs(height - toss.height), -index)  # the smallest, then the latest
                    options.append((order, index, toss, new))
    for _, index, toss, new in sorted(options):
        tosses = list(cycle[index].tosses)
        tosses[tosses.index(toss)] = new
        beat = Beat.of([toss for toss in tosses if toss.height], cycle[index].hand)
        changed = list(beats)
        changed[index % len(beats)] = beat if index < len(beats) else beat.mirrored()
        yield tuple(changed)
        if starred:
            changed[(index + half) % len(beats)] = beat.mirrored()
            yield tuple(changed)


def _endings(beats: Beats) -> Iterator[Beats]:
    """Longer and longer endings, whose beats catch the spare balls and fill the empty hands."""
    if not is_plain(beats):
        return
    throws = [beat.throws for beat in beats]
    capacity = max(map(len, throws))
    for period in range(len(throws) + 1, min(len(throws) + LONGEST_ENDING, MAX_BEATS) + 1):
        landed = Counter(
            (beat + height) % period for beat, thrown in enumerate(throws) for height in thrown
        )
        room = [*map(len, throws), *[capacity] * (period - len(throws))]
        if any(count > room[beat] for beat, count in landed.items()):
            continue
        gaps = (beat for beat in range(len(throws)) for _ in range(room[beat] - landed[beat]))
        ending: list[Throws] = []
        for beat in range(len(throws), period):
            rising = [period + gap - beat for gap in islice(gaps, landed[beat])]
            ending.append(tuple(reversed(rising)))
        yield alternating(throws + ending)


def _open_text(start: State, throws: Sequence[Throws]) -> str:
    """A start and throws as they would be typed, whether or not they are legal."""
    return f"{TAKING_TURNS.typed(start)} {TAKING_TURNS.throws_text(throws)}"


def _heights_near(height: int) -> list[int]:
    """Other throws, the nearest first."""
    others = [other for other in range(1, height + MOST_RAISED + 1) if other != height]
    return sorted(others, key=lambda other: abs(other - height))[:MOST_OTHER_HEIGHTS]


def _earlier_changes(start: State, mistake: Mistake) -> Iterator[str]:
    """A ball sent to the bad beat or away from it. The latest and smallest changes come first."""
    throws = [beat.throws for beat in mistake.beats]
    bad_beat = mistake.bad_beat
    if len(throws) > LONGEST_ENDING or sum(map(len, throws)) > 2 * LONGEST_ENDING:
        return
    for beat in range(bad_beat - 1, max(-1, bad_beat - LONGEST_SWAPPED), -1):
        for rank, height in enumerate(throws[beat]):
            lands_there = beat + height == bad_beat
            new_heights = _heights_near(height) if lands_there else [bad_beat - beat]
            for new in new_heights:
                changed = (*throws[beat][:rank], new, *throws[beat][rank + 1 :])
                yield _open_text(start, [*throws[:beat], changed, *throws[beat + 1 :]])


def _matched(start: State, mistake: Mistake) -> Iterator[str]:
    """Each beat loses its lowest throws, or gains some, to throw just the balls that land."""
    state = start
    throws = []
    for beat in mistake.beats[: LONGEST_ENDING + mistake.bad_beat]:
        missing = in_hand(state) - len(beat.throws)
        added = (max(1, len(state)),) * missing  # to the first bucket that is sure to be empty
        throws.append((beat.throws + added)[: in_hand(state)])
        state = after(state, throws[-1])
    if len(throws) == len(mistake.beats):
        yield _open_text(start, throws)


def _state_changes(mistake: Mistake) -> Iterator[str]:
    """Either end of the bad beat may have been miscopied. The marked one is tried first."""
    states = mistake.states
    if len(states) > LONGEST_ENDING:
        return
    capacity = max(max(state, default=1) for state in states)
    for at in (mistake.bad_beat + 1, mistake.bad_beat):
        if 0 < at < len(states) - 1:
            between = _states_between(states[at - 1], states[at + 1], capacity)
            others = sorted(islice(between, MOST_OTHER_STATES))
        else:
            others = [states[0] if at else states[-1]]  # the walk may be meant to close
        for other in others:
            yield states_text([*states[:at], other, *states[at + 1 :]])


def _states_between(before: State, later: State, capacity: int) -> Iterator[State]:
    """Those that lie one beat after one state, and one beat before another."""
    room = gains(before[1:], (capacity, *later))
    if min(room) >= 0:
        for thrown in spreads(in_hand(before), room):
            yield after(before, heights(thrown))
