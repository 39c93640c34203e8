"""The sharing of the window. tests/browser/test_room.py measures the result on a page."""

from itertools import combinations

import pytest

from juggling import JugglingError
from juggling.figures.views.juggler.physics import RADIUS
from juggling.stage.board.display import ViewName
from juggling.stage.board.links import board_of, link_of
from juggling.stage.board.showing import shown_views
from juggling.stage.layout.panels import panels_of
from juggling.stage.layout.window import LAPTOP, Window
from juggling.stage.protocol import carried_out
from juggling.stage.scenes import pictures
from juggling.stage.scenes.frame import Frame
from tests.stage.clicking import after, received, request_from, sent, through_the_browser

PHONE = Window(width=368, height=552, timeline=288, narrow=True)
PROJECTOR = Window(width=1256, height=552, timeline=720, font=19, text=18)
SIDEWAYS = Window(width=824, height=240, timeline=320, narrow=True)
TINY = Window(width=100, height=100, timeline=0)


def boxes(board, window=LAPTOP):
    panels = sent(board, window=window)["layout"]["panels"]
    return {name: panel["box"] for name, panel in panels.items()}


def overlap(first, second):
    return all(
        first[at] < second[at] + second[at + 2] and second[at] < first[at] + first[at + 2]
        for at in (0, 1)
    )


@pytest.mark.parametrize("window", [LAPTOP, PHONE, SIDEWAYS, PROJECTOR, TINY])
@pytest.mark.parametrize("count", range(1, len(ViewName) + 1))
def test_any_number_of_views_share_the_window_without_overlapping(count, window):
    board = board_of({"walk": "[43]23", "views": ",".join(list(ViewName)[:count])})
    placed = boxes(board, window)
    assert len(placed) == (min(2, count) if window.narrow else count)
    assert not any(overlap(*pair) for pair in combinations(placed.values(), 2))
    for left, top, width, height in placed.values():
        assert min(left, top) >= 0
        assert max(left + width, top + height) <= 100.02


def test_no_view_is_drawn_until_the_window_is_known():
    data = sent(board_of({"walk": "531"}), window=None)
    assert (data["views"], data["layout"]) == ({}, None)
    assert data["summary"]["verdict"][0]["text"] == "✓ Valid. "


def test_a_view_that_is_not_on_screen_is_not_sent():
    board = board_of({"walk": "531"})
    assert list(sent(board, window=PHONE)["views"]) == ["diagram", "buckets"]
    on_tab = board_of({"walk": "531", "tab": "juggler"})
    assert list(sent(on_tab, window=PHONE)["views"]) == ["diagram", "juggler"]
    assert boxes(on_tab, PHONE)["diagram"] == boxes(board, PHONE)["diagram"]
    assert list(sent(board_of({"walk": "531", "enlarge": "juggler"}))["views"]) == ["juggler"]


def test_panels_stay_while_a_walk_is_clicked_out_and_the_diagram_stays_for_good():
    board = board_of({"walk": "<1,1,1>", "max_throw": "5"}).remembering(favoured="<1,1,1>")
    layouts = [boxes(board)]
    for _ in range(30):
        board = after(board, {"do": "throw", "throws": "3"})
        layouts.append(boxes(board))
    assert all(layout == layouts[0] for layout in layouts[:9])
    assert all(layout["diagram"] == layouts[0]["diagram"] for layout in layouts)
    assert 1 < len({str(layout) for layout in layouts}) <= 8


def test_the_window_is_checked_and_never_reaches_a_link():
    board = board_of({"walk": "531"})
    window = {"width": 400, "height": 500, "timeline": 0}
    request = received(request_from(board, {"do": "refresh"}) | {"window": window})
    assert request.window == Window(400, 500, 0)
    assert link_of(carried_out(request).board) == link_of(through_the_browser(board).board)
    with pytest.raises(JugglingError, match="could not be read"):
        received(request_from(board) | {"window": window | {"width": 10**9}})


@pytest.mark.parametrize("walk", ["(4,6x)(2x,4)", "(6x,4)*", "(6,6)", "24[64]4", "26[43]"])
def test_on_a_projector_the_buckets_leave_the_tall_panel_to_a_view_that_can_use_it(walk):
    placed = boxes(board_of({"walk": walk, "present": "1"}), PROJECTOR)
    heights = {name: height for name, (_, _, _, height) in placed.items()}
    assert heights["buckets"] < 50 < heights["juggler"]  # in hundredths of the window


def test_a_phone_held_sideways_has_its_panels_side_by_side():
    placed = boxes(board_of({"walk": "531"}), SIDEWAYS)
    assert [(top, height) for _, top, _, height in placed.values()] == [(0, 100), (0, 100)]


@pytest.mark.parametrize("window", [LAPTOP, PROJECTOR])
@pytest.mark.parametrize("walk", ["2[31][33]0", "3", "531", "85241", "97531", "db97531"])
def test_the_jugglers_balls_can_be_followed_and_it_uses_the_height_of_its_panel(walk, window):
    board = board_of({"walk": walk})
    room = panels_of(board, Frame(views=shown_views(board)), window)[ViewName.JUGGLER].room
    size = pictures.juggler(board, room, clicks=False).size
    scale = min(room.width / size.real, room.height / size.imag)
    assert 2 * RADIUS * scale >= 9
    assert size.imag * scale >= 0.8 * room.height
