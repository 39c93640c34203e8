"""People on Learn, alone or in a live lesson, with no browser."""

import json
import re
from itertools import count

import msgspec

from juggling.lessons.live.rooms import Rooms, Visitor, code_of
from juggling.lessons.playing.protocol import reply_to
from juggling.stage.layout.window import LAPTOP
from tests.stage.clicking import offered, received

LESSON = "## Count\nAsk: count 531\n## Find\nAsk: matrix 531\n## Vote\nAsk: valid 543"
COURSE = {"part": "lesson", "lesson": LESSON}
SECRET = "a" * 32
CODE = code_of(SECRET)
ON = {"do": "turn by", "way": 1}
numbers = count()


class Student:
    def __init__(self, page="http://class.test/learn", text=None, **link):
        self.page, self.text = page, text
        self.board = {"link": {}, "lesson": {"link": {k: str(v) for k, v in link.items()}}}
        self.lesson = {"at": ""}
        self.do({"do": "refresh"})

    def request(self, *actions):
        """All these are done before the screen changes."""
        about = {"at": self.lesson["at"]}
        numbered = [about | action | {"id": number} for number, action in enumerate(actions, 1)]
        window = msgspec.to_builtins(LAPTOP)
        about = {"window": window, "page": self.page, "text": self.text}
        return {"board": self.board, "actions": numbered} | about

    def reply(self, request):
        return reply_to(received(request)).json

    def do(self, *actions):
        self.scene = json.loads(self.reply(self.request(*actions)))
        self.board, self.lesson = self.scene["board"], self.scene["lesson"]
        return self

    def give(self, text):
        return self.do({"do": "give", "text": text})

    def throw(self, *throws):
        for text in throws:
            (button,) = (each for each in self.scene["moves"]["buttons"] if each["throws"] == text)
            self.do(button["action"])
        return self

    def offered(self):
        return offered([self.lesson, self.scene["views"], self.scene["moves"]])

    @property
    def address(self):
        return self.lesson["address"] | self.fragment

    @property
    def fragment(self):
        return self.lesson["fragment"]

    def given_to(self, step):
        work = self.board["lesson"].get("works", {}).get(self.lesson["place"]["part"], {})
        return work.get("answers", {}).get(step, {}).get("given", "")

    @property
    def feedback(self):
        return re.sub("<.*?>", "", self.lesson.get("feedback", ""))


class Person(Student):
    def __init__(self, server, course=None):
        self.server = server
        self.visitor = Visitor(SECRET if course else f"{next(numbers):032x}", course=course)
        super().__init__(page=f"http://class.test/live/{CODE}")

    def reply(self, request):
        room, asked = self.server.enter(CODE, self.visitor), received(request)
        asked.live = room.as_told_to(self.visitor)
        reply = reply_to(asked)
        room.record(self.visitor, reply.for_room)
        return reply.json

    def look(self):
        return self.do({"do": "refresh"})

    def go_to(self, step):
        """By the menu, since the clicker would show each question's answers on the way."""
        return self.do({"do": "turn", "part": "live", "step": str(step)})

    def steer(self, name, value="1"):
        return self.do({"do": "steer", "name": name, "value": value})

    def press(self, label):
        (button,) = (each for each in self.lesson["buttons"] if each["text"] == label)
        return self.do(button["action"])

    def choose(self, *rows):
        for column, row in enumerate(rows, 1):
            parts = json.dumps(self.scene["views"]["matrix"]["picture"])
            assert f"Column {column}, row {row}" in parts
            self.do({"do": "choose", "column": column - 1, "row": row})
        return self

    @property
    def words(self):
        return re.sub("<.*?>", "", json.dumps(self.lesson | {"students": None}, ensure_ascii=False))


def lesson_with(students, course=COURSE):
    server = Rooms()
    return Person(server, course), *(Person(server) for _ in range(students))
