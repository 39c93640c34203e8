"""A browser must fetch every library that a request imports, so ordinary ones import few."""

import subprocess
import sys
from pathlib import Path

# The libraries of the published site. There pygraphviz is replaced, through `lay_out_with`.
AT_START = {"cachetools", "markupsafe", "msgspec", "pygraphviz", "typing_extensions"}
FOR_A_LESSON = {"latex2mathml", "markdown_it", "mdit_py_plugins", "mdurl"}

LIBRARIES_LOADED = """
import sys
from importlib.metadata import packages_distributions

libraries = packages_distributions().keys() - sys.modules.keys() - {"juggling", "tests"}
from tests import visits

visits.explore(), visits.exercises(), visits.exports()
print(*libraries & sys.modules.keys())
visits.tour(), visits.lessons()
print(*libraries & sys.modules.keys())
"""

WITHOUT_FLINT = """
import sys
sys.modules["flint"] = None
from tests.visits import scene_after

long_walk = {"walk": "3" * 400}
try:
    scene_after(long_walk)
except ImportError as missing:
    print(missing.name)
del sys.modules["flint"]
print(scene_after(long_walk)["summary"]["wrong"])
"""

WITH_PYVIS_ITSELF = """
import juggling.figures.diagram.network
from pyvis.network import Network
print(Network().generate_html())
"""


def lines_printed_by(script):
    root = Path(__file__).parents[1]
    done = subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def test_ordinary_requests_load_only_the_light_libraries():
    at_start, with_lessons = (set(line.split()) for line in lines_printed_by(LIBRARIES_LOADED))
    assert {"msgspec"} <= at_start <= AT_START
    assert with_lessons - at_start == FOR_A_LESSON


def test_a_missing_library_is_named_and_the_request_can_be_repeated():
    assert lines_printed_by(WITHOUT_FLINT) == ["flint", "False"]


def test_a_program_that_imports_pyvis_gets_all_of_it():
    assert "<html>" in lines_printed_by(WITH_PYVIS_ITSELF)
