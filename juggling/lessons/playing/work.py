"""A student's work. The browser holds it, and sends it with every request."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from msgspec import structs

from juggling.lessons.homework.answers import Answer, board_as_left
from juggling.lessons.playing.course import (
    LESSON,
    LIVE,
    PARTS,
    TOUR,
    Course,
    course_of,
    live_course,
    outline_of,
)
from juggling.lessons.questions.task import Feedback, Task
from juggling.stage.board.board import Board, Memory
from juggling.stage.board.links import board_of
from juggling.stage.scenes.data import LessonWork, LiveData, Outline, Place, StepWork
from juggling.support.errors import JugglingError


@dataclass(frozen=True)
class Work:
    """Most of its properties are about the step that the student is on."""

    held: LessonWork
    memory: Memory | None = None  # of this step's board, once that has been shown
    text: str | None = None  # of a teacher's lesson, if the request has it
    live: LiveData | None = None

    @property
    def link(self) -> dict[str, str]:
        return self.held.link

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
            return self.held.outline
        return outline_of(self.text, self.link.get("step", ""))

    @property
    def is_teaching(self) -> bool:
        return self.live is not None and self.live.students is not None

    @property
    def step(self) -> str:
        steps = self.course.steps
        return self.link["step"] if self.link.get("step") in steps else steps[0]

    @property
    def place(self) -> Place:
        return Place(self.part, self.step)

    @property
    def task(self) -> Task | None:
        """Hand in has none, and nor has the QR code of a live lesson."""
        return self.course.tasks.get(self.step)

    @property
    def is_marked(self) -> bool:
        return self.course.homework is not None or self.course.is_live

    @property
    def kept(self) -> Answer:
        """What will be handed in."""
        if not (self.is_marked and self.task):
            return Answer()
        return Answer.of(self.link, self.course.number(self.step))

    def as_left(self, step: str) -> StepWork:
        return self.held.steps.get(f"{self.part}/{step}", StepWork())

    @property
    def given(self) -> str:
        """The typed or chosen answer that is on show."""
        is_in_words = self.task is not None and self.task.answer is not None
        return (self.as_left(self.step).answer or self.kept.given) if is_in_words else ""

    @cached_property
    def opening(self) -> Board | None:
        """The board before any click: the one that explains the answer, or else the task's."""
        if self.task is None:
            return None
        with suppress(JugglingError):
            feedback = self.task.judged(self.given)
            if feedback and feedback.board:
                return feedback.board
        return board_as_left(self.task, self.kept)

    @cached_property
    def board(self) -> Board | None:
        if self.opening is None:
            return None
        link = self.as_left(self.step).board
        board = self.opening if link is None else board_of(link)
        return replace(board, memory=self.memory or self.opening.memory)

    def feedback(self) -> Feedback | None:
        """It raises a JugglingError for an answer that cannot be read."""
        if self.task is None:
            return None
        if self.task.watch and self.board:
            return self.task.watch(self.board)
        return self.task.judged(self.given)

    def linking(self, drop: Iterable[str] = (), **values: str | None) -> "Work":
        """With other parameters. None removes one."""
        changed = {**self.link, **dict.fromkeys(drop), **values}
        link = {name: value for name, value in changed.items() if value is not None}
        return self.holding(link=link)

    def holding(self, **changes: Any) -> "Work":  # noqa: ANN401
        return replace(self, held=structs.replace(self.held, **changes))

    def leaving(self, **changes: Any) -> "Work":  # noqa: ANN401
        """With changes to how this step is left."""
        left = structs.replace(self.as_left(self.step), **changes)
        return self.holding(steps=self.held.steps | {f"{self.part}/{self.step}": left})

    def keeping(self, answer: Answer) -> "Work":
        if not self.is_marked:
            return self
        return self.linking((), **answer.link(self.course.number(self.step)))

    def moved_to(self, part: str, step: str) -> "Work":
        """With no step, to the one at which that part was left."""
        left_at = self.held.left_at | {self.part: self.link.get("step", "")}
        is_named = not self.live and (part != TOUR or "part" in self.link)
        moved = self.linking(
            ("answers", "watch"),  # what a teacher was showing of the class's work
            part=part if is_named else None,
            step=step or left_at.get(part) or None,
        )
        return replace(moved.holding(left_at=left_at), memory=None)
