"""One step of a lesson file as a task: its words, and its picture or its question."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import parse_qsl

from juggling.lessons.questions.own import check_limits_are_held, own_task
from juggling.lessons.questions.task import Task
from juggling.lessons.tour.chapters import tour
from juggling.lessons.written.lesson_file import LessonFile, Section
from juggling.lessons.written.prose import WritingMistake, markdown, rendered
from juggling.stage.board.display import ViewName
from juggling.stage.board.host import INDEX, SITE_PAGES
from juggling.stage.board.links import LINK_KEYS, board_of
from juggling.stage.board.showing import shown_views
from juggling.support.errors import JugglingError
from juggling.support.markup import concatenated, html
from juggling.support.words import elided

_ASK = re.compile(r"\**ask\s*:\**(.*)", re.IGNORECASE)
_LINK = re.compile(r"<?(?P<path>(?:https?:/|\.|localhost:\d+)?/[^\s?]*)\?(?P<query>\w+=.*)")
_QUOTES = "\"“”„'‘’`"
_DASHES = str.maketrans(dict.fromkeys("–—−", "-") | dict.fromkeys(_QUOTES, ""))
_OTHER_PAGES = ("count", "patterns")
NOTHING = Task(title="", question="", board=None, views=())


class WrittenStep(NamedTuple):
    task: Task
    mistakes: list[WritingMistake]  # for the writer


def mistakes_in(lesson: LessonFile) -> list[WritingMistake]:
    in_steps = [each for section in lesson.sections for each in step_of(section).mistakes]
    return [*in_steps, *lesson.mistakes]


@lru_cache(maxsize=256)
def step_of(section: Section) -> WrittenStep:
    """A line with a mistake is left out, and the step says so."""
    lines = section.source.split("\n")
    fences = [token.map for token in markdown().parse(section.source) if token.type == "fence"]
    code = {index for fence in fences if fence for index in range(*fence)}
    task = NOTHING
    mistakes = []
    unheld_limits = []  # such a question is still asked, so that an older lesson keeps its marks
    for index, line in enumerate(lines):
        bare = line.strip().strip(_QUOTES)
        try:
            brought = None if index in code else _brought_in(bare)
            if brought is None:
                continue
            task = _together(task, brought)
            unheld_limits += _unheld_limits(bare, section.line + index)
        except JugglingError as error:
            mistakes.append(WritingMistake(section.line + index, str(error)))
        lines[index] = ""
    words, in_formulas = rendered("\n".join(lines), section.line)
    mistakes = sorted(mistakes + in_formulas)
    said = concatenated(html('<p class="prose refusal">{}</p>', each) for each in mistakes)
    written = html('<div class="prose written">{}</div>', words) if words else ""
    task = replace(task, title=section.title or task.title, written=written + said)
    return WrittenStep(task, sorted(mistakes + unheld_limits))


def _unheld_limits(line: str, number: int) -> list[WritingMistake]:
    try:
        if asked := _ASK.fullmatch(line):
            check_limits_are_held(asked[1].translate(_DASHES))
    except JugglingError as error:
        return [WritingMistake(number, str(error))]
    return []


def _brought_in(line: str) -> Task | None:
    """None for a line of words, or for a link to some other site."""
    if asked := _ASK.fullmatch(line):
        return own_task(asked[1].translate(_DASHES))
    link = _LINK.fullmatch(line.removesuffix(">") if line.startswith("<") else line)
    if link is None:
        return None
    query = dict(parse_qsl(link["query"], keep_blank_values=True))
    page = link["path"].rpartition("/")[2]
    if page == INDEX:  # of a published site, whose own folder may be called learn
        is_learn = link["path"].endswith(f"/{SITE_PAGES['learn']}")
        page = "learn" if is_learn and not query.keys().isdisjoint(("part", "step")) else ""
    if page == "learn" and query.get("part", "tour") == "tour":
        name = query.get("step", "")
        if name not in tour():
            raise JugglingError(f"The tour has no step called “{elided(name, 20)}”.")
        return tour()[name]
    if page in ("learn", *_OTHER_PAGES):
        raise JugglingError("A step can show a link to Explore or to a step of the tour.")
    if page not in ("", "play") or query.keys().isdisjoint(LINK_KEYS):
        return None
    return _picture(query)


def _picture(query: dict[str, str]) -> Task:
    board = board_of(query)
    if board.memory.notice:
        raise JugglingError(board.memory.notice)
    if board.document.error and not board.document.beats:
        raise JugglingError(f"The link's walk could not be read. {board.document.error}")
    display = board.display
    views = (display.enlarged,) if display.enlarged else display.views
    # There is no verdict, so a clicker has counts to reveal only where a view shows them.
    counting = {ViewName.RECURSION, ViewName.WALKS}
    has_counts = display.state_counts or not counting.isdisjoint(views)
    board = board.displaying(
        views=views,
        enlarged=None,
        presenting=False,
        is_figure=False,
        counts_hidden=display.counts_hidden and has_counts,
    )
    return replace(NOTHING, board=board)


def _together(first: Task, second: Task) -> Task:
    """A picture may stand beside a question that is answered in words."""
    if first is NOTHING:
        return second
    picture, question = (second, first) if first.question else (first, second)
    if picture.question or picture.board is None or question.answer is None:
        raise JugglingError("This step has its picture already. Begin another step with ##.")
    return replace(question, board=picture.board, views=shown_views(picture.board), tables=())
