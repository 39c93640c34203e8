"""Clicks, playback and launch, in a real browser."""

import compileall
import time
from contextlib import suppress
from pathlib import Path
from statistics import median

import psutil
from playwright.sync_api import expect, sync_playwright

from tests.benchmarks.report import figure, ms
from tests.browser import chromium
from tests.browser.harness import ROOT, App, Server
from tests.browser.test_faults import leftovers

HERE = Path(__file__).parent
CLICKS = 10

# Both scripts stop the watch at the first frame after the reply is in the page.
ECHO = """async () => {
  const began = performance.now();
  await new Promise((done) => { window.echoed = done; window.echo(); });
  await new Promise(requestAnimationFrame);
  return performance.now() - began;
}"""
CLICK = """async (stage, turn) => {
  const { diagram } = stage;
  const onward = diagram.graph.outgoing.get(diagram.ghosts.end);
  const { end } = onward[(turn * 7) % onward.length];
  const { x, y } = diagram.network.canvasToDOM(end);
  const frame = diagram.container.getBoundingClientRect();
  const at = { clientX: frame.left + x, clientY: frame.top + y, bubbles: true };
  const answered = new Promise((done) => {
    stage.show = (...given) => { delete stage.show; stage.show(...given); done(); };
  });
  const began = performance.now();
  diagram.canvas.dispatchEvent(new MouseEvent("click", at));
  if (!diagram.ghosts.clicked.childElementCount) throw new Error("The click did not show");
  await new Promise(requestAnimationFrame);
  const shown = performance.now() - began;
  await answered;
  await new Promise(requestAnimationFrame);
  return [shown, performance.now() - began];
}"""
FRAMES = """() => new Promise((done) => {
  let frames = 0;
  const count = (start) => (now) => now - start < 4000
    ? (frames++, requestAnimationFrame(count(start))) : done((frames + 1) / (now - start) * 1000);
  requestAnimationFrame((start) => requestAnimationFrame(count(start)));
})"""


def megabytes(server):
    """The server and its workers. Pages that they share are counted once."""
    process = psutil.Process(server.process.pid)
    total = 0
    for member in (process, *process.children(recursive=True)):
        with suppress(psutil.Error):
            total += member.memory_full_info().pss
    return total / 2**20


def paced(app, measure, start):
    """As a person clicks: with a pause, and at no fixed point in the frame."""
    results = []
    for turn in range(start, start + CLICKS):
        app.page.wait_for_timeout(250 + 7 * (turn % 5))
        results.append(measure(turn))
    return results


def launch(browser, script, ready):
    app = App(browser, "http://127.0.0.1")
    began = time.perf_counter()
    with Server(script=script) as server:
        app.page.goto(server.url, wait_until="commit")
        app.page.wait_for_function(ready)
        seconds = time.perf_counter() - began
        app.context.close()
    return seconds


def run():
    compileall.compile_dir(ROOT / "juggling", quiet=1)  # as pip did for the baseline's libraries
    with sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        written = "document.body?.textContent.includes('One line')"
        drawn = """[...document.querySelectorAll('[data-testid=stBidiComponentIsolated]')]
            .some((host) => host.shadowRoot?.querySelector('.overlay > g[transform] .s-visited'))"""
        pairs = [
            (launch(browser, None, drawn), launch(browser, HERE / "one_line.py", written))
            for _ in range(7)
        ]
        ours, plain = map(median, zip(*pairs, strict=True))
        figure(
            "Launch to first diagram, against one line",
            ours / plain,
            "×",
            f"{ms(ours)} against {ms(plain)}",
            most=1.5,
        )

        with Server(script=HERE / "empty_fragment.py") as server:
            app = App(browser, server.url)
            app.page.goto(server.url)
            app.page.wait_for_function("window.echo !== undefined")
            echoes = (paced(app, lambda _: app.page.evaluate(ECHO), 0) for _ in range(3))
            empty = median(timing for batch in echoes for timing in batch)
            app.context.close()

        with Server() as server:
            app = App(browser, server.url)
            for name, link in (("(3,2,3)", {}), ("(5,2,7)", {"walk": "[54][22]2", "max_throw": 7})):
                _clicks(app, name, link, empty)
            for walk in ("2[31][33]0", "db97531"):
                app.open(walk=walk).page.wait_for_timeout(500)
                figure(f"Playback of {walk}", app.page.evaluate(FRAMES), "fps", least=58)
            figure("The server, after all that", megabytes(server), "MB", most=300)
            _switches(app)


def _clicks(app, name, link, empty):
    """The target is set for a class's walks: ten clicks on from a short pattern, three times."""

    def click(turn):
        return app.stage(CLICK, turn)

    short = [timing for start in (0, 10, 20) for timing in paced(app.open(**link), click, start)]
    shown, done = map(median, zip(*short, strict=True))
    figure(f"A click shows, at {name}", shown, "ms", most=33)
    detail = f"{done:.0f} ms against {empty:.0f} ms"
    figure(f"All views current at {name}, against empty", done / empty, "×", detail, most=3)
    paced(app, click, 0)
    long = median(done for _, done in paced(app, click, 10))
    figure("  the same, with a walk of about 30 beats", long / empty, "×", f"{long:.0f} ms")


def _switches(app):
    tools, left = app.context.new_cdp_session(app.page), []
    for times in (1, 50):
        for _ in range(times):
            app.page.get_by_role("link", name="Learn").click()
            expect(app.view("ladder")).to_be_visible()
            app.page.get_by_role("link", name="Explore").click()
            expect(app.field).to_be_visible()
        left.append(sum(leftovers(app, tools)))
    figure("Listeners and loops gained in 100 page switches", left[1] - left[0], "", most=0)
