"""A siteswap is a walk together with the hands that juggle it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from juggling.model.states import Throws, ground_state
from juggling.model.walk import Walk, is_loop
from juggling.model.words import bracketed, height_text, state_text

RIGHT, LEFT = 0, 1
HAND_NAMES = ("right", "left")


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
        tosses = [toss._replace(hand=1 - toss.hand) for toss in self.tosses]
        return Beat.of(tosses, None if self.hand is None else 1 - self.hand)


REST = Beat((), None)
Beats = tuple[Beat, ...]


@dataclass(frozen=True)
class Siteswap:
    """What `parse` read: the `walk`, and `notes` on anything unusual. `str` parses back."""

    walk: Walk
    beats: Beats
    notes: tuple[str, ...] = ()

    @classmethod
    def of(cls, walk: Walk, notes: Sequence[str] = ()) -> "Siteswap":
        return cls(walk, alternating(walk.throws), tuple(notes))

    @cached_property
    def is_synchronous(self) -> bool:
        return any(beat.hand is None for beat in self.beats)

    @property
    def is_prime(self) -> bool:
        return is_loop(self.walk) and len(set(self.walk.states)) == len(self.beats)

    @property
    def is_ground(self) -> bool:
        return ground_state(self.walk.balls) in self.walk.states

    def __str__(self) -> str:
        if is_loop(self.walk):
            return beats_text(self.beats)
        return f"<{state_text(self.walk.start)}> {beats_text(self.beats)}".rstrip()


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
