"""Exercises from a seed. A seed is part of a link, so its set must never change."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from random import Random
from typing import TypeVar

from juggling.counting.walks import WalkFamily
from juggling.lessons.tasks import Feedback, Task, board_for, matrix_task, next_state_task
from juggling.model.routes import distance, reaches, route
from juggling.model.rules import Rules
from juggling.model.selection import selection
from juggling.model.walk import Walk
from juggling.model.words import joined, plural, state_label, throws_text
from juggling.patterns.parsing.fields import read_number
from juggling.patterns.search import find_patterns
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName

T = TypeVar("T")
PLAIN, MULTIPLEX = Rules(3, 1, 5), Rules(3, 2, 3)


@lru_cache(maxsize=64)
def exercises(seed: int) -> tuple[Task, ...]:
    """One of each kind with single throws, then one of each with multiplex."""
    chance = Random(seed)
    kinds = (valid, next_state, close, fill, how_many)
    return tuple(kind(chance, rules) for rules in (PLAIN, MULTIPLEX) for kind in kinds)


def pick(chance: Random, options: Sequence[T]) -> T:
    """Only `random()` is promised to give the same numbers in every version of Python."""
    return options[int(chance.random() * len(options))]


def stroll(chance: Random, rules: Rules, beats: int) -> Walk:
    states = [pick(chance, list(rules.states())[:6])]
    for _ in range(beats):
        states.append(pick(chance, list(rules.moves(states[-1])))[1])
    return Walk.from_states(states)


def valid(chance: Random, rules: Rules) -> Task:
    balls, capacity, highest = rules.balls, rules.capacity, rules.max_throw
    found = find_patterns(balls, 4, capacity=capacity, max_throw=highest + 1)
    patterns = sorted(walk.throws for walk in found if max(map(len, walk.throws)) == capacity)
    first, *rest = pick(chance, patterns)
    if chance.random() < 0.6:  # a swap keeps the average, so that test alone will not do
        first, rest[0] = rest[0], first
    return valid_task("".join(map(throws_text, [first, *rest])))


def valid_task(text: str) -> Task:
    board = board_for(text)
    why = str(
        board.document.error or "On every beat as many balls land as are thrown: follow the ladder."
    )
    solution = "Not valid" if board.document.error else "Valid"
    return Task(
        "Is it valid?",
        f"Is {text} a valid siteswap?",
        None,
        (ViewName.LADDER,),
        lambda given: Feedback(given == solution, why, board),
        choices=("Valid", "Not valid"),
        solution=f"{solution}. {board.document.error or ''}".strip(),
    )


def next_state(chance: Random, rules: Rules) -> Task:
    while len((walk := stroll(chance, rules, 1)).throws[0]) < rules.capacity or walk.is_closed:
        pass
    return next_state_task(walk.start, walk.throws[0], rules)


def close(chance: Random, rules: Rules) -> Task:
    while (given := stroll(chance, rules, 2)).is_closed:
        pass
    beats, home = distance(given.end, given.start, 2), state_label(given.start)

    def watch(board: Board) -> Feedback | None:
        walk = board.document.walk
        if not walk or (walk.start, walk.throws[:2]) != (given.start, given.throws):
            return Feedback(False, f"The walk must begin with {given}. Start again.")
        left = 2 + beats - len(walk.throws)
        if left < 0:
            return Feedback(False, f"That is {plural(-left, 'throw')} too many. Undo.")
        if not left and not walk.is_closed:
            cause = f"The throws are used up, and the walk ends at {state_label(walk.end)}"
            return Feedback(False, f"{cause}, not {home}. Undo, and try another throw.")
        if not reaches(walk.end, given.start, left):
            cause = f"{state_label(walk.end)} cannot reach {home} in {plural(left, 'beat')}"
            buckets = f"a ball in the air will land where {home} has no room for it"
            return Feedback(False, f"{cause}: {buckets}. Undo, and try another throw.")
        return None if left else Feedback(True, f"That closes it: {walk} is a siteswap.")

    first, second = map(throws_text, given.throws)
    ending = route(given.end, given.start, beats, rules).siteswap
    ways = WalkFamily(given.end, given.start, rules).count(beats)
    return Task(
        "Close the walk",
        f"From {home}, throwing {first} and then {second} leads to {state_label(given.end)}. "
        f"Get back to {home} in exactly {beats} more, "
        f"with throws up to {rules.max_throw} and capacity {rules.capacity}.",
        board_for(given, rules),
        (ViewName.DIAGRAM,),
        watch=watch,
        solution=ending + f" (one of {ways} right answers)" * (ways > 1),
    )


def fill(chance: Random, rules: Rules) -> Task:
    return fill_task(stroll(chance, rules, 3), rules)


def fill_task(walk: Walk, rules: Rules) -> Task:
    blocks = selection(walk, rules.capacity).blocks
    rows = " | ".join(",".join(map(str, block)) for block in blocks)
    ways = WalkFamily(walk.start, walk.end, rules.unlimited()).count(len(blocks))
    solution = f"Rows {rows}, the walk {walk}" + f" (one of {ways} right answers)" * (ways > 1)
    return replace(matrix_task(walk, rules.capacity), solution=solution)


def how_many(chance: Random, rules: Rules) -> Task:
    while True:
        walk = stroll(chance, rules, 3)
        family = WalkFamily(walk.start, walk.end, rules)
        if 2 <= (total := family.count(3)) <= 9:
            break
    routes = {last: replace(family, end=last).count(2) for last in rules.predecessors(walk.end)}
    split = joined(
        f"{plural(ways, 'walk')} by way of {state_label(last)}"
        for last, ways in routes.items()
        if ways
    )
    lasts = joined((state_label(last) for last, ways in routes.items() if ways), "or")
    hint = f"One such walk is drawn. The last step comes from {lasts}: count the ways to each."

    def answer(text: str) -> Feedback:
        right = read_number(text, "The number of walks", 10**9) == total
        return Feedback(right, f"That is {split}." if right else hint, board_for(walk, rules))

    return Task(
        "How many walks?",
        f"In this diagram, how many walks of length 3 lead from {state_label(walk.start)} to "
        f"{state_label(walk.end)}?",
        board_for(Walk(walk.start, []), rules),
        (ViewName.DIAGRAM,),
        answer,
        solution=f"{total}: {split}.",
    )
