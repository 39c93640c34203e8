"""What release efe0b98 promised beyond 8416ad3, as plain data.

`efe0b98.json` is this file's output at that release. It is never written again. It also holds
requests that the release's player posted, with what they were answered.
"""

import json
from pathlib import Path

import juggling
from juggling.lessons.homework.sets import Homework
from juggling.lessons.tour.chapters import tour
from tests.release.results import in_order, opened_link

LINKS = [
    "walk=441&enlarge=juggler",
    "walk=531&views=arcs,cards&tab=cards",
    *(f"walk=531&speed={speed}" for speed in ("real", "half", "third", "sixth", "twelfth")),
    "walk=3334515123&routine=3,1,4,2",
    "walk=531&views=arcs&check=hidden",
    "walk=531&views=arcs&check=none&notes=hidden",
    "walk=531&edit=2",
    "walk=531&insert=2",
    "walk=531&swap=1,1",
    "walk=531&views=cards&card=2",
]
LISTS = [
    b"Tower: 531\nBox: (4,2x)*\nOops: 54",
    b"Name,Answer\nStudent A,531\nStudent B,441\n",
    b"Name;First;Second\nStudent A;531;51\nStudent B;441;42\n",
]
HOMEWORK = [
    {"seed": "3", "topics": topic, "level": level, "count": "2"}
    for topic in ("check", "recurrence")
    for level in ("easy", "medium", "hard")
] + [{"count": "0", "own": "count start=1,1,1 length=3 max_throw=5 without=0, 3"}]


def later_figures():
    return [view for view in ("arcs", "cards") if "<svg" in juggling.draw("531", view).svg]


def crossing_filters():
    searches = [
        juggling.find_synchronous(4, 4, capacity=1, max_throw=6, include=["2x"]),
        juggling.find_synchronous(4, 4, capacity=1, max_throw=6, include=[4], exclude=["4x"]),
    ]
    return [in_order([str(pattern) for pattern in search]) for search in searches]


def list_entries():
    def entries(data):
        column = "Second" if b"Second" in data else None
        found = juggling.read_patterns(data, column=column)
        return [[entry.name, entry.text, entry.error is None, entry.column] for entry in found]

    return [entries(data) for data in LISTS]


def later_explore_links():
    return {link: opened_link(link) for link in LINKS}


def later_tour_steps():
    """New steps may come between the released ones, which keep their names and their order."""
    released = json.loads(Path(__file__).with_name("efe0b98.json").read_text("utf-8"))
    return [step for step in tour() if step in released["later_tour_steps"]]


def later_homework_sets():
    def described(homework):
        tasks = [[task.question, task.solution] for task in homework.tasks()]
        return {"link": homework.link(), "tasks": tasks}

    return [described(Homework.of(link)) for link in HOMEWORK]


def what_a_reply_says(scene):
    """Pictures may change. The board, the receipt and the names of the views may not."""
    return [scene["board"]["link"], scene["receipt"]["done"], list(scene["views"])]


RESULTS = (
    later_figures,
    crossing_filters,
    list_entries,
    later_explore_links,
    later_tour_steps,
    later_homework_sets,
)
