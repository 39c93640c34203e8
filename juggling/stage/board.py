"""A board is all that the stage shows."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from juggling.figures.views.recursion_notes import Focus
from juggling.model.caches import bounded_cache
from juggling.model.diagram import Diagram, can_reduce
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_TEXT, MAX_THROW
from juggling.model.rules import Rules
from juggling.model.selection import Selection, selection
from juggling.model.states import State, Throws
from juggling.model.walk import IllegalStepError, Walk
from juggling.model.words import height_text
from juggling.patterns.beats import Beats, slid_throws
from juggling.patterns.mistakes import Mistake, WrongThrowsError
from juggling.patterns.operations import Pick
from juggling.patterns.parsing.reading import read
from juggling.patterns.siteswap import Siteswap

OPENING_RULES = Rules(3, 2, 3)
SMALLEST = (1, 0)  # a capacity and a highest throw


class Reading(NamedTuple):
    """What a text gives: a siteswap, or an error with perhaps the legal part, or neither."""

    siteswap: Siteswap | None
    error: JugglingError | None


def _weight(reading: Reading) -> int:
    walk = reading.siteswap.walk if reading.siteswap else None
    faulty = 300 * len(getattr(reading.error, "beats", ()))
    sound = (len(walk.throws) + 1) * (600 + 8 * walk.max_throw + 100 * walk.capacity) if walk else 0
    return 90_000 + faulty + sound  # the text itself is the key


@lru_cache(maxsize=4)  # a click asks a hundred times, and this one takes no lock
@bounded_cache(24, _weight)
def reading_of(text: str) -> Reading:
    if not text.strip():
        return Reading(None, None)
    try:
        return Reading(read(text), None)
    except JugglingError as error:
        legal = error.legal if isinstance(error, IllegalStepError) else None
        error.__context__ = None
        mistake = error.mistake if isinstance(error, WrongThrowsError) else None
        as_siteswap = Siteswap.of_two_handed if mistake and mistake.two_handed else Siteswap.of
        return Reading(as_siteswap(legal) if legal else None, error.with_traceback(None))


class Cursor(NamedTuple):
    """Where the next throw goes, if not at the end: in place of a beat, or before it."""

    beat: int  # from 0
    inserting: bool
    state: State | None  # before that beat, unless the walk has gone wrong by then


@dataclass(frozen=True)
class Board:
    text: str = ""
    rules: Rules = OPENING_RULES
    reduced: str = ""
    form: str = ""  # of the diagram: whole, walk, table, or whichever can be read
    views: tuple[str, ...] = ()  # empty for the usual ones
    matrix: str = ""  # bare, for the paper's form
    blocks: int | None = None  # how many of the recursion's are filled, if not all
    focus: Focus | None = None  # the recursion's box or arrow that is open
    ball_labels: str = ""  # throws, for the number of each ball's throw
    present: str = ""
    counts: str = ""
    paused: str = ""
    reveal: int | None = None  # how many beats are shown, while the rest are to be predicted
    hand: tuple[int, ...] | None = None  # the buckets filled so far, when throwing by hand
    ones: tuple[int, ...] | None = None  # each column's row so far, when choosing in the matrix
    # The rest is kept from click to click, but is not in the link.
    past: tuple[str, ...] = ()  # the texts that Undo goes back through
    notice: str = ""  # about the last action
    chosen: tuple[int, int] = SMALLEST  # the capacity and highest throw that were set by hand
    seats: int = 0  # how many states the Walk form had room for
    cursor: Cursor | None = None
    picked: Pick | None = None  # the first throw of a site swap

    @property
    def siteswap(self) -> Siteswap | None:
        return reading_of(self.text).siteswap

    @property
    def error(self) -> JugglingError | None:
        return reading_of(self.text).error

    @property
    def walk(self) -> Walk | None:
        """With the hands merged, as in the paper."""
        return self.siteswap.walk if self.siteswap else None

    @property
    def path(self) -> Walk | None:
        """The walk as it lies in the board's diagram, which may be the two-handed one."""
        return path_of(self.siteswap, self.rules) if self.siteswap else None

    @property
    def merged_rules(self) -> Rules:
        """The rules that the matrix and the paper's count go by."""
        return self.rules.merged_for(self.walk) if self.walk else self.rules

    @property
    def hands(self) -> str:
        """The diagram, where the text does not imply it: two, or merged."""
        if self.siteswap is None:
            return "two" * self.rules.synchronous
        return "merged" * bool(self.siteswap.two_handed and not self.rules.synchronous)

    @property
    def mistake(self) -> Mistake | None:
        return self.error.mistake if isinstance(self.error, WrongThrowsError) else None

    @property
    def beats(self) -> Beats:
        """All that were typed, right or wrong."""
        return self.mistake.beats if self.mistake else self.siteswap.beats if self.siteswap else ()

    @property
    def throws(self) -> tuple[Throws, ...]:
        """Those beats, as the board's diagram has them."""
        if self.rules.synchronous:
            return slid_throws(self.beats)
        return tuple(beat.throws for beat in self.beats)

    @property
    def editing(self) -> Cursor | None:
        """The cursor. In a wrong pattern it starts on the first bad beat."""
        if self.cursor or not self.mistake:
            return self.cursor
        return self.cursor_at(self.mistake.bad_beat)

    def cursor_at(self, beat: int, inserting: bool = False) -> Cursor:
        states, beat = self.path.states if self.path else (), beat - beat % self.rules.stride
        return Cursor(beat, inserting, states[beat] if beat < len(states) else None)

    @property
    def here(self) -> State | None:
        """The state that the next throw leaves."""
        return self.editing.state if self.editing else self.path.end if self.path else None

    @property
    def diagram(self) -> Diagram:
        return Diagram(self.rules, bool(self.reduced) and can_reduce(self.rules))

    def showing(self, text: str, refit: bool = False) -> "Board":
        """This board with another text, and a diagram that has grown to hold it.

        On a refit, or with other balls, the diagram first shrinks to what was set by hand.
        """
        text = text[: MAX_TEXT + 1].encode(errors="replace").decode()  # enough to be refused
        board = replace(self, text=text, hand=None, ones=None, cursor=None, picked=None)
        board = replace(board, reveal=None if self.reveal is None else 0)
        if (siteswap := board.siteswap) is None:
            return board.ruled(synchronous=False) if board.mistake else board
        stays_merged = self.hands == "merged" and not refit
        return board.fitted(bool(siteswap.two_handed) and not stays_merged, refit)

    def fitted(self, synchronous: bool, afresh: bool = False) -> "Board":
        """This board in one of the two kinds of diagram, with room for its walk."""
        rules = replace(self.rules, synchronous=synchronous)
        if self.siteswap is None:
            return (
                with_room(replace(self, rules=rules)) if synchronous else replace(self, rules=rules)
            )
        needed = Rules.around(path_of(self.siteswap, rules), synchronous)
        afresh = afresh or needed.balls != rules.balls or synchronous != self.rules.synchronous
        capacity, max_throw = self.chosen if afresh else (rules.capacity, rules.max_throw)
        sizes = needed.balls, max(capacity, needed.capacity), max(max_throw, needed.max_throw)
        return replace(self, rules=Rules(*sizes, rules.without, synchronous))

    def ruled(self, **changes: Any) -> "Board":  # noqa: ANN401
        return replace(self, rules=replace(self.rules, **changes))


