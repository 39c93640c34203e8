"""A live lesson, with no browser and no server."""

import json
import re
from base64 import b64decode
from itertools import count

import msgspec
import pytest

from juggling.lessons.live import rooms
from juggling.lessons.live.rooms import Rooms, Visitor, code_of
from juggling.lessons.playing.protocol import reply_to
from juggling.stage.scenes.data import LessonWork
from juggling.support.errors import JugglingError
from tests.lessons.student import Student
from tests.stage.clicking import received

LESSON = "## Count\nAsk: count 531\n## Find\nAsk: matrix 531\n## Vote\nAsk: valid 543"
COURSE = {"part": "lesson", "lesson": LESSON}
SECRET = "a" * 32
CODE = code_of(SECRET)
ON = {"do": "turn by", "way": 1}
numbers = count()


class Person(Student):
    def __init__(self, server, course=None):
        self.server = server
        self.visitor = Visitor(SECRET if course else f"{next(numbers):032x}", course=course)
        super().__init__(page=f"http://class.test/live/{CODE}")

    def reply(self, request):
        room, asked = self.server.enter(CODE, self.visitor), received(request)
        asked.live = room.as_told_to(self.visitor.secret)
        scene = reply_to(asked).json
        work = msgspec.convert(json.loads(scene)["board"]["lesson"], LessonWork)
        room.record(self.visitor.secret, work)
        return scene

    def look(self):
        return self.do({"do": "refresh"})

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
        return re.sub("<.*?>", "", json.dumps(self.lesson, ensure_ascii=False))


def lesson_with(students, course=COURSE):
    server = Rooms()
    return Person(server, course), *(Person(server) for _ in range(students))


def test_phones_follow_and_cannot_steer():
    teacher, phone = lesson_with(1)
    assert phone.do(ON).lesson["title"] == "You are in"
    teacher.do(ON)
    assert phone.do(ON).steer("pace").do({"do": "turn", "part": "tour"}).lesson["title"] == "Count"
    assert teacher.look().lesson["status"] == f"1 here · 0 answered · code {CODE}"
    teacher.steer("pace")
    assert phone.look().do(ON, ON, ON, ON).lesson["title"] == "Vote"
    assert "no such file" in phone.do({"do": "export", "name": "marks.csv"}).feedback


def test_only_answers_are_projected_and_only_on_a_press():
    teacher, *phones = lesson_with(5)
    teacher.do(ON)
    for phone, text in zip(phones, ["6", "6 walks", "5", "you smell", "<b>7"], strict=True):
        phone.look().give(text)
    assert "3 answered" in teacher.look().lesson["status"]
    assert teacher.feedback == ""
    assert teacher.do(ON).feedback == "✓ 62 51The recursion fills the blocks from the last."
    assert list(teacher.scene["views"]) == ["recursion"]
    assert "smell" not in teacher.words
    assert teacher.do(ON).feedback == ""


def test_an_answer_that_arrives_late_counts_for_its_own_step():
    teacher, phone = lesson_with(1)
    teacher.do(ON)
    phone.look()
    teacher.do(ON)
    assert phone.give("6").lesson["title"] == "Find"
    assert "1 answered" in teacher.do({"do": "turn by", "way": -1}).lesson["status"]


def test_the_class_fills_the_walks():
    teacher, one, other = lesson_with(2)
    teacher.do(ON, ON)
    assert "Nobody had found" in one.look().choose(4, 5, 6).feedback
    assert "had been found" in other.look().choose(4, 5, 6).feedback
    assert "Nobody had found" in other.press("Find another").choose(6, 5, 4).feedback
    assert "2 of 6 found" in teacher.look().press("Show the answers").words
    assert [each["text"] for each in teacher.lesson["choices"]] == ["✓ 333", "✓ 531"]
    teacher.do(teacher.lesson["choices"][1]["action"])
    assert teacher.scene["clock"]["throws"] == ["5", "3", "1"]
    assert len(teacher.press("Show the other 4").lesson["choices"]) == 6


def test_a_restart_loses_nothing_and_the_marks_have_names():
    teacher, phone = lesson_with(1)
    teacher.steer("names").do(ON)
    phone.look().give("=First").give("5").give("6")
    teacher.server = phone.server = Rooms()
    with pytest.raises(JugglingError, match="No lesson is open"):
        phone.look()
    assert teacher.look().lesson["title"] == phone.look().lesson["title"] == "Count"
    assert "First" not in teacher.do(ON, ON, ON, ON).words
    assert "First" in teacher.press("Show the marks").words
    file = teacher.press("Download the marks").scene["receipt"]["download"]
    assert f"'=First,,1,1,,,,Live lesson {CODE},6,,,2,," in b64decode(file["content"]).decode()
    assert "1 of 3 right" in phone.look().words


@pytest.mark.parametrize(
    "course", [{"part": "tour", "step": "rows"}, {"part": "exercises", "seed": "4321"}]
)
def test_a_chapter_or_a_set_goes_live_with_no_way_to_its_key(course):
    teacher, phone = lesson_with(1, course)
    while teacher.do(ON).lesson["title"] != "The end":
        assert phone.look().lesson["title"] == teacher.lesson["title"]
        assert not re.search("4321|href", json.dumps([phone.lesson, phone.board]))
        assert "Hide the answers" in teacher.press("Show the answers").words


def test_nobody_else_can_claim_a_code():
    with pytest.raises(JugglingError, match="No lesson is open"):
        Rooms().enter(CODE, Visitor("b" * 32, course=COURSE))


def test_a_newcomer_is_told_of_each_limit(monkeypatch):
    monkeypatch.setattr(rooms, "MOST_ROOMS", 1)
    monkeypatch.setattr(rooms, "MOST_STUDENTS", 1)
    now = [0]
    server = Rooms(lambda: now[0])
    teacher, phone = Person(server, COURSE), Person(server)
    with pytest.raises(JugglingError, match="is full"):
        Person(server)
    with pytest.raises(JugglingError, match="limit of 1 live"):
        server.enter(code_of("b" * 32), Visitor("b" * 32, course=COURSE))
    assert "1 here" in teacher.look().lesson["status"]
    now[0] = rooms.IDLE_SECONDS
    with pytest.raises(JugglingError, match="No lesson is open"):
        phone.look()
