"""Check a list says how it read each file, asks what is unclear, and keeps the answers."""

from playwright.sync_api import expect

TABLE = (
    "First name,Surname,Email address,Response 1,Response 2\n"
    "Student,A,a@example.org,531,[43]23\n"
    "Student,B,b@example.org,441,-"
)
UNCLEAR = "Student A: 4413 (I think)\nStudent B: maybe 5430 or so\nStudent C: I say 4440\nD: 3333"


def choose(app, label, title):
    app.page.get_by_role("combobox", name=label).first.click()
    app.page.get_by_role("option", name=title, exact=True).click()


def upload(app, name, text):
    file = {"name": name, "mimeType": "text/csv", "buffer": text.encode()}
    with app.page.expect_response("**/upload_file/**"):
        app.page.locator("input[type=file]").set_input_files(file)
    app.button("Check").click()


def test_the_column_is_asked_for_and_the_choice_outlasts_a_reload_and_another_file(app):
    app.open("patterns", tool="check", list=TABLE)
    question = app.page.get_by_text("could be in “Response 1” and “Response 2”")
    expect(question).to_be_visible()
    expect(app.page.get_by_role("table")).to_have_count(0)
    choose(app, "Patterns are in", "Response 2")
    expect(app.page.get_by_role("cell", name="Student A", exact=True)).to_be_visible()
    choose(app, "Names are in", "Email address")
    expect(
        by_email := app.page.get_by_role("cell", name="a@example.org", exact=True)
    ).to_be_visible()
    app.page.reload()
    app.button("‹ Change or add").click()
    upload(app, "more.txt", "Student C: 423")
    expect(app.page.get_by_role("cell", name="Student C", exact=True)).to_be_visible()
    expect(by_email).to_be_visible()
    expect(question).to_be_hidden()


def test_the_separator_can_be_changed(app):
    app.open("patterns", tool="check", list="531\nRoom 201")
    expect(app.page.get_by_text("1 row needs a look")).to_be_visible()
    choose(app, "Separator", "A space before the pattern")
    expect(app.page.get_by_text("all can be used")).to_be_visible()


def test_rows_that_need_a_look_are_accepted_or_marked_by_hand(app):
    app.open("patterns", tool="check", list=UNCLEAR, start="1,1,1", length=4)
    expect(app.page.get_by_text("0 wrong and 0 with no answer, with 3 still")).to_be_visible()
    assert app.download(app.button("Download CSV")).count(b",needs a look,") == 3
    app.button("Accept all 2 readings").click()
    app.page.get_by_role("row", name="Student B").get_by_role("button", name="Wrong").click()
    expect(
        summary := app.page.get_by_text("3 right, 1 wrong and 0 with no answer.")
    ).to_be_visible()
    app.page.reload()
    expect(summary).to_be_visible()
    app.button("Read as 4413").click()
    expect(app.page.get_by_text("1 row needs a look")).to_be_visible()
