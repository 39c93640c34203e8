"""Every step that comes with the app, as a slide in each of the three windows."""

import os
from itertools import combinations
from pathlib import Path
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from juggling.lessons.tour.chapters import tour
from juggling.lessons.written.lesson_file import read_lesson, shipped_lessons
from tests.browser.room_reading import inside, measured_room, overlap, room_faults

PICTURES = os.environ.get("JUGGLING_SLIDES")  # a folder, to look at them
# Each window's size, and the smallest type of its pictures and of its words.
WINDOWS = {
    "laptop": ((1366, 768), 11, 15),
    "projector": ((1280, 720), 18, 15.5),
    "phone": ((390, 760), 11, 15),
}
SAMPLES = r"""# Samples
## Words alone
A **walk** is a run of beats.
## A question alone
Ask: Which of these is prime?
- [x] 531
- [ ] 423
## A long formula
$$a_n = 10a_{n-1} - 27a_{n-2} + 20a_{n-3} + 10a_{n-4} - 27a_{n-5} + 20a_{n-6} + a_{n-7}$$
$$\frac{1 - 6x + 7x^2 - 6x^3 + 7x^4 - 6x^5 + 7x^6 - 6x^7 + 7x^8}{1 - 10x + 27x^2 - 20x^3}$$

/?walk=531&views=diagram
## A title alone
/?walk=2[31][33]0&views=recursion
"""
MEASURE_SLIDE = """({ node }) => {
    const box = (part) => {
        const { left, top, right, bottom } = part.getBoundingClientRect();
        return [left, top, right, bottom];
    };
    const shown = (selector) =>
        [...node.querySelectorAll(selector)].filter((part) => part.offsetHeight);
    const size = (part) => Number.parseFloat(getComputedStyle(part).fontSize);
    return {
        parts: shown(".lesson-part, .stage").map((part) => [part.id || part.tagName, box(part)]),
        cut: shown(".lesson-part :is(.prose, .formula.displayed, .table)")
            .filter((part) => part.scrollWidth > part.clientWidth + 1)
            .map((part) => part.textContent.slice(0, 30)),
        smallest: Math.min(99, ...shown(".prose:not(.aside)").map(size)),
        scrolls: node.scrollHeight > node.clientHeight,
    };
}"""


def slide_faults(app, window):
    (width, height), least_in_picture, least_in_words = WINDOWS[window]
    room = measured_room(app)
    slide = app.stage(MEASURE_SLIDE)
    faults = [f"“{text}” is cut off" for text in slide["cut"]]
    if "DIV" in dict(slide["parts"]):  # the stage
        faults += room_faults(room, least_in_picture)
        # A phone's picture may be dragged. The timeline always may.
        scrolling = [name for name, panel in room["panels"].items() if panel["scrolls"]]
        faults += [
            f"{name} scrolls" for name in scrolling if window != "phone" and name != "timeline"
        ]
    for (first, one), (second, other) in combinations(slide["parts"], 2):
        if overlap(one, other):
            faults.append(f"{first} overlaps {second}")
    page = [0, 0, width, height] if window == "projector" else [0, -10_000, width, 10_000]
    faults += [f"{name} is off the page" for name, box in slide["parts"] if not inside(box, page)]
    if window == "projector" and slide["scrolls"]:
        faults.append("it scrolls")
    if slide["smallest"] < least_in_words:
        faults.append(f"its words are {slide['smallest']:.1f} px")
    return faults


def open_lesson(app, text, **link):
    query = urlencode({"part": "lesson" if text else "tour", **link})
    app.page.goto("about:blank")
    app.page.goto(f"{app.url}learn?{query}#{urlencode({'lesson': text} if text else {})}")
    app.settle()


@pytest.mark.parametrize("window", WINDOWS)
def test_every_step_is_whole_and_can_be_read(visit, window):
    app = visit(size=WINDOWS[window][0], reduced_motion="reduce")
    faults = {}
    for course, text in enumerate(["", *shipped_lessons().values(), SAMPLES]):
        open_lesson(app, text, **({"present": 1} if window == "projector" else {}))
        numbers = map(str, range(1, len(read_lesson(text).sections) + 1))
        for at, step in enumerate(numbers if text else tour()):
            turn = {"do": "turn", "part": "lesson" if text else "tour", "step": step}
            app.stage("(stage, turn) => stage.act(turn)", turn)
            found = slide_faults(app, window)
            if window == "projector":  # the clicker adds the answer and its working
                app.page.keyboard.press("PageDown")
                app.settle()
                if app.stage("({lesson}) => lesson.shown.place.step") == step:
                    found += [f"after a click, {each}" for each in slide_faults(app, window)]
                else:
                    app.stage("(stage, turn) => stage.act(turn)", turn)
                    app.settle()
            if found:
                faults[f"{read_lesson(text).title or 'The tour'}: {step}"] = found
            if PICTURES:
                app.page.screenshot(path=Path(PICTURES) / f"{window}-{course}-{at:02}-{step}.png")
    assert not faults, "\n".join(f"{step}: {found}" for step, found in faults.items())


def test_a_picture_alone_fills_a_phone(visit):
    app = visit(size=WINDOWS["phone"][0])
    open_lesson(app, SAMPLES, step=4)
    assert app.page.locator(".stage").bounding_box()["height"] > 500


@pytest.mark.parametrize("by_key", [False, True])
def test_printing_gives_every_step(app, by_key):
    app.page.add_init_script("window.print = () => { top.printed = document.body.innerHTML; }")
    open_lesson(app, SAMPLES)
    if by_key:
        app.page.keyboard.press("Control+p")
    else:
        app.page.locator("#lesson-bar summary").click()
        app.press("Print a handout")
    printed = app.page.wait_for_function("window.printed").json_value()
    assert (printed.count("<h2>"), printed.count("<svg")) == (4, 2)
    expect(app.page.locator("#lesson-title")).to_have_text("Words alone")
