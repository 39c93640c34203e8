"""A teacher's own questions, a line each: a kind, then a walk or the ends and length of one.

valid 543
rows 2[31][33]0
count start=1,2 end=2,1 length=3 capacity=2 max_throw=4
"""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.lessons import counting_tasks as counting
from juggling.lessons.exercises import fill_task, valid_task
from juggling.lessons.tasks import Task, next_state_task
from juggling.model.errors import JugglingError, LimitError
from juggling.model.rules import Rules
from juggling.model.walk import Walk, as_walk
from juggling.model.words import elided, joined
from juggling.patterns.mistakes import WrongThrowsError
from juggling.patterns.parsing.fields import read_heights, read_number, read_state
from juggling.patterns.parsing.parse import parse
from juggling.patterns.parsing.reading import read

MOST_BEATS, MOST_BALLS, MOST_CAPACITY, MOST_HEIGHT = 12, 9, 6, 20


def _next_state(walk: Walk, rules: Rules) -> Task:
    drawn = replace(rules, max_throw=walk.max_throw)
    return next_state_task(walk.start, walk.throws[0], drawn)


KINDS: dict[str, Callable[[Walk, Rules], Task]] = {
    "next": _next_state,
    "rows": counting.row_sums_task,
    "matrix": fill_task,
    "block": counting.block_task,
    "step": counting.step_task,
    "count": counting.count_task,
    "prime": counting.prime_task,
}
_SETTING = re.compile(r"\b(start|end|length|capacity|max_throw|without)=(\S*)")


def own_task(line: str) -> Task:
    kind, _, rest = line.strip().partition(" ")
    kind = kind.lower().rstrip(":")
    settings, text = dict(_SETTING.findall(rest)), _SETTING.sub("", rest).strip()
    if kind == "valid":
        with suppress(WrongThrowsError):  # which is what the question is about
            if not read(text).loops:
                raise JugglingError("To ask whether it is valid, give throws with no state.")
        return valid_task(text)
    if kind not in KINDS:
        kinds = joined(["valid", *KINDS], "or")
        raise JugglingError(f"A question begins with {kinds}, not “{elided(kind, 20)}”.")
    return KINDS[kind](*_asked(parse(text).walk if text else None, settings))


def _asked(walk: Walk | None, settings: dict[str, str]) -> tuple[Walk, Rules]:
    if walk is None and not {"start", "length"} <= settings.keys():
        raise JugglingError("Give a walk, or a start and a length, as in start=1,2 length=4.")
    start = walk.start if walk else read_state(settings["start"])
    end = walk.end if walk else read_state(settings.get("end", settings["start"]))
    beats = str(len(walk.throws)) if walk else settings["length"]
    length = read_number(beats, "The length of a question", MOST_BEATS, 1)
    least = str(walk.capacity if walk else max((1, *start, *end)))
    capacity = read_number(
        settings.get("capacity", least), "A question's capacity", MOST_CAPACITY, 1
    )
    highest = settings.get("max_throw")
    if not 0 < sum(start) <= MOST_BALLS or max(len(start), len(end)) > MOST_HEIGHT:
        raise LimitError(
            f"A question has 1 to {MOST_BALLS} balls, in {MOST_HEIGHT} buckets at most."
        )
    family = WalkFamily.checked(
        start,
        end,
        capacity,
        read_number(highest, "A question's highest throw", MOST_HEIGHT) if highest else None,
        read_heights(settings.get("without", "")),
    )
    if walk:
        return as_walk(walk, capacity, family.rules.max_throw), family.rules
    catalogue = Catalogue(family, length)
    return catalogue.walk(catalogue.size // 2), family.rules
