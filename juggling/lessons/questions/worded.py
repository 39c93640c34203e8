"""A question in a teacher's own words: a choice, a poll, or a value."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from juggling.lessons.questions.task import (
    LONGEST_ANSWER,
    Feedback,
    Task,
    bare_answer,
    read_one_number,
    typed_numbers,
    typed_state,
)
from juggling.patterns.mistakes import WrongThrowsError
from juggling.patterns.parsing.reader import read
from juggling.support.errors import JugglingError, LimitError
from juggling.support.words import elided

MOST_CHOICES = 10


def choice_task(question: str, ticks: Mapping[str, bool], right: Feedback, hint: str) -> Task:
    """Any choice with a tick is right. With no tick, it is a poll."""
    if not 2 <= len(ticks) <= MOST_CHOICES:
        raise JugglingError(f"A question has 2 to {MOST_CHOICES} different choices.")
    if max(map(len, ticks)) > LONGEST_ANSWER:
        raise LimitError(f"A choice is limited to {LONGEST_ANSWER} characters.")
    return Task(
        title="",
        question=question,
        answer=lambda given: right if ticks.get(given) else Feedback.wrong(hint),
        key=next((choice for choice, is_ticked in ticks.items() if is_ticked), ""),
        choices=tuple(ticks),
    )


def value_task(question: str, key: str, right: Feedback, hint: str) -> Task:
    """The way in which the answer is written says what kind of value it is."""
    task = Task(title="", question=question, key=key)
    if re.fullmatch(r"[<⟨][\d ,]*[>⟩]", key):
        task = replace(task, numbers_in=typed_state, hint="a state, such as 1,0,1")
    elif re.fullmatch(r"(?!0\d)\d+|[1-9]\d{0,2}(,\d{3})+", key):
        task = replace(task, numbers_in=read_one_number)
    elif re.fullmatch(r"\d+(( *, *| +)\d+)+", key):
        task = replace(task, numbers_in=typed_numbers, hint="numbers, with commas")
    else:
        is_same = _is_the_pattern(key)
        return replace(
            task,
            answer=lambda typed: right if is_same(typed) else Feedback.wrong(hint),
            is_verbatim=True,
            hint="a pattern",
        )
    wanted = task.numbers_in(bare_answer(key))
    return replace(
        task,
        answer=lambda typed: right if task.numbers_in(typed) == wanted else Feedback.wrong(hint),
    )


def _is_the_pattern(key: str) -> Callable[[str], bool]:
    try:
        if not re.search(r"\d", key):  # or a word would be taken for throws
            raise JugglingError("For words, list some choices.")
        wanted = str(read(key))
    except JugglingError as error:
        kinds = "a number, a list of numbers, a state or a pattern"
        raise JugglingError(f"The answer “{elided(key, 30)}” is not {kinds}. {error}") from None

    def is_same(typed: str) -> bool:
        try:
            return str(read(typed)) == wanted
        except WrongThrowsError:  # which could be read, and is wrong
            return False

    return is_same
