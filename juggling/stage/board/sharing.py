"""A link, as the rest of the class must type or scan it."""

import re
import socket
from collections.abc import Mapping
from html import escape
from ipaddress import ip_address
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode, urlsplit, urlunsplit

from juggling.stage.board.host import INDEX, SITE_PAGES, Host
from juggling.support.errors import JugglingError

LIGHT_PATH = "play"
PAGES_OF_WIDGETS = ("count", "patterns")
MOST_ADDRESSES = 6
LOCAL_ONLY = (
    "This link works only on this machine, while the app runs. For a class on your network, start "
    "it with --host 0.0.0.0, or with “make run ARGS=--host=0.0.0.0”."
)
WHILE_RUNNING = "This link works only while the app runs."
PUBLISH = (
    "For a link that lasts, make a site with “juggling publish”, and give its address under "
    "For teachers."
)
PREVIEW = "The site is on this machine only. Once you upload it, use its links from there."
SEVERAL = "If a phone cannot open it, choose another network."
# Names that adapters have on Linux, macOS and Windows.
_VIRTUAL = re.compile(
    r"^(docker|br-|bridge|veth|virbr|vbox|vmnet|lx[cd]|cni|u?tun|tap|wg|ppp|ipsec|zt|awdl)"
    r"|vethernet|virtual|vmware|vpn|tailscale|zerotier|wireguard|wsl|hamachi|bluetooth",
    re.IGNORECASE,
)
_WIRELESS = re.compile(r"^(wl|en0$)|wi-?fi|wireless", re.IGNORECASE)


class Shared(NamedTuple):
    network: str  # empty if there is no choice
    link: str
    code: str  # a picture of its light page's link, as a data URI; empty if that is too long
    frame: str  # the HTML that puts its views in another page


def share(
    query: Mapping[str, str], page: str, host: Host, fragment: str = ""
) -> tuple[list[Shared], str]:
    """The link on each network with its QR code, and advice."""
    links = links_by_network(query, page, host)
    if fragment:
        links = {network: f"{link}#{fragment}" for network, link in links.items()}
    shared = [
        Shared(name, link, qr_code(light_link(link)), _frame(link)) for name, link in links.items()
    ]
    too_long = "" if shared[0].code else "The link is too long for a QR code."
    return shared, f"{advice_on(links)} {too_long}".strip()


def advice_on(links: Mapping[str, str]) -> str:
    """On who can open the links, and for how long."""
    address = urlsplit(next(iter(links.values())))
    page = address.path.rpartition("/")[2]
    is_local = _is_this_machine(address.hostname or "")
    if page == INDEX:
        return PREVIEW if is_local else ""
    can_be_published = page in SITE_PAGES
    advice = []
    if is_local:
        advice.append(LOCAL_ONLY)
    elif can_be_published:
        advice.append(WHILE_RUNNING)
    if can_be_published:
        advice.append(PUBLISH)
    if len(links) > 1:
        advice.append(SEVERAL)
    return " ".join(advice)


def links_by_network(query: Mapping[str, str], page: str, host: Host) -> dict[str, str]:
    """The link on each network, likeliest first, or else the site's one link.

    `page` is the address of the app's page, as the user's browser has it.
    """
    try:
        address = urlsplit(page[:2_000])
        hostname = address.hostname or ""
        port = address.port
    except ValueError:
        raise JugglingError("The browser's address could not be read.") from None
    path = address.path.replace("/~/+/", "/")  # Community Cloud's frame, inside its public page
    address = address._replace(path=path, query=urlencode(query, errors="replace"), fragment="")
    on_site = SITE_PAGES.get(path.rpartition("/")[2])
    if host.site and on_site:
        return {"": f"{host.site}{on_site}?{address.query}".removesuffix("?")}
    is_open = host.has_app and not (host.listening and _is_this_machine(host.listening))
    outward = network_addresses() if _is_this_machine(hostname) and is_open else []
    places = {
        f"{name}: {number}": address._replace(netloc=f"{number}:{port}" if port else number)
        for name, number in outward[:MOST_ADDRESSES]
    }
    return {name: urlunsplit(place) for name, place in (places or {"": address}).items()}


def light_link(link: str) -> str:
    """The same on the light page, which a phone opens far sooner. Not every page has one.

    >>> light_link("http://class.test/app/?walk=3"), light_link("http://class.test/learn?seed=7")
    ('http://class.test/app/play?walk=3', 'http://class.test/play/learn?seed=7')
    """
    address = urlsplit(link)
    folder, _, page = address.path.rpartition("/")
    if page in (*PAGES_OF_WIDGETS, INDEX):
        return link
    path = f"{folder}/{LIGHT_PATH}/{page}" if page else f"{folder}/{LIGHT_PATH}"
    return urlunsplit(address._replace(path=path))


def _frame(link: str) -> str:
    address = urlsplit(light_link(link))
    query = {name: text for name, text in parse_qsl(address.query) if name != "present"}
    source = urlunsplit(address._replace(query=urlencode(query | {"figure": "1"})))
    return f'<iframe src="{escape(source)}" width="760" height="380" title="Juggling"></iframe>'


def qr_code(link: str) -> str:
    import segno

    try:
        return str(segno.make(link, micro=False).svg_data_uri(scale=6, light="#fff"))
    except segno.DataOverflowError:
        return ""


def _is_this_machine(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def network_addresses() -> list[tuple[str, str]]:
    """Each interface with its address. They are read, not tried, so that nothing is sent."""
    import psutil

    def doubt(found: tuple[str, str]) -> tuple[bool, ...]:
        name, number = found
        is_virtual = bool(_VIRTUAL.search(name)) or number.startswith("192.168.56.")  # VirtualBox
        return is_virtual, not _WIRELESS.search(name), not ip_address(number).is_private

    up = {name for name, status in psutil.net_if_stats().items() if status.isup}
    addresses = [
        (name, entry.address)
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if name in up and entry.family == socket.AF_INET
        if not entry.address.startswith(("127.", "169.254."))
    ]
    return sorted(addresses, key=doubt)
