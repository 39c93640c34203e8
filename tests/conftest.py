import pytest
from hypothesis import HealthCheck, settings
from playwright.sync_api import sync_playwright

from tests.browser import chromium
from tests.browser.harness import App, Server

settings.register_profile(
    "quick",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=120,
    suppress_health_check=list(HealthCheck),
)
settings.register_profile(
    "long", settings.get_profile("quick"), derandomize=False, max_examples=5_000
)
settings.load_profile("quick")


def pytest_configure(config):
    config.addinivalue_line("markers", "browser: it drives a real browser")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in getattr(item, "fixturenames", ()):
            item.add_marker("browser")


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield chromium.launch(playwright)


@pytest.fixture(scope="session")
def server():
    with Server() as running:
        yield running
    assert "Traceback" not in running.output()


@pytest.fixture
def visit(browser, request):
    """Opens pages, and fails the test on a script error or a request to another host."""
    opened = []

    def new_app(url=None, **options):
        opened.append(App(browser, url or request.getfixturevalue("server").url, **options))
        return opened[-1]

    yield new_app
    for app in opened:
        crashes = app.page.get_by_test_id("stException").count()
        app.context.close()
        assert (app.problems, crashes) == ([], 0)


@pytest.fixture
def app(visit):
    return visit()
