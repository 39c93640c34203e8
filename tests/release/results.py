"""What a program or a link written against a release can see, as plain data.

`8640d01.json` is this file's output at that release. It is never written again.
"""

import hashlib
import inspect

import juggling
from juggling import count_sequences, count_walks, find_patterns, nth_walk, parse, transition
from juggling.lessons.questions.exercises import exercises
from juggling.stage.board.links import board_of, link_of

NUMBERED = [
    ((1, 2), (1, 2), 4, 2, None),
    ((1, 2), (1, 2), 4, 2, 3),
    ((1, 1, 1), (1, 0, 1, 1), 5, 1, 5),
    ((3,), (1, 1, 1), 4, 3, None),
    ((2, 2, 1), (2, 2, 1), 30, 2, 7),
]
SEARCHES = [
    (3, 4, 1, 7, {}),
    (3, 4, 2, 5, {}),
    (4, 5, 1, 7, {"ground": False, "prime": True}),
    (4, 3, 2, 6, {"multiplex": True, "no_squeezes": True}),
    (3, 5, 1, 6, {"ground": True, "include": [5], "exclude": [0, 2]}),
]
LINKS = [
    "walk=531",
    "walk=531&capacity=2&max_throw=7",
    "balls=5&capacity=1&max_throw=9",
    "walk=97531&diagram=whole",
    "walk=531&diagram=near",
    "walk=531&views=diagram,buckets,matrix,ladder,juggler",
    "walk=(4,2x)*&present=1&counts=hidden&views=ladder",
    "walk=<2,1>&max_throw=3&hand=3",
    "walk=2[31][33]0&ones=1,3,0,0,0,0,0,0",
]
SETS = (0, 1, 2, 7, 42, 2026, 10**9)


def signatures():
    """Each parameter as Python prints it without its type, with its kind."""

    def parameters(function):
        found = inspect.signature(function).parameters.values()
        return [f"{p.kind.name} {p.replace(annotation=p.empty)}" for p in found]

    names = (name for name in juggling.__all__ if not name.endswith("Error"))
    return {name: parameters(getattr(juggling, name)) for name in names}


def in_order(texts):
    """The first few for a reader, and a digest that holds the order of all."""
    return [*texts[:4], len(texts), hashlib.sha256(" ".join(texts).encode()).hexdigest()[:16]]


def numbered_walks():
    def walks(start, end, length, capacity, max_throw):
        limits = {"capacity": capacity, "max_throw": max_throw}
        total = count_walks(start, end, length, **limits)
        indices = range(0, total, 1 + total // 100)
        return [str(nth_walk(start, end, length, index, **limits)) for index in indices]

    return [in_order(walks(*question)) for question in NUMBERED]


def found_patterns():
    return [
        in_order([str(w) for w in find_patterns(b, n, capacity=m, max_throw=highest, **filters)])
        for b, n, m, highest, filters in SEARCHES
    ]


def transitions():
    states = list(juggling.state_diagram(4, 2, 4))
    return in_order(
        [str(transition(a, b, capacity=2, max_throw=4)) for a in states for b in states]
    )


def prime_counts():
    states = [parse(text).walk.start for text in ("3", "51", "[33]", "2[31][33]0")]
    return [count_sequences(state, 5, capacity=2, kind="prime") for state in states]


def _written(board, query):
    """A board's link. The Walk form has two released names, and now writes only one of them."""
    link = link_of(board)
    if "diagram=near" in query and link["diagram"] == "walk":
        link["diagram"] = "near"
    return link


def _board(query):
    return board_of(dict(pair.split("=") for pair in query.split("&")))


def opened_link(query):
    """The link that Explore writes after opening this one, and its notice."""
    board = _board(query)
    return [_written(board, query), board.memory.notice]


def explore_links():
    results = []
    for query in LINKS:
        link, notice = opened_link(query)
        # A synchronous pattern now has its own diagram. Its matrix keeps the released capacity.
        capacity = _board(query).document.merged_rules.capacity
        results.append([link | {"capacity": str(capacity)}, notice])
    return results


def exercise_sets():
    return {
        str(seed): [
            [task.question, task.board.document.text if task.board else None]
            for task in exercises(seed)
        ]
        for seed in SETS
    }


RESULTS = (numbered_walks, found_patterns, transitions, prime_counts, explore_links, exercise_sets)
