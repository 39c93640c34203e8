"""Which step each person is on, and what only the teacher may change."""

from typing import Literal, get_args

from msgspec import structs

from juggling.figures.clicks import Action
from juggling.lessons.playing.answering import merged_with
from juggling.lessons.playing.course import JOIN, LIVE
from juggling.lessons.playing.learner import Learner
from juggling.stage.board.links import link_of
from juggling.stage.board.showing import hides_something

Switch = Literal["pace", "names", "answers", "watch", "network", "reopen"]


class Steer(Action, frozen=True, tag="steer"):
    """With no value, it is turned off."""

    name: Switch
    value: str = ""


def steered(learner: Learner, action: Steer) -> Learner:
    if not learner.is_teaching:
        return learner
    match action.name:
        case "pace":
            return learner.with_steering(is_own_pace=bool(action.value))
        case "names":
            return learner.with_steering(asks_names=bool(action.value))
        case "answers":
            shown = learner.with_steering(showing=action.value)
            return _closed(shown) if action.value else shown
        case "watch":
            return learner.with_steering(watched=action.value)
        case "network":
            return learner.with_steering(network=action.value)
        case "reopen":
            others = tuple(step for step in learner.steering.closed if step != learner.step)
            return learner.with_steering(closed=others, showing="")


def _closed(learner: Learner) -> Learner:
    return learner.with_steering(closed=tuple(sorted({*learner.steering.closed, learner.step})))


def closed_if_told(learner: Learner) -> Learner:
    """A teacher who answers on the projector has shown the answer too."""
    task = learner.task
    if task and learner.is_teaching and (task.choices or task.is_right(learner.answer.given)):
        return _closed(learner)
    return learner


def needs_name(learner: Learner) -> bool:
    return learner.steering.asks_names and not learner.work.name


def in_the_room(learner: Learner) -> Learner:
    """Before a request's actions, each person gets what only the room may know."""
    live = learner.live
    if live is None:
        return learner
    if not learner.is_teaching:
        return merged_with(learner, live.work)
    for name in get_args(Switch):  # an older browser stored these in the link
        if value := learner.link.get(name):
            learner = steered(learner.with_link(**{name: None}), Steer(name, value))
    return learner.with_steering(closed=live.steering.closed) if live.steering else learner


def in_place(learner: Learner, *, has_acted: bool) -> Learner:
    """After a request's actions, everyone is put where the lesson is."""
    if learner.live is None:
        return learner
    if not learner.is_teaching:
        return _at(learner, _students_step(learner))
    rooms = learner.live.steering
    if has_acted or rooms is None:  # a new room learns the place from the teacher's browser
        return learner.with_steering(step=learner.step, picture=_hiding_picture(learner))
    learner = _at(learner, rooms.step).with_progress(steering=rooms)  # from another window, perhaps
    if rooms.picture:
        left = structs.replace(learner.as_left(rooms.step), board=rooms.picture)
        return learner.with_step_left(rooms.step, left)
    return learner


def _hiding_picture(learner: Learner) -> dict[str, str] | None:
    board = learner.board
    if board and learner.task and learner.task.is_picture and hides_something(board):
        return link_of(board)
    return None


def _students_step(learner: Learner) -> str:
    if needs_name(learner):
        return JOIN
    if learner.is_following:
        return learner.steering.step or JOIN
    if learner.step in learner.course.tasks:
        return learner.step
    return learner.course.steps[1] if learner.step == JOIN else learner.course.steps[-2]


def _at(learner: Learner, step: str) -> Learner:
    return learner if learner.step == step else learner.moved_to(LIVE, step)
