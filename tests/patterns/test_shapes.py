"""What a list is, decided from all its rows. The short cases are from misread.json."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, parse, read_patterns
from juggling.patterns.lists.columns import PLAIN_LIST, Choice
from juggling.patterns.lists.entries import listing
from tests.patterns.test_tables import EMAILS, IDS, MICROSOFT, MOODLE, book, saved

NAMES = ["Student A", "Tower", "3 ball box", "Élève 2", "1Up-2Up A"]
ANSWERS = ["531", "3", "51", "543", "(4,2x)*", "2[31][33]0", "db97531"]
FORMS = [
    ("", "{name}: {answer}"),
    ("", "{answer}\t{name}"),
    ("", "{name} - {answer}"),
    ("", '{name},"{answer}"'),
    ("", "{name}, {answer}"),
    ("", "{answer}; {name}"),
    ("", "2026-03-02 09:15\t{name}\t{answer}\t3"),
    ("", "{answer}"),
    ("Name,Answer", '{name},"{answer}"'),
    ("Pattern;Name", "{answer};{name}"),
    ("Timestamp\tName\tGive a walk", "2026-03-02 09:15\t{name}\t{answer}"),
]
TITLES = ["Favourite patterns, tricks, drills", "Week 3, siteswaps", "Quiz 3 answers", "Patterns"]
COMMENTS = ["# name, pattern", "; old patterns, new patterns, titles", "// see 441", "# 531"]
EMPTY_ROWS = ["", "  ", ",,", "\t", ";"]
NOTES = [[["Notes"], ["Marked out of 10"], ["Ask about week 3"]], [["Name", "Comment"], ["A", "x"]]]
rows = st.lists(st.tuples(st.sampled_from(NAMES), st.sampled_from(ANSWERS)), min_size=1, max_size=6)


def pairs(text, **options):
    return [(entry.name, entry.text) for entry in listing(text.encode(), **options).entries]


@given(
    rows,
    st.sampled_from(FORMS),
    st.lists(st.sampled_from(TITLES), max_size=1),
    st.lists(st.tuples(st.integers(0, 8), st.sampled_from(COMMENTS + EMPTY_ROWS)), max_size=3),
    st.booleans(),
)
def test_titles_comments_and_empty_rows_change_no_entry(rows, form, titles, extras, is_class):
    header, shape = form
    lines = [*titles, header, *(shape.format(name=name, answer=answer) for name, answer in rows)]
    for at, extra in extras:
        lines.insert(at, extra)
    expected = [(name if "{name}" in shape else "", answer) for name, answer in rows]
    assert pairs("\n".join(lines), is_class=is_class) == expected


@given(rows, st.sampled_from([[], [("Name", "Answer")]]), st.sampled_from(NOTES), st.booleans())
def test_a_sheet_of_notes_changes_no_entry(rows, header, notes, is_first):
    sheet = [*header, *rows]
    data = book(notes, sheet) if is_first else book(sheet, notes)
    assert read_patterns(data) == read_patterns(book(sheet))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Pattern;Name\n; a comment\n531;Tower\n;Box", [("Tower", "531"), ("Box", "")]),
        ("Kim 7,1", [("Kim", "7,1")]),
        ("Élève 2    5,3,1", [("Élève 2", "5,3,1")]),
        ("Team 11 [4,3],1,4", [("Team 11", "[4,3],1,4")]),
        ("Team 12    3", [("Team 12", "3")]),
        ("Team 11, 5,3,1", [("Team 11", "5,3,1")]),
        (
            "Team 1,441\nTeam 2,543\nTeam 3,5,3,1",
            [("Team 1", "441"), ("Team 2", "543"), ("Team 3", "5,3,1")],
        ),
        ("5 3 1,Élève 2", [("Élève 2", "5 3 1")]),
        ("531 = 441", [("", "531"), ("", "441")]),
        ("95551 (6x,4)*", [("", "95551"), ("", "(6x,4)*")]),
        ("Kim 543 or 531", [("Kim", "543"), ("Kim", "531")]),
        ("A 531\nB 441", [("A", "531"), ("B", "441")]),
        ("Student A 531", [("Student A", "531")]),
        ("B 441", [("", "B 441")]),
        ("101\t531\n102\t441\n441\tidk", [("101", "531"), ("102", "441"), ("441", "idk")]),
        (
            "a\tFountain\n531\tTower\n51\tShower",
            [("Fountain", "a"), ("Tower", "531"), ("Shower", "51")],
        ),
        ("4 balls: 53 (half shower, start low", [("4 balls", "53")]),
        ("441\t441\n531\t531\n51\tShower", [("441", "441"), ("531", "531"), ("Shower", "51")]),
        ("51 (shower) 51", [("51 (shower)", "51")]),
        ("1\t531\t3\n2\t543\t3\n3\t3\t3", [("1", "531"), ("2", "543"), ("3", "3")]),
        (
            "Tower\t531\t3\nShower\t51\t3\nFountain\t4\t3",
            [("Tower", "531"), ("Shower", "51"), ("Fountain", "4")],
        ),
    ],
)
def test_the_lines_of_a_list_share_a_shape(text, expected):
    assert pairs(text) == expected


def test_a_shape_that_cuts_between_throws_says_so():
    *_, entry = read_patterns(b"Tower,531\nShower,51\nKim 7,1")
    assert (entry.text, entry.notes) == ("1", ("7 was read as part of its name.",))


@pytest.mark.parametrize("title", TITLES)
@pytest.mark.parametrize(
    ("line", "entry"),
    [
        ("Student A, 51", ("Student A", "51")),
        ("5,3,1", ("", "5,3,1")),
        ("1) (4,2x)*", ("", "(4,2x)*")),
        ("1,Tower,531", ("Tower", "531")),
        ("a@example.org,531", ("a@example.org", "531")),
    ],
)
def test_a_title_with_commas_does_not_head_lines_with_commas(title, line, entry):
    assert pairs(f"{title}\n{line}\n{line}") == [entry, entry]


@pytest.mark.parametrize("answer", ["My answer is 531", "531 (I think)", "<p>531</p>"])
def test_a_cell_a_line_and_the_field_find_the_same_pattern(answer):
    for text in (f"Name,Answer\nStudent A,{answer}", f"Student A: {answer}"):
        assert pairs(text) == [("Student A", "531")]
    assert read_patterns(f"Name,Answer\nStudent A,{answer}".encode())[0].notes
    with pytest.raises(JugglingError, match="Did you mean 531"):
        parse(answer)


def test_a_table_can_be_read_as_a_plain_list_and_a_plain_list_as_a_table():
    table = b"Tuesday,Pattern\n441,531"
    plain = listing(table, choice=Choice(answers=PLAIN_LIST))
    assert [entry.text for entry in listing(table).entries] == ["531"]
    assert [entry.text for entry in plain.entries] == ["441", "531"]
    assert [(each.titles, each.answers) for each in plain.tables] == [(("Tuesday", "Pattern"), "")]
    (offered,) = listing(b"Week 3, siteswaps\n441\n531").tables
    assert (offered.titles, offered.answers) == (("Week 3", "siteswaps"), "")
    assert listing(b"Tower: 531\nBox: (4,2x)*").tables == []


def test_a_row_has_its_address_or_else_its_id():
    def accounts(columns):
        return [entry.account for entry in read_patterns(saved(columns))]

    assert accounts(MOODLE) == EMAILS
    assert accounts(MOODLE[:3] + MOODLE[4:]) == list(map(str, IDS))
    assert accounts(MICROSOFT[:3] + MICROSOFT[4:]) == [""] * 5  # its ID numbers the responses
