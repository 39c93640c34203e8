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


@pytest.fixture(scope="session")
def idle_contexts():
    """Browser contexts by their options. A used one has Streamlit's scripts in its cache."""
    return {}


@pytest.fixture
def visit(browser, idle_contexts, request):
    """Opens pages, and fails the test on a script error or a request to another host."""
    opened = []

    def new_app(url=None, **options):
        if url:
            key = None
        else:
            key = tuple(sorted(options.items()))
            url = request.getfixturevalue("server").url
        app = App(browser, url, context=idle_contexts.pop(key, None), **options)
        opened.append((key, app))
        return app

    yield new_app
    faults = []
    for key, app in opened:
        faults += app.page.get_by_test_id("stException").all_inner_texts()
        if key is None or key in idle_contexts:
            app.context.close()
        else:
            app.leave()
            idle_contexts[key] = app.context
        faults += app.problems
    assert faults == []


@pytest.fixture
def app(visit):
    return visit()
