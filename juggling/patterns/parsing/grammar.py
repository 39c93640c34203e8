"""The grammar of throws: from text to beats. Whether they can be juggled is decided elsewhere."""

import re
from collections import Counter
from typing import NamedTuple

from juggling.model.errors import JugglingError, LimitError
from juggling.model.limits import MAX_BEATS, MAX_TEXT, MAX_THROW
from juggling.model.words import DIGITS
from juggling.patterns.parsing.fields import read_number
from juggling.patterns.siteswap import LEFT, REST, RIGHT, Beat, Beats, Toss, mirrored

MAX_NESTING = 50
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_MARKS = re.compile(r"(?:[HTF]|B[BHFL]*|L(?! *[0-9a-z\[{]))*")
Span = tuple[int, int]
_FIGURES = re.compile("[0-9]+")


class Written(NamedTuple):
    beats: Beats
    spans: list[Span]  # where each beat stands in the text
    notes: list[str]


class _Step(NamedTuple):
    """A beat before alternating hands are dealt. Its tosses are in the right hand till then."""

    beat: Beat
    named_hand: int | None = None
    span: Span = (0, 0)


class _NotAModifierError(JugglingError):
    """A capital letter that has no role in Juggling Lab's notation."""


def read_beats(text: str, position: int = 0) -> Written:
    """The beats in a text from a position on, and notes on how they were read."""
    try:
        return _Reader(text, position).read()
    except _NotAModifierError:
        lowered = re.sub("[A-Z]", lambda capital: capital[0].lower(), text)
        beats, spans, notes = _Reader(lowered, position).read()
        return Written(beats, spans, ["Capitals were read as small letters.", *notes])


