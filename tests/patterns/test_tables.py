"""Tables shaped like the exports of quiz tools, with made-up rows."""

import csv
import io
import re
from datetime import datetime

import openpyxl
import pytest

from juggling import JugglingError, read_patterns
from juggling.patterns.lists.columns import NO_NAMES
from juggling.patterns.lists.entries import Choice, listing
from juggling.patterns.lists.workbooks import workbook
from juggling.support.csv_files import csv_file

ANSWERS = ["531", "(4,2x)*", "543", "", "5,3,1"]
SECOND = ["2[22]", "[43]23", "idk", "441", "51"]
LETTERS = "ABCDE"
NAMES = [f"Student {letter}" for letter in LETTERS]
EMAILS = [f"{letter.lower()}@example.org" for letter in LETTERS]
TIMES = [datetime(2026, 3, 2, 9, minute) for minute in range(5)]
IDS = [441, 531, 423, 504, 522]  # all valid siteswaps
YES_OR_NO = ["No", "Yes", "No", "No", "Yes"]
QUESTION = "Give a siteswap with 3 balls,\nof period 3; any will do"
MOODLE = [
    ("Surname", LETTERS),
    ("First name", ["Student"] * 5),
    ("ID number", IDS),
    ("Email address", EMAILS),
    ("State", ["Finished"] * 5),
    ("Started on", ["2 March 2026 9:15 AM"] * 5),
    ("Time taken", ["5 mins 3 secs"] * 5),
    ("Grade/10.00", [10.0, 7.5, 0.0, 0.0, 10.0]),
    ("Question 1", ["Is 543 a siteswap?"] * 5),
    ("Response 1", YES_OR_NO),
    ("Right answer 2", ["441"] * 5),
    ("Response 2", [answer or "-" for answer in ANSWERS]),
]
CANVAS = [
    ("name", NAMES),
    ("id", IDS),
    ("sis_id", IDS),
    ("section", ["3B"] * 5),
    ("section_id", [441] * 5),
    ("submitted", ["2026-03-02 09:15:02 UTC"] * 5),
    ("attempt", [1, 1, 2, 1, 3]),
    ("1706: Is 543 a siteswap?", YES_OR_NO),
    (1.0, [1.0, 0.0, 1.0, 1.0, 0.0]),
    (f"1707: {QUESTION}", ANSWERS),
    (1.0, [1.0, 0.0, 0.0, 0.0, 1.0]),
    ("n correct", [2, 0, 1, 1, 1]),
    ("score", [2.0, 0.0, 1.0, 1.0, 1.0]),
]
GOOGLE = [
    ("Timestamp", TIMES),
    ("Email Address", EMAILS),
    ("Score", ["1 / 2"] * 5),
    ("Is 543 a siteswap?", YES_OR_NO),
    ("How many walks are there?", [62, 62, 60, 4, 62]),
    (QUESTION, ANSWERS),
]
MICROSOFT = [
    ("ID", [1, 2, 3, 4, 5]),
    ("Start time", TIMES),
    ("Completion time", TIMES),
    ("Email", EMAILS),
    ("Name", NAMES),
    ("Total points", [3] * 5),
    ("Your best try", ANSWERS),
    ("Points - Your best try", [3] * 5),
]
ANONYMOUS = [*MICROSOFT[:3], ("Email", ["anonymous"] * 5), ("Name", [""] * 5), *MICROSOFT[5:]]
EXPORTS = {
    "Moodle": (MOODLE, NAMES),
    "Canvas": (CANVAS, NAMES),
    "Google": (GOOGLE, EMAILS),
    "Google, anonymous": ([GOOGLE[0], *GOOGLE[2:]], [""] * 5),
    "Google, names asked": ([*GOOGLE, ("Please give your name", NAMES)], NAMES),
    "Google, German": ([("Zeitstempel", TIMES), ("Wer", NAMES), ("Dein Muster", ANSWERS)], NAMES),
    "Microsoft": (MICROSOFT, NAMES),
    "Microsoft, anonymous": (ANONYMOUS, [""] * 5),
    "Microsoft, names asked": ([*ANONYMOUS, ("Name2", NAMES)], NAMES),
    "by hand": ([("Student", NAMES), ("Q1", YES_OR_NO), ("Q2", ANSWERS)], NAMES),
}
FORMS = [",", ";", "\t", "xlsx"]


