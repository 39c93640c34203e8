import io
import zipfile
from datetime import datetime

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import JugglingError, LimitError, read_patterns
from juggling.patterns.lists.entries import Choice, listing
from juggling.patterns.lists.workbooks import workbook

PIECES = ["\n", "\n", "531", "Ana", ": ", ",", "\t", " ", "# ", "Name", "Pattern", "(4,4)", "?"]
ROWS = [("Café box", "(4,2x)*"), ("Zero first", "045"), ("=1+1", "5e1"), ("Wrong", "543")]


def table(delimiter=",", header=("name", "pattern"), *, swap=False):
    rows = [header, *(row[::-1] if swap else row for row in ROWS)]
    return "".join(delimiter.join(f'"{cell}"' for cell in row) + "\n" for row in rows)


def pairs(data):
    return [(entry.name, entry.text) for entry in read_patterns(data)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    assert pairs(table().replace("\n", line_end).encode(encoding)) == ROWS


def test_the_encoding_can_be_chosen():
    data = "Paweł Łoś: 531".encode("cp1250")
    assert listing(data, Choice(encoding="cp1250")).entries[0].name == "Paweł Łoś"
    with pytest.raises(JugglingError, match="not in the encoding"):
        listing(data, Choice(encoding="utf_8"))


def test_a_cyrillic_code_page():
    rows = [("Каскад из трёх мячей", "3"), ("Фонтан с четырьмя мячами", "4"), ("Башня", "531")]
    text = "name;pattern\n" + "".join(f"{name};{text}\n" for name, text in rows)
    assert pairs(text.encode("cp1251")) == rows


@pytest.mark.parametrize(
    "text",
    [
        table(";"),
        table("\t"),
        "sep=;\n" + table(";"),
        "My patterns,\n,\n" + table(),
        "Patterns\n\n" + table(),
        table().replace("\n", "\n,\n\n"),
        table(header=(" SITESWAP ", "Name"), swap=True),
        table(header=("Pattern", "Siteswap")),
        table().replace('"', ""),
        table().replace('"045"', '"=""045"""').replace('"=1', "\"'=1"),
    ],
)
def test_tables_as_people_save_them(text):
    assert pairs(text.encode()) == ROWS


@pytest.mark.parametrize(
    ("line", "name", "text"),
    [
        ("5, 3, 1", "", "5, 3, 1"),
        ("[53] 22", "", "[53] 22"),
        ("(4,4)", "", "(4,4)"),
        ("cake", "", "cake"),
        ("a, 8, 6, 4, 2", "", "a, 8, 6, 4, 2"),
        ("531  # tower", "tower", "531"),
        ("3 ball cascade: 3", "3 ball cascade", "3"),
        ("441 - half box", "half box", "441"),
        ("441 half box", "half box", "441"),
        ("51 (shower)", "shower", "51"),
        ("Half box 441", "Half box", "441"),
        ("Tower\tdb97531", "Tower", "db97531"),
        ("Box,(4,2x)*", "Box", "(4,2x)*"),
        ('"Box, sync","(4,2x)*"', "Box, sync", "(4,2x)*"),
        ("3 ball cascade,3", "3 ball cascade", "3"),
        ("3) 531 (tower)", "tower", "531"),
        ("Tuesday\n- Box: (4,2x)*", "Box", "(4,2x)*"),
        ('"Snake" 50505', "Snake", "50505"),
        ("531;Tower", "Tower", "531"),
        ("pattern=441;dwell=1", "", "pattern=441;dwell=1"),
        ("Half box: pattern=441;dwell=1", "Half box", "pattern=441;dwell=1"),
        ("https://jugglinglab.org/anim?pattern=3", "", "https://jugglinglab.org/anim?pattern=3"),
        ("<1,2> -> <2,1>", "", "<1,2> -> <2,1>"),
    ],
)
def test_plain_lines(line, name, text):
    assert pairs(f"# my list\n\n{line}\n".encode()) == [(name, text)]


def test_one_bad_entry_costs_only_itself():
    entries = read_patterns(b'name,pattern\nA,3\n"B,54\nC,\nD,(3^9999)\nE,5,3,1\nF,51\n')
    assert [entry.error is None for entry in entries] == [True, False, False, False, False, True]
    assert all((entry.siteswap is None) != (entry.error is None) for entry in entries)


def test_jml_old_and_new():
    data = b"""<?xml version="1.0"?><!DOCTYPE jml SYSTEM "file://jml.dtd"><jml><patternlist>
        <line display="A heading"/>
        <line display="New" notation="siteswap"> pattern=531;bps=5 </line>
        <line display="Old" notation="Siteswap" pattern="pattern=441"/>
        <line display="Drawn" notation="jml"><pattern><basepattern>pattern=423</basepattern>
        </pattern></line><line display="Bare" notation="jml"><pattern/></line>
        </patternlist></jml>"""
    found = [(entry.name, str(entry.siteswap or entry.error)) for entry in read_patterns(data)]
    assert found[:3] == [("New", "531"), ("Old", "441"), ("Drawn", "423")]
    assert found[3] == ("Bare", "It is a JML animation with no siteswap behind it.")


@pytest.mark.parametrize(
    ("data", "error", "cause"),
    [
        (b"3\n" * 10_001, LimitError, "10,000 entries"),
        (b"(z^999)1\n" * 10_000, LimitError, "repeats"),
        (b" " * 6_000_000, LimitError, "5 MB"),
        (
            b'<!DOCTYPE j [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><jml>&b;</jml>',
            JugglingError,
            "ent",
        ),
        (b"<jml><line>", JugglingError, "well-formed"),
        (b"PK\x03\x04", JugglingError, "CSV"),
    ],
    ids=["entries", "repeats", "bytes", "entities", "broken", "workbook"],
)
def test_whole_files_that_are_refused(data, error, cause):
    with pytest.raises(error, match=cause):
        read_patterns(data)


def test_a_cell_past_the_csv_modules_limit_costs_only_its_row():
    entries = read_patterns(b'name,pattern\nLong,"' + b"3" * 200_000 + b'"\nShower,51\n')
    assert ["limit of" in (entry.error or "") for entry in entries] == [True, False]


def read_as(text, **options):
    """Each entry's name, with its pattern, or ? if it needs a look, or ✗ if it is wrong."""
    entries = read_patterns(text.encode(), **options)
    return [f"{e.name}={e.siteswap or ('?' if e.needs_look else '✗')}" for e in entries]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # The first five are from the project's reference cases, faults.json.
        ("Cascade: 3\nShower: 51\nSpring term 2024", ["Cascade=3", "Shower=51", "=?"]),
        ("3 Cascade\n531 Tower\n7531 534 drill", ["Cascade=3", "Tower=531", "534 drill=7531"]),
        ("3 Cascade\n531 Tower\n423 1/2 speed", ["Cascade=3", "Tower=531", "1/2 speed=423"]),
        ("3 Cascade\n531 Tower\n[aa] Tall stack", ["Cascade=3", "Tower=531", "Tall stack=[aa]"]),
        ("531\n-\n441", ["=531", "=✗", "=441"]),
        ("531\nRoom 201", ["=531", "=?"]),
        ("531\n3 balls\nShower\ncake", ["=531", "=?", "=?", "=cake"]),
        ("71\t4-Shower\n60 3 in one hand\n5 balls", ["4-Shower=71", "3 in one hand=60", "=?"]),
        ("Ana,441\n5,3,1\nBo,543", ["Ana=441", "=531", "Bo=✗"]),
        ("Ana,5,3,1\nBo,441\nCy,423", ["Ana=?", "Bo=441", "Cy=423"]),
        ("A 531\nB 441\nCy 5 3 1\nDi 2 [31] [33] 0", ["A=531", "B=441", "=?", "=?"]),
        ("Student 2 531\nKim 7,1", ["Student 2=531", "Kim=71"]),
        ("Kim 543 or 531", ["=?"]),
        ("Ana: 441, 531\nBo: 423", ["Ana=?", "Bo=423"]),
        ("Ana: 441, 531", ["Ana: 441=?"]),
        ("3b - 500 catches", ["500 catches=?"]),
        ("1. 531\n2) 441\n- **423**\n• 51", ["=531", "=441", "=423", "=51"]),
        ("#12: 531\n# late\n// later\n; latest", ["#12=531"]),
        ("{ 8, 0}{ 4, 0}\n531", ["=531"]),
        ("  4  51  2\n* 51 *\n5  3  1\n10, 8, 6, 4, 2", ["=51", "=51", "=531", "=a8642"]),
        ("2in1\t40\n3-Cascade\t3", None),
        ("Cy: xxx-- -> xx-x- -> xxx--\nDi: Mills Mess", ["Cy=42", "Di=3"]),
        ("2026-12-01 10:15:00,Ed,531", ["Ed=531"]),
        ("Favourite patterns, tricks, drills\nCascade: 3\nTower: 531", ["Cascade=3", "Tower=531"]),
        ("423, 441, 531", None),
        ("101, 441\n102, 531", None),
    ],
)
def test_a_line_is_read_or_left_for_a_look_or_its_column_is_asked_for(text, expected):
    if expected:
        assert read_as(text) == expected
    else:
        with pytest.raises(JugglingError, match="could be in “Column 1”"):
            read_as(text)


