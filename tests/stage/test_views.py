import pytest

from juggling.stage.board.display import ViewName
from juggling.stage.board.links import board_of
from juggling.stage.bundle import player_module
from juggling.stage.exports.files import export
from juggling.stage.scenes.views import VIEWS
from tests.stage.clicking import sent


@pytest.mark.parametrize("name", ViewName)
def test_each_name_is_a_whole_view(name):
    board = board_of({"walk": "531", "views": name})
    assert sent(board)["views"][name]["picture"]["parts"]
    assert export(board, f"{name}.svg").content.startswith(b"<svg")
    assert f'"{name}.svg": "{VIEWS[name].title}"' in player_module()


def test_an_unknown_view_is_refused():
    board = board_of({"walk": "531", "views": "jugler"})
    assert board.display.views == ()
    assert "“jugler” is not" in board.memory.notice
