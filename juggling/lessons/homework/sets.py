"""A set of questions, as a teacher chose it. It is all in the link, so it must never change."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from itertools import cycle, islice
from random import Random
from typing import NamedTuple

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.lessons.questions import counting, exercises
from juggling.lessons.questions.check import check_task
from juggling.lessons.questions.exercises import pick, stroll
from juggling.lessons.questions.own import check_limits_are_held, own_task
from juggling.lessons.questions.recurrence import recurrence_task
from juggling.lessons.questions.series import numerator_task, primitive_task
from juggling.lessons.questions.task import Task
from juggling.lessons.secret import slow_hash
from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.patterns.parsing.fields import read_number
from juggling.support.errors import JugglingError, LimitError
from juggling.support.words import elided, joined, plural

MOST_QUESTIONS = 30
USUAL_COUNT = 10
SECRET_SEEDS = range(10**9 + 1, 10**10)  # below these are the practice sets, whose keys are open
LARGEST_SEED = SECRET_SEEDS[-1]
TRIES = 20  # at drawing a question that is wanted
CHECKED_HEIGHTS = 4  # a pattern to be checked throws at most this much above its average
PRIME_START_STATES = 3  # a walk to be called prime or not starts at one of the first few states


class Level(NamedTuple):
    """How large the questions of one difficulty are."""

    title: str
    diagram: Rules  # small enough to be drawn whole
    matrix: Rules  # for questions on the matrix and the recursion
    beats: int


LEVELS = {
    "easy": Level(
        title="Easy",
        diagram=exercises.PLAIN,
        matrix=Rules(balls=2, capacity=2, max_throw=3),
        beats=3,
    ),
    "medium": Level(
        title="Medium",
        diagram=exercises.MULTIPLEX,
        matrix=Rules(balls=3, capacity=2, max_throw=4),
        beats=4,
    ),
    "hard": Level(
        title="Hard",
        diagram=Rules(balls=4, capacity=2, max_throw=3),
        matrix=Rules(balls=4, capacity=3, max_throw=4),
        beats=5,
    ),
}
Maker = Callable[[Random, Level], Task]


class Topic(NamedTuple):
    title: str
    make: Maker
    is_usual: bool = True  # a set that names no topic has these, and so no more may join them


def _in_the_diagram(make: Callable[[Random, Rules], Task]) -> Maker:
    """Asks a question in the level's diagram."""
    return lambda chance, level: make(chance, level.diagram)


def _of_a_walk(make: Callable[[Walk, Rules], Task], shorter: int = 0) -> Maker:
    """Asks about a random walk, which is `shorter` beats short of the level's length."""

    def maker(chance: Random, level: Level) -> Task:
        walk = stroll(chance, level.matrix, level.beats - shorter)
        return make(walk, level.matrix.unlimited())

    return maker


def _prime(chance: Random, level: Level) -> Task:
    """The three answers are equally likely, though few walks are primitive and not prime."""
    home = pick(chance, list(level.diagram.states())[:PRIME_START_STATES])
    catalogue = Catalogue(WalkFamily(home, home, level.diagram), level.beats + 1)
    walks = (catalogue.walk(int(chance.random() * catalogue.size)) for _ in range(TRIES))
    tasks = (counting.prime_task(walk, level.diagram) for walk in walks)
    by_answer = {task.solution.partition(".")[0]: task for task in tasks}
    return pick(chance, list(by_answer.values()))


def _check(chance: Random, level: Level) -> Task:
    """Single throws with no 0. Swapping the first two may spoil them, but not their average."""
    balls = level.diagram.balls
    found = exercises.patterns_to_ask(balls, level.beats, 1, balls + CHECKED_HEIGHTS)
    patterns = [throws for throws in found if all(throws)]
    first, second, *rest = (height for (height,) in pick(chance, patterns))
    if chance.random() < exercises.SWAP_CHANCE:
        first, second = second, first
    return check_task([first, second, *rest])


def _recurrence(chance: Random, level: Level) -> Task:
    walk = stroll(chance, level.matrix, level.beats)
    return recurrence_task(WalkFamily(walk.start, walk.end, level.matrix.unlimited()))


def _series(chance: Random, level: Level) -> Task:
    """Half are on the numerator, and half on the primitive walks."""
    home = pick(chance, [state for state in level.matrix.states() if all(state)])
    rules = level.matrix.unlimited()
    if pick(chance, (True, False)):
        return numerator_task(home, rules)
    return primitive_task(home, rules, level.beats)


