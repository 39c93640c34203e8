"""The parameters and values that docs/links.md gives for Explore."""

from urllib.parse import parse_qsl

import pytest

from juggling.stage.board.links import board_of, link_of

LINKS = [
    "walk=531&balls=3&capacity=2&max_throw=6",
    *(f"walk=531&diagram={form}" for form in ("labelled", "map", "walk", "table", "whole")),
    "walk=531&state_counts=1&counted=drawn&compare=441",
    "hands=two",
    "walk=(4,2x)*&hands=merged",
    *(f"walk=3&style={style}" for style in ("reverse", "half", "mills", "(30)(10).")),
    "walk=531&without=0,2&reduced=1",
    "walk=531&views=diagram,buckets,matrix,recursion,walks,arcs,cards,ladder,juggler",
    "walk=441&enlarge=juggler&figure=1&paused=1",
    "walk=531&views=arcs,cards&tab=cards&present=1",
    *(f"walk=531&speed={speed}" for speed in ("real", "half", "third", "sixth", "twelfth")),
    "walk=3334515123&routine=3,1,4,2",
    "walk=531&matrix=bare&ball_labels=throws&ball_colours=orbits",
    "walk=531&counts=hidden&revealed=counts&reveal=2",
    *(f"walk=531&views=arcs&check={check}&notes=hidden" for check in ("hidden", "none")),
    "walk=2[31][33]0&views=recursion&blocks=2&focus=2:2-1:1-1",
    *(f"walk=531&{mode}" for mode in ("edit=2", "insert=2", "swap=1,1", "views=cards&card=2")),
    "walk=<2,1>&max_throw=3&hand=3",
    "walk=2[31][33]0&ones=1,3,0,0,0,0,0,0",
]


@pytest.mark.parametrize("query", LINKS)
def test_a_link_is_used_whole(query):
    link = dict(parse_qsl(query))
    board = board_of(link)
    assert board.memory.notice == ""
    assert link.items() <= link_of(board).items()


def test_near_is_another_name_for_the_walk_form():
    assert board_of({"diagram": "near"}) == board_of({"diagram": "walk"})
