"""The text that a student gives to the teacher. docs/homework.md describes its form."""

import re
import zlib
from collections.abc import Callable, Mapping
from urllib.parse import urlencode

from juggling.lessons.homework.sets import Homework
from juggling.lessons.work.links import link_of_work
from juggling.lessons.work.marks import marked_answers, score_text
from juggling.lessons.work.record import NO_NAME, Work

LONGEST_NAME_IN_FILE = 40

FullLink = Callable[[Mapping[str, str]], str]  # turns a query into an address


def hand_in_text(homework: Homework, work: Work, full_link: FullLink) -> str:
    """A heading, a line for each question, and the address that opens the answers."""
    answers = marked_answers(homework.tasks_by_step(), work)
    lines = [f"{work.name or NO_NAME}: {score_text(answers)} in set {homework.seed}"]
    for answer in answers:
        tries = "1 try" if answer.tries == 1 else f"{answer.tries} tries"
        remark = f"{answer.title}, {tries}" if answer.tries else answer.title
        lines.append(f"{answer.number}. {answer.mark} {answer.given} ({remark})")
    address = hand_in_address(homework, work, full_link)
    return "\n".join([*lines, address, ""])  # so that the next one pasted begins a line


def hand_in_address(homework: Homework, work: Work, full_link: FullLink) -> str:
    """The name and the answers are in its fragment, which no browser sends to a server."""
    query = homework.link() | {"step": "summary"}
    fragment = link_of_work(work, homework.tasks_by_step())
    fragment["check"] = checksum(query | fragment)
    return f"{full_link(query)}#{urlencode(fragment, errors='replace')}"


def checksum(link: Mapping[str, str]) -> str:
    """Eight digits that tell a whole link from a cut one. They are no proof against cheating."""
    parameters = [(key, value) for key, value in link.items() if key != "check"]
    return f"{zlib.crc32(urlencode(parameters, errors='replace').encode()):08x}"


def hand_in_file_name(homework: Homework, work: Work) -> str:
    """Only the name's letters and digits are kept, so any system can save it.

    >>> hand_in_file_name(Homework(7), Work("../Élève <A>"))
    'answers-7-Élève-A.txt'
    """
    words = re.findall(r"[^\W_]+", work.name[:LONGEST_NAME_IN_FILE])
    return "-".join(["answers", str(homework.seed), *words]) + ".txt"
