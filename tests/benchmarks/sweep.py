"""Every feature, through the page and the library, on inputs that the day's date seeds."""

import os
import time
from datetime import date
from random import Random
from statistics import median
from urllib.parse import unquote

from playwright.sync_api import expect, sync_playwright

from tests.benchmarks import samples
from tests.benchmarks.report import cold, figure, ms
from tests.browser import chromium
from tests.browser.harness import App, Server
from tests.lessons.test_collecting import hand_in

SLOWEST_SHOWN = 10
REFUSALS = ".refusal:visible, .problem:visible, [data-testid=stException]"
AT_REST = """(isStage) => {
  const hosts = [...document.querySelectorAll("[data-testid=stBidiComponentIsolated]")];
  const has = (selector) => hosts.some((host) => host.shadowRoot?.querySelector(selector));
  return document.querySelector(".st-key-navigation")
    && document.querySelector("[data-test-script-state=notRunning]")
    && !has("[aria-busy=true]") && (!isStage || has("[aria-busy=false] > .stage"));
}"""
SAVE = """
from tempfile import TemporaryDirectory
def save(figure, ending):
    with TemporaryDirectory() as folder:
        figure.save(f"{folder}/figure.{ending}")
"""


def opening(app, link):
    app.page.goto("about:blank")
    began = time.perf_counter()
    app.page.goto(app.url + link, wait_until="commit")
    is_stage = link.startswith(("?", "learn?part=tour", "learn?part=exercises"))
    app.page.wait_for_function(AT_REST, arg=is_stage)
    return time.perf_counter() - began


def pasting(app, text):
    """From the press until the table is there."""
    opening(app, "patterns?tool=check")
    # Chromium would take seconds to type it.
    file = {"name": "list.txt", "mimeType": "text/plain", "buffer": text.encode()}
    app.page.locator("input[type=file]").set_input_files(file)
    expect(app.button("Check")).to_be_enabled()
    began = time.perf_counter()
    app.button("Check").click()
    app.page.wait_for_function("document.querySelector('.st-key-marking table')")
    return time.perf_counter() - began


def through_the_page(app, seed):
    """Each request's name, its seconds, and whether any of it was refused."""
    for link in samples.links(seed):
        seconds = opening(app, link)
        yield unquote(link), seconds, app.page.locator(REFUSALS).count() > 0
    lists = {f"A list of {size:,}": samples.class_list(Random(seed), size) for size in (30, 10_000)}
    lists["10,000 lines like ddd975300"] = "".join(
        f"Student {number}: ddd975300\n" for number in range(10_000)
    )
    lists["300 hand-ins"] = "\n".join(hand_in(f"Student {number}") for number in range(300))
    for name, text in lists.items():
        seconds = pasting(app, text)
        yield name, seconds, app.page.locator(REFUSALS).count() > 0


def through_the_library(seed):
    for call in samples.calls(seed):
        timing = cold(f"({call}) is ...", SAVE)
        yield call, timing.seconds, timing.result is not False


def report(where, results, usual, most):
    results = sorted(results, key=lambda result: result[1], reverse=True)
    print(f"  The slowest of {len(results)} {where}:")
    for name, seconds, _ in results[:SLOWEST_SHOWN]:
        print(f"  {ms(seconds):>12}  {name[:100]}")
    refused = [name for name, _, is_refused in results if is_refused]
    figure(f"Refused, {where}", len(refused), "", "\n    ".join(["", *refused]), most=0)
    slowest = results[0][1]
    detail = f"{ms(slowest)} against {ms(usual)}; the median is {ms(results[len(results) // 2][1])}"
    figure(f"The slowest {where}, against opening Explore", slowest / usual, "×", detail, most=most)


def run():
    seed = int(os.environ.get("SEED") or f"{date.today():%Y%m%d}")
    print(f"  SEED={seed}")
    with sync_playwright() as playwright, Server() as server:
        app = App(chromium.launch(playwright), server.url)
        for page in ("count?", "patterns?"):  # the server imports each page's libraries once
            opening(app, page)
        usual = median(opening(app, "?") for _ in range(7))
        report("through the page", through_the_page(app, seed), usual, most=6)
    report("through the library", through_the_library(seed), usual, most=3)
