import pytest

from juggling import nth_walk, read_patterns
from juggling.app.jobs.list_reports import checked_lists, missing_walks
from juggling.patterns.lists.marking import Assignment
from tests.strategies import family_of

HOME = family_of((1, 2), (1, 2), 2)


@pytest.mark.parametrize(
    ("family", "length", "kind", "answer", "faults"),
    [
        (HOME, 4, "periodic", "2[31][33]0", ""),
        (HOME, 4, "periodic", "-", "No answer."),
        (HOME, 4, "periodic", "2[22]", "Its length is 2, not 4."),
        (HOME, 4, "periodic", "4444", "It has 4 balls, not 3."),
        (HOME, 4, "periodic", "[31][33]02", "It starts at ⟨2,1⟩, not ⟨1,2⟩. Begun on beat 4"),
        (HOME, 4, "periodic", "2[31][33]1", "The throws average"),
        (HOME, 2, "periodic", "2[31]", "It ends at ⟨2,0,1⟩, not ⟨1,2⟩."),
        (HOME, 4, "periodic", "1[333]00", "It ends at"),
        (HOME, 3, "periodic", "1[211][22]", "It needs capacity 3, not 2."),
        (family_of((1, 2), (1, 2), 2, 2), 4, "periodic", "2[31][33]0", "It needs throws up to 3"),
        (family_of((1, 2), (1, 2), 2, 3, [0]), 4, "periodic", "2[31][33]0", "It uses 0"),
        (HOME, 4, "primitive", "2[22]2[22]", "It is not primitive: it is at ⟨1,2⟩ after beat 2."),
        (HOME, 3, "primitive", "2[21][22]", ""),
        (HOME, 3, "prime", "2[21][22]", "It is not prime: it meets ⟨2,1⟩ twice."),
        (family_of((1, 2), (2, 0, 1), 2), 2, "prime", "2[31]", ""),
        (family_of((1, 2), (2, 0, 1), 2), 2, "periodic", "25", "From ⟨1,2⟩: Beat 2 throws 1"),
    ],
)
def test_each_condition(family, length, kind, answer, faults):
    (entry,) = read_patterns(f"name,answer\nAnn,{answer}".encode())
    found = Assignment(family, length, kind).mark(entry).faults
    assert found.startswith(faults)
    assert bool(found) == bool(faults)


@pytest.mark.parametrize("kind", ["periodic", "primitive", "prime"])
def test_found_and_missing_make_up_the_count(kind):
    assignment = Assignment(HOME, 4, kind)
    walks = [nth_walk((1, 2), (1, 2), 4, index, capacity=2) for index in range(0, 62, 3)]
    report = checked_lists([("list", "\n".join(map(str, walks)).encode())], assignment)
    missing = missing_walks(assignment, frozenset(report.sheet.questions[0].finds.found), 100)
    assert (
        len({*report.sheet.questions[0].finds.found, *missing})
        == len(report.sheet.questions[0].finds.found) + len(missing)
        == assignment.total()
    )


def test_one_walk_in_three_notations_is_one_group():
    text = "Ann: 2[22]\nBo: <1,2> -> <2,1> -> <1,2>\nCy: ({0,2},{2,2})\nDi:\nEd: 3[21]0"
    report = checked_lists([("list", text.encode())], Assignment(HOME, 2, "periodic"))
    assert list(report.sheet.questions[0].finds.found.values()) == [["Ann", "Bo", "Cy"]]
    assert [row.same_as for row in report.rows] == ["Bo and Cy", "Ann and Cy", "Ann and Bo", "", ""]
    assert report.rows[3].verdict == "No answer."


@pytest.mark.parametrize(
    ("line", "rows"),
    [
        ("Chloe 2,[2,1],[2,1],[2,2]", [("Chloe", "Right")]),
        ("Pat = 3[11][21][22] :)", [("Pat", "Right")]),
        ("Omar: 2[22]2[22].", [("Omar", "Right")]),
        ("Eli: i think its 2[22]2[22]", [("Eli", "Right")]),
        ("Sam 2[22]2[22] sorry", [("Sam sorry", "Right")]),
        ("Rae: 2[31][33]0 or 2[22]2[22]", [("Rae", "Right")] * 2),
        ("Quinn", [("Quinn", "No answer.")]),
        ("Nia: idk", [("Nia", "No answer.")]),
        ("Period 3 answers", [("Period 3 answers", "No answer.")]),
        ("Period 3 answers\nQuinn", [("Quinn", "No answer.")]),
    ],
)
def test_answers_as_students_write_them(line, rows):
    report = checked_lists([("list", line.encode())], Assignment(HOME, 4, "periodic"))
    assert [(row.name, row.verdict) for row in report.rows] == rows


@pytest.mark.parametrize("cell", ["2[31]", "T = 2[31]", "**2[31]**"])
def test_throws_are_tried_from_the_start_however_they_are_wrapped(cell):
    (entry,) = read_patterns(f"Name,Answer\nAna,{cell}".encode())
    question = Assignment(family_of((1, 2), (2, 0, 1), 2), 2, "periodic")
    assert question.mark(entry).faults == ""
