"""Reloads, lost connections, restarts, page switches, and a page with no server at all."""

from playwright.sync_api import expect

from tests.browser.harness import ROOT, Server

STAGE_ROUTE = "**/api/stage"


def test_reload_and_back(app):
    app.open().throw("2", "[31]")
    app.page.reload()
    expect(app.field).to_have_value("<1,2> 2[31][33]02[31]")
    app.throw("[33]")
    app.page.go_back()
    expect(app.field).to_have_value("<1,2> 2[31][33]02[31]")
    app.throw("[21]")
    expect(app.field).to_have_value("2[31][33]02[31][21]")


def test_only_a_change_adds_to_the_history(app):
    app.open(walk="531")
    entries = app.page.evaluate("history.length")
    app.stage("(stage) => stage.act({do: 'refresh'})")  # as when it waits for a slow count
    app.settle()
    app.throw("3")
    app.type("5313")
    assert app.page.evaluate("history.length") == entries + 1


def test_two_users_keep_their_own_walks(visit):
    first, second = visit().open(), visit().open()
    first.type("531")
    second.throw("3")
    expect(first.field).to_have_value("531")
    expect(second.field).to_have_value("<1,2> 2[31][33]03")


def test_a_click_made_while_the_connection_is_down_is_kept(app):
    app.open(walk="531")
    app.page.route(STAGE_ROUTE, lambda route: route.abort(), times=2)
    app.throw("3")
    expect(app.field).to_have_value("5313")


def test_a_click_is_made_once_if_its_reply_is_lost(app):
    def lose_reply(route):
        route.fetch()
        route.fulfill(status=502)

    app.open(walk="531")
    app.page.route(STAGE_ROUTE, lose_reply, times=1)
    app.throw("3", "3")
    expect(app.field).to_have_value("53133")


def refuse_a_throw_of_3(route):
    """The stage may be asking for a scene of its own accord, and that request must get through."""
    actions = route.request.post_data_json["actions"]
    if any(action.get("throws") == "3" for action in actions):
        route.fulfill(status=500)
    else:
        route.continue_()


def test_a_refused_click_is_reported_and_the_next_one_works(app):
    app.open(walk="531")
    app.page.route(STAGE_ROUTE, refuse_a_throw_of_3)
    app.throw("3")
    expect(app.page.get_by_role("alert")).to_contain_text("could not answer that (error 500)")
    app.throw("4")
    expect(app.field).to_have_value("<1,1,1> 5314")
    expect(app.page.get_by_role("alert")).to_have_count(0)


def test_a_refusal_stays_while_the_stage_asks_for_scenes_by_itself(app):
    app.open(walk="531")
    app.page.route(STAGE_ROUTE, refuse_a_throw_of_3)
    app.throw("3")
    with app.page.expect_response(STAGE_ROUTE):
        app.page.set_viewport_size({"width": 1200, "height": 700})
    app.settle()
    expect(app.page.get_by_role("alert")).to_contain_text("could not answer that (error 500)")


def test_a_new_run_of_the_page_leaves_the_walk_and_its_history(app):
    """Streamlit still has the address from Back, and runs the page with it on reconnecting."""
    app.page.add_init_script(
        """window.WebSocket = class extends WebSocket {
            constructor(...given) { super(...given); window.socket = this; }
        };"""
    )
    app.open(walk="531").throw("3", "3")
    app.page.go_back()
    expect(app.field).to_have_value("5313")
    app.throw("4")
    with app.page.expect_websocket():
        app.page.evaluate("socket.close()")
    app.page.emulate_media(color_scheme="dark")
    expect(app.page.get_by_test_id("stApp")).to_have_css("background-color", "rgb(16, 19, 28)")
    expect(app.page.locator("[data-test-connection-state=CONNECTED]")).to_be_attached()
    app.page.wait_for_timeout(1000)
    app.settle()
    assert (app.field.input_value(), app.link()["walk"]) == ("<1,1,1> 53134",) * 2
    app.press("Undo")
    expect(app.field).to_have_value("5313")


def test_a_restarted_server_brings_back_the_walk(visit):
    with Server() as first:
        app = visit(first.url).open(walk="531")
        app.throw("4")
    app.page.locator("#options button").first.click()
    with Server(port=first.port):
        expect(app.field).to_have_value("53142")
        app.throw("3")
        expect(app.field).to_have_value("531423")
        expect(app.page.locator("[data-test-connection-state=CONNECTED]")).to_be_attached()
        app.settle()
        assert (app.field.input_value(), app.link()["walk"]) == ("531423", "531423")


def test_switching_pages_leaves_nothing_behind(app):
    app.open()
    tools = app.context.new_cdp_session(app.page)

    def there_and_back(times):
        for _ in range(times):
            app.page.get_by_role("link", name="Learn").click()
            expect(app.view("arcs")).to_be_visible()
            app.page.get_by_role("link", name="Explore").click()
            expect(app.field).to_be_visible()
        return leftovers(app, tools)

    assert there_and_back(2) == there_and_back(5)


def leftovers(app, tools):
    """The listeners on the window and the document, and the animation frames asked for in one."""
    app.settle()  # the map adds its listeners when it is drawn, a moment after the field
    counts = []
    for name in ("window", "document"):
        target = tools.send("Runtime.evaluate", {"expression": name})["result"]["objectId"]
        counts.append(
            len(tools.send("DOMDebugger.getEventListeners", {"objectId": target})["listeners"])
        )
    app.page.wait_for_timeout(500)
    loops = app.page.evaluate(
        """() => new Promise((done) => {
            const ask = window.requestAnimationFrame;
            let asked = 0;
            ask(() => {
                window.requestAnimationFrame = (work) => { asked++; return ask(work); };
                ask(() => { window.requestAnimationFrame = ask; done(asked); });
            });
        })"""
    )
    return [*counts, loops]


def test_the_exported_page_plays_with_the_server_stopped(visit, tmp_path):
    with Server(script=ROOT / "streamlit_app.py") as server:
        app = visit(server.url).open()
        app.press("Export")
        assert app.export("Buckets", "gif").startswith(b"GIF89a")
        (tmp_path / "walk.html").write_bytes(app.export("All these views together", "html"))
    offline = visit("file:")
    offline.page.goto((tmp_path / "walk.html").as_uri())
    expect(offline.page.locator("#timeline")).to_have_attribute("aria-valuenow", "2")
    expect(offline.verdict).to_contain_text("62 walks")
    for view in ("diagram", "buckets", "matrix", "juggler"):
        expect(offline.view(view).locator("svg .lit").first).to_be_attached()
