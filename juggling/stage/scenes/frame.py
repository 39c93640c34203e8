"""Which parts of the stage a page shows. Explore shows all; a lesson shows a few."""

from dataclasses import dataclass
from enum import StrEnum, auto

from juggling.stage.board.display import ViewName


class Part(StrEnum):
    TOOLS = auto()  # Present and Share
    VIEWS = auto()  # the Views menu, and Export
    FIELD = auto()
    SETTINGS = auto()  # the examples, and the diagram's numbers
    SUMMARY = auto()  # the verdict and the counts
    MOVES = auto()  # the next throws, Undo and Clear
    CLOSE = auto()  # Close the loop
    SWITCHES = auto()  # the views' menus, and clicks inside the views
    # Clicks in the recursion and the transfer matrix, which leave the walk as it is.
    BLOCKS = auto()
    CARDS = auto()  # clicks that change a card
    PATHS = auto()  # clicks that send the walk through a state of the Walks view
    STEPPING = auto()  # revealing a counting view step by step
    WATCH = auto()  # the juggler's menu
    PLAYLIST = auto()  # a list on the page chooses the pattern, and a link leads to Explore
    FIGURE = auto()  # it fills a box on someone else's page, with only a play button
    GALLERY = auto()  # the link to the walks on Count


RECURSION_PARTS = (Part.BLOCKS, Part.STEPPING, Part.GALLERY)
FIGURE_PARTS = (Part.FIGURE, Part.BLOCKS, Part.PATHS, Part.CARDS)


@dataclass(frozen=True)
class Frame:
    parts: tuple[Part, ...] = tuple(
        part for part in Part if part not in (Part.PLAYLIST, Part.FIGURE)
    )
    views: tuple[ViewName, ...] = ()  # instead of the board's own
    locked: bool = False  # the diagram takes no clicks
    question: str | None = None  # on Count, the page's question as a query, which its links keep

    def takes_clicks(self, view: ViewName) -> bool:
        if view == ViewName.DIAGRAM:
            return not self.locked
        if view in (ViewName.RECURSION, ViewName.TRANSFER) and Part.BLOCKS in self.parts:
            return True
        if view == ViewName.WALKS and Part.PATHS in self.parts:
            return True
        if view == ViewName.CARDS and Part.CARDS in self.parts:
            return True
        return Part.SWITCHES in self.parts

    @property
    def is_explore(self) -> bool:
        """Whether it is that page itself. An exported page is full too, but has no tools."""
        return Part.TOOLS in self.parts

    @property
    def is_full(self) -> bool:
        """Whether the stage has the page to itself, rather than standing beside a lesson."""
        return Part.SUMMARY in self.parts
