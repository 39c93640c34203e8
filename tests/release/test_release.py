"""Programs, links and exercise sets made with a release keep working."""

import json
import subprocess
from pathlib import Path

import pytest

import juggling
from tests.app.test_route import post
from tests.browser.harness import LAUNCHER
from tests.release import results, results_8416ad3, results_efe0b98

RESULTS = {
    "8640d01": results.RESULTS,
    "8416ad3": results_8416ad3.RESULTS,
    "efe0b98": results_efe0b98.RESULTS,
}
RELEASED = {
    release: json.loads(Path(__file__).with_name(f"{release}.json").read_text(encoding="utf-8"))
    for release in RESULTS
}


@pytest.mark.parametrize(
    ("release", "name"),
    [(release, name) for release, pinned in RELEASED.items() for name in pinned["signatures"]],
)
def test_a_signature_only_gains_options(release, name):
    released, now = RELEASED[release]["signatures"][name], results.signatures()[name]
    for before, after in zip(released, now[: len(released)], strict=True):
        became_optional = "=" not in before and after.startswith(f"{before}=")
        assert after == before or became_optional
    assert all("=" in added for added in now[len(released) :])


def test_attributes_and_errors():
    siteswap = juggling.parse("2[31][33]0")
    (entry,) = juggling.read_patterns(b"531")
    walk = "start end throws states balls capacity max_throw is_closed siteswap from_states"
    for value, names in [
        (siteswap, "walk notes is_prime is_ground orbits is_synchronous"),
        (siteswap.walk, f"{walk} _repr_svg_"),
        (juggling.selection(siteswap.walk, 2), "row_sums rows _repr_svg_"),
        (entry, "name text siteswap error notes column"),
        (juggling.draw("531", "ladder"), "svg save _repr_svg_"),
    ]:
        assert set(names.split()) <= set(dir(value))
    assert juggling.LimitError.__mro__[1:3] == (juggling.JugglingError, ValueError)


@pytest.mark.parametrize(
    ("release", "result"),
    [(release, result) for release in RESULTS for result in RESULTS[release]],
    ids=lambda value: getattr(value, "__name__", value),
)
def test_results_are_as_released(release, result):
    assert result() == RELEASED[release][result.__name__]


@pytest.mark.parametrize("pinned", RELEASED["efe0b98"]["requests"])
def test_a_request_of_the_released_player_is_answered(server, pinned):
    response, text = post(server, json.dumps(pinned["request"]))
    assert response.status == 200
    assert results_efe0b98.what_a_reply_says(json.loads(text)) == pinned["reply"]


def test_the_launchers_flags():
    usage = subprocess.run([*LAUNCHER, "--help"], capture_output=True, text=True, check=True).stdout
    for flag in ("[--port PORT]", "[--host ADDRESS]", "[--no-browser]", "[siteswap]"):
        assert flag in usage
