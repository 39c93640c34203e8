"""A teacher writes a lesson and gives it live, to real phone pages."""

import re

from playwright.sync_api import expect

from tests.browser.harness import Server

PHONE = {"size": (390, 760), "has_touch": True, "is_mobile": True}
LESSON = """# Mine
## Count them
Is it $3!$, as for (4,2x)*?

Ask: count 531
## Find them
Ask: matrix 531
"""


def heading(app, name):
    return app.page.get_by_role("heading", name=name, exact=True)


def test_a_lesson_is_made_from_explore_and_given_with_a_clicker(app):
    app.open("learn", part="write")
    file = {"name": "mine.md", "mimeType": "text/plain", "buffer": LESSON.encode("utf-16")}
    draft = app.page.get_by_label("Your lesson")
    with app.page.expect_file_chooser() as choosing:
        app.button("Open a file").click()
    choosing.value.set_files(file)
    expect(app.page.get_by_text("2 steps.")).to_be_visible()
    app.open(walk="441", views="buckets", reveal=2).press("Share", "Add to my lesson")
    app.open("learn", part="write")
    expect(app.page.get_by_text("3 steps.")).to_be_visible()
    draft.press("Control+End")
    draft.press_sequentially("## Last\nAsk: no")
    app.page.reload()
    expect(app.page.get_by_text("Line 13: A question begins")).to_be_visible()
    assert app.download(app.button("Save")).decode().startswith(LESSON)

    app.page.goto(app.page.get_by_role("link", name="Try it").evaluate("link => link.href"))
    expect(app.page.locator("#lesson-text math")).to_be_visible()
    for _ in range(5):  # two show an answer, and the last one reveals a beat
        app.page.keyboard.press("PageDown")
    expect(heading(app, "441")).to_be_visible()
    app.settle()
    app.page.reload()
    app.settle()
    with app.page.expect_request("**/api/stage") as clicked:
        app.throw("3")
    assert "count 531" not in clicked.value.post_data
    app.page.keyboard.press("PageDown")
    expect(heading(app, "Last")).to_be_visible()


def test_a_link_may_hold_the_lesson_in_its_query(app):
    app.open("learn", part="lesson", lesson=LESSON).button("Next ›").click()
    expect(heading(app, "Find them")).to_be_visible()
    app.page.go_back()
    expect(heading(app, "Count them")).to_be_visible()


def test_a_class_answers_through_reloads_a_lost_network_and_a_restart(visit):
    with Server() as first:
        teacher = visit(first.url, size=(1280, 720))
        teacher.open("play/learn", part="lesson", lesson=LESSON)
        teacher.page.get_by_role("link", name="Go live").click()
        code = teacher.page.locator(".live-code").inner_text()
        teacher.press("Ask for names, to keep marks")
        phones = [visit(first.url, **PHONE) for _ in range(3)]
        for number, phone in enumerate(phones):
            phone.open("live").page.get_by_label("The code").fill(code.lower().replace("-", " "))
            phone.button("Join").click()
            phone.page.get_by_label("Your name").fill(f"Student {number}")
            phone.button("Join").click()
            expect(heading(phone, f"You are in, Student {number}")).to_be_visible()
        teacher.page.keyboard.press("PageDown")
        status = teacher.page.locator("#lesson-status")
        for phone, answer in zip(phones, "665", strict=True):
            phone.page.get_by_label("Your answer").fill(answer)
        phones[0].button("Check").click()
        phones[0].page.reload()
        expect(status).to_contain_text("3 here · 1 answered")
        phones[1].context.set_offline(True)
        phones[1].button("Check").click()
    assert "Traceback" not in first.output()
    phones[2].button("Check").click()
    teacher.button("Next ›").click()
    with Server(port=first.port):
        phones[1].context.set_offline(False)
        for phone, rows in zip(phones, [(4, 5, 6), (6, 5, 4), (4, 5, 6)], strict=True):
            expect(heading(phone, "Find them")).to_be_visible()
            phone.choose(rows)
        expect(phones[1].page.get_by_text("Nobody had found that one.")).to_be_visible()
        expect(phones[2].page.get_by_text("had been found already")).to_be_visible()
        teacher.page.reload()
        teacher.press("Show the answers")
        expect(teacher.view("walks")).to_contain_text("2 of 6 found")
        teacher.press("End ›", "Show the marks")
        rows = teacher.page.get_by_role("row", name=re.compile("Student"))
        expect(rows).to_have_text(["Student 02✓✓", "Student 12✓✓", "Student 21✗✓"])
        assert b"Student 2,,1,0,1" in teacher.download(teacher.button("Download the marks"))
        expect(phones[2].page.get_by_text("1 of 2 right")).to_be_visible()
