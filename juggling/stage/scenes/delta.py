"""Leaving out of a scene what the browser already has. frontend/delta.js puts it back.

A click changes few of a picture's parts. Each of the others is sent as its number among the parts
of the same view in the scene before.
"""

from collections.abc import Iterator

from msgspec.structs import replace

from juggling.figures.writers.svg import LivePicture, Part
from juggling.stage.scenes.data import Scene, ViewData


def since(before: Scene, scene: Scene) -> Scene:
    """The scene, for a browser that holds the one before."""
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

    def shortened(part: Part) -> Part:
        if isinstance(part, list):
            return [numbers.get(markup, markup) for markup in part]
        return numbers.get(part, part)

    return picture | {"parts": list(map(shortened, picture["parts"]))}


def _markups(picture: LivePicture) -> Iterator[str | int]:
    for part in picture["parts"]:
        yield from part if isinstance(part, list) else [part]