TOPICS: dict[str, Topic] = {
    "check": Topic("The check", _check, is_usual=False),
    "valid": Topic("Validity", _in_the_diagram(exercises.valid)),
    "next": Topic("The next state", _in_the_diagram(exercises.next_state)),
    "close": Topic("Closing a walk", _in_the_diagram(exercises.close)),
    "walks": Topic("Walks in a diagram", _in_the_diagram(exercises.how_many)),
    "rows": Topic("Row sums", _of_a_walk(counting.row_sums_task)),
    "matrix": Topic("Filling the matrix", _in_the_diagram(exercises.fill)),
    "block": Topic("Filling a block", _of_a_walk(counting.block_task)),
    "step": Topic("Filling the last blocks", _of_a_walk(counting.step_task)),
    "box": Topic("A box of the recursion", _of_a_walk(counting.box_task), is_usual=False),
    "count": Topic("Counting walks", _of_a_walk(counting.count_task, shorter=1)),
    "recurrence": Topic("The next term", _recurrence, is_usual=False),
    "prime": Topic("Primitive or prime", _prime),
    "series": Topic("Generating functions", _series, is_usual=False),
}
CHOICE_KEYS = ("topics", "level", "count", "own")  # a link with none of them is a numbered set
SET_KEYS = ("seed", *CHOICE_KEYS)


def seed_of(secret: str) -> int:
    """The number of a teacher's set. The class's link holds it, and it does not tell the secret."""
    return SECRET_SEEDS.start + slow_hash(secret, "homework") % (LARGEST_SEED - SECRET_SEEDS.start)


def check_new_questions(lines: Iterable[str]) -> None:
    """Refuses what a new set may not ask. A set that has been given out stays as it is."""
    for number, line in enumerate(filter(str.strip, lines), 1):
        try:
            check_limits_are_held(line)
        except JugglingError as error:
            raise JugglingError(f"Own question {number}: {error}") from None


class Homework(NamedTuple):
    """With no size, it is the numbered set of ten."""

    seed: int = 1
    topics: tuple[str, ...] = ()
    level: str = "medium"
    size: int | None = None  # how many questions are made up
    own: tuple[str, ...] = ()

    @classmethod
    def of(cls, link: Mapping[str, str]) -> "Homework":
        """The set that a link describes."""
        seed = read_number(link.get("seed", "1"), "The set's number", LARGEST_SEED)
        if link.keys().isdisjoint(CHOICE_KEYS):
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
        own = tuple(line.strip() for line in link.get("own", "").splitlines() if line.strip())
        if count + len(own) > MOST_QUESTIONS:
            raise LimitError(f"A set is limited to {MOST_QUESTIONS} questions.")
        if not (count or own):
            raise JugglingError("The set is empty. Ask for some questions, or write your own.")
        in_order = tuple(topic for topic in TOPICS if topic in topics)
        return cls(seed=seed, topics=in_order, level=level, size=count, own=own)

    @property
    def is_secret(self) -> bool:
        return self.seed in SECRET_SEEDS

    def shows_key_to(self, secret: str) -> bool:
        return not self.is_secret or seed_of(secret) == self.seed

    def link(self) -> dict[str, str]:
        """The query that opens this set for a student."""
        link = {"part": "exercises", "seed": str(self.seed)}
        if self.size is None:
            return link
        chosen = {
            "topics": ",".join(self.topics),
            "level": self.level,
            "count": str(self.size),
            "own": "\n".join(self.own),
        }
        return link | {key: value for key, value in chosen.items() if value}

    def description(self) -> str:
        """Enough to tell it from another set of the same number."""
        if self.size is None:
            return f"set {self.seed}, the numbered ten"
        parts = [f"set {self.seed}"]
        if self.size:
            topics = f" on {joined(self.topics)}" if self.topics else ""
            parts.append(plural(self.size, f"{self.level} question") + topics)
        if self.own:
            parts.append(f"{len(self.own)} of the teacher’s own")
        return ", ".join(parts)

    def tasks(self) -> tuple[Task, ...]:
        """The teacher's own come last."""
        if self.size is None:
            return exercises.exercises(self.seed)
        tasks = list(_made_up_tasks(self._replace(own=())))
        for number, line in enumerate(self.own, 1):
            try:
                tasks.append(own_task(line))
            except JugglingError as error:
                raise JugglingError(f"Own question {number}: {error}") from None
        return tuple(tasks)

    def tasks_by_step(self) -> dict[str, Task]:
        return {str(number): task for number, task in enumerate(self.tasks(), 1)}


def _new_task(topic: Topic, chance: Random, level: Level, asked: set[str]) -> Task:
    """A question that has not been asked, unless the topic has too few."""
    for _ in range(TRIES):
        task = topic.make(chance, level)
        if task.question not in asked:
            return task
    return topic.make(chance, level)


@lru_cache(maxsize=64)
def _made_up_tasks(homework: Homework) -> tuple[Task, ...]:
    """The topics share the questions equally."""
    chance = Random(homework.seed)
    level = LEVELS[homework.level]
    usual = [name for name, topic in TOPICS.items() if topic.is_usual]
    topics = list(islice(cycle(homework.topics or usual), homework.size))
    tasks: list[Task] = []
    for topic in sorted(topics, key=list(TOPICS).index):
        asked = {task.question for task in tasks}
        tasks.append(_new_task(TOPICS[topic], chance, level, asked))
    return tuple(tasks)
