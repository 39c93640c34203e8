"""Lines with no header. The first case of each kind is from the reference file answers.json."""

import pytest

from juggling import read_patterns
from juggling.patterns.lists.entries import listing
from juggling.patterns.lists.lines import HAND_POSITIONS
from juggling.patterns.lists.rows import NOT_UNDERSTOOD

REMARKS = {
    "531 (3 balls)": [("3 balls", "531")],
    "531(3 balls)": [("3 balls", "531")],
    "531 [easy]": [("easy", "531")],
    "531 (3b)": [("3b", "531")],
    "531 (3)": [("3", "531")],
    "531 (note: like 441, but higher)": [("note: like 441, but higher", "531")],
    "543 (not 531)": [("not 531", None)],
    "a (10 balls)": [("10 balls", "a")],
    "Ann: 531 (3 balls)": [("Ann", "531")],
    "Ann (late): 531": [("Ann (late)", "531")],
    "522 (2up), 441 (1up)": [("2up", "522"), ("1up", "441")],
    "522 (2 up); 441": [("2 up", "522"), ("", "441")],
    "Ann: 522 (2up), 441 (1up)": [("Ann", "522"), ("Ann", "441")],
    "12: 531 (3 balls)": [("12", "531")],
    "51\t51 (shower)": [("51 (shower)", "51")],
    "3 (cascade), 3": [("3 (cascade)", "3")],
    "561 (561 (good))": [("561 (good)", "561")],
    "5, 3, 1 (tower)": [("tower", "531")],
}
BRACKETS_OF_THROWS = {
    "(4,2x) (2x,4)": [("", "(4,2x)*")],
    "(8,8) (a,a) (6,6)": [("", "(8,8)(a,a)(6,6)")],
    "3 (531^2)": [("", "3531531")],
    "{0,2}{1,3}{3,3}{0,0}": [("", "2[31][33]0")],
    "({8,0},{4,0})": [("", "84")],
}
NAMES_WITH_FIGURES = {
    "a\t10-Fountain": [("10-Fountain", "a")],
    "b - 11-Cascade": [("11-Cascade", "b")],
    "c,12 ball fountain": [("12 ball fountain", "c")],
    "ab12\t531": [("ab12", "531")],
    "531\tB12": [("B12", "531")],
    "Q2 531": [("Q2", "531")],
    "R2D2 543": [("R2D2", None)],
    "Week 3": [("", None)],
    "Shower,4  51  2": [("Shower", "51")],
    "Tower,   531": [("Tower", "531")],
    "531,Tower\n,Cy": [("Tower", "531"), ("Cy", None)],
    "2 in 1, 3": [("2 in 1", "3")],
    'Student K 2,"3"': [("Student K 2", "3")],
    "Student K. 531": [("Student K.", "531")],
    "441   Mills Mess 441": [("Mills Mess 441", "441")],
    "Fountain - sync, (4,4)": [("Fountain - sync", "(4,4)")],
    "10, 8, 6, 4, 2 tower": [("tower", "a8642")],
    "10, 8, 6, 4, 2, tower": [("tower", "a8642")],
    "441 half box, 531 tower": [("half box", "441"), ("tower", "531")],
}
MARKDOWN = {
    "- **531**\n- **441**": [("", "531"), ("", "441")],
    "+ `531` tower": [("tower", "531")],
    "> _531_": [("", "531")],
    "- [x] 531": [("", "531")],
    "1. **Box:** `(4,2x)*`": [("Box", "(4,2x)*")],
    "| Tower | 531 |": [("Tower", "531")],
    "| 531 |\n| 441 |": [("", "531"), ("", "441")],
    "[531](https://example.org/a)": [("https://example.org/a", "531")],
    "~~531~~": [("", None)],
}
OTHER_FORMS = {
    "Ann: xxx_x 741": [("Ann", "741")],
    "Ann: T = (5,3,1)": [("Ann", "531")],
    "Walk <1,2> -> <2,1>": [("Walk", "<1,2> 2")],
    "Half box, pattern=441;dwell=1": [("Half box", "441")],
    "Student A;441 or 531": [("Student A", "441"), ("Student A", "531")],
    '"5,3,1",441': [("", "531"), ("", "441")],
    "62, (2x,6x)": [("", "62"), ("", "(2x,6x)")],
    "801 25[75]51 (6,6)": [("", "801"), ("", "25[75]51"), ("", "(6,6)")],
    "pattern=441;dwell=1\tHalf box": [("Half box", "441")],
}
LABELS = {
    "(a) 531\n(b) 441": [("", "531"), ("", "441")],
    "Check these:\nA) Tower: 531\nB) (4,2x)*\nC) 543": [
        ("Tower", "531"),
        ("", "(4,2x)*"),
        ("", None),
    ],
    "a. 531\nb. [43]23": [("", "531"), ("", "[43]23")],
    "(1) 531\n(2) 42\n(3) 441": [("", "531"), ("", "42"), ("", "441")],
    "(b) 441": [("", "b441")],
    "1. 531\n2. 42\n(3) 441": [("", "531"), ("", "42"), ("", "3441")],
    "A. Student: 531\nB. Student: 441": [("A. Student", "531"), ("B. Student", "441")],
}
LINES = REMARKS | BRACKETS_OF_THROWS | NAMES_WITH_FIGURES | MARKDOWN | OTHER_FORMS | LABELS


@pytest.mark.parametrize(("line", "expected"), LINES.items())
def test_names_and_patterns(line, expected):
    entries = read_patterns(line.encode())
    assert [(entry.name, entry.siteswap and str(entry.siteswap)) for entry in entries] == expected


@pytest.mark.parametrize(
    ("line", "note"),
    [
        ("Ann: 531 (or 441)", "“or 441” was read as a remark"),
        ("531 (3)", "“3” was read as a remark"),
        ("ab12\t531", "ab12 was read as its name"),
        ("Kim 7, 1", "7 was read as part of its name"),
        ("543,Tower,3", "543 was not read as a pattern"),
        ("4 (51) 2", "read as one pattern"),
        ("5, 1, 5, 1, ...", "it is 51"),
    ],
)
def test_what_was_set_aside_is_noted(line, note):
    (entry,) = read_patterns(line.encode())
    assert note in " ".join(entry.notes)


@pytest.mark.parametrize(
    "line", ["3p 3 3", "3p, 3, 3", "4p 3p", "3.5, 3, 2.5", "5, 3, -1", "44 | 741", "11 13 17"]
)
def test_a_wrong_pattern_is_not_cut_into_valid_ones(line):
    (entry,) = read_patterns(line.encode())
    assert (entry.text, entry.siteswap) == (line, None)


@pytest.mark.parametrize(
    "line", ["Page 441 of the book", "I tried 531 but it failed", "531 is better than 441"]
)
def test_a_number_in_a_sentence_is_no_pattern(line):
    (entry,) = read_patterns(line.encode())
    assert (entry.text, entry.error) == (line, NOT_UNDERSTOOD)


@pytest.mark.parametrize(
    "line", ["{ 8, 0}{ 4, 0}", "{13,0}{-4,2}", "{ 8, 0} { 4, 0}{ 6, 0}", "(10)(32.5).", "(30)(10)."]
)
def test_hand_positions_are_no_pattern(line):
    data = f"{line}\n531".encode()
    listed = listing(data)
    assert [entry.text for entry in listed.entries] == ["531"]
    assert listed.skipped == [(line, "hand positions")]
    answers = listing(data, is_class=True).entries
    assert [entry.error for entry in answers] == [HAND_POSITIONS, None]
