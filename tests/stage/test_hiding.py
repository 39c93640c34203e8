"""What a class is asked to predict stays hidden, and only for as long as it should."""

import random
import re

import pytest

from juggling import JugglingError
from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.patterns.parsing.state_lists import states_text
from juggling.stage.board.display import ViewName
from juggling.stage.board.links import board_of, link_of
from juggling.stage.board.showing import beats_hidden, beats_shown
from juggling.stage.exports.files import export
from juggling.stage.scenes.summary.tally import Tally
from juggling.stage.scenes.views import export_names
from tests.stage.clicking import after, offered, sent, setting, through_the_browser

ONWARD = {"do": "reveal", "way": 1}


@pytest.mark.parametrize("form", ["labelled", "table"])
def test_no_throw_leads_from_the_state_whose_next_is_asked_for(form):
    def throws_written(**link):
        scene = sent(board_of({"max_throw": "5", "views": "diagram", "diagram": form} | link))
        return re.findall(r">(\d)</text>", str(scene["views"]["diagram"]["picture"]["parts"]))

    asked = throws_written(walk="531", reveal="0")
    shown = throws_written(walk="<1,1,1>")
    assert sorted([*asked, "3", "4", "5"]) == sorted(shown)


def typing(text):
    return {"do": "type", "text": text}


def test_hidden_counts_are_revealed_by_a_key_and_hidden_for_the_next_pattern():
    board = after(board_of({"walk": "531", "counts": "hidden"}), ONWARD)
    assert not board.hiding.counts_hidden
    assert after(board, ONWARD | {"way": -1}).hiding.counts_hidden
    assert after(board, typing("441")).hiding.counts_hidden
    assert after(board, "clear", {"do": "go", "to": "1,1,1"}).hiding.counts_hidden
    assert after(board, setting("capacity", "2")).hiding.counts_hidden
    assert not after(board, setting("counts"), typing("441")).hiding.counts_hidden


def test_the_steps_revealed_in_one_counting_view_do_not_reveal_another():
    board = board_of({"walk": "53133", "views": "recursion", "counts": "hidden", "blocks": "4"})
    other = after(board, {"do": "show view", "view": "transfer", "wanted": True})
    assert other.hiding.blocks_filled == 0


def test_a_walk_that_is_clicked_out_is_shown_and_the_next_pattern_is_hidden():
    board = board_of({"walk": "<1,1,1>", "max_throw": "5", "reveal": "0"})
    board = after(board, {"do": "go", "to": "1,1,0,0,1"})
    assert (len(board.document.beats), beats_hidden(board)) == (1, 0)
    assert beats_hidden(after(board, "close")) == 2
    assert beats_hidden(after(board, typing("441"))) == 3


def test_states_that_were_typed_do_not_stay_in_the_field_or_the_address():
    board = after(board_of({"reveal": "0"}), typing("11100 -5-> 11001 -3-> 10110 -1-> 11100"))
    assert sent(board)["board"]["link"]["walk"] == "531"


def test_a_slip_is_told_at_once_while_the_states_before_it_stay_hidden():
    scene = sent(board_of({"walk": "<1,1,1> 531[33]", "reveal": "0"}))
    assert scene["summary"]["wrong"]
    assert scene["clock"]["states"] == ["1,1,1"]


def twins(seeded):
    """Two walks that need one diagram, and part only after their second beat."""
    start, rules = seeded.choice([((1, 1, 1), Rules(3, 1, 5)), ((1, 2), Rules(3, 2, 4))])
    while True:
        walks = []
        for _ in range(2):
            catalogue = Catalogue(WalkFamily(start, start, rules), seeded.randint(4, 6))
            walks.append(catalogue.walk(seeded.randrange(catalogue.size)))
        one, other = walks
        agree = one.throws[:2] == other.throws[:2] and Rules.around(one) == Rules.around(other)
        if agree and one != other:
            return walks


def typed_twins(seeded):
    writer = seeded.choice([str, lambda walk: states_text(walk.states)])
    return [typing(writer(walk)) for walk in twins(seeded)]


def drawn(board):
    """All but the board itself, which the browser only sends back."""
    return {name: part for name, part in sent(board).items() if name != "board"}


ANY_TIME = [
    *("clear", "undo", "leave", ONWARD | {"way": -1}, typing("5x3"), typing("543")),
    *(setting("present", value) for value in ("", "1")),
    *(setting("diagram", form) for form in ("map", "walk", "table", "labelled")),
    *(setting("compare", text) for text in ("531", "")),
    *(setting("counts", value) for value in ("", "hidden")),
    setting("state_counts", "1"),
    setting("max_throw", "6"),
    *({"do": "show view", "view": view, "wanted": True} for view in ViewName),
]


@pytest.mark.parametrize("seed", range(8))
def test_walks_that_differ_only_in_what_is_hidden_give_the_same_picture(seed):
    seeded = random.Random(seed)
    boards = [board_of({"reveal": "0"})] * 2
    compared = 0
    for _ in range(20):
        if seeded.random() < 0.3 or not boards[0].document.text:
            actions = typed_twins(seeded)
        elif seeded.random() < 0.3 and not beats_shown(boards[0]):
            actions = [ONWARD] * 2
        else:
            actions = [seeded.choice(ANY_TIME)] * 2
        boards = [after(board, action) for board, action in zip(boards, actions, strict=True)]
        assert all("reveal" in link_of(board) for board in boards)
        assert drawn(boards[0]) == drawn(boards[1])
        compared += boards[0].document.text != boards[1].document.text
    assert compared >= 5


@pytest.mark.parametrize("seed", range(8))
def test_no_action_but_the_switch_and_the_keys_shows_a_hidden_count(seed):
    seeded = random.Random(seed)
    board = board_of({"walk": "531", "counts": "hidden"})
    revealed_of = None
    for _ in range(15):
        choices = [*offered(sent(board)), *ANY_TIME, *[ONWARD] * 10, typed_twins(seeded)[0]]
        action = seeded.choice([each for each in choices if "'counts'" not in str(each)])
        action = {"do": action} if isinstance(action, str) else action
        board = through_the_browser(board, action).board
        path = board.document.path
        question = path and (path.start, path.end, len(path.throws), board.document.rules)
        if action["do"] == "reveal":
            revealed_of = question
        assert board.hiding.asks_for_counts
        scene = sent(board, tally=Tally(total=987_654, fitting=987_654))
        assert "987,654" not in str(scene) or question == revealed_of


@pytest.mark.parametrize("name", [name for name in export_names() if name.endswith(".svg")])
def test_a_file_tells_nothing_of_the_beats_that_are_hidden(name):
    def saved(text):
        try:
            return export(board_of({"walk": text, "max_throw": "5", "reveal": "1"}), name)
        except JugglingError as error:
            return str(error)

    assert saved("441") == saved("4413")


def test_a_saved_page_holds_no_hidden_beat():
    board = board_of({"walk": "97531", "reveal": "1"}).remembering(favoured="97531")
    file = export(board, "walk.html")
    assert "97531" not in file.name + file.content.decode().rpartition("player.stageIn")[2]
