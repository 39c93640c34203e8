"""A task is a question beside a live view, and a way to judge the answer."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from markupsafe import Markup

from juggling.counting.engines import highest_needed
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.model.selection import UNCHOSEN, obstacle
from juggling.model.states import State, Throws, after
from juggling.model.walk import Walk
from juggling.patterns.lists.marking import Assignment
from juggling.patterns.parsing.conventions import other_states
from juggling.patterns.parsing.fields import read_huge_number, read_number, read_state
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.document import SMALLEST, Sizes
from juggling.stage.board.modes import ChoosingOnes
from juggling.stage.board.showing import shown_views
from juggling.stage.scenes.frame import Frame, Part
from juggling.stage.scenes.playback import VIEWS_OF_STATES
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_THROW
from juggling.support.markup import concatenated, html, html_table
from juggling.support.meter import OutOfWorkError
from juggling.support.words import joined, plural, state_label, state_text, throws_text

LARGEST_LISTED = 10**6
LONGEST_ANSWER = 300
_ONES = re.compile(r"rows ((?:[0-9]+|_)(?:,(?:[0-9]+|_))*)")  # in a matrix that is not yet filled
# Words that people put round an answer. One that changes it, such as "not", is not among them.
_FILLER = re.compile(
    r"(?<![a-z])(?:(?:row|beat|way|walk|ball|filling|throw|selection|sum|state|answer|total|number)s?"
    r"|it['’]?s|a|all|are|at|get|i|in|is|it|lands?|next|of|on|the|there|they)(?![a-z])[:=]?",
    re.IGNORECASE,
)


class NumberTable(NamedTuple):
    """Numbers that stand in place of a picture."""

    caption: str
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


def tables_html(tables: Sequence[NumberTable]) -> Markup:
    figure = '<figure class="worked"><figcaption>{}</figcaption>{}</figure>'
    figures: list[Markup] = []
    for caption, header, rows in tables:
        figures.append(html(figure, caption, html_table(caption, header, rows, "numbers")))
    return concatenated(figures)


class Feedback(NamedTuple):
    """What a student is told about an answer."""

    right: bool
    text: str
    board: Board | None = None  # the picture that explains it
    tables: tuple[NumberTable, ...] = ()  # in place of the task's own

    @classmethod
    def correct(cls, text: str, board: Board | None = None) -> "Feedback":
        return cls(right=True, text=text, board=board)

    @classmethod
    def wrong(cls, text: str, board: Board | None = None) -> "Feedback":
        return cls(right=False, text=text, board=board)


def read_one_number(typed: str) -> tuple[int, ...]:
    return (read_huge_number(typed, "The answer"),)


@dataclass(frozen=True, kw_only=True, eq=False)
class Task:
    """It is answered in words, if it has `answer`, or else on the stage, if it has `watch`."""

    title: str
    question: str
    board: Board | None = None  # what is shown before any answer
    views: tuple[ViewName, ...] = ()
    answer: Callable[[str], Feedback] | None = None
    watch: Callable[[Board], Feedback | None] | None = None  # None: too early to judge
    is_verbatim: bool = False  # whether brackets and words round a typed answer are part of it
    question_markup: str = ""  # the question as HTML, if it has formulas
    key: str = ""  # a right answer, as a student would give it
    # The numbers that a typed answer stands for. Answers with the same numbers are equal.
    numbers_in: Callable[[str], tuple[int, ...]] = read_one_number
    tables: tuple[NumberTable, ...] = ()
    choices: tuple[str, ...] = ()
    text: tuple[str | Markup, ...] = ()  # the paragraphs before the question
    written: str = ""  # a teacher's words as HTML, which stand above those
    hint: str = "a number"  # what the answer looks like
    solution: str = ""  # for the answer key
    working: Callable[[], str] = lambda: ""  # the steps to it, found only when a key is made
    rule: str = ""  # follows the question, on the screen and on paper
    walks: Assignment | None = None  # if an answer is, or ends in, any one of these walks
    on_paper: str = ""  # how to answer it on a worksheet

    def judged(self, given: str) -> Feedback | None:
        """The one verdict on an answer, whether it was typed, chosen or clicked.

        There is none for no answer, or for one that is not finished. An answer that cannot be read
        raises a JugglingError.
        """
        if len(given) > LONGEST_ANSWER:
            raise LimitError(f"An answer is limited to {LONGEST_ANSWER} characters.")
        if given and self.watch:
            return self.watch(self.board_with(given))
        if given and self.answer:
            return self.answer(given if self.choices or self.is_verbatim else bare_answer(given))
        return None

    def is_right(self, given: str) -> bool:
        return _is_right(self, given)

    def board_with(self, given: str) -> Board:
        """The board on which `answer_on` gives this answer."""
        board = self.board or Board()
        if ones := _ONES.fullmatch(given):
            rows = (UNCHOSEN if row == "_" else int(row) for row in ones[1].split(","))
            return board.in_mode(ChoosingOnes(tuple(rows)))
        board = board.showing(given)
        if board.document.error:
            raise JugglingError(str(board.document.error))
        return board

    def board_after(self, feedback: Feedback) -> Board | None:
        """The picture that explains a verdict. A teacher's own stays, with all of it shown."""
        has_own_views = feedback.board is not None and bool(feedback.board.display.views)
        if self.board is None or not self.is_picture or has_own_views:
            return feedback.board or self.board
        return self.board.hiding_nothing() if feedback.right else self.board

    def walk_given(self, given: str) -> Walk | None:
        """Which of its `walks` a right answer is."""
        walk = self.board.showing(given).document.walk if self.board else None
        if walk is None or self.walks is None:
            return None
        return Walk.from_states(walk.states[-self.walks.length - 1 :])

    @property
    def is_poll(self) -> bool:
        """Whether it has choices, of which none is the right one."""
        return bool(self.choices) and not self.key

    @property
    def is_marked(self) -> bool:
        return bool(self.question) and not self.is_poll

    @property
    def is_picture(self) -> bool:
        """Whether it is a teacher's picture, which has its own views."""
        return self.board is not None and not self.views

    @property
    def is_revealed_by_clicker(self) -> bool:
        """Beside a question, a picture that merely stops at some block stays as it was drawn."""
        if self.board is None or not self.is_picture:
            return False
        hiding = self.board.hiding
        return not self.question or hiding.counts_hidden or hiding.asks_for_states

    @property
    def frame(self) -> Frame:
        """A task that is answered on the stage offers throws. The others lock the diagram.

        A picture that a question is about cannot be changed, and only a clicker reveals it.
        """
        if self.board and self.is_picture and not self.question:
            has_states = not set(VIEWS_OF_STATES).isdisjoint(shown_views(self.board))
            moves = (Part.MOVES,) if has_states else ()
            return Frame((*moves, Part.SWITCHES, Part.STEPPING, Part.WATCH))
        if self.watch and ViewName.CARDS in self.views:
            return Frame((Part.CARDS,), self.views)
        if self.watch and self.board and self.board.draft is None:
            return Frame((Part.MOVES,), self.views)
        clicks = {
            ViewName.RECURSION: Part.BLOCKS,
            ViewName.TRANSFER: Part.BLOCKS,
            ViewName.WALKS: Part.PATHS,
        }
        views = self.views or (shown_views(self.board) if self.board else ())
        parts = tuple(part for view, part in clicks.items() if view in views)
        return Frame(parts, self.views, locked=True)


