"""The one description of a scene: all that Python sends to the browser.

mypy checks the Python against it, and `make lint` checks the JavaScript against it too.
"""

from enum import StrEnum, auto

from msgspec import Struct, field

from juggling.figures.clicks import Action
from juggling.figures.diagram.network import NetworkData
from juggling.figures.writers.svg import LivePicture
from juggling.stage.board.board import Memory
from juggling.stage.board.display import Speed
from juggling.stage.board.sharing import Shared
from juggling.stage.layout.window import Window
from juggling.stage.scenes.frame import Frame, Part


class Data(Struct, frozen=True, rename="camel", omit_defaults=True):
    """As JSON, its names are in camel case, and a field with its default value is left out."""


class Tone(StrEnum):
    """How a span looks."""

    GOOD = auto()
    BAD = auto()
    STRONG = auto()
    NOTICE = auto()
    LINK = auto()
    GAP = auto()


class Span(Data, frozen=True):
    """A piece of a line. The browser sets it as text, so nothing typed becomes markup."""

    text: str
    tone: Tone | None = None
    title: str = ""
    href: str = ""
    action: Action | None = None
    lights: list[int] | None = None  # the beats that pointing at it lights up
    pieces: list[tuple[str, bool]] | None = None  # a fix, each piece with whether it is new


GAP = Span("", Tone.GAP)


class Fact(Data, frozen=True):
    word: str
    spans: list[Span]  # what holds for this pattern
    meaning: str


class Control(Data, frozen=True):
    """A button with an action, a link with an address, or a menu with rows of buttons.

    A row with no buttons is a heading over those that follow.
    """

    text: str
    action: Action | None = None
    href: str = ""
    rows: "dict[str, list[Control]] | None" = None
    part: Part = Part.SWITCHES  # it shows where the frame has this part
    title: str = ""
    pressed: bool | None = None
    disabled: bool = False
    leads: bool = False  # whether it is the thing to press next
    closes: bool = False  # whether pressing it closes its menu
    once: bool = False  # whether a double click counts as one, since the buttons then change
    steps: tuple[Action, Action] | None = None  # that lower and raise the value of a stepper
    value: str = ""


class Move(Data, frozen=True):
    """A button for the next throw, or for a state to start at."""

    label: str
    action: Action
    throws: str = ""


class Moves(Data, frozen=True):
    title: str
    buttons: list[Move] | None  # None puts their row away
    tools: list[Control]


class GraphData(Data, frozen=True):
    """A whole diagram: its pyvis network, and what lies under that."""

    network: NetworkData
    backdrop: LivePicture


class WholeData(Data, frozen=True):
    """The whole diagram under a view's picture."""

    name: str
    graph: str  # a GraphData as JSON, or empty if the scene before had the same
    tip: str | None  # the state whose throws are open
    is_asking: bool = False  # for the next state, so pointing must not show the throws


class ViewData(Data, frozen=True):
    """A view's picture, or the problem that stands in its place."""

    picture: LivePicture | None = None
    problem: str = ""
    caption: str | None = None
    whole: WholeData | None = None


class PanelData(Data, frozen=True):
    """Where a view stands, and what is in its heading."""

    box: tuple[float, float, float, float]  # left, top, width and height, in hundredths of all
    controls: list[Control]
    tabs: list[Control]
    has_steppers: bool


class ClockData(Data, frozen=True):
    real_tempo: float  # beats a second
    speed: Speed
    at_end: bool
    paused: bool
    loops: bool
    states: list[str]  # before the first beat, and after each
    moves: list[str]  # the same, in words
    throws: list[str]


class BoardData(Data, frozen=True):
    """The browser sends this back with its next action."""

    link: dict[str, str]
    memory: Memory | None = None  # None before the first scene
    opening: dict[str, str] | None = None  # the page's own board, for a link that names none


class Summary(Data, frozen=True):
    """The lines above the views."""

    verdict: list[Span]
    details: list[Span]
    # None hides the About button. The list is empty while its menu is closed.
    facts: list[Fact] | None
    place: str  # of this walk among those like it
    wrong: bool
    mark: tuple[int, int] | None  # the characters of the first bad beat
    clipped: bool  # whether the text was too long to be sent back whole


class Download(Data, frozen=True):
    id: int  # of the action that asked for it
    name: str
    content: str  # in base 64


class Preview(Data, frozen=True):
    file: str  # as it was asked for
    content: str = ""  # in base 64
    problem: str = ""  # why there is none


class Receipt(Data, frozen=True):
    """What became of the browser's actions."""

    done: int = 0  # the id of the last one carried out
    acted: bool = False  # whether the user did something to the board
    share: tuple[list[Shared], str] | None = None  # the links, and advice
    editor: Span | None = None  # with those links, one to where lessons are written
    download: Download | None = None
    preview: Preview | None = None
    refusal: str = ""  # why there is no link or no file


class Layout(Data, frozen=True):
    window: Window  # that the scene is drawn for
    heading: int  # the height of a panel's heading
    footer: int
    panels: dict[str, PanelData]


class Scene(Data, frozen=True):
    board: BoardData
    parts: tuple[Part, ...]
    locked: bool
    in_mode: bool
    summary: Summary
    chosen: list[str]  # the views, whether or not each is on screen
    views_menu: Control | None
    layout: Layout | None  # None until the browser has said how large its window is
    views: dict[str, ViewData]  # those on screen
    plays: bool  # whether it has the buttons that play
    has_timeline: bool  # its strip keeps its room while there is no walk
    timeline: LivePicture | None
    moves: Moves
    clock: ClockData
    keys: list[Action | None]  # what stepping back and on do instead, while something is hidden
    waiting: bool  # for a slow count
    receipt: Receipt
    items: tuple[str, ...] = ()  # those of the page's list that are playing
    title: str = ""  # for the browser's tab, if the stage is the whole page
    welcome: list[Span] = field(default_factory=list)  # a line for someone who has just arrived
    is_without_app: bool = False  # the player then hides its own parts that need the app
    sent: float = 0  # when it was sent. A request names the scene that it holds by this
    is_shortened: bool = False  # whether it refers by number to parts of the scene before


class Hosting(Data, frozen=True):
    """What a page tells its stage."""

    route: str  # where to post requests
    board: BoardData  # before the address is read into it
    frame: Frame
    keys: tuple[str, ...]  # the parameters of the address that are the board's
    page: str = ""  # the path of the full app's page, for links to be handed out
    is_inset: bool = False  # whether it stands among widgets, which share the address
    lasting: tuple[str, ...] = ()  # the keys that an inset keeps when it is given another board
    live: str = ""  # the code of a live lesson, or "new" while one is being opened


class Assets(Data, frozen=True):
    """What the player is given once, before its first scene."""

    vis: str  # the source of vis-network
    modules: dict[str, str]  # the player's own sources, by file name
    html: str
    css: str
    views: dict[str, str]  # each view's title
    exports: dict[str, str]  # each file's title
    speeds: dict[str, tuple[str, float]]  # each one's name in the menu, and its share of the real
    ball_colours: list[str]
    ball_names: list[str]
    examples: dict[str, dict[str, str]]  # patterns by name, under headings
