"""Throws that can be read but not juggled. They are kept, so that they can be shown and mended."""

from typing import NamedTuple

from juggling.model.states import State
from juggling.model.walk import IllegalStepError, Walk
from juggling.patterns.siteswap import Beats


class Mistake(NamedTuple):
    start: State | None  # if it was given
    beats: Beats
    bad_beat: int  # the first, from 0
    span: tuple[int, int] | None  # of that beat in the text


class WrongThrowsError(IllegalStepError):
    def __init__(
        self, message: str, legal: Walk | None = None, mistake: Mistake | None = None
    ) -> None:
        super().__init__(message, legal)
        self.mistake = mistake
