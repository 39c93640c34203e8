import io
import zipfile
from datetime import datetime

import openpyxl
import pytest

from juggling import JugglingError, LimitError, read_patterns
from juggling.patterns.lists.decoding import decoded
from juggling.patterns.lists.entries import listing
from juggling.patterns.lists.tables import sheet_tables, text_table
from juggling.patterns.lists.workbooks import workbook

ROWS = [("Café box", "(4,2x)*"), ("Zero first", "045"), ("=1+1", "5e1"), ("Wrong", "543")]


def table(delimiter=",", header=("name", "pattern"), *, swap=False):
    rows = [header, *(row[::-1] if swap else row for row in ROWS)]
    return "".join(delimiter.join(f'"{cell}"' for cell in row) + "\n" for row in rows)


def pairs(data):
    return [(entry.name, entry.text) for entry in read_patterns(data)]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    assert pairs(table().replace("\n", line_end).encode(encoding)) == ROWS


def test_a_stray_byte_does_not_garble_the_rest():
    assert pairs(table().encode() + b"Bad\x96,3\n")[:-1] == ROWS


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
        ("Tuesday:\n- Box: (4,2x)*", "Box", "(4,2x)*"),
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


@pytest.mark.parametrize("text", ["Mills Mess", "Shower", "half box"])
def test_a_name_alone_is_not_reported_as_collisions(text):
    _, name = read_patterns(f"Cascade: 3\n{text}\n".encode())
    assert (name.text, name.error) == (text, "This is a name with no pattern.")


@pytest.mark.parametrize("text", ["ba", "b a", "dbb"])
def test_a_wrong_pattern_of_letters_is_not_taken_for_a_name(text):
    (entry,) = read_patterns(f"name,pattern\nMine,{text}\n".encode())
    assert "both land on" in entry.error


def test_a_cell_past_the_csv_modules_limit_costs_only_its_row():
    entries = read_patterns(b'name,pattern\nLong,"' + b"3" * 200_000 + b'"\nShower,51\n')
    assert ["limit of" in (entry.error or "") for entry in entries] == [True, False]


LINES = [
    ("60 3 in one hand", [("3 in one hand", "60")]),
    ("24[54] 5 ball split", [("5 ball split", "24[54]")]),
    ("[54][22]2 5 balls, easy", [("5 balls, easy", "[54][22]2")]),
    ("7531 4 ball tower - tall", [("4 ball tower - tall", "7531")]),
    ("2in1: 40", [("2in1", "40")]),
    ("3-Cascade: 3", [("3-Cascade", "3")]),
    ("71\t4-Shower", [("4-Shower", "71")]),
    ("55500 (3up)", [("3up", "55500")]),
    ("423, 441, 531", [("", "423"), ("", "441"), ("", "531")]),
    ("441;531;423", [("", "441"), ("", "531"), ("", "423")]),
    ("10, 8, 6, 4, 2", [("", "a8642")]),
    ("5 3 1", [("", "531")]),
    ("  4  51  2", [("", "51")]),
    ("* 51 *", [("", "51")]),
    (
        (
            '<jml><patternlist><line display="(6,0)(2x,4)*" notation="jml"><pattern'
            "/></line></patternlist></jml>"
        ),
        [("(6,0)(2x,4)*", "(6,0)(2x,4)*")],
    ),
    (
        (
            "<jml><patternlist><line display='Tower' notation='siteswap' pattern='5"
            "31'/><line display='Wave' notation='jml' pattern='<pattern></pattern>'"
            "/></patternlist></jml>"
        ),
        [("Tower", "531"), ("Wave", None)],
    ),
    ("Ann: 441, 531", [("Ann", "441"), ("Ann", "531")]),
    ("Student 2 531", [("Student 2", "531")]),
    ("Student 12 3", [("Student 12", "3")]),
    ("12: 531", [("12", "531")]),
    ("20231234\t531", [("20231234", "531")]),
    ("7,531", [("7", "531")]),
    ("3, 441", [("", "3"), ("", "441")]),
    ("5; (4,2x)*", [("", "5"), ("", "(4,2x)*")]),
    ("543, 441", [("", None), ("", "441")]),
    ("Q1, 441", [("Q1", "441")]),
    ("101, 441\n102, 531", [("101", "441"), ("102", "531")]),
    ("1, Box, (4,2x)*", [("Box", "(4,2x)*")]),
    ("51, 60, 42", [("", "51"), ("", "60"), ("", "42")]),
    ("51 441", [("", "51"), ("", "441")]),
    ("441  531  543", [("", "441"), ("", "531"), ("", None)]),
    ("5 ball tower", [("", None)]),
    ("5 3 1 tower", [("tower", "531")]),
    ("Bo 2 [31] [33] 0", [("Bo", "2[31][33]0")]),
    ("Tower,531,3", [("Tower", "531")]),
    ("4\t51\t2", [("", "51")]),
    ("Cy: xxx-- -> xx-x- -> xxx--", [("Cy", "42")]),
    ("111 => 1101", [("", "<1,1,1> 4")]),
    ("Di: \\langle 1,2\\rangle \\to \\langle 2,1\\rangle", [("Di", "<1,2> 2")]),
    ("2026-12-01 10:15:00,Ed,531", [("Ed", "531")]),
    ("(4,4), (4x,4x)", [("", "(4,4)"), ("", "(4x,4x)")]),
]


