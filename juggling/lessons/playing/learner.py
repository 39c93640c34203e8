"""One person on Learn: what their browser holds, and all that follows from it."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from msgspec import structs

from juggling.lessons.playing.course import (
    HAND_IN,
    LESSON,
    LIVE,
    PARTS,
    TOUR,
    Course,
    course_of,
    live_course,
    outline_of,
)
from juggling.lessons.playing.data import AsLeft, Live, Outline, Progress, Steering
from juggling.lessons.questions.task import Feedback, Task, answer_on
from juggling.lessons.tour.chapters import Chapter
from juggling.lessons.work.record import Answer, Work
from juggling.stage.board.board import Board, Memory
from juggling.stage.board.links import board_of
from juggling.support.errors import JugglingError


@dataclass(frozen=True)
class Learner:
    """Most of its properties are about the step that they are on. A teacher is one too."""

    progress: Progress
    memory: Memory | None = None  # of this step's board, once that has been shown
    text: str | None = None  # of a teacher's lesson, if the request has it
    live: Live | None = None
    notice: str = ""  # why an action was refused

    # Where they are

    @property
    def link(self) -> dict[str, str]:
        return self.progress.link

    @property
    def part(self) -> str:
        if self.live:
            return LIVE
        part = self.link.get("part", TOUR)
        return part if part in PARTS else TOUR

    @cached_property
    def course(self) -> Course:
        if self.live:
            return live_course(self.live.course)
        return course_of(self.part, self.link, self.outline)

    @property
    def outline(self) -> Outline | None:
        if self.part != LESSON:
            return None
        if self.text is None:
            return self.progress.outline
        return outline_of(self.text, self.link.get("step", ""))

    @cached_property
    def step(self) -> str:
        steps = self.course.steps
        return self.link["step"] if self.link.get("step") in steps else steps[0]

    @property
    def chapter(self) -> Chapter:
        chapters = self.course.chapters
        return next((each for each in chapters if self.step in each.steps), chapters[0])

    @cached_property
    def task(self) -> Task | None:
        """Hand in has none, and nor has the QR code of a live lesson."""
        return self.course.tasks.get(self.step)

    @property
    def is_marked(self) -> bool:
        return self.course.homework is not None or self.course.is_live

    # In a live lesson

    @property
    def is_teaching(self) -> bool:
        return self.live is not None and self.live.students is not None

    @property
    def steering(self) -> Steering:
        if self.live is None or self.is_teaching:
            return self.progress.steering
        return self.live.steering or Steering()

    @property
    def is_following(self) -> bool:
        """Whether this is a student whose pages the teacher turns."""
        if self.live is None or self.is_teaching:
            return False
        return not self.steering.is_own_pace or self.steering.step == HAND_IN

    @property
    def is_closed(self) -> bool:
        """Whether it is too late to answer. Someone who has found a walk may go on finding."""
        if self.is_teaching or self.task is None or self.step not in self.steering.closed:
            return False
        return not (self.task.watch and self.task.is_right(self.answer.given))

    @property
    def is_voting(self) -> bool:
        """A vote has no verdict until it is closed, since the others are still voting."""
        return self.is_following and bool(self.task and self.task.choices) and not self.is_closed

    # What they have done, and what is on show

    @property
    def work(self) -> Work:
        return self.progress.works.get(self.part, Work())

    @property
    def answer(self) -> Answer:
        return self.work.answer_to(self.step)

    def as_left(self, step: str) -> AsLeft:
        return self.progress.steps.get(f"{self.part}/{step}", AsLeft())

    @property
    def on_show(self) -> str:
        """The answer that the feedback is about."""
        if self.is_closed:
            return self.answer.given
        if self.task and self.task.watch and self.board:
            return answer_on(self.board)
        return self.as_left(self.step).answer or self.answer.given

    def feedback(self) -> Feedback | None:
        """It raises a JugglingError for an answer that cannot be read."""
        if self.task is None or self.is_voting:
            return None
        return self.task.judged(self.on_show)

    @cached_property
    def opening(self) -> Board | None:
        """The board before any click: the one that is the answer or explains it, or the task's."""
        task = self.task
        if task is None:
            return None
        given = self.as_left(self.step).answer or self.answer.given
        with suppress(JugglingError):
            if given and task.watch:
                return task.board_with(given)
            if given and (feedback := self.feedback()):
                return task.board_after(feedback)
        return task.board

    @cached_property
    def board(self) -> Board | None:
        if self.opening is None:
            return None
        link = self.as_left(self.step).board
        board = self.opening if link is None else board_of(link)
        return replace(board, memory=self.memory or self.opening.memory)

    # The same person after a change

    def noting(self, notice: str) -> "Learner":
        return replace(self, notice=notice)

    def with_progress(self, **changes: Any) -> "Learner":  # noqa: ANN401
        return replace(self, progress=structs.replace(self.progress, **changes))

    def with_link(self, **values: str | None) -> "Learner":
        """None removes a parameter."""
        changed = self.link | values
        link = {name: value for name, value in changed.items() if value is not None}
        return self.with_progress(link=link)

    def with_steering(self, **changes: Any) -> "Learner":  # noqa: ANN401
        return self.with_progress(steering=structs.replace(self.progress.steering, **changes))

    def with_work(self, work: Work) -> "Learner":
        return self.with_progress(works=self.progress.works | {self.part: work})

    def with_answer(self, answer: Answer) -> "Learner":
        return self.with_work(self.work.with_answer(self.step, answer))

    def with_step_left(self, step: str, left: AsLeft) -> "Learner":
        return self.with_progress(steps=self.progress.steps | {f"{self.part}/{step}": left})

    def moved_to(self, part: str, step: str) -> "Learner":
        """With no step, to the one at which that part was left."""
        left_at = self.progress.left_at | {self.part: self.link.get("step", "")}
        is_named = not self.live and (part != TOUR or "part" in self.link)
        moved = self.with_link(
            part=part if is_named else None, step=step or left_at.get(part) or None
        )
        moved = moved.with_steering(showing="", watched="")
        return replace(moved.with_progress(left_at=left_at, is_renaming=False), memory=None)

    def back_at(self, earlier: "Learner") -> "Learner":
        """With all the work done since, but in the place and with the page that they had then."""
        return earlier.with_progress(works=self.progress.works, steps=self.progress.steps)
