"""Leaving out of a scene what the browser already has. The player's delta.js puts it back.

A click changes few of a picture's parts. Each of the others is sent as its number among the parts
of the same view in the scene before.
"""

import time
from collections.abc import Iterator
from contextlib import suppress
from sys import getsizeof
from typing import NamedTuple

from cachetools import TTLCache
from msgspec.structs import replace

from juggling.figures.writers.svg import LivePicture, ShapeMarkup
from juggling.stage.scenes.data import Scene, ViewData

KEPT_BYTES = 48 * 2**20
KEPT_SECONDS = 600


class _Sent(NamedTuple):
    """The pictures of a stage's last scene. They only save work, and may be lost."""

    when: float
    views: dict[str, ViewData]
    timeline: LivePicture | None


def _bytes_held(sent: _Sent) -> int:
    pictures = [sent.timeline, *(view.picture for view in sent.views.values())]
    markups = [markup for picture in pictures if picture for markup in _markups(picture)]
    graphs = [view.whole.graph for view in sent.views.values() if view.whole]
    return 10_000 + sum(map(getsizeof, [*markups, *graphs]))


_last_sent: TTLCache[str, _Sent] = TTLCache(KEPT_BYTES, KEPT_SECONDS, getsizeof=_bytes_held)


def shortened(scene: Scene, stage: str, holds: float) -> Scene:
    """The scene for this stage, whose browser holds the one that was sent at the time `holds`."""
    before = _last_sent.pop(stage, None)
    scene = replace(scene, sent=time.time())
    with suppress(ValueError):  # too large to keep
        _last_sent[stage] = _Sent(scene.sent, scene.views, scene.timeline)
    if before is None or before.when != holds:
        return scene
    views = {
        name: _view_since(before.views.get(name, ViewData()), view)
        for name, view in scene.views.items()
    }
    timeline = _picture_since(before.timeline, scene.timeline)
    return replace(scene, views=views, timeline=timeline, is_shortened=True)


def _view_since(before: ViewData, view: ViewData) -> ViewData:
    whole = view.whole
    if whole and before.whole and whole.name == before.whole.name:
        whole = replace(whole, graph="")
    return replace(view, picture=_picture_since(before.picture, view.picture), whole=whole)


def _picture_since(before: LivePicture | None, picture: LivePicture | None) -> LivePicture | None:
    if before is None or picture is None:
        return picture
    numbers = {markup: number for number, markup in enumerate(_markups(before))}

    def numbered(part: ShapeMarkup) -> ShapeMarkup:
        if isinstance(part, list):
            return [numbers.get(markup, markup) for markup in part]
        return numbers.get(part, part)

    return picture | {"parts": list(map(numbered, picture["parts"]))}


def _markups(picture: LivePicture) -> Iterator[str | int]:
    for part in picture["parts"]:
        yield from part if isinstance(part, list) else [part]
