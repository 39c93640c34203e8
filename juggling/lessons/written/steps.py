"""One step of a lesson file as a task: its words, and its picture or its question."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import parse_qsl

from markupsafe import Markup

from juggling.lessons.questions.own import check_limits_are_held, own_task
from juggling.lessons.questions.task import Feedback, Task
from juggling.lessons.questions.worded import choice_task, value_task
from juggling.lessons.tour.files import section_called
from juggling.lessons.tour.judges import judged_task
from juggling.lessons.written.lesson_file import LessonFile, Section
from juggling.lessons.written.pictures import count_picture, explore_picture
from juggling.lessons.written.prose import WritingMistake, markdown, rendered
from juggling.stage.board.host import INDEX, SITE_PAGES
from juggling.stage.board.links import LINK_KEYS
from juggling.stage.board.showing import hides_something, shown_views
from juggling.support.errors import JugglingError
from juggling.support.markup import concatenated, html
from juggling.support.words import elided

_ASK = re.compile(r"\**ask\s*:\**(.*)", re.IGNORECASE)
_LINK = re.compile(r"<?(?P<path>(?:https?:/|\.|localhost:\d+)?/[^\s?]*)\?(?P<query>\w+=.*)")
_QUOTES = "\"“”„'‘’`"
_DASHES = str.maketrans(dict.fromkeys("–—−", "-") | dict.fromkeys(_QUOTES, ""))
_CHOICE = re.compile(r"(?:[-*+]|\d{1,2}[.)]) +(?:\[([ xX]?)\] +)?(\S.*)")
_LABELLED = re.compile(r"\**(answer|hint|why)\s*:\**(.*)", re.IGNORECASE)
IN_OWN_WORDS = "To ask in your own words, put a list of choices or Answer: under it."
NOTHING = Task(title="", question="")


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
    for index in range(len(lines)):
        bare = lines[index].strip().strip(_QUOTES)
        under = _lines_under(lines[index + 1 :]) if _is_in_own_words(bare) else []
        try:
            if index in code:
                continue
            if under:
                lines[index + 1 : index + 1 + len(under)] = [""] * len(under)
            brought = _worded(bare, under) if under else _brought_in(bare)
            if brought is None:
                continue
            task = _together(task, brought)
            unheld_limits += [] if under else _unheld_limits(bare, section.line + index)
        except JugglingError as error:
            mistakes.append(WritingMistake(section.line + index, str(error)))
        lines[index] = ""
    words, in_formulas = rendered("\n".join(lines), section.line)
    mistakes = sorted(mistakes + in_formulas)
    said = concatenated(html('<p class="prose refusal">{}</p>', each) for each in mistakes)
    written = html('<div class="prose written">{}</div>', words) if words else ""
    task = replace(task, title=section.title or task.title, written=written + task.written + said)
    return WrittenStep(task, sorted(mistakes + unheld_limits))


def _is_in_own_words(line: str) -> bool:
    """Whether it asks something, and not one of the app's questions."""
    if asked := _ASK.fullmatch(line):
        try:
            _apps_question(asked[1])
        except JugglingError:
            return True
    return False


def _apps_question(line: str) -> Task:
    """One that homework may ask too, or one of the tour's."""
    line = line.translate(_DASHES)
    kind, _, name = line.strip().partition(" ")
    return judged_task(name.strip()) if kind.lower() == "tour" else own_task(line)


def _lines_under(lines: list[str]) -> list[str]:
    """The choices or the answer of a question, with any hint, working and picture after them."""
    count = 0
    is_after_why = False
    for line in map(str.strip, lines):
        labelled = _LABELLED.fullmatch(line)
        if line and not (
            labelled or _CHOICE.fullmatch(line) or (is_after_why and _LINK.match(line))
        ):
            break
        is_after_why = bool(labelled and labelled[1].lower() == "why")
        count += 1
    return [line.strip() for line in lines[:count]] if any(map(str.strip, lines[:count])) else []


def _worded(ask: str, under: list[str]) -> Task:
    question = _ASK.sub(r"\1", ask).strip()
    labelled = {
        each[1].lower(): each[2].strip() for each in map(_LABELLED.fullmatch, under) if each
    }
    ticks = {
        each[2]: bool((each[1] or "").strip()) for each in map(_CHOICE.fullmatch, under) if each
    }
    pictures = [_brought_in(line) for line in under if _LINK.match(line)]
    explained = next((each.board for each in pictures if each), None)
    right = Feedback.correct(_inline(labelled.get("why", "")), explained)
    hint = _inline(labelled.get("hint", ""))
    if not question or bool(ticks) == ("answer" in labelled):
        raise JugglingError("Give a question, and under it either a list of choices or Answer:.")
    if any(choice.count("$") > 1 for choice in ticks):
        raise JugglingError("A choice is plain text. Put its formula in the question.")
    if ticks:
        task = choice_task(question, ticks, right, hint)
    else:
        task = value_task(question, labelled["answer"], right, hint)
    return replace(task, question_markup=_inline(question))


def _inline(text: str) -> Markup:
    """One line of Markdown, to stand inside a paragraph."""
    words, mistakes = rendered(text, first_line=0)
    if mistakes:
        raise JugglingError(mistakes[0].cause)
    return Markup(re.sub(r"(?s)\A<p>(.*)</p>\s*\Z", r"\1", str(words)))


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
        try:
            return _apps_question(asked[1])
        except JugglingError as error:
            raise JugglingError(f"{error} {IN_OWN_WORDS}") from None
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
        section = section_called(name)
        if section is None:
            raise JugglingError(f"The tour has no step called “{elided(name, 20)}”.")
        return step_of(section).task
    if page == "count":
        return replace(NOTHING, board=count_picture(query))
    if page in ("learn", "patterns"):
        raise JugglingError("A step can show a link to Explore, to Count or to a step of the tour.")
    if page not in ("", "play") or query.keys().isdisjoint(LINK_KEYS):
        return None
    return replace(NOTHING, board=explore_picture(query))


def _together(first: Task, second: Task) -> Task:
    """A picture may stand beside a question that is answered in words."""
    if first is NOTHING:
        return second
    picture, question = (second, first) if first.question else (first, second)
    if picture.question or picture.board is None or question.answer is None:
        raise JugglingError("This step has its picture already. Begin another step with ##.")
    # With no views of the task's own, the picture can be revealed.
    is_fixed = question.views and not hides_something(picture.board)
    views = shown_views(picture.board) if is_fixed else ()
    return replace(question, board=picture.board, views=views, tables=())
