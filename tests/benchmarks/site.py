"""A published site: what it sends, how soon it starts, and its clicks."""

import shutil
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from juggling.site.fetching import fetched
from juggling.site.packing import packed
from juggling.site.publishing import publish
from tests.benchmarks.page import CLICK, paced
from tests.benchmarks.report import figure, ms
from tests.browser import chromium
from tests.browser.harness import App, Server
from tests.site.file_server import TYPES, FileServer

ROUNDS = 5
DRAWN = "document.querySelector('main')?.shadowRoot?.querySelector('.overlay .s-visited')"
PYODIDE_ALONE = {
    "alone.html": """<script>new Worker("alone.js", { type: "module" })
        .onmessage = () => { window.hasStarted = true; };</script>""",
    "alone.js": """import { loadPyodide } from "./pyodide/pyodide.mjs";
        loadPyodide().then(() => postMessage(""));""",
}


def seconds_until(app, path, ready):
    app.page.goto("about:blank")
    began = time.perf_counter()
    app.page.goto(app.url + path, wait_until="commit")
    app.page.wait_for_function(ready)
    return time.perf_counter() - began


def click_times(app, path):
    app.open(path, walk="2[31][33]0").settle()
    times = paced(app, lambda turn: app.stage(CLICK, turn)[1] / 1000, clicks=10)
    app.page.goto("about:blank")
    return times


def run():
    with TemporaryDirectory() as temporary, sync_playwright() as playwright:
        folder, alone = Path(temporary, "site"), Path(temporary, "alone")
        publish(folder)
        shutil.copytree(fetched() / "node_modules/pyodide", alone / "pyodide")
        # As it comes, Pyodide compiles its library at each start, and would be easy to beat.
        (alone / "pyodide/python_stdlib.zip").write_bytes(packed(fetched()).standard)
        for name, text in PYODIDE_ALONE.items():
            (alone / name).write_text(text)
        browser = chromium.launch(playwright)
        types = TYPES | {"mjs": "text/javascript", "wasm": "application/wasm"}
        with FileServer(folder) as site, FileServer(alone, types) as plain, Server() as server:
            _measure(folder, site, *(App(browser, each.url) for each in (site, plain, server)))


def _measure(folder, files, site, plain, light):
    first = seconds_until(site, "index.html", DRAWN)
    sent = sum((folder / path).stat().st_size for path in set(files.asked))
    detail = f"drawn after {first:.1f} s"
    figure("Sent before Explore's first picture, gzipped", sent / 1e6, "MB", detail, most=8)
    site.page.wait_for_function("navigator.serviceWorker.controller")

    def starts():
        ours = seconds_until(site, "index.html", DRAWN)
        site.page.goto("about:blank")
        return ours, seconds_until(plain, "alone.html", "window.hasStarted")

    starts()
    ours, theirs = map(median, zip(*(starts() for _ in range(ROUNDS)), strict=True))
    detail = f"{ms(ours)} against {ms(theirs)}"
    figure("A later visit, against Pyodide starting alone", ours / theirs, "×", detail, most=3.5)

    on_site, on_light = [], []
    for _ in range(3):
        on_site += click_times(site, "index.html")
        on_light += click_times(light, "play")
    ours, theirs = median(on_site), median(on_light)
    detail = f"{ms(ours)} against {ms(theirs)}"
    figure("A click, against the light page's", ours / theirs, "×", detail, most=1.5)
