import pytest
from playwright.sync_api import expect


def test_it_opens_on_the_example_playing(app):
    app.open()
    expect(app.field).to_have_value("2[31][33]0")
    expect(app.verdict).to_contain_text("One of 62 walks of length 4")
    expect(app.verdict).to_contain_text("20 fit this diagram")
    expect(app.page.locator("#timeline")).to_have_attribute("aria-valuenow", "2")
    assert app.chosen_rows() == [1, 3, 3, 5, 6, 6, 4, 4]
    assert app.page.get_by_test_id("stMain").evaluate("n => n.scrollHeight <= n.clientHeight")


def test_clicking_a_walk_on_the_canvas(app):
    app.open().press("Clear")
    app.click_states("1,2", "2,1", "2,0,1")
    expect(app.field).to_have_value("<1,2> 2[31]")
    assert app.chosen_rows() == [1, 3, 3, 5]
    app.wait_for_beat(2)
    assert app.buckets() == ["AC", "", "B"]
    app.press("Close the loop")
    expect(app.field).to_have_value("2[31][21]")
    app.press("Undo", "Undo")
    expect(app.field).to_have_value("<1,2> 2")


def test_loops_edges_and_distant_states(app):
    app.open(walk="<1,1,1>", max_throw=5)
    app.click_states("1,1,1", "0,0,1,1,1")
    expect(app.field).to_have_value("<1,1,1> 3555")
    app.press("Undo")
    line = app.stage("({whole}) => whole.graph.points(whole.throwsFrom('1,1,1').at(-1))")
    app.page.mouse.click(*app.on_screen(**line[8]))
    expect(app.field).to_have_value("<1,1,1> 35")


def test_clicks_leave_the_same_pictures_as_a_fresh_page(app):
    def pictures():
        app.seek(0)
        return app.page.locator(".sheet svg").evaluate_all(
            """(views) => views.map((svg) => [...svg.querySelectorAll("text, rect, polyline, path")]
                .filter((node) => !node.dataset.limb).map((node) => node.outerHTML))"""
        )

    # Panels are sized for the walk that was opened, so the clicks must come back to that one.
    app.open(walk="<2,2,1> [54][22]", max_throw=7)
    fresh = pictures()
    assert all(fresh[:3])
    app.throw("2", "[75]")
    assert all(now != before for now, before in zip(pictures()[:3], fresh[:3], strict=True))
    app.press("Undo", "Undo")
    assert pictures() == fresh


def test_ten_quick_clicks_give_ten_steps(app):
    app.open(walk="<2,1>", max_throw=3)
    here, there = app.where("1,2"), app.where("2,1")
    for spot in [here, there] * 5:
        app.page.mouse.click(*spot)
    expect(app.field).to_have_value("[22]2" * 5)


def test_quick_clicks_on_buttons_that_are_out_of_date(app):
    app.open(walk="<2,2,1>", max_throw=7)
    app.page.locator("#options button").nth(7).evaluate(
        "b => { for (let n = 10; n--; ) b.click(); }"
    )
    expect(app.verdict).to_contain_text("length 10")


def test_keys_scrubbing_and_colours_from_lap_to_lap(app):
    app.open(walk="3").seek(0)
    assert app.buckets() == ["A", "B", "C"]
    app.page.keyboard.press("ArrowRight")
    app.page.keyboard.press("ArrowRight")
    app.wait_for_beat(2)
    assert app.buckets() == ["C", "A", "B"]
    app.page.keyboard.press("Space")
    expect(app.page.locator("#play")).to_have_text("Pause")
    app.type("531")
    app.page.locator("#timeline .s-throw-text").nth(2).click(force=True)
    expect(app.page.locator("#announcer")).to_contain_text("Beat 3 of 3: throw 1")


def test_hovering_a_step_lights_it_in_every_view(app):
    app.open().seek(0.2)
    app.view("matrix").locator("[data-hovers='2'] rect").first.hover()
    for view in ("diagram", "buckets", "matrix", "juggler"):
        expect(app.view(view).locator("[data-beat='2'].lit").first).to_be_attached()
    expect(app.page.locator("#timeline [data-beat].lit")).to_have_attribute("data-beat", "2")


def test_playback_sends_nothing(app):
    sent = []
    app.page.on(
        "websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame))
    )
    app.page.on("request", lambda request: request.method == "POST" and sent.append(request))
    app.open()
    before = len(sent)
    expect(app.page.locator("#timeline")).to_have_attribute("aria-valuenow", "3")
    assert len(sent) == before > 0


def test_settings_grow_and_never_destroy_the_walk(app):
    app.open().type("531")
    assert app.link() == {"walk": "531", "balls": "3", "capacity": "1", "max_throw": "5"}
    app.press("Lower highest throw")
    expect(app.details).to_contain_text("highest throw of this walk is 5")
    expect(app.page.locator("#max_throw")).to_have_value("5")
    app.press("More balls")
    expect(app.details).to_contain_text("Undo brings it back")
    app.press("Undo")
    expect(app.field).to_have_value("531")


def test_a_wrong_pattern_is_explained_kept_and_fixed(app):
    app.open().type("543")
    expect(app.verdict).to_contain_text("all land on beat 6")
    expect(app.field).to_have_value("543")
    expect(app.view("arcs").locator("path.s-fault")).to_have_count(3)
    expect(app.page.locator("#timeline .s-throw-text")).to_have_text(["5"])
    app.press("534")
    expect(app.verdict).to_contain_text("Valid. 4 balls")


