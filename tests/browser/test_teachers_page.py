"""What a teacher makes, pastes or drafts is neither shown to others nor lost."""

import json
import re
from urllib.parse import urlencode, urlsplit

from playwright.sync_api import expect

from juggling.lessons.homework.hand_in import checksum
from juggling.lessons.homework.sets import Homework, seed_of
from tests.browser.harness import Server
from tests.browser.test_collect import upload
from tests.browser.test_learn import class_link, tab

DRAFT_KEY = "juggling lesson draft 1"
LIST = "Student A: 531\nStudent B: 54"


def key(app):
    return app.page.get_by_label("Questions and answers")


def sheet(app, name):
    app.page.get_by_role("radio", name=name).click()


def test_the_classs_link_does_not_lead_to_the_key(visit):
    teacher = visit().open("learn", part="homework", sheet="choose")
    teacher.button("Make the homework").click()
    expect(teacher.page.get_by_text("Bookmark this page")).to_be_visible()
    link = class_link(teacher).input_value()
    bookmark = teacher.page.url
    answers = key(teacher).text_content()
    assert teacher.link()["secret"] not in link

    student = visit()
    for more in ("", "&sheet=collect", "&secret=abc", "&sheet=choose"):
        student.page.goto(link.replace("exercises", "homework") + more)
        if "choose" in more:
            student.button("Make the homework").click()
        expect(student.page.get_by_text("needs its teacher’s own link")).to_be_visible()
        expect(key(student).or_(student.button("Answer key"))).to_have_count(0)

    teacher.button("‹ Change the questions").click()
    teacher.button("Make it with other questions").click()
    expect(class_link(teacher)).not_to_have_value(link)
    teacher.page.goto(bookmark)
    expect(key(teacher)).to_have_text(answers)


def test_a_bookmark_with_no_number_stays_the_first_set(app):
    app.open("learn", part="homework", count=2)
    app.button("‹ Change the questions").click()
    app.button("Make the homework").click()
    expect(class_link(app)).to_have_value(re.compile("seed=1&"))


def test_the_walks_not_found_need_the_secret(app):
    link = Homework(seed_of("abc"), size=0, own=("matrix 531",)).link() | {"a1": "531", "name": "A"}
    hand_in = f"{app.url}learn?{urlencode(link | {'check': checksum(link)})}"
    for secret, sections in (("abc", 1), ("other", 0)):
        app.open("learn", part="homework", seed=seed_of(secret), secret=secret, sheet="collect")
        app.page.get_by_label("Paste the hand-ins").fill(hand_in)
        app.button("Mark").click()
        expect(app.button("Download for Excel")).to_be_visible()
        expect(app.page.locator("[data-test-script-state=running]")).to_have_count(0)
        expect(app.page.get_by_text(re.compile(r"The \d+ not found"))).to_have_count(sections)


def test_a_limit_that_cannot_be_held_is_refused_but_a_released_set_opens(app):
    line = "matrix start=2,1 length=3 max_throw=3"
    app.open("learn", part="homework", sheet="choose")
    app.page.get_by_label("Your own questions").fill(line)
    app.button("Make the homework").click()
    expect(app.page.get_by_text("cannot hold students to max_throw")).to_be_visible()
    expect(app.page.get_by_label("Your own questions")).to_have_value(line)
    expect(class_link(app)).to_have_count(0)
    app.open("learn", part="homework", seed=7, count=0, own=line)
    expect(key(app)).to_be_visible()


def test_every_download_outlives_a_restart(visit):
    with Server() as first:
        pages = [
            (visit(first.url).open("learn", part="homework", seed=7), "Answer key", b"set 7"),
            (visit(first.url).open("count", start="2,1", length=3), "LaTeX", b"\\begin"),
            (visit(first.url).open("patterns", tool="check", list=LIST), "Download CSV", b"531"),
        ]
        pages[1][0].button("Download").click()
        listed = pages[-1][0]
        for app, label, _ in pages:
            expect(app.button(label)).to_be_visible()
        expect(listed.button("Download for Excel")).to_be_visible()
    with Server(port=first.port):
        for app, label, content in pages:
            expect(app.page.locator("[data-test-connection-state=CONNECTED]")).to_be_attached()
            assert content in app.download(app.button(label))
        assert listed.download(listed.button("Download for Excel")).startswith(b"PK")


