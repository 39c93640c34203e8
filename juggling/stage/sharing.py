"""A board's link, as the rest of the class must type or scan it."""

import socket
from ipaddress import ip_address
from urllib.parse import urlencode, urlsplit, urlunsplit

from juggling.model.errors import JugglingError
from juggling.stage.board import Board
from juggling.stage.links import link_of


def share(board: Board, page: str, listening: str | None) -> dict[str, str]:
    """`page` is the address in the user's browser, and `listening` the server's, if it is set."""
    import segno

    try:
        address = urlsplit(page[:2_000])
        host, port, advice = address.hostname or "", address.port, ""
    except ValueError:
        raise JugglingError("The browser's address could not be read.") from None
    if _is_this_machine(host):
        outward = None if listening and _is_this_machine(listening) else _network_address()
        if outward:
            address = address._replace(netloc=f"{outward}:{port}" if port else outward)
        else:
            advice = (
                "This link works on this machine only. To open the app to a class on your "
                "network, start it with “juggling --host 0.0.0.0” or, in a checkout, "
                '“make run ARGS="--host 0.0.0.0"”.'
            )
    link = urlunsplit(
        address._replace(query=urlencode(link_of(board), errors="replace"), fragment="")
    )
    try:
        code = segno.make(link, micro=False).svg_data_uri(scale=6, light="#fff")
    except segno.DataOverflowError:
        code, advice = "", f"{advice} The link is too long for a QR code.".strip()
    return {"link": link, "code": code, "advice": advice}


def _is_this_machine(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _network_address() -> str | None:
    """Read from the interfaces, so that nothing is sent. Home and school ranges come first."""
    import psutil

    up = {name for name, status in psutil.net_if_stats().items() if status.isup}
    addresses = [
        entry.address
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if name in up and entry.family == socket.AF_INET
        if not entry.address.startswith(("127.", "169.254."))
    ]
    return min(addresses, key=lambda found: not found.startswith(("192.168.", "10.")), default=None)
