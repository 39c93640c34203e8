"""Which step each person is on, and what only the teacher may change."""

from typing import Literal

from juggling.figures.clicks import Action
from juggling.lessons.live.rooms import STEERING
from juggling.lessons.playing.course import HAND_IN, JOIN, LIVE
from juggling.lessons.playing.work import Work


class Steer(Action, frozen=True, tag="steer"):
    """With no value, it is turned off."""

    name: Literal["pace", "names", "answers", "watch", "network"]
    value: str = ""


def steered(work: Work, action: Steer) -> Work:
    if not work.is_teaching:
        return work
    return work.linking((), **{action.name: action.value or None})


def needs_name(work: Work) -> bool:
    return "names" in steering_of(work) and "name" not in work.link


def steering_of(work: Work) -> dict[str, str]:
    return (work.live and work.live.steering) or {}


def goes_at_own_pace(work: Work) -> bool:
    steering = steering_of(work)
    return "pace" in steering and steering.get("step") != HAND_IN and not needs_name(work)


def in_place(work: Work, *, has_acted: bool) -> Work:
    """After a request's actions, everyone is put where the lesson is."""
    steering = steering_of(work)
    if not work.is_teaching:
        return _at(work, _students_step(work, steering.get("step", JOIN)))
    if has_acted:
        return work
    if not steering:  # the room is new, so it learns the place from the teacher's browser
        return work.linking(step=work.step)
    # The teacher may have another window.
    return _at(work, steering.get("step", JOIN)).linking(STEERING, **steering)


def _students_step(work: Work, teachers_step: str) -> str:
    if needs_name(work):
        return JOIN
    if not goes_at_own_pace(work):
        return teachers_step
    if work.step in work.course.tasks:
        return work.step
    return work.course.steps[1] if work.step == JOIN else work.course.steps[-2]


def _at(work: Work, step: str) -> Work:
    return work if work.step == step else work.moved_to(LIVE, step)
