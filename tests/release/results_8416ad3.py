"""What release 8416ad3 promised beyond 8640d01, as plain data.

`8416ad3.json` is this file's output at that release. It is never written again.
"""

import json
from pathlib import Path

import juggling
from juggling.lessons.homework.sets import Homework
from juggling.lessons.tour.chapters import tour
from tests.release.results import in_order, opened_link

PATTERNS = ("3", "531", "51", "423", "2[31][33]0", "(4,2x)*", "(4,4)", "(6x,4)(2,4x)")
VIEWS = ("diagram", "buckets", "matrix", "recursion", "ladder", "juggler")
LINKS = [
    "walk=531&balls=3&capacity=2&max_throw=6",
    "balls=4",
    "walk=531&diagram=walk",
    "walk=531&diagram=table",
    "walk=(4,2x)*",
    "walk=(4,2x)*&hands=two",
    "walk=(4,2x)*&hands=merged",
    "hands=two",
    "walk=531&without=0,2",
    "walk=531&reduced=1",
    "walk=531&views=diagram,buckets,matrix,recursion,ladder,juggler",
    "walk=531&views=matrix,juggler&matrix=bare&ball_labels=throws",
    "walk=531&present=1&paused=1&counts=hidden",
    "walk=531&reveal=0",
    "walk=531&reveal=2",
    "walk=2[31][33]0&views=recursion&blocks=2",
    "walk=2[31][33]0&views=recursion&focus=2:2-1",
    "walk=2[31][33]0&views=recursion&focus=2:2-1:1-1",
    "walk=<2,1>&max_throw=3&hand=3",
    "walk=<2,1>&max_throw=3&hand=",
    "walk=2[31][33]0&ones=1,3,0,0,0,0,0,0",
    "walk=543",
    "walk=531&balls=4",
    "walk=531&diagram=round",
    "walk=531&hands=two",
]
OWN_LINES = (
    "valid 543",
    "next <1,2> 2",
    "rows 2[31][33]0",
    "matrix start=2,1 length=3",
    "block start=3 length=3",
    "step start=3 length=3",
    "count start=1,2 end=2,1 length=3 capacity=2 max_throw=4",
    "count start=1,1,1 length=3 max_throw=5 without=2",
    "prime 2[21][22]",
)
TOPICS = ("valid", "next", "close", "walks", "rows", "matrix", "block", "step", "count", "prime")
HOMEWORK = [
    {"seed": "1"},
    {"seed": "42"},
    *({"seed": "7", "level": level} for level in ("easy", "medium", "hard")),
    *({"seed": "3", "topics": topic, "count": "2"} for topic in TOPICS),
    {"seed": "2026", "topics": "prime,valid,rows", "level": "hard", "count": "5"},
    {"count": "0", "own": "\n".join(OWN_LINES)},
]


def _outcome(function, *arguments):
    try:
        return str(function(*arguments))
    except juggling.JugglingError:
        return "refused"


def siteswaps():
    def facts(text):
        pattern = juggling.parse(text)
        judged = [pattern.is_prime, pattern.is_ground, pattern.is_synchronous]
        return [str(pattern), str(pattern.walk), *judged, len(pattern.orbits)]

    return {text: facts(text) for text in PATTERNS}


def operations():
    return {
        text: {
            "time_reverse": _outcome(juggling.time_reverse, text),
            "dual": _outcome(juggling.dual, text, 6),
            "swap": _outcome(juggling.swap, text, 1, 2),
            "join": [_outcome(juggling.join, text, other) for other in PATTERNS],
        }
        for text in PATTERNS
    }


def diagrams():
    graphs = [
        juggling.state_diagram(3, 2, 4, without=[0, 2]),
        juggling.reduced_diagram(3, 5),
        juggling.synchronous_diagram(3, 1, 4),
        juggling.synchronous_diagram(3, 2, 4),
    ]
    return [
        [type(graph).__name__, *in_order(sorted(map(str, graph.edges(data="throws"))))]
        for graph in graphs
    ]


def counts():
    return [
        juggling.count_walks((1, 2), (1, 2), 6, capacity=2, max_throw=5, without=[0, 2]),
        juggling.count_patterns(5, 4, capacity=1, max_throw=8, synchronous=True),
        juggling.count_patterns(3, 4, capacity=2, max_throw=4, prime=True, synchronous=True),
        str(juggling.generating_function((1, 2), end=(2, 1), capacity=2, max_throw=3)),
    ]


def synchronous_patterns():
    searches = [
        juggling.find_synchronous(5, 4, capacity=1, max_throw=8),
        juggling.find_synchronous(4, 4, capacity=1, max_throw=6, ground=False, prime=True),
        juggling.find_synchronous(4, 2, capacity=2, max_throw=6, multiplex=True, exclude=[0]),
    ]
    return [in_order([str(pattern) for pattern in search]) for search in searches]


def figures():
    """A figure's look may change, but each view keeps its name."""
    return [view for view in VIEWS if "<svg" in juggling.draw("2[31][33]0", view).svg]


def all_explore_links():
    return {link: opened_link(link) for link in LINKS}


def tour_steps():
    """New steps may come between the released ones, which keep their names and their order."""
    released = json.loads(Path(__file__).with_name("8416ad3.json").read_text("utf-8"))["tour_steps"]
    return [step for step in tour() if step in released]


def _verdict(solution):
    """Why a pattern fails is an explanation, and may be reworded. That it fails is the answer."""
    return "Not valid." if solution.startswith("Not valid.") else solution


def homework_sets():
    def described(homework):
        tasks = [[task.question, _verdict(task.solution)] for task in homework.tasks()]
        return {"link": homework.link(), "tasks": tasks}

    return [described(Homework.of(link)) for link in HOMEWORK]


RESULTS = (
    siteswaps,
    operations,
    diagrams,
    counts,
    synchronous_patterns,
    figures,
    all_explore_links,
    tour_steps,
    homework_sets,
)
