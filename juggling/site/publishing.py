"""`juggling publish`: from a teacher's lesson files to a site."""

import json
from collections.abc import Sequence
from pathlib import Path

from juggling.lessons.written.lesson_file import read_lesson
from juggling.lessons.written.steps import mistakes_in
from juggling.site.fetching import fetched
from juggling.site.licences import licences
from juggling.site.packing import packed
from juggling.site.pages import frontend, site_files
from juggling.site.writing import check_is_free, write
from juggling.stage.bundle import player_module
from juggling.support.errors import JugglingError


def publish(place: Path, lesson_files: Sequence[Path] = ()) -> None:
    """Write the site to a folder, or to a zip if the name ends in .zip."""
    try:
        lessons = _lessons(lesson_files)
        check_is_free(place)
        cache = fetched()
        write(site_files(_parts(cache, lessons), licences(cache)), place)
    except OSError as error:
        raise JugglingError(f"{error.filename or place}: {error.strerror or error}.") from None


def _lessons(files: Sequence[Path]) -> dict[str, str]:
    """Each one's text, by the name that its link has."""
    lessons = {}
    for file in files:
        if file.stem in lessons:
            raise JugglingError(f"Two lessons are called {file.stem}. Rename {file}.")
        lessons[file.stem] = _checked_lesson(file)
    return lessons


def _checked_lesson(file: Path) -> str:
    content = file.read_bytes()
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise JugglingError(f"{file}, line {line}: Save the lesson as UTF-8 text.") from None
    lesson = read_lesson(text)
    for mistake in mistakes_in(lesson):
        raise JugglingError(f"{file}, line {mistake.line}: {mistake.cause}")
    if not lesson.sections:
        raise JugglingError(f"{file}, line 1: The lesson has no steps. Each ## begins one.")
    return text


def _parts(cache: Path, lessons: dict[str, str]) -> dict[str, bytes]:
    """What the page loads, by the names that site.js and worker.js use."""
    pyodide = cache / "node_modules/pyodide"
    # The lock lists packages on Pyodide's own server, which the site never asks.
    lock = json.loads((pyodide / "pyodide-lock.json").read_bytes()) | {"packages": {}}
    return {
        "player": player_module().encode(),
        "worker": frontend("worker.js").encode(),
        "lessons": json.dumps(lessons).encode(),
        "pyodide": (pyodide / "pyodide.mjs").read_bytes(),
        "runtime": (pyodide / "pyodide.asm.mjs").read_bytes(),
        "wasm": (pyodide / "pyodide.asm.wasm").read_bytes(),
        "lock": json.dumps(lock).encode(),
        "graphviz": (cache / "node_modules/@viz-js/viz/dist/viz.js").read_bytes(),
        **packed(cache)._asdict(),
    }
