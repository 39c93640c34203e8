"""What the host of a stage offers, and so where its links may lead."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import parse_qs, urlsplit, urlunsplit

from juggling.support.errors import JugglingError
from juggling.support.limits import shown

INDEX = "index.html"
# The app's pages that a published site has too. Its host may have no index pages.
SITE_PAGES = {"": INDEX, "learn": f"learn/{INDEX}"}
LONGEST_SITE = 500


@dataclass(frozen=True)
class Host:
    """The app, unless `has_app` is false. A published site describes itself like this:

    >>> host = Host(
    ...     site="https://school.example/maths/juggling/",  # the pages' `document.baseURI`
    ...     has_app=False,
    ...     lessons={"week-1": "# Week 1"},  # from week-1.md
    ... )

    Its two pages give the player the app's own `Hosting`, whose `page` is "" or "learn". That
    lesson is then at `learn/index.html?part=lesson&file=week-1`.
    """

    listening: str | None = None  # the server's address, if it is set
    site: str = ""  # the folder of a published site, ending in /. Shared links lead there
    has_app: bool = True  # whether there are Count, Patterns, For teachers, live lessons and GIFs
    lessons: Mapping[str, str] = field(default_factory=dict)  # each published one's text, by name


APP = Host()


def site_href(href: str) -> str | None:
    """A relative link of the app's as the site has it, or None if it needs the app.

    >>> site_href("./?walk=3"), site_href("./learn"), site_href("./count?start=3")
    ('./index.html?walk=3', './learn/index.html', None)
    """
    address = urlsplit(href)
    page = SITE_PAGES.get(address.path.removeprefix("./"))
    is_for_teachers = parse_qs(address.query).get("part") == ["homework"]
    if page is None or is_for_teachers:
        return None
    return urlunsplit(address._replace(path=f"./{page}"))


def read_site(text: str) -> str:
    """The site's folder, from its address or that of one of its pages. Empty text is no site.

    >>> read_site("https://school.example/juggling/learn/index.html?step=check")
    'https://school.example/juggling/'
    """
    text = text.strip()
    if not text:
        return ""
    if len(text) > LONGEST_SITE:
        raise JugglingError(f"A site's address is limited to {LONGEST_SITE} characters.")
    refused = f"{shown(text)} is not a site's address"
    if not text.lower().startswith(("http://", "https://")):
        raise JugglingError(f"{refused}: it must begin with https:// or http://.")
    if " " in text or not text.isprintable():
        raise JugglingError(f"{refused}: it cannot hold a space. Copy it from the browser.")
    try:
        address = urlsplit(text)
        has_host = bool(address.hostname) and address.port != 0
    except ValueError:
        has_host = False
    if not has_host:
        raise JugglingError(f"{refused}: its host or port cannot be read.")
    if "@" in address.netloc:
        raise JugglingError("A site's address cannot hold a login, which the class would see.")
    folder = re.sub(r"(/learn)?/index\.html$", "", address.path).rstrip("/")
    if folder.endswith((".html", ".htm", ".php", ".zip")):
        raise JugglingError(f"{refused}: give that of the site's folder, or of its {INDEX}.")
    return urlunsplit((address.scheme, address.netloc, f"{folder}/", "", ""))
