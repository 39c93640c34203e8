"""Each page, and each tool of Patterns, is as it was left when the user comes back."""

from playwright.sync_api import expect

FILE = {"name": "mine.txt", "mimeType": "text/plain", "buffer": b"Box: (4,2x)*"}
SIGNS = {
    "Explore": "#walk",
    "Count": "input[aria-label='Length n']",
    "Patterns": ".st-key-choice-tool",
    "Learn": ".lesson, .st-key-number-count",
}


def idle(app):
    expect(app.page.locator("html[data-tabs]")).to_be_attached()  # tabs.js has loaded
    expect(app.page.locator("[data-test-script-state=notRunning]")).to_be_attached()
    if app.page.locator(".stage").count():
        app.settle()


def tab(app, name):
    expect(app.page.locator("html[data-tabs]")).to_be_attached()
    app.page.get_by_role("link", name=name, exact=True).click()
    expect(app.page.locator(SIGNS[name])).to_be_visible()
    idle(app)


def tool(app, name):
    app.page.get_by_role("radio", name=name).click()
    label = {"Find": "Period", "Join two": "First pattern", "Check a list": "Paste a list"}[name]
    expect(app.page.get_by_label(label, exact=True)).to_be_visible()
    idle(app)


def test_every_page_is_as_it_was_left(app):
    app.open().type("531")
    links = {"Explore": app.link()}
    tab(app, "Count")
    assert app.link() == {}
    app.enter("Highest throw", "3")
    app.page.wait_for_url("**max_throw=3**")
    links["Count"] = app.link()
    tab(app, "Patterns")
    app.enter("Balls", "4")
    app.page.wait_for_url("**balls=4**")
    links["Patterns"] = app.link()
    tab(app, "Learn")
    app.page.get_by_role("link", name="For teachers").click()
    expect(app.page.get_by_label("How many")).to_be_visible()
    links["Learn"] = app.link()
    app.page.evaluate("window.notLoadedAgain = true")
    shown = {
        "Explore": lambda: expect(app.field).to_have_value("531"),
        "Count": lambda: expect(app.labelled("Highest throw")).to_have_value("3"),
        "Patterns": lambda: expect(app.labelled("Balls")).to_have_value("4"),
        "Learn": lambda: expect(app.page.get_by_label("How many")).to_be_visible(),
    }
    for name, check in shown.items():
        tab(app, name)
        check()
        assert app.link() == links[name]
    app.page.go_back()  # a tab is one step in the history
    shown["Patterns"]()
    assert app.page.evaluate("window.notLoadedAgain")


def test_a_search_outlives_a_page_load_and_a_link_wins_over_it(app):
    app.open("patterns", balls=4, period=3)
    expect(app.labelled("Balls")).to_have_value("4")
    idle(app)
    app.open(walk="534")
    tab(app, "Patterns")
    expect(app.labelled("Balls")).to_have_value("4")
    app.open("patterns", period=5)
    expect(app.labelled("Period")).to_have_value("5")
    expect(app.labelled("Balls")).to_have_value("3")
    tab(app, "Patterns")  # the page's own tab starts it afresh
    expect(app.labelled("Period")).to_have_value("4")
    assert app.link() == {}


def test_a_field_that_is_left_for_a_tab_is_kept(app):
    app.open("patterns")
    expect(app.page.locator(".found")).to_be_visible()
    app.labelled("Without throws").fill("2")
    tab(app, "Count")
    assert app.link() == {}
    tab(app, "Patterns")
    expect(app.labelled("Without throws")).to_have_value("2")


def test_the_phones_menu_leads_back_too(visit):
    app = visit(size=(390, 760)).open("patterns", balls=4)
    tab(app, "Explore")
    app.type("441")
    app.page.get_by_role("button", name="☰").click()
    tab(app, "Patterns")
    expect(app.labelled("Balls")).to_have_value("4")
    tab(app, "Explore")
    expect(app.field).to_have_value("441")


