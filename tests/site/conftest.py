import pytest

from juggling.site.publishing import publish
from tests.site.file_server import FileServer

LESSON = """# Week one

## Count them
There are $n^2$ ways to go wrong.

Ask: count 531
"""


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    """A site with one lesson. Tests that change it take a copy."""
    place = tmp_path_factory.mktemp("teacher")
    (place / "week-1.md").write_text(LESSON)
    publish(place / "site", [place / "week-1.md"])
    return place / "site"


@pytest.fixture
def site(folder):
    with FileServer(folder) as files:
        yield files
