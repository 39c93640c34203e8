"""Throws with the hands that make them, and how they are written."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from juggling.model.hands import LEFT, RIGHT, slid, unslid
from juggling.model.limits import MAX_THROW
from juggling.model.states import Throws
from juggling.model.words import bracketed, height_text


class Toss(NamedTuple):
    """One ball leaving one hand."""

    height: int
    hand: int
    crossed: bool = False  # marked x
    released: bool = False  # a 2 marked T

    @property
    def catcher(self) -> int:
        return self.hand ^ self.height % 2 ^ self.crossed

    def __str__(self) -> str:
        return height_text(self.height) + "x" * self.crossed + "T" * self.released


class Beat(NamedTuple):
    """The tosses of a beat, highest first. `hand` is None in a synchronous pair and its rest."""

    tosses: tuple[Toss, ...]
    hand: int | None

    @classmethod
    def of(cls, tosses: Sequence[Toss], hand: int | None) -> "Beat":
        return cls(tuple(sorted(tosses, reverse=True)), hand)

    @property
    def throws(self) -> Throws:
        return tuple(toss.height for toss in self.tosses)

    def mirrored(self) -> "Beat":
        tosses = [Toss(height, 1 - hand, x, t) for height, hand, x, t in self.tosses]
        return Beat.of(tosses, None if self.hand is None else 1 - self.hand)


REST = Beat((), None)
Beats = tuple[Beat, ...]


def alternating(throws: Sequence[Throws], first: int = RIGHT) -> Beats:
    hands = ((first + beat) % 2 for beat in range(len(throws)))
    return tuple(
        Beat(tuple(Toss(height, hand) for height in thrown), hand)
        for thrown, hand in zip(throws, hands, strict=True)
    )


def alternates(beats: Beats) -> bool:
    first = beats[0].hand if beats else RIGHT
    return first is not None and all(
        beat.hand == (first + index) % 2 for index, beat in enumerate(beats)
    )


def is_plain(beats: Beats) -> bool:
    """Whether the hands add nothing to the walk."""
    return alternates(beats) and not any(toss.crossed for beat in beats for toss in beat.tosses)


def in_pairs(beats: Beats) -> bool:
    """Whether it is synchronous throughout: pairs of even throws, each with its rest."""
    return (
        len(beats) % 2 == 0
        and all(beat == REST for beat in beats[1::2])
        and all(beat.hand is None for beat in beats[::2])
        and all(height % 2 == 0 and height < MAX_THROW for b in beats for height in b.throws)
    )


def slid_throws(beats: Beats) -> tuple[Throws, ...]:
    """Beats in pairs, as the throws of a two-handed walk."""
    return tuple(
        tuple(sorted((slid(*toss[:3]) for toss in pair.tosses if toss.hand == hand), reverse=True))
        for pair in beats[::2]
        for hand in (RIGHT, LEFT)
    )


def paired(throws: Sequence[Throws]) -> Beats:
    """The inverse of `slid_throws`."""
    beats: list[Beat] = []
    for pair in zip(throws[::2], throws[1::2], strict=True):
        tosses = [(hand, *unslid(throw, hand)) for hand in (RIGHT, LEFT) for throw in pair[hand]]
        beats += [Beat.of([Toss(height, hand, x) for hand, height, x in tosses], None), REST]
    return tuple(beats)


def beats_of(tosses: Sequence[Sequence[Toss]], pairs: bool = False) -> Beats:
    """From what is thrown on each beat. With `pairs`, an even beat before a rest is a pair."""
    beats: list[Beat] = []
    turn = next(((t[0].hand + at) % 2 for at, t in enumerate(tosses) if t), RIGHT)
    for at, thrown in enumerate(tosses):
        hands = {toss.hand for toss in thrown}
        if len(hands) == 2 or (pairs and at % 2 == 0 and list(tosses[at + 1 : at + 2]) == [[]]):
            beats.append(Beat.of(thrown, None))
        elif not thrown and beats and beats[-1].hand is None:
            beats.append(REST)
        else:
            beats.append(Beat.of(thrown, turn := min(hands, default=turn)))
        turn = 1 - turn
    return tuple(beats)


def full_cycle(beats: Beats) -> Beats:
    """The beats until the hands repeat too: a plain odd period comes back in the other hand."""
    return beats + mirrored(beats) if len(beats) % 2 and is_plain(beats) else beats


def restarts_in_one_hand(beats: Beats) -> bool:
    """Whether the last beat's hand throws the first beat too, though no R or L shows it."""
    return len(beats) % 2 == 1 and alternates(beats) and not is_plain(beats)


def mirrored(beats: Beats) -> Beats:
    return tuple(beat.mirrored() for beat in beats)


def beats_text(beats: Beats) -> str:
    half = len(beats) // 2
    first, second = beats[:half], beats[half:]
    if half > 1 and first[-1] == REST and first != second and mirrored(first) == second:
        return "".join(_written(first)) + "*"
    return "R" * (restarts_in_one_hand(beats) and beats[0].hand == RIGHT) + "".join(_written(beats))


def _written(beats: Beats) -> Iterator[str]:
    index, shift = 0, RIGHT
    while index < len(beats):
        tosses, hand = beats[index]
        if hand is None:
            left, right = (
                bracketed([str(toss) for toss in tosses if toss.hand == side])
                for side in (LEFT, RIGHT)
            )
            rests = beats[index + 1 : index + 2] == (REST,)
            yield f"({left},{right})" + "!" * (not rests)
            index += rests
        else:
            if hand != (index + shift) % 2:
                shift = 1 - shift
                yield "RL"[hand]
            yield bracketed([str(toss) for toss in tosses])
        index += 1