class _Reader:
    """Recursive descent. With `commas` at its level, 10 is one throw."""

    def __init__(self, text: str, position: int) -> None:
        self.text, self.at = text.replace("X", "x"), position
        self.notes: dict[str, None] = {}
        self.closer: dict[int, int] = {}
        self.commas: Counter[int] = Counter()  # by opening bracket; -1 is the top level
        self._match_brackets()

    def read(self) -> Written:
        steps = self._sequence(commas=self.commas[-1] > 0)
        beats, spans = _deal_hands(steps), [step.span for step in steps]
        if beats and self._take("*"):
            _check_size(2 * len(beats), 0)
            beats, spans = beats + mirrored(beats), spans * 2
            if self._peek():
                raise self._error("Nothing may follow a *, but something does")
        if self._peek():
            raise self._unexpected()
        return Written(beats, spans, list(self.notes))

    def _match_brackets(self) -> None:
        opened = [-1]
        for index in range(self.at, len(self.text)):
            char, inside = self.text[index], self.text[opened[-1]] if len(opened) > 1 else ""
            if char in _CLOSERS:
                if inside == "{" or (inside == "[" and char != "{"):
                    raise self._error(f"Brackets do not nest: {char} is inside {inside}", index)
                if len(opened) > MAX_NESTING:
                    raise LimitError(f"Brackets are nested past the limit of {MAX_NESTING}.")
                opened.append(index)
            elif char in ")]}":
                if not inside:
                    raise self._error(f"There is a stray bracket, {char},", index)
                if char != _CLOSERS[inside]:
                    break
                self.closer[opened.pop()] = index
            elif char == ",":
                self.commas[opened[-1]] += 1
        if len(opened) > 1:
            at = opened[-1]
            raise JugglingError(f"The bracket {self.text[at]} at position {at + 1} is not closed.")

    def _sequence(self, commas: bool) -> list[_Step]:
        steps: list[_Step] = []
        tosses = 0
        while self._peek() not in ("", ")", "^", "*"):
            start = self.at
            more = self._group() if self._peek() == "(" else [self._solo(commas)]
            more = [step if step.span[1] else step._replace(span=(start, self.at)) for step in more]
            steps += more
            tosses += sum(len(step.beat.tosses) for step in more)
            _check_size(len(steps), tosses)
            self._comma()
        return steps

    def _group(self) -> list[_Step]:
        opener = self.at
        inside = self.text[opener + 1 : self.closer[opener]]
        self.at += 1
        if self.commas[opener] == 1 and not re.search(r"[(^]|\{[^}]*,", inside):
            return self._repeated(self._pair())
        steps = self._repeated(self._sequence(commas=self.commas[opener] > 0))
        if not steps:
            raise self._error("There are no throws in the brackets", opener)
        self._expect(")")
        return self._repeated(steps)

    def _pair(self) -> list[_Step]:
        left = self._throws(commas=True)
        self._expect(",")
        right = self._throws(commas=True)
        self._expect(")")
        pair = _Step(Beat.of([toss._replace(hand=LEFT) for toss in left] + right, None))
        return [pair] if self._take("!") else [pair, _Step(REST)]

    def _repeated(self, steps: list[_Step]) -> list[_Step]:
        if not self._take("^"):
            return steps
        self._peek()
        if not (figures := _FIGURES.match(self.text, self.at)):
            raise self._error("A number of repeats is missing")
        self.at = figures.end()
        times = read_number(figures[0], "The number of repeats", MAX_BEATS, least=1)
        _check_size(len(steps) * times, sum(len(step.beat.tosses) for step in steps) * times)
        return steps * times

    def _solo(self, commas: bool) -> _Step:
        hand = None
        if (letter := self._peek()) in ("R", "L"):
            hand = "RL".index(letter)
            self.at += 1
            if self._peek() in ("", "(", ")", ",", "^", "*"):
                raise _NotAModifierError
            self.notes["R and L were read as hands. Small letters are throws."] = None
        return _Step(Beat.of(self._throws(commas), RIGHT), hand)

    def _throws(self, commas: bool) -> list[Toss]:
        """What one hand throws on one beat."""
        opener, char = self._skip_spaces(), self._peek()
        if char != "[" and not (char == "{" and self.commas[opener]):
            return self._throw(commas)
        self.at += 1
        if self._peek() == _CLOSERS[char]:
            raise self._error("There are no throws in the brackets", opener)
        tosses = []
        while not self._take(_CLOSERS[char]):
            tosses += self._throw(commas=self.commas[opener] > 0)
            self._comma()
        return tosses

    def _throw(self, commas: bool) -> list[Toss]:
        start = self._skip_spaces()
        height = self._height(commas)
        crossed = self.text.startswith("x", self.at)
        self.at += crossed
        marks = self._marks(start)
        if marks and not crossed and self.text.startswith("x", self.at):
            crossed, self.at = True, self.at + 1
        if crossed and not height:
            raise self._error("A 0 has no ball to cross, but it has an x", start)
        return [Toss(height, RIGHT, crossed, height == 2 and "T" in marks)] if height else []

    def _height(self, commas: bool) -> int:
        char = self._peek()
        if char == "{":
            figures = self.text[self.at + 1 : self.closer[self.at]]
            name = f"The throw at position {self.at + 1}"
            self.at = self.closer[self.at] + 1
            return read_number(figures, name, MAX_THROW)
        if commas and (number := _FIGURES.match(self.text, self.at)):
            self.at = number.end()
            if len(number[0]) > 1:
                self.notes["With commas, each number is one throw."] = None
            return read_number(number[0], "Commas make each number one throw, and one", MAX_THROW)
        if not char or char not in DIGITS:
            raise self._unexpected()
        if char == "x":
            self.notes["An x that follows no throw directly is 33, written {33}."] = None
        self.at += 1
        return DIGITS.index(char)

    def _marks(self, start: int) -> str:
        found = _MARKS.match(self.text, self.at)
        marks = found[0] if found else ""
        self.at += len(marks)
        if marks:
            role = {"T": "not held", "H": "held"}.get(marks, "a bounce, drawn as a toss")
            self.notes[
                f"{self.text[start : self.at][:12]} was read as one throw ({role}). "
                "Small letters are throws."
            ] = None
        return marks

    def _comma(self) -> None:
        if self._take(",") and self._peek() in ("", ",", ")", "]", "}", "^", "*"):
            raise self._error("A throw is missing after the comma")

    def _skip_spaces(self) -> int:
        while self.text.startswith(" ", self.at):
            self.at += 1
        return self.at

    def _peek(self) -> str:
        at = self._skip_spaces()
        return self.text[at : at + 1]

    def _take(self, char: str) -> bool:
        found = self._peek() == char
        self.at += found
        return found

    def _expect(self, char: str) -> None:
        if not self._take(char):
            if "A" <= self._peek() <= "Z":
                raise _NotAModifierError
            raise self._error(f"Expected “{char}” but found “{self._peek()}”")

    def _unexpected(self) -> JugglingError:
        char = self._peek()
        if "A" <= char <= "Z":
            return _NotAModifierError()
        if char in ("", ",", ")", "]", "}"):
            return self._error("A throw is missing")
        name = f"“{char}”" if char.isprintable() else f"U+{ord(char):04X}"
        causes = {
            "-": "Throws are not negative, but there is a minus sign",
            "^": "A repeat needs brackets, as in (531^2), but there are none around the ^",
            "*": "A * can only end a pattern, but there is one",
            "!": "A ! can only follow a synchronous pair, but there is one",
        }
        return self._error(causes.get(char, f"There is an unknown character, {name},"))

    def _error(self, cause: str, index: int | None = None) -> JugglingError:
        return JugglingError(f"{cause} at position {(self.at if index is None else index) + 1}.")


def _deal_hands(steps: list[_Step]) -> Beats:
    beats, shift = [], RIGHT
    for index, (beat, named_hand, _) in enumerate(steps):
        if named_hand is not None:
            shift = (named_hand + index) % 2
        beats.append(beat.mirrored() if beat.hand is not None and (index + shift) % 2 else beat)
    return tuple(beats)


def _check_size(beats: int, tosses: int) -> None:
    if beats > MAX_BEATS:
        raise LimitError(f"Written out, this is past the limit of {MAX_BEATS:,} beats.")
    if tosses > MAX_TEXT:
        raise LimitError(f"Written out, this is past the limit of {MAX_TEXT:,} throws.")
