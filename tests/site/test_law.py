"""Seeded requests get the same verdicts, counts and marks from the site as from the server."""

import json
import re
import time
from collections import defaultdict
from random import Random
from urllib.request import Request, urlopen

import msgspec
import pytest

from juggling.lessons.homework.sets import LEVELS, TOPICS
from juggling.lessons.playing.course import course_of
from juggling.lessons.written.lesson_file import read_lesson, shipped_lessons
from juggling.stage.board.display import ViewName
from juggling.stage.layout.window import LAPTOP
from juggling.stage.scenes.site import IN_THE_APP
from juggling.stage.scenes.views import export_names
from tests.app.test_jobs import SLOW_TO_COUNT
from tests.lessons.student import Student
from tests.site.file_server import FileServer
from tests.stage.clicking import offered
from tests.stage.test_laws import ALWAYS, TEXTS

NEEDS_FLINT = {"walk": "(531^100)"}


def words(spans):
    return "".join(span["text"] for span in spans).replace(IN_THE_APP, "")


def judged(scene):
    """All but the links, which differ, and the pictures, which two builds of Graphviz lay out."""
    lesson = scene.get("lesson") or {}
    prose = " ".join(lesson.get(name, "") for name in ("title", "question", "tables", "feedback"))
    return {
        "board": scene["board"],
        "verdict": words(scene["summary"]["verdict"]),
        "place": scene["summary"]["place"],
        "throws": [button.get("throws") for button in scene["moves"]["buttons"] or ()],
        "views": list(scene["views"]),
        "prose": re.sub("<.*?>", "", prose).replace(IN_THE_APP, ""),
        "marks": re.sub(r"http\S*\?", "", lesson.get("handIn", {}).get("text", "")),
    }


def when_counted(post, request):
    while (scene := post(request))["waiting"]:
        time.sleep(0.1)
    return scene


@pytest.fixture(scope="module")
def agreed(folder, browser, server):
    """Gives a request to both, and returns the scene once it is found to be the same."""

    def to_server(request):
        body, headers = json.dumps(request).encode(), {"Content-Type": "application/json"}
        with urlopen(Request(f"{server.url}api/stage", body, headers)) as reply:
            return json.load(reply)

    def to_site(request):
        post = """async (node, request) => JSON.stringify(
            await node.parentNode.stage.host.answerer.post(JSON.parse(request)))"""
        reply = json.loads(page.locator(".stage").evaluate(post, json.dumps(request)))
        assert "scene" in reply, (request, page.console_messages())
        return reply["scene"]

    def scene_of(request):
        scene = when_counted(to_site, request)
        assert judged(scene) == judged(when_counted(to_server, request)), request
        return scene

    with FileServer(folder) as site, browser.new_context(reduced_motion="reduce") as context:
        page = context.new_page()
        page.goto(f"{site.url}index.html")
        page.wait_for_selector(".s-visited")
        yield scene_of


def request_of(board, action):
    window = msgspec.to_builtins(LAPTOP)
    page = "http://class.test/"
    return {"board": board, "actions": [action | {"id": 1}], "window": window, "page": page}


@pytest.mark.parametrize("view", ViewName)
def test_random_clicks_in_each_view(agreed, view):
    chance = Random(view.value)
    for text in chance.sample(TEXTS, 3):
        board = {"link": {"walk": text, "views": view.value}}
        scene = agreed(request_of(board, {"do": "refresh"}))
        for _ in range(6):
            kinds = defaultdict(list)
            for action in (*offered(scene), *ALWAYS):
                kinds[action["do"]].append(action)
            action = chance.choice(kinds[chance.choice(sorted(kinds))])
            scene = agreed(request_of(scene["board"], action))


@pytest.mark.parametrize("link", [SLOW_TO_COUNT, NEEDS_FLINT])
def test_large_counts(agreed, link):
    scene = agreed(request_of({"link": link}, {"do": "refresh"}))
    assert "fit" in words(scene["summary"]["verdict"])


def test_every_file_but_a_gif_is_made(agreed):
    for name in export_names():
        scene = agreed(request_of({"link": {"walk": "531"}}, {"do": "export", "name": name}))
        assert ("download" in scene["receipt"]) != name.endswith(".gif"), name


@pytest.fixture
def student(agreed):
    class OnBoth(Student):
        def reply(self, request):
            return json.dumps(agreed(request))

    return OnBoth


@pytest.mark.parametrize("level", LEVELS)
def test_homework_on_every_topic(student, level):
    link = {"part": "exercises", "seed": "7", "level": level, "count": str(len(TOPICS))}
    link["topics"] = ",".join(TOPICS)
    chance, learner = Random(level), student(**link)
    for task in course_of("exercises", link).tasks.values():
        for text in chance.sample(["7", "531", task.key], 2):
            learner.give(text)
        learner.do({"do": "turn by", "way": 1})
    learner.do({"do": "give", "text": "Student A"})
    assert "✓" in learner.lesson["handIn"]["text"]


def test_the_tour(student):
    for step, task in course_of("tour", {}).tasks.items():
        student(part="tour", step=step).give("7").give(task.key)


def test_the_lessons_that_come_with_the_app(student):
    for text in shipped_lessons().values():
        for step, section in enumerate(read_lesson(text).sections, 1):
            learner = student(text=text, part="lesson", step=step).give("7")
            assert section.title in learner.lesson["title"]
