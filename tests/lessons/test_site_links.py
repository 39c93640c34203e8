"""On a published site, every link leads to a page that the site has."""

import html
import json
import random
import re
from urllib.parse import parse_qsl, urljoin, urlsplit

import msgspec
import psutil
import pytest

from juggling.lessons.homework.collecting import collect
from juggling.lessons.homework.sets import Homework
from juggling.lessons.playing.protocol import reply_to
from juggling.lessons.tour.chapters import tour
from juggling.lessons.written.lesson_file import Section, read_lesson, shipped_lessons
from juggling.lessons.written.steps import step_of
from juggling.stage.board.host import Host
from juggling.stage.layout.window import LAPTOP
from juggling.stage.scenes.site import html_on_the_site
from tests.lessons.student import ON, Student
from tests.stage.clicking import offered, received

ROOT = "https://school.example/maths/term-1/juggling/"
LESSONS = {f"week-{number}": text for number, text in enumerate(shipped_lessons().values(), 1)}
SITE = Host(site=ROOT, has_app=False, lessons=LESSONS)
SHARE = {"do": "share"}


class Visitor(Student):
    """Every scene that they are sent is checked."""

    def __init__(self, **link):
        super().__init__(page=f"{ROOT}learn", **link)

    def reply(self, request):
        reply = reply_to(received(request), SITE).json
        check(json.loads(reply))
        return reply


def explore(board, *actions, host=SITE, page=ROOT):
    request = {
        "board": board,
        "actions": [action | {"id": number} for number, action in enumerate(actions, 1)],
        "window": msgspec.to_builtins(LAPTOP) | {"about": True},
        "page": page,
    }
    return json.loads(reply_to(received(request), host).json)


def hrefs(data):
    if isinstance(data, str):
        return [html.unescape(href) for href in re.findall('(?:href|iframe src)="(.*?)"', data)]
    if isinstance(data, dict):
        return [*([data["href"]] if "href" in data else []), *hrefs(list(data.values()))]
    return [href for part in data for href in hrefs(part)] if isinstance(data, list) else []


def check(scene):
    for href in hrefs(scene):
        page, _, query = urljoin(ROOT, href).partition("?")
        assert page in (f"{ROOT}index.html", f"{ROOT}learn/index.html"), href
        assert "part=homework" not in query
    assert not [each for each in offered(scene) if each.get("name", "").endswith(".gif")]


@pytest.fixture(autouse=True)
def without_psutil(monkeypatch):
    monkeypatch.delattr(psutil, "net_if_stats")


@pytest.mark.parametrize("walk", ["", "531", "2[31][33]0", "(4,2x)*", "51"])
@pytest.mark.parametrize("views", ["", "recursion,juggler", "walks,diagram"])
def test_explore_leads_only_to_the_site(walk, views):
    choose = random.Random(walk + views).choice
    link = {name: text for name, text in {"walk": walk, "views": views}.items() if text}
    scene = explore({"link": link})
    for _ in range(5):
        check(scene)
        scene = explore(scene["board"], choose(offered(scene)), SHARE)


def test_the_apps_own_scene_would_fail_that_check():
    with pytest.raises(AssertionError):
        check(explore({"link": {"walk": "531"}}, host=Host()))


@pytest.mark.parametrize("step", tour())
def test_each_step_of_the_tour_leads_only_to_the_site(step):
    visitor = Visitor(step=step).give(tour()[step].key).do(SHARE)
    ((_, link, *_),), advice = visitor.scene["receipt"]["share"]
    assert (link, advice) == (f"{ROOT}learn/index.html?part=tour&step={step}", "")
    visitor.do(random.Random(step).choice(visitor.offered()))


def test_words_that_link_to_count_say_where_it_is():
    words = '<a href="./count?start=3">Count</a> does the same'
    assert html_on_the_site(words) == "Count (in the full app) does the same"


@pytest.mark.parametrize("name", LESSONS)
def test_a_published_lesson_is_listed_and_opens_by_its_short_link(name):
    lesson = read_lesson(LESSONS[name])
    menu = Visitor().lesson["bar"][-1]
    (href,) = (each["href"] for each in menu["rows"][""] if each["text"] == lesson.title)
    visitor = Visitor(**dict(parse_qsl(urlsplit(href).query)))
    for number, section in enumerate(lesson.sections, 1):
        visitor.do({"do": "turn", "part": "lesson", "step": str(number)})
        assert visitor.lesson["title"] == section.title
        if key := step_of(section).task.key:
            visitor.give(key)
    ((_, link, *_),), _ = visitor.do(SHARE).scene["receipt"]["share"]
    assert link == f"{ROOT}learn/index.html?part=lesson&file={name}&step={len(lesson.sections)}"


def test_a_lesson_that_is_no_longer_published_says_so_and_lists_the_others():
    visitor = Visitor(part="lesson", file="week-9")
    assert "week-9" in visitor.feedback
    assert visitor.lesson["bar"][-1]["text"] == "Lessons"


def test_a_lesson_written_on_the_site_has_the_sites_link():
    writing = Visitor(part="write", text="## A step").lesson["writing"]
    assert writing["link"] == f"{ROOT}learn/index.html?part=lesson"


def test_collect_marks_a_hand_in_from_the_site():
    homework = Homework(1)
    answers = {f"a{number}": task.key for number, task in enumerate(homework.tasks(), 1)}
    visitor = Visitor(**homework.link(), **answers)
    for _ in answers:
        visitor.do(ON)
    text = visitor.give("Student A").lesson["handIn"]["text"]
    assert text.splitlines()[-1].startswith(f"{ROOT}learn/index.html?part=exercises")
    (row,) = collect([("pasted", text.encode())], homework).sheet.rows
    assert (row.name, row.total) == ("Student A", len(homework.tasks()))


def test_a_gif_is_refused_with_its_cause():
    scene = explore({"link": {"walk": "531"}}, {"do": "export", "name": "juggler.gif"})
    assert "full app" in scene["receipt"]["refusal"]


def test_a_previewed_site_says_so_and_offers_no_network():
    root = "http://localhost:8000/"
    host = Host(site=root, has_app=False)
    scene = explore({"link": {"walk": "531"}}, SHARE, host=host, page=root)
    ((_, link, _, frame),), advice = scene["receipt"]["share"]
    assert link.startswith(f"{root}index.html?walk=531")
    assert f'src="{root}index.html?walk=531' in frame
    assert "upload" in advice


@pytest.mark.parametrize("root", [ROOT, "https://school.example/learn/"])
def test_a_step_may_be_a_link_copied_from_the_site(root):
    picture = step_of(Section("", f"{root}index.html?walk=531", 1))
    assert (picture.task.board.document.text, picture.mistakes) == ("531", [])
    step = step_of(Section("", f"{root}learn/index.html?step=check", 1))
    assert step.task.question == tour()["check"].question
