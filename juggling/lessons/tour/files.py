"""The tour's chapters are lesson files. This gives their steps the names that links use."""

from functools import cache
from pathlib import Path

from juggling.lessons.written.lesson_file import Section, read_lesson

# A name for each ## of each file. Links hold these names, and stored live lessons hold their order.
STEP_NAMES = {
    "chapter-1.md": "throws check average cards buckets states diagram multiplex",
    "chapter-2.md": "landings ones zeros rows ends matrix",
    "chapter-3.md": (
        "blocks recursion arrows lemma boxes total paths equal transfer recurrence prime open"
    ),
    "chapter-4.md": "series cancel return primitive terms practice table1 table2",
}


@cache
def chapter_text(file: str) -> str:
    return Path(__file__).with_name(file).read_text(encoding="utf-8")


def chapter_texts() -> dict[str, str]:
    """For a teacher to begin from, by their titles."""
    texts = enumerate(map(chapter_text, STEP_NAMES), 1)
    return {f"Tour, chapter {number}: {read_lesson(text).title}": text for number, text in texts}


def sections_of(file: str) -> dict[str, Section]:
    sections = read_lesson(chapter_text(file)).sections
    return dict(zip(STEP_NAMES[file].split(), sections, strict=True))


def section_called(name: str) -> Section | None:
    files = (file for file, names in STEP_NAMES.items() if name in names.split())
    return next((sections_of(file)[name] for file in files), None)
