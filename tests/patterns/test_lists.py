import pytest

from juggling import JugglingError, LimitError, read_patterns

ROWS = [("Café box", "(4,2x)*"), ("Zero first", "045"), ("=1+1", "5e1"), ("Wrong", "543")]


def table(delimiter=",", header=("name", "pattern"), swap=False):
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
