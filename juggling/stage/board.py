"""A board is all that the stage shows."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from juggling.model.caches import bounded_cache
from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_TEXT, MAX_THROW
from juggling.model.selection import Selection, selection
from juggling.model.walk import IllegalStepError, Walk
from juggling.patterns.parsing.reading import read
from juggling.patterns.siteswap import Siteswap


class Reading(NamedTuple):
    """What a text gives: a siteswap, or an error with perhaps the legal part, or neither."""

    siteswap: Siteswap | None
    error: JugglingError | None


def _weight(reading: Reading) -> int:
    walk = reading.siteswap.walk if reading.siteswap else None
    faulty = 300 * len(getattr(reading.error, "beats", ()))
    sound = (len(walk.throws) + 1) * (600 + 8 * walk.max_throw + 100 * walk.capacity) if walk else 0
    return 90_000 + faulty + sound  # the text itself is the key


@bounded_cache(24, _weight)
def reading_of(text: str) -> Reading:
    if not text.strip():
        return Reading(None, None)
    try:
        return Reading(read(text), None)
    except JugglingError as error:
        legal = error.legal if isinstance(error, IllegalStepError) else None
        error.__context__ = None
        return Reading(Siteswap.of(legal) if legal else None, error.with_traceback(None))


@dataclass(frozen=True)
class Board:
    text: str = ""
    balls: int = 3
    capacity: int = 2
    max_throw: int = 3
    diagram: str = ""  # whole, near, or whichever can be read
    views: tuple[str, ...] = ()  # empty for the usual ones
    present: str = ""
    counts: str = ""
    hand: tuple[int, ...] | None = None  # the buckets filled so far, when throwing by hand
    ones: tuple[int, ...] | None = None  # each column's row so far, when choosing in the matrix
    past: tuple[str, ...] = ()  # the texts that Undo goes back through; not in the link
    notice: str = ""  # about the last action; not in the link

    @property
    def siteswap(self) -> Siteswap | None:
        return reading_of(self.text).siteswap

    @property
    def error(self) -> JugglingError | None:
        return reading_of(self.text).error

    @property
    def walk(self) -> Walk | None:
        return self.siteswap.walk if self.siteswap else None

    @property
    def sizes(self) -> tuple[int, int, int]:
        return self.balls, self.capacity, self.max_throw

    def showing(self, text: str, refit: bool = False) -> "Board":
        """This board with another text. The diagram grows to fit it; other balls get a new one."""
        text = text[: MAX_TEXT + 1].encode(errors="replace").decode()  # enough to be refused
        board = replace(self, text=text, hand=None, ones=None)
        if (walk := board.walk) is None:
            return board
        if refit or walk.balls != self.balls:
            board = replace(board, balls=walk.balls, capacity=1, max_throw=0)
        capacity = max(board.capacity, walk.capacity)
        return replace(board, capacity=capacity, max_throw=max(board.max_throw, walk.max_throw))


def walk_on(board: Board) -> Walk:
    if board.walk is None:
        raise JugglingError("Click a state to start a walk first.")
    return board.walk


def draft_selection(board: Board) -> Selection:
    return replace(selection(walk_on(board), board.capacity), rows=board.ones or ())


def check_draft(board: Board, name: str, draft: tuple[int, ...]) -> None:
    if (walk := board.walk) is None or (name == "ones" and not walk.throws):
        raise JugglingError("Start a walk first: it fixes the states and the length.")
    if name == "ones":
        beats, capacity = len(walk.throws), board.capacity
        if len(draft) != beats * capacity or not all(
            row == 0 or column // capacity < row <= beats + len(walk.end)
            for column, row in enumerate(draft)
        ):
            raise JugglingError("That is not a one of this matrix.")
        return
    if len(draft) > sum(walk.end[:1]):
        raise JugglingError("There is no ball left in the hand.")
    for bucket in draft:
        if not 1 <= bucket <= board.max_throw:
            raise JugglingError(f"There is no bucket {bucket}.")
        if sum(walk.end[bucket : bucket + 1]) + draft.count(bucket) > board.capacity:
            raise JugglingError(f"Bucket {bucket} is full: the capacity is {board.capacity}.")


def with_room(board: Board) -> Board:
    """The highest throw raised so that the balls fit, with a bucket to spare."""
    needed = min(MAX_THROW, -(-board.balls // board.capacity) + 1)
    return replace(board, max_throw=max(board.max_throw, needed))
