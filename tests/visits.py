"""What visitors ask of `reply_to`. It imports no test library, so a bare Python can run it."""

import json
from pathlib import Path

import msgspec

from juggling.lessons import written
from juggling.lessons.homework.sets import LEVELS, TOPICS
from juggling.lessons.playing.course import course_of
from juggling.lessons.playing.protocol import reply_to
from juggling.lessons.written.lesson_file import read_lesson
from juggling.stage.board.display import ViewName
from juggling.stage.layout.window import LAPTOP
from juggling.stage.scenes.views import export_names
from tests.lessons.student import Student
from tests.stage.clicking import offered, received

WALKS = ("531", "2[31][33]0", "(4,2x)*")
ON_DEMAND = {"export", "share", "leave out"}  # these actions load a library of their own


def scene_after(link, *actions):
    request = {
        "board": {"link": link},
        "actions": [action | {"id": number} for number, action in enumerate(actions, 1)],
        "window": msgspec.to_builtins(LAPTOP),
    }
    return json.loads(reply_to(received(request)).json)


def explore():
    """One action of each ordinary kind that each view offers."""
    scene_after({})
    for walk in WALKS:
        for view in ViewName:
            link = {"walk": walk, "views": view.value}
            kinds = {action["do"]: action for action in offered(scene_after(link))}
            for kind in kinds.keys() - ON_DEMAND:
                scene_after(link, kinds[kind])


def exports():
    for name in export_names():
        if not name.endswith(".gif"):
            scene = scene_after({"walk": "531"}, {"do": "export", "name": name})
            assert "download" in scene["receipt"]


def _answer_every_step(**link):
    for step, task in course_of(link["part"], link).tasks.items():
        Student(**link, step=step).give("7").give(task.key)


def tour():
    _answer_every_step(part="tour")


def exercises():
    for topic in TOPICS:
        for level in LEVELS:
            _answer_every_step(part="exercises", seed="1", topics=topic, level=level, count="1")


def lessons():
    for path in Path(written.__file__).parent.glob("*.md"):
        text = path.read_text(encoding="utf-8")
        for step, _ in enumerate(read_lesson(text).sections, 1):
            student = Student(text=text, part="lesson", step=step).give("7")
            assert "no lesson" not in student.feedback
