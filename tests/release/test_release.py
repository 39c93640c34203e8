"""Programs, links and exercise sets made with a release keep working."""

import json
import subprocess
from pathlib import Path

import pytest

import juggling
from tests.browser.harness import LAUNCHER
from tests.release import results

RELEASED = json.loads(Path(__file__).with_name("8640d01.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", RELEASED["signatures"])
def test_a_signature_only_gains_options(name):
    released, now = RELEASED["signatures"][name], results.signatures()[name]
    assert now[: len(released)] == released
    assert all("=" in added for added in now[len(released) :])


def test_attributes_and_errors():
    siteswap = juggling.parse("2[31][33]0")
    (entry,) = juggling.read_patterns(b"531")
    walk = "start end throws states balls capacity max_throw is_closed siteswap from_states"
    for value, names in [
        (siteswap, "walk notes"),
        (siteswap.walk, f"{walk} _repr_svg_"),
        (juggling.selection(siteswap.walk, 2), "row_sums rows _repr_svg_"),
        (entry, "name text siteswap error"),
    ]:
        assert set(names.split()) <= set(dir(value))
    assert juggling.LimitError.__mro__[1:3] == (juggling.JugglingError, ValueError)


@pytest.mark.parametrize("result", results.RESULTS, ids=lambda result: result.__name__)
def test_results_are_as_released(result):
    assert result() == RELEASED[result.__name__]


def test_the_launchers_flags():
    usage = subprocess.run([*LAUNCHER, "--help"], capture_output=True, text=True, check=True).stdout
    for flag in ("[--port PORT]", "[--host ADDRESS]", "[--no-browser]", "[siteswap]"):
        assert flag in usage
