import csv
import html
import io
import random
import textwrap
from email.message import EmailMessage
from urllib.parse import quote, urlencode, urlsplit

import pytest
from hypothesis import given
from hypothesis import strategies as st

from juggling import LimitError
from juggling.app.jobs.list_reports import GivenFile, report_on
from juggling.lessons.homework.collecting import FORKED, collect
from juggling.lessons.homework.finding import CUT, NO_LINK
from juggling.lessons.homework.hand_in import hand_in_text
from juggling.lessons.homework.sent_files import has_hand_ins
from juggling.lessons.homework.sets import Homework
from juggling.lessons.work.links import work_in
from juggling.patterns.lists.workbooks import workbook
from tests.stored.pinned import HAND_INS

SET = Homework(1)
ADDRESS = "https://class.example/learn?"


def hand_in(name, homework=SET, **answers):
    work = work_in(answers | {"name": name}, homework.tasks_by_step())
    return hand_in_text(homework, work, lambda query: ADDRESS + urlencode(query))


def link_of(text):
    return text.splitlines()[-1]


def pasted(*texts, homework=SET):
    return collect([("pasted", "\n".join(texts).encode())], homework)


def totals(marks):
    return {student.name: student.total for student in marks.sheet.rows}


def wrapped(text, width):
    lines = (textwrap.fill(line, width, break_on_hyphens=False) for line in text.splitlines())
    return "\n".join(lines)


def mail_of(text, **options):
    mail = EmailMessage()
    mail["From"] = "student@class.example"
    mail.set_content(text, **options)
    return mail


def marks_in(row):
    return [f"{each.mark} {each.tries} {each.given}".strip() for each in row.answers]


def as_csv(rows, delimiter=","):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows(rows)
    return file.getvalue().encode("utf-8-sig")


FIRST = hand_in("Student A", a1="Valid", t1="1", a2="1101", t2="3", a5="4", t5="2")
SECOND = hand_in("Student B", a1="Not valid", t1="1", a2="1,1,0,1", t2="1")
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
    "anchor": lambda text: f'<a href="{html.escape(link_of(text))}">{link_of(text)[:60]}…</a>',
    "saved mail": lambda text: mail_of(text, cte="quoted-printable").as_string(),
}


def test_the_query_holds_no_name_and_no_answer():
    assert urlsplit(link_of(FIRST)).query == "part=exercises&seed=1&step=summary"


@pytest.mark.parametrize("way", WAYS_TO_SEND)
@pytest.mark.parametrize("pinned", HAND_INS, ids=lambda each: f"{each['release']} {each['name']}")
def test_a_hand_in_keeps_its_marks_however_it_is_sent(pinned, way):
    """Each is sent as its release wrote it, and as this one does."""
    old = pasted(pinned["text"])
    (row,) = old.sheet.rows
    answers = {f"a{each.number}": each.given for each in row.answers}
    answers |= {f"t{each.number}": str(each.tries) for each in row.answers}
    for text in (pinned["text"], hand_in(row.name, old.homework, **answers)):
        sheet = pasted(WAYS_TO_SEND[way](text)).sheet
        assert [(row.name, marks_in(row)) for row in sheet.rows] == [
            (pinned["name"], pinned["marks"])
        ]
        assert sheet.set_aside == []


@pytest.mark.parametrize("width", [1, 7, *range(40, 100)])
def test_a_link_may_be_broken_anywhere(width):
    marks = pasted(*(wrapped(link_of(text), width) + "\nThanks" for text in (FIRST, SECOND)))
    assert totals(marks) == {"Student A": 2, "Student B": 1}
    assert marks.sheet.set_aside == []


@pytest.mark.parametrize("pinned", HAND_INS, ids=lambda each: f"{each['release']} {each['name']}")
def test_an_old_hand_in_is_whole_at_every_width(pinned):
    for width in range(40, 100):
        (row,) = pasted(wrapped(pinned["text"], width), "Thanks").sheet.rows
        assert (row.name, marks_in(row)) == (pinned["name"], pinned["marks"])


@pytest.mark.parametrize("text", [FIRST, *(each["text"] for each in HAND_INS)], ids=range(10))
def test_a_hand_in_that_is_cut_anywhere_is_listed_by_name_and_not_marked(text):
    text = text.rstrip()
    for end in range(text.index("\n"), len(text)):
        sheet = pasted(text[:end], "Thanks").sheet
        assert sheet.rows == []
        ((name, why, _),) = sheet.set_aside
        assert text.startswith(f"{name}: ")
        assert why in (CUT, NO_LINK)


@pytest.mark.parametrize("text", [FIRST, *(each["text"] for each in HAND_INS)], ids=range(10))
def test_a_link_that_is_cut_anywhere_is_never_marked_low(text):
    link = link_of(text)
    (whole,) = pasted(link).sheet.rows
    for end in range(len(link)):
        sheet = pasted(link[:end]).sheet
        assert [row.answers for row in sheet.rows] == [whole.answers] or sheet.set_aside


