"""The addresses that the app adds to Streamlit's, on a real server."""

import json
import re
from contextlib import closing
from http.client import HTTPConnection

import pytest

from juggling.stage.board.links import board_of
from tests.stage.clicking import request_from

CLICK = request_from(board_of({"walk": "531"}), {"do": "throw", "throws": "3"})


def post(server, body, kind="application/json", method="POST"):
    with closing(HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
        connection.request(method, "/api/stage", body, {"Content-Type": kind})
        response = connection.getresponse()
        return response, response.read().decode()


def get(server, path):
    with closing(HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
        connection.request("GET", path)
        response = connection.getresponse()
        return response, response.read().decode()


def test_the_page_links_to_the_apps_own_icon(server):
    _, page = get(server, "/")
    path = re.search(r'icon" href="\.(.+?)"', page)[1]
    response, icon = get(server, path)
    assert response.getheader("Content-Type") == "image/svg+xml"
    assert "<title>Three balls</title>" in icon


def test_a_request_needs_no_page_before_it(server):
    response, text = post(server, json.dumps(CLICK))
    assert (response.status, json.loads(text)["board"]["link"]["walk"]) == (200, "5313")


def test_half_an_emoji_is_a_typing_mistake(server):
    typed = request_from(board_of({"walk": "531"}), {"do": "type", "text": "53\ud83d"})
    response, text = post(server, json.dumps(typed))
    assert response.status == 200
    assert json.loads(text)["summary"]["wrong"]


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"\xff",
        b"[" * 100_000,
        json.dumps(CLICK | {"frame": {"views": ["matrix", "matrix"]}}),
        json.dumps(CLICK | {"stage": "x" * 1000}),
    ],
    ids=["empty", "not text", "nested", "a view twice", "a long name"],
)
def test_a_request_that_cannot_be_read_is_refused(server, body):
    response, text = post(server, body)
    assert (response.status, text) == (400, "The browser's request could not be read.")


def test_a_page_of_another_site_cannot_post(server):
    """Such a page may send a form unasked. For JSON, its browser first asks for leave."""
    as_a_form, _ = post(server, json.dumps(CLICK), kind="text/plain")
    assert as_a_form.status == 415
    asking, _ = post(server, b"", method="OPTIONS")
    assert asking.getheader("Access-Control-Allow-Origin") is None
