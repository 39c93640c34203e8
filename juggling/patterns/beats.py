"""Throws with the hands that make them, and how they are written."""

from collections.abc import Iterator, Sequence
from itertools import cycle
from typing import NamedTuple

from juggling.model.hands import LEFT, RIGHT, slid, unslid
from juggling.model.states import Throws
from juggling.support.limits import MAX_THROW
from juggling.support.words import bracketed, height_text


class Toss(NamedTuple):
    """One ball leaving one hand."""

    height: int
    hand: int
    crossed: bool = False  # marked x
    released: bool = False  # a 2 marked T

    @property
    def catcher(self) -> int:
        """The hand that catches it. An odd throw changes hands, and an x reverses that."""
        return self.hand ^ self.height % 2 ^ self.crossed

    def aimed_at(self, catcher: int) -> "Toss":
        """The same height from the same hand, marked x if it needs that to reach this hand."""
        crossed = Toss(self.height, self.hand).catcher != catcher
        return self._replace(crossed=crossed)

    def __str__(self) -> str:
        text = height_text(self.height)
        if self.crossed:
            text += "x"
        if self.released:
            text += "T"
        return text


class Beat(NamedTuple):
    """The tosses of a beat, highest first. `hand` is None in a synchronous pair and its rest."""

    tosses: tuple[Toss, ...]
    hand: int | None

    @classmethod
    def of(cls, tosses: Sequence[Toss], hand: int | None) -> "Beat":
        """From tosses in any order."""
        return cls(tuple(sorted(tosses, reverse=True)), hand)

    @property
    def throws(self) -> Throws:
        return tuple(toss.height for toss in self.tosses)

    def mirrored(self) -> "Beat":
        """The same throws from the other hands."""
        tosses = [
            Toss(height, 1 - hand, crossed, released)
            for height, hand, crossed, released in self.tosses
        ]
        return Beat.of(tosses, None if self.hand is None else 1 - self.hand)


REST = Beat((), None)  # the empty beat after a synchronous pair
Beats = tuple[Beat, ...]


def alternating(throws: Sequence[Throws]) -> Beats:
    """These throws, made by the hands in turn, from the right hand."""
    return tuple(
        Beat(tuple(Toss(height, hand) for height in thrown), hand)
        for thrown, hand in zip(throws, cycle((RIGHT, LEFT)))
    )


def alternates(beats: Beats) -> bool:
    """Whether the hands take strict turns."""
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
    throws = []
    for pair in beats[::2]:
        for hand in (RIGHT, LEFT):
            own = [toss for toss in pair.tosses if toss.hand == hand]
            heights = [slid(toss.height, hand, crossed=toss.crossed) for toss in own]
            throws.append(tuple(sorted(heights, reverse=True)))
    return tuple(throws)


def paired(throws: Sequence[Throws]) -> Beats:
    """The inverse of `slid_throws`."""
    beats: list[Beat] = []
    for pair in zip(throws[::2], throws[1::2], strict=True):
        tosses = []
        for hand in (RIGHT, LEFT):
            for throw in pair[hand]:
                height, crossed = unslid(throw, hand)
                tosses.append(Toss(height, hand, crossed=crossed))
        beats += [Beat.of(tosses, None), REST]
    return tuple(beats)


def beats_of(tosses: Sequence[Sequence[Toss]], *, pairs: bool = False) -> Beats:
    """From what is thrown on each beat. With `pairs`, an even beat before a rest is a pair."""
    beats: list[Beat] = []
    # Empty beats at the start take the turns that lead up to the first throw.
    turn = next(((thrown[0].hand + at) % 2 for at, thrown in enumerate(tosses) if thrown), RIGHT)
    for at, thrown in enumerate(tosses):
        hands = {toss.hand for toss in thrown}
        before_a_rest = at + 1 < len(tosses) and not tosses[at + 1]
        if len(hands) == 2 or (pairs and at % 2 == 0 and before_a_rest):
            beats.append(Beat.of(thrown, None))
        elif not thrown and beats and beats[-1].hand is None:
            beats.append(REST)
        else:
            if thrown:
                turn = thrown[0].hand
            beats.append(Beat.of(thrown, turn))
        turn = 1 - turn
    return tuple(beats)


def one_throw(height: int) -> Throws:
    """The throws of a beat with a single height. A 0 throws nothing."""
    return (height,) if height else ()


def full_cycle(beats: Beats) -> Beats:
    """The beats until the hands repeat too: a plain odd period comes back in the other hand."""
    return beats + mirrored(beats) if len(beats) % 2 and is_plain(beats) else beats


def restarts_in_one_hand(beats: Beats) -> bool:
    """Whether the last beat's hand throws the first beat too, though no R or L shows it."""
    return len(beats) % 2 == 1 and alternates(beats) and not is_plain(beats)


def mirrored(beats: Beats) -> Beats:
    """The same beats with left and right exchanged."""
    return tuple(beat.mirrored() for beat in beats)


class WrittenStep(NamedTuple):
    """A beat as text, or a synchronous pair with the rest that follows it."""

    text: str
    beat: int
    length: int


def is_starred(beats: Beats) -> bool:
    """Whether it is synchronous, and its second half mirrors its first, as a * says."""
    half = len(beats) // 2
    first = beats[:half]
    second = beats[half:]
    return half > 1 and first[-1] == REST and first != second and mirrored(first) == second


def beats_text(beats: Beats) -> str:
    """In Juggling Lab's notation."""
    if is_starred(beats):
        return "".join(step.text for step in written_steps(beats[: len(beats) // 2])) + "*"
    text = "".join(step.text for step in written_steps(beats))
    if restarts_in_one_hand(beats) and beats[0].hand == RIGHT:
        return "R" + text
    return text


def written_steps(beats: Beats) -> Iterator[WrittenStep]:
    """Each beat or pair, with an R or an L where a hand throws out of turn."""
    index = 0
    shift = RIGHT
    while index < len(beats):
        tosses, hand = beats[index]
        length = 1
        if hand is None:
            left, right = (
                bracketed([str(toss) for toss in tosses if toss.hand == side])
                for side in (LEFT, RIGHT)
            )
            text = f"({left},{right})"
            if beats[index + 1 : index + 2] == (REST,):
                length = 2
            else:
                text += "!"
        else:
            text = bracketed([str(toss) for toss in tosses])
            if hand != (index + shift) % 2:
                shift = 1 - shift
                text = "RL"[hand] + text
        yield WrittenStep(text, index, length)
        index += length