def test_an_old_link_that_has_lost_a_late_answer_is_told_by_its_heading():
    link = f"{ADDRESS}part=exercises&seed=1&step=summary&name=A&a1=Valid&t1=1"
    heading = "A: 2 of 10 right in set 1"
    assert totals(pasted(heading, f"{link}&a2=1101&t2=1")) == {"A": 2}
    assert pasted(heading, link).sheet.set_aside == [("A", CUT, "pasted")]


def test_only_the_link_counts():
    forged = SECOND.replace("1 of 10", "9 of 10").replace("✗ Not valid", "✓ Valid")
    assert totals(pasted(forged)) == {"Student B": 1}
    changed = pasted(SECOND.replace("Not+valid", "Valid"))
    assert changed.sheet.set_aside == [("Student B", CUT, "pasted")]


def test_a_text_does_not_take_the_next_students_link():
    marks = pasted(FIRST.partition("https")[0], link_of(SECOND))
    assert totals(marks) == {"Student B": 1}
    assert marks.sheet.set_aside == [("Student A", NO_LINK, "pasted")]


def test_a_name_opens_that_students_answers():
    (row,) = pasted(FIRST).sheet.rows
    assert row.link == link_of(FIRST).replace("https://class.example", ".")


def test_nothing_is_dropped():
    files = {
        "a.txt": (f"Good morning\n{FIRST}".encode(), None),
        "b.txt": (SECOND.encode("utf-16"), None),
        "c.txt": (hand_in("Student C", Homework(1, size=10)).encode(), "set 1, 10 medium"),
        "d.txt": (hand_in("Student D").partition("https")[0].encode(), "no link"),
        "e.txt": (f"{ADDRESS}part=exercises&seed=1".encode(), "no answers"),
        "f.txt": (f"{ADDRESS}part=exercises&seed=x&a1=3&step=summary".encode(), "damaged"),
        "g.png": (b"\x89PNG\0\0\1\2", "not text"),
        "h.txt": (b"", "empty"),
        "i.txt": (b"Student E: 531", "no hand-in"),
        "j.xlsx": (workbook(["Name", "Answer"], [["Student F", "531"]]), "no hand-in"),
    }
    marks = collect([(name, data) for name, (data, _) in files.items()], SET)
    sheet = marks.sheet
    assert totals(marks) == {"Student A": 2, "Student B": 1}
    assert marks.unread == [("Good morning", "a.txt")]
    assert [each.place for each in sheet.set_aside] == list(files)[2:]
    for _, why, place in sheet.set_aside:
        assert files[place][1] in why
    assert len(sheet.as_file()[1]) == len(files)
    assert sheet.right_counts()[:3] == [1, 2, 0]
    assert sheet.most_missed(1) == [(3, 2)]


def test_collect_takes_no_table_for_a_list_of_siteswaps():
    files = [GivenFile("key.csv", as_csv([["Name", "Answer"], ["Student A", "543"]]))]
    sheet = report_on(files, SET, None).sheet
    assert (sheet.rows, sheet.set_aside) == ([], [("", "It holds no hand-in.", "key.csv")])


def test_every_text_part_of_every_mail_is_read():
    as_html = mail_of("See below")
    as_html.add_alternative(f"<p>{html.escape(SECOND)}</p>", subtype="html")
    attached = mail_of("See the files")
    attached.add_attachment(hand_in("Student C").encode(), "text", "plain", filename="c.txt")
    attached.add_attachment(b"%PDF", "application", "pdf", filename="working.pdf")
    twice = mail_of(FIRST)
    twice.add_alternative(f"<p>{html.escape(FIRST)}</p>", subtype="html")
    declared = mail_of(link_of(hand_in("Élève")), charset="cp500", cte="base64")
    unknown = mail_of(FIRST)
    unknown.set_param("charset", "no-such-thing")
    mails = [twice, as_html, attached, declared, mail_of("I forgot"), unknown]
    marks = collect([("in", b"".join(mail.as_bytes(unixfrom=True) for mail in mails))], SET)
    assert totals(marks) == {"Student A": 2, "Student B": 1, "Student C": 0, "Élève": 0}
    assert [row.notes for row in marks.sheet.rows] == [()] * 4
    assert [(place, why[:28]) for _, why, place in marks.sheet.set_aside] == [
        ("in, mail 3", "The attachment “working.pdf”"),
        ("in, mail 5", "This mail holds no hand-in."),
        ("in, mail 6", "This mail could not be read."),
    ]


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
    assert marks.sheet.rows[1].notes == ("It is signed “Student X”.",)
    assert marks.sheet.set_aside == [("Student Z", "This row holds no hand-in.", "export, row 2")]


def test_the_columns_are_named_and_another_can_be_chosen():
    rows = [["Name", "Email", "Seat", "Work"], ["S", "a@x", "1", FIRST], ["S", "b@x", "2", SECOND]]
    files = [("f.csv", as_csv(rows))]
    marks = collect(files, SET)
    assert marks.columns_read == ["In f.csv, the names are from “Name”."]
    assert [(row.total, row.notes[-1]) for row in marks.sheet.rows] == [
        (2, "2 rows have this name."),
        (1, "2 rows have this name."),
    ]
    assert totals(collect(files, SET, "Seat")) == {"1": 2, "2": 1}