def saved(columns, form=",", above=(), below=()):
    rows = [*above, *zip(*([title, *cells] for title, cells in columns), strict=True), *below]
    if form == "xlsx":
        return book(rows)
    text = io.StringIO()
    csv.writer(text, delimiter=form).writerows(rows)
    return text.getvalue().encode("utf-16" if form == "\t" else "utf-8-sig")


def book(*sheets):
    workbook = openpyxl.Workbook()
    for rows in sheets:
        sheet = workbook.create_sheet()
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def pairs(data, **options):
    return [(entry.name, entry.text) for entry in read_patterns(data, **options)]


@pytest.mark.parametrize("above", [[], [["Quiz 3", "answers"], [], ["Exported 2026-03-02"]]])
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("tool", EXPORTS)
def test_an_export_gives_its_names_and_answers(tool, form, above):
    columns, names = EXPORTS[tool]
    assert pairs(saved(columns, form, above)) == list(zip(names, ANSWERS, strict=True))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("columns", "title"),
    [(MOODLE, "Response 3"), (CANVAS, "1708: Another"), (GOOGLE, "And a multiplex one")],
)
def test_a_second_question_is_asked_about_and_can_be_chosen(columns, title, form):
    data = saved([*columns, (title, SECOND)], form)
    with pytest.raises(JugglingError, match=f"could be in .* and “{title}”"):
        read_patterns(data)
    assert [text for _, text in pairs(data, column=title.upper())] == SECOND
    assert {entry.column for entry in read_patterns(data, column=title)} == {title}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # The first four are from the project's reference cases, answers.json.
        ("name,id,7: Give a siteswap,1.0\nAna,12,531,0.0", [("Ana", "531")]),
        (
            "Name,Is 543 a siteswap?,Give a walk\nAna,No,531\nBo,Yes,441",
            [("Ana", "531"), ("Bo", "441")],
        ),
        ("Timestamp,Give a siteswap\n3/2/2026 9:15:02,441", [("", "441")]),
        ("Email,Name,Your name,Give a siteswap\nanonymous,,Ana,531", [("Ana", "531")]),
        ("name,pattern,difficulty\nMine,cake,3", [("Mine", "cake")]),
        ('Pattern,Siteswap\nBox,"(4,2x)*"', [("Box", "(4,2x)*")]),
        ("Ana,idk\nBo,531", [("Ana", "idk"), ("Bo", "531")]),
        ("Ana,No\nBo,531", [("Ana", "No"), ("Bo", "531")]),
        ("Homework 3\nAna: 531", [("Ana", "531")]),
        ("Week 1: 51\nWeek 2: 531", [("Week 1", "51"), ("Week 2", "531")]),
        ("| Name | Pattern |\n|---|---|\n| Ana | 531 |", [("Ana", "531")]),
    ],
)
def test_small_tables(text, expected):
    assert pairs(text.encode()) == expected


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("cell", ["3p 3 3", "441, 531", "441 or 531", "441; 531"])
def test_a_cell_is_one_entry(cell, form):
    """The case of 3p 3 3 is from answers.json."""
    (entry,) = read_patterns(saved([("name", ["X"]), ("pattern", [cell])], form))
    assert entry.needs_look


@pytest.mark.parametrize("form", FORMS)
def test_averages_among_the_rows_are_not_students(form):
    below = [["Overall average", "", "", "", "", "", "", 5.5], ["Total", "", 12]]
    found = listing(saved(MOODLE, form, below=below), Choice())
    assert [entry.name for entry in found.entries] == NAMES
    assert [line.kind for line in found.skipped] == [
        "the header",
        "a summary",
        "a summary",
    ]


def test_a_second_row_of_titles_is_not_the_header():
    data = b"Timestamp,Name,Score,Walk\n(local),,(points),\n9:15,Ana,1,531\n9:16,Bo,0,"
    assert pairs(data) == [("", ""), ("Ana", "531"), ("Bo", "")]


def test_one_odd_title_does_not_hide_the_header():
    assert pairs(saved([*CANVAS, ("2.5", [0.5] * 5)])) == list(zip(NAMES, ANSWERS, strict=True))


def test_with_no_column_of_answers_an_id_is_not_read_instead():
    with pytest.raises(JugglingError, match="None of the columns"):
        read_patterns(saved(CANVAS[:9]))


