from base64 import b64encode

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize("size", [(1366, 768), (1280, 720), (390, 760)])
def test_save_gives_what_the_preview_shows(app, size):
    app.page.set_viewport_size({"width": size[0], "height": size[1]})
    app.open(walk="543", views="arcs")
    if not app.button("Export").is_visible():
        app.page.locator("#more").click()
    app.press("Export")
    for part in ("#export-view", "#formats", "#preview img", "#save"):
        expect(app.page.locator(part)).to_be_in_viewport(ratio=1)
    saved = app.download(app.button("Save"))
    assert b"too many on beat 3" in saved
    assert app.page.locator("#preview img").get_attribute("src").endswith(b64encode(saved).decode())


def test_a_view_and_a_format_always_make_a_file_or_say_why_not(app):
    app.open(walk="[43]23").press("Export")
    view = app.page.locator("#export-view")
    app.page.get_by_role("radio", name="GIF").check()
    expect(view).to_have_value("Buckets")
    view.select_option("The walk as a formula")
    expect(app.page.get_by_role("radio", name="LaTeX")).to_be_checked()
    expect(app.page.locator("#preview")).to_contain_text("xrightarrow")
    view.select_option("Cards")
    expect(app.page.locator("#preview")).to_contain_text("one throw a beat")
    expect(app.button("Save")).to_be_disabled()
    assert b"{standalone}" in app.export("Matrix", "tex")


def test_a_phone_shows_the_view_just_chosen_and_export_opens_on_it(visit):
    app = visit(size=(390, 760)).open()
    app.press("More")
    app.page.locator("#views-menu summary").click()
    app.press("Arcs")
    expect(app.page.locator("#views-menu")).to_be_hidden()
    expect(app.view("arcs")).to_be_visible()
    app.press("More", "Export")
    expect(app.page.locator("#export-view")).to_have_value("Arcs")
