"""The nearest valid patterns to one that fails."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations, islice, permutations

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BEATS
from juggling.model.states import State, Throws, after, in_hand
from juggling.model.words import state_text, throws_text
from juggling.patterns.beats import (
    REST,
    Beat,
    Beats,
    alternating,
    beats_text,
    full_cycle,
    is_plain,
    mirrored,
)
from juggling.patterns.mistakes import Mistake, WrongThrowsError
from juggling.patterns.parsing.cleaning import is_name
from juggling.patterns.parsing.completions import completions
from juggling.patterns.parsing.grammar import UnknownThrowError
from juggling.patterns.parsing.reading import PassingError, read
from juggling.patterns.parsing.readings import Offer, other_readings
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import InvalidPatternError, average, is_valid, surplus

LONGEST_SWAPPED = 24
LONGEST_SHUFFLED = 6
LONGEST_ENDING = 60
MOST_TOSSES = 2_000


def fixes(text: str, error: JugglingError) -> list[Offer]:
    """Valid texts near one that `read` refused with this error, likeliest first."""
    if isinstance(error, LimitError | PassingError):
        return []
    if isinstance(error, UnknownThrowError):
        return completions(text)
    kinds: list[tuple[str, int, Iterator[str]]] = []
    if isinstance(error, InvalidPatternError) and not is_name(text):
        beats = error.beats
        if sum(len(beat.tosses) for beat in beats) <= MOST_TOSSES:
            kinds += [
                ("reordered", 2, map(beats_text, _unlike(filter(is_valid, _reorderings(beats))))),
                ("one throw changed", 2, map(beats_text, filter(is_valid, _changes(error)))),
                ("completed", 1, map(beats_text, filter(is_valid, _endings(beats)))),
            ]
    elif isinstance(error, WrongThrowsError) and (mistake := error.mistake) and mistake.two_handed:
        legal = [Siteswap.of_two_handed(error.legal)] if error.legal else []
        kinds.append(("cut short", 1, map(str, legal)))
    elif isinstance(error, WrongThrowsError) and (mistake := error.mistake) and mistake.start:
        kinds += [
            ("one throw changed", 2, _earlier_changes(mistake.start, mistake)),
            ("balls matched", 1, _matched(mistake.start, mistake)),
            ("cut short", 1, iter([str(error.legal)])),
        ]
    found = {offer.text: offer for offer in islice(other_readings(text), 3)}
    for how, most, candidates in kinds:
        near = (candidate for candidate in candidates if len(candidate) < 2 * len(text) + 70)
        fresh = (valid for valid in map(_written, near) if valid and valid not in found)
        for valid in islice(fresh, most):
            found[valid] = Offer(valid, how)
    return list(found.values())


def _written(text: str) -> str:
    try:
        return str(read(text))
    except JugglingError:
        return ""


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

    for one, other in sorted(combinations(places, 2), key=lambda two: (two[1] - two[0], -two[0])):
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
    beats, cycle = error.beats, full_cycle(error.beats)
    half = len(beats) // 2
    starred = not is_plain(beats) and beats[half:] == mirrored(beats[:half])
    short = list(-surplus(beats))
    if len(short) > 2:
        return
    options = []
    for toss in set(error.faults[0].tosses):
        index = (error.faults[0].landing - toss.height) % len(cycle)
        for landing, hand in short:
            nearest = toss.height + (landing - index - toss.height) % len(cycle)
            for height in (nearest - len(cycle), nearest):
                crossed = bool(toss.hand ^ height % 2 ^ hand)
                if height > 0 or (height == 0 and not crossed):
                    new = toss._replace(height=height, crossed=crossed, released=False)
                    options.append((abs(height - toss.height), -index, toss, new))
    for _, back, toss, new in sorted(options):
        index, tosses = -back, list(cycle[-back].tosses)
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
        ending: list[Throws] = [
            tuple(period + gap - beat for gap in islice(gaps, landed[beat]))[::-1]
            for beat in range(len(throws), period)
        ]
        yield alternating(throws + ending)


def _open_text(start: State, throws: Sequence[Throws]) -> str:
    return f"<{state_text(start)}> {''.join(map(throws_text, throws))}"


def _earlier_changes(start: State, mistake: Mistake) -> Iterator[str]:
    """A ball sent to the bad beat or away from it. The latest and smallest changes come first."""
    throws, bad_beat = [beat.throws for beat in mistake.beats], mistake.bad_beat
    if len(throws) > LONGEST_ENDING or sum(map(len, throws)) > 2 * LONGEST_ENDING:
        return
    for beat in range(bad_beat - 1, max(-1, bad_beat - LONGEST_SWAPPED), -1):
        for rank, height in enumerate(throws[beat]):
            away = sorted(range(1, height + 8), key=lambda other: abs(other - height))[1:12]
            for new in away if beat + height == bad_beat else [bad_beat - beat]:
                changed = (*throws[beat][:rank], new, *throws[beat][rank + 1 :])
                yield _open_text(start, [*throws[:beat], changed, *throws[beat + 1 :]])


def _matched(start: State, mistake: Mistake) -> Iterator[str]:
    """Each beat loses its lowest throws, or gains some, to throw just the balls that land."""
    state, throws = start, []
    for beat in mistake.beats[: LONGEST_ENDING + mistake.bad_beat]:
        missing = in_hand(state) - len(beat.throws)
        throws.append((*beat.throws, *[max(1, len(state))] * missing)[: in_hand(state)])
        state = after(state, throws[-1])
    if len(throws) == len(mistake.beats):
        yield _open_text(start, throws)
