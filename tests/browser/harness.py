"""A real server and a real page, for tests, benchmarks and the README's pictures."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import closing, suppress
from http import HTTPStatus
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import parse_qsl, urlencode, urlsplit

from playwright.sync_api import expect

ROOT = Path(__file__).parents[2]
LAUNCHER = [sys.executable, "-m", "juggling.cli", "--no-browser"]
STREAMLIT = [sys.executable, "-m", "streamlit", "run"]

expect.set_options(timeout=30_000)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Server:
    """The launcher, or `streamlit run` on a script. It always listens on 127.0.0.1."""

    def __init__(self, command=LAUNCHER, script=None, cwd=None, port=None, path=""):
        self.port, self.path = port or free_port(), f"/{path}/" if path else "/"
        self.url = f"http://127.0.0.1:{self.port}{self.path}"
        settings = {"BASE_URL_PATH": path, "COOKIE_SECRET": "shared by the replicas of a test"}
        if script:
            flags = ["--server.address=127.0.0.1", "--server.headless=true"]
            command = [*STREAMLIT, str(script), *flags, f"--server.port={self.port}"]
        else:
            command = [*command, "--port", str(self.port)]
        self.log = tempfile.TemporaryFile("w+")  # noqa: SIM115
        self.process = subprocess.Popen(
            command,
            cwd=cwd or ROOT,
            env=os.environ | {f"STREAMLIT_SERVER_{k}": v for k, v in settings.items() if path},
            stdout=self.log,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
        deadline = time.monotonic() + 60
        while self.process.poll() is None and time.monotonic() < deadline:
            if self._answers():
                return
            time.sleep(0.01)
        self.stop()
        raise RuntimeError(f"The server did not start: {self.output()}")

    def _answers(self):
        """A connection alone proves nothing: the launcher listens briefly to test the port."""
        with suppress(OSError), closing(HTTPConnection("127.0.0.1", self.port, 5)) as connection:
            connection.request("GET", f"{self.path}_stcore/health")
            return connection.getresponse().status == HTTPStatus.OK
        return False

    def output(self):
        self.log.seek(0)
        return self.log.read()

    def stop(self):
        self.process.terminate()
        try:
            self.process.wait(15)
        except subprocess.TimeoutExpired:
            self.process.kill()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()


class App:
    """One user's page. `problems` collects script errors and requests to any other host."""

    def __init__(self, browser, url, size=(1366, 768), context=None, **options):
        """A `context` that an earlier page has left keeps its own size and options."""
        self.url = url
        self.problems = []
        self.context = context or browser.new_context(
            viewport={"width": size[0], "height": size[1]}, **options
        )
        self.context.on("request", self._check_host)
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self.problems.append(error.stack))
        self.page.on("console", self._check_console)
        self.field = self.page.locator("#walk")
        self.verdict = self.page.locator("#verdict")
        self.facts = self.page.locator("#facts")
        self.details = self.page.locator("#details")

    def leave(self):
        """Close every page, and leave nothing in the context but its cache of files."""
        for page in self.context.pages:  # first, or a live lesson would store its part again
            page.close()
        blank = self.context.new_page()
        tools = self.context.new_cdp_session(blank)
        origin = f"http://{urlsplit(self.url).netloc}"
        tools.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": "all"})
        blank.close()
        self.context.remove_listener("request", self._check_host)

    def _check_console(self, message):
        if message.type == "error" and message.location["url"].startswith("blob:"):
            self.problems.append(message.text)

    def _check_host(self, request):
        if not request.url.startswith((self.url, "blob:", "data:", "file:")):
            self.problems.append(f"request to {request.url}")

    def open(self, path="", **link):
        self.page.goto(f"{self.url}{path}?{urlencode(link)}".rstrip("?"))
        if not path:
            self.settle()
        return self

    def settle(self):
        """Wait until Python has answered every click, and written the URL."""
        expect(self.page.locator("[aria-busy=false]:has(> .stage)").first).to_be_attached()
        expect(self.page.locator("[aria-busy=true]:has(.stage)")).to_have_count(0)
        expect(self.page.locator("[data-test-script-state=running]")).to_have_count(0)

    def stage(self, script, argument=None):
        """Run a function of the Stage object."""
        node = self.page.locator(".stage")
        return node.evaluate(f"(node, x) => ({script})(node.parentNode.stage, x)", argument)

    def link(self):
        address = urlsplit(self.page.url)
        return dict(parse_qsl(f"{address.query}&{address.fragment}", keep_blank_values=True))

    def type(self, text):
        self.field.fill(text)
        self.field.press("Enter")
        self.settle()

    def labelled(self, label):
        """The field in sight. A stage among widgets has hidden fields with the same labels."""
        return self.page.get_by_label(label, exact=True).and_(self.page.locator("input:visible"))

    def enter(self, label, text):
        self.labelled(label).fill(text)
        self.labelled(label).press("Enter")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def press(self, *names):
        for name in names:
            self.button(name).click()
            self.settle()

    def view(self, name):
        return self.page.locator(f"[data-view={name}]")

    def seek(self, time):
        self.stage("({clock}, t) => { clock.seek(0); clock.time = t; clock.wake(); }", time)

    def wait_for_beat(self, time):
        stage = self.page.query_selector(".stage")
        reached = "([node, time]) => node.parentNode.stage.clock.time === time"
        self.page.wait_for_function(reached, arg=[stage, time])

    def on_screen(self, x, y):
        return self.stage(
            """({whole: diagram}, point) => {
                const frame = diagram.container.getBoundingClientRect();
                const {x, y} = diagram.network.canvasToDOM(point);
                return [frame.left + x, frame.top + y];
            }""",
            {"x": x, "y": y},
        )

    def where(self, state):
        """A state of the whole diagram; or else of the ring, or the open throw that leads to it."""
        if self.page.locator("#network").is_visible():
            node = self.stage("(s, id) => s.whole.graph.nodes.get(id)", state)
            return self.on_screen(node["x"], node["y"])
        groups = f"""[data-glide^="{state} "], .pin-y [data-action*='"to": "{state}"']"""
        box = self.view("diagram").locator(groups).first.locator("rect").first.bounding_box()
        return [box["x"] + box["width"] / 2, box["y"] + box["height"] / 2]

    def menu(self, view, *names):
        """Press buttons in a view's menu."""
        for name in names:
            if not self.view(view).locator("details[open]").count():
                self.view(view).locator("summary").click()
            self.view(view).locator(".menu").get_by_role("button", name=name, exact=True).click()
            self.settle()
        if self.view(view).locator("details[open]").count():  # or Esc would leave the mode
            self.page.keyboard.press("Escape")

    def about(self):
        """Open the facts about the pattern."""
        self.page.get_by_title("About this pattern").click()

    def click_states(self, *states):
        for state in states:
            self.page.mouse.click(*self.where(state))
            self.settle()

    def throw(self, *throws):
        for text in throws:
            self.page.locator(f'#options button:has(b:text-is("{text}"))').click()
            self.settle()

    def choose(self, rows):
        self.press(*(f"Column {column}, row {row}" for column, row in enumerate(rows, 1)))

    def chosen_rows(self):
        """The matrix as drawn: the row of each boxed one, left to right."""
        return self.view("matrix").evaluate(
            """(view) => {
                const middle = (node) => {
                    const {x, y, height} = node.getBBox();
                    return [x, y + height / 2];
                };
                const rows = [...view.querySelectorAll(".s-one")].map((row) => middle(row)[1]);
                return [...view.querySelectorAll(".s-chosen, .s-chosen-ball")]
                    .map(middle).sort((a, b) => a[0] - b[0])
                    .map(([, y]) => 1 + rows.findIndex((row) => Math.abs(row - y) < 8));
            }"""
        )

    def buckets(self):
        """The buckets as drawn: the letters of the balls above each numbered label."""
        return self.view("buckets").evaluate(
            """(view) => {
                const x = (node) => {
                    const {left, right} = node.getBoundingClientRect();
                    return (left + right) / 2;
                };
                const balls = [...view.querySelectorAll("[data-ball] text")];
                return [...view.querySelectorAll(".s-label")].slice(1).map((label) =>
                    balls.filter((ball) => Math.abs(x(ball) - x(label)) < 8)
                        .map((ball) => ball.textContent).sort().join(""));
            }"""
        )

    def download(self, locator):
        with self.page.expect_download() as saving:
            locator.click()
        return Path(saving.value.path()).read_bytes()

    def export(self, view, ending):
        """Save a file from the open Export dialog."""
        self.page.locator("#export-view").select_option(view)
        self.page.locator(f"#formats [value={ending}]").check()
        return self.download(self.button("Save"))