def test_columns_pasted_from_a_spreadsheet():
    both = {"Student A": 2, "Student B": 1}
    assert totals(pasted(f'"{FIRST}"', f'"{SECOND}"')) == both
    assert totals(pasted(link_of(FIRST) + SECOND)) == both
    assert totals(pasted(f"One\t{link_of(FIRST)}", f'Two\t"{SECOND}"')) == both


def test_limits():
    links = [link_of(hand_in(f"Student {number}", a5=str(number))) for number in range(1_001)]
    assert len(pasted(*links[:1_000]).sheet.rows) == 1_000
    with pytest.raises(LimitError, match="1,000 hand-ins"):
        pasted(*links)
    with pytest.raises(LimitError, match="21,000 mails"):
        pasted("From a\nFrom: a\n\n" * 21_001)
    with pytest.raises(LimitError, match="5 MB"):
        collect([("a", b"x" * 3 * 2**20)] * 2, SET)


@given(st.integers(0, len(FIRST)), st.integers(0, 60), st.text(max_size=8))
def test_a_damaged_hand_in_is_marked_or_listed_and_spoils_no_other(at, lost, noise):
    marks = pasted(FIRST[:at] + noise.replace("\0", "") + FIRST[at + lost :], "", SECOND)
    assert totals(marks)["Student B"] == 1
    assert len(marks.sheet.rows) > 1 or marks.sheet.set_aside


EARLIER = hand_in("student a", a2="111", t2="1")
APART = hand_in("Student A", a1="Not valid", t1="1")


@pytest.mark.parametrize("texts", [(FIRST, EARLIER), (EARLIER, FIRST)])
def test_a_hand_in_absorbs_one_that_it_continues(texts):
    (row,) = pasted(*texts).sheet.rows
    assert (row.total, row.notes) == (2, ("It replaces 1 earlier or equal hand-in.",))


def test_hand_ins_that_part_ways_are_both_kept_and_flagged():
    rows = pasted(FIRST, APART).sheet.rows
    assert sorted(row.total for row in rows) == [0, 2]
    assert all(row.notes == (FORKED, "2 rows have this name.") for row in rows)


def answers_to(number, *texts):
    answer = st.fixed_dictionaries(
        {f"a{number}": st.sampled_from(texts), f"t{number}": st.sampled_from("0123")}
    )
    return answer | st.just({})


hand_ins = st.builds(
    lambda name, seed, first, second: hand_in(name, Homework(seed), **first, **second),
    st.sampled_from(["Student A", "student a", "Student B"]),
    st.sampled_from([2, 2, 3]),
    answers_to(1, "Valid", "Not valid"),
    answers_to(2, "1101", "1,1,0,1", "111", "1011"),
)


@given(st.lists(hand_ins, min_size=1, max_size=8), st.integers(0, 10**6))
def test_shuffling_hand_ins_or_files_changes_no_mark(texts, seed):
    chance = random.Random(seed)

    def marked():
        chance.shuffle(texts)
        cut = chance.randint(0, len(texts))
        files = [("a", "".join(texts[:cut]).encode()), ("b", "".join(texts[cut:]).encode())]
        marks = collect(chance.sample(files, 2), SET)
        return marks.homework, [row._replace(place="") for row in marks.sheet.rows]

    first = marked()
    assert first[1]
    assert marked() == first


@pytest.mark.parametrize("title", ["Enter your name", "Pupil", "FullName"])
def test_names_are_found_as_in_a_list(title):
    rows = [[title, "Email", "Work"], ["Student C", "c@example.org", link_of(FIRST)]]
    (student,) = collect([("f.csv", as_csv(rows))], SET).sheet.rows
    assert (student.name, student.account) == ("Student C", "c@example.org")


def test_hand_ins_are_told_from_other_files():
    rows = [["Name", "Work"], ["Student A", FIRST]]
    mails = [way(FIRST).encode() for way in WAYS_TO_SEND.values()]
    assert all(map(has_hand_ins, [*mails, as_csv(rows), workbook(rows[0], rows[1:])]))
    questions = b"https://class.example/learn?part=exercises&seed=1\nStudent A: 531"
    assert not any(map(has_hand_ins, [b"", b"531", b"PK\x03\x04", b"\x89PNG\0\0\1\2", questions]))


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_the_commas_inside_hand_ins_do_not_hide_a_table(delimiter):
    rows = [["Please give your name", "Work"], ["One", FIRST], ["Two", SECOND]]
    assert totals(collect([("f.csv", as_csv(rows, delimiter))], SET)) == {"One": 2, "Two": 1}


@pytest.mark.parametrize("way", sorted(WAYS_TO_SEND.keys() - {"saved mail"}))
def test_greetings_with_commas_do_not_make_a_paste_a_table(way):
    twin = hand_in("Student C", a1="Not valid", a2="1,1,0,1")
    first, second = map(WAYS_TO_SEND[way], (SECOND, twin))
    marks = pasted("Hello, all", "Here they are, at last", first, "Best wishes, Student", second)
    assert totals(marks) == {"Student B": 1, "Student C": 1}
