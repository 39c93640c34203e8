"""Only JugglingError may come out of a parser. `make fuzz` runs these for longer, unseeded."""

import json
from contextlib import suppress

import msgspec
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, parse, read_patterns
from juggling.patterns.parsing.fields import (
    read_heights,
    read_huge_number,
    read_placement,
    read_state,
)
from juggling.stage.actions.acting import HANDLERS
from juggling.stage.board.board import Board
from juggling.stage.board.host import Host
from juggling.stage.board.links import LINK_KEYS, board_of, link_of
from juggling.stage.protocol import QUESTIONS, carried_out
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import scene
from juggling.stage.scenes.summary.tally import Tally
from tests import strategies
from tests.stage.clicking import received


def soup(*pieces):
    return st.lists(st.sampled_from(pieces) | st.characters(), max_size=14).map("".join) | st.lists(
        st.sampled_from(pieces), max_size=12
    ).map("".join)


texts = strategies.patterns | soup(
    *"01223345abx[]{}(),^*!<> RLTBH;=|",
    "(4,4)",
    "(2x,4)",
    "4x",
    "1x",
    "<1,2>",
    "->",
    "pattern=",
    "http://a?",
)
files = soup(
    *'3,;\t\n\r"#:( ',
    "531",
    "name",
    "pattern",
    "Box",
    "sep=",
    "(4,4)",
    "<jml>",
    "</jml>",
    "<?xml ",
    "?>",
    'encoding="cp500"',
    '<line notation="siteswap"',
    "/>",
    "<!",
    "\x00",
    "'",
    "=",
)
numbers = st.integers(-1, 6)
values = st.one_of(
    numbers.map(str),
    texts,
    st.sampled_from(
        [
            "whole",
            "near",
            "table",
            "1",
            "1,2",
            "2,1",
            "matrix,ladder",
            "recursion",
            "1:2-1",
            "1:1:1",
            "after",
            "delete",
            "",
            "0,0",
        ]
    ),
)
links = st.fixed_dictionaries({}, optional=dict.fromkeys(LINK_KEYS, values) | {"walk": texts})
floats = st.floats(allow_nan=False, allow_infinity=False)  # JSON has no others
anything = st.none() | st.booleans() | floats | numbers | values | st.lists(numbers, max_size=2)
verbs = [kind.__struct_config__.tag for kind in (*HANDLERS, *QUESTIONS)]
fields = (
    "text",
    "value",
    "to",
    "from",
    "throws",
    "throw",
    "beat",
    "rank",
    "way",
    "place",
    "step",
    "bucket",
    "column",
    "row",
    "page",
)
actions = st.fixed_dictionaries(
    {
        "id": st.just(1),
        "do": st.sampled_from([*verbs, "x"]),
        "name": st.sampled_from(LINK_KEYS),
    },
    optional=dict.fromkeys(fields, anything),
)


@given(texts)
def test_siteswaps(text):
    try:
        siteswap = parse(text)
    except JugglingError as error:
        assert str(error).endswith((".", "?"))
    else:
        again = parse(str(siteswap))
        assert (again.walk, again.beats) == (siteswap.walk, siteswap.beats)


@given(soup(*"0129,^e <>ab·"))
def test_fields(text):
    for read in (read_state, read_heights, read_placement, lambda t: [read_huge_number(t, "It")]):
        with suppress(JugglingError):
            assert isinstance(read(text), tuple | list)


@given(
    st.binary()
    | st.builds(
        lambda t, e: t.encode(e, "replace"), files, st.sampled_from(["utf-8", "utf-16", "cp1252"])
    )
)
def test_lists(data):
    with suppress(JugglingError):
        for entry in read_patterns(data):
            assert (entry.siteswap is None) != (entry.error is None)


@given(links, st.lists(actions, max_size=4))
def test_links_and_requests(link, clicks):
    request = {
        "board": {"link": link, "memory": {}},
        "actions": clicks,
        "holds": 0,
    }
    board = carried_out(received(request), Host("127.0.0.1")).board
    assert link_of(board_of(link_of(board))) == link_of(board)
    assert json.dumps(msgspec.to_builtins(scene(board, Frame(), Tally())), allow_nan=False)


REQUEST_FIELDS = [
    "board",
    "link",
    "memory",
    "actions",
    "holds",
    "window",
    "frame",
    "views",
    "stage",
]


@given(
    st.recursive(
        anything,
        lambda inner: st.dictionaries(st.sampled_from(REQUEST_FIELDS), inner),
    )
)
def test_requests_of_any_shape(request):
    with suppress(JugglingError):
        assert isinstance(carried_out(received(request)).board, Board)
