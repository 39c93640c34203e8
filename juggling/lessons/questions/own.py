"""A teacher's own questions, a line each: a kind, then a walk or the ends and length of one.

valid 543
rows 2[31][33]0
count start=1,2 end=2,1 length=3 capacity=2 max_throw=4
"""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.lessons.questions import counting
from juggling.lessons.questions.exercises import fill_task, valid_task
from juggling.lessons.questions.task import Task, next_state_task
from juggling.model.rules import Rules
from juggling.model.states import State
from juggling.model.walk import Walk, as_walk
from juggling.patterns.mistakes import WrongThrowsError
from juggling.patterns.parsing.conventions import other_states
from juggling.patterns.parsing.fields import read_heights, read_number, read_state
from juggling.patterns.parsing.parse import parse
from juggling.patterns.parsing.reader import read
from juggling.support.errors import JugglingError, LimitError
from juggling.support.meter import allowance
from juggling.support.words import elided, joined, plural, state_label, state_text

MOST_BEATS = 12
MOST_BALLS = 9
MOST_CAPACITY = 6
MOST_HEIGHT = 20
SECONDS_A_QUESTION = 1


def _next_state(walk: Walk, rules: Rules) -> Task:
    drawn = replace(rules, max_throw=walk.max_throw)
    return next_state_task(walk.start, walk.throws[0], drawn)


KINDS: dict[str, Callable[[Walk, Rules], Task]] = {
    "next": _next_state,
    "rows": counting.row_sums_task,
    "matrix": fill_task,
    "block": counting.block_task,
    "step": counting.step_task,
    "box": counting.box_task,
    "count": counting.count_task,
    "prime": counting.prime_task,
}
SETTINGS = ("start", "end", "length", "capacity", "max_throw", "without")
# A value is in brackets, or runs on for as long as commas join its parts.
_SETTING = re.compile(
    r"\b([A-Za-z_]{2,20}) *= *(?!\w+ *=)"
    r"([<⟨(][^<>⟨⟩()=]*[>⟩)]|[^\s,]+(?: *, *(?!\w+ *=)[^\s,]+)*|),?"
)
_HEIGHT_LIMITS = ("max_throw", "without")


@lru_cache(maxsize=256)  # each click of a student needs the whole set
def own_task(line: str) -> Task:
    """The question that one of the teacher's lines asks."""
    with allowance(SECONDS_A_QUESTION):
        return _task_of(line)


def _task_of(line: str) -> Task:
    kind, text, settings = _parts(line)
    if kind == "valid":
        with suppress(WrongThrowsError):  # which is what the question is about
            if not read(text).loops:
                raise JugglingError("To ask whether it is valid, give throws with no state.")
        return valid_task(text)
    if kind not in KINDS:
        kinds = joined(["valid", *KINDS], "or")
        raise JugglingError(f"A question begins with {kinds}, not “{elided(kind, 20)}”.")
    given = parse(text).walk if text else None
    if given:
        _check_agrees(given, text, settings)
    walk, rules = _walk_and_rules(given, settings)
    return KINDS[kind](walk, rules)


def check_limits_are_held(line: str) -> None:
    """Refuses a line with a setting that its question would not pass on to the student."""
    kind, _, settings = _parts(line)
    if kind == "valid":
        unused = list(settings)
    elif kind in ("matrix", "step", "box"):
        unused = [name for name in settings if name in _HEIGHT_LIMITS]
    else:
        unused = []
    if unused:
        raise JugglingError(
            f"A {kind} question cannot hold students to {joined(unused, 'or')}. Leave that out, "
            "or ask a count question."
        )


def _parts(line: str) -> tuple[str, str, dict[str, str]]:
    """A line's kind, its walk if it has one, and its settings. Nothing is left over."""
    kind, _, rest = " ".join(line.split()).partition(" ")
    first, *pieces = _SETTING.split(rest)
    text = first.strip()
    settings: dict[str, str] = {}
    for name, value, following in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True):
        if name not in SETTINGS:
            raise JugglingError(f"A setting is {joined(SETTINGS, 'or')}, not “{name}”.")
        if name in settings:
            raise JugglingError(f"It gives {name} twice.")
        settings[name] = value
        if following.strip():
            if text or name in ("start", "end", "without"):
                raise JugglingError(
                    f"“{elided(following.strip(), 20)}” is left over after {name}="
                    f"{elided(value, 20)}. Put commas in a list, and a walk before the settings."
                )
            text = following.strip()
    return kind.lower().rstrip(":"), text, settings


def _check_agrees(walk: Walk, text: str, settings: dict[str, str]) -> None:
    """A walk has its own ends and length, so the settings must not give others."""
    ends = {"start": walk.start, "end": walk.end}
    differing = [
        name for name in ends.keys() & settings if read_state(settings[name]) != ends[name]
    ]
    if settings.get("length", str(len(walk.throws))) != str(len(walk.throws)):
        differing.append("length")
    if differing:
        raise JugglingError(
            f"The walk {elided(text, 20)} has another {joined(sorted(differing))}. Give a walk, or "
            "a start and a length, but not both."
        )


def _state(name: str, text: str) -> State:
    """A state that is too large for a question may have been meant in another way."""
    state = read_state(text)
    if sum(state) > MOST_BALLS:
        for other, _ in other_states(text):
            if sum(other) <= MOST_BALLS:
                raise JugglingError(
                    f"{name}={elided(text, 20)} has {plural(sum(state), 'ball')}. Did you mean "
                    f"{state_label(other)}? Then write {name}={state_text(other)}."
                )
    return state


def _walk_and_rules(walk: Walk | None, settings: dict[str, str]) -> tuple[Walk, Rules]:
    """What a question is about. With no walk given, it is the middle one of those described."""
    if walk:
        start, end = walk.start, walk.end
        beats = str(len(walk.throws))
        least_capacity = walk.capacity
    elif "start" in settings and "length" in settings:
        start = _state("start", settings["start"])
        end = _state("end", settings.get("end", settings["start"]))
        beats = settings["length"]
        least_capacity = max((1, *start, *end))
    else:
        raise JugglingError("Give a walk, or a start and a length, as in start=1,2 length=4.")
    length = read_number(beats, "The length of a question", MOST_BEATS, least=1)
    capacity_text = settings.get("capacity", str(least_capacity))
    capacity = read_number(capacity_text, "A question's capacity", MOST_CAPACITY, least=1)
    if not 0 < sum(start) <= MOST_BALLS or max(len(start), len(end)) > MOST_HEIGHT:
        raise LimitError(
            f"A question has 1 to {MOST_BALLS} balls, in {MOST_HEIGHT} buckets at most."
        )
    max_throw = None
    if highest := settings.get("max_throw"):
        max_throw = read_number(highest, "A question's highest throw", MOST_HEIGHT)
    without = read_heights(settings.get("without", ""))
    family = WalkFamily.checked(start, end, capacity, max_throw, without)
    if walk:
        return as_walk(walk, capacity, family.rules.max_throw), family.rules
    catalogue = Catalogue(family, length)
    return catalogue.walk(catalogue.size // 2), family.rules
