"""From the bytes of a file to its text."""

import re

from juggling.support.errors import JugglingError

CODE_PAGES = {
    "utf_8": "UTF-8",
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp932": "Japanese",
    "gb18030": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp949": "Korean",
}
_WIDE = ("utf_16", "utf_32")  # a file says by its first bytes that it has one of these
_ANY_MESS = 10  # patterns are not prose, so no text is too odd to be right
NOT_TEXT = "This is not text, or it is an old or locked workbook. Save it as .xlsx or UTF-8 CSV."


def decoded(data: bytes, encoding: str = "") -> tuple[str, str]:
    """The text with plain line ends, and its encoding, which is guessed unless it is given."""
    from charset_normalizer import from_bytes

    among = [encoding] if encoding else [*CODE_PAGES, *_WIDE]
    readings = from_bytes(data, cp_isolation=among, threshold=_ANY_MESS, preemptive_behaviour=False)
    # They come likeliest first, but a hand-in's ticks and brackets can put UTF-8 second.
    best = max(readings, key=lambda each: each.encoding == "utf_8", default=None)
    if best is None and encoding:
        raise JugglingError(f"This file is not in the encoding {encoding}. Choose another.")
    if best is None or "\x00" in str(best).rstrip("\x00"):
        raise JugglingError(NOT_TEXT)
    text = re.sub(
        "\ufeff|\x1b\\[[0-9;]*m", "", str(best).rstrip("\x00\x1a")
    )  # a terminal's colours
    return re.sub("\r+\n|[\r\x85\u2028\u2029]", "\n", text), best.encoding
