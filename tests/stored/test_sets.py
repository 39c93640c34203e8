"""A hand-in holds only its set's link and the answers, so that link must always ask the same."""

from urllib.parse import urlencode

import pytest

from juggling.lessons.homework.sets import Homework
from tests.stored.pinned import as_worded_now, pinned


def answer_in(solution):
    """The answer stays, though the reasons for these two have been reworded."""
    if solution.startswith("Not valid."):
        return "Not valid."
    now = "The last box of the recursion counts them all."
    return solution.replace(now, "The recursion fills the blocks from the last.")


@pytest.mark.parametrize("given", pinned("sets"), ids=lambda each: urlencode(each["link"])[:70])
def test_a_set_has_the_same_questions(given):
    homework = Homework.of(given["link"])
    tasks = homework.tasks()
    now = {
        "link": homework.link(),
        "questions": [task.question for task in tasks],
        "walks": [task.board.document.text if task.board else None for task in tasks],
        "solutions": [answer_in(task.solution) for task in tasks],
    }
    given = given | {"questions": [*map(as_worded_now, given["questions"])]}
    assert {name: now[name] for name in given} == given
