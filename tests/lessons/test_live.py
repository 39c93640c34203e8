"""A live lesson, with no browser and no server."""

import json
import re
from base64 import b64decode

import msgspec
import pytest

from juggling.lessons.homework.sets import seed_of
from juggling.lessons.live import rooms
from juggling.lessons.live.rooms import Rooms, Visitor
from juggling.lessons.work.record import Work
from juggling.support.errors import JugglingError
from tests.lessons.student import CODE, COURSE, ON, Person, code_of, lesson_with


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
    assert teacher.do(ON).feedback.startswith("✓ 62 51The last box of the recursion")
    assert list(teacher.scene["views"]) == ["recursion"]
    assert "smell" not in teacher.words
    assert teacher.do(ON).feedback == ""


def test_an_answer_that_arrives_late_counts_for_its_own_step():
    teacher, phone = lesson_with(1)
    teacher.do(ON)
    phone.look()
    teacher.go_to(2)
    assert phone.give("6").lesson["title"] == "Find"
    assert "1 answered" in teacher.do({"do": "turn by", "way": -1}).lesson["status"]


def test_the_class_fills_the_walks():
    teacher, one, other = lesson_with(2)
    teacher.go_to(2)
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
    assert "First" not in teacher.go_to("summary").words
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


def test_equal_answers_share_a_bar_and_the_right_one_is_always_given():
    teacher, *phones = lesson_with(3, {"part": "tour", "step": "check"})
    teacher.go_to("check")
    for phone, text in zip(phones, ["1234", "1, 2, 3 and 4", "1,2,3,4"], strict=True):
        phone.look().give(text)
    assert teacher.look().do(ON).feedback.startswith("✓ 2, 3, 3, 20 1, 2, 3, 43Mod 4")
    teacher.steer("reopen")
    phones[0].look().give("2332")
    phones[1].look().give("2,3,3,2")
    assert teacher.look().do(ON).feedback.startswith("✓ 2, 3, 3, 22 1, 2, 3, 41")


def test_a_vote_has_no_verdict_until_it_is_closed():
    teacher, one, other = lesson_with(2)
    teacher.go_to(3)
    one.look().give("Not valid")
    other.look().give("Valid")
    assert one.feedback == other.feedback
    assert one.scene["views"] == other.scene["views"] == {}
    teacher.look().do(ON)
    assert one.look().feedback.startswith("✓ Right")
    assert other.look().feedback.startswith("✗ No")


def test_once_walks_are_shown_only_those_who_had_one_find_more():
    teacher, finder, copier = lesson_with(2)
    teacher.go_to(2)
    finder.look().choose(4, 5, 6)
    copier.look()
    teacher.look().do(ON)
    assert "closed" in copier.choose(4).feedback
    assert copier.board["link"]["ones"] == "0,0,0"
    finder.look().press("Find another").choose(6, 5, 4)
    assert "2 of 6 found" in teacher.look().words
    assert "1 answered" in teacher.lesson["status"]


@pytest.mark.parametrize(
    "picture",
    [
        "walk=531&views=buckets,diagram&reveal=0",
        "walk=2[31][33]0&views=recursion&counts=hidden",
        "walk=531&views=walks,diagram&counts=hidden&state_counts=1",
    ],
)
def test_a_phone_hides_and_reveals_with_the_projector(picture):
    teacher, phone = lesson_with(1, {"part": "lesson", "lesson": f"## A\n/?{picture}\n## B"})
    peeks = [ON, {"do": "reveal", "way": 1}, {"do": "set", "name": "counts"}]
    seen = []
    while teacher.do(ON).lesson["title"] == "A":
        seen.append(teacher.board["link"])
        if "counts" in seen[-1] or seen[-1].get("reveal", "3") != "3":
            assert phone.look().do(*peeks).board["link"] == seen[-1]
            assert phone.offered() == []
            assert phone.scene["keys"] == [None, None]
            assert phone.scene["plays"]
        else:
            assert phone.look().board["link"].keys().isdisjoint({"counts", "reveal"})
    assert len(seen) > 3


def test_the_teachers_browser_keeps_a_sleeping_phones_row_and_namesakes_are_flagged():
    teacher, sleeping, awake = lesson_with(2)
    teacher.steer("names").do(ON)
    sleeping.look().give("Student A").give("6")
    awake.look().give("student a").give("5")
    teacher.visitor.students = msgspec.convert(teacher.look().lesson["students"], dict[str, Work])
    teacher.server = awake.server = Rooms()
    teacher.look()
    awake.give("4")
    table = teacher.go_to("summary").steer("answers").words
    assert table.count("2 rows have this name") == 2
    assert "Right100" in table
    assert sorted(
        work["answers"]["1"]["tries"] for work in teacher.lesson["students"].values()
    ) == [1, 2]


def test_a_phones_old_tab_takes_nothing_from_the_room():
    teacher, phone = lesson_with(1)
    teacher.do(ON)
    old_tab = phone.look().board
    phone.give("6").board = old_tab
    assert "You hand in your earlier answer, 6" in phone.give("5").feedback
    assert teacher.look().do(ON).feedback.startswith("✓ 61The")


def test_change_the_name_keeps_the_old_one_until_there_is_another():
    teacher, phone = lesson_with(1)
    teacher.steer("names")
    phone.look().give("Student Z").press("Change the name")
    assert phone.lesson["prompt"]["text"] == "Student Z"
    assert list(teacher.look().lesson["students"].values()) == [{"name": "Student Z"}]
    assert phone.give("Student A").look().lesson["title"] == "You are in, Student A"


def test_a_secret_set_goes_live_only_with_its_secret():
    link = {"part": "exercises", "seed": str(seed_of("c" * 32))}
    assert "teacher’s own link" in lesson_with(0, link)[0].feedback
    assert lesson_with(0, link | {"secret": "c" * 32})[0].do(ON).lesson["title"] == "Is it valid?"
