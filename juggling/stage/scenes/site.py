"""A scene as a published site shows it.

Every scene is made with the app's links. Here they become the site's. A button that needs the app
is left out, and words that link to it say so instead.
"""

import re
from html import escape, unescape
from typing import Any, TypeVar

from msgspec.structs import asdict, replace

from juggling.stage.actions.asking import Export
from juggling.stage.board.host import site_href
from juggling.stage.scenes.data import Control, Data, Scene, Span, ViewData

S = TypeVar("S", bound=Scene)

IN_THE_APP = " (in the full app)"
_OWN_LINK = re.compile(r'<a href="(\./[^"]*)">(.*?)</a>')  # in users' text, a < is escaped


def on_the_site(scene: S) -> S:
    relinked: S = _relinked(scene)
    return replace(relinked, is_without_app=True)


def html_on_the_site(html: str) -> str:
    def relinked(link: re.Match[str]) -> str:
        href = site_href(unescape(link[1]))
        return f'<a href="{escape(href)}">{link[2]}</a>' if href else link[2] + IN_THE_APP

    return _OWN_LINK.sub(relinked, html)


def _relinked(data: Any) -> Any:  # noqa: ANN401
    """Any part of a scene, so that a link in a new place is found too."""
    match data:
        case Span(href=href) | Control(href=href) if href:
            if on_site := site_href(href):
                return replace(data, href=on_site)
            return replace(data, text=data.text + IN_THE_APP, href="")
        case ViewData():  # a picture is large, and has no links
            return data
        case Data():
            return replace(data, **{name: _relinked(part) for name, part in asdict(data).items()})
        case list():
            return [_relinked(part) for part in data if not _needs_app(part)]
        case dict():
            return {name: _relinked(part) for name, part in data.items() if not _needs_app(part)}
    return data


def _needs_app(data: object) -> bool:
    """Whether it is such a button, or a row of nothing else."""
    match data:
        case Control(action=Export() as export):
            return export.needs_app
        case Control(href=href) if href:
            return site_href(href) is None
        case list() if data:
            return all(map(_needs_app, data))
    return False
