"""Whether beats can be juggled for ever and, if not, where they first go wrong."""

from collections import Counter, defaultdict
from fractions import Fraction
from typing import NamedTuple

from juggling.model.hands import HAND_NAMES
from juggling.model.kinds import TAKING_TURNS, TWO_HANDED
from juggling.model.walk import Walk, is_loop, loop_of
from juggling.patterns.beats import (
    Beats,
    Toss,
    full_cycle,
    in_pairs,
    is_plain,
    restarts_in_one_hand,
    slid_throws,
)
from juggling.patterns.mistakes import Mistake, WrongThrowsError
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BALLS
from juggling.support.words import joined, plural

Slot = tuple[int, int]  # a beat, from 0, and a hand
MOST_THROWS_NAMED = 4


class Collision(NamedTuple):
    """More balls land in a hand than it throws. Beats count from 0 and run on past the lap."""

    bad_beat: int
    landing: int
    thrown: int
    tosses: tuple[Toss, ...]


class InvalidPatternError(WrongThrowsError):
    """Well-formed throws that cannot be repeated."""

    def __init__(
        self,
        message: str,
        legal: Walk | None = None,
        beats: Beats = (),
        faults: tuple[Collision, ...] = (),
    ) -> None:
        bad_beat = faults[0].bad_beat % len(beats) if faults else 0
        mistake = Mistake(None, beats, bad_beat, two_handed=in_pairs(beats))
        super().__init__(message, legal, mistake)
        self.beats = beats
        self.faults = faults


def surplus(beats: Beats) -> Counter[Slot]:
    """For each beat and hand of the full cycle, the balls that land less those thrown."""
    return _surplus_in(full_cycle(beats))


def _surplus_in(cycle: Beats) -> Counter[Slot]:
    balance: Counter[Slot] = Counter()
    for index, beat in enumerate(cycle):
        for toss in beat.tosses:
            balance[index, toss.hand] -= 1
            balance[(index + toss.height) % len(cycle), toss.catcher] += 1
    return balance


def is_valid(beats: Beats) -> bool:
    """Whether each hand catches, on every beat, as many balls as it throws."""
    if not is_plain(beats):
        return not any(surplus(beats).values())
    # Hands that take turns add nothing, and lists of thousands are checked.
    spare = [-len(beat.tosses) for beat in beats]
    for index, beat in enumerate(beats):
        for toss in beat.tosses:
            spare[(index + toss.height) % len(beats)] += 1
    return not any(spare)


def average(beats: Beats) -> Fraction:
    """The mean throw, which for a valid pattern is its number of balls."""
    return Fraction(sum(toss.height for beat in beats for toss in beat.tosses), len(beats))


def checked_loop(beats: Beats) -> Walk:
    """The closed walk of these beats, checked hand by hand."""
    if average(beats) > MAX_BALLS:
        raise LimitError(f"The pattern is past the limit of {MAX_BALLS:,} balls.")
    if is_valid(beats):
        return loop_of([beat.throws for beat in beats])
    faults = collisions(beats)
    legal = _legal_part(beats, faults[0].bad_beat)
    raise InvalidPatternError(_explanation(beats, faults), legal, beats, faults)


def check_turns(beats: Beats) -> None:
    """Refuses beats such as 3x, which work only if one hand begins every lap.

    Juggling Lab begins each lap with the right hand. Here that takes a named hand.
    """
    if restarts_in_one_hand(beats):
        bad = next(at for at, beat in enumerate(beats) if any(t.crossed for t in beat.tosses))
        raise WrongThrowsError(
            f"The hands take turns, so the x on beat {bad + 1} sends a ball to the hand that "
            "does not throw when it lands.",
            mistake=Mistake(None, beats, bad),
        )


