import errno
import os
import resource
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, closing
from http.client import HTTPConnection

import psutil
import pytest
from playwright.sync_api import expect

from juggling import JugglingError, cli
from tests.browser.harness import LAUNCHER, ROOT, Server


def refusal(*arguments):
    result = subprocess.run([*LAUNCHER, *arguments], capture_output=True, text=True, timeout=60)
    assert (result.returncode, result.stdout) == (2, "")
    (line,) = result.stderr.splitlines()
    return line


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["543"], "Did you mean 534"),
        (["--port", "abc"], "--port"),
        (["--port", "70000"], "from 1 to 65535"),
        (["--colour"], "--colour"),
    ],
)
def test_a_bad_argument_gets_one_line(arguments, cause):
    assert cause in refusal(*arguments)


def test_a_busy_port_gets_one_line():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "is in use" in refusal("--port", str(taken.getsockname()[1]))


@pytest.mark.parametrize("host", ["127.0.0.1", "0.0.0.0"])
def test_a_port_that_answers_is_busy_even_if_it_can_be_bound(host, monkeypatch):
    """As on macOS. Nothing is bound here but the first copy's port."""
    with socket.create_server(("127.0.0.1", 0)) as first_copy:
        monkeypatch.setattr(socket, "create_server", lambda *_, family: socket.socket(family))
        with pytest.raises(JugglingError, match="is in use"):
            cli._free_port(host, first_copy.getsockname()[1])


def ctrl_c(server):
    """A terminal signals the whole group, which the Server has made."""
    os.killpg(server.process.pid, signal.SIGINT)


def terminate(server):
    server.process.terminate()


@pytest.mark.parametrize("stop", [ctrl_c, terminate])
def test_stopping_during_heavy_work_leaves_no_process(visit, stop):
    with Server() as server:
        app = visit(server.url).open("count", start="19", capacity=19, open="why")
        expect(app.page.get_by_text("Computing:").first).to_be_visible()
        family = psutil.Process(server.process.pid).children(recursive=True)
        assert family
        stop(server)
        assert server.process.wait(20) == 0
        assert [line.strip() for line in server.output().splitlines()[1:]] == ["Stopping..."]
    deadline = time.monotonic() + 20
    while (alive := list(filter(is_alive, family))) and time.monotonic() < deadline:
        time.sleep(0.1)
    assert alive == []


def test_ctrl_c_does_not_wait_for_a_phone_that_has_stalled():
    with Server() as server, socket.create_connection(("127.0.0.1", server.port)) as phone:
        phone.sendall(
            b"POST /api/stage HTTP/1.1\r\nHost: class.test\r\nContent-Type: application/json\r\n"
            b"Content-Length: 99\r\nExpect: 100-continue\r\n\r\n"
        )
        assert b"100 Continue" in phone.recv(100)
        ctrl_c(server)
        assert server.process.wait(60) == 0
        assert "Stopped without waiting" in server.output()


@pytest.mark.parametrize("script", [None, ROOT / "streamlit_app.py"], ids=["launcher", "streamlit"])
def test_the_limit_on_open_files_is_raised(script):
    usual = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (256, usual[1]))
    try:
        server = Server(script=script)
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, usual)
    with server, ExitStack() as phones:
        for _ in range(45 * 6):
            connection = HTTPConnection("127.0.0.1", server.port, timeout=20)
            phones.enter_context(closing(connection)).request("GET", "/favicon.png")
            assert connection.getresponse().status == 200


def is_alive(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_it_starts_without_an_option_that_streamlit_has_dropped():
    script = "from juggling import cli; cli.QUIETING['--logger.dropped'] = 'true'; cli.main()"
    with Server([sys.executable, "-c", script, "--no-browser"]) as server:
        assert server.process.poll() is None


def test_a_forbidden_port_is_skipped_like_a_busy_one(monkeypatch):
    def listen(address, family):
        if address[1] < 8503:
            raise PermissionError(errno.EACCES, "Permission denied")
        return socket.socket(family)

    monkeypatch.setattr(socket, "create_server", listen)
    monkeypatch.setattr(cli, "_answers", lambda *_: False)
    assert cli._free_port("127.0.0.1", None) == 8503
    with pytest.raises(JugglingError, match="Permission denied"):
        cli._free_port("127.0.0.1", 8501)
