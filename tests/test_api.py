import inspect
import re
import subprocess
import sys
from contextlib import suppress

import pytest

import juggling
from juggling import JugglingError, Walk
from tests.browser.harness import ROOT

WALK = Walk((1, 2), [(2,)])
LIMITS = {"capacity": 2, "max_throw": 3}
SEARCH = {"balls": 3, "period": 2, **LIMITS}
FILTERS = dict.fromkeys(["ground", "prime", "multiplex", "no_squeezes", "shorter"], False)
FILTERS |= {"include": [3], "exclude": [1], "order": "low"}
ENDS = {"start": (1, 2), "end": (2, 1), "length": 1}
GOOD_CALLS = {
    "Walk": {"start": (1, 2), "throws": [(2,)]},
    "parse": {"text": "531"},
    "draw": {"pattern": "3", "view": "diagram", "whole": True, "tempo": 4, "dwell": 1, **LIMITS},
    "explore": {"pattern": "3", "views": ["diagram"]},
    "reduced_diagram": {"balls": 3, "max_throw": 5},
    "state_diagram": {"balls": 3, "without": [0], **LIMITS},
    "selection": {"walk": WALK, "capacity": 2},
    "count_walks": ENDS | LIMITS | {"without": [0]},
    "count_sequences": {"state": (1, 2), "periods": 2, "kind": "prime", **LIMITS},
    "generating_function": {"state": (1, 2), "end": (2, 1), "kind": "periodic", **LIMITS},
    "nth_walk": {**ENDS, "index": 0, **LIMITS},
    "walk_index": {"walk": WALK, **LIMITS},
    "count_patterns": {**SEARCH, "prime": True, "synchronous": False},
    "synchronous_diagram": {"balls": 3, **LIMITS},
    "join": {"first": "3", "second": "(4,2x)*"},
    "time_reverse": {"pattern": "741"},
    "dual": {"pattern": "441", "max_throw": 5},
    "count_labelled_walks": {"start": [["a"]], "end": [["a"]], "length": 1, "capacity": 1},
    "find_patterns": SEARCH | FILTERS,
    "find_synchronous": SEARCH | FILTERS,
    "transition": {"source": (1, 2), "target": (2, 1), **LIMITS},
    "swap": {"pattern": "333", "first_beat": 1, "second_beat": 2},
    "work_limit": {"steps": 1_000},
    "read_patterns": {"data": b"Name,Walk\nBox,531", "column": "Walk", "separator": ","},
}
FRACTIONAL = ("tempo", "dwell")
NEVER_RIGHT = [-1, object(), [[[1.5]]], {"a": 1}, "?", [-1], float("nan"), 10**5000]
SOMETIMES_RIGHT = [None, True, 0, [], b"", [None], [[]], "", range(10**18)]


@pytest.mark.parametrize("name", GOOD_CALLS)
def test_wrong_arguments_get_a_sentence(name):
    function, good = getattr(juggling, name), GOOD_CALLS[name]
    assert list(good.keys() ^ inspect.signature(function).parameters.keys()) == []
    function(**good)
    for argument in good:
        for wrong in NEVER_RIGHT if argument in FRACTIONAL else [1.5, *NEVER_RIGHT]:
            with pytest.raises(JugglingError, match=r"\w+ \w+.*[.?]$"):
                function(**good | {argument: wrong})
        for odd in SOMETIMES_RIGHT:
            with suppress(JugglingError):
                function(**good | {argument: odd})


def test_the_package_exports_what_the_manual_documents():
    manual = (ROOT / "docs/api.md").read_text(encoding="utf-8").partition("\n## ")[0]
    assert set(re.findall(r"^\| `(\w+)", manual, re.MULTILINE)) == set(juggling.__all__)


def test_explore_does_not_wait_for_the_heavy_libraries():
    script = "import sys, juggling.app.pages.explore; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert not {"sympy", "pandas", "altair"} & set(loaded.stdout.split())


def test_importing_changes_nothing_else():
    script = """
import csv, gc, sys
before = csv.field_size_limit(), gc.get_threshold()
import juggling, juggling.stage.protocol, juggling.lessons.tour.chapters
import juggling.lessons.homework.worksheet
assert before == (csv.field_size_limit(), gc.get_threshold())
print(*sys.modules)"""
    loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert not {"streamlit", "multiprocessing"} & set(loaded.stdout.split())


@pytest.mark.parametrize("name", GOOD_CALLS)
def test_a_docstring_names_each_parameter_and_its_errors(name):
    manual = inspect.getdoc(getattr(juggling, name))
    parameters, _, errors = manual.partition("Parameters\n")[2].partition("Raises\n")
    named = {
        word for line in parameters.splitlines() if line[:1].isalpha() for word in line.split(", ")
    }
    assert set(GOOD_CALLS[name]) <= named
    assert "Error" in errors


def test_a_siteswap_shows_as_one_line():
    assert repr(juggling.parse("531")) == "<Siteswap 531, 3 balls>"


def test_explore_says_which_extra_it_needs(monkeypatch):
    monkeypatch.setitem(sys.modules, "anywidget", None)
    monkeypatch.delitem(sys.modules, "juggling.stage.notebook.widget", raising=False)
    with pytest.raises(JugglingError, match=r"juggling\[notebook\]"):
        juggling.explore("531")
