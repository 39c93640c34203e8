"""The site in Firefox and WebKit."""

import time

import pytest

from tests.hosting.other_browsers import firefox, webkit

ROOT = 'document.querySelector("main")?.shadowRoot'
STAGE = f'{ROOT}?.querySelector(".stage")?.parentNode.stage'


@pytest.mark.parametrize("start", [firefox, webkit])
def test_it_draws_answers_and_opens_a_lesson_with_the_server_gone(site, start, tmp_path):
    def until(expression):
        for _ in range(900):
            if page.evaluate(expression):
                return
            time.sleep(0.1)
        pytest.fail(f"Never true: {expression}. {page.evaluate('document.body.innerText')}")

    with start(tmp_path) as page:
        page.open(f"{site.url}index.html?walk=531")
        until(f'{ROOT}?.querySelector(".overlay .s-visited") != null')
        page.evaluate(f'{ROOT}.querySelector("#options button").click()')
        until('location.search.includes("walk=5313")')
        until("navigator.serviceWorker.controller != null")
        site.stop()
        page.open(f"{site.url}learn/index.html?part=lesson&file=week-1")
        until(f'{ROOT}?.querySelector(".written math") != null')
        page.evaluate(f'{STAGE}.act({{ do: "give", text: "6" }})')
        until(f'{ROOT}.querySelector(".prose.right") != null')
