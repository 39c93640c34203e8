"""A student's work. The browser holds it, and sends it with every request."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from msgspec import structs

from juggling.lessons.homework.answers import Answer, board_as_left
from juggling.lessons.playing.course import PARTS, TOUR, Course, course_of
from juggling.lessons.questions.task import Feedback, Task
from juggling.stage.board.board import Board, Memory
from juggling.stage.board.links import board_of
from juggling.stage.scenes.data import LessonWork, Place, StepWork
from juggling.support.errors import JugglingError


@dataclass(frozen=True)
class Work:
    """Most of its properties are about the step that the student is on."""

    held: LessonWork
    memory: Memory | None = None  # of this step's board, once that has been shown

    @property
    def link(self) -> dict[str, str]:
        return self.held.link

    @property
    def part(self) -> str:
        part = self.link.get("part", TOUR)
        return part if part in PARTS else TOUR

    @cached_property
    def course(self) -> Course:
        return course_of(self.part, self.link)

    @property
    def step(self) -> str:
        steps = self.course.steps
        return self.link["step"] if self.link.get("step") in steps else steps[0]

    @property
    def place(self) -> Place:
        return Place(self.part, self.step)

    @property
    def task(self) -> Task | None:
        """Hand in has none."""
        return self.course.tasks.get(self.step)

    @property
    def is_marked(self) -> bool:
        return self.course.homework is not None

    @property
    def kept(self) -> Answer:
        """What will be handed in."""
        return Answer.of(self.link, int(self.step)) if self.is_marked and self.task else Answer()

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
        return self.linking((), **answer.link(int(self.step))) if self.is_marked else self

    def moved_to(self, part: str, step: str) -> "Work":
        """With no step, to the one at which that part was left."""
        left_at = self.held.left_at | {self.part: self.link.get("step", "")}
        is_named = part != TOUR or "part" in self.link
        moved = self.linking(
            part=part if is_named else None, step=step or left_at.get(part) or None
        )
        return replace(moved.holding(left_at=left_at), memory=None)
