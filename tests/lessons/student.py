"""A student on Learn, with no browser."""

import json
import re

import msgspec

from juggling.lessons.playing.protocol import reply_to
from juggling.stage.layout.window import LAPTOP
from tests.stage.clicking import offered, received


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
        return self.lesson["address"]

    @property
    def feedback(self):
        return re.sub("<.*?>", "", self.lesson.get("feedback", ""))
