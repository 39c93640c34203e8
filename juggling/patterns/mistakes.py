"""Throws that can be read but not juggled. They are kept, so that they can be shown and mended."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from juggling.model.states import State
from juggling.model.walk import IllegalStepError, Walk
from juggling.patterns.beats import Beats


class Mistake(NamedTuple):
    """The throws as they were typed, and where they first go wrong."""

    start: State | None  # if it was given
    beats: Beats
    bad_beat: int  # the first, from 0
    span: tuple[int, int] | None  # of that beat in the text
    two_handed: bool = False  # whether the start and the legal part are as in hands.py


class WrongThrowsError(IllegalStepError):
    """Throws that were read but cannot be juggled. `legal` is the part before they go wrong."""

    def __init__(
        self, message: str, legal: Walk | None = None, mistake: Mistake | None = None
    ) -> None:
        super().__init__(message, legal)
        self.mistake = mistake


@contextmanager
def placed(
    spans: Sequence[tuple[int, int]],
    start: State | None = None,
    beats: Beats = (),
    *,
    two_handed: bool = False,
) -> Iterator[None]:
    """Tells an error inside where its bad beat stands in the text."""
    try:
        yield
    except WrongThrowsError as error:
        if mistake := error.mistake:
            error.mistake = mistake._replace(span=spans[mistake.bad_beat])
        raise
    except IllegalStepError as error:
        bad_beat = len(error.legal.throws) if error.legal else 0
        mistake = Mistake(start, beats, bad_beat, spans[bad_beat], two_handed=two_handed)
        raise WrongThrowsError(str(error), error.legal, mistake) from None
