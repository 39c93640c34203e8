from itertools import permutations

import pytest

from juggling import join, parse
from juggling.patterns.beats import beats_text
from juggling.patterns.joins import joined_up
from juggling.patterns.routines import Way, passages, routine_of
from juggling.stage.actions import act
from juggling.stage.actions.watching import Play, items_playing
from juggling.stage.board.links import board_of
from tests.stage.clicking import after, sent

PATTERNS = ["3", "51", "441", "(4,2x)*", "(4x,2x)", "[32]1"]


@pytest.mark.parametrize(("first", "second"), list(permutations(PATTERNS, 2)))
def test_a_routine_is_valid_and_shows_each_pattern_for_some_rounds(first, second):
    routine = routine_of(joined_up(parse(first), parse(second)))
    again = parse(str(routine.siteswap))
    assert again.walk == routine.siteswap.walk
    parts = {part.name: part for part in passages(again, routine.lengths)}
    for name, text in (("First pattern", first), ("Second pattern", second)):
        part = parts[name]
        assert parse(beats_text(part.beats)).walk == parse(text).walk
        assert part.stop - part.start >= max(8, 2 * len(part.beats))


def test_join_itself_still_goes_round_once():
    assert str(join("3", "51")) == "34512"


def test_the_timeline_writes_the_box_in_pairs():
    data = sent(board_of({"walk": str(join("3", "(4,2x)*"))}))
    timeline = str(data["timeline"]["parts"])
    assert ">(4,2x)<" in timeline
    assert "[42]" not in timeline


def test_a_change_to_the_walk_ends_the_routine():
    board = after(board_of({"walk": "51"}), "get in")
    assert len(board.passages) == 4
    assert after(board, {"do": "throw", "throws": "3"}).display.routine == ()


@pytest.mark.parametrize(("first", "second"), list(permutations([*PATTERNS, "900", "60"], 2)))
def test_choosing_one_way_keeps_the_other_and_so_does_switching_off(first, second):
    found = joined_up(parse(first), parse(second))
    last_in = len(found.ways_in) - 1
    last_out = len(found.ways_out) - 1
    way_in = Play.of(routine_of(found, way_in=last_in), Way.IN)
    way_out = Play.of(routine_of(found, way_out=last_out), Way.OUT)
    chosen = act(board_of({}), way_in)
    both = act(chosen, way_out)
    assert both.document.text == str(routine_of(found, last_in, last_out).siteswap)
    assert {way_in.item, way_out.item} <= set(items_playing(both))
    assert act(after(chosen, "get in"), way_out).document == both.document
    again = after(both, "get in", "get in")
    assert (again.document, again.display) == (both.document, both.display)