def test_present_follows_the_user_and_not_the_page(app):
    app.open("patterns", balls=4)
    tab(app, "Count")
    app.button("Present").click()
    expect(app.button("Exit")).to_be_visible()
    tab(app, "Patterns")
    assert app.link() == {"balls": "4", "present": "1"}
    app.button("Exit").click()
    expect(app.button("Present")).to_be_visible()
    tab(app, "Count")
    assert app.link() == {}


def test_each_tool_keeps_its_own_values(app):
    app.open("patterns", period=5, capacity=2, max_throw=6, page=2)
    tool(app, "Join two")
    app.enter("Second pattern", "51")
    app.page.wait_for_url("**second=51**")
    tool(app, "Check a list")
    app.page.get_by_text("Mark it against a question").click()
    expect(app.labelled("Highest throw")).to_have_value("")
    app.enter("Highest throw", "4")
    app.page.wait_for_url("**&max_throw=4**")
    app.page.reload()
    tool(app, "Find")
    expect(app.labelled("Highest throw")).to_have_value("6")
    expect(app.labelled("Capacity")).to_have_value("2")
    expect(app.page.get_by_text("41 to 80")).to_be_visible()
    tool(app, "Join two")
    expect(app.labelled("Second pattern")).to_have_value("51")
    tool(app, "Check a list")
    assert app.link()["max_throw"] == "4"


def test_a_long_list_lasts_as_long_as_its_tab_and_an_upload_until_a_reload(app):
    app.open("patterns", tool="check")
    app.page.get_by_label("Paste a list").fill("531\n" * 600)
    app.button("Check").click()
    expect(app.page.get_by_text("600 patterns")).to_be_visible()
    app.button("‹ Change or add").click()
    app.page.locator("input[type=file]").set_input_files(FILE)
    app.button("Check").click()
    expect(both := app.page.get_by_text("601 patterns")).to_be_visible()
    tool(app, "Find")
    app.page.get_by_role("radio", name="Check a list").click()
    expect(both).to_be_visible()
    tab(app, "Count")
    tab(app, "Patterns")
    expect(both).to_be_visible()
    app.button("‹ Change or add").click()
    expect(app.page.get_by_label("Paste a list")).to_have_value("531\n" * 600)
    app.page.get_by_text("Keep mine.txt").click()
    app.button("Check").click()
    expect(app.page.get_by_text("600 patterns")).to_be_visible()
    app.page.reload()
    expect(app.page.get_by_text("600 patterns")).to_be_visible()
    app.button("‹ Change or add").click()
    app.page.locator("input[type=file]").set_input_files(FILE)
    app.button("Check").click()
    expect(both).to_be_visible()
    app.page.reload()
    expect(app.page.get_by_text("What you gave is no longer here")).to_be_visible()
    expect(app.button("Download CSV")).to_have_count(0)
    assert "Box" not in app.page.evaluate("JSON.stringify([sessionStorage, localStorage])")


def test_a_tab_opens_even_if_the_stage_asks_for_a_scene_at_that_moment(app):
    app.open()
    app.stage(
        """(stage) => {
            const push = history.pushState.bind(history);
            history.pushState = (...address) => {
                stage.act({do: "refresh"});
                push(...address);
                for (const wait of [0, 10, 25]) setTimeout(() => stage.act({do: "refresh"}), wait);
            };
        }"""
    )
    tab(app, "Learn")
    expect(app.page.get_by_role("heading", name="What does 531 mean?")).to_be_visible()
    assert app.page.url.endswith("/learn")


def test_a_stage_that_has_been_left_sends_nothing(app):
    app.open()
    app.stage("(stage) => { window.left = stage; }")
    tab(app, "Count")
    app.page.wait_for_function("left.life.signal.aborted")
    assert app.page.evaluate("left.act({do: 'refresh'}), left.outbox.request") is None


def test_the_browsers_tab_names_the_pattern(app):
    app.open(walk="531").type("441")
    expect(app.page).to_have_title("441 · Juggling")
    app.page.go_back()
    app.settle()
    expect(app.page).to_have_title("531 · Juggling")
    tab(app, "Count")
    expect(app.page).to_have_title("Count · Juggling")
