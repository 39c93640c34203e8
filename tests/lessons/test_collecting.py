import csv
import html
import io
import itertools
import json
import textwrap
from email.message import EmailMessage
from pathlib import Path
from urllib.parse import parse_qsl, quote, urlencode

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import LimitError
from juggling.lessons.homework.collecting import collect, link_to_answers
from juggling.lessons.homework.hand_in import hand_in_text, marked_answers
from juggling.lessons.homework.mark_sheet import sheet_of_hand_ins
from juggling.lessons.homework.sent_files import has_hand_ins
from juggling.lessons.homework.sets import Homework
from juggling.patterns.lists.workbooks import workbook

RELEASE = Path(__file__).parents[1] / "release" / "8416ad3.json"
RELEASED = json.loads(RELEASE.read_text("utf-8"))["hand_ins"]
SET = Homework(1)


def hand_in(name, homework=SET, **answers):
    link = homework.link() | answers | {"step": "summary"} | ({"name": name} if name else {})
    address = f"https://class.example/learn?{urlencode(link)}"
    text = hand_in_text(name, homework.seed, marked_answers(homework.tasks(), link), address)
    assert text.endswith(f"{address}\n")
    return text.removesuffix("\n")  # as the first releases wrote it


def link_of(text):
    return text.splitlines()[-1]


def pasted(*texts, homework=SET):
    return collect([("pasted", "\n".join(texts).encode())], homework)


def totals(marks):
    return {student.name: student.total for student in marks.students}


def wrapped(text, width):
    lines = (textwrap.fill(line, width, break_on_hyphens=False) for line in text.splitlines())
    return "\n".join(lines)


def mailed(text):
    mail = EmailMessage()
    mail.set_content(text, cte="quoted-printable")
    return mail.as_string()


def as_csv(rows, delimiter=","):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows(rows)
    return file.getvalue().encode("utf-8-sig")


FIRST = hand_in("Student A", a1="Valid", t1="1", a2="1101", t2="3", a5="4", t5="2")
SECOND = hand_in("Student B", a1="Not valid", a2="1,1,0,1")
WAYS_TO_SEND = {
    "whole": lambda text: text,
    "link": link_of,
    "quoted": lambda text: "Dear teacher,\r\n" + textwrap.indent(text, "> > ") + "\r\n> Thanks",
    "wrapped": lambda text: textwrap.indent(wrapped(text, 72), "> ") + "\nThanks",
    "narrow": lambda text: wrapped(text, 40),
    "wrapped link": lambda text: f"Hello, here it is:\n{wrapped(link_of(text), 76)}\n\nThanks",
    "one line": lambda text: text.replace("\n", " "),
    "html": lambda text: "<p>" + html.escape(text).replace("\n", "<br />") + "</p>",
    "filtered": lambda text: f"<https://filter.example/?url={quote(link_of(text), safe='')}&x=1>",
    "saved mail": mailed,
}


@pytest.mark.parametrize("way", WAYS_TO_SEND)
@pytest.mark.parametrize("lines", RELEASED, ids=lambda lines: lines[0])
def test_a_released_hand_in_keeps_its_marks_however_it_is_sent(lines, way):
    marks = pasted(WAYS_TO_SEND[way]("\n".join(lines)))
    (student,) = marks.students
    assert not marks.set_aside
    again = hand_in_text(student.name, marks.homework.seed, student.answers, lines[-1])
    assert again.splitlines() == lines
    assert [note for note in student.notes if not note.startswith("It came in")] == []


@pytest.mark.parametrize("lines", RELEASED, ids=lambda lines: lines[0])
def test_a_released_text_needs_no_link(lines):
    homework = Homework.of(dict(parse_qsl(lines[-1].partition("?")[2])))
    (student,) = pasted(*lines[:-1], homework=homework).students
    assert [answer.mark for answer in student.answers] == [line.split()[1] for line in lines[1:-1]]
    assert student.notes[0].startswith("No link")


@pytest.mark.parametrize("width", range(40, 100))
def test_a_link_may_be_broken_anywhere(width):
    for sent in ([FIRST, SECOND], [link_of(FIRST), link_of(SECOND)]):
        marks = pasted(*(wrapped(text, width) for text in sent))
        assert totals(marks) == {"Student A": 2, "Student B": 1}
        assert (marks.unread, marks.set_aside) == ([], [])


@pytest.mark.parametrize("sent", [FIRST, link_of(FIRST), FIRST.rpartition("\n")[0]])
def test_tries_are_handed_in(sent):
    marks = pasted(sent)
    (student,) = marks.students
    assert [answer.tries for answer in student.answers[:5]] == [1, 3, 0, 0, 2]
    assert link_to_answers(SET, student) == dict(parse_qsl(link_of(FIRST).partition("?")[2]))


