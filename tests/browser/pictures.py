"""`make pictures`: the README's animation, and the manual's pictures, taken from the real app."""

import io
from urllib.parse import urlencode

from PIL import Image
from playwright.sync_api import expect, sync_playwright

from tests.browser import chromium
from tests.browser.harness import ROOT, App, Server

ASSETS = ROOT / "assets"
FRAMES_A_BEAT = 12
FRAME_MS = 80
FRAMES_OF_POINTING = 9
LAPTOP = (1366, 768)
PHONE = (390, 760)
# Each picture's window, page and link, and a part of the page that is drawn last.
PAGES = {
    "explore": (LAPTOP, "", {"walk": "85241"}, ".stage"),
    "phone": (PHONE, "", {"walk": "6631"}, ".stage"),
    "arcs": (LAPTOP, "", {"walk": "531", "views": "arcs,cards"}, ".stage"),
    "counts": (LAPTOP, "", {"state_counts": 1, "views": "diagram,walks"}, ".stage"),
    "juggler": ((900, 620), "", {"walk": "Mills Mess", "enlarge": "juggler"}, ".stage"),
    "count": (LAPTOP, "count", {}, "summary:has-text('juggler count')"),
    "patterns": (LAPTOP, "patterns", {}, ".stage"),
    "learn": (LAPTOP, "learn", {"step": "check"}, ".stage"),
}
MOMENTS = {"counts": 3.99, "juggler": 2.6}  # in beats, where the usual one would show less
SELECTIONS = [
    (2, 3, 3, 4, 4, 5),
    (4, 5, 2, 4, 3, 3),
    (4, 4, 2, 5, 3, 3),
    (2, 5, 4, 4, 3, 3),
    (3, 4, 2, 3, 4, 5),
    (2, 4, 3, 5, 3, 4),
    (3, 3, 2, 4, 4, 5),
]


def screenshot(app):
    return Image.open(io.BytesIO(app.page.screenshot())).convert("RGB")


def film(app):
    """The pattern 6631 is clicked out on the map, and then goes round once."""

    def play(first, last):
        for frame in range(first * FRAMES_A_BEAT, last * FRAMES_A_BEAT):
            app.seek((frame + 1) / FRAMES_A_BEAT)
            yield screenshot(app)

    app.open(walk="<1,1,1,1>", max_throw=6)
    for beat, state in enumerate(["1,1,1,0,0,1", "1,1,0,0,1,1", "1,0,1,1,1", "1,1,1,1"]):
        yield from [screenshot(app)] * FRAMES_OF_POINTING
        app.click_states(state)
        app.page.mouse.move(0, 0)
        yield from play(beat, beat + 1)
    yield from play(4, 8)


def save_animation(frames):
    palette = frames[len(frames) // 4].quantize(255)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(ASSETS / "explore.gif", save_all=True, append_images=rest, duration=FRAME_MS, loop=0)


def save_page(app, name, path, link, last):
    expect(app.open(path, **link).page.locator(last).first).to_be_attached()
    if last == ".stage":
        app.settle()
        app.seek(MOMENTS.get(name, 1.75))
    app.page.wait_for_timeout(1_000)  # for fonts and formulae
    screenshot(app).quantize(256, dither=Image.Dither.NONE).save(ASSETS / f"{name}.png")


def save_live_lesson(browser, url):
    teacher = App(browser, url, (1280, 720))
    lesson = "## Can the class find them all?\nAsk: matrix start=2,1 length=3"
    teacher.page.goto(f"{url}live/new?part=lesson#{urlencode({'lesson': lesson})}")
    teacher.press("Start ›")
    for rows in SELECTIONS:
        phone = App(browser, url, PHONE)
        phone.page.goto(teacher.page.url)
        phone.choose(rows)
        phone.context.close()
    teacher.press("Show the answers")
    expect(teacher.view("walks")).to_contain_text(f"{len(SELECTIONS)} of 22 found")
    teacher.page.mouse.move(0, 0)
    screenshot(teacher).quantize(256, dither=Image.Dither.NONE).save(ASSETS / "live.png")


if __name__ == "__main__":
    with sync_playwright() as playwright, Server() as server:
        browser = chromium.launch(playwright)
        app = App(browser, server.url)
        save_animation(list(film(app)))
        app.open(views="matrix,recursion", focus="3:2-1", paused=1).seek(2.99)
        app.page.locator(".views").screenshot(path=ASSETS / "recursion.png")
        for name, (size, *page) in PAGES.items():
            save_page(App(browser, server.url, size), name, *page)
        save_live_lesson(browser, server.url)
