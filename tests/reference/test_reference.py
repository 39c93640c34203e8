"""Checks against reference files that cannot ship here. `.ci/run` runs them where they exist."""

import json
import os
import re
from collections import Counter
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


def cases(name, kind):
    return json.loads((DATA / name).read_text(encoding="utf-8"))[kind]


LISTS = [
    case for name in ("reading", "answers", "misread") for case in cases(f"{name}.json", "lists")
]


@pytest.mark.parametrize("case", LISTS, ids=lambda case: case.get("file", case.get("line"))[:30])
def test_a_list_is_read_as_meant_or_left_unread_or_asked_about(case):
    try:
        entries = read_patterns(case.get("file", case.get("line")).encode())
    except JugglingError as error:
        assert "Choose with column=" in str(error) or "not well-formed" in str(error)
        return
    read = [entry for entry in entries if not entry.needs_look]
    meant = case.get("entries", [])
    if len(read) == len(entries):
        assert len(read) == len(meant)
    for entry in read:
        pattern = entry.siteswap and str(entry.siteswap)
        assert [entry.name, pattern] in meant or [None, pattern] in meant


@pytest.mark.parametrize("case", cases("faults.json", "lists"), ids=lambda case: case["file"][-20:])
def test_only_what_was_meant_is_valid(case):
    assert [e.text for e in read_patterns(case["file"].encode()) if e.siteswap] == case["valid"]


def test_jugglemasters_list_with_no_choice_made():
    data = (DATA / "jugglemaster.jm").read_bytes()
    lines = re.findall(r"(?m)^[^\s;#%/*{]\S*", data.decode("latin-1"))
    valid = Counter(entry.text for entry in read_patterns(data) if entry.siteswap)
    assert len(lines) == 944
    assert (valid & Counter(lines)).total() >= 920
