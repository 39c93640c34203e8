"""The grammar of throws: from text to beats. Whether they can be juggled is decided elsewhere."""

import re
from collections import Counter
from typing import NamedTuple

from juggling.model.hands import LEFT, RIGHT
from juggling.patterns.beats import REST, Beat, Beats, Toss
from juggling.patterns.parsing.fields import read_number
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BEATS, MAX_TEXT, MAX_THROW
from juggling.support.words import DIGITS

MAX_NESTING = 50
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_TOP_LEVEL = -1  # in place of an opening bracket's position, for what is inside none
# Juggling Lab's marks for holds and bounces. An L before a throw is the left hand instead.
_MARKS = re.compile(r"(?:[HTF]|B[BHFL]*|L(?! *[0-9a-z\[{(]))*")
Stretch = tuple[int, int]
_FIGURES = re.compile("[0-9]+")
_CLOSING_REPEAT = re.compile(r" *\^ *[0-9]+ *\)")
_ENDS = ("", ")", "^", "*")
_STRAYS = {
    **dict.fromkeys("-+|./;", "Throws need no sign between them, but there is one"),
    "^": "A repeat needs brackets, as in (531^2), but there are none around the ^",
    "*": "A * can only end a pattern or a group, but there is one",
    "!": "A ! can only follow a synchronous pair, but there is one",
    "<": "A walk with states must begin with one, but its first state is",
}


class Written(NamedTuple):
    """Beats as they were typed, before anyone asks whether they can be juggled."""

    beats: Beats
    spans: list[Stretch]  # where each beat stands in the text
    notes: list[str]
    names_hands: bool  # whether it has an R or an L


class _Step(NamedTuple):
    """A beat before alternating hands are dealt. Its tosses are in the right hand till then."""

    beat: Beat
    span: Stretch = (0, 0)
    hand_now: int | None = None  # named before it
    hand_next: int | None = None  # named after it
    mirrors: int = 0  # how many beats back the one is that it mirrors


class UnknownThrowError(JugglingError):
    """A ? stands for a throw to be found. completions.py finds it."""


class _NotAModifierError(JugglingError):
    """A capital letter that has no role in Juggling Lab's notation."""


def read_beats(text: str, position: int = 0) -> Written:
    """The beats in a text from a position on, and notes on how they were read."""
    try:
        return _Reader(text, position).read()
    except _NotAModifierError:
        lowered = re.sub("[A-Z]", lambda capital: capital[0].lower(), text)
        written = _Reader(lowered, position).read()
        return written._replace(notes=["Capitals were read as small letters.", *written.notes])


