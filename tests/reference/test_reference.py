"""Checks against reference files that cannot ship here. `.ci/run` runs them where they exist."""

import json
import os
from pathlib import Path

import pytest

from juggling import JugglingError, parse, read_patterns

DATA = Path(os.environ["JUGGLING_REFERENCE_DATA"])
CASES = json.loads((DATA / "notation.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"])
def test_notation(case):
    if "error" in case:
        with pytest.raises(JugglingError):
            parse(case["text"])
    else:
        walk = parse(case["text"]).walk
        assert [walk.siteswap, walk.balls, list(walk.start)] == [
            case[key] for key in ("walk", "balls", "start")
        ]


@pytest.mark.parametrize(("name", "size"), [("siteswaps-v3.jml", 191), ("siteswaps-v1.jml", 214)])
def test_juggling_labs_lists(name, size):
    entries = read_patterns((DATA / name).read_bytes())
    assert [entry.error for entry in entries] == [None] * size


READING = json.loads((DATA / "reading.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", READING["texts"], ids=lambda case: case["text"])
def test_other_peoples_texts(case):
    if "refused" in case or "offers" in case:
        with pytest.raises(JugglingError) as caught:
            parse(case["text"])
        assert case.get("offers", "") in str(caught.value)
        return
    siteswap = parse(case["text"])
    assert case.get("also_offers", "") in " ".join(siteswap.notes)
    if "same_as" in case:
        assert str(siteswap) == case["same_as"]
    else:
        assert (siteswap.walk.balls, len(siteswap.beats)) == (case["balls"], case["beats"])


@pytest.mark.parametrize("case", READING["lists"], ids=lambda case: case["line"][:30])
def test_other_peoples_lists(case):
    entries = read_patterns(case["line"].encode())
    assert [[e.name, e.siteswap and str(e.siteswap)] for e in entries] == case["entries"]


FILES = [
    case
    for name in ("answers.json", "misread.json")
    for case in json.loads((DATA / name).read_text(encoding="utf-8"))["lists"]
]


@pytest.mark.parametrize("case", FILES, ids=lambda case: case["file"][:30])
def test_files_that_were_once_misread(case):
    entries = read_patterns(case["file"].encode())
    if "not_silently" in case:
        assert entries
        assert all(entry.error or entry.notes for entry in entries)
    elif "refused" in case:
        (entry,) = entries
        assert "passing" not in entry.error.lower()
    else:
        for entry, (name, pattern) in zip(entries, case["entries"], strict=True):
            assert name in (None, entry.name)
            assert pattern == (entry.siteswap and str(entry.siteswap))
