"""The same answers get the same marks, however they arrive."""

import pytest

from juggling.app.jobs.list_reports import GivenFile, report_on
from juggling.lessons.homework.sets import Homework
from juggling.patterns.lists.marking import Assignment
from juggling.patterns.lists.workbooks import workbook
from tests.lessons.test_collecting import hand_in
from tests.strategies import family_of

QUESTION = Assignment(family_of((2, 1), (2, 1), 2), 3)
OWN = Homework(size=0, own=("matrix start=2,1 length=3",))
ANSWERS = {"Student A": "[21][21][21]", "Student B": "[22]2[21]", "Student C": "531"}


def sheet_of(data):
    return report_on([GivenFile("answers", data)], None, QUESTION).sheet


@pytest.mark.parametrize(
    "data",
    [
        "\n".join(f"{name}: {text}" for name, text in ANSWERS.items()).encode(),
        "\n".join(f"{n};{text}" for n, text in [("Pupil", "Answer"), *ANSWERS.items()]).encode(),
        workbook(["Name", "Answer"], [[n, f"{text}"] for n, text in ANSWERS.items()]),
        "".join(hand_in(name, OWN, a1=text) for name, text in ANSWERS.items()).encode(),
    ],
    ids=["lines", "a table", "a workbook", "hand-ins"],
)
def test_the_same_marks_and_the_same_walks(data):
    sheet = sheet_of(data)
    assert [(row.name, row.total) for row in sheet.rows] == list(
        zip(ANSWERS, [1, 1, 0], strict=True)
    )
    (question,) = sheet.questions
    assert (len(question.finds.found), question.finds.total) == (2, 22)


def test_namesakes_are_flagged():
    rows = [
        "Name,Email,Answer",
        "A,a@example.org,531",
        "A,b@example.org,",
        "B,c@example.org,[22]2[21]",
    ]
    header, cells = sheet_of("\n".join(rows).encode()).as_file()
    assert header[3].startswith("Q1: Give a walk of length 3 from ⟨2,1⟩")
    assert [(row[1][0], row[3], "2 rows have this name" in row[4]) for row in cells] == [
        ("a", 0, True),
        ("b", "", True),
        ("c", 1, False),
    ]
