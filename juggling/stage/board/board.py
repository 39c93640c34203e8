"""A board is all that the stage shows."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from juggling.counting.walks import WalkFamily
from juggling.figures.views.walks import CountedWalks
from juggling.model.selection import Selection
from juggling.model.states import State, Throws
from juggling.patterns.hand_styles import HandStyle, read_style
from juggling.patterns.pace import Pace
from juggling.patterns.parsing.pairs import compared_patterns
from juggling.patterns.parsing.parse import unwrapped
from juggling.patterns.routines import PART_NAMES, Passage, passages
from juggling.stage.board.display import Display
from juggling.stage.board.document import SMALLEST, Document, Sizes
from juggling.stage.board.hiding import Hiding
from juggling.stage.board.modes import ChoosingOnes, Editing, Mode


class Snapshot(NamedTuple):
    """A document and its mode, as a link holds them, for Undo."""

    link: tuple[tuple[str, str], ...]
    set_by_hand: Sizes
    favoured: str | None

    @property
    def texts(self) -> list[str]:
        return [self.favoured or "", *(text for pair in self.link for text in pair)]


class Switched(NamedTuple):
    """What played before Way in was last pressed, and the text that took its place."""

    text: str
    routine: tuple[int, ...]
    to: str


@dataclass(frozen=True)
class Memory:
    """What lasts from click to click but is not in the link. The browser keeps it."""

    notice: str = ""  # about the last action
    history: tuple[Snapshot, ...] = ()
    set_by_hand: Sizes = SMALLEST  # a typed pattern's diagram is no smaller
    chosen_style: str = ""  # in the menu. The next pattern has it too, unless it brings its own
    is_pace_brought: bool = False  # by a trick's settings, so the next pattern does not have it
    seats: int = 0  # how many states the Walk form had room for
    # The text that the diagram was laid out for. It stays while someone clicks, so no state moves.
    favoured: str | None = None
    switched: Switched | None = None
    is_first_look: bool = False  # the address named nothing, and nothing has been done since


@dataclass(frozen=True)
class Board:
    """Its link holds the document, the display and the mode."""

    document: Document = field(default_factory=Document)
    display: Display = field(default_factory=Display)
    mode: Mode | None = None
    memory: Memory = field(default_factory=Memory)
    finds: CountedWalks | None = None  # what the Walks view shows of a class's answers
    asked: tuple[Throws, ...] = ()  # on a board `as_revealed`, the step whose next state is hidden

    @property
    def cursor(self) -> Editing | None:
        """Where the next throw goes, if not at the end. A wrong pattern is mended first."""
        if isinstance(self.mode, Editing):
            return self.mode
        if mistake := self.document.mistake:
            return Editing(mistake.bad_beat - mistake.bad_beat % self.document.rules.stride)
        return None

    @property
    def here(self) -> State | None:
        """The state that the next throw leaves, unless the walk has gone wrong before it."""
        path = self.document.path
        if path is None:
            return None
        if self.cursor is None:
            return path.end
        return path.states[self.cursor.beat] if self.cursor.beat < len(path.states) else None

    @property
    def draft(self) -> Selection | None:
        """The selection so far, while ones are being chosen."""
        if isinstance(self.mode, ChoosingOnes):
            return self.mode.selection(self.document)
        return None

    @property
    def family(self) -> WalkFamily:
        """The walks like this one, with its hands merged: all, or those inside the diagram."""
        walk = self.document.required_siteswap().walk
        rules = self.document.merged_rules
        return WalkFamily(
            walk.start, walk.end, rules if self.display.counts_drawn_only else rules.unlimited()
        )

    def showing(self, text: str, *, refit: bool = False) -> "Board":
        """Another text, with no mode. On a refit, its diagram may also shrink."""
        document = self.document.with_text(text, self.memory.set_by_hand, refit=refit)
        return replace(self, document=document, mode=None).displaying(routine=())

    def opening(self, text: str) -> "Board":
        """Another text, in a diagram fitted to it. A name or a link gives way to its pattern."""
        if pair := compared_patterns(text):
            playing, second = pair
            return self.comparing("").opening(playing).comparing(second)
        trick = unwrapped(text)
        chosen = "" if trick.is_named else self.memory.chosen_style
        style = trick.style or (read_style(chosen) if chosen else None)
        board = self.showing(trick.pattern, refit=True).with_style(style)
        if any(trick.pace) or self.memory.is_pace_brought:
            board = board.with_pace(trick.pace).remembering(is_pace_brought=any(trick.pace))
        if board.document.compares_other_balls:
            board = board.comparing("")
        return board.remembering(chosen_style=chosen).noting(" ".join(trick.notes))

    def comparing(self, text: str) -> "Board":
        """With a second walk or, for an empty text, none. A trick keeps its name, for its hands."""
        trick = unwrapped(text)
        return self.with_document(self.document.comparing(text if trick.style else trick.pattern))

    def with_pace(self, pace: Pace) -> "Board":
        board = replace(self, document=replace(self.document, pace=pace))
        return board.remembering(is_pace_brought=False)

    def with_style(self, style: HandStyle | None) -> "Board":
        return replace(self, document=replace(self.document, style=style))

    def in_parts(self, lengths: tuple[int, ...]) -> "Board":
        """As a routine whose four parts have these numbers of beats."""
        return self.displaying(routine=lengths if len(lengths) == len(PART_NAMES) else ())

    @property
    def passages(self) -> list[Passage]:
        """The parts of the routine, or else the whole walk as one."""
        siteswap = self.document.siteswap
        if siteswap is None:
            return []
        lengths = self.display.routine
        return passages(siteswap, lengths if sum(lengths) == len(siteswap.beats) else ())

    def in_mode(self, mode: Mode | None) -> "Board":
        """Raises a JugglingError if the mode does not suit the document."""
        if mode is None:
            return replace(self, mode=None)
        document = self.document.merged() if mode.needs_merged_walk else self.document
        mode.check(document)
        return replace(self, document=document, mode=mode)

    def with_document(self, document: Document) -> "Board":
        """Other rules for the same text. A draft fits only the rules that it was begun in."""
        keeps_mode = document == self.document or (
            isinstance(self.mode, Editing) and document.rules.kind is self.document.rules.kind
        )
        return replace(self, document=document, mode=self.mode if keeps_mode else None)

    def displaying(self, **changes: Any) -> "Board":  # noqa: ANN401
        return replace(self, display=replace(self.display, **changes))

    def remembering(self, **changes: Any) -> "Board":  # noqa: ANN401
        return replace(self, memory=replace(self.memory, **changes))

    @cached_property
    def as_opened(self) -> "Board":
        """With the walk that the diagram and the panels were laid out for."""
        favoured = self.memory.favoured
        if favoured is None or favoured == self.document.text:
            return replace(self)  # a copy, since a board that held itself would be freed late
        return replace(self, document=replace(self.document, text=favoured), mode=None)

    @property
    def hiding(self) -> Hiding:
        return self.display.hiding

    def revealing(self, **changes: Any) -> "Board":  # noqa: ANN401
        return self.displaying(hiding=replace(self.hiding, **changes))

    def hiding_nothing(self) -> "Board":
        """With both switches off. A view that was merely stopped at some block stays there."""
        blocks = None if self.hiding.asks_for_counts else self.hiding.blocks
        return self.displaying(hiding=Hiding(blocks=blocks))

    def rearranged(self) -> "Board":
        """The diagram may be laid out afresh, for the walk that it now has."""
        return self.remembering(seats=0, favoured=None)

    def noting(self, notice: str) -> "Board":
        return self.remembering(notice=notice)