@lru_cache(maxsize=8192)  # a class gives few different answers, and each is marked many times
def _is_right(task: Task, given: str) -> bool:
    try:
        feedback = task.judged(given)
    except OutOfWorkError:  # which is no verdict on the answer
        raise
    except JugglingError:
        return False
    return feedback is not None and feedback.right


def answer_on(board: Board) -> str:
    """What has been clicked, as the text that is judged and handed in."""
    if board.draft is None:
        return board.document.text
    return ones_text(board.draft.rows)


def ones_text(rows: Sequence[int]) -> str:
    """The row that is chosen in each column of a matrix.

    >>> ones_text([UNCHOSEN, 3, 5])
    'rows _,3,5'
    """
    return "rows " + ",".join("_" if row == UNCHOSEN else str(row) for row in rows)


def board_for(walk: Walk | str, rules: Rules | None = None) -> Board:
    """The smallest diagram that holds both the walk and the rules' own."""
    least = Sizes(rules.capacity, rules.max_throw) if rules else SMALLEST
    return Board().remembering(set_by_hand=least).showing(str(walk), refit=True)


def board_at(walk: Walk, capacity: int) -> Board:
    """The walk in the smallest diagram of this capacity that holds it."""
    return board_for(walk, Rules(walk.balls, capacity, 0))


def board_counting(family: WalkFamily, walk: Walk) -> Board:
    """One of a family's walks, on a board whose Walks view counts that family."""
    rules = family.rules
    board = board_at(walk, rules.capacity)
    if family == family.unlimited():
        return board
    needed = max(highest_needed(family.end, len(walk.throws)), walk.max_throw)
    highest = min(rules.max_throw if rules.has_limit else needed, MAX_THROW)
    limited = board.document.with_rules(max_throw=highest, without=rules.without)
    return board.with_document(limited).displaying(counts_drawn_only=True)


