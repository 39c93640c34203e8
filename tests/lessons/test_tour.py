import re

import pytest

from juggling.lessons.tour.chapters import chapters, tour
from tests import brute
from tests.browser.harness import ROOT

MOST_WORDS = 70  # in a step's text, so that a phone shows it with its picture


def shown(task):
    """All that a step says before it is answered."""
    cells = [cell for table in task.tables for row in table.rows for cell in row]
    return " ".join([task.title, *task.text, task.question, *cells])


@pytest.mark.parametrize(
    ("step", "start", "length"),
    [("total", (1, 2), 4), ("transfer", (1, 2), 5), ("recurrence", (2, 1), 5)],
)
def test_a_count_is_the_brute_forces_and_is_not_given_away(step, start, length):
    task = tour()[step]
    count = brute.count(start, start, length, 2)
    assert task.is_right(str(count))
    assert not task.is_right(str(count + 1))
    assert str(count) not in shown(task) + task.answer("0").text


def test_the_transfer_step_multiplies_as_count_does():
    tables = tour()["transfer"].answer("353").tables
    for length, table in enumerate(tables, 4):
        for end, (_, _, _, cell) in zip([(2, 1), (1, 1, 1)], table.rows, strict=True):
            working, _, count = cell.rpartition(" = ")
            products = re.findall(r"(\d+) × (\d+)", working)
            assert int(count) == sum(int(a) * int(b) for a, b in products)
            assert int(count) == brute.count((1, 2), end, length, 2)


def test_the_later_steps_ask_for_the_brute_forces_counts():
    assert tour()["paths"].is_right(str(brute.count((1, 2), (1, 2), 4, 2)))
    assert tour()["equal"].is_right(str(brute.count((1, 2), (0, 0, 2, 0, 1), 3, 2)))


def test_the_recurrences_working_adds_up_to_the_brute_forces_counts():
    start = (2, 1)
    (sequence,) = tour()["recurrence"].answer(str(brute.count(start, start, 5, 2))).tables
    for length, *_, cell in sequence.rows:
        working, _, count = cell.rpartition(" = ")
        assert int(count) == brute.count(start, start, int(length), 2)
        if working:
            products = re.findall(r"(− )?(\d+) × (\d+)", working)
            assert int(count) == sum(
                (-1 if sign else 1) * int(a) * int(b) for sign, a, b in products
            )


@pytest.mark.parametrize(
    ("word", "step"),
    [
        ("valid", "check"),
        ("bucket", "buckets"),
        ("state", "buckets"),
        ("walk", "diagram"),
        ("capacity", "multiplex"),
        ("matrix", "landings"),
        ("block", "ones"),
        ("sum", "rows"),
        ("selection", "matrix"),
        ("partition", "recursion"),
        ("recursion", "total"),
        ("transfer", "transfer"),
        ("recurrence", "recurrence"),
        ("primitive", "prime"),
    ],
)
def test_a_word_is_first_used_by_the_step_that_explains_it(word, step):
    assert next(name for name, task in tour().items() if word in shown(task).lower()) == step


def test_texts_are_short():
    lengths = {
        name: len(re.findall("[a-z]+", " ".join(task.text))) for name, task in tour().items()
    }
    assert {name: words for name, words in lengths.items() if words > MOST_WORDS} == {}


def test_the_guide_lists_each_chapters_steps():
    guide = (ROOT / "docs/guide.md").read_text("utf-8")
    for chapter in chapters():
        assert ", ".join(f"`{name}`" for name in chapter.steps) in guide


@pytest.mark.parametrize("form", ["{}", "beat {}", "On beat {}"])
def test_the_first_answer_may_say_that_it_is_a_beat(form):
    task = tour()["throws"]
    assert task.is_right(form.format(6))
    assert not task.is_right(form.format(5))