def test_a_text_does_not_take_the_next_students_link():
    marks = pasted(FIRST.rpartition("\n")[0], link_of(SECOND), link_of(hand_in("", a5="3")))
    assert totals(marks) == {"Student A": 2, "Student B": 1, "No name": 1}


def test_ticks_are_not_trusted_and_a_cut_link_loses_nothing():
    forged = SECOND.replace("1 of 10", "9 of 10").replace("✗ Not valid", "✓ Valid")
    first, second = pasted(FIRST.partition("01&t2")[0], forged).students
    assert (first.total, second.total) == (2, 1)
    assert second.notes == (
        "Its text and its link differ on question 1.",
        "Its text claims 9 right.",
    )


def test_nothing_is_dropped():
    marks = collect(
        [
            ("a.txt", f"Good morning\n{FIRST}\n{FIRST}".encode()),
            ("b.txt", f"{hand_in('student b')}\n{SECOND}".encode("utf-16")),
            ("c.txt", hand_in("Student C", Homework(1, size=10)).encode()),
            ("d.txt", hand_in("Student D", Homework(2)).rpartition("\n")[0].encode()),
            ("e.txt", b"https://class.example/learn?part=exercises&seed=1"),
            ("f.txt", b"https://class.example/learn?part=exercises&seed=x&a1=3"),
            ("g.png", b"\x89PNG\0\0\1\2"),
            ("h.txt", b""),
        ],
        SET,
    )
    assert totals(marks) == {"Student A": 2, "Student B": 1}
    assert [line.why for line in marks.unread] == ["Good morning"]
    reasons = {each.place: each.why for each in marks.set_aside}
    for place, words in {
        "a.txt": "same answers",
        "b.txt": "A repeat, with 0 of 10",
        "c.txt": "another set: set 1, 10 medium questions",
        "d.txt": "another set: set 2",
        "e.txt": "no answers",
        "f.txt": "damaged",
        "g.png": "not text",
        "h.txt": "empty",
    }.items():
        assert words in reasons[place]
    sheet = sheet_of_hand_ins(marks)
    assert len(sheet.as_file()[1]) == 2 + 8
    assert sheet.right_counts()[:3] == [1, 2, 0]
    assert sheet.most_missed(1) == [(3, 2)]


EXPORTS = {
    "Moodle": (
        ["Last name", "First name", "Email address", "Grade/10.00", "Response 1", "Response 2"],
        lambda letter, text: [
            letter,
            "Student",
            f"{letter}@class.example",
            "-",
            "yes",
            text or "-",
        ],
    ),
    "Canvas": (
        ["name", "id", "section", "attempt", "81: Paste your hand-in", "1.0", "score"],
        lambda letter, text: [f"Student {letter}", "7", "Maths", "1", html.escape(text), "0", "0"],
    ),
    "Google Forms": (
        ["Timestamp", "Username", "Your hand-in", "What is your name?"],
        lambda letter, text: ["2026/01/05", letter, text.replace("\n", " "), f"Student {letter}"],
    ),
    "Microsoft Forms": (
        ["ID", "Start time", "Completion time", "Email", "Name", "Link"],
        lambda letter, text: ["1", "1/5/26", "1/5/26", letter, f"Student {letter}", text],
    ),
}


@pytest.mark.parametrize("form", ["comma", "semicolon", "tab", "xlsx"])
@pytest.mark.parametrize("tool", EXPORTS)
def test_a_column_of_an_export(tool, form):
    header, row = EXPORTS[tool]
    homework = Homework(4, ("valid",), size=30)
    yes = {f"a{number}": "Valid" for number in range(1, 31)}
    right = sum(task.solution.startswith("Valid") for task in homework.tasks())
    rows = [
        row("Z", ""),
        row("X", hand_in("", homework, **yes)),
        row("Y", link_of(hand_in("Student X", homework))),
    ]
    delimiter = {"comma": ",", "semicolon": ";", "tab": "\t"}.get(form)
    data = as_csv([header, *rows], delimiter) if delimiter else workbook(header, rows)
    marks = collect([("export", data)], homework)
    assert totals(marks) == {"Student X": right, "Student Y": 0}
    assert marks.students[1].notes == ("It is signed “Student X”.",)
    assert marks.set_aside == [("Student Z", "This row holds no hand-in.", "export, row 2")]


def test_the_columns_are_named_and_another_can_be_chosen():
    rows = [["Name", "Email", "Seat", "Work"], ["S", "a@x", "1", FIRST], ["S", "b@x", "2", SECOND]]
    files = [("f.csv", as_csv(rows))]
    marks = collect(files, SET)
    assert marks.columns_read == [
        "In f.csv, the hand-ins are from “Work”, and the names from “Name”."
    ]
    assert [student.total for student in marks.students] == [2, 1]  # two students of one name
    assert all("Another row has this name" in student.notes[-1] for student in marks.students)
    assert totals(collect(files, SET, "Seat")) == {"1": 2, "2": 1}


