"""Driving the stage as the browser does, with no browser."""

import html
import json
import re

import msgspec

from juggling.lessons.playing.protocol import read_request
from juggling.stage.actions import act, read_action
from juggling.stage.board.host import Host
from juggling.stage.board.links import link_of
from juggling.stage.layout.window import LAPTOP
from juggling.stage.protocol import carried_out
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import encoded, scene
from juggling.stage.scenes.summary.tally import Tally

UNDO = {"do": "undo"}


def setting(name, value=""):
    return {"do": "set", "name": name, "value": value}


def after(board, *actions):
    """The board after these actions. An action with no fields may be given by its name."""
    for action in actions:
        board = act(board, read_action({"do": action} if isinstance(action, str) else action))
    return board


def sent(board, frame=None, tally=None, window=LAPTOP):
    """A board's scene, as the browser gets it."""
    return json.loads(encoded(scene(board, frame or Frame(), tally or Tally(), window)))


def request_from(board, *actions):
    memory = json.loads(msgspec.json.encode(board.memory))
    numbered = [action | {"id": number} for number, action in enumerate(actions, 1)]
    return {"board": {"link": link_of(board), "memory": memory}, "actions": numbered}


def received(request):
    return read_request(json.dumps(request).encode())


def through_the_browser(board, *actions):
    return carried_out(received(request_from(board, *actions)), Host("127.0.0.1"))


def offered(data):
    """Every action that a scene's buttons and pictures offer."""
    if isinstance(data, str):
        return [json.loads(html.unescape(text)) for text in re.findall("data-action='(.*?)'", data)]
    if isinstance(data, dict):
        return [data] if "do" in data else offered(list(data.values()))
    if isinstance(data, list):
        return [action for item in data for action in offered(item)]
    return []
