"""deploy/nginx.conf with two replicas, and the app in another site's frame. All on loopback."""

import shutil
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.error import HTTPError
from urllib.parse import quote
from urllib.request import Request, urlopen

import psutil
import pytest
from playwright.sync_api import expect

from tests.browser.harness import ROOT, Server, free_port

TEMPORARY = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")


@contextmanager
def nginx(folder, replicas):
    """The shipped configuration, with only its addresses changed."""
    port, site = free_port(), (ROOT / "deploy/nginx.conf").read_text()
    site = site.replace("listen 8080", f"listen 127.0.0.1:{port}")
    site = site.replace("/var/log/nginx", str(folder))
    for usual, replica in zip((8501, 8502), replicas, strict=True):
        site = site.replace(f":{usual};", f":{replica.port};")
    paths = "".join(f"{name}_temp_path {folder};" for name in TEMPORARY)
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/pid; events {{}}"
        f"http {{ access_log off; {paths} {site} }}"
    )
    program = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
    process = subprocess.Popen([program, "-e", "stderr", "-c", folder / "nginx.conf"])
    try:
        for _ in range(200):
            with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            time.sleep(0.05)
        yield f"http://127.0.0.1:{port}/juggling/"
    finally:
        process.terminate()
        process.wait(15)


def holder(replicas, app):
    """The replica with this user's WebSocket: the one that works when the user does."""

    def written():
        return [psutil.Process(each.process.pid).cpu_times().user for each in replicas]

    before = written()
    app.press(*["Random"] * 15)
    spent = [now - then for now, then in zip(written(), before, strict=True)]
    return replicas[spent.index(max(spent))]


def use_files(app):
    app.page.get_by_role("link", name="Patterns").click()
    app.page.get_by_role("radio", name="Check a list").click()
    expect(app.button("Check")).to_be_visible()  # until then, the form is the one put away
    file = {"name": "mine.txt", "mimeType": "text/plain", "buffer": b"Box: (4,2x)*"}
    app.page.locator("input[type=file]").set_input_files(file)
    app.button("Check").click()
    expect(app.page.get_by_role("cell", name="Box")).to_be_visible()
    assert b"Box" in app.download(app.button("Download CSV"))


def test_a_long_link_passes_and_the_logs_hold_no_query_and_no_referrer(tmp_path):
    with Server(path="juggling") as server, nginx(tmp_path, [server, server]) as url:
        request = Request(f"{url}learn?secret=private", headers={"Referer": f"{url}?name=private"})
        urlopen(request).close()
        urlopen(f"{url}?walk={quote('[33]' * 5_000)}").close()  # the longest text that is read
        server.stop()
        with pytest.raises(HTTPError, match="502"):
            urlopen(request)
    logs = "".join(file.read_text() for file in tmp_path.glob("*.log"))
    assert '"GET /juggling/learn" 200' in logs
    assert '"GET /juggling/learn" 502' in logs
    assert "private" not in logs


def test_two_replicas_under_a_path(visit, tmp_path):
    with (
        Server(path="juggling") as one,
        Server(path="juggling") as other,
        nginx(tmp_path, [one, other]) as url,
    ):
        for _ in range(4):  # each is sent to a replica at random, and must stay there
            use_files(visit(url).open())
        assert f"Juggling at {one.url} " in one.output()

        app = visit(url).open(walk="<1,2> 2[31]", max_throw=3)
        stopped = holder([one, other], app)
        walk = app.field.input_value()
        stopped.stop()
        app.page.locator('#options button:has(b:text-is("[33]"))').click()
        expect(app.field).to_have_value(f"{walk}[33]")
        app.settle()
        assert app.link()["walk"] == f"{walk}[33]"
        app.press("Share")
        assert app.page.locator("#link").input_value().startswith(f"{url}?walk=")
        app.page.keyboard.press("Escape")
        use_files(app)

        app.page.get_by_role("link", name="Explore", exact=True).click()
        app.page.get_by_title("See them all").click()
        app.view("walks").locator("summary").click()
        app.view("walks").get_by_role("link").click()
        expect(app.page.locator(".gallery li").first).to_be_visible()
        assert app.page.url.startswith(f"{url}count?")


def test_the_light_pages_under_a_path(visit, tmp_path):
    with Server(path="juggling") as one, nginx(tmp_path, [one, one]) as url:
        lesson = visit(url).open("play/learn")
        expect(lesson.page.get_by_role("heading", name="What does 531 mean?")).to_be_visible()
        app = visit(url).open("play", walk="531")
        app.settle()
        app.click_states("1,1,0,1")
        expect(app.field).to_have_value("<1,1,1> 5314")
        app.settle()
        app.page.get_by_role("link", name="Open the full app").click()
        expect(app.page.get_by_role("link", name="Patterns")).to_be_visible()
        expect(app.field).to_have_value("<1,1,1> 5314")


def test_a_live_lesson_stays_on_one_replica(visit, tmp_path):
    with (
        Server(path="juggling") as one,
        Server(path="juggling") as other,
        nginx(tmp_path, [one, other]) as url,
    ):
        teacher = visit(url).open("live/new", part="tour")
        teacher.press("Start ›")
        for _ in range(5):  # each has a cookie of its own
            phone = visit(url)
            phone.page.goto(teacher.page.url)
            expect(phone.page.get_by_role("heading", name="What does 531 mean?")).to_be_visible()
        expect(teacher.page.locator("#lesson-status")).to_contain_text("5 here")


def test_links_and_share_in_a_frame(visit, tmp_path):
    """Community Cloud shows an app in a sandboxed frame, from the path /~/+/."""
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with Server(path="~/+") as server, ThreadingHTTPServer(("127.0.0.1", 0), handler) as site:
        allowed = "allow-scripts allow-same-origin allow-forms allow-downloads allow-popups"
        (tmp_path / "index.html").write_text(
            f'<iframe src="{server.url}?walk=531&embed=true" sandbox="{allowed}" '
            'width="1300" height="740"></iframe>'
            "<script>onmessage = ({data}) => { window.query = data.queryParams ?? window.query }"
            "</script>"
        )
        Thread(target=site.serve_forever, daemon=True).start()
        try:
            app = visit("http://127.0.0.1:")
            app.page.goto(f"http://127.0.0.1:{site.server_port}/")
            frame = app.page.frame_locator("iframe")
            frame.get_by_role("button", name="Share").click()
            public = f"http://127.0.0.1:{server.port}/"
            expect(frame.locator("#link")).to_have_value(
                f"{public}?walk=531&balls=3&capacity=1&max_throw=5"
            )
            frame.get_by_role("button", name="Close", exact=True).click()
            frame.get_by_title("See them all").click()
            frame.locator("[data-view=walks] summary").click()
            frame.locator("[data-view=walks] a").click()
            frame.locator("a.walk", has_text="441").click()
            expect(frame.locator("#walk")).to_have_value("441")
            frame.locator("#walk").fill("2[31][33]0")
            frame.locator("#walk").press("Enter")
            app.page.wait_for_function("window.query?.includes('walk=2%5B31')")
            # Only the opening page offers the tour.
            opening = f"{server.url}?embed=true"
            app.page.locator("iframe").evaluate("(node, url) => { node.src = url }", opening)
            frame.get_by_role("link", name="Take the tour").click()
            expect(frame.get_by_role("heading", name="What does 531 mean?")).to_be_visible()
            frame.get_by_role("link", name="For teachers").click()
            frame.get_by_role("button", name="Make the homework").click()
            link = frame.get_by_label("The link for the class").input_value()
            assert link.startswith(f"{public}play/learn?part=exercises")
        finally:
            site.shutdown()
