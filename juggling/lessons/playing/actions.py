"""What a student does on Learn, and what each action does to their work.

The browser stores the actions that it has not yet sent, so their tags and fields must not change.
"""

from dataclasses import replace
from typing import Literal

from juggling.figures.clicks import Action
from juggling.lessons.homework.sets import LARGEST_SEED
from juggling.lessons.live.steering import Steer, closed_if_told, steered
from juggling.lessons.playing.address import with_work_of
from juggling.lessons.playing.answering import after_giving, after_playing
from juggling.lessons.playing.course import EXERCISES, LESSON
from juggling.lessons.playing.data import AsLeft
from juggling.lessons.playing.learner import Learner
from juggling.patterns.parsing.fields import read_number
from juggling.stage.actions import act
from juggling.stage.actions.predicting import reveal, revealing
from juggling.stage.board.showing import shown_views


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
    """Ask for the name again. The old one stays until another is given."""


class Give(Action, frozen=True, tag="give"):
    """Give an answer, typed or chosen. Where the page asks for a name, it is that."""

    text: str


class StartAgain(Action, frozen=True, tag="start again"):
    pass


class Merge(Action, frozen=True, tag="merge"):
    """Take in the same student's work as another tab has stored it."""

    link: dict[str, str]


LESSON_ACTIONS = (Turn, TurnBy, ChooseSet, Present, ChangeName, Give, StartAgain, Merge, Steer)


def question_name(learner: Learner) -> str:
    """An action says by this which question the student saw."""
    return f"{learner.part}/{learner.step}/{learner.link.get('seed', '')}"


def after(learner: Learner, action: Action, at: str) -> Learner:
    match action:
        case Turn(part, step):
            return learner.moved_to(part, step)
        case TurnBy(way):
            return _revealed(learner, way) or _turned(learner, way)
        case ChooseSet(text):
            return _in_another_set(learner, text)
        case Present(on):
            return learner.with_link(present="1" if on else None)
        case ChangeName():
            return learner.with_progress(is_renaming=True)
        case Merge(link):
            return with_work_of(learner, link)
        case Steer():
            return steered(learner, action)
    if at == question_name(learner):
        return _worked_on(learner, action)
    return _worked_on_elsewhere(learner, action, at)


def _revealed(learner: Learner, way: Literal[-1, 1]) -> Learner | None:
    """A clicker shows what a picture hides, and a question's answer, before it turns the page.

    In a live lesson the answers come first, since that closes the question.
    """
    task = learner.task
    if task is None:
        return None
    is_asking = bool(task.question) and way > 0
    if is_asking and learner.is_teaching and not learner.steering.showing:
        return steered(learner, Steer("answers", "1"))
    board = learner.board
    if board and task.is_revealed_by_clicker:
        changed = reveal(board, revealing(shown_views(board), way))
        if changed != board:
            return after_playing(learner, changed)
    is_lecturing = learner.part == LESSON or ("present" in learner.link and not learner.is_marked)
    if is_asking and is_lecturing and task.key and not task.is_right(learner.on_show):
        told = AsLeft(answer=task.key, is_told=True)
        return replace(learner.with_step_left(learner.step, told), memory=None)
    return None


def _turned(learner: Learner, way: Literal[-1, 1]) -> Learner:
    steps = learner.course.steps
    index = steps.index(learner.step) + way
    return learner.moved_to(learner.part, steps[index]) if 0 <= index < len(steps) else learner


def _in_another_set(learner: Learner, text: str | None) -> Learner:
    """The browser keeps the answers to the old one."""
    seed = None if text is None else str(read_number(text, "The set's number", LARGEST_SEED))
    if seed and seed == learner.link.get("seed", "1"):
        return learner
    progress = learner.progress
    fresh = learner.with_progress(
        link={name: value for name, value in progress.link.items() if name in ("part", "present")},
        works={part: work for part, work in progress.works.items() if part != EXERCISES},
        steps={key: left for key, left in progress.steps.items() if not key.startswith(EXERCISES)},
    )
    return replace(fresh.with_link(seed=seed), memory=None)


def _worked_on_elsewhere(learner: Learner, action: Action, at: str) -> Learner:
    """The page has turned since, but the student had not yet seen the new one."""
    part, _, rest = at.partition("/")
    there = learner.moved_to(part, rest.partition("/")[0])
    if question_name(there) != at:  # the set has changed too
        return learner
    return _worked_on(there, action).back_at(learner)


def _worked_on(learner: Learner, action: Action) -> Learner:
    task = learner.task
    if isinstance(action, Give) and task is None:
        named = learner.with_work(learner.work.with_name(action.text))
        return named.with_progress(is_renaming=False)
    if isinstance(action, Give):
        return closed_if_told(after_giving(learner, action.text))
    if task is None or learner.board is None:
        return learner
    if isinstance(action, StartAgain):
        return after_playing(learner, task.board or learner.board)
    return after_playing(learner, act(learner.board, action))