@pytest.mark.parametrize(("line", "expected"), LINES, ids=lambda value: str(value)[:30])
def test_lines_as_people_and_programs_write_them(line, expected):
    entries = read_patterns(line.encode())
    assert [(e.name, e.siteswap and str(e.siteswap)) for e in entries] == expected


@pytest.mark.parametrize(
    ("line", "note"),
    [
        ("  4  51  2", "in with 4, out with 2"),
        ("4 51 2", "read as one pattern"),
        ("423 441", "read as one pattern"),
        ("423, 441", "one of 2"),
        ("Student 3 531", "3 was read as part of its name"),
        ("pattern=3;hss=3", "hss setting is not used"),
        ("(4 4)", "it is (4,4)"),
        ("11100", "it is <1,1,1>"),
    ],
)
def test_a_row_says_how_it_was_read(line, note):
    assert note in " ".join(read_patterns(line.encode())[0].notes)


def test_every_line_is_accounted_for():
    text = b"# week 1\nAnswers:\nStudent 1: 531\nStudent 2:\nStudent 3: 441\nAnn:\nBo: 3"
    entries, skipped, *_ = listing(text)
    assert [entry.name for entry in entries] == ["Student 1", "Student 2", "Student 3", "Bo"]
    assert [line.text for line in skipped] == ["# week 1", "Answers:", "Ann:"]
    assert "Ann" in [entry.name for entry in listing(text, is_class=True).entries]
    entries, skipped, *_ = listing(b"Week 1\nName,Pattern\nAnn,3\n# late\nBo,")
    assert (len(entries), [kind for _, kind in skipped]) == (
        2,
        ["a title", "the header", "a comment"],
    )


def test_a_named_pattern_is_not_taken_for_a_header():
    assert pairs(b"Pattern 1: 531\nAnswer: 441\nWalk 3, 51") == [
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
    assert pairs(sheet(["Ann", 531], ["Bo"], [441, "Cy"])) == [
        ("Ann", "531"),
        ("Bo", ""),
        ("Cy", "441"),
    ]
    assert pairs(sheet([531], ["Box: (4,2x)*"])) == [("", "531"), ("Box", "(4,2x)*")]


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


def test_the_cells_of_any_file():
    rows = [["name", "pattern"], *map(list, ROWS)]
    for data in (table().encode("cp1252"), table("\t").encode("utf-16")):
        assert text_table(decoded(data)[0]).rows == rows
    assert sheet_tables(workbook(rows[0], ROWS))[0].rows == rows
    plain = text_table("Ana, late\n\n531\n")
    assert (plain.lines, plain.fits, plain.columns) == (["Ana, late", "531"], False, ())
