import pytest

from juggling.stage import views
from juggling.stage.bundle import bundle
from juggling.stage.exports import export
from juggling.stage.links import board_of
from juggling.stage.scene import Frame, scene
from juggling.stage.tally import Tally
from juggling.stage.views import VIEWS, View, columns


@pytest.mark.parametrize("count", range(1, 10))
def test_the_grid_holds_any_number_of_views(count):
    shown = [*VIEWS.values(), *(View(f"v{n}", "", None) for n in range(9))][:count]
    grid = columns(shown)
    assert [view for column in grid for view in column] == shown
    assert all(len(column) <= 2 for column in grid)
    assert len(grid) <= count // 2 + 1


def test_a_new_row_of_the_table_is_a_whole_view(monkeypatch):
    monkeypatch.setitem(views.VIEWS, "rails", View("rails", "Rails", VIEWS["ladder"].picture))
    board = board_of({"walk": "531", "views": "rails,matrix"})
    shown = scene(board, Frame(), Tally())
    assert [column[1:] for column in shown["grid"]] == [["matrix"], ["rails"]]
    assert shown["views"]["rails"]["picture"]["title"] == "Ladder diagram"
    assert export(board, "rails.svg").content == export(board, "ladder.svg").content
    assert '"rails.svg": "Rails"' in bundle.__wrapped__()


def test_an_unknown_view_is_refused():
    board = board_of({"walk": "531", "views": "jugler"})
    assert (board.views, "“jugler” is not" in board.notice) == ((), True)