def collisions(beats: Beats) -> tuple[Collision, ...]:
    """Every overfull hand, in the order that a juggler who began on beat 1 would cause them."""
    cycle = full_cycle(beats)
    balance = _surplus_in(cycle)
    arrivals: defaultdict[Slot, list[tuple[int, Toss]]] = defaultdict(list)
    for index, beat in enumerate(cycle):
        for toss in beat.tosses:
            landing = index + toss.height
            arrivals[landing % len(cycle), toss.catcher].append((landing, toss))
    found = []
    for slot, tosses in arrivals.items():
        if balance[slot] > 0:
            thrown = len(tosses) - balance[slot]
            landing = sorted(tosses)[thrown][0]
            there = sorted((toss for lands, toss in tosses if lands <= landing), reverse=True)
            found.append(Collision(landing - there[thrown].height, landing, thrown, tuple(there)))
    once: dict[Slot, Collision] = {}  # a mirrored lap repeats each collision in the other hand
    for fault in sorted(found):
        lap, landing = divmod(fault.landing, len(beats))
        hand = fault.tosses[0].catcher
        if cycle != beats and lap % 2 == 1:
            hand = 1 - hand
        once.setdefault((landing, hand), fault)
    return tuple(once.values())


def _explanation(beats: Beats, faults: tuple[Collision, ...]) -> str:
    """Why the beats are not valid, in sentences for the person who typed them."""
    sentences = []
    pairs = [beat for beat in beats if beat.hand is None]
    mean = average(beats)
    if len(pairs) == len(beats) and any(height % 2 for beat in pairs for height in beat.throws):
        sentences.append("A pair in round brackets is synchronous, so its throws must be even.")
    elif mean.denominator > 1:
        total = mean * len(beats)
        sentences.append(
            f"The throws average {total}/{len(beats)} = {float(mean):.5g}, "
            "not a whole number of balls."
        )
    first, *others = (
        _describe(fault, len(beats), handed=not is_plain(beats)) for fault in faults[:2]
    )
    sentences.append(f"{first[0].upper()}{first[1:]}.")
    return " ".join(sentences + [f"Also, {other}." for other in others])


def _describe(fault: Collision, period: int, *, handed: bool) -> str:
    """One collision as a clause, with the throws named as they were typed.

    With `handed`, it names the hand.
    """
    names = []
    for toss, balls in Counter(fault.tosses).items():
        throws = f"the {toss}" if balls == 1 else f"{balls} throws of {toss}"
        rounds, beat = divmod(fault.landing - toss.height, period)
        when = {0: "", 1: " of the next round"}.get(rounds, f" of round {rounds + 1}")
        names.append(f"{throws} on beat {beat + 1}{when}")
    if len(names) > MOST_THROWS_NAMED:
        names = [*names[: MOST_THROWS_NAMED - 1], "others"]
    verb = {1: "lands", 2: "both land"}.get(len(fault.tosses), "all land")
    hand = f" in the {HAND_NAMES[fault.tosses[0].catcher]} hand" if handed else ""
    thrown = f"only {plural(fault.thrown, 'ball')}" if fault.thrown else "nothing"
    where = "when it throws" if handed else "which throws"
    return f"{joined(names)} {verb}{hand} on beat {fault.landing + 1}, {where} {thrown}"


def _legal_part(beats: Beats, bad_beat: int) -> Walk | None:
    """The throws before the bad beat, from the state that supplies the balls they need."""
    two_handed = in_pairs(beats)
    kind = TWO_HANDED if two_handed else TAKING_TURNS
    throws = slid_throws(beats) if two_handed else [beat.throws for beat in beats]
    legal = throws[:bad_beat]
    horizon = max(len(legal), *(height for thrown in throws for height in thrown))
    timeline = [throws[beat % len(throws)] for beat in range(horizon)]
    landed = Counter(beat + height for beat, thrown in enumerate(timeline) for height in thrown)
    start = []
    unplaced = round(average(beats))
    for beat, thrown in enumerate(timeline):
        needed = max(0, len(thrown) - landed[beat])
        start.append(needed if beat < len(legal) else min(needed, max(0, unplaced)))
        unplaced -= start[-1]
    try:
        walk = Walk(start, legal)
    except JugglingError:  # it would take more balls than the limit
        return None
    # With the hands merged it may close, and would then pass for a valid pattern.
    return Walk(start, legal[: -kind.stride]) if is_loop(walk) else walk
