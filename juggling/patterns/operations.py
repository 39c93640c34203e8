"""Ways to turn one pattern into another."""

from typing import NamedTuple

from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_BEATS, MAX_THROW, as_integer
from juggling.model.walk import Walk, is_loop
from juggling.patterns.flights import Timeline
from juggling.patterns.parsing.parse import Pattern, as_siteswap
from juggling.patterns.siteswap import Beat, Siteswap, Toss
from juggling.patterns.validity import checked_loop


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
        if (count := len(Timeline(siteswap).tosses(beat))) > 1:
            raise JugglingError(
                f"Beat {beat + 1} has {count} throws, and a swap needs a single one."
            )
    return traded(siteswap, *picks)


def traded(siteswap: Siteswap, one: Pick, other: Pick) -> Siteswap:
    """Each of two throws goes to the beat and the hand where the other went."""
    cycle, period = Timeline(siteswap).cycle, len(siteswap.beats)
    early, late = sorted((one, other))
    if late.beat >= period and not is_loop(siteswap.walk):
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
        beat, hand = cycle[pick.beat % len(cycle)], tosses[pick].hand
        height = as_integer(
            partner.beat + tosses[partner].height - pick.beat, "A throw", 0, MAX_THROW
        )
        toss = Toss(height, hand, crossed=bool(hand ^ height % 2 ^ tosses[partner].catcher))
        if not height and toss.crossed:
            raise JugglingError(
                f"That would leave a ball in the wrong hand on beat {pick.beat + 1}."
            )
        kept = [old for rank, old in enumerate(beat.tosses) if rank != pick.rank]
        new = Beat.of(kept + [toss] * bool(height), beat.hand)
        beats[pick.beat % period] = new if pick.beat % len(cycle) < period else new.mirrored()
    if is_loop(siteswap.walk):
        return Siteswap(checked_loop(tuple(beats)), tuple(beats))
    return Siteswap(Walk(siteswap.walk.start, [beat.throws for beat in beats]), tuple(beats))


def _toss(beat: Beat, pick: Pick) -> Toss:
    if pick.rank < len(beat.tosses):
        return beat.tosses[pick.rank]
    if beat.hand is None:
        raise JugglingError(f"Beat {pick.beat + 1} is synchronous, so choose one of its throws.")
    return Toss(0, beat.hand)
