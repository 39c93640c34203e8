"""Learn as a stage: actions in, and a scene out."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from juggling import JugglingError
from juggling.lessons.homework.sets import Homework
from juggling.lessons.questions import own
from juggling.lessons.questions.exercises import exercises
from juggling.lessons.tour.chapters import tour
from juggling.support.meter import STEPS_PER_SECOND, spend
from tests.lessons.student import Student

VALID, NEXT_STATE, CLOSE = exercises(7)[:3]
NEXT = {"do": "turn by", "way": 1}
HAND_IN = {"part": "exercises", "step": "summary"}


def at_question(step, **link):
    return Student(part="exercises", seed=7, step=step, **link)


@pytest.mark.parametrize(
    ("step", "typed"),
    [
        ("throws", "On beat 6."),
        ("landings", "row 5"),
        ("blocks", "5 ways"),
        ("total", "62 walks"),
        ("total", "There are 62 walks!"),
        ("check", "2, 3, 3 and 2"),
        ("check", "beats 2, 3, 3, and 2"),
        ("buckets", "[0,1,1,1]"),
        ("states", "The state is {1, 0, 1, 1}"),
        ("average", "20"),
    ],
)
def test_answers_as_people_give_them(step, typed):
    assert tour()[step].is_right(typed)


@pytest.mark.parametrize("typed", ["2,0", "2 0", "not 20", "20 or 21", "-20", "2.0", "20 million"])
def test_what_is_not_twenty(typed):
    assert not tour()["average"].is_right(typed)


def test_thousands_may_be_marked():
    (task,) = Homework.of({"count": "0", "own": "count start=2,1 length=6"}).tasks()
    assert [task.is_right(text) for text in ("4,036", "4 036 walks", "40,36")] == [
        True,
        True,
        False,
    ]


def test_each_own_question_has_its_own_second(monkeypatch):
    monkeypatch.setattr(own, "valid_task", lambda text: spend(0.6 * STEPS_PER_SECOND) or VALID)
    lines = "\n".join(f"valid {height}{height}{height}{height}" for height in range(1, 8))
    assert len(Homework.of({"count": "0", "own": lines}).tasks()) == 7
    monkeypatch.setattr(own, "valid_task", lambda text: spend(1.1 * STEPS_PER_SECOND))
    with pytest.raises(JugglingError, match="Own question 1"):
        Homework.of({"count": "0", "own": "valid 8888"}).tasks()
    own.own_task.cache_clear()


def test_an_action_goes_to_the_question_that_it_names():
    student = at_question(2).do(NEXT, {"do": "give", "text": NEXT_STATE.solution})
    assert student.lesson["title"] == CLOSE.title
    assert student.address == at_question(3, a2=NEXT_STATE.solution, t2=1).address


def test_an_answer_to_another_set_is_not_taken_for_this_one():
    student = at_question(1).do({"do": "choose set", "text": "8"}, {"do": "give", "text": "Valid"})
    assert student.address == {"part": "exercises", "seed": "8"}


def test_an_unreadable_answer_stays_in_sight_and_is_no_try():
    student = at_question(2).give("<b>").do(NEXT).do({"do": "turn by", "way": -1})
    assert student.lesson["prompt"]["text"] == "<b>"
    assert "“&lt;b&gt;” is not a state" in student.lesson["feedback"]
    assert student.address.keys().isdisjoint({"a2", "t2"})


def test_the_hand_in_says_which_answer_could_not_be_read():
    student = at_question(2).do({"do": "give", "text": "<b>"}, {"do": "turn", **HAND_IN})
    assert "answer to question 2 is not handed in. “&lt;b&gt;”" in student.lesson["text"]


def test_another_tabs_work_is_merged_unless_it_is_for_another_set():
    student = at_question(2).give("3")
    other = at_question(2).give(NEXT_STATE.key).do({"do": "turn", **HAND_IN}).give("Student A")
    assert "Not yet" in student.do({"do": "merge", "link": other.address | {"seed": "8"}}).feedback
    assert "Right" in student.do({"do": "merge", "link": other.address}).feedback
    assert student.fragment == other.fragment


def test_no_name_or_answer_stands_in_the_query():
    student = at_question(2, a1="Valid", name="Student A").give("3")
    student.do({"do": "turn", "part": "tour", "step": "throws"}).give("6")
    assert student.lesson["address"] == {"part": "tour", "seed": "7", "step": "throws"}
    assert Student(**student.address).address == student.address
    assert student.fragment.keys() == {"name", "a1", "a2", "t2", "answer"}


def test_starting_again_keeps_a_right_answer():
    student = at_question(3).throw(*CLOSE.solution.split()[0])
    solved = student.address
    student.do({"do": "start again"})
    assert student.board["link"]["walk"] == CLOSE.board.document.text
    assert student.address == solved
    assert "You hand in your earlier answer" in student.feedback


def test_the_hand_in_asks_for_a_name_before_it_shows_anything():
    student = at_question("summary", a1="Valid")
    assert "handIn" not in student.lesson
    student.do({"do": "give", "text": " Student  A "})
    assert student.lesson["handIn"]["text"].startswith("Student A: ")
    assert "prompt" not in student.lesson


def test_a_released_link_holds_a_steps_answer_and_board():
    assert "Right" in Student(step="throws", answer="6").feedback
    assert "You have found 42" in Student(step="diagram", walk="42", max_throw=5).feedback


@settings(max_examples=25)
@given(st.data())
def test_the_address_always_gives_the_same_hand_in_and_no_right_answer_is_lost(data):
    student = at_question(data.draw(st.integers(1, 5)), name="A")
    solved = set()
    for _ in range(8):
        leaving = ("choose set", "change name")
        choices = [each for each in student.offered() if each["do"] not in leaving]
        typed = [{"do": "give", "text": text} for text in ("3", NEXT_STATE.solution)]
        student.do(*data.draw(st.lists(st.sampled_from(choices + typed), min_size=1, max_size=2)))
        if student.lesson["place"]["part"] == "exercises":
            ticks = {each["text"] for each in student.lesson["numbers"] if "✓" in each["text"]}
            assert ticks >= solved
            solved = ticks
    reopened = Student(**student.address)
    for each in (student, reopened):
        each.do({"do": "turn", "part": "exercises", "step": "summary"})
    assert student.lesson["handIn"] == reopened.lesson["handIn"]
