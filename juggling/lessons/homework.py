"""A set of questions, as a teacher chose it. It is all in the link, so it must never change."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import cycle, islice
from random import Random
from typing import NamedTuple

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.lessons import counting_tasks as counting
from juggling.lessons import exercises
from juggling.lessons.exercises import pick, stroll
from juggling.lessons.own import own_task
from juggling.lessons.tasks import Task
from juggling.model.effort import allowance
from juggling.model.errors import JugglingError, LimitError
from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.model.words import elided, joined
from juggling.patterns.parsing.fields import read_number

MOST_QUESTIONS, USUAL_COUNT, TRIES = 30, 10, 20


class Level(NamedTuple):
    title: str
    diagram: Rules  # small enough to be drawn whole
    matrix: Rules
    beats: int


LEVELS = {
    "easy": Level("Easy", exercises.PLAIN, Rules(2, 2, 3), 3),
    "medium": Level("Medium", exercises.MULTIPLEX, Rules(3, 2, 4), 4),
    "hard": Level("Hard", Rules(4, 2, 3), Rules(4, 3, 4), 5),
}
Maker = Callable[[Random, Level], Task]


def _in_the_diagram(make: Callable[[Random, Rules], Task]) -> Maker:
    return lambda chance, level: make(chance, level.diagram)


def _of_a_walk(make: Callable[[Walk, Rules], Task], shorter: int = 0) -> Maker:
    def maker(chance: Random, level: Level) -> Task:
        return make(stroll(chance, level.matrix, level.beats - shorter), level.matrix.unlimited())

    return maker


def _prime(chance: Random, level: Level) -> Task:
    """The three answers are equally likely, though few walks are primitive and not prime."""
    home = pick(chance, list(level.diagram.states())[:3])
    catalogue = Catalogue(WalkFamily(home, home, level.diagram), level.beats + 1)
    walks = (catalogue.walk(int(chance.random() * catalogue.size)) for _ in range(TRIES))
    tasks = (counting.prime_task(walk, level.diagram) for walk in walks)
    return pick(chance, list({task.solution[:9]: task for task in tasks}.values()))


TOPICS: dict[str, tuple[str, Maker]] = {
    "valid": ("Validity", _in_the_diagram(exercises.valid)),
    "next": ("The next state", _in_the_diagram(exercises.next_state)),
    "close": ("Closing a walk", _in_the_diagram(exercises.close)),
    "walks": ("Walks in a diagram", _in_the_diagram(exercises.how_many)),
    "rows": ("Row sums", _of_a_walk(counting.row_sums_task)),
    "matrix": ("Filling the matrix", _in_the_diagram(exercises.fill)),
    "block": ("Filling a block", _of_a_walk(counting.block_task)),
    "step": ("A step of the recursion", _of_a_walk(counting.step_task)),
    "count": ("A whole count", _of_a_walk(counting.count_task, shorter=1)),
    "prime": ("Primitive or prime", _prime),
}
KEYS = ("seed", "topics", "level", "count", "own")


class Homework(NamedTuple):
    """With no size, it is the numbered set of ten."""

    seed: int = 1
    topics: tuple[str, ...] = ()
    level: str = "medium"
    size: int | None = None  # how many questions are made up
    own: tuple[str, ...] = ()

    @classmethod
    def of(cls, link: Mapping[str, str]) -> "Homework":
        seed = read_number(link.get("seed", "1"), "The set's number", 10**9)
        if not link.keys() & set(KEYS[1:]):
            return cls(seed)
        topics = [topic for topic in link.get("topics", "").split(",") if topic]
        level = link.get("level", "medium")
        if unknown := [topic for topic in topics if topic not in TOPICS]:
            raise JugglingError(
                f"A topic is {joined(TOPICS, 'or')}, not “{elided(unknown[0], 20)}”."
            )
        if level not in LEVELS:
            raise JugglingError(f"The level is {joined(LEVELS, 'or')}, not “{elided(level, 20)}”.")
        count = read_number(link.get("count", str(USUAL_COUNT)), "How many", MOST_QUESTIONS)
        own = tuple(filter(None, map(str.strip, link.get("own", "").splitlines())))
        if count + len(own) > MOST_QUESTIONS:
            raise LimitError(f"A set is limited to {MOST_QUESTIONS} questions.")
        if not (count or own):
            raise JugglingError("The set is empty. Ask for some questions, or write your own.")
        return cls(seed, tuple(topic for topic in TOPICS if topic in topics), level, count, own)

    def link(self) -> dict[str, str]:
        chosen = {"topics": ",".join(self.topics), "level": self.level, "count": str(self.size)}
        chosen |= {"own": "\n".join(self.own)}
        link = {"part": "exercises", "seed": str(self.seed)}
        return link if self.size is None else link | {k: v for k, v in chosen.items() if v}

    def tasks(self) -> tuple[Task, ...]:
        return exercises.exercises(self.seed) if self.size is None else _tasks(self)


@lru_cache(maxsize=64)
def _tasks(homework: Homework) -> tuple[Task, ...]:
    chance, level = Random(homework.seed), LEVELS[homework.level]
    topics = list(islice(cycle(homework.topics or TOPICS), homework.size))
    tasks: list[Task] = []
    for topic in sorted(topics, key=list(TOPICS).index):
        tries = (TOPICS[topic][1](chance, level) for _ in range(TRIES))
        asked = {task.question for task in tasks}
        fresh = next((task for task in tries if task.question not in asked), None)
        tasks.append(fresh or TOPICS[topic][1](chance, level))
    with allowance(1):
        for number, line in enumerate(homework.own, 1):
            try:
                tasks.append(own_task(line))
            except JugglingError as error:
                raise JugglingError(f"Own question {number}: {error}") from None
    return tuple(tasks)
