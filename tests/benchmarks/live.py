"""A live lesson: simulated phones follow ten steps, and answer each."""

import asyncio
import csv
import random
import resource
import secrets
import time
from base64 import b64decode

from juggling import count_walks, parse
from juggling.lessons.live.rooms import code_of
from tests.benchmarks.classroom import LAPTOPS, PHONES, Poster
from tests.benchmarks.page import megabytes
from tests.benchmarks.report import figure, percentile
from tests.browser.harness import Server

PATTERNS = ("33", "531", "5313", "444", "5344", "55", "645", "312", "42333", "4444")
LESSON = "".join(
    f"## {text}\n/?walk={text}&views=diagram\nAsk: count {text}\n" for text in PATTERNS
)
THINKING_SECONDS = 3
PAUSE_SECONDS = 0.25  # as live-host.js waits between two pieces of news


def right_answer(text):
    walk = parse(text).walk
    return str(count_walks(walk.start, walk.end, len(walk.throws), capacity=1))


class Browser:
    """It has one connection for news, and one for scenes."""

    def __init__(self, port, code, secret, window):
        self.code, self.secret, self.window = code, secret, window
        self.listener, self.poster = Poster(port), Poster(port)
        self.scene = {
            "board": {"link": {}, "lesson": {"link": {}}},
            "sent": 0,
            "lesson": {"at": ""},
        }
        self.version = ""
        self.one_at_a_time = asyncio.Lock()

    async def listen(self, **course):
        asking = {"secret": self.secret, "seen": self.version, **course}
        news = await self.listener.post(asking, f"live/{self.code}/news")
        before, self.version = self.version, news["version"]
        if before != self.version:
            await self.act({"do": "refresh"})

    async def act(self, action):
        async with self.one_at_a_time:
            request = {
                "secret": self.secret,
                "stage": self.secret,
                "page": f"http://127.0.0.1/live/{self.code}",
                "board": self.scene["board"],
                "holds": self.scene["sent"],
                "window": self.window,
                "actions": [action | {"id": 1, "at": self.scene["lesson"]["at"]}],
            }
            self.scene = await self.poster.post(request, f"live/{self.code}/stage")

    def close(self):
        self.listener.close()
        self.poster.close()


async def follow(phone, arrivals):
    for text in PATTERNS:
        while phone.scene["lesson"]["title"] != text:
            await phone.listen()
        arrivals[text].append(time.perf_counter())
        await asyncio.sleep(random.uniform(PAUSE_SECONDS, THINKING_SECONDS))
        await phone.act({"do": "give", "text": right_answer(text)})


async def watch(teacher):
    while True:
        await teacher.listen()
        await asyncio.sleep(PAUSE_SECONDS)


async def give_lesson(server, size):
    """The median seconds until a step reaches 95% of the phones, and how many answers are lost."""
    secret = secrets.token_hex(16)
    code = code_of(secret)
    teacher = Browser(server.port, code, secret, LAPTOPS[0])
    await teacher.listen(course={"part": "lesson", "lesson": LESSON})
    phones = [
        Browser(server.port, code, secrets.token_hex(16), PHONES[number % len(PHONES)])
        for number in range(size)
    ]
    await asyncio.gather(*(phone.listen() for phone in phones))
    arrivals = {text: [] for text in PATTERNS}
    delays = []
    async with asyncio.timeout(600), asyncio.TaskGroup() as group:
        watching = group.create_task(watch(teacher))
        for phone in phones:
            group.create_task(follow(phone, arrivals))
        for step, text in enumerate(PATTERNS, 1):
            await asyncio.sleep(0.5)
            began = time.perf_counter()
            await teacher.act({"do": "turn", "part": "live", "step": str(step)})
            while f" {size} answered" not in teacher.scene["lesson"]["status"]:
                await asyncio.sleep(0.05)
            delays.append(percentile(arrivals[text], 0.95) - began)
        await teacher.act({"do": "export", "name": "marks.csv"})
        marks = b64decode(teacher.scene["receipt"]["download"]["content"]).decode("utf-8-sig")
        watching.cancel()
    for browser in (teacher, *phones):
        browser.close()
    right = sum(int(row["Total"]) for row in csv.DictReader(marks.splitlines()))
    return percentile(delays, 0.5), size * len(PATTERNS) - right


def run():
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, 1_200), hard))
    with Server() as server:
        few, _ = asyncio.run(give_lesson(server, 10))
        many, lost = asyncio.run(give_lesson(server, 300))
        figure("Answers lost, of 3,000", lost, "", most=0)
        detail = f"{many:.2f} s against {few:.2f} s"
        figure("A step reaches 95% of 300 phones, against 10", many / few, "×", detail, most=7)
        figure("Memory after the lesson", megabytes(server), "MB", most=1000)