class _Reader:
    """Recursive descent. `at` is the position of the next character to read.

    Where a method's `commas` is true, commas part the throws at its level, so 10 is one throw.
    """

    def __init__(self, text: str, position: int) -> None:
        self.text = text.replace("X", "x")
        self.at = position
        self.notes: dict[str, None] = {}  # a set that keeps its order
        self.closer: dict[int, int] = {}  # where each opening bracket is closed
        self.commas: Counter[int] = Counter()  # by the position of their opening bracket
        self._match_brackets()

    def read(self) -> Written:
        steps = self._sequence(commas=self.commas[_TOP_LEVEL] > 0)
        if self._peek():
            raise self._unexpected()
        named = any(step.hand_now is not None or step.hand_next is not None for step in steps)
        spans = [step.span for step in steps]
        return Written(_deal_hands(steps), spans, list(self.notes), names_hands=named)

    def _match_brackets(self) -> None:
        """Fills `closer` and `commas`, and refuses brackets that do not match."""
        opened = [_TOP_LEVEL]
        for index in range(self.at, len(self.text)):
            char = self.text[index]
            inside = self.text[opened[-1]] if len(opened) > 1 else ""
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

    def _sequence(self, *, commas: bool) -> list[_Step]:
        """Beats and groups, perhaps with a * that mirrors them all."""
        steps: list[_Step] = []
        tosses = 0
        hand = self._hand()
        while self._peek() not in _ENDS:
            start = self.at
            more = self._group() if self._peek() == "(" else [self._solo(commas=commas)]
            # A step inside a group has its own span already.
            more = [step if step.span[1] else step._replace(span=(start, self.at)) for step in more]
            if hand is not None and more[0].hand_now is None:
                more[0] = more[0]._replace(hand_now=hand)
            steps += more
            tosses += _tosses_in(more)
            _check_size(len(steps), tosses)
            self._comma()
            hand = self._hand()
        if hand is not None:
            if not steps or commas:
                raise _NotAModifierError
            steps[-1] = steps[-1]._replace(hand_next=hand)
        if steps and self._take("*"):
            _check_size(2 * len(steps), 2 * tosses)
            steps += [_Step(step.beat, step.span, mirrors=len(steps)) for step in steps]
            if self._peek() not in ("", ")", "^"):
                raise self._error("Nothing may follow a * in its group, but something does")
        return steps

    def _group(self) -> list[_Step]:
        """Round brackets: a synchronous pair, or a sequence that may be repeated."""
        opener = self.at
        inside = self.text[opener + 1 : self.closer[opener]]
        self.at += 1
        if self.commas[opener] == 1 and not re.search(r"[(^]|\{[^}]*,", inside):
            steps = self._pair()
        else:
            steps = self._repeated(self._sequence(commas=self.commas[opener] > 0))
            if not steps:
                raise self._error("There are no throws in the brackets", opener)
            self._expect(")")
        # A ^ before a closing bracket belongs to the group that it closes.
        return steps if _CLOSING_REPEAT.match(self.text, self.at) else self._repeated(steps)

    def _pair(self) -> list[_Step]:
        """The inside of (4,2x), and its rest unless a ! follows."""
        left = self._throws(commas=True)
        self._expect(",")
        right = self._throws(commas=True)
        self._expect(")")
        pair = _Step(Beat.of([toss._replace(hand=LEFT) for toss in left] + right, None))
        return [pair] if self._take("!") else [pair, _Step(REST)]

    def _repeated(self, steps: list[_Step]) -> list[_Step]:
        """The steps, as many times as a ^ after them says."""
        if not self._take("^"):
            return steps
        self._skip_spaces()
        figures = _FIGURES.match(self.text, self.at)
        if not figures:
            raise self._error("A number of repeats is missing")
        self.at = figures.end()
        times = read_number(figures[0], "The number of repeats", MAX_BEATS, least=1)
        _check_size(len(steps) * times, _tosses_in(steps) * times)
        return steps * times

    def _hand(self) -> int | None:
        """An R or an L takes no time. It says whose turn it is."""
        letter = self._peek()
        if letter not in ("R", "L"):
            return None
        self.at += 1
        if self._peek() == ",":
            raise _NotAModifierError
        self.notes["R and L were read as hands. Small letters are throws."] = None
        return "RL".index(letter)

    def _solo(self, *, commas: bool) -> _Step:
        """A beat on which one hand throws."""
        return _Step(Beat.of(self._throws(commas=commas), RIGHT))

    def _throws(self, *, commas: bool) -> list[Toss]:
        """What one hand throws on one beat."""
        opener = self._skip_spaces()
        char = self._peek()
        if char != "[" and not (char == "{" and self.commas[opener]):
            return self._throw(commas=commas)
        self.at += 1
        if self._peek() == _CLOSERS[char]:
            raise self._error("There are no throws in the brackets", opener)
        tosses = []
        while not self._take(_CLOSERS[char]):
            tosses += self._throw(commas=self.commas[opener] > 0)
            self._take("/")
            self._comma()
        return tosses

    def _throw(self, *, commas: bool) -> list[Toss]:
        """A height with its x and its marks. A 0 gives no toss."""
        start = self._skip_spaces()
        height = self._height(commas=commas)
        crossed = self._take_x()
        marks = self._marks(start)
        if marks and not crossed:
            crossed = self._take_x()
        if height == 0:
            if crossed:
                raise self._error("A 0 has no ball to cross, but it has an x", start)
            return []
        return [Toss(height, RIGHT, crossed=crossed, released=height == 2 and "T" in marks)]

    def _take_x(self) -> bool:
        """Only an x directly after a throw crosses it. After a space, it is the throw 33."""
        return self.text.startswith("x", self.at) and self._take("x")

    def _height(self, *, commas: bool) -> int:
        char = self._peek()
        if char == "{":
            figures = self.text[self.at + 1 : self.closer[self.at]]
            name = f"The throw at position {self.at + 1}"
            self.at = self.closer[self.at] + 1
            return read_number(figures, name, MAX_THROW)
        number = _FIGURES.match(self.text, self.at) if commas else None
        if number:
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
        """The capitals that qualify the throw which began at `start`."""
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
        """Passes a comma, if there is one. A throw must follow it."""
        if self._take(",") and self._peek() in ("", ",", ")", "]", "}", "^", "*"):
            raise self._error("A throw is missing after the comma")

    def _skip_spaces(self) -> int:
        while self.text.startswith(" ", self.at):
            self.at += 1
        return self.at

    def _peek(self) -> str:
        """The next character that is not a space. It is empty at the end."""
        at = self._skip_spaces()
        return self.text[at : at + 1]

    def _take(self, char: str) -> bool:
        """Passes this character if it comes next, and says whether it did."""
        if self._peek() != char:
            return False
        self.at += 1
        return True

    def _expect(self, char: str) -> None:
        if not self._take(char):
            if "A" <= self._peek() <= "Z":
                raise _NotAModifierError
            raise self._error(f"Expected “{char}” but found “{self._peek()}”")

    def _unexpected(self) -> JugglingError:
        """The error for a next character that the grammar has no place for."""
        char = self._peek()
        if "A" <= char <= "Z":
            return _NotAModifierError()
        if char in ("", ",", ")", "]", "}"):
            return self._error("A throw is missing")
        name = f"“{char}”" if char.isprintable() else f"U+{ord(char):04X}"
        if char == "?":
            return UnknownThrowError(f"The ? at position {self.at + 1} is an unknown throw.")
        before = self.text[: self.at][-1:]
        after = self.text[self.at + 1 :][:1]
        if self.text.startswith(("..", "…"), self.at):
            return self._error("A pattern is written once and needs no dots, but there are some")
        if char == "-" and after.isdigit() and before in ("", *"([{, "):
            return self._error("Throws are not negative, but there is a minus sign")
        return self._error(_STRAYS.get(char, f"There is an unknown character, {name},"))

    def _error(self, cause: str, index: int | None = None) -> JugglingError:
        position = self.at if index is None else index
        return JugglingError(f"{cause} at position {position + 1}.")


def _deal_hands(steps: list[_Step]) -> Beats:
    """Gives each step to the hand whose turn it is, or to the one that was named."""
    beats: list[Beat] = []
    turn = RIGHT  # it passes on every beat, a pair's two included
    for step in steps:
        if step.hand_now is not None:
            turn = step.hand_now
        if step.mirrors:
            beats.append(beats[-step.mirrors].mirrored())
        else:
            is_left = step.beat.hand is not None and turn == LEFT
            beats.append(step.beat.mirrored() if is_left else step.beat)
        turn = 1 - turn if step.hand_next is None else step.hand_next
    return tuple(beats)


def _tosses_in(steps: list[_Step]) -> int:
    return sum(len(step.beat.tosses) for step in steps)


def _check_size(beats: int, tosses: int) -> None:
    if beats > MAX_BEATS:
        raise LimitError(f"Written out, this is past the limit of {MAX_BEATS:,} beats.")
    if tosses > MAX_TEXT:
        raise LimitError(f"Written out, this is past the limit of {MAX_TEXT:,} throws.")
