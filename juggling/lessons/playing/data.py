"""What Learn adds to a stage's request and to its scene.

The browser stores a `Progress`, so a later release must still read its fields.
"""

from typing import Literal

from msgspec import field
from msgspec.structs import replace

from juggling.lessons.work.record import Work
from juggling.stage.protocol import Request
from juggling.stage.scenes.data import BoardData, Control, Data, Scene

Holds = Literal["words", "words and table", "words and picture", "question and picture", "picture"]


class AsLeft(Data, frozen=True):
    """How a step looks. Nothing here is marked."""

    # What is on show in place of the recorded answer: it is unfinished, could not be read, or came
    # after a right one.
    answer: str = ""
    board: dict[str, str] | None = None  # its link, once it has been clicked
    is_told: bool = False  # whether `answer` is the right one, which a clicker has shown
    novelty: str = ""  # in a live lesson, whether anybody else had found the walk on the board
    found: tuple[str, ...] = ()  # as an older browser stored them. `opened` puts them in the record


class Outline(Data, frozen=True):
    """A teacher's lesson, with the text of only one step."""

    title: str
    titles: list[str]
    number: int
    source: str
    line: int


class Steering(Data, frozen=True):
    """All that the teacher of a live lesson decides."""

    step: str = ""
    is_own_pace: bool = False
    asks_names: bool = False
    closed: tuple[str, ...] = ()  # the steps whose answers have been shown
    picture: dict[str, str] | None = None  # the projector's board, while that hides something
    showing: str = ""  # of the class's answers: nothing, "1", or "all" with the walks not found
    watched: str = ""  # the one of those that is playing
    network: str = ""  # that the QR code is for

    @property
    def for_phones(self) -> "Steering":
        return replace(self, showing="", watched="", network="")


class Progress(Data, frozen=True):
    """All that the browser holds for one person on Learn."""

    link: dict[str, str]  # the place and the set. At first it is the whole address
    works: dict[str, Work] = field(default_factory=dict)  # by part
    steps: dict[str, AsLeft] = field(default_factory=dict)  # by part and step
    left_at: dict[str, str] = field(default_factory=dict)  # each part's last step
    outline: Outline | None = None
    is_renaming: bool = False
    steering: Steering = Steering()  # a teacher's


class Live(Data, frozen=True):
    """What the room of a live lesson adds to a request."""

    code: str
    course: dict[str, str]  # the link of what is taught, with a lesson's text
    steering: Steering | None  # None until the teacher's browser has said
    students: dict[str, Work] | None = None  # only for the teacher
    here: int = 0
    work: Work = field(default_factory=Work)  # the room's copy of this student's
    found_by_others: dict[str, list[str]] = field(default_factory=dict)  # by step


class LessonBoard(BoardData, frozen=True):
    lesson: Progress | None = None  # on Learn, where it decides the board


class LessonRequest(Request):
    board: LessonBoard
    text: str | None = None  # of a teacher's lesson, when more than one step of it is needed
    live: Live | None = None
    site: str = ""  # the address that was given under For teachers, in this browser


class CoursePlace(Data, frozen=True):
    """Where a student is. Each has an entry in the browser's history."""

    part: str
    step: str


class Prompt(Data, frozen=True):
    """A field, and the button that sends what is typed in it."""

    label: str
    hint: str
    text: str
    button: str


class SetWork(Data, frozen=True):
    """What the browser needs to store a student's work on a set, and to offer it again."""

    set: str  # the same for every link to this set
    label: str  # how much is answered


class HandInData(Data, frozen=True):
    text: str
    file: str


class WritingData(Data, frozen=True):
    link: str  # for the class, before the lesson's text is added
    starters: dict[str, str]  # lessons to begin from, by title


class LessonData(Data, frozen=True):
    """What stands round the stage on Learn. Python has escaped each piece of HTML."""

    place: CoursePlace
    at: str  # an action names by this the question that it answers
    address: dict[str, str]  # its query
    fragment: dict[str, str]  # the name and the answers, which no server's log should hold
    presenting: bool
    title: str
    bar: list[Control] = field(default_factory=list)
    numbers: list[Control] = field(default_factory=list)
    tools: list[Control] = field(default_factory=list)
    text: str = ""  # HTML, as are the next three
    question: str = ""
    tables: str = ""
    feedback: str = ""
    prompt: Prompt | None = None
    choices: list[Control] = field(default_factory=list)
    buttons: list[Control] = field(default_factory=list)
    has_picture: bool = False
    holds: Holds = "words"
    handout: str = ""  # the export that Print gives
    set_number: int | None = None  # if the student may change it
    set_work: SetWork | None = None
    hand_in: HandInData | None = None
    status: str = ""  # of a live lesson
    students: dict[str, Work] | None = None  # for its teacher's browser to keep
    writing: WritingData | None = None


HTML_FIELDS = ("text", "question", "tables", "feedback")


class LessonScene(Scene, frozen=True):
    lesson: LessonData | None = None
