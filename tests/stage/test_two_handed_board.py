from hypothesis import given
from hypothesis import strategies as st

from juggling.stage.actions import act
from juggling.stage.exports import export
from juggling.stage.links import board_of, link_of
from juggling.stage.moves import moves
from juggling.stage.scene import Frame, scene
from juggling.stage.tally import Tally, full_tally
from juggling.stage.views import VIEWS

BOX = board_of({"walk": "(4,2x)*"})


def after(board, *actions):
    for action in actions:
        board = act(board, {"do": action} if isinstance(action, str) else action)
        assert board_of(link_of(board)).rules == board.rules
    return board


def pair(text):
    return {"do": "throw", "throws": text}


def test_the_box_has_its_own_diagram_and_the_merged_one_is_a_switch_away():
    assert BOX.diagram.size() == (4, 16)
    assert list(map(BOX.diagram.label, BOX.path.states[::2])) == ["⟨10|11⟩", "⟨11|10⟩", "⟨10|11⟩"]
    merged = after(BOX, {"do": "set", "name": "hands", "value": "merged"})
    assert (merged.text, str(merged.path), merged.rules.capacity) == ("(4,2x)*", "[42]0[42]0", 2)
    assert after(merged, {"do": "set", "name": "hands", "value": "two"}).rules == BOX.rules


def test_clicking_out_the_box_from_an_empty_walk():
    empty = board_of({"balls": "3", "capacity": "1", "max_throw": "4", "hands": "two"})
    half = after(empty, {"do": "go", "to": "1,1,1"}, pair("(4,2x)"))
    assert (half.text, half.siteswap.loops) == ("<10|11> (4,2x)", False)
    assert after(half, pair("(2x,4)")).text == "(4,2x)*"
    assert after(half, "close").siteswap.loops
    assert after(board_of({"walk": half.text}), "undo").text == "<10|11>"


def test_next_goes_through_synchronous_walks_only():
    board, seen = BOX, set()
    for _ in range(total := full_tally(BOX.siteswap, BOX.rules).fitting):
        seen.add((board := after(board, {"do": "browse", "step": 1})).text)
        assert board.siteswap.two_handed.start == BOX.path.start
    assert (len(seen), board.text) == (total, BOX.text)


def test_a_pair_is_replaced_and_a_wrong_pattern_keeps_its_hands():
    wrong = after(BOX, {"do": "edit", "beat": 1}, pair("(4x,2x)"))
    assert (wrong.text, wrong.rules.synchronous) == ("(4x,2x)(2x,4)", True)
    assert wrong.error
    assert after(wrong, {"do": "edit", "beat": 2, "how": "delete"}).text == "(4x,2x)"


@given(
    st.sampled_from(["(4,2x)*", "(6x,4)*", "([44x],2)*", "(4x,4)", "<1,0|2,0> (2,[42])", "(0,0)"]),
    st.lists(st.integers(0, 10**6), max_size=6),
)
def test_any_click_leaves_a_board_that_every_view_draws(text, picks):
    board = board_of({"walk": text})
    for pick in picks:
        bar = moves(board)
        choices = [b["action"] for b in (*bar["buttons"][:4], *bar["tools"])]
        choices += [{"do": "edit", "beat": pick % 5}, {"do": "draft", "name": "ones"}]
        choices += [{"do": "set", "name": "hands", "value": v} for v in ("two", "merged")]
        board = after(board, choices[pick % len(choices)])
        tally = full_tally(board.siteswap, board.rules) if board.siteswap else Tally()
        assert scene(board, Frame(views=tuple(VIEWS)), tally)["verdict"]


def test_exports_keep_the_hands():
    for name in ("diagram.svg", "diagram.tex", "strip.svg"):
        assert b"(2x,4)" in export(BOX, name).content
    assert b"left" in export(BOX, "buckets.svg").content
