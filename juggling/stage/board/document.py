"""The document: a walk as text, and the diagram that it stands in.

The text holds the start state too. It is written out, as in `<1,1,1> 551`, unless the throws are a
pattern and so imply it.
"""

from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple

from juggling.model.diagram import Diagram, can_reduce
from juggling.model.rules import Rules
from juggling.model.states import State, Throws, excitation
from juggling.model.walk import IllegalStepError, Walk
from juggling.patterns.beats import Beats
from juggling.patterns.hand_styles import HandStyle
from juggling.patterns.mistakes import Mistake, WrongThrowsError, collision_to_come
from juggling.patterns.pace import Pace
from juggling.patterns.parsing.pairs import two_patterns
from juggling.patterns.parsing.reader import read, read_with_names
from juggling.patterns.placing import path_of, throws_of
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_TEXT, MAX_THROW
from juggling.support.words import height_text

OPENING_RULES = Rules(balls=3, capacity=2, max_throw=3)


class _Meaning(NamedTuple):
    """An empty text has neither part. A wrong one has its error, and perhaps its legal start."""

    text: str = ""
    siteswap: Siteswap | None = None
    error: JugglingError | None = None

    @property
    def mistake(self) -> Mistake | None:
        return self.error.mistake if isinstance(self.error, WrongThrowsError) else None

    def at_capacity(self, capacity: int) -> "_Meaning":
        """A diagram may have room for more balls together than the text shows."""
        if not (isinstance(self.error, WrongThrowsError) and self.error.on_landing):
            return self
        error = self.error.at_capacity(capacity)
        return _Meaning(self.text, _legal_part(error), error)


def _meaning_of(text: str) -> _Meaning:
    if not text.strip():
        return _Meaning(text)
    if two_patterns(text):
        return _Meaning(text, error=JugglingError("This looks like two patterns. Give one."))
    try:
        return _Meaning(text, read(text))
    except JugglingError as error:
        error.__context__ = None  # a document must not keep the error's frames alive
        return _Meaning(text, _legal_part(error), error.with_traceback(None))


def _legal_part(error: JugglingError) -> Siteswap | None:
    if not isinstance(error, IllegalStepError) or error.legal is None:
        return None
    if isinstance(error, WrongThrowsError) and error.mistake and error.mistake.two_handed:
        return Siteswap.of_two_handed(error.legal)
    return Siteswap.of(error.legal)


def rules_holding(siteswap: Siteswap, rules: Rules) -> Rules | None:
    """These rules, grown to hold a walk. None if it has other balls, or not their two hands."""
    if siteswap.walk.balls != rules.balls or (rules.synchronous and not siteswap.two_handed):
        return None
    needed = Rules.around(path_of(siteswap, rules), synchronous=rules.synchronous)
    capacity = max(rules.capacity, needed.capacity)
    return replace(rules, capacity=capacity, max_throw=max(rules.max_throw, needed.max_throw))


class Sizes(NamedTuple):
    """The numbers of a diagram that may be larger than its walk needs."""

    capacity: int = 1
    max_throw: int = 0


SMALLEST = Sizes()


class Hands(StrEnum):
    """The kind of diagram, as a link names it."""

    TWO = "two"
    MERGED = "merged"


