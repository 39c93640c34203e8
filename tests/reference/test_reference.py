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
