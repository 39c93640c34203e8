"""Finding hand-ins' links in text that has been mailed, quoted, wrapped or squeezed onto one line.

Only a link is marked, and only if it is whole. A hand-in's heading names one that has no whole
link, and stands in for the checksum that older links do not have.
"""

import html
import re
from typing import NamedTuple
from urllib.parse import parse_qsl, unquote

from juggling.lessons.homework.hand_in import checksum
from juggling.lessons.work.record import LONGEST_NAME, NO_NAME
from juggling.support.meter import spend

CUT = "Its link has been cut short or changed. Ask for the hand-in again."
NO_LINK = "It has no link, and only the link is marked. Ask for the whole hand-in."
NO_ANSWERS = "It is a link to the questions, with no answers."
STEPS_A_CHARACTER = 4

_HEADING = re.compile(r":\s+(\d\d?)\s+of\s+\d\d?\s+right\s+in\s+set")
_ANSWER_LINE = re.compile(r"\d\d?\. [✓✗–]")
_PARAMETERS = re.compile(r"\?((?:(?!https?:)[A-Za-z0-9_%&=+.~#*\s-])++)")  # and any words after
# A line may have been broken between any two characters.
_CHECKSUM = re.compile(r"\s*+".join(["[&#]", *"check=", *["[0-9a-f]"] * 8]))
_ANCHOR = re.compile(r"<a\s[^<>]*?href=\"([^\"<>]*+)\"[^<>]{0,999}>(?:[^<>]|<wbr>)*+")
_TAG = re.compile(r"</?(?:a|p|br|div|pre|li|ol|span|blockquote)\b[^<>]*+>")
# A mail filter's address holds ours as one of its parameters.
_FILTERED = re.compile(r"[?&](?:url|q)=(http(?:[\w%.+~:/?\n-]*+(?=&)|[\w%.+~:/?-]*+))[^\s<>\",;]*")


class HandIn(NamedTuple):
    """With a `fault` it is not to be marked, and its name may be all that is known of it."""

    name: str
    link: dict[str, str]
    fault: str = ""
    claimed: int = 0  # how many its heading calls right, if its link has no checksum


def find_hand_ins(sent: str) -> tuple[list[HandIn], list[str]]:
    """The hand-ins, and the lines that are no part of any."""
    spend(STEPS_A_CHARACTER * len(sent))
    text = _plain(sent)
    found: list[HandIn] = []
    lines: list[str] = []
    done = 0
    for run in _PARAMETERS.finditer(text):
        if "part=exercises" not in _squeezed(run[1]):
            continue
        above = text[done : run.start()]
        headings = _headings(above)
        hand_in, length, is_headed = _linked(run[1], headings[-1] if headings else None)
        found += headings[:-1] if is_headed else headings
        # Mail programs write a link twice: once as its label.
        if is_headed or not found or found[-1].link != hand_in.link:
            found.append(hand_in)
        lines += above.split("\n")[:-1]  # the last is the start of the link
        done = run.start(1) + length
    found += _headings(text[done:])
    lines += text[done:].split("\n")
    return found, [line.strip() for line in lines if _is_other(line)]


def _plain(sent: str) -> str:
    """Without the marks of quoting, a quiz tool's HTML, or a mail filter's addresses."""
    text = html.unescape(_TAG.sub("\n", _ANCHOR.sub(r" \1 |", sent)))
    text = "\n".join(line.lstrip("> \t\xa0").rstrip() for line in text.splitlines())
    return _FILTERED.sub(lambda filtered: f" {unquote(_squeezed(filtered[1]))} |", text)


def _squeezed(text: str) -> str:
    return "".join(text.split())


def _is_other(line: str) -> bool:
    return bool(re.search(r"\w", line)) and not (_HEADING.search(line) or _ANSWER_LINE.match(line))


def _headings(text: str) -> list[HandIn]:
    """Each as a hand-in that has no link."""
    headings = []
    for heading in _HEADING.finditer(text):
        name = text[max(0, heading.start() - LONGEST_NAME) : heading.start()].rpartition("\n")[2]
        headings.append(HandIn(name.strip(' "'), {}, NO_LINK, claimed=int(heading[1])))
    return headings


def _link_in(text: str) -> dict[str, str]:
    """Its query and its fragment together."""
    return dict(parse_qsl(_squeezed(text).replace("#", "&")))


def _linked(run: str, heading: HandIn | None) -> tuple[HandIn, int, bool]:
    """The hand-in whose link begins the run, that link's length, and whether the heading is its."""
    signed = _squeezed(heading.name) if heading else ""
    if ending := _CHECKSUM.search(run):
        link = _link_in(run[: ending.end()])
        if link["check"] == checksum(link):
            name = link.get("name", "")
            return HandIn(name, link), ending.end(), _agree(signed, name)
    ends = _possible_ends(run)
    links = [_link_in(run[:end]) for end in ends]
    name = re.sub("\ufffd?(%.?)?$", "", links[0].get("name", ""))  # less a letter cut in two
    if heading and _squeezed(name) not in signed and not _agree(signed, name):
        heading = None  # it is someone else's
    for link, end in zip(links, ends, strict=True):
        is_broken_off = re.search("#|[&=+]$|%.?$", run[:end])  # only a new link has a fragment
        if not is_broken_off and _is_whole_without_checksum(link, heading):
            claimed = heading.claimed if heading else 0
            return HandIn(link.get("name", ""), link, claimed=claimed), end, bool(heading)
    is_work = heading or name or "#" in run[: ends[0]] or re.search(r"&[at]\d|=summary", run)
    refused = HandIn(heading.name if heading else name, links[0], CUT if is_work else NO_ANSWERS)
    return refused, ends[0], bool(heading)


def _agree(signed: str, name: str) -> bool:
    """Whether a heading has this name. Other words may stand before it."""
    return signed.endswith(_squeezed(name or NO_NAME))


def _possible_ends(run: str) -> list[int]:
    """After the pieces that can only be a link's, and after one more, which may be “Thanks”."""
    ends: list[int] = []
    for piece in re.finditer(r"\S+", run):
        if ends and not re.search("[&=%+#]", piece[0]):
            return [*ends, piece.end()]
        ends = [piece.end()]
    return ends


def _is_whole_without_checksum(link: dict[str, str], heading: HandIn | None) -> bool:
    """Such links have their parameters in the order of the student's work.

    So the name comes last, or the step, or the tries at a question that was answered after those.
    """
    if link.get("step") != "summary":
        return False
    if heading:
        return _agree(_squeezed(heading.name), link.get("name", ""))
    last = next(reversed(link))
    if "name" in link:
        return bool(re.fullmatch(r"name|step|t\d+", last))
    # One that counts tries may have had its name and more answers after the step.
    letters = {key[0] for key in link if re.fullmatch(r"[at]\d+", key)}
    return last == "step" and letters == {"a"}
