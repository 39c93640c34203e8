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
