"""The first visit: on a slow network with an empty cache, and by a full hall at once."""

import asyncio
import re
import resource
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.benchmarks.classroom import PHONES, Poster
from tests.benchmarks.page import megabytes
from tests.benchmarks.report import figure, percentile
from tests.browser import chromium
from tests.browser.harness import App, Server

SLOW = {
    "offline": False,
    "latency": 300,
    "downloadThroughput": 187_500,
    "uploadThroughput": 187_500,
}
HALL = 300
ARRIVAL_SECONDS = 20
HOMEWORK = {"part": "exercises", "seed": "7", "step": "2"}


def first_sight(browser, url, selector):
    app = App(browser, url.partition("play")[0], size=(390, 760))
    tools = app.context.new_cdp_session(app.page)
    tools.send("Network.enable")
    tools.send("Network.emulateNetworkConditions", SLOW)
    began = time.perf_counter()
    app.page.goto(url, wait_until="commit")
    while not app.page.locator(selector).count():  # wait_for would look only twice a second
        assert time.perf_counter() - began < 90, f"{url} never showed {selector}"
        app.page.wait_for_timeout(50)
    seconds = time.perf_counter() - began
    app.context.close()
    return seconds


async def get(port, path):
    """On a connection of its own, which is left open as a browser would leave it."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    writer.write(f"GET /{path} HTTP/1.1\r\nHost: 127.0.0.1\r\n".encode())
    writer.write(b"Accept-Encoding: gzip\r\n\r\n" if path.endswith(".js") else b"\r\n")
    head = (await asyncio.wait_for(reader.readuntil(b"\r\n\r\n"), 60)).decode()
    assert head.startswith("HTTP/1.1 200")
    return await reader.readexactly(int(re.search(r"content-length: (\d+)", head)[1])), writer


async def student(server, number):
    """The seconds from opening the link until the answer has been judged."""
    await asyncio.sleep(ARRIVAL_SECONDS * number / HALL)
    began = time.perf_counter()
    page, first = await get(server.port, "play/learn?part=exercises&seed=7")
    _, second = await get(server.port, re.search(rb"api/player/\w+\.js", page)[0].decode())
    poster = Poster(server.port)
    scene = {"board": {"link": {}, "lesson": {"link": HOMEWORK}}, "sent": 0, "lesson": {"at": ""}}
    window = PHONES[number % len(PHONES)]
    actions = [{"do": "refresh"}, {"do": "refresh"}, {"do": "give", "text": str(number)}]
    for action, size in zip(actions, [None, window, window], strict=True):
        sent = action | {"id": 1, "at": scene["lesson"]["at"]}
        request = {"stage": str(number), "board": scene["board"], "holds": scene["sent"]}
        scene = await poster.post(request | {"actions": [sent], "window": size})
    assert scene["lesson"]["fragment"]["a2"] == str(number)
    seconds = time.perf_counter() - began
    await asyncio.sleep(4)
    for connection in (first, second, poster):
        connection.close()
    return seconds


async def hall(server):
    students = (student(server, number) for number in range(HALL))
    return await asyncio.gather(*students, return_exceptions=True)


def run():
    usual = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (256, usual[1]))
    server = Server()
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(usual[0], 4 * HALL), usual[1]))
    with server:
        with sync_playwright() as playwright:
            browser = chromium.launch(playwright)
            with Server(script=Path(__file__).with_name("one_line.py")) as plain:
                baseline = first_sight(browser, plain.url, "text=One line")
            light = first_sight(browser, f"{server.url}play", ".s-visited")
            explore = first_sight(browser, server.url, ".s-visited")
        for name, seconds, least in (("the light page", light, 5), ("Explore", explore, 1)):
            detail = f"{seconds:.1f} s against {baseline:.1f} s"
            figure(f"First picture on {name}, sooner by", baseline / seconds, "×", detail, least)
        results = asyncio.run(hall(server))
        times = [each for each in results if isinstance(each, float)]
        detail = f"95% had their answer judged within {percentile(times, 0.95):.2f} s"
        figure(f"Failures among {HALL} phones", HALL - len(times), "", detail, most=0)
        figure("Memory after them", megabytes(server), "MB", most=1000)