def test_the_columns_taken_are_reported_and_the_names_can_be_chosen():
    data = saved(MOODLE)
    taken = listing(data, Choice()).taken
    assert (taken.column, taken.names) == ("Response 2", "First name and Surname")
    for title, names in (("Email address", EMAILS), (NO_NAMES, [""] * 5)):
        assert [entry.name for entry in listing(data, Choice(names=title)).entries] == names


def test_columns_with_one_title_or_with_none_are_chosen_by_number():
    assert pairs(b"Name,Try,Try\nAna,531,441", column="Try (column 3)") == [("Ana", "441")]
    assert pairs(b"Ana,531,441\nBo,3,51", column="Column 3") == [("Ana", "441"), ("Bo", "51")]
    assert pairs(b"Kto,Wzor\nAna,531", column="Wzor") == [("Ana", "531")]


def test_a_chosen_column_is_read_from_the_sheet_that_has_it():
    data = book([["Name", "Walk"], ["Ana", "531"]], [["Name", "Answer"], ["Bo", "441"]])
    with pytest.raises(JugglingError, match="sheets “Sheet1” and “Sheet2” could"):
        read_patterns(data)
    assert pairs(data, column="Answer") == [("Bo", "441")]


@pytest.mark.parametrize(
    ("data", "column", "cause"),
    [
        (b"Name,Walk\nAna,531", "Q2", "no column “Q2”. Its columns are “Name” and “Walk”."),
        (b"531\n441", "Q2", "Its columns are “Column 1”."),
        (b"Name,Walk\nAna,531", 2, "by its title"),
    ],
)
def test_a_column_that_is_not_there(data, column, cause):
    with pytest.raises(JugglingError, match=re.escape(cause)):
        read_patterns(data, column=column)


def test_a_student_who_answers_no_three_times_is_not_the_header():
    questions = [(f"Is {throws} valid?", ["No"] * 5) for throws in (543, 432, 321)]
    data = saved([GOOGLE[0], *questions, ("Your best try", ANSWERS)])
    assert [text for _, text in pairs(data)] == ANSWERS


@pytest.mark.parametrize("question", ["Give a walk with b=3", "7: A walk with b=3"])
def test_a_question_with_an_equals_sign_is_a_title(question):
    assert pairs(f"Name,{question}\nAna,531".encode()) == [("Ana", "531")]


def test_a_header_is_found_though_the_first_students_gave_no_answer():
    data = saved([("Name", list("ABCDEF")), ("Answer", [""] * 5 + ["531"])], ",", [["Class", "B"]])
    assert pairs(data) == [*((name, "") for name in "ABCDE"), ("F", "531")]


def test_of_two_titles_for_patterns_the_one_over_patterns_is_taken():
    data = b"Pattern,Notation,Balls\nCascade,3,3\nShower,51,3"
    assert pairs(data) == [("Cascade", "3"), ("Shower", "51")]


def test_neither_a_rows_number_nor_a_total_is_an_answer():
    assert pairs(b"#,Throws,Name\n1,3,Cascade\nTotal,3,") == [("Cascade", "3")]


def test_a_count_is_not_read_where_nobody_gave_a_walk():
    data = b"Name,How many walks are there?,Give a walk\nStudent A,62,"
    with pytest.raises(JugglingError, match="None of the columns"):
        read_patterns(data)


def test_a_pattern_that_a_spreadsheet_saved_as_a_power_of_ten_needs_a_look():
    (entry,) = read_patterns(b"Name,Answer\nStudent A,5.00E+01")
    assert entry.needs_look


@pytest.mark.parametrize("as_workbook", [False, True])
def test_a_late_column_is_read_or_refused_and_never_passed_over(as_workbook):
    def table(width):
        rows = [["Name", *(f"Score {n}" for n in range(width - 2)), "Pattern"]]
        rows.append(["Student A", *["0.5"] * (width - 2), "531"])
        return workbook(rows[0], rows[1:]) if as_workbook else csv_file(rows[0], rows[1:])

    assert [(entry.name, entry.text) for entry in read_patterns(table(150))] == [
        ("Student A", "531")
    ]
    with pytest.raises(JugglingError, match="500 columns"):
        read_patterns(table(600))
