"""Clicks, playback and launch, in a real browser."""

import compileall
import time
from collections import defaultdict
from contextlib import suppress
from itertools import product
from pathlib import Path
from statistics import median

import psutil
from playwright.sync_api import expect, sync_playwright

from juggling.model.rules import Rules
from juggling.patterns.placing import text_of
from juggling.stage.board.urls import rules_link
from tests.benchmarks.report import figure, ms
from tests.browser import chromium
from tests.browser.harness import ROOT, App, Server
from tests.browser.test_faults import leftovers
from tests.strategies import stroll

HERE = Path(__file__).parent
ROUNDS = 8
DIAGRAMS = {
    "(3,2,3)": Rules(3, 2, 3),
    "(5,2,7)": Rules(5, 2, 7),
    "two hands, (5,1,8)": Rules(5, 1, 8, synchronous=True),
}

# Both scripts stop the watch once the first frame after the reply is laid out.
ECHO = """async () => {
  const began = performance.now();
  await new Promise((done) => { window.echoed = done; window.echo(); });
  await new Promise(requestAnimationFrame);
  document.body.getBoundingClientRect();
  return performance.now() - began;
}"""
CLICK = """async (stage, turn) => {
  const { whole, views } = stage;
  let [target, at] = [whole.canvas, { bubbles: true }];
  if (whole.container.hidden) {
    const open = views.diagram.sheet.querySelectorAll(".pin-y [data-action]");
    const states = views.diagram.sheet.querySelectorAll("[data-glide]"); // on a closed loop
    target = open[(turn * 7) % open.length] ?? states[states.length - 1];
  } else {
    const onward = whole.graph.outgoing.get(whole.end);
    const { to } = onward[(turn * 7) % onward.length];
    const { x, y } = whole.network.canvasToDOM(whole.graph.nodes.get(to));
    const frame = whole.container.getBoundingClientRect();
    Object.assign(at, { clientX: frame.left + x, clientY: frame.top + y });
  }
  const answered = new Promise((done) => {
    stage.show = (...given) => { delete stage.show; stage.show(...given); done(); };
  });
  const began = performance.now();
  target.dispatchEvent(new MouseEvent("click", at));
  if (!stage.node.querySelector(".clicked > *")) throw new Error("The click did not show");
  await new Promise(requestAnimationFrame);
  const shown = performance.now() - began;
  await answered;
  await new Promise(requestAnimationFrame);
  stage.node.getBoundingClientRect();
  return [shown, performance.now() - began];
}"""
PLAY = """async (stage, item) => {
  const answered = new Promise((done) => {
    stage.show = (...given) => { delete stage.show; stage.show(...given); done(); };
  });
  const began = performance.now();
  document.querySelectorAll("[data-play]")[item].click();
  await answered;
  await new Promise(requestAnimationFrame);
  stage.node.getBoundingClientRect();
  return performance.now() - began;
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


def paced(app, measure, clicks):
    """As a person clicks: with a pause, and at no fixed point in the frame."""
    results = []
    for turn in range(clicks):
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
            most=2,
        )

        with Server() as server:
            app = App(browser, server.url)
            with Server(script=HERE / "empty_fragment.py") as baseline:
                _clicks(app, baseline.url)
            for walk in ("2[31][33]0", "97531", "db97531"):  # the second is a map of 126 states
                form = {"diagram": "map"} if walk == "97531" else {}
                app.open(walk=walk, **form).page.wait_for_timeout(500)
                figure(f"Playback of {walk}", app.page.evaluate(FRAMES), "fps", least=58)
            figure("The server, after all that", megabytes(server), "MB", most=300)
            _switches(app)


def _clicks(app, baseline):
    """Ten clicks on from a short pattern, and six on from a walk of 27 beats.

    The baseline and the diagrams take turns, since a shared machine's speed drifts within a minute.
    Each round starts from another walk, since the server remembers recent scenes.
    """

    def click(turn):
        return app.stage(CLICK, turn)

    echoes, plays, times = [], [], defaultdict(list)
    for turn in range(ROUNDS):
        app.page.goto(baseline)
        app.page.wait_for_function("window.echo !== undefined")
        echoes += paced(app, lambda _: app.page.evaluate(ECHO), 10)
        for (name, rules), (beats, clicks) in product(DIAGRAMS.items(), [(4, 10), (27, 6)]):
            app.open(walk=text_of(stroll(rules, beats, turn), rules), **rules_link(rules))
            times[name, beats] += paced(app, click, clicks)
        app.open("patterns", balls=3 + turn % 3, period=5, max_throw=7 + turn // 3).settle()
        plays += paced(app, lambda item: app.stage(PLAY, item + 1), 8)
    empty = median(echoes)
    detail = f"{median(plays):.0f} ms against {empty:.0f} ms"
    figure("A found pattern plays, against empty", median(plays) / empty, "×", detail, most=3)
    for (name, beats), results in times.items():
        shown, done = map(median, zip(*results, strict=True))
        detail = f"{done:.0f} ms against {empty:.0f} ms"
        if beats < 10:
            figure(f"A click shows, at {name}", shown, "ms", most=33)
            figure(
                f"All views current at {name}, against empty", done / empty, "×", detail, most=3.5
            )
        else:
            figure("  the same, with a walk of about 30 beats", done / empty, "×", detail, most=5.5)


def _switches(app):
    tools, left = app.context.new_cdp_session(app.page), []
    for times in (1, 50):
        for _ in range(times):
            app.page.get_by_role("link", name="Learn").click()
            expect(app.view("arcs")).to_be_visible()
            app.page.get_by_role("link", name="Explore").click()
            expect(app.field).to_be_visible()
        left.append(sum(leftovers(app, tools)))
    figure("Listeners and loops gained in 100 page switches", left[1] - left[0], "", most=0)
