"""What a student does on Learn, and what each action does to their work.

The browser stores the actions that it has not yet sent, so their tags and fields must not change.
"""

from contextlib import suppress
from dataclasses import replace
from typing import Literal

from juggling.figures.clicks import Action
from juggling.lessons.homework.answers import (
    ANSWER_KEYS,
    LONGEST_ANSWER,
    Answer,
    after_answering,
    after_playing,
)
from juggling.lessons.homework.hand_in import LONGEST_NAME
from juggling.lessons.homework.sets import LARGEST_SEED, SET_KEYS
from juggling.lessons.live.answers import given_to, walk_found
from juggling.lessons.playing.course import EXERCISES
from juggling.lessons.playing.work import Work
from juggling.lessons.questions.task import Task
from juggling.patterns.parsing.fields import read_number
from juggling.stage.actions import act
from juggling.stage.actions.predicting import reveal, revealing
from juggling.stage.board.board import Board
from juggling.stage.board.links import LINK_KEYS, board_opened, link_of
from juggling.stage.board.showing import shown_views
from juggling.stage.scenes.frame import Part
from juggling.support.errors import JugglingError

MOST_FINDS = 50  # that are kept, of one student on one step
STAGE_KEYS = tuple(key for key in LINK_KEYS if key != "present")  # here, that is the lesson's


class Turn(Action, frozen=True, tag="turn"):
    """Go to a step. With none, go back to where this part was left."""

    part: str
    step: str = ""


class TurnBy(Action, frozen=True, tag="turn by"):
    """A clicker's key. Two quick presses go two steps, whatever is on screen."""

    way: Literal[-1, 1]


class ChooseSet(Action, frozen=True, tag="choose set"):
    """Begin the set with this number or, with none, leave the set."""

    text: str | None = None


class Present(Action, frozen=True, tag="present"):
    on: bool


class ChangeName(Action, frozen=True, tag="change name"):
    pass


class Give(Action, frozen=True, tag="give"):
    """Give an answer, typed or chosen. On Hand in, it is the name."""

    text: str


class StartAgain(Action, frozen=True, tag="start again"):
    pass


LESSON_ACTIONS = (Turn, TurnBy, ChooseSet, Present, ChangeName, Give, StartAgain)


def opened(work: Work) -> Work:
    """An address may hold the answer and the board of its step. They are played in."""
    given = work.link.get("answer", "")
    on_stage = {name: text for name, text in work.link.items() if name in STAGE_KEYS}
    work = work.linking(("answer", *STAGE_KEYS))
    with suppress(JugglingError):  # a set that is refused has no steps
        if given:
            work = _given(work, given)
        if on_stage and work.opening:
            work = _played(work, board_opened(on_stage, link_of(work.opening)))
    return work


def question_name(work: Work) -> str:
    """An action says by this which question the student saw."""
    return f"{work.part}/{work.step}/{work.link.get('seed', '')}"


def after(work: Work, action: Action, at: str) -> Work:
    match action:
        case Turn(part, step):
            return work.moved_to(part, step)
        case TurnBy(way):
            if revealed := _revealed(work, way):
                return revealed
            steps = work.course.steps
            index = steps.index(work.step) + way
            return work.moved_to(work.part, steps[index]) if 0 <= index < len(steps) else work
        case ChooseSet(text):
            return _in_another_set(work, text)
        case Present(on):
            return work.linking(present="1" if on else None)
        case ChangeName():
            return work.linking(name=None)
    if at == question_name(work):
        return _worked_on(work, action)
    return _worked_on_elsewhere(work, action, at)


def _revealed(work: Work, way: Literal[-1, 1]) -> Work | None:
    """A clicker shows the class's answers, or what a picture hides, before it turns the page."""
    students = (work.live and work.live.students) or []
    has_answers = work.task and given_to(work.course.number(work.step), students)
    if has_answers and way > 0 and "answers" not in work.link:
        return work.linking(answers="1")
    board = work.board
    if work.task is None or board is None or Part.STEPPING not in work.task.frame.parts:
        return None
    changed = reveal(board, revealing(shown_views(board), way))
    return None if changed == board else _played(work, changed)


def _in_another_set(work: Work, text: str | None) -> Work:
    """The browser keeps the answers to the old one."""
    seed = None if text is None else str(read_number(text, "The set's number", LARGEST_SEED))
    if seed and seed == work.link.get("seed", "1"):
        return work
    others = {key: left for key, left in work.held.steps.items() if not key.startswith(EXERCISES)}
    fresh = work.linking((*SET_KEYS, *ANSWER_KEYS, "name", "step"), seed=seed)
    return replace(fresh.holding(steps=others), memory=None)


def _worked_on_elsewhere(work: Work, action: Action, at: str) -> Work:
    """The student has turned the page since, but had not yet seen the new one."""
    part, _, rest = at.partition("/")
    there = work.moved_to(part, rest.partition("/")[0])
    if question_name(there) != at:  # the set has changed too
        return work
    done = _worked_on(there, action)
    back = done.linking(part=work.link.get("part"), step=work.link.get("step"))
    return replace(back.holding(left_at=work.held.left_at), memory=work.memory)


def _worked_on(work: Work, action: Action) -> Work:
    if isinstance(action, Give) and work.task is None:
        return work.linking(name=" ".join(action.text.split())[:LONGEST_NAME] or None)
    if isinstance(action, Give):
        return _given(work, action.text)
    board = work.board
    if work.task is None or board is None:
        return work
    if isinstance(action, StartAgain):
        is_solved = work.task.is_right(work.kept.given)
        work = work.keeping(work.kept if is_solved else Answer(tries=work.kept.tries))
        afresh = link_of(work.task.board) if work.task and work.task.board else None
        return replace(work.leaving(board=afresh), memory=None)
    return _played(work, act(board, action))


def _given(work: Work, text: str) -> Work:
    task = work.task
    given = text.strip()[:LONGEST_ANSWER]
    if task is None or task.answer is None or not given:
        return work
    if task.choices and (work.kept.given or given not in task.choices):
        return work  # its feedback has told the answer
    work = replace(work.leaving(answer=given, board=None), memory=None)
    try:
        feedback = task.judged(given)
    except JugglingError:
        return work  # it stays in sight beside its error, and is no try
    if feedback and feedback.right:
        work = work.leaving(is_solved=True)
    return work.keeping(after_answering(task, work.kept, given))


def _played(work: Work, board: Board) -> Work:
    task = work.task
    work = replace(work.leaving(board=link_of(board)), memory=board.memory)
    if task is None or task.watch is None:
        return work
    feedback = task.watch(board)
    if feedback and feedback.right:
        work = _with_find(work.leaving(is_solved=True), task, board.document.text)
    return work.keeping(after_playing(task, work.kept, board))


def _with_find(work: Work, task: Task, text: str) -> Work:
    """In a live lesson, a student may find one walk after another."""
    found = work.as_left(work.step).found
    if work.live is None or text in found or len(text) > LONGEST_ANSWER:
        return work
    earlier = [*found, *work.live.found_by_others.get(f"{work.part}/{work.step}", [])]
    is_new = walk_found(task, text) not in {walk_found(task, each) for each in earlier}
    return work.leaving(found=(*found, text)[-MOST_FINDS:], is_new=is_new)
