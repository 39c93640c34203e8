from playwright.sync_api import expect


def test_clicking_out_the_box(app):
    app.open(balls=3, capacity=1, max_throw=4).menu("diagram", "Two-handed", "Whole")
    app.click_states("1,1,1")
    app.throw("(4,2x)")
    expect(app.verdict).to_contain_text("Open walk")
    app.throw("(2x,4)")
    expect(app.field).to_have_value("(4,2x)*")
    expect(app.verdict).to_contain_text("period 4, prime")
    expect(app.view("matrix")).to_contain_text("hands merged")
    expect(app.view("buckets").locator(".s-label")).to_have_text(["right", "left", "2", "4"])
    app.menu("diagram", "Merged")
    expect(app.field).to_have_value("(4,2x)*")
    expect(app.page.locator("#timeline")).to_contain_text("[42]")


def test_joining_the_cascade_to_the_box(app):
    app.open("patterns", tool="join", first="3", second="(4,2x)*").page.locator("a.walk").click()
    expect(app.verdict).to_contain_text("Valid. 3 balls")
    assert "(4,2x)(2x,4)" in app.field.input_value()


def test_the_synchronous_patterns_of_five_balls(app):
    app.open("patterns", balls=5, period=4, max_throw=8).page.get_by_text(
        "Synchronous", exact=True
    ).click()
    expect(app.page.get_by_text("1 to 40 of 80")).to_be_visible()
    app.page.goto(app.url + app.page.locator(".playable a").first.get_attribute("href"))
    app.settle()
    app.about()
    app.page.get_by_role("link", name="Join it to the cascade").click()
    app.page.locator("a.walk").click()
    expect(app.verdict).to_contain_text("Valid. 5 balls")


def test_completions_relatives_and_numbered_balls(app):
    app.open(walk="7?1").press("741")
    app.about()
    app.press("714")
    expect(app.field).to_have_value("714")
    app.menu("juggler", "Its throw")
    app.seek(2.9)
    numbers = app.view("juggler").locator(".lit .s-ball-initial").all_text_contents()
    assert len(numbers) == 4
    assert {"4", "7"} <= set(numbers) <= {"1", "4", "7"}
