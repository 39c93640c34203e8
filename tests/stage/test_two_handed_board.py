from hypothesis import given
from hypothesis import strategies as st

from juggling.stage.board.links import board_of
from juggling.stage.exports.files import export
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.summary.tally import Tally, full_tally
from juggling.stage.scenes.views import VIEWS
from tests.stage.clicking import after, offered, sent

BOX = board_of({"walk": "(4,2x)*"})


def pair(text):
    return {"do": "throw", "throws": text}


def test_the_box_has_its_own_diagram_and_the_merged_one_is_a_switch_away():
    assert BOX.document.diagram.size() == (4, 16)
    assert list(map(BOX.document.diagram.label, BOX.document.path.states[::2])) == [
        "⟨10|11⟩",
        "⟨11|10⟩",
        "⟨10|11⟩",
    ]
    merged = after(BOX, {"do": "set", "name": "hands", "value": "merged"})
    assert (merged.document.text, str(merged.document.path), merged.document.rules.capacity) == (
        "(4,2x)*",
        "[42]0[42]0",
        2,
    )
    assert (
        after(merged, {"do": "set", "name": "hands", "value": "two"}).document.rules
        == BOX.document.rules
    )


def test_clicking_out_the_box_from_an_empty_walk():
    empty = board_of({"balls": "3", "capacity": "1", "max_throw": "4", "hands": "two"})
    half = after(empty, {"do": "go", "to": "1,1,1"}, pair("(4,2x)"))
    assert (half.document.text, half.document.siteswap.loops) == ("<10|11> (4,2x)", False)
    assert after(half, pair("(2x,4)")).document.text == "(4,2x)*"
    assert after(half, "close").document.siteswap.loops
    assert after(half, "undo").document.text == "<10|11>"


def test_next_goes_through_synchronous_walks_only():
    board, seen = BOX, set()
    for _ in range(total := full_tally(BOX.document.siteswap, BOX.document.rules).fitting):
        seen.add((board := after(board, {"do": "browse", "step": 1})).document.text)
        assert board.document.siteswap.two_handed.start == BOX.document.path.start
    assert (len(seen), board.document.text) == (total, BOX.document.text)


def test_a_pair_is_replaced_and_a_wrong_pattern_keeps_its_hands():
    replaced = after(BOX, {"do": "edit", "beat": 1}, pair("(4x,2x)")).document
    assert (replaced.text, replaced.path.start) == ("<10|11> (4x,2x)(2x,4)", BOX.document.start)
    wrong = board_of({"walk": "(4x,2x)(2x,4)"})
    assert wrong.document.error
    assert wrong.document.rules.synchronous
    assert after(wrong, {"do": "delete", "beat": 2}).document.text == "(4x,2x)"


@given(
    st.sampled_from(["(4,2x)*", "(6x,4)*", "([44x],2)*", "(4x,4)", "<1,0|2,0> (2,[42])", "(0,0)"]),
    st.lists(st.integers(0, 10**6), max_size=6),
)
def test_any_click_leaves_a_board_that_every_view_draws(text, picks):
    board = board_of({"walk": text})
    for pick in picks:
        bar = sent(board)["moves"]
        choices = offered([*bar["buttons"][:4], *bar["tools"]])
        choices += [{"do": "edit", "beat": pick % 5}, "choose ones"]
        choices += [{"do": "set", "name": "hands", "value": v} for v in ("two", "merged")]
        board = after(board, choices[pick % len(choices)])
        tally = (
            full_tally(board.document.siteswap, board.document.rules)
            if board.document.siteswap
            else Tally()
        )
        assert sent(board, Frame(views=tuple(VIEWS)), tally)["summary"]["verdict"]


def test_exports_keep_the_hands():
    for name in ("diagram.svg", "diagram.tex", "strip.svg"):
        assert b"(2x,4)" in export(BOX, name).content
    assert b"left" in export(BOX, "buckets.svg").content
