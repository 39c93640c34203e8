"""The site's own files: its two pages, its parts, and what a phone needs to keep it."""

import gzip
import hashlib
import json
from base64 import b64encode
from collections.abc import Mapping
from io import BytesIO
from pathlib import Path
from xml.etree import ElementTree

import msgspec
from PIL import Image, ImageDraw

from juggling.lessons.playing.hostings import LEARN, explore_from
from juggling.stage.bundle import in_script, source
from juggling.stage.page import page_text
from juggling.stage.scenes.data import Hosting

FRONTEND = Path(__file__).with_name("frontend")
PARTS_FOLDER = "parts"
SIGNATURE = '<meta name="generator" content="juggling publish">'
HEAD = f"""{SIGNATURE}
<link rel="icon" href="icon.png">
<link rel="apple-touch-icon" href="icon.png">
<link rel="manifest" href="manifest.json" crossorigin="use-credentials">"""
ICON_PIXELS = 512
MANIFEST = {
    "name": "Juggling",
    "start_url": "index.html",
    "display": "standalone",
    "icons": [{"src": "icon.png", "sizes": f"{ICON_PIXELS}x{ICON_PIXELS}", "type": "image/png"}],
}


def frontend(name: str) -> str:
    return (FRONTEND / name).read_text(encoding="utf-8")


def site_files(parts: Mapping[str, bytes], licences: str) -> dict[str, bytes]:
    """Every file by its path, each after those that it needs.

    The page unzips the parts itself, so the host need neither compress them nor know their types.
    """
    files, places, hashes = {}, {}, {}
    for name, content in parts.items():
        zipped = gzip.compress(content, mtime=0)
        digest = hashlib.sha256(zipped).digest()
        path = f"{PARTS_FOLDER}/{name}-{digest.hex()[:12]}.bin"
        files[path] = zipped
        places[name] = {"path": path, "size": len(zipped)}
        hashes[path] = f"sha256-{b64encode(digest).decode()}"
    pages = {
        "licences.txt": licences.encode("utf-8-sig"),  # a host may not say what its encoding is
        "icon.png": _icon(),
        "manifest.json": json.dumps(MANIFEST).encode(),
        "index.html": _page(explore_from(), places, "./", '<a href="learn/index.html">Learn</a>'),
        "learn/index.html": _page(LEARN, places, "../", '<a href="index.html">Explore</a>'),
    }
    version = hashlib.sha256(b"".join(pages.values())).hexdigest()
    keeping = f"keep({json.dumps(list(pages))}, {json.dumps(hashes)}); // {version}\n"
    return files | pages | {"service-worker.js": (frontend("service-worker.js") + keeping).encode()}


def _page(hosting: Hosting, places: Mapping[str, object], root: str, other_page: str) -> bytes:
    arguments = in_script(msgspec.json.encode([places, hosting]).decode())
    return page_text(
        hosting,
        root=root,
        head=f"{HEAD}\n<style>\n{frontend('site.css')}</style>",
        links=f'{other_page}<a href="licences.txt">Licences</a>',
        scripts=f"<script>\n{frontend('check.js')}</script>\n"
        f'<script type="module">\n{frontend("site.js")}open(...{arguments});\n</script>',
    ).encode()


def _icon() -> bytes:
    """The app's three balls. A home screen takes no SVG, and rounds the corners."""
    image = Image.new("RGB", (ICON_PIXELS, ICON_PIXELS), "white")
    margin = ICON_PIXELS / 6
    scale = (ICON_PIXELS - 2 * margin) / 32
    for ball in ElementTree.fromstring(source("icon.svg")).findall("{*}circle"):
        x, y, radius = (scale * float(ball.attrib[name]) for name in ("cx", "cy", "r"))
        ImageDraw.Draw(image).circle((margin + x, margin + y), radius, ball.attrib["fill"])
    file = BytesIO()
    image.save(file, "PNG")
    return file.getvalue()
