"""A class at once, on loopback. Each user sends what a browser would."""

import asyncio
import gzip
import json
import random
import re
import time
from itertools import count, islice
from typing import NamedTuple
from urllib.parse import urlencode

import psutil
import websockets
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from juggling.lessons.playing.hostings import STAGE_PATH
from tests.benchmarks.page import megabytes
from tests.benchmarks.report import figure, ms, percentile
from tests.browser.harness import Server

PAUSE = 2.0  # seconds between one user's clicks
CLICKS = 15
COMMON = [
    "2[31][33]0",
    "531",
    "441",
    "6631",
    "7531",
    "85241",
    "97531",
    "[43]23",
    "24[54]",
    "(6x,4)*",
]
# The room for the views in windows of 1366×768, 1440×900 and 1280×720, and on three phones.
LAPTOPS = [
    {"width": 1328, "height": 560, "timeline": 1048},
    {"width": 1408, "height": 688, "timeline": 1128},
    {"width": 1248, "height": 512, "timeline": 968},
]
PHONES = [
    {"width": 368, "height": 544, "timeline": 296, "narrow": True},
    {"width": 344, "height": 520, "timeline": 264, "narrow": True},
    {"width": 392, "height": 616, "timeline": 312, "narrow": True},
]


class Poster:
    """One kept connection to the stage's route. It is frugal, as it shares the server's cores."""

    def __init__(self, port):
        self.port = port
        self.reader = self.writer = None

    async def post(self, request, path=STAGE_PATH):
        body = json.dumps(request).encode()
        head = (
            f"POST /{path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n"
            f"Content-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n"
        )
        if self.reader is None or self.reader.at_eof():  # the server closes an idle connection
            self.close()
            self.reader, self.writer = await asyncio.open_connection("127.0.0.1", self.port)
        self.writer.write(head.encode() + body)
        reply = (await asyncio.wait_for(self.reader.readuntil(b"\r\n\r\n"), 60)).decode()
        assert reply.startswith("HTTP/1.1 200")
        content = await self.reader.readexactly(int(re.search(r"content-length: (\d+)", reply)[1]))
        return json.loads(gzip.decompress(content) if "encoding: gzip" in reply else content)

    def close(self):
        if self.writer:
            self.writer.close()


class User:
    def __init__(self, server, seed, windows=LAPTOPS):
        self.name = str(seed)
        self.window = windows[seed % len(windows)]
        self.address = f"ws://127.0.0.1:{server.port}/_stcore/stream"
        self.poster = Poster(server.port)
        self.chance = random.Random(seed)
        self.clicks = 0

    async def open(self, link, page=""):
        self.socket = await websockets.connect(
            self.address, subprotocols=["streamlit"], max_size=None, proxy=None
        )
        await self.visit(link, page)
        return self

    async def leave(self):
        self.poster.close()
        await self.socket.close()

    async def visit(self, link, page=""):
        """Streamlit runs the page. On Explore, the stage then asks for its first scene."""
        message = BackMsg()
        message.rerun_script.query_string = urlencode(link)
        message.rerun_script.page_name = page
        await self.socket.send(message.SerializeToString())
        while True:
            reply = ForwardMsg.FromString(await asyncio.wait_for(self.socket.recv(), 60))
            element = reply.delta.new_element
            assert not element.HasField("exception")
            if reply.HasField("script_finished"):
                break
        if not page:
            texts = {name: str(value) for name, value in link.items()}
            self.scene = {"board": {"link": texts, "opening": {"walk": "531"}}, "sent": 0}
            await self.act({"do": "refresh"})

    async def act(self, action):
        self.clicks += 1
        request = {
            "stage": self.name,
            "board": self.scene["board"],
            "actions": [action | {"id": self.clicks}],
            "holds": self.scene["sent"],
            "window": self.window,
        }
        self.scene = await self.poster.post(request)
        assert self.scene["receipt"]["done"] == self.clicks

    async def click(self):
        """Take a random throw, and check that the reply is this user's walk, one step on."""
        button = self.chance.choice(self.scene["moves"]["buttons"])
        before = self.scene["clock"]["states"]
        began = time.perf_counter()
        await self.act(button["action"])
        seconds = time.perf_counter() - began
        there = button["action"]["to"]
        # A synchronous pair takes two beats.
        assert self.scene["clock"]["states"] in ([*before, there], [*before, there, there])
        return seconds