@dataclass(frozen=True)
class Document:
    text: str = ""
    rules: Rules = OPENING_RULES
    reduced: bool = False
    compared: str = ""  # a second walk. With the same balls, it lasts while the diagram holds it
    style: HandStyle | None = None  # of the juggler's hands
    pace: Pace = field(default_factory=Pace)
    # `replace` carries these over, so a text is read only once.
    _compared_meaning: _Meaning = field(default=_Meaning(), compare=False, repr=False)
    _meaning: _Meaning = field(default=_Meaning(), compare=False, repr=False)

    def __post_init__(self) -> None:
        if self._meaning.text != self.text:
            object.__setattr__(self, "_meaning", _meaning_of(self.text))
        if self._compared_meaning.text != self.compared:
            second = read_with_names(self.compared) if self.compared else None
            object.__setattr__(self, "_compared_meaning", _Meaning(self.compared, second))
        second = self.compared_siteswap
        if (
            second
            and not self.compares_other_balls
            and rules_holding(second, self.rules) != self.rules
        ):
            object.__setattr__(self, "compared", "")
            object.__setattr__(self, "_compared_meaning", _Meaning())

    @cached_property
    def _meaning_here(self) -> _Meaning:
        return self._meaning.at_capacity(self.rules.capacity)

    @property
    def siteswap(self) -> Siteswap | None:
        """As much of the text as can be juggled."""
        return self._meaning_here.siteswap

    @property
    def error(self) -> JugglingError | None:
        return self._meaning_here.error

    @cached_property
    def collision(self) -> WrongThrowsError | None:
        """In a legal open walk, more balls that will land together than its text shows."""
        return collision_to_come(self.siteswap) if self.siteswap and not self.error else None

    @property
    def mistake(self) -> Mistake | None:
        """Where the throws go wrong, if they can be read but not juggled."""
        return self._meaning_here.mistake

    @property
    def typed_states(self) -> tuple[State, ...]:
        """Those of a list of states that goes wrong. An edit keeps them, and not its throws."""
        return self.mistake.states if self.mistake else ()

    @property
    def walk(self) -> Walk | None:
        """The walk with its hands merged, as in the paper."""
        return self.siteswap.walk if self.siteswap else None

    @property
    def path(self) -> Walk | None:
        """The walk as it lies in this diagram, which may be the two-handed one."""
        return path_of(self.siteswap, self.rules) if self.siteswap else None

    @property
    def compared_siteswap(self) -> Siteswap | None:
        return self._compared_meaning.siteswap

    @property
    def compares_other_balls(self) -> bool:
        """Then only the juggler shows the second walk."""
        second = self.compared_siteswap
        return second is not None and second.walk.balls != self.rules.balls

    @property
    def compared_path(self) -> Walk | None:
        second = self.compared_siteswap
        return path_of(second, self.rules) if second and not self.compares_other_balls else None

    @property
    def shared_states(self) -> list[State]:
        """Those that both walks meet, lowest first."""
        first, second = self.path, self.compared_path
        if first is None or second is None:
            return []
        stride = self.rules.stride
        shared = set(first.states[::stride]) & set(second.states[::stride])
        return sorted(shared, key=lambda state: (excitation(state), state))

    def comparing(self, text: str) -> "Document":
        """With this second walk or, for an empty text, none. The diagram grows to hold it."""
        if not text.strip():
            return replace(self, compared="")
        second = read_with_names(text)
        rules = self.rules if second.two_handed else self.merged_rules
        grown = rules_holding(second, rules) or self.rules
        return replace(self, rules=grown, compared=text.encode(errors="replace").decode())

    @property
    def start(self) -> State | None:
        """The state that an edit keeps. Throws that fail as a pattern imply none."""
        if self.path is None or (self.mistake and self.mistake.start is None):
            return None
        return self.path.start

    @property
    def beats(self) -> Beats:
        """All the beats that were typed, right or wrong."""
        if self.mistake:
            return self.mistake.beats
        return self.siteswap.beats if self.siteswap else ()

    @cached_property
    def throws(self) -> tuple[Throws, ...]:
        """Those beats, as this diagram has them."""
        return throws_of(self.beats, self.rules)

    @property
    def diagram(self) -> Diagram:
        return Diagram(self.rules, reduced=self.reduced and can_reduce(self.rules))

    @property
    def merged_rules(self) -> Rules:
        """The rules that the matrix and the paper's count go by."""
        return self.rules.merged_for(self.walk) if self.walk else self.rules

    @property
    def hands(self) -> Hands | None:
        """The kind of diagram, where the text does not imply it."""
        if self.siteswap is None:
            return Hands.TWO if self.rules.synchronous else None
        if self.siteswap.two_handed and not self.rules.synchronous:
            return Hands.MERGED
        return None

    def least_rules(self) -> Rules | None:
        """The smallest diagram of this kind that holds the text, even its beats past a mistake."""
        siteswap = self._meaning.siteswap
        mistake = self._meaning.mistake
        if siteswap is None:
            return None
        around = Rules.around(path_of(siteswap, self.rules), synchronous=self.rules.synchronous)
        if mistake is None:
            return around
        return replace(
            around,
            capacity=max(around.capacity, mistake.capacity),
            max_throw=max(around.max_throw, mistake.max_throw),
        )

    def required_siteswap(self) -> Siteswap:
        if self.siteswap is None:
            raise JugglingError("No walk yet.")
        return self.siteswap

    def styled_siteswap(self) -> Siteswap:
        return replace(self.required_siteswap(), style=self.style, pace=self.pace)

    @property
    def juggled(self) -> list[Siteswap]:
        """What each juggler does."""
        return [self.styled_siteswap(), *filter(None, [self.compared_siteswap])]

    def required_path(self) -> Walk:
        if self.path is None:
            raise JugglingError("Click a state to start a walk first.")
        return self.path

    def check_allowed(self, *beats: Throws) -> None:
        if left_out := self.rules.left_out(*beats):
            throw = height_text(left_out[0])
            raise JugglingError(f"The throw {throw} is left out of this diagram.")

    def with_rules(self, **changes: Any) -> "Document":  # noqa: ANN401
        return replace(self, rules=replace(self.rules, **changes))

    def merged(self) -> "Document":
        """This walk in the paper's diagram."""
        return replace(self, rules=self.merged_rules)

    def with_room(self) -> "Document":
        """The highest throw raised so that the balls fit, with a bucket to spare."""
        rules = self.rules
        full_buckets = -(-rules.balls // rules.capacity)
        highest = max(rules.max_throw, min(MAX_THROW, full_buckets + 1))
        return self.with_rules(max_throw=highest + highest % rules.stride)

    def with_text(self, text: str, least: Sizes, *, refit: bool = False) -> "Document":
        """Another text, in a diagram that has grown to hold it.

        On a refit, or with other balls, the diagram first shrinks to the least sizes.
        """
        enough_to_refuse = text[: MAX_TEXT + 1]
        document = replace(self, text=enough_to_refuse.encode(errors="replace").decode())
        if document.siteswap is None:
            return document.with_rules(synchronous=False) if document.mistake else document
        stays_merged = self.hands == Hands.MERGED and not refit
        hands = Hands.TWO if document.siteswap.two_handed and not stays_merged else Hands.MERGED
        return document.with_hands(hands, least, refit=refit)

    def with_hands(self, hands: Hands, least: Sizes, *, refit: bool = False) -> "Document":
        """This text in one of the two kinds of diagram, with room for its walk."""
        rules = replace(self.rules, synchronous=hands == Hands.TWO)
        unfitted = replace(self, rules=rules)
        needed = unfitted.least_rules()
        if needed is None:
            return unfitted.with_room() if hands == Hands.TWO else unfitted
        if not refit and needed.balls == rules.balls and rules.kind is self.rules.kind:
            least = Sizes(rules.capacity, rules.max_throw)
        highest = max(least.max_throw, needed.max_throw)
        fitted = replace(
            rules,
            balls=needed.balls,
            capacity=max(least.capacity, needed.capacity),
            max_throw=highest + highest % rules.stride,
        )
        if self.compared_siteswap:
            fitted = rules_holding(self.compared_siteswap, fitted) or fitted
        return replace(self, rules=fitted)
