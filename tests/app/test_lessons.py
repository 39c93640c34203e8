import pytest
import sympy

from juggling import Walk
from juggling.app.lessons.exercises import exercises
from juggling.app.lessons.worksheet import worksheet
from juggling.counting.derivation import permanent, permanent_rows
from juggling.counting.walks import Journey
from tests import brute


@pytest.mark.parametrize("seed", range(25))
def test_every_right_answer_is_accepted_and_no_other(seed):
    tasks = exercises(seed)
    for valid, next_state, close, fill, how_many in (tasks[:5], tasks[5:]):
        assert [valid.answer(choice).right for choice in valid.choices].count(True) == 1
        assert next_state.answer(next_state.solution).right

        given, (_, capacity, highest) = close.board.walk, close.board.sizes
        beats = int(close.question.partition("exactly ")[2][0])
        for end in brute.states(3, capacity, highest):
            for throws, _ in brute.walks(given.end, end, beats, capacity, highest):
                board = close.board.showing(str(Walk(given.start, given.throws + throws)))
                assert close.watch(board).right == (end == given.start)

        walk = fill.board.walk
        for throws, _ in brute.walks(walk.start, walk.end, 3, fill.board.capacity):
            assert fill.watch(fill.board.showing(str(Walk(walk.start, throws)))).right

        drawn = how_many.answer("0").board.walk
        total = brute.count(drawn.start, drawn.end, 3, capacity, highest)
        assert [n for n in range(12) if how_many.answer(str(n)).right] == [total]


def test_a_seed_keeps_its_set():
    """Links to sets are handed to classes, so a change here breaks a promise."""
    assert [task.board.text if task.board else task.question for task in exercises(1)] == [
        "Is 4440 a valid siteswap?",
        "<1,1,0,0,1>",
        "<1,0,1,1> 40",
        "225",
        "<1,0,1,1>",
        "Is [22][41]0[21] a valid siteswap?",
        "<2,0,1>",
        "<2,0,1> [11][22]",
        "<2,0,1> [31]1[22]",
        "<1,2>",
    ]
    assert worksheet(1) != worksheet(2)


@pytest.mark.parametrize("end", [(1, 1, 1), (1, 0, 1, 1), (0, 1, 1, 0, 1)])
def test_the_permanent_is_the_count(end):
    journey = Journey((1, 1, 0, 1), end, 1)
    rows = permanent_rows(journey, 5)
    matrix = sympy.Matrix([[int(column < ones) for column in range(5)] for ones in rows])
    assert permanent(rows) == matrix.per() == journey.count(5)
