"""The pattern in a link, or in a list of Juggling Lab's settings. Nothing is fetched."""

import re
import zlib
from base64 import b64decode
from html import unescape
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, unquote

from juggling.patterns.hand_styles import HandStyle, read_style
from juggling.patterns.pace import DWELL, TEMPO, Pace
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_TEXT
from juggling.support.words import elided, joined

LARGEST_JML = 1_000_000  # bytes, unpacked
READERS = {"hands": read_style, "bps": TEMPO.read, "dwell": DWELL.read}
OWN_NAMES = {"walk": "pattern", "style": "hands", "tempo": "bps", "dwell": "dwell"}

_LINK = re.compile(r"\s*(https?://|www\.|jugglinglab\.org)", re.IGNORECASE)


class Inside(NamedTuple):
    """A pattern, and what its wrapping said."""

    pattern: str
    notes: list[str]
    style: HandStyle | None = None
    pace: Pace = Pace()


def is_settings(text: str) -> bool:
    """Whether it is a link, or a list of Juggling Lab's settings such as pattern=531;bps=4."""
    has_setting = re.search(r"(?<![\d\])*] )=(?!=*>)", text)  # not in 531 = 441, or in an arrow
    return bool(has_setting or _LINK.match(text))


def pattern_setting(text: str) -> Inside:
    """Any other text is its own pattern.

    >>> pattern_setting("Pattern=441;dwell=1.0;prop=ring")[:2]
    ('441', ["Juggling Lab's prop setting is not used."])
    """
    if not is_settings(text):
        return Inside(text, [])
    if _LINK.match(text):
        text = _settings_in_link(text.strip())
    patterns = []
    others = []
    notes = []
    used: dict[str, Any] = {}
    for setting in filter(str.strip, text.split(";")):
        key, equals, value = setting.partition("=")
        name = key.strip().lower()
        if not equals or name == "pattern":
            patterns.append(value if equals else key)
        elif name in READERS:
            try:
                used[name] = READERS[name](value)
            except JugglingError as error:
                notes.append(f"Its {name} setting is not used. {error}")
        else:
            others.append(elided(key.strip(), 20))
    if len(patterns) != 1:
        raise JugglingError(
            f"These settings hold {len(patterns) or 'no'} patterns. Give one, as in pattern=531."
        )
    verb = "settings are" if len(others) > 1 else "setting is"
    if others:
        notes.append(f"Juggling Lab's {joined(others[:8])} {verb} not used.")
    return Inside(patterns[0], notes, used.get("hands"), Pace(used.get("bps"), used.get("dwell")))


def _settings_in_link(link: str) -> str:
    """Juggling Lab's link has settings. This app's has a walk, and another site's ends in one."""
    address, _, query = link.partition("#")[0].partition("?")
    settings = unquote(query.replace("&", ";"))
    if packed := re.search(r"(?:^|;)jml=([^;]*)", settings):
        return _settings_in_jml(packed[1])
    own = dict(parse_qsl(query))
    if "walk" in own:
        return ";".join(
            f"{theirs}={own[ours]}" for ours, theirs in OWN_NAMES.items() if ours in own
        )
    has_pattern = re.search(r"(?i)(?:^|;) *(?:pattern *=|[^=;]+(?:;|$))", settings)
    last = re.search(r"//[^/]+/(?:.*/)?([^/.]*[0-9][^/.]*)/?$", address)
    return f"pattern={unquote(last[1])}" if last and not has_pattern else settings


def _settings_in_jml(packed: str) -> str:
    """Those of the siteswap that an animation was made from. It comes gzipped, in base 64."""
    unpacker = zlib.decompressobj(wbits=16 + zlib.MAX_WBITS)
    try:
        jml = unpacker.decompress(b64decode(packed + "=="), LARGEST_JML).decode()
    except (ValueError, zlib.error):
        jml = ""
    if unpacker.unconsumed_tail:
        raise LimitError(f"This link unpacks to more than the limit of {LARGEST_JML:,} bytes.")
    if not (jml and unpacker.eof):
        raise JugglingError("This Juggling Lab link is damaged or cut short. Copy it again.")
    _, _, base = jml.partition("</basepattern>")[0].partition("<basepattern")
    settings = "".join(unescape(base.partition(">")[2]).split())
    if not 0 < len(settings) <= MAX_TEXT:
        raise JugglingError("This link is a JML animation with no siteswap behind it.")
    return settings
