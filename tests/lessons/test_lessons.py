import re

import pytest
import sympy
from markupsafe import escape

from juggling import Walk, selection
from juggling.counting.derivation import permanent, permanent_rows
from juggling.lessons.homework.sets import Homework
from juggling.lessons.homework.worksheet import worksheet
from juggling.lessons.questions.exercises import exercises
from juggling.stage.board.modes import ChoosingOnes
from tests import brute
from tests.strategies import family_of


@pytest.mark.parametrize("seed", range(10))
def test_a_wrong_next_state_does_not_bring_up_the_right_one(seed):
    task = exercises(seed)[1]
    for wrong in ("9", "0,0,0,0,0,0,3"):
        feedback = task.answer(wrong)
        assert (feedback.right, feedback.board) == (False, None)
        assert "⟨" not in feedback.text
    assert task.answer(task.solution).board.document.walk.throws


@pytest.mark.parametrize("seed", range(25))
def test_every_right_answer_is_accepted_and_no_other(seed):
    tasks = exercises(seed)
    for valid, next_state, close, fill, how_many in (tasks[:5], tasks[5:]):
        beats = re.findall(r"\[\d+\]|\d", valid.question)
        truth = brute.is_siteswap([[int(t) for t in re.findall("[1-9]", beat)] for beat in beats])
        assert [valid.answer(choice).right for choice in ("Valid", "Not valid")] == [
            truth,
            not truth,
        ]

        start, rules = next_state.board.document.walk.start, next_state.board.document.rules
        capacity, highest = rules.capacity, rules.max_throw
        thrown = tuple(map(int, re.findall("[1-9]", next_state.question.partition(" is ")[2])))
        assert [
            state
            for state in brute.states(3, capacity, highest)
            if next_state.answer(",".join(map(str, state))).right
        ] == [dict(brute.steps(start, capacity, highest))[thrown]]

        given = close.board.document.walk
        beats = int(close.question.partition("exactly ")[2][0])
        for end in brute.states(3, capacity, highest):
            for throws, _ in brute.walks(given.end, end, beats, capacity, highest):
                board = close.board.showing(str(Walk(given.start, given.throws + throws)))
                assert close.watch(board).right == (end == given.start)

        walk = fill.board.document.walk
        for throws, _ in brute.walks(walk.start, walk.end, 3, fill.board.document.rules.capacity):
            assert fill.watch(fill.board.showing(str(Walk(walk.start, throws)))).right
        sums = selection(walk, fill.board.document.rules.capacity).row_sums
        possible = brute.selections(sums, 3, fill.board.document.rules.capacity)
        for row in range(1, len(sums) + 1):
            ones = (row, *fill.board.draft.rows[1:])
            feedback = fill.watch(fill.board.in_mode(ChoosingOnes(ones)))
            hopeless = all(rows[0] != row for rows in possible)
            assert (feedback and feedback.right) is (False if hopeless else None)

        drawn = how_many.answer("0").board.document.walk
        total = brute.count(drawn.start, drawn.end, 3, capacity, highest)
        assert [n for n in range(12) if how_many.answer(str(n)).right] == [total]


def test_a_worksheet_asks_its_sets_questions():
    assert all(escape(task.question) in worksheet(Homework(2)) for task in exercises(2))


@pytest.mark.parametrize("end", [(1, 1, 1), (1, 0, 1, 1), (0, 1, 1, 0, 1)])
def test_the_permanent_is_the_count(end):
    family = family_of((1, 1, 0, 1), end, 1)
    rows = permanent_rows(family, 5)
    matrix = sympy.Matrix([[int(column < ones) for column in range(5)] for ones in rows])
    assert permanent(rows) == matrix.per() == family.count(5)