class Lesson(NamedTuple):
    p95: float  # of a click, in seconds
    processor: float  # seconds a click, in the server and its workers
    megabytes: float


def processor_seconds(server):
    process = psutil.Process(server.process.pid)
    return sum(sum(each.cpu_times()[:4]) for each in (process, *process.children(recursive=True)))


async def lesson(server, seeds, windows, *, together):
    """Each user opens a common siteswap and clicks on. Alone, they do so one after another."""

    async def work(user, pause):
        await asyncio.sleep(user.chance.random() * pause)
        times = []
        for _ in range(CLICKS):
            times.append(await user.click())
            await asyncio.sleep(pause * user.chance.uniform(0.75, 1.25) - times[-1])
        return times

    users = [
        await User(server, seed, windows).open({"walk": COMMON[seed % len(COMMON)]})
        for seed in seeds
    ]
    used = processor_seconds(server)
    if together:
        results = await asyncio.gather(*(work(user, PAUSE) for user in users))
    else:
        results = [await work(user, 0.2) for user in users]
    used = processor_seconds(server) - used
    memory = megabytes(server)
    for user in users:
        await user.leave()
    clicks = [seconds for times in results for seconds in times]
    return Lesson(percentile(clicks, 0.95), used / len(clicks), memory)


async def heavy_counts(server):
    """One count after another that runs until the app stops it. The lengths defeat the cache."""
    user = await User(server, 0).open({}, "count")
    for length in range(200, 230):
        await user.visit({"start": 18, "length": length, "open": "why"}, "count")


async def wander(server):
    """2,000 clicks, in a new diagram every ten. The memory after each 500."""
    user, memory = await User(server, 0).open({}), []
    for click in range(2_000):
        if click % 10 == 0:
            balls, capacity = user.chance.randint(2, 7), user.chance.randint(1, 3)
            link = {
                "balls": balls,
                "capacity": capacity,
                "max_throw": balls + user.chance.randint(1, 4),
            }
            await user.visit(link | ({"diagram": "whole"} if click % 40 == 0 else {}))
        await user.click()
        if click % 500 == 499:
            memory.append(megabytes(server))
    return memory


async def measure(server):
    """No seed is used twice, since the server remembers recent scenes."""
    seeds = count()

    async def run_lesson(users, windows, *, together=True):
        return await lesson(server, list(islice(seeds, users)), windows, together=together)

    def compare(name, crowd, one, most):
        detail = f"{ms(crowd.p95)} against {ms(one.p95)}"
        figure(f"p95 of a click, {name}", crowd.p95 / one.p95, "×", detail, most=most)

    await run_lesson(3, LAPTOPS, together=False)  # loads the code
    laptop = await run_lesson(10, LAPTOPS, together=False)
    phone = await run_lesson(10, PHONES, together=False)
    figure("Processor time of a laptop's click", 1000 * laptop.processor, "ms")
    figure("Processor time of a phone's click", 1000 * phone.processor, "ms")
    compare("60 laptops against one", await run_lesson(60, LAPTOPS), laptop, most=3)
    hall = await run_lesson(100, PHONES)
    compare("100 phones against one", hall, phone, most=5)
    heavy = asyncio.create_task(heavy_counts(server))
    await asyncio.sleep(4)
    busy = await run_lesson(30, LAPTOPS)
    assert not heavy.done()
    heavy.cancel()
    compare("30 laptops during the heaviest counts", busy, laptop, most=3)
    most_memory = max(hall.megabytes, busy.megabytes)
    figure("Memory with 100 users, workers included", most_memory, "MB", most=1000)
    await asyncio.sleep(6)
    levels = await wander(server)
    detail = ", ".join(f"{level:.0f}" for level in levels) + " MB after each 500"
    figure(
        "Memory after 2,000 clicks, against 1,000", levels[3] / levels[1], "×", detail, most=1.15
    )


def run():
    with Server() as server:
        asyncio.run(measure(server))
        assert "Traceback" not in server.output()
