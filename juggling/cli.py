"""The launcher: `juggling [SITESWAP] [--port N] [--host ADDRESS] [--site URL] [--no-browser]`."""

import argparse
import errno
import os
import signal
import socket
import sys
import threading
import time
import webbrowser
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import NoReturn
from urllib.parse import urlencode

from juggling import JugglingError, parse
from juggling.stage.board.host import read_site

USUAL_PORTS = range(8501, 8521)
# Streamlit does not promise to keep these, and the app works without them.
QUIETING = {"--logger.hideWelcomeMessage": "true", "--logger.level": "warning"}
PACKAGE = Path(__file__).parent
# A browser cannot open an address that means "every network", so it is given this machine's.
LOCAL_ADDRESSES = {"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "::": "::1"}
SECONDS_BETWEEN_TRIES = 0.02
SECONDS_TO_ANSWER = 0.2  # Windows takes seconds to refuse a connection
PUBLISH_EXTRA = ("deno", "pip", "platformdirs")
NEEDS_EXTRA = (
    "Publishing needs the extra called publish. In a checkout, run make site. Otherwise add its "
    f"packages with: {sys.executable} -m pip install {' '.join(PUBLISH_EXTRA)}"
)


class _Parser(argparse.ArgumentParser):
    """Reports a mistake in one line, without the usage."""

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"juggling: {' '.join(message.split())}\n")


def main(arguments: Sequence[str] | None = None) -> None:
    """Checks the arguments, and then serves the app until it is stopped."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments and arguments[0] == "publish":
        _publish(arguments[1:])
        return
    parser = _Parser(prog="juggling", description="See and count juggling patterns in a browser.")
    parser.epilog = "juggling publish FOLDER [LESSON.md ...] writes a site that needs no server."
    parser.add_argument("siteswap", nargs="?", help="the pattern to open, such as 531")
    parser.add_argument("--port", type=int, help="default: the first free one from 8501")
    parser.add_argument(
        "--host",
        default="127.0.0.1",
        metavar="ADDRESS",
        help="where to listen; 0.0.0.0 opens the app to your network (default: this machine only)",
    )
    parser.add_argument(
        "--site", metavar="URL", help="your published site, where shared links lead"
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    options = parser.parse_args(arguments)
    try:
        if options.siteswap is not None:
            parse(options.siteswap)
        if options.site is not None:
            os.environ["JUGGLING_SITE"] = read_site(options.site)
        port = _free_port(options.host, options.port)
    except JugglingError as error:
        parser.error(str(error))
    with suppress(KeyboardInterrupt):
        _serve(options.host, port, options.siteswap, browse=not options.no_browser)
    print("Stopping...")


def _publish(arguments: Sequence[str]) -> None:
    parser = _Parser(prog="juggling publish", description="Write a site that needs no server.")
    parser.add_argument("folder", type=Path, metavar="FOLDER", help="or a name that ends in .zip")
    parser.add_argument(
        "lessons", type=Path, nargs="*", default=[], metavar="LESSON.md", help="to list in Learn"
    )
    options = parser.parse_args(arguments)
    if not all(map(find_spec, PUBLISH_EXTRA)):
        parser.error(NEEDS_EXTRA)
    from juggling.site.publishing import publish

    try:
        publish(options.folder, options.lessons)
    except JugglingError as error:
        parser.error(str(error))
    except KeyboardInterrupt:
        parser.exit(130, "Stopped.\n")
    print(f"The site is in {options.folder}. Upload it to any place that serves files.")


def _free_port(host: str, wanted: int | None) -> int:
    """The port that was asked for, or else the first of the usual ones that can be used."""
    if wanted is not None and not 0 < wanted < 2**16:
        raise JugglingError(f"The port must be from 1 to 65535, not {wanted}.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    ports = [wanted] if wanted else USUAL_PORTS
    for port in ports:
        try:
            socket.create_server((host, port), family=family).close()
        except (OSError, TypeError) as error:
            # Windows forbids whole ranges of ports, which it keeps for virtual machines.
            skipped = (errno.EADDRINUSE,) if wanted else (errno.EADDRINUSE, errno.EACCES)
            if getattr(error, "errno", None) not in skipped:
                cause = str(getattr(error, "strerror", error)).partition(" (")[0]
                raise JugglingError(f"Cannot listen on {host}, port {port}: {cause}.") from None
        else:
            # macOS lets two servers share a port if one of them listens on every address.
            if not _answers(host, port):
                return port
    taken = f"Port {wanted} is" if wanted else f"Ports {ports[0]} to {ports[-1]} are forbidden or"
    raise JugglingError(f"{taken} in use. Choose another with --port.")


def _answers(host: str, port: int) -> bool:
    address = LOCAL_ADDRESSES.get(host, host), port
    with suppress(OSError), socket.create_connection(address, timeout=SECONDS_TO_ANSWER):
        return True
    return False


def _serve(host: str, port: int, siteswap: str | None, *, browse: bool) -> None:
    """Runs Streamlit in this process."""
    from streamlit.web import cli

    # An installed copy has the script and its settings inside the package; a checkout, beside it.
    folder = PACKAGE / "served" if (PACKAGE / "served").exists() else PACKAGE.parent
    if siteswap:
        os.environ["JUGGLING_WALK"] = siteswap
    announce = partial(_announce, host, port, siteswap, browse=browse)
    threading.Thread(target=announce, daemon=True).start()
    flags = [f"--server.address={host}", f"--server.port={port}", "--server.headless=true"]
    known = {name for option in cli.main.commands["run"].params for name in option.opts}
    flags += [f"{name}={value}" for name, value in QUIETING.items() if name in known]
    # Being told to stop is then like Ctrl-C, after which Python ends the worker processes.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    command = ["run", str(folder / "streamlit_app.py"), *flags]
    with cli.main.make_context("streamlit", command) as context:
        cli.main.invoke(context)


def _announce(host: str, port: int, siteswap: str | None, *, browse: bool) -> None:
    """Once the server answers, give its address and open the browser."""
    local = LOCAL_ADDRESSES.get(host, host)
    while not _answers(host, port):
        time.sleep(SECONDS_BETWEEN_TRIES)
    from streamlit import get_option

    base = get_option("server.baseUrlPath").strip("/")
    path = f"{base}/" if base else ""
    query = f"?{urlencode({'walk': siteswap})}" if siteswap else ""
    address = f"[{local}]" if ":" in local else local
    url = f"http://{address}:{port}/{path}{query}"
    print(f"Juggling at {url} (Ctrl-C stops it)", flush=True)
    if browse:
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()


if __name__ == "__main__":
    main(sys.argv[1:])
