"""The record of a student's work, and the laws by which its copies merge."""

from functools import reduce
from itertools import permutations

from hypothesis import given
from hypothesis import strategies as st

from juggling import selection
from juggling.lessons.homework.sets import Homework
from juggling.lessons.work.links import link_of_work, work_in
from juggling.lessons.work.marks import marked_answers
from juggling.lessons.work.record import Answer, Work, after_try, continues, merged
from tests.lessons.student import Student

TASKS = Homework(1).tasks_by_step()
VALID, NEXT_STATE, CLOSE, FILL, _ = list(TASKS.values())[:5]
TEXTS = {"2": ["1,1,1", "2,1", "1101", NEXT_STATE.key], "5": ["0", "99", TASKS["5"].key]}
tries = st.lists(st.sampled_from([(s, text) for s, texts in TEXTS.items() for text in texts]))


def gone_on(work, more_tries):
    for step, text in more_tries:
        work = work.with_answer(step, after_try(TASKS[step], work.answer_to(step), text))
    return work


works = st.builds(gone_on, st.builds(Work, st.sampled_from(["", "A", "B"])), tries)


def test_tries_are_counted_until_an_answer_is_right():
    texts = ("1,1,1", "1,1,1", "2,1", "1,1,0,1", "3")
    assert gone_on(Work(), [("2", text) for text in texts]).answers == {"2": Answer("1,1,0,1", 3)}


def test_an_answer_from_before_tries_were_counted_was_one():
    assert gone_on(work_in({"a2": "3"}, TASKS), [("2", "1101")]).answer_to("2").tries == 2


@given(st.lists(works, min_size=2, max_size=4))
def test_copies_merge_alike_in_any_order_and_lose_nothing(copies):
    whole, *others = (
        reduce(lambda one, other: merged(TASKS, one, other), order)
        for order in permutations(copies)
    )
    assert all(other == whole for other in others)
    for copy in copies:
        assert merged(TASKS, whole, copy) == whole
        for kept, had in zip(
            marked_answers(TASKS, whole), marked_answers(TASKS, copy), strict=True
        ):
            assert kept.tries >= had.tries
            assert kept.is_right >= had.is_right


@given(works, tries)
def test_later_work_continues_the_earlier_and_absorbs_it(earlier, more_tries):
    later = gone_on(earlier, more_tries)
    assert continues(TASKS, later, earlier)
    assert continues(TASKS, earlier, later) == (earlier == later)
    assert merged(TASKS, earlier, later) == later


def test_another_choice_or_a_first_try_that_is_right_continues_nothing():
    def work(**link):
        return work_in(link, TASKS)

    assert not continues(TASKS, work(a1=VALID.key, t1="2"), work(a1="Not valid", t1="1"))
    assert not continues(TASKS, work(a2=NEXT_STATE.key, t2="1"), work(a2="3", t2="1"))
    assert continues(TASKS, work(a2=NEXT_STATE.key), work(a2="3"))


@given(works)
def test_a_link_holds_the_whole_record(work):
    renamed = work.with_name("Student Z").with_name("Student C")
    assert work_in(link_of_work(renamed, TASKS), TASKS) == renamed
    assert merged(TASKS, renamed, work.with_name("Student Z")).name == "Student C"


def at_question(step, **link):
    return Student(part="exercises", seed=1, step=step, **link)


def test_the_first_choice_stands():
    assert at_question(1).give("Not valid").give("Valid").fragment == {"a1": "Not valid", "t1": "1"}


def test_a_dead_end_in_a_walk_is_one_try():
    undo = {"do": "undo"}
    student = at_question(3).throw("4", "5", "1")
    assert student.fragment == {"a3": "<1,0,1,1> 4045", "t3": "1", "d3": "<1,0,1,1> 40451"}
    student.do(undo, undo).throw("4")
    assert student.fragment == {"a3": "4044", "t3": "2"}


def test_a_half_filled_matrix_is_kept():
    first, *_ = selection(FILL.board.document.walk, 1).rows
    student = at_question(4).do({"do": "choose", "column": 0, "row": first})
    assert student.fragment == {"d4": f"rows {first},_,_"}
    for draft in (student.fragment["d4"], f"{first},0,0"):
        assert at_question(4, d4=draft).board["link"] == student.board["link"]
    for edited in ("9,9", "x", "99,0,0"):
        assert at_question(4, d4=edited).board["link"] == at_question(4).board["link"]