def bare_answer(typed: str) -> str:
    """An answer without the words, brackets and full stop that people put round it.

    >>> [bare_answer(typed) for typed in ("Row 5.", "2, 3, 3 and 2", "[0,1,1,1]", "no idea")]
    ['5', '2, 3, 3, 2', '0,1,1,1', 'no idea']
    """
    if not re.search(r"\d", typed):
        return typed
    listed = re.sub(r",?\s+(?:and|&)\s+", ", ", typed, flags=re.IGNORECASE)
    return " ".join(_FILLER.sub(" ", listed).split()).lstrip(" =([{<⟨").rstrip(" .!)]}>⟩")


def number_task(
    number: int,
    right: Feedback,
    wrong: str,
    spec: str = ",",
    **fields: Any,  # noqa: ANN401
) -> Task:
    """Asks for a number, which the key formats by `spec`. The `fields` are those of `Task`."""

    def answer(typed: str) -> Feedback:
        return right if read_one_number(typed) == (number,) else Feedback.wrong(wrong)

    return Task(answer=answer, key=str(number), solution=f"{number:{spec}}. {right.text}", **fields)


def typed_numbers(typed: str, name: str = "Each number") -> tuple[int, ...]:
    """A list of numbers. With nothing between them, each digit is one."""
    figures = list(typed) if typed.isdecimal() else re.findall(r"[^\s,;()⟨⟩<>]+", typed)
    return tuple(read_number(each, name, LARGEST_LISTED) for each in figures)


def typed_state(typed: str) -> State:
    return read_state(",".join(typed) if typed.isdigit() else typed)


def next_state_task(state: State, throws: Throws, rules: Rules) -> Task:
    """Asks for the state after these throws, and recognises other ways of writing it."""
    later = after(state, throws)
    thrown = throws_text(throws)
    played = board_for(Walk(state, [throws]), rules)
    if throws:
        added = joined(
            f"{plural(balls, 'ball')} to bucket {height}"
            for height, balls in Counter(throws).items()
        )
        addition = f"the {thrown} adds {added}"
    else:
        addition = "a 0 adds nothing"
    how = f"Shifting gives {state_label(state[1:])}, and {addition}."
    # The question can be tried again, so a wrong answer gets the rule but not the picture.
    hint = f"The balls in bucket 1 leave, and the rest move one bucket left. Then {addition}."

    def answer(text: str) -> Feedback:
        given = typed_state(text)
        if given == later:
            return Feedback.correct(how, played)
        for other, reading in other_states(text):
            if other == later:
                return Feedback.correct(
                    f"Read {reading}, that is {state_label(later)}. {how}", played
                )
        if given[::-1] == later:
            return Feedback.wrong("Is that right to left? Here the next beat comes first.")
        if sum(given) != sum(state):
            balls = plural(sum(given), "ball")
            return Feedback.wrong(f"That has {balls}, but there are {sum(state)}. {hint}")
        return Feedback.wrong(hint)

    return Task(
        title="The next state",
        question=f"From {state_label(state)} the throw is {thrown}. What is the next state?",
        board=board_for(Walk(state, []), rules),
        views=(ViewName.BUCKETS,),
        answer=answer,
        key=state_text(later),
        numbers_in=typed_state,
        hint="such as 1,0,1",
        solution=state_label(later),
        working=lambda: how,
    )


def matrix_task(walk: Walk, capacity: int) -> Task:
    """Asks for any selection with this walk's ends and length."""
    beats = len(walk.throws)
    board = board_at(walk, capacity)
    nothing_chosen = ChoosingOnes((UNCHOSEN,) * (beats * capacity))
    on_paper = (
        "Circle your 1s, and write the walk: a 1 in row r of beat i’s block is a throw of r − i."
    )

    def watch(board: Board) -> Feedback | None:
        if draft := board.draft:
            if cause := obstacle(draft):
                return Feedback.wrong(f"{cause} Click a chosen 1 again to take it back.")
            return None
        found = board.document.walk
        if found and (found.start, found.end, len(found.throws)) == (walk.start, walk.end, beats):
            return Feedback.correct(f"Your selection is the walk {found.siteswap}.")
        return None

    return Task(
        title="Fill the matrix",
        question=(
            "Choose one 1 in each column so that every row gets its sum. That gives a walk of "
            f"length {beats} from {state_label(walk.start)} to {state_label(walk.end)}."
        ),
        board=board.in_mode(nothing_chosen),
        views=(ViewName.MATRIX,),
        watch=watch,
        key=board.document.text,
        walks=Assignment(WalkFamily(walk.start, walk.end, Rules(walk.balls, capacity)), beats),
        on_paper=on_paper,
    )
