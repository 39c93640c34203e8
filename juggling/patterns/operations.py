"""Ways to turn one pattern into another."""

from typing import NamedTuple

from juggling.model.walk import Walk, as_walk
from juggling.patterns.beats import (
    REST,
    Beat,
    Toss,
    alternating,
    beats_of,
    in_pairs,
    is_plain,
    one_throw,
)
from juggling.patterns.parsing.parse import Pattern, as_siteswap
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import checked_loop
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_BEATS, MAX_THROW, as_integer, as_max_throw


class Pick(NamedTuple):
    """One throw: its beat and its rank there, highest first, both from 0. A late rank is a 0."""

    beat: int
    rank: int


def swap(pattern: Pattern, first_beat: int, second_beat: int) -> Siteswap:
    """The site swap: two throws trade landing beats.

    Throws a and a′, d beats apart, become a′ + d and a − d. In the paper's matrix, two chosen
    ones trade rows.

    Parameters
    ----------
    pattern
        Text, a `Walk` or a `Siteswap`.
    first_beat, second_beat
        Beats with one throw each, which may be a 0. They count from 1, and in a closed pattern
        they may run on into later laps.

    Raises
    ------
    JugglingError
        If a beat has several throws, or the earlier throw lands before the later beat.

    Examples
    --------
    >>> [str(swap(text, *beats)) for text, beats in [("333", (1, 2)), ("423", (2, 3))]]
    ['423', '441']
    """
    siteswap = as_siteswap(pattern)
    beats = (
        as_integer(beat, "A beat", 1, MAX_BEATS + MAX_THROW) for beat in (first_beat, second_beat)
    )
    picks = [Pick(beat - 1, 0) for beat in beats]
    for beat, _ in picks:
        count = len(siteswap.timeline.tosses(beat))
        if count > 1:
            raise JugglingError(
                f"Beat {beat + 1} has {count} throws, and a swap needs a single one."
            )
    return traded(siteswap, *picks)


def traded(siteswap: Siteswap, one: Pick, other: Pick) -> Siteswap:
    """Each of two throws goes to the beat and the hand where the other went."""
    cycle = siteswap.timeline.cycle
    period = len(siteswap.beats)
    early, late = sorted((one, other))
    if late.beat >= period and not siteswap.loops:
        raise JugglingError(f"There is no beat {late.beat + 1}: the walk has {period}.")
    if early.beat % period == late.beat % period:
        raise JugglingError("A swap needs throws on two different beats of the pattern.")
    tosses = {pick: _toss(cycle[pick.beat % len(cycle)], pick) for pick in (early, late)}
    if early.beat + tosses[early].height < late.beat:
        raise JugglingError(
            f"The {tosses[early]} on beat {early.beat + 1} lands before beat {late.beat + 1}, "
            "so the two cannot trade landings."
        )
    beats = list(siteswap.beats)
    for pick, partner in ((early, late), (late, early)):
        beat = cycle[pick.beat % len(cycle)]
        hand = tosses[pick].hand
        height = as_integer(
            partner.beat + tosses[partner].height - pick.beat, "A throw", 0, MAX_THROW
        )
        toss = Toss(height, hand).aimed_at(tosses[partner].catcher)
        if not height and toss.crossed:
            raise JugglingError(
                f"That would leave a ball in the wrong hand on beat {pick.beat + 1}."
            )
        kept = [old for rank, old in enumerate(beat.tosses) if rank != pick.rank]
        if height:
            kept.append(toss)
        new = Beat.of(kept, beat.hand)
        in_mirrored_lap = pick.beat % len(cycle) >= period
        beats[pick.beat % period] = new.mirrored() if in_mirrored_lap else new
    if siteswap.loops:
        return Siteswap(checked_loop(tuple(beats)), tuple(beats))
    walk = Walk(siteswap.walk.start, [beat.throws for beat in beats])
    return Siteswap(walk, tuple(beats), hands_at_start=siteswap.hands_at_start)


def _toss(beat: Beat, pick: Pick) -> Toss:
    """The toss that was picked on this beat, or a 0."""
    if pick.rank < len(beat.tosses):
        return beat.tosses[pick.rank]
    if beat.hand is None:
        raise JugglingError(f"Beat {pick.beat + 1} is synchronous, so choose one of its throws.")
    return Toss(0, beat.hand)


def time_reverse(pattern: Pattern) -> Siteswap:
    """The film run backwards: a throw of t on beat i becomes one on beat −(i + t).

    Each ball is then thrown by the hand that caught it. Reversing twice gives the pattern back.

    Parameters
    ----------
    pattern
        Text, a `Walk` or a `Siteswap` that can be repeated.

    Raises
    ------
    JugglingError
        If the pattern is open or not valid.

    Examples
    --------
    >>> print(time_reverse("741"))
    147
    """
    beats = _repeating(pattern, "reversed").beats
    tosses: list[list[Toss]] = [[] for _ in beats]
    for at, beat in enumerate(beats):
        for toss in beat.tosses:
            tosses[-(at + toss.height) % len(beats)].append(toss._replace(hand=toss.catcher))
    if is_plain(beats):
        return Siteswap.looping(alternating([Beat.of(thrown, None).throws for thrown in tosses]))
    return Siteswap.looping(beats_of(tosses, pairs=in_pairs(beats)))


def dual(pattern: Pattern, max_throw: int) -> Siteswap:
    """The pattern of the empty buckets: the throws in reverse order, each taken from `max_throw`.

    A pattern of b balls has a dual of `max_throw` − b, and is the dual of that.

    Parameters
    ----------
    pattern
        Text, a `Walk` or a `Siteswap` that can be repeated, with one throw a beat and no x.
    max_throw
        The highest throw of its diagram.

    Raises
    ------
    JugglingError
        If the pattern is open, multiplex or synchronous, or has a higher throw.

    Examples
    --------
    >>> print(dual("441", 5), dual("531", 5))
    411 420
    """
    siteswap = _repeating(pattern, "given a dual")
    highest = as_max_throw(max_throw)
    if siteswap.walk.capacity > 1 or not is_plain(siteswap.beats):
        raise JugglingError("Only a pattern with one throw a beat, by turns, has a dual.")
    walk = as_walk(siteswap.walk, 1, highest)
    throws = [one_throw(highest - sum(thrown)) for thrown in reversed(walk.throws)]
    return Siteswap.looping(alternating(throws))


def turned(pattern: Siteswap, beat: int) -> Siteswap:
    """A loop, begun on another beat, from 0."""
    beats = pattern.beats[beat:] + pattern.beats[:beat]
    plain = is_plain(pattern.beats)
    return Siteswap.looping(alternating([beat.throws for beat in beats]) if plain else beats)


def as_usual(pattern: Siteswap) -> Siteswap:
    """A loop as jugglers write it, with its highest throws first."""
    throws = [beat.throws for beat in pattern.beats]
    starts = [at for at, beat in enumerate(pattern.beats) if beat != REST] or [0]
    return turned(pattern, max(starts, key=lambda at: throws[at:] + throws[:at]))


def _repeating(pattern: Pattern, done: str) -> Siteswap:
    """The pattern, which must be a loop. `done` names the operation in the error."""
    siteswap = as_siteswap(pattern)
    if not siteswap.loops:
        raise JugglingError(f"Only a pattern that repeats can be {done}, and this walk is open.")
    return siteswap
