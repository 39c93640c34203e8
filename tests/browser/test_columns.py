from playwright.sync_api import expect

TABLE = (
    "First name,Surname,Email address,Response 1,Response 2\n"
    "Student,A,a@example.org,531,[43]23\n"
    "Student,B,b@example.org,441,-"
)


def choose(app, label, title):
    app.page.get_by_role("combobox", name=label).click()
    app.page.get_by_role("option", name=title, exact=True).click()


def test_the_columns_are_shown_and_others_can_be_chosen(app):
    app.open("patterns", tool="check", list=TABLE)
    expect(doubt := app.page.get_by_text("“Response 2” could be meant")).to_be_visible()
    expect(app.page.get_by_role("cell", name="Student A", exact=True)).to_be_visible()
    choose(app, "Answers are in", "Response 2")
    expect(app.page.get_by_role("cell", name="Its pattern cell is empty.")).to_be_visible()
    expect(doubt).to_be_hidden()
    choose(app, "Names are in", "Email address")
    expect(by_email := app.page.get_by_role("cell", name="a@example.org")).to_be_visible()
    app.page.reload()
    expect(by_email).to_be_visible()
    expect(doubt).to_be_hidden()
