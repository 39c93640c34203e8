"""How an answer gets into the record: it is given, it is clicked, or another copy has it."""

from dataclasses import replace

from msgspec import structs

from juggling.lessons.playing.data import AsLeft
from juggling.lessons.playing.learner import Learner
from juggling.lessons.questions.task import Feedback, Task, answer_on
from juggling.lessons.work.record import Work, after_try, merged
from juggling.stage.board.board import Board
from juggling.stage.board.links import link_of
from juggling.support.errors import JugglingError

MOST_FINDS = 200  # of one student on one step


def after_giving(learner: Learner, text: str) -> Learner:
    """For a typed or chosen answer. One that cannot be read stays in sight, and is no try."""
    task = learner.task
    given = text.strip()
    if task is None or task.answer is None or not given:
        return learner
    if given != learner.answer.given:
        _check_open(learner, task)
    is_decided = learner.is_marked and bool(learner.answer.given)
    if task.choices and (is_decided or given not in task.choices):
        return learner
    if _verdict(task, given):
        learner = learner.with_answer(after_try(task, learner.answer, given))
    left = AsLeft(answer="" if given == learner.answer.given else given)
    return replace(learner.with_step_left(learner.step, left), memory=None)


def after_playing(learner: Learner, board: Board) -> Learner:
    """For a click on the stage. A dead end is one try, however far it is followed."""
    task = learner.task
    left = structs.replace(learner.as_left(learner.step), board=link_of(board))
    if task and task.watch:
        _check_open(learner, task)
        given = answer_on(board)
        before = _verdict(task, learner.on_show)
        was_stuck = before is not None and not before.right
        if given != learner.on_show:
            left = AsLeft(board=left.board)
            verdict = _verdict(task, given)
            if verdict and (verdict.right or not was_stuck):
                learner = learner.with_answer(after_try(task, learner.answer, given))
            if verdict and verdict.right and learner.live:
                learner, novelty = _with_find(learner, given)
                left = structs.replace(left, novelty=novelty)
        left = structs.replace(left, answer="" if given == learner.answer.given else given)
    return replace(learner.with_step_left(learner.step, left), memory=board.memory)


def merged_with(learner: Learner, copy: Work) -> Learner:
    """Where the other copy has the better answer, that is shown."""
    before = learner.work
    work = merged(learner.course.tasks, before, copy)
    for step, answer in work.answers.items():
        if answer.given != before.answer_to(step).given:
            learner = learner.with_step_left(step, AsLeft())
    return learner.with_work(work)


def _verdict(task: Task, given: str) -> Feedback | None:
    """None for an answer that is unfinished or cannot be read."""
    try:
        return task.judged(given)
    except JugglingError:
        return None


def _check_open(learner: Learner, task: Task) -> None:
    if learner.is_closed:
        raise JugglingError(f"“{task.title}” was closed before that arrived, so it is not marked.")


def _with_find(learner: Learner, given: str) -> tuple[Learner, str]:
    """In a live lesson, a student may find one walk after another, and is told if it is new."""
    found = learner.answer.found
    if given in found:
        return learner, "You had found that one already."
    if len(found) >= MOST_FINDS:
        return learner, f"It is not added, as one student may find only {MOST_FINDS}."
    by_others = learner.live.found_by_others.get(learner.step, []) if learner.live else []
    novelty = (
        "That one had been found already." if given in by_others else "Nobody had found that one."
    )
    answer = structs.replace(learner.answer, found=tuple(sorted((*found, given))))
    return learner.with_answer(answer), novelty
