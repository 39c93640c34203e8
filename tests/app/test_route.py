"""The addresses that the app adds to Streamlit's, on a real server."""

import json
import re
from contextlib import closing
from http.client import HTTPConnection

import pytest

from juggling.app.serving.posts import MOST_REQUEST_BYTES
from juggling.stage.board.links import board_of
from juggling.support.limits import MAX_TEXT
from tests.stage.clicking import after, received, request_from

CLICK = request_from(board_of({"walk": "531"}), {"do": "throw", "throws": "3"})


def with_memory(**memory):
    return CLICK | {"board": CLICK["board"] | {"memory": memory}}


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
        json.dumps(CLICK | {"actions": [{}] * 100_000}),
        json.dumps(CLICK | {"actions": [{"id": 1}] * 100_000}),
        json.dumps(with_memory(history=[[[["walk", "3" * 100_000]], [1, 0], None]])),
    ],
    ids=[
        "empty",
        "not text",
        "nested",
        "a view twice",
        "a long name",
        "no ids",
        "many actions",
        "a long history",
    ],
)
def test_a_request_that_cannot_be_read_is_refused(server, body):
    response, text = post(server, body)
    assert (response.status, text) == (400, "The browser's request could not be read.")


def test_half_an_emoji_in_the_memory_is_no_fault(server):
    memory = with_memory(notice="\ud83d", favoured="5\udc00\\ud83d 😀")
    response, text = post(server, json.dumps(memory | {"actions": [{"do": "refresh", "id": 1}]}))
    kept = json.loads(text)["board"]["memory"]
    assert (response.status, kept["notice"], kept["favoured"]) == (200, "?", "5?\\ud83d 😀")


def test_the_longest_history_that_a_player_can_hold_fits_in_a_request():
    texts = ["😀" * MAX_TEXT + str(number) for number in range(31)]
    board = after(board_of({}), *({"do": "type", "text": text[::-1]} for text in texts))
    assert board.memory.history
    request = request_from(board, {"do": "type", "text": "😀" * 25_000})
    assert received(request)
    assert len(json.dumps(request, ensure_ascii=False).encode()) < MOST_REQUEST_BYTES / 2


def test_a_larger_body_is_refused_unread(server):
    with closing(HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
        headers = {"Content-Type": "application/json", "Content-Length": MOST_REQUEST_BYTES + 1}
        connection.request("POST", "/api/stage", None, headers)
        assert connection.getresponse().status == 413


def test_a_page_of_another_site_cannot_post(server):
    """Such a page may send a form unasked. For JSON, its browser first asks for leave."""
    as_a_form, _ = post(server, json.dumps(CLICK), kind="text/plain")
    assert as_a_form.status == 415
    asking, _ = post(server, b"", method="OPTIONS")
    assert asking.getheader("Access-Control-Allow-Origin") is None
