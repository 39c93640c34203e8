"""Exercises from a seed. A seed is part of a link, so its set must never change."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, lru_cache
from random import Random
from typing import TypeVar

from juggling.counting.walks import WalkFamily
from juggling.figures.views.matrix.draft import MOST_CELLS_TO_CHOOSE
from juggling.lessons.questions.counting import NO_RISE
from juggling.lessons.questions.task import (
    Feedback,
    Task,
    board_for,
    matrix_task,
    next_state_task,
)
from juggling.lessons.questions.working import landings, states_met
from juggling.model.routes import distance, reaches, route
from juggling.model.rules import Rules
from juggling.model.selection import selection
from juggling.model.states import Throws
from juggling.model.walk import Walk
from juggling.patterns.lists.marking import Assignment
from juggling.patterns.parsing.fields import read_huge_number
from juggling.patterns.search import find_patterns
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.support.errors import LimitError
from juggling.support.words import joined, plural, state_label, throws_text

T = TypeVar("T")
PLAIN = Rules(balls=3, capacity=1, max_throw=5)
MULTIPLEX = Rules(balls=3, capacity=2, max_throw=3)

START_STATES = 6  # a random walk starts at one of the diagram's first few states
PATTERN_BEATS = 4  # of a pattern whose validity is asked
SWAP_CHANCE = 0.6
GIVEN_BEATS = 2  # of a walk that is to be closed
MATRIX_BEATS = 3
COUNTED_BEATS = 3
FEWEST_WALKS = 2
MOST_WALKS = 9  # so that they can be counted by eye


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
    """A random walk."""
    states = [pick(chance, list(rules.states())[:START_STATES])]
    for _ in range(beats):
        _, state = pick(chance, list(rules.moves(states[-1])))
        states.append(state)
    return Walk.from_states(states)


@cache  # or a long set would be too slow to make in a click process
def patterns_to_ask(
    balls: int, beats: int, capacity: int, max_throw: int
) -> list[tuple[Throws, ...]]:
    found = find_patterns(balls, beats, capacity=capacity, max_throw=max_throw)
    return sorted(walk.throws for walk in found)


def valid(chance: Random, rules: Rules) -> Task:
    """Asks whether a pattern is valid, after perhaps swapping its first two beats."""
    capacity = rules.capacity
    found = patterns_to_ask(rules.balls, PATTERN_BEATS, capacity, rules.max_throw + 1)
    patterns = [throws for throws in found if max(map(len, throws)) == capacity]
    first, second, *rest = pick(chance, patterns)
    if chance.random() < SWAP_CHANCE:  # a swap keeps the average, so that test alone will not do
        first, second = second, first
    return valid_task("".join(map(throws_text, [first, second, *rest])))


def valid_task(text: str) -> Task:
    board = board_for(text)
    error = board.document.error
    if error:
        solution = "Not valid"
        why = str(error)
    else:
        solution = "Valid"
        why = "On every beat as many balls land as are thrown: follow the ladder."
    return Task(
        title="Is it valid?",
        question=f"Is {text} a valid siteswap?",
        views=(ViewName.LADDER,),
        answer=lambda given: Feedback(right=given == solution, text=why, board=board),
        key=solution,
        choices=("Valid", "Not valid"),
        solution=f"{solution}. {error or ''}".strip(),
        working=lambda: landings(board.document.beats),
    )


def next_state(chance: Random, rules: Rules) -> Task:
    """Asks for the state after a beat that throws a full hand and changes the state."""
    walk = stroll(chance, rules, beats=1)
    while len(walk.throws[0]) < rules.capacity or walk.is_closed:
        walk = stroll(chance, rules, beats=1)
    return next_state_task(walk.start, walk.throws[0], rules)


def close(chance: Random, rules: Rules) -> Task:
    """Asks for a way back to the start of an open walk."""
    given = stroll(chance, rules, GIVEN_BEATS)
    while given.is_closed:
        given = stroll(chance, rules, GIVEN_BEATS)
    beats = distance(given.end, given.start, least=2)
    home = state_label(given.start)

    def watch(board: Board) -> Feedback | None:
        walk = board.document.walk
        if not walk or (walk.start, walk.throws[:GIVEN_BEATS]) != (given.start, given.throws):
            beginning = f"start at {home} and begin with {given.siteswap}"
            return Feedback.wrong(f"The walk must {beginning}. Start again.")
        left = GIVEN_BEATS + beats - len(walk.throws)
        if left < 0:
            return Feedback.wrong(f"That is {plural(-left, 'throw')} too many. Undo.")
        if not left and not walk.is_closed:
            cause = f"The throws are used up, and the walk ends at {state_label(walk.end)}"
            return Feedback.wrong(f"{cause}, not {home}. Undo, and try another throw.")
        if not reaches(walk.end, given.start, left):
            cause = f"{state_label(walk.end)} cannot reach {home} in {plural(left, 'beat')}"
            buckets = f"a ball in the air will land where {home} has no room for it"
            return Feedback.wrong(f"{cause}: {buckets}. Undo, and try another throw.")
        if left:
            return None
        return Feedback.correct(f"That closes it: {walk} is a siteswap.")

    first, second = map(throws_text, given.throws)
    ending = route(given.end, given.start, beats, rules)
    endings = Assignment(WalkFamily(given.end, given.start, rules), beats)
    return Task(
        title="Close the walk",
        question=(
            f"From {home}, throwing {first} and then {second} leads to {state_label(given.end)}. "
            f"Get back to {home} in exactly {beats} more, with throws up to {rules.max_throw} and "
            f"capacity {rules.capacity}."
        ),
        board=board_for(given, rules),
        views=(ViewName.DIAGRAM,),
        watch=watch,
        key=board_for(Walk(given.start, given.throws + ending.throws)).document.text,
        walks=endings,
        solution=_one_of(endings.total(), ending.siteswap),
        working=lambda: states_met(ending),
    )


def _one_of(ways: int, solution: str) -> str:
    """A solution for the answer key, which says if there are others."""
    if ways > 1:
        return f"{solution} (one of {ways} right answers)"
    return solution


def fill(chance: Random, rules: Rules) -> Task:
    """Asks for a selection in the matrix of a random walk."""
    return fill_task(stroll(chance, rules, MATRIX_BEATS), rules)


def fill_task(walk: Walk, rules: Rules) -> Task:
    """The matrix task, with this walk as its solution."""
    chosen = selection(walk, rules.capacity)
    if len(chosen.row_sums) * len(chosen.rows) > MOST_CELLS_TO_CHOOSE:
        raise LimitError(
            f"Its matrix has {len(chosen.row_sums)} rows and {len(chosen.rows)} columns. One to be "
            f"filled is limited to {MOST_CELLS_TO_CHOOSE:,} cells."
        )
    blocks = chosen.blocks
    rows = " | ".join(",".join(map(str, block)) for block in blocks)
    ways = WalkFamily(walk.start, walk.end, rules.unlimited()).count(len(blocks))
    solution = _one_of(ways, f"Rows {rows}, the walk {walk}")
    return replace(
        matrix_task(walk, rules.capacity),
        solution=solution,
        working=lambda: states_met(walk),
        rule=NO_RISE if rules.capacity > 1 else "",
    )


def how_many(chance: Random, rules: Rules) -> Task:
    """Asks for a count that is small enough to find in the diagram."""
    while True:
        walk = stroll(chance, rules, COUNTED_BEATS)
        family = WalkFamily(walk.start, walk.end, rules)
        total = family.count(COUNTED_BEATS)
        if FEWEST_WALKS <= total <= MOST_WALKS:
            break
    ways_through = {}  # by the last state but one
    for state in rules.predecessors(walk.end):
        if ways := replace(family, end=state).count(COUNTED_BEATS - 1):
            ways_through[state_label(state)] = ways
    split = joined(
        f"{plural(ways, 'walk')} by way of {state}" for state, ways in ways_through.items()
    )
    states = joined(ways_through, "or")
    hint = f"One such walk is drawn. The last step comes from {states}: count the ways to each."

    def answer(text: str) -> Feedback:
        drawn = board_for(walk, rules)
        if read_huge_number(text, "The number of walks") == total:
            return Feedback.correct(f"That is {split}.", drawn)
        return Feedback.wrong(hint, drawn)

    return Task(
        title="How many walks?",
        question=(
            f"In this diagram, how many walks of length {COUNTED_BEATS} lead from "
            f"{state_label(walk.start)} to {state_label(walk.end)}?"
        ),
        board=board_for(Walk(walk.start, []), rules),
        views=(ViewName.DIAGRAM,),
        answer=answer,
        key=str(total),
        solution=f"{total}: {split}.",
        rule=f"It has throws up to {rules.max_throw} and capacity {rules.capacity}.",
    )
