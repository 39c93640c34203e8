"""Finding hand-ins in text that has been mailed, quoted, wrapped or squeezed onto one line."""

import html
import re
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from urllib.parse import parse_qsl, unquote_plus

from juggling.lessons.homework.answers import NUMBERS, Answer
from juggling.lessons.homework.hand_in import NO_NAME
from juggling.support.meter import spend

WRAP_WIDTHS = range(40, 101)  # at which mail programs break a line
MOST_PARAMETERS = 200
LONGEST_QUOTED_NAME = 1_000  # in a link, where one character may take twelve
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
_REPLY = re.compile(r"(?i)original message|\bwrote:|<blockquote")  # above what a reply quotes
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
    quoting: int = 0  # how many replies deep it is quoted

    @property
    def signature(self) -> str:
        return self.name or self.link.get("name", "")

    @property
    def is_only_the_questions(self) -> bool:
        """Whether it is the link that the class was given."""
        has_answers = any(f"a{number}" in self.link for number in NUMBERS)
        is_work = has_answers or self.written or self.link.get("step") == "summary"
        return bool(self.link) and not is_work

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


def is_fragment(text: str) -> bool:
    """Whether it has answers that were cut from their heading, or the end of a broken link."""
    if re.search(rf"(?<!\d){_OPENING}", f"{text} "):
        return not re.search(_HEADING, text)
    return bool(re.search(r"\b(a\d+|step|name)=", text)) and not holds_hand_in(text)


def find_hand_ins(sent: str) -> tuple[list[HandIn], list[str]]:
    """The hand-ins, and the lines that are no part of any."""
    marked_lines = _with_links_mended(_plain_lines(sent))
    text = _set_apart("\n".join(line for line, _ in marked_lines))
    found: list[HandIn] = []
    between: list[str] = []
    done = 0
    line = 0
    for part in _PART.finditer(text):
        spend(STEPS_A_PART)
        link = _query(part["link"]) if part["link"] else {}
        if part["link"] and not link:
            continue
        line += text.count("\n", done, part.start())
        new = HandIn(link=link, quoting=marked_lines[line][1])
        line += part[0].count("\n")
        earlier, _, same_line = text[done : part.start()].rpartition("\n")
        between.append(earlier)
        done = part.end()
        if part["seed"]:
            name = same_line.strip(' \t"')
            new.name = "" if name == NO_NAME else name
            new.seed, new.size, new.claimed = map(int, part.group("seed", "size", "claimed"))
        # Some mail programs quote with one line above, and no mark on the others.
        if found and found[-1].signature == new.signature and _REPLY.search(earlier):
            new.quoting = max(new.quoting, found[-1].quoting + 1)
        if part["seed"]:
            found.append(new)
            continue
        between.append(same_line)
        if link:
            _add_link(found, new)
        else:
            _add_answer(found, new, part)
    lines = "\n".join([*between, text[done:]]).splitlines()
    return found, [each.strip() for each in lines if re.search(r"\w", each)]


def _set_apart(text: str) -> str:
    """With a space after each link that runs into the next hand-in.

    Hand-ins once ended with no line break, so those pasted one after another run together.
    """
    text = re.sub(_LINK, lambda link: _links_apart(link[0]), text)
    starts = [heading.start() for heading in re.finditer(_HEADING, text)]
    # Each piece begins after one hand-in's name, and ends with the name of the next.
    pieces = [text[start:end] for start, end in pairwise([0, *starts, len(text)])]
    for at in reversed(range(len(starts))):
        spend(STEPS_A_PART)
        end = _link_end(pieces[at], pieces[at - 1] if at else "", pieces[at + 1])
        if end:
            pieces[at] = f"{pieces[at][:end]} {pieces[at][end:]}"
    return "".join(pieces)


def _links_apart(links: str) -> str:
    """A mail filter's address may hold ours, but ours holds no other."""
    before, ours, after = links.partition("part=exercises")
    return before + ours + re.sub("(?=https?://)", " ", after)


def _link_end(piece: str, earlier: str, later: str) -> int | None:
    """Where a link on the piece's last line ends, and the name of the next hand-in begins."""
    links = list(re.compile(_LINK).finditer(piece, piece.rfind("\n") + 1))
    if not links or not _query(links[-1][0]):
        return None
    link = links[-1]
    next_link = re.search(_LINK, later)
    next_name = _query(next_link[0]).get("name", NO_NAME) if next_link else NO_NAME
    key, _, value = link[0].rpartition("&")[2].partition("=")
    start = link.end() - len(value)
    if key == "step" and value.startswith("summary"):
        return start + len("summary")
    if key == "name":  # its own heading tells how much of this is its name
        for length in range(min(len(value), LONGEST_QUOTED_NAME), 0, -1):
            name = unquote_plus(value[:length])
            if earlier.endswith(name) and not earlier.removesuffix(name)[-1:].isalpha():
                return start + length
    return len(piece) - len(next_name) if piece[start:].endswith(next_name) else None


def _add_answer(found: list[HandIn], new: HandIn, part: re.Match[str]) -> None:
    number = int(part["number"])
    if not found or found[-1].link or number in found[-1].written:
        found.append(new)  # its heading is lost
    found[-1].titles[number] = " ".join(part["title"].split())
    found[-1].written[number] = Answer(" ".join(part["given"].split()), int(part["tries"] or 0))


def _add_link(found: list[HandIn], new: HandIn) -> None:
    """A link belongs to the text above it, unless it is plainly someone else's, or quoted."""
    above = found[-1] if found else None
    if above and above.link == new.link and above.written:
        return  # mail programs write a link twice: once as its label
    if above and not above.link and new.quoting <= above.quoting and _belongs(new.link, above):
        above.link = new.link
    else:
        found.append(new)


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


def _plain_lines(sent: str) -> list[tuple[str, int]]:
    """Each line and how many marks of quoting it had, without them or a quiz tool's HTML."""
    spend(len(sent) + STEPS_A_LINE * sent.count("\n"))
    text = _TAG.sub("\n", _ANCHOR.sub(r" \1 ", sent))
    text = re.sub(r"</?blockquote\b[^<>]{0,300}>", r"\n\g<0>\n", text)
    text = re.sub(r"&(?:amp|lt|gt|quot|nbsp|#x?\w{1,6});", lambda at: html.unescape(at[0]), text)
    lines = []
    for line in text.splitlines():
        plain = line.lstrip("> \t\xa0")
        lines.append((plain.rstrip(), line.count(">", 0, len(line) - len(plain))))
    return lines


def _with_links_mended(lines: list[tuple[str, int]]) -> list[tuple[str, int]]:
    """Puts each link that was broken across lines back on one."""
    mended: list[tuple[list[str], int]] = []
    is_in_link = False
    for line, quoting in lines:
        if is_in_link and _continues(mended[-1][0], line):
            mended[-1][0].append(line)
        else:
            mended.append(([line], quoting))
            last_word = line.rpartition(" ")[2].rpartition("<")[2].rpartition('"')[2]
            is_in_link = bool(_ENDS_IN_LINK.search(last_word[:300]))
    return [("".join(pieces), quoting) for pieces, quoting in mended]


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
