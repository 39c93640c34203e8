"""Once the app knows a published site, what it hands out leads there. The site is never opened."""

import re
import subprocess

from playwright.sync_api import expect

from tests.browser.harness import LAUNCHER, Server
from tests.browser.test_learn import class_link

SITE = "https://school.example/maths/juggling/"


def starting(text):
    return re.compile(f"^{re.escape(text)}")


def give_site(app, text):
    if not app.labelled("The site’s address").count():
        app.page.get_by_text("Your published site").click()
    app.enter("The site’s address", text)


def wait_until_kept(app, site):
    is_kept = "(site) => JSON.parse(localStorage.getItem('juggling site 1'))?.address === site"
    app.page.wait_for_function(is_kept, arg=site)


def expect_links_to_site(app):
    app.open("learn", part="homework", seed=7)
    expect(class_link(app)).to_have_value(starting(f"{SITE}learn/index.html?part=exercises"))
    app.open("learn", part="homework", seed=7, sheet="code")
    expect(app.page.locator(".projected")).to_contain_text(f"{SITE}learn/index.html?")
    app.open("learn", part="write")
    expect(app.page.locator("#editor-link")).to_have_value(starting(f"{SITE}learn/index.html?"))
    app.open(walk="531").press("Share")
    expect(app.page.locator("#link")).to_have_value(starting(f"{SITE}index.html?walk=531"))
    expect(app.page.locator("#frame")).to_have_value(starting(f'<iframe src="{SITE}index.html?'))
    expect(app.page.locator("#advice")).to_be_empty()
    app.open("count", start=3).button("Share").click()
    expect(app.labelled("Link")).to_have_value(starting(f"{app.url}count?"))


def test_an_address_given_once_holds_in_that_browser_only(visit):
    app = visit().open("learn", part="homework", seed=7)
    expect(app.page.get_by_text("For a link that lasts")).to_be_visible()
    give_site(app, "school.example")
    expect(app.page.get_by_text("it must begin with https://")).to_be_visible()
    expect(app.labelled("The site’s address")).to_have_value("school.example")
    give_site(app, f"{SITE}index.html")
    expect(class_link(app)).to_have_value(starting(SITE))
    expect(app.page.get_by_text(f"now lead to {SITE}")).to_be_visible()
    wait_until_kept(app, SITE)
    expect_links_to_site(app)

    other = visit().open("learn", part="homework", seed=7)
    expect(class_link(other)).to_have_value(starting(app.url))

    app.open("learn", part="homework", seed=7)
    expect(class_link(app)).to_have_value(starting(SITE))
    give_site(app, "")
    expect(class_link(app)).to_have_value(starting(app.url))
    wait_until_kept(app, "")
    app.open(walk="531").press("Share")
    expect(app.page.locator("#link")).to_have_value(starting(app.url))


def test_the_launcher_takes_the_site(visit):
    with Server([*LAUNCHER, "--site", SITE]) as server:
        expect_links_to_site(visit(server.url))


def test_the_launcher_refuses_a_bad_address():
    command = [*LAUNCHER, "--site", "school.example"]
    refused = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert refused.returncode == 2
    assert "must begin with https://" in refused.stderr
