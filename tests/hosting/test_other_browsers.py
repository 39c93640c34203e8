"""The main path in Firefox and WebKit: draw, click, play and export."""

import io
import time
from base64 import b64decode

import pytest
from PIL import Image

from tests.hosting.other_browsers import firefox, webkit

ROOT = """[...document.querySelectorAll("[data-testid=stBidiComponentIsolated]")]
    .map((host) => host.shadowRoot).find((root) => root?.querySelector(".stage"))"""
STAGE = f'{ROOT}?.querySelector(".stage").parentNode.stage'
HAS_ITS_STYLES = """document.fonts.status === "loaded"
    && document.querySelector("[data-testid=stMainBlockContainer]")?.offsetHeight > 0
    && !document.querySelector("[data-testid=stHeader]")?.offsetHeight"""
KEEP_FILES = """(() => {
  const make = URL.createObjectURL;
  URL.createObjectURL = (blob) => {
    blob.text().then((text) => { window.saved = text; });
    return make(blob);
  };
})()"""


@pytest.mark.parametrize("start", [firefox, webkit])
def test_the_main_path(server, start, tmp_path):
    def until(expression):
        for _ in range(600):
            if value := page.evaluate(expression):
                return value
            time.sleep(0.1)
        pytest.fail(f"Never true: {expression}")

    def click(selector):
        where = f"{ROOT}?.querySelector(`{selector}`)?.getBoundingClientRect().toJSON()"
        until(HAS_ITS_STYLES)  # they move everything, and may come after the first picture
        until(f'{STAGE}?.node.ariaBusy === "false"')
        box, before = until(where), None
        while box != before:  # the diagram is fitted to its panel after it first appears
            time.sleep(1)
            box, before = until(where), box
        page.click(round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2))

    def shows(text):
        until(f'{ROOT}.querySelector("#walk").value === "{text}"')

    with start(tmp_path) as page:
        page.open(f"{server.url}?walk=%3C1,2%3E&max_throw=3")
        click('.overlay [data-action*="2,1"] rect')
        shows("<1,2> 2")
        click('#options [data-action*="[22]"]')
        shows("2[22]")
        until(f"{STAGE}.clock.time > 2.5")
        for view in ("buckets", "matrix", "juggler"):
            assert until(f'{ROOT}.querySelectorAll("[data-view={view}] .s-ball").length') >= 3
        picture = Image.open(io.BytesIO(b64decode(page.screenshot()))).convert("RGB")
        picture.save(tmp_path / "explore.png")
        colours = {colour: count for count, colour in picture.getcolors(10**6)}
        assert colours[0xE6, 0x9F, 0x00] > 300  # the first ball, in three views
        page.evaluate(KEEP_FILES)
        click("#open-export")
        click("#save")
        assert "⟨1,2⟩" in until("window.saved")
