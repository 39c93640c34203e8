"""`make pictures`: the README's animation and picture, taken from the real app."""

import io

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.harness import ROOT, App, Server

FRAMES_A_BEAT, FRAME_MS = 12, 80


def film(app):
    def play(first, last):
        for frame in range(first * FRAMES_A_BEAT, last * FRAMES_A_BEAT):
            app.seek((frame + 1) / FRAMES_A_BEAT)
            yield Image.open(io.BytesIO(app.page.screenshot())).convert("RGB")

    app.open()
    yield from play(0, 4)
    app.open(walk="<2,1>", max_throw=3)
    for beat, state in enumerate(["1,1,1", "1,2", "2,0,1", "2,1"]):
        app.click_states(state)
        app.page.mouse.move(0, 0)
        yield from play(beat, beat + 1)


if __name__ == "__main__":
    with sync_playwright() as playwright, Server() as server:
        frames = list(film(app := App(chromium.launch(playwright), server.url)))
        app.open(views="matrix,recursion", focus="2:2-1", paused=1).seek(2.99)
        app.page.locator(".views").screenshot(path=ROOT / "assets/recursion.png")
    palette = frames[20].quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(
        ROOT / "assets/explore.gif", save_all=True, append_images=rest, duration=FRAME_MS, loop=0
    )
