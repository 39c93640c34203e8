from juggling import selection
from juggling.lessons.homework.answers import Answer, after_answering, after_playing, board_as_left
from juggling.lessons.questions.exercises import exercises
from juggling.stage.board.modes import ChoosingOnes

VALID, NEXT_STATE, CLOSE, FILL, _ = exercises(1)[:5]


def test_tries_are_counted_until_an_answer_is_right():
    answer = Answer()
    for given in ("1,1,1", "1,1,1", "", "2,1", "1,1,0,1", "3"):
        answer = after_answering(NEXT_STATE, answer, given)
    assert answer == Answer("1,1,0,1", tries=3)


def test_an_answer_from_before_tries_were_counted_was_one():
    assert after_answering(NEXT_STATE, Answer.of({"a2": "3"}, 2), "1101").tries == 2


def test_the_first_choice_stands():
    first = after_answering(VALID, Answer(), "Not valid")
    assert after_answering(VALID, first, "Valid") == Answer("Not valid", tries=1)


def test_a_dead_end_in_a_walk_is_one_try():
    answer = Answer()
    for throws in ("", "4", "43", "433", "43", "4", "44", "443"):
        board = CLOSE.board.showing(f"<1,0,1,1> 40{throws}")
        answer = after_playing(CLOSE, answer, board)
        assert after_playing(CLOSE, answer, board) == answer  # a page may run again at any time
    assert answer == Answer("<1,0,1,1> 4044", tries=2)


def test_a_half_filled_matrix_is_kept():
    first, *_ = selection(FILL.board.document.walk, 1).rows
    board = FILL.board.in_mode(ChoosingOnes((first, 0, 0)))
    answer = after_playing(FILL, Answer(), board)
    assert (answer.given, answer.tries) == ("", 0)
    link = {key: value for key, value in answer.link(4).items() if value}
    assert board_as_left(FILL, Answer.of(link, 4)) == board
    assert after_playing(FILL, Answer(), FILL.board) == Answer()
    for edited in ("9,9", "x", "99,0,0"):
        assert board_as_left(FILL, Answer(draft=edited)) == FILL.board
