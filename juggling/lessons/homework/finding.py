"""Finding hand-ins in text that has been mailed, quoted, wrapped or squeezed onto one line."""

import html
import re
from contextlib import suppress
from dataclasses import dataclass, field
from urllib.parse import parse_qsl

from juggling.lessons.homework.answers import NUMBERS, Answer
from juggling.lessons.homework.hand_in import NO_NAME
from juggling.support.meter import spend

WRAP_WIDTHS = range(40, 101)  # at which mail programs break a line
MOST_PARAMETERS = 200
STEPS_A_LINE = 30
STEPS_A_PART = 150


def _spaced(pattern: str) -> str:
    """A line may have been broken at any space."""
    return pattern.replace(" ", r"\s{1,9}")


_HEADING = _spaced(r": (?P<claimed>\d{1,2}) of (?P<size>\d{1,2}) right in set (?P<seed>\d{1,10})")
# A mark is any few signs, since ✓ does not survive every encoding. It is not trusted anyway.
_OPENING = r"\d{1,2}\.\s{1,9}[^\s\da-zA-Z]{1,3}\s"
_ANSWER = (
    rf"(?<!\d)(?={_OPENING})(?P<number>\d+)\.\s+\S+\s(?P<given>(?:(?!\s{_OPENING}).){{0,240}}?)"
    r"\((?P<title>[A-Z][a-z?\s]{5,40})(?:,\s+(?P<tries>\d{1,3})\s+tr(?:y|ies))?\)"
)
_LINK = r"(?P<link>(?:https?://|learn\?)[^\s<>\"\])]+)"
_PART = re.compile(f"{_HEADING}|{_ANSWER}|{_LINK}", re.DOTALL)
_ENDS_IN_LINK = re.compile(r"(?:https?://|learn\?)[^\s<>\"]*$")
_LINK_PIECE = re.compile(r"(?!https?://)[\w%&=+.~/?:-]+(?=[>\")]?$)", re.ASCII)
_TAG = re.compile(r"</?(?:p|br|div|pre|li|ol)\b[^<>]{0,300}>|<(?:/a|/?span[^<>]{0,300})>")
_ANCHOR = re.compile(r"<a\s[^<>]{0,300}?href=\"([^\"<>]*)\"[^<>]{0,300}>[^<>]*")


@dataclass
class HandIn:
    """As it was sent. It has a text, a link, or both."""

    name: str = ""
    seed: int | None = None  # these three are from the heading
    size: int | None = None
    claimed: int | None = None
    titles: dict[int, str] = field(default_factory=dict)
    written: dict[int, Answer] = field(default_factory=dict)
    link: dict[str, str] = field(default_factory=dict)

    def disagreements(self, link: dict[str, str]) -> list[int]:
        """The questions whose answers differ between the text and this link."""
        return [
            number
            for number, answer in self.written.items()
            if answer.given.split() != Answer.of(link, number).given.split()
        ]


def holds_hand_in(text: str) -> bool:
    """A quick look for a heading or a link."""
    return bool(re.search(rf"{_HEADING}|part(=|%3D)exercises", text))


def begins_with_answer(text: str) -> bool:
    return bool(re.match(rf"[>\s]*{_OPENING}", f"{text} "))


def find_hand_ins(sent: str) -> tuple[list[HandIn], list[str]]:
    """The hand-ins, and the lines that are no part of any."""
    text = "\n".join(_with_links_mended(_plain_lines(sent)))
    found: list[HandIn] = []
    between: list[str] = []
    done = 0
    for part in _PART.finditer(text):
        spend(STEPS_A_PART)
        link = _query(part["link"]) if part["link"] else {}
        if part["link"] and not link:
            continue
        earlier, _, same_line = text[done : part.start()].rpartition("\n")
        between.append(earlier)
        done = part.end()
        if part["seed"]:
            name = same_line.strip(' \t"')
            seed, size, claimed = map(int, part.group("seed", "size", "claimed"))
            found.append(HandIn("" if name == NO_NAME else name, seed, size, claimed))
            continue
        between.append(same_line)
        if link:
            _add_link(found, link)
        else:
            _add_answer(found, part)
    lines = "\n".join([*between, text[done:]]).splitlines()
    return found, [line.strip() for line in lines if re.search(r"\w", line)]


