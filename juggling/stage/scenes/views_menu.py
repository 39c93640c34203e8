"""The Views menu: which views are on show, and what a class is left to predict."""

from collections.abc import Collection

from juggling.figures.clicks import Set
from juggling.stage.actions.settings import ShowView
from juggling.stage.board.board import Board
from juggling.stage.board.display import COUNTING_VIEWS, ViewName
from juggling.stage.scenes.data import Control
from juggling.stage.scenes.views import VIEWS

GROUPS = {
    "The throws": (ViewName.JUGGLER, ViewName.ARCS, ViewName.LADDER, ViewName.CARDS),
    "The states": (ViewName.DIAGRAM, ViewName.BUCKETS, ViewName.MATRIX),
    "The count": COUNTING_VIEWS,
}


def views_menu(board: Board, shown: Collection[ViewName]) -> Control:
    def toggle(view: ViewName) -> Control:
        is_shown = view in shown
        return Control(VIEWS[view].title, ShowView(view, not is_shown), pressed=is_shown)

    counts, states = board.hiding.asks_for_counts, board.hiding.asks_for_states
    rows = {title: list(map(toggle, views)) for title, views in GROUPS.items()}
    rows["Ask the class"] = [
        Control("Hide counts", Set("counts", "" if counts else "hidden"), pressed=counts),
        Control("Hide what’s next", Set("reveal", "" if states else "0"), pressed=states),
    ]
    return Control("Views", rows=rows, title="Choose the views")
