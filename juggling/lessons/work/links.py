"""A record as the parameters of a link, which is how it is handed in and how a browser stores it.

The third step's answer is `a3`, and its tries are `t3`.
"""

import re
from collections.abc import Iterable, Mapping

from juggling.lessons.questions.task import LONGEST_ANSWER
from juggling.lessons.work.record import Answer, Work


def work_in(link: Mapping[str, str], steps: Iterable[str]) -> Work:
    """The record that a link holds. `steps` are the names of the course's steps, in order."""
    work = Work(Work().with_name(link.get("name", "")).name, _count(link.get("renamed", "")))
    for number, step in enumerate(steps, 1):
        given = link.get(f"a{number}", "")[:LONGEST_ANSWER]
        work = work.with_answer(step, Answer(given, _count(link.get(f"t{number}", ""))))
    return work


def link_of_work(work: Work, steps: Iterable[str]) -> dict[str, str]:
    link: dict[str, str | int] = {"name": work.name, "renamed": work.renamings}
    for number, step in enumerate(steps, 1):
        answer = work.answer_to(step)
        link |= {f"a{number}": answer.given, f"t{number}": answer.tries}
    return {name: str(value) for name, value in link.items() if value}


def _count(text: str) -> int:
    return int(text) if re.fullmatch("[0-9]{1,3}", text) else 0
