"""A teacher's questions in their own words, links to Count, and what a clicker shows."""

from base64 import b64decode

import pytest

from tests import brute
from tests.lessons.student import ON, Student, lesson_with
from tests.lessons.test_written import steps

CHOICE = "## Choice\nAsk: Which of these is prime?\n- [x] 531\n- [ ] 423\nWhy: It repeats no state."
POLL = "## Poll\nAsk: Which is prettier?\n\n- 531\n- 441"
VALUE = "## Value\nAsk: How many beats does a $5$ take?\nAnswer: 5\nHint: Count them."


def task_of(text):
    (step,) = steps(text)
    assert step.mistakes == []
    return step.task


@pytest.mark.parametrize(
    ("answer", "right", "wrong"),
    [
        ("1,120", ["1120", "1 120 walks"], ["1,1,2,0", "112"]),
        ("62", ["62.", "It is 62"], ["6,2", "26"]),
        ("1, 4, 20", ["1 4 20", "(1, 4 and 20)"], ["1, 4", "1,4,20,0"]),
        ("⟨2,0,1⟩", ["2,0,1", "<2,0,1,0>", "201"], ["2,1"]),
        ("[43]23", ["[34] 2 3"], ["23[43]", "[43]22", "4323"]),
        ("(4,2x)*", ["(4,2x)(2x,4)"], ["(4,4)"]),
    ],
)
def test_an_answer_is_compared_by_value(answer, right, wrong):
    task = task_of(f"Ask: What is it?\nAnswer: {answer}")
    assert [text for text in (answer, *right, *wrong) if task.is_right(text)] == [answer, *right]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Ask: Why?", "put a list of choices or Answer: under it"),
        ("Ask: Is it?\nAnswer: yes", "For words, list some choices"),
        ("Ask: Which?\n- [x] 531", "2 to 10 different choices"),
        ("Ask: Which?\n- 531\n- 441\nAnswer: 5", "either a list of choices or Answer:"),
        ("Ask: Is $\\nope$?\nAnswer: 5", "could not be read"),
        ("/count?start=3&end=2", "balls"),
    ],
)
def test_a_mistake_names_its_line_and_its_cause(text, cause):
    ((mistake,),) = (step.mistakes for step in steps(f"## A\n{text}"))
    assert mistake.line == 2
    assert cause in mistake.cause


def test_a_list_under_one_of_the_apps_questions_is_still_words():
    task = task_of("Ask: valid 543\n- think\n- vote\n\nAnswer: later")
    assert task.choices == ("Valid", "Not valid")
    assert "<li>vote" in task.written


def test_alone():
    student = Student(text="\n".join([CHOICE, POLL, VALUE]), part="lesson")
    assert student.give("423").feedback.startswith("✗ Not yet")
    assert student.give("531").feedback == "✓ Right. It repeats no state."
    assert "no right answer" in student.do(ON).give("441").feedback
    assert student.do(ON).give("4").feedback == "✗ Not yet. Count them."
    assert "<math" in student.lesson["question"]


def test_live_a_poll_has_bars_and_no_mark():
    teacher, phone = lesson_with(1, {"part": "lesson", "lesson": "\n".join([POLL, CHOICE, VALUE])})
    shown = []
    for text in ("441", "423", "5"):
        teacher.do(ON)
        phone.look().give(text)
        shown.append(teacher.look().do(ON).feedback)
    assert shown == [" 5310 4411", "✓ 5310 4231It repeats no state.", "✓ 51"]
    file = teacher.do(ON).press("Download the marks").scene["receipt"]["download"]
    header, row = b64decode(file["content"]).decode().splitlines()
    assert "prettier" not in header
    assert row.startswith("No name,,1,0,1,")
    assert "1 of 2 right" in phone.look().words


def test_a_clicker_shows_the_answer_and_its_working_and_then_turns():
    text = "## Count\nAsk: count start=3 length=3\n## Find\nAsk: matrix 531\n## End"
    teacher = Student(text=text, part="lesson").do(ON)
    assert teacher.feedback.startswith(f"The answer is {brute.count((3,), (3,), 3, 3)}.")
    assert "The row sums are" in teacher.feedback
    assert teacher.do(ON, ON).feedback.startswith("The picture shows one right answer.Your")
    assert teacher.board["lesson"].get("works", {}) == {}
    assert teacher.do(ON).lesson["title"] == "End"


def test_a_clicker_tells_nothing_in_homework():
    student = Student(part="exercises", step=2, present=1).do(ON)
    assert (student.lesson["place"]["step"], student.feedback) == ("3", "")


def test_a_picture_that_hides_keeps_its_question():
    text = "## A\n/?walk=2[31][33]0&views=buckets&counts=hidden\n## B\n/?walk=531&reveal=0"
    teacher = Student(text=text, part="lesson")
    assert "How many walks of length 4" in teacher.lesson["question"]
    assert "62 walks" in teacher.do(ON).lesson["question"]
    assert "?" in teacher.do(ON).lesson["question"]


def test_a_picture_beside_a_question_is_revealed_before_the_answer():
    text = "## A\n/?walk=42&views=buckets&reveal=0\nAsk: Which throw is last?\nAnswer: 2"
    teacher = Student(text=text, part="lesson")
    seen = [(len(teacher.do(ON).scene["clock"]["throws"]), teacher.feedback) for _ in range(3)]
    assert seen == [(1, ""), (2, ""), (2, "The answer is 2.")]


@pytest.mark.parametrize(
    ("query", "views", "count"),
    [
        ("start=3&length=5", ["walks"], 660),
        ("start=1,2&length=4&max_throw=3&open=walks,sums", ["matrix", "walks"], 20),
        ("start=1,2&length=4&without=0", ["walks"], None),
        ("start=3&length=3&open=why", ["recursion"], 20),
        ("start=3&length=3&open=why&row=2", ["transfer"], 20),
        ("start=3&length=5&open=next", ["series"], 660),
    ],
)
def test_a_link_to_count_gives_the_views_of_its_question(query, views, count):
    board = task_of(f"/count?{query}").board
    assert sorted(board.display.views) == views
    if count is None:
        count = sum(all(throws) for throws, _ in brute.walks((1, 2), (1, 2), 4, 2, 9))
    assert board.family.count(len(board.document.beats)) == count