def test_the_separator_can_be_chosen():
    assert read_as("531\nRoom 201", separator=" ") == ["=531", "Room=201"]
    assert read_as("12,3\n13,1", separator=",", column="Column 2") == ["12=3", "13=1"]
    assert read_as("Ana: 441, 531\nBo: 3", separator=":") == ["Ana=?", "Bo=3"]
    with pytest.raises(JugglingError, match="A separator is"):
        read_as("531", separator="x")


@pytest.mark.parametrize(
    ("cell", "offer"),
    [("4413 (I think)", "4413"), ("4413, I think", "4413"), ("<p>531</p>", "531"), ("no idea", "")],
)
def test_what_is_not_understood_is_kept_as_written_with_any_reading_on_offer(cell, offer):
    (entry,) = read_patterns(f"Name;Answer\nAna;{cell}".encode())
    assert (entry.text, entry.siteswap, entry.needs_look, entry.offer) == (cell, None, True, offer)


@pytest.mark.parametrize(
    ("line", "note"),
    [
        ("  4  51  2", "in with 4, out with 2"),
        ("pattern=3;hss=3", "hss setting is not used"),
        ("(4 4)", "it is (4,4)"),
    ],
)
def test_a_row_says_how_it_was_read(line, note):
    assert note in " ".join(read_patterns(line.encode())[0].notes)


