"""Going from trick to trick."""

import re

from playwright.sync_api import expect

MILLS = "(-25)(2.5).(25)(-2.5).(-25)(0)."


def hands(app):
    """Where the first two arms end, the right one first."""
    arms = app.view("juggler").locator(".s-arm")
    return [float(arms.nth(at).get_attribute("points").split()[-1].split(",")[0]) for at in (0, 1)]


def test_from_trick_to_trick_in_the_large_juggler(app):
    app.open(walk="3", enlarge="juggler", paused="1")
    app.type("mills mess")
    expect(app.field).to_have_value("3")
    app.page.keyboard.type("cascade")  # it takes the place of the 3
    expect(app.field).to_have_value("cascade")
    app.type("mills mess")
    app.field.press("Enter")
    app.settle()
    expect(app.view("juggler").get_by_role("img")).to_contain_text("Mills Mess")
    app.page.reload()
    app.settle()
    app.seek(0.5)
    app.page.wait_for_function("() => new Promise((done) => requestAnimationFrame(() => done(1)))")
    right, left = hands(app)
    assert right == 25 > left  # crossed

    app.page.get_by_label("Examples").select_option("Columns")
    expect(app.field).to_have_value("(4,4)(4,0)")
    app.type("4 ball showr")
    expect(app.page.locator("#verdict")).to_contain_text("words that name no pattern")
    app.press("Four-ball shower")
    app.menu("juggler", "Reverse")
    link = app.link()
    assert (link["walk"], link["style"], link["enlarge"]) == ("71", "reverse", "juggler")
    app.menu("juggler", "Share")
    expect(app.page.get_by_label("Link", exact=True)).to_have_value(re.compile("enlarge=juggler"))


def test_an_entry_of_a_list_brings_its_hands_and_takes_them_away_again(app):
    app.open("patterns", tool="check")
    field = app.page.locator("textarea").first
    field.fill(f"Mess: pattern=3;hands={MILLS}\nPlain: 3")
    app.button("Check").click()
    entries = app.page.locator("[data-play]")
    expect(app.view("juggler").get_by_role("img")).to_contain_text("Mills Mess")
    expect(entries.nth(0)).to_have_attribute("aria-current", "true")
    expect(entries.nth(1)).not_to_have_attribute("aria-current", "true")
    entries.nth(1).click()
    expect(app.view("juggler").get_by_role("img")).not_to_contain_text("Mills Mess")
    expect(entries.nth(1)).to_have_attribute("aria-current", "true")


def test_find_plays_a_result_at_random_and_its_link_keeps_it(app):
    app.open("patterns", period="7", max_throw="9")
    app.button("Random").click()
    card = app.page.locator(".found [data-play]").first
    expect(card).to_contain_text("at random")
    expect(card).to_have_attribute("aria-current", "true")
    picked = card.inner_text()
    app.page.reload()
    expect(card).to_have_text(picked, use_inner_text=True)
    app.page.get_by_text("Excited", exact=True).click()
    expect(card).not_to_contain_text("at random")


def test_a_speaker_shows_three_beside_five_and_changes_the_pace(app):
    app.open(walk="3 vs 5", views="ladder,juggler", tempo=3, present=1)
    for name in ("Raise tempo", "Raise tempo", "Lower dwell", "Raise dwell"):  # with no waiting
        app.button(name).click()
    expect(app.view("juggler")).to_contain_text("3: 0.22 m")
    expect(app.view("juggler")).to_contain_text("5: 1.05 m")
    app.press("Lower dwell")
    expect(app.view("ladder")).to_contain_text("(1.8 + 1.2) × 2 = (0.8 + 1.2) × 3")
    assert {"tempo": "4", "dwell": "1.2", "compare": "5"}.items() <= app.link().items()
