"""A class at once, on loopback, speaking Streamlit's own protocol."""

import asyncio
import json
import random
import time
from urllib.parse import urlencode

import websockets
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.benchmarks.page import megabytes
from tests.benchmarks.report import figure, ms, percentile
from tests.browser.harness import Server

USERS, PAUSE, CLICKS = 30, 2.0, 15
WALKS = [
    {"walk": "2[31][33]0"},
    {"walk": "531", "capacity": 2},
    {"walk": "[54][22]2", "max_throw": 7},
]


class User:
    def __init__(self, server, seed):
        self.address = f"ws://127.0.0.1:{server.port}/_stcore/stream"
        self.chance, self.clicks = random.Random(seed), 0
        self.fragment = self.widget = self.scene = self.arrived = None

    async def open(self, link, page=""):
        self.socket = await websockets.connect(
            self.address, subprotocols=["streamlit"], max_size=None, proxy=None
        )
        await self.visit(link, page)
        return self

    async def visit(self, link, page=""):
        message = BackMsg()
        message.rerun_script.query_string, message.rerun_script.page_name = urlencode(link), page
        await self._exchange(message)

    async def act(self, action):
        self.clicks += 1
        request = {
            "board": self.scene["board"],
            "actions": [action | {"id": self.clicks}],
            "graph": self.scene["views"]["diagram"].get("name", ""),
        }
        message = BackMsg()
        message.rerun_script.query_string = urlencode(self.scene["board"]["link"])
        message.rerun_script.fragment_id = self.fragment
        state = message.rerun_script.widget_states.widgets.add()
        state.id, state.json_value = self.widget, json.dumps({"request": request})
        await self._exchange(message)
        assert self.scene["receipt"]["done"] == self.clicks

    async def click(self):
        """Take a random throw, and check that the reply is this user's walk, one step on."""
        button = self.chance.choice(self.scene["moves"]["buttons"])
        expected = [*self.scene["clock"]["states"], button["action"]["to"]]
        began = time.perf_counter()
        await self.act(button["action"])
        assert self.scene["clock"]["states"] == expected
        return self.arrived - began

    async def _exchange(self, message):
        await self.socket.send(message.SerializeToString())
        while True:
            reply = ForwardMsg.FromString(await asyncio.wait_for(self.socket.recv(), 60))
            element = reply.delta.new_element
            assert not element.HasField("exception")
            if element.bidi_component.component_name == "juggling_mount":
                self.fragment, self.widget = reply.delta.fragment_id, element.bidi_component.id
                self.scene = json.loads(element.bidi_component.bytes)
                self.arrived = time.perf_counter()
            if reply.HasField("script_finished"):
                return


async def lesson(server, seeds, together):
    """Each user's click times. Alone, the same users click one after another."""

    async def work(user, pause):
        await asyncio.sleep(user.chance.random() * pause)
        times = []
        for _ in range(CLICKS):
            times.append(await user.click())
            await asyncio.sleep(pause * user.chance.uniform(0.75, 1.25) - times[-1])
        return times

    users = [await User(server, seed).open(WALKS[seed % len(WALKS)]) for seed in seeds]
    if together:
        results = await asyncio.gather(*(work(user, PAUSE) for user in users))
    else:
        results = [await work(user, 0.2) for user in users]
    memory = megabytes(server)
    for user in users:
        await user.socket.close()
    return percentile([seconds for times in results for seconds in times], 0.95), memory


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
    await lesson(server, range(3), together=False)  # loads the code
    alone, _ = await lesson(server, range(3, 12), together=False)
    memory = {}
    for users, most in ((USERS, 3), (60, 3), (100, None)):
        crowd, memory[users] = await lesson(server, range(10 * users, 11 * users), together=True)
        detail = f"{ms(crowd)} against {ms(alone)}"
        figure(f"p95 of a click, {users} users against one", crowd / alone, "×", detail, most=most)
    heavy = asyncio.create_task(heavy_counts(server))
    await asyncio.sleep(4)
    crowd, busy = await lesson(server, range(USERS, 2 * USERS), together=True)
    assert not heavy.done()
    heavy.cancel()
    figure("30 users, during the heaviest counts", crowd / alone, "×", ms(crowd), most=3)
    figure("Memory with 100 users, workers included", max(memory[100], busy), "MB", most=1000)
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