def test_collect_keeps_what_is_not_yet_submitted_and_files_of_one_name(app):
    app.open("learn", part="homework", seed=1, sheet="collect")
    paste = app.page.get_by_label("Paste the hand-ins")
    upload(app, answers=b"Student B: 441")
    expect(app.page.get_by_text("answers", exact=True)).to_be_visible()
    expect(app.button("Mark")).to_be_enabled()
    paste.fill("Student A: 531")
    sheet(app, "Questions")
    expect(app.button("Answer key")).to_be_visible()
    expect(paste).to_be_hidden()
    app.button("‹ Change the questions").click()
    app.button("Make the homework").click()
    sheet(app, "Collect")
    expect(paste).to_be_visible()
    expect(paste).to_have_value("Student A: 531")
    app.button("Mark").click()
    for again in (b"Student C: 423", b"Student B: 441"):
        app.button("‹ Change or add").click()
        upload(app, answers=again)
        app.button("Mark").click()
        expect(app.page.get_by_text("3 not marked")).to_be_visible()
    told_apart = re.compile(r"From answers \((\w+)\), answers \((?!\1)\w+\) and the pasted")
    expect(app.page.get_by_text(told_apart)).to_be_visible()


def test_a_pasted_list_is_in_the_link_but_in_no_query(visit):
    app = visit().open("patterns", tool="check")
    app.page.get_by_label("Paste a list").fill(LIST)
    sheet(app, "Join two")
    expect(app.labelled("First pattern")).to_be_visible()
    sheet(app, "Check a list")
    app.button("Check").click()
    app.page.get_by_text("Only those with a problem").click()
    expect(app.page).to_have_url(re.compile(r"wrong=1.*#list=Student"))
    assert "Student" not in urlsplit(app.page.url).query
    address = app.page.url
    app.page.reload()
    expect(app.page.get_by_role("cell", name="Student B")).to_be_visible()
    app.button("Share").click()
    shared = app.page.get_by_label("Link", exact=True).input_value()
    other = visit()
    other.page.goto(address.partition("#")[0])
    expect(other.page.get_by_text("What you gave is no longer here")).to_be_visible()
    for link in (address, shared):
        other = visit()
        other.page.goto(link)
        expect(other.page.get_by_role("cell", name="Student B")).to_be_visible()


def asks_before_leaving(app):
    asked = []

    def answer(dialog):
        asked.append(dialog.type)
        dialog.accept()

    app.page.on("dialog", answer)
    app.page.reload()
    app.page.remove_listener("dialog", answer)
    return asked == ["beforeunload"]


def test_a_draft_says_when_it_is_in_no_file(app):
    app.open("learn")
    released = json.dumps({"text": "## An old draft"})
    app.page.evaluate("([key, value]) => localStorage.setItem(key, value)", [DRAFT_KEY, released])
    app.open("learn", part="write")
    draft = app.page.get_by_label("Your lesson")
    status = app.page.locator("#editor-status")
    expect(draft).to_have_value("## An old draft")
    expect(status).to_have_text("Not saved to a file")
    draft.click()
    assert asks_before_leaving(app)
    app.download(app.button("Save"))
    expect(status).to_be_empty()
    assert not asks_before_leaving(app)
    draft.press_sequentially("#")
    expect(status).to_have_text("Not saved to a file")


def test_a_draft_that_storage_refuses_is_not_lost_in_silence(app):
    app.open("learn", part="write")
    draft = app.page.get_by_label("Your lesson")
    draft.fill("## Short")
    app.page.evaluate(
        """() => {
            for (let size = 2 ** 23; size >= 1; size /= 2) {
                try { localStorage.setItem(size, "x".repeat(size)); } catch {}
            }
        }"""
    )
    longer = "## " + "Long " * 20
    draft.fill(longer)
    expect(app.page.get_by_text("no room for the draft")).to_be_visible()
    tab(app, "Count")
    expect(app.page.locator(".count")).to_be_visible()
    tab(app, "Learn")
    expect(draft).to_have_value(longer)
    assert asks_before_leaving(app)
