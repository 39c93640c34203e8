"""`explore`. The kernel answers its requests, so it needs no server."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from juggling.patterns.parsing.parse import Pattern, as_siteswap
from juggling.support.errors import JugglingError
from juggling.support.limits import listed, shown

if TYPE_CHECKING:
    from juggling.stage.notebook.widget import StageWidget


def explore(pattern: Pattern, *, views: Sequence[str] | None = None) -> "StageWidget":
    """Explore's views as a notebook widget. Its `walk` follows the clicks, and can be set.

    Parameters
    ----------
    pattern
        Text, a `Walk` or a `Siteswap`.
    views
        The names of the views, as `draw` takes them. Without it, the usual four are shown.

    Raises
    ------
    JugglingError
        If the pattern or a view cannot be read, or the extra `juggling[notebook]` is missing.
    """
    from juggling.stage.board.links import PARAMETERS, board_of

    board = board_of({"walk": as_siteswap(pattern).styled_text})
    names = [] if views is None else listed(views, "The views", 20)
    if not all(isinstance(name, str) for name in names):
        raise JugglingError(f"The views must be names such as “diagram”, not {shown(views)}.")
    board = PARAMETERS["views"].read(board, ",".join(names))
    try:
        from juggling.stage.notebook.widget import StageWidget
    except ModuleNotFoundError as missing:
        raise JugglingError(
            f"explore needs {missing.name}, which comes with the extra juggling[notebook]. In the "
            'project’s folder, run: pip install ".[notebook]".'
        ) from None
    return StageWidget(board)