def path_of(siteswap: Siteswap, rules: Rules) -> Walk:
    return (rules.synchronous and siteswap.two_handed) or siteswap.walk


def walk_on(board: Board) -> Walk:
    """The walk in the board's diagram."""
    if board.path is None:
        raise JugglingError("Click a state to start a walk first.")
    return board.path


def merged_board(board: Board) -> Board:
    """For what only the merged walk can do."""
    return replace(board, rules=board.merged_rules)


def draft_selection(board: Board) -> Selection:
    return replace(selection(walk_on(board), board.rules.capacity), rows=board.ones or ())


def check_draft(board: Board, name: str, draft: tuple[int, ...]) -> None:
    if (walk := board.walk) is None or (name == "ones" and not walk.throws):
        raise JugglingError("Start a walk first: it fixes the states and the length.")
    if name == "ones":
        beats, capacity = len(walk.throws), board.rules.capacity
        if len(draft) != beats * capacity or not all(
            row == 0 or column // capacity < row <= beats + len(walk.end)
            for column, row in enumerate(draft)
        ):
            raise JugglingError("That is not a one of this matrix.")
        return
    if len(draft) > sum(walk.end[:1]):
        raise JugglingError("There is no ball left in the hand.")
    for bucket in draft:
        if not 1 <= bucket <= board.rules.max_throw:
            raise JugglingError(f"There is no bucket {bucket}.")
        check_allowed(board, (bucket,))
        if sum(walk.end[bucket : bucket + 1]) + draft.count(bucket) > board.rules.capacity:
            raise JugglingError(f"Bucket {bucket} is full: the capacity is {board.rules.capacity}.")


def check_allowed(board: Board, *beats: Throws) -> None:
    if left_out := board.rules.left_out(*beats):
        raise JugglingError(f"The throw {height_text(left_out[0])} is left out of this diagram.")


def with_room(board: Board) -> Board:
    """The highest throw raised so that the balls fit, with a bucket to spare."""
    needed = min(MAX_THROW, -(-board.rules.balls // board.rules.capacity) + 1)
    needed += needed % board.rules.stride
    return board.ruled(max_throw=max(board.rules.max_throw, needed))
