"""Every trick in Juggling Lab's list of solo tricks, and the texts of misread.json."""

import json
import os
from pathlib import Path

import pytest

from juggling import JugglingError, parse, read_patterns
from juggling.figures.room import RoomToDraw
from juggling.figures.views.juggler.picture import Act, juggler_picture
from juggling.figures.writers.svg import live
from juggling.stage.actions import act
from juggling.stage.board.links import board_of
from juggling.stage.scenes.summary.details import details
from juggling.stage.scenes.summary.tally import Tally
from juggling.stage.scenes.summary.verdict import verdict
from tests.figures.flying import check_physics

DATA = Path(os.environ["JUGGLING_REFERENCE_DATA"])
TRICKS = [each for each in read_patterns((DATA / "solo-tricks.jml").read_bytes()) if each.siteswap]
TEXTS = json.loads((DATA / "misread.json").read_text(encoding="utf-8"))["texts"]


def test_every_hands_setting_is_read():
    assert len(TRICKS) == 149
    assert sum(entry.siteswap.style is not None for entry in TRICKS) == 123


@pytest.mark.parametrize("entry", TRICKS, ids=lambda entry: entry.name)
def test_a_trick_plays_and_its_link_keeps_its_style(entry):
    check_physics(entry.siteswap)
    assert live(juggler_picture([Act(entry.siteswap)], RoomToDraw(800, 600)))["period"] > 0
    document = board_of({"walk": entry.text}).document
    assert (document.walk, document.style) == (entry.siteswap.walk, entry.siteswap.style)


@pytest.mark.parametrize("case", TEXTS, ids=lambda case: case["text"])
def test_texts_that_were_once_misread(case):
    board = board_of({"walk": case["text"]})
    actions = [span.action for span in details(board) if span.action]
    if "refused" in case:
        with pytest.raises(JugglingError, match=r"words that name no pattern"):
            parse(case["text"])
        assert (board.document.siteswap, actions) == (None, [])
    elif "compared" in case["reads_or_offers"]:
        first, *_ = (span.action for span in verdict(board, Tally()) if span.action)
        document = act(board, first).document
        assert f"{document.text}, {document.compared}" == case["text"]
    else:
        pattern, _, style = case["reads_or_offers"].partition(", in the style of ")
        assert pattern in (board.document.text, *(action.text for action in actions[:1]))
        assert (board.document.style.title if style else "") == style