def test_columns_pasted_from_a_spreadsheet():
    assert totals(pasted(f'"{FIRST}"', f'"{SECOND}"')) == {"Student A": 2, "Student B": 1}
    assert totals(pasted(f"One\t{link_of(FIRST)}", f'Two\t"{SECOND}"')) == {"One": 2, "Two": 1}


def test_limits():
    links = [link_of(hand_in(f"Student {number}", a5=str(number))) for number in range(1_001)]
    assert len(pasted(*links[:1_000]).students) == 1_000
    with pytest.raises(LimitError, match="1,000 hand-ins"):
        pasted(*links)
    with pytest.raises(LimitError, match="5 MB"):
        collect([("a", b"x" * 3 * 2**20)] * 2, SET)


@given(st.integers(0, len(FIRST)), st.integers(0, 60), st.text(max_size=8))
def test_a_damaged_hand_in_is_marked_or_listed_and_spoils_no_other(at, lost, noise):
    marks = pasted(FIRST[:at] + noise.replace("\0", "") + FIRST[at + lost :], "", SECOND)
    assert totals(marks)["Student B"] == 1
    assert len(marks.students) > 1 or marks.set_aside


def name_last(text):
    """The order of a link's parameters depends on what the student did last."""
    return text.replace("&step=summary", "") + "&step=summary", text


@pytest.mark.parametrize("order", [0, 1])
@pytest.mark.parametrize("forms", list(itertools.product([str, link_of], repeat=3)))
def test_hand_ins_that_run_together_are_split(forms, order):
    texts = [FIRST, SECOND, hand_in("Élève", a1="Valid")]
    sent = [form(name_last(text)[order]) for form, text in zip(forms, texts, strict=True)]
    marks = pasted("".join(sent))
    assert totals(marks) == {"Student A": 2, "Student B": 1, "Élève": 1}
    assert marks == pasted(*sent)


@pytest.mark.parametrize("form", [str, link_of])
@pytest.mark.parametrize(
    "quote_it",
    [
        lambda text: textwrap.indent(text, "> "),
        lambda text: f"-----Original Message-----\n{text}",
        lambda text: f"<blockquote>{html.escape(text)}</blockquote>",
    ],
)
def test_a_quoted_hand_in_never_replaces_one_that_is_not(quote_it, form):
    old = form(hand_in("Student A"))
    for new in (FIRST, link_of(FIRST), FIRST.rpartition("\n")[0]):
        (student,) = pasted(new, "", quote_it(old)).students
        assert student.total == 2
        assert student.notes[-1] == "A repeat: a quoted hand-in had 0 of 10 right."


def test_a_repeat_is_noted():
    for earlier in (FIRST, hand_in("Student A")):
        (student,) = pasted(earlier, FIRST).students
        assert student.total == 2
        assert student.notes[0].startswith("A repeat")


@pytest.mark.parametrize("title", ["Enter your name", "Pupil", "FullName"])
def test_names_are_found_as_in_a_list(title):
    rows = [[title, "Email", "Work"], ["Student C", "c@example.org", link_of(FIRST)]]
    (student,) = collect([("f.csv", as_csv(rows))], SET).students
    assert (student.name, student.account) == ("Student C", "c@example.org")


def test_hand_ins_are_told_from_other_files():
    rows = [["Name", "Work"], ["Student A", FIRST]]
    mails = [way(FIRST).encode() for way in WAYS_TO_SEND.values()]
    assert all(map(has_hand_ins, [*mails, as_csv(rows), workbook(rows[0], rows[1:])]))
    questions = b"https://class.example/learn?part=exercises&seed=1\nStudent A: 531"
    assert not any(map(has_hand_ins, [b"", b"531", b"PK\x03\x04", b"\x89PNG\0\0\1\2", questions]))


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize("header", [[], [["Please give your name", "Work"]]])
def test_the_commas_inside_hand_ins_do_not_hide_a_table(header, delimiter):
    rows = [*header, ["One", FIRST], ["Two", SECOND]]
    assert totals(collect([("f.csv", as_csv(rows, delimiter))], SET)) == {"One": 2, "Two": 1}


@pytest.mark.parametrize("way", sorted(WAYS_TO_SEND.keys() - {"saved mail"}))
def test_greetings_with_commas_do_not_make_a_paste_a_table(way):
    twin = hand_in("Student C", a1="Not valid", a2="1,1,0,1")
    first, second = map(WAYS_TO_SEND[way], (SECOND, twin))
    marks = pasted("Hello, all", "Here they are, at last", first, "Best wishes, Student", second)
    assert totals(marks) == {"Student B": 1, "Student C": 1}
