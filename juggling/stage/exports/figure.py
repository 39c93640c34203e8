"""Figures for handouts and notebooks: what the Export dialog gives, from a script."""

from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from juggling.model.walk import as_walk
from juggling.patterns.pace import DWELL, TEMPO, Pace
from juggling.patterns.parsing.parse import Pattern, as_siteswap
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import as_capacity, as_max_throw, shown
from juggling.support.meter import metered, spend
from juggling.support.words import joined

if TYPE_CHECKING:  # drawing is loaded only when it is asked for
    from juggling.stage.board.board import Board

STEPS_A_THROW = 1_000  # to draw it, in the dearest view


@dataclass(frozen=True)
class Figure:
    """One view of one walk, made by `draw`. It displays in a notebook."""

    view: str
    svg: str  # a still for print, with real text in it
    _board: "Board"

    def __repr__(self) -> str:
        return f"<Figure: the {self.view} of {self._board.document.text}>"

    def _repr_svg_(self) -> str:
        return self.svg

    def save(self, path: str | PathLike[str]) -> None:
        """Write it as .svg, as .tex, as .html that plays offline or, for some views, as .gif.

        Raises
        ------
        JugglingError
            If this view has no such form, or the file cannot be written.
        """
        from juggling.stage.board.display import ViewName
        from juggling.stage.exports.files import export
        from juggling.stage.scenes.views import VIEWS

        if not isinstance(path, str | PathLike):
            raise JugglingError(f"The path must be text or a Path, not {shown(path)}.")
        view = ViewName(self.view)
        ending = Path(path).suffix[1:].lower()
        endings = VIEWS[view].exports
        if ending not in endings:
            forms = joined((f".{known}" for known in endings), "or")
            raise JugglingError(f"The {view} can be saved as {forms}, not as “{Path(path).name}”.")
        content = export(self._board, f"{view}.{ending}").content
        try:
            Path(path).write_bytes(content)
        except OSError as error:
            raise JugglingError(f"Cannot write {path}: {error.strerror}.") from error


@metered()
def draw(
    pattern: Pattern,
    view: str,
    *,
    capacity: int | None = None,
    max_throw: int | None = None,
    whole: bool | None = None,
    tempo: float | None = None,
    dwell: float | None = None,
) -> Figure:
    """A picture of a pattern or a walk, as the app draws it.

    Parameters
    ----------
    pattern
        Text, a `Walk` or a `Siteswap`. A state alone, such as "<1,2>", gives a bare diagram.
    view
        "diagram", "buckets", "matrix", "recursion", "walks", "transfer", "series", "arcs",
        "cards", "ladder" or "juggler".
    capacity, max_throw
        The diagram's numbers. None fits them to the pattern.
    whole
        True for the whole diagram, False for the walk alone. None draws it whole if it is small.
    tempo, dwell
        For the juggler and the ladder: beats a second, and beats in the hand. None takes the
        pattern's own `bps` and `dwell`, or else the usual ones.

    Raises
    ------
    JugglingError
        If the pattern is not valid, does not fit the numbers, or there is no such view.
    LimitError
        If the picture would be too large, or the work passes `work_limit`.

    Examples
    --------
    >>> "⟨1,1,0,0,1⟩" in draw("531", "diagram").svg
    True
    """
    from juggling.figures.writers.svg import still
    from juggling.stage.board.board import Board
    from juggling.stage.board.display import Display, Form, ViewName
    from juggling.stage.exports.files import still_of
    from juggling.stage.scenes.controls import TOO_LARGE
    from juggling.stage.scenes.views import VIEWS

    siteswap = as_siteswap(pattern)
    spend(STEPS_A_THROW * sum(len(throws) or 1 for throws in siteswap.walk.throws))
    if not isinstance(view, str) or view not in VIEWS:
        raise JugglingError(f"The view must be {joined(VIEWS, 'or')}, not {shown(view)}.")
    if whole is not None and not isinstance(whole, bool):
        raise JugglingError(f"whole must be True, False or None, not {shown(whole)}.")
    fitted = Board().opening(siteswap.styled_text).document
    if fitted.error:
        raise fitted.error
    capacity = fitted.rules.capacity if capacity is None else as_capacity(capacity)
    max_throw = fitted.rules.max_throw if max_throw is None else as_max_throw(max_throw)
    if capacity < fitted.rules.capacity or max_throw < fitted.rules.max_throw:
        as_walk(siteswap.walk, capacity, max_throw)  # it says which is too small
    pace = Pace(
        siteswap.pace.tempo if tempo is None else TEMPO.read(tempo),
        siteswap.pace.dwell if dwell is None else DWELL.read(dwell),
    )
    document = replace(fitted.with_rules(capacity=capacity, max_throw=max_throw), pace=pace)
    if whole and view == ViewName.DIAGRAM and document.diagram.size() is None:
        raise LimitError(f"{TOO_LARGE}.")
    form = {None: None, True: Form.WHOLE, False: Form.WALK}[whole]
    board = Board(document, Display(form=form))
    return Figure(view, still(still_of(board, ViewName(view))), board)
