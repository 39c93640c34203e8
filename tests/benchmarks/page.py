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
CLICKS, ROUNDS = 10, 12
DIAGRAMS = {"(3,2,3)": {}, "(5,2,7)": {"walk": "[54][22]2", "max_throw": 7}}

# Both scripts stop the watch once the first frame after the reply is laid out.
ECHO = """async () => {
  const began = performance.now();
  await new Promise((done) => { window.echoed = done; window.echo(); });
  await new Promise(requestAnimationFrame);
  document.body.getBoundingClientRect();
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
  stage.node.getBoundingClientRect();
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

        with Server() as server:
            app = App(browser, server.url)
            with Server(script=HERE / "empty_fragment.py") as baseline:
                _clicks(app, baseline.url)
            for walk in ("2[31][33]0", "db97531"):
                app.open(walk=walk).page.wait_for_timeout(500)
                figure(f"Playback of {walk}", app.page.evaluate(FRAMES), "fps", least=58)
            figure("The server, after all that", megabytes(server), "MB", most=300)
            _switches(app)


def _clicks(app, baseline):
    """The target is set for a class's walks: ten clicks on from a short pattern.

    The baseline and the diagrams take turns, since a shared machine's speed drifts within a minute.
    """

    def click(turn):
        return app.stage(CLICK, turn)

    echoes, short = [], {name: [] for name in DIAGRAMS}
    for start in range(0, ROUNDS * CLICKS, CLICKS):
        app.page.goto(baseline)
        app.page.wait_for_function("window.echo !== undefined")
        echoes += paced(app, lambda _: app.page.evaluate(ECHO), start)
        for name, link in DIAGRAMS.items():
            short[name] += paced(app.open(**link), click, start)
    empty = median(echoes)
    for name, link in DIAGRAMS.items():
        shown, done = map(median, zip(*short[name], strict=True))
        figure(f"A click shows, at {name}", shown, "ms", most=33)
        detail = f"{done:.0f} ms against {empty:.0f} ms"
        figure(f"All views current at {name}, against empty", done / empty, "×", detail, most=3)
        app.open(**link)
        *_, last = (paced(app, click, start) for start in (20, 0, 10))
        long = median(done for _, done in last)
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