def _add_answer(found: list[HandIn], part: re.Match[str]) -> None:
    number = int(part["number"])
    if not found or found[-1].link or number in found[-1].written:
        found.append(HandIn())  # its heading is lost
    found[-1].titles[number] = " ".join(part["title"].split())
    found[-1].written[number] = Answer(" ".join(part["given"].split()), int(part["tries"] or 0))


def _add_link(found: list[HandIn], link: dict[str, str]) -> None:
    """A link belongs to the text above it, unless it is plainly someone else's."""
    if found and found[-1].link == link and found[-1].written:
        return  # mail programs write a link twice: once as its label
    if found and not found[-1].link and _belongs(link, found[-1]):
        found[-1].link = link
    else:
        found.append(HandIn(link=link))


def _belongs(link: dict[str, str], above: HandIn) -> bool:
    if above.seed is not None and link.get("seed", "1") != str(above.seed):
        return False
    name = " ".join(link.get("name", "").split())
    if name and above.name:
        signed = " ".join(above.name.split())
        if signed == name:
            return True
        opening = signed.partition("…")[0]  # either may be cut short, or have words run into it
        if name not in opening and opening not in name:
            return False
    in_link = {number for number in NUMBERS if f"a{number}" in link}
    for number in in_link.intersection(above.disagreements(link)):
        is_cut = above.written[number].given.startswith(link[f"a{number}"].partition("%")[0])
        if is_intact(link, number) or not is_cut:
            return False
    return bool(in_link) or not any(answer.given for answer in above.written.values())


def is_intact(link: dict[str, str], number: int) -> bool:
    """Whether a link has this answer, and not at its end, where it may be cut or run on."""
    key = f"a{number}"
    return key in link and key != next(reversed(link))


def _query(address: str) -> dict[str, str]:
    """Empty unless the address opens exercises. A mail filter may have wrapped it in its own."""
    for _ in range(2):
        query = {}
        with suppress(ValueError):
            text = address.rstrip(".,;").partition("?")[2].partition("#")[0]
            query = dict(parse_qsl(text, max_num_fields=MOST_PARAMETERS))
        if query.get("part") == "exercises":
            return query
        address = query.get("url") or query.get("q", "")
    return {}


def _plain_lines(sent: str) -> list[str]:
    """Without the marks of quoting, or the HTML in which a quiz tool keeps an essay."""
    spend(len(sent) + STEPS_A_LINE * sent.count("\n"))
    text = _TAG.sub("\n", _ANCHOR.sub(r" \1 ", sent))
    text = re.sub(r"&(?:amp|lt|gt|quot|nbsp|#x?\w{1,6});", lambda at: html.unescape(at[0]), text)
    return [line.lstrip("> \t\xa0").rstrip() for line in text.splitlines()]


def _with_links_mended(lines: list[str]) -> list[str]:
    """Puts each link that was broken across lines back on one."""
    mended: list[list[str]] = []
    is_in_link = False
    for line in lines:
        if is_in_link and _continues(mended[-1], line):
            mended[-1].append(line)
        else:
            mended.append([line])
            last_word = line.rpartition(" ")[2].rpartition("<")[2].rpartition('"')[2]
            is_in_link = bool(_ENDS_IN_LINK.search(last_word[:300]))
    return ["".join(pieces) for pieces in mended]


def _continues(pieces: list[str], line: str) -> bool:
    """Whether a line is more of a link, and not a word such as “Thanks” under it."""
    piece = _LINK_PIECE.match(line)
    if not piece:
        return False
    if re.search("[&=%]", piece[0]) or re.search("[&=%+?]$|%.$", pieces[-1][-2:]):
        return True
    tail = "".join(pieces[-2:])
    if "&step=" in tail[-13:]:  # the word after it is known
        return f"{tail}{piece[0]}".endswith("&step=summary")
    # Only a line that was full can have spilt over.
    width = len(pieces[-1])
    return width in WRAP_WIDTHS and width >= len(pieces[max(0, len(pieces) - 2)])
