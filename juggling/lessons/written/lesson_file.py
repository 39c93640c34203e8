"""A lesson file, cut into its steps. docs/lessons.md describes the format."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from juggling.lessons.written.prose import WritingMistake, markdown
from juggling.support.words import elided

MOST_STEPS = 60
MOST_CHARACTERS = 50_000
LONGEST_TITLE = 120

# What a word processor puts in place of plain characters.
_PLAIN = str.maketrans({"\u00a0": " ", "\u202f": " ", "\ufeff": "", "\u200b": "", "\u2028": "\n"})
_BULLET = re.compile(r"^( *)[•–—][ \t]+", re.MULTILINE)
_TIGHT_HEADING = re.compile(r"^##(?=[^#\s])", re.MULTILINE)


class Section(NamedTuple):
    title: str
    source: str  # all that stands under its heading
    line: int  # the number of the first line of that


class LessonFile(NamedTuple):
    title: str
    sections: tuple[Section, ...]
    mistakes: tuple[WritingMistake, ...]  # the limits that it is past


@lru_cache(maxsize=32)
def read_lesson(text: str) -> LessonFile:
    """What is past a limit is left out, and the rest still plays."""
    text = re.sub(r"\r\n?", "\n", text).translate(_PLAIN)
    mistakes = []
    if len(text) > MOST_CHARACTERS:
        text = text[:MOST_CHARACTERS]
        cause = f"A lesson is limited to {MOST_CHARACTERS:,} characters, so it ends here."
        mistakes.append(WritingMistake(text.count("\n") + 1, cause))
    text = _BULLET.sub(r"\1- ", _TIGHT_HEADING.sub("## ", text))
    lines = text.split("\n")
    title = ""
    starts = [("", -1)]  # each step's title, with the index of its heading's line
    for index, level, heading in _headings(text):
        if level == "h2":
            starts.append((heading, index))
        elif level == "h1" and not title and len(starts) == 1:
            title, lines[index] = heading, ""
    ends = [index for _, index in starts[1:]] + [len(lines)]
    opening, *sections = (
        Section(heading, "\n".join(lines[start + 1 : end]), start + 2)
        for (heading, start), end in zip(starts, ends, strict=True)
    )
    if opening.source.strip():
        sections.insert(0, opening._replace(title=title))
    if len(sections) > MOST_STEPS:
        cause = f"A lesson is limited to {MOST_STEPS} steps, so it ends here."
        mistakes.append(WritingMistake(sections[MOST_STEPS].line - 1, cause))
    return LessonFile(title, tuple(sections[:MOST_STEPS]), tuple(mistakes))


def _headings(text: str) -> list[tuple[int, str, str]]:
    """Each one's line, level and words. A ## inside a block of code is none."""
    tokens = markdown().parse(text)
    return [
        (token.map[0], token.tag, elided(tokens[at + 1].content, LONGEST_TITLE))
        for at, token in enumerate(tokens)
        if token.type == "heading_open" and token.level == 0 and token.map
    ]


@cache
def shipped_lessons() -> dict[str, str]:
    """The text of each lesson that comes with the app, by its title."""
    files = sorted(Path(__file__).parent.glob("*.md"))
    texts = [file.read_text(encoding="utf-8") for file in files]
    return {read_lesson(text).title: text for text in texts}
