import pytest

from juggling import nth_walk, read_patterns
from juggling.app.jobs.list_reports import GivenFile, checked_lists, missing_walks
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
    report = checked_lists([GivenFile("list", "\n".join(map(str, walks)).encode())], assignment)
    missing = missing_walks(assignment, frozenset(report.sheet.questions[0].finds.found), 100)
    assert (
        len({*report.sheet.questions[0].finds.found, *missing})
        == len(report.sheet.questions[0].finds.found) + len(missing)
        == assignment.total()
    )


def test_one_walk_in_three_notations_is_one_group():
    text = "Ann: 2[22]\nBo: <1,2> -> <2,1> -> <1,2>\nCy: ({0,2},{2,2})\nDi:\nEd: 3[21]0"
    report = checked_lists([GivenFile("list", text.encode())], Assignment(HOME, 2, "periodic"))
    assert list(report.sheet.questions[0].finds.found.values()) == [["Ann", "Bo", "Cy"]]
    assert [row.same_as for row in report.rows] == ["Bo and Cy", "Ann and Cy", "Ann and Bo", "", ""]
    assert report.rows[3].verdict == "No answer."


GROUND = Assignment(family_of((1, 1, 1), (1, 1, 1), 1), 4)
UNCLEAR = "Ann: 4413, I think\nBo: 4440\nCy: 4413 because 4+4+1+3=12"


def sheet_of(text, decided=""):
    return checked_lists([GivenFile("list", text.encode(), decided=decided)], GROUND).sheet


@pytest.mark.parametrize(
    ("text", "marks"),
    [
        # The first three are from the project's reference cases, faults.json.
        (UNCLEAR, "?✓?"),
        ("Name,Answer\nAnn,no such walk exists\nBo,4413\nCy,", "?✓–"),
        ("Name,Attempt\nAnn,4413\nBo,5313\nCy,5430", "✓✓✗"),
        ("Ann: idk\nBo: cake\nQuinn\nDi: 4440 or 4413\nEd: 4413\nFay: -", "????✓–"),
        ("Ann: 4413, 4440", "?"),
    ],
)
def test_a_guess_is_never_a_mark(text, marks):
    assert "".join(row.answers[0].mark for row in sheet_of(text).rows) == marks


def test_a_row_that_needs_a_look_is_downloaded_as_written_until_it_is_decided():
    def downloaded(decided):
        _, rows = sheet_of(UNCLEAR, decided).as_file()
        return [(row[2], row[3], row[6]) for row in rows[::2]]

    because = "4413 because 4+4+1+3=12"
    assert downloaded("") == [("", "needs a look", "4413, I think"), ("", "needs a look", because)]
    assert downloaded("1a3r") == [(1, 1, "4413"), (1, 1, because)]
    assert downloaded("1w3a") == [(0, 0, "4413, I think"), ("", "needs a look", because)]


@pytest.mark.parametrize("cell", ["2[31]", "T = 2[31]", "**2[31]**"])
def test_throws_are_tried_from_the_start_however_they_are_wrapped(cell):
    (entry,) = read_patterns(f"Name,Answer\nAna,{cell}".encode())
    question = Assignment(family_of((1, 2), (2, 0, 1), 2), 2, "periodic")
    assert question.mark(entry).faults == ""