def test_a_wrong_synchronous_pattern_is_not_juggled_with_merged_hands(app):
    app.open(walk="3(6x,4)(2,4)")
    expect(app.view("juggler")).to_contain_text("Mend the pattern")
    expect(app.open(walk="(6x,4)(2,4)").view("buckets")).to_contain_text("left")
    app.press("(6x,4)(2,4x)")
    expect(app.view("juggler").locator("[data-ball]")).to_have_count(4)


def test_a_pasted_link_is_juggled(app):
    app.open().type("https://jugglinglab.org/anim?pattern=(6x%2C4)*;bps=5")
    expect(app.verdict).to_contain_text("5 balls")
    ball = app.view("juggler").locator("[data-ball]")
    expect(ball).to_have_count(5)
    expect(ball.first).not_to_have_attribute("transform", ball.first.get_attribute("transform"))


def test_examples_and_other_walks(app):
    app.open().page.locator("#examples").select_option(label="Shower: 51")
    expect(app.field).to_have_value("51")
    app.about()
    expect(app.facts).to_contain_text("4 51 2")
    app.page.keyboard.press("Escape")
    app.type("[62][75][31]402")
    app.about()
    expect(app.facts).to_contain_text("22 [62][75][31]402 [43][54]")
    app.open().press("Next walk")
    expect(app.page.locator("#place")).to_have_text("Walk 2 of 20")
    app.press("Previous walk")
    expect(app.field).to_have_value("2[31][33]0")
    app.press("Random")
    expect(app.verdict).to_contain_text("62 walks")


def test_a_long_matrix_stays_readable_and_follows_the_beat(app):
    app.open(walk="(2[31][33]02[22]^5)").seek(24.5)
    view = app.view("matrix")
    expect(view.locator(".pin-y .lit .s-band")).to_be_in_viewport(ratio=1)
    assert view.locator(".s-chosen-ball").first.bounding_box()["height"] > 15


def test_a_slow_count_arrives_later(app):
    app.open(walk="(db97531^4)")
    expect(app.verdict).to_contain_text("digits) fit this diagram")


@pytest.mark.parametrize("text", ["0", "{666}", "z1", "[" + "1" * 30 + "]", "{49}1", "(531^333)"])
def test_extreme_patterns_get_their_verdict_and_views(app, text):
    app.open(walk=text)
    expect(app.verdict).to_contain_text("Valid.")
    for view in ("diagram", "buckets", "juggler"):
        expect(app.view(view).locator(".problem")).to_be_hidden()
    expect(app.view("diagram").locator(".s-visited:visible").first).to_be_in_viewport()


def test_text_past_the_limit_is_refused_and_kept(app):
    app.open().type("3" * 100_000)
    expect(app.verdict).to_contain_text("limit of 20,000 characters")
    assert len(app.field.input_value()) == 100_000


def test_presenting(app):
    app.open().seek(0)
    app.press("Present")
    app.page.locator("#views-menu summary").click()
    app.press("Hide counts", "Matrix", "State diagram")
    app.page.keyboard.press("Escape")  # closes the menu only
    expect(app.page.locator("#examples")).to_be_hidden()
    expect(app.verdict).not_to_contain_text("62")
    assert app.view("matrix").bounding_box()["height"] > 400
    app.page.keyboard.press("PageDown")
    expect(app.verdict).to_contain_text("62")
    app.page.keyboard.press("PageDown")
    expect(app.page.locator("#announcer")).to_contain_text("Beat 1 of 4")
    app.page.reload()
    expect(app.view("diagram")).to_be_hidden()
    app.settle()
    app.page.keyboard.press("Escape")
    expect(app.page.locator("#examples")).to_be_visible()


def test_sharing(app):
    app.open(walk="531").press("Share")
    expect(app.page.locator("#link")).to_have_value(
        f"{app.url}?walk=531&balls=3&capacity=1&max_throw=5"
    )
    expect(app.page.locator("#code")).to_be_visible()
    expect(app.page.locator("#advice")).to_contain_text("--host")


def test_typed_markup_stays_text(app):
    text = '<img src=x onerror="throw 1"> **[43](4,4)**'
    app.open(walk=text, balls=text, views=text)
    expect(app.field).to_have_value(text)
    expect(app.details).to_contain_text("<img src")
    expect(app.page.locator(".summary img")).to_have_count(0)


def test_waiting_for_a_slow_count_keeps_the_notice(app):
    app.open(walk="(db97531^5)", capacity=2).press("Lower highest throw")
    expect(app.verdict).to_contain_text("too many to count")
    expect(app.details).to_contain_text("highest throw of this walk is 13")


def test_ctrl_z_undoes_and_escape_leaves_a_mode(app):
    app.open(walk="531").press("Next walk", "Choose ones")
    app.page.keyboard.press("Escape")
    expect(app.button("Choose ones")).to_have_attribute("aria-pressed", "false")
    for _ in range(3):
        app.page.keyboard.press("Control+z")
    expect(app.field).to_have_value("531")


def test_a_double_click_on_delete_removes_one_beat(app):
    app.open(walk="53142", edit="2")
    app.button("Delete").dblclick()
    app.settle()
    assert app.link()["walk"] == "<1,1,1> 5142"