@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join), st.sampled_from(["", "A,3\n"]))
def test_every_line_is_accounted_for(text, above):
    lines = [line for line in (above + text).split("\n") if line.strip(" \t,;:")]
    found = listing((above + text).encode(), Choice())
    assert found.question or len(found.entries) + len(found.skipped) >= len(lines)


def test_a_named_pattern_is_not_taken_for_a_header():
    assert pairs(b"Pattern 1: 531\nAnswer: 441\nWalk 3: 51") == [
        ("Pattern 1", "531"),
        ("Answer", "441"),
        ("Walk 3", "51"),
    ]


def sheet(*rows, layouts=()):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cell, layout in layouts:
        book.active[cell].number_format = layout
    book.save(file)
    return file.getvalue()


def test_a_workbook_gives_the_figures_typed_or_says_what_became_of_them():
    answers = [531, 441.0, 45, 45, datetime(2001, 5, 3), 50, 5.31, "(4,2x)*", None]
    rows = [(datetime(2026, 1, 1), f"No. {n}", answer) for n, answer in enumerate(answers)]
    header = ("Timestamp", "Name", "Give a walk of length 3")
    data = sheet(["Quiz"], [], header, *rows, layouts=[("C7", "000"), ("C9", "0.00E+00")])
    entries = read_patterns(data)
    assert [entry.name for entry in entries] == [name for _, name, _ in rows]
    assert [str(e.siteswap) for e in entries if e.siteswap] == ["531", "441", "045", "(4,2x)*"]
    assert "lost a leading 0: 045" in entries[2].notes[0]
    causes = ("a date", "read an e", "its signs", "empty")
    for entry, cause in zip([*entries[4:7], entries[8]], causes, strict=True):
        assert cause in entry.error


def test_a_workbook_with_no_header():
    assert pairs(sheet(["Ann", 531], ["Bo"], ["Cy", 441])) == [
        ("Ann", "531"),
        ("Bo", ""),
        ("Cy", "441"),
    ]
    assert pairs(sheet([531], ["(4,2x)*"])) == [("", "531"), ("", "(4,2x)*")]


def test_our_own_workbook_reads_back():
    assert pairs(workbook(("Name", "Pattern"), ROWS)) == ROWS
    assert pairs(workbook(("Name", "Pattern"), [("a\x01", "3")])) == [("a\ufffd", "3")]


def test_a_workbook_that_expands_is_refused_before_it_is_read():
    file = io.BytesIO(sheet([531]))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", " " * 30_000_000)
    with pytest.raises(LimitError, match="Unpacked"):
        read_patterns(file.getvalue())


def test_a_terminals_colours_are_dropped():
    assert pairs(b"\x1b[32mTower: 531\x1b[0m") == [("Tower", "531")]


def test_a_csv_alone_in_a_zip():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("Quiz.csv", table())
    assert pairs(file.getvalue()) == ROWS
