"""Work as an address holds it. It is read into the record on arrival, and written from that.

Beside the record's own parameters, `d3` is what is on show at a set's third question. Outside a
set, an address has only its own step's `answer` and board.
"""

import re
from collections.abc import Mapping
from contextlib import suppress

from msgspec import structs

from juggling.lessons.homework.sets import Homework
from juggling.lessons.playing.answering import after_giving, after_playing, merged_with
from juggling.lessons.playing.course import EXERCISES
from juggling.lessons.playing.data import AsLeft
from juggling.lessons.playing.learner import Learner
from juggling.lessons.questions.task import LONGEST_ANSWER, Task, answer_on, ones_text
from juggling.lessons.work.links import link_of_work, work_in
from juggling.lessons.work.record import Answer
from juggling.stage.board.links import LINK_KEYS, board_of, board_opened, link_of
from juggling.support.errors import JugglingError

_OF_WORK = re.compile("name|renamed|[atd][0-9]{1,2}")
_OF_BOARD = tuple(key for key in LINK_KEYS if key != "present")  # here, that is the lesson's


def opened(learner: Learner) -> Learner:
    """With only the place and the set left in the link."""
    link = learner.link
    of_work = [name for name in link if _OF_WORK.fullmatch(name)]
    on_stage = {name: text for name, text in link.items() if name in _OF_BOARD}
    learner = learner.with_link(**dict.fromkeys(("answer", *on_stage)))
    with suppress(JugglingError):  # a set that is refused has no steps, so its link stays whole
        if of_work:
            learner = with_work_of(learner, link).with_link(**dict.fromkeys(of_work))
        if "answer" in link:
            learner = after_giving(learner, link["answer"])
        if on_stage and learner.opening and not learner.is_marked:
            learner = after_playing(learner, board_opened(on_stage, link_of(learner.opening)))
    return learner


def with_work_of(learner: Learner, link: Mapping[str, str]) -> Learner:
    """With the work that a link to the same set holds."""
    if Homework.of(link) != Homework.of(learner.link):
        return learner
    in_set = _in_the_set(learner)
    tasks = in_set.course.tasks
    work = work_in(link, tasks)
    for step, task in tasks.items():
        answer = _with_clicked(task, work.answer_to(step), in_set.as_left(step))
        work = work.with_answer(step, answer)
    in_set = merged_with(in_set, work)
    for number, (step, task) in enumerate(tasks.items(), 1):
        draft = link.get(f"d{number}", "")[:LONGEST_ANSWER]
        is_unsolved = not task.is_right(in_set.work.answer_to(step).given)
        if draft and is_unsolved and in_set.as_left(step) == AsLeft():
            in_set = in_set.with_step_left(step, AsLeft(answer=_as_answer(task, draft)))
    return in_set.back_at(learner)


def _with_clicked(task: Task, answer: Answer, left: AsLeft) -> Answer:
    """An older browser stored a live lesson's finds, and a filled block, apart from its answers."""
    if left.board and task.watch and not task.is_right(answer.given):
        clicked = answer_on(board_of(left.board))
        if left.found and task.is_right(clicked):
            answer = structs.replace(answer, given=clicked)
    return structs.replace(answer, found=tuple(sorted(left.found)))


def _in_the_set(learner: Learner) -> Learner:
    """A student who looks at the tour has not left their set."""
    return learner if learner.live else learner.moved_to(EXERCISES, "")


def _as_answer(task: Task, draft: str) -> str:
    """What is unfinished in a matrix is its rows, which a link may give as bare numbers."""
    if task.board and task.board.draft:
        return ones_text([int(row.replace("_", "0")) for row in re.findall("[0-9]+|_", draft)])
    return draft


def fragment_of(learner: Learner) -> dict[str, str]:
    if learner.live:
        return {}
    has_work = learner.part == EXERCISES or EXERCISES in learner.progress.works
    fragment = _set_work(learner) if has_work else {}
    if learner.is_marked or learner.task is None:
        return fragment
    if learner.task.answer and learner.on_show:
        fragment["answer"] = learner.on_show
    board = learner.as_left(learner.step).board or {}
    return fragment | ({"ones": board["ones"]} if "ones" in board else board)


def _set_work(learner: Learner) -> dict[str, str]:
    in_set = _in_the_set(learner)
    tasks = in_set.course.tasks
    link = link_of_work(in_set.work, tasks)
    for number, (step, task) in enumerate(tasks.items(), 1):
        draft = in_set.as_left(step).answer
        if draft and not task.is_right(in_set.work.answer_to(step).given):
            link[f"d{number}"] = draft
    return link
