"""From the bytes of a list file to its text, however it was saved."""

import codecs
import re

from juggling.support.errors import JugglingError

CODE_PAGES = {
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
    "utf-8": "UTF-8",
}
_NOT_WESTERN = [code for code in CODE_PAGES if code not in ("cp1252", "utf-8")]
_HEAD_BYTES = 400  # enough to tell UTF-16, or to hold an XML declaration
_SAMPLE_BYTES = 50_000  # from which a code page is guessed
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


def decoded(data: bytes) -> tuple[str, str]:
    """The text with plain line ends, and the encoding if it had to be guessed."""
    if data.startswith(_OLD_WORKBOOK):
        raise JugglingError("This is an old or a locked workbook. Save the sheet as .xlsx or CSV.")
    guessed = ""
    if encoding := _marked_encoding(data):
        text = data.decode(encoding, errors="replace")
    else:
        text = data.decode("utf-8", errors="replace")
        if damaged := text.count("\ufffd"):
            # A stray byte costs one character. In a code page, hardly any would read as UTF-8.
            intact = len(text) - len(text.encode("ascii", errors="ignore")) - damaged
            guessed = "utf-8" if intact >= damaged else _code_page(data)
            text = data.decode(guessed, errors="replace")
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise JugglingError("This file holds NUL characters, so it is not text, CSV, TSV or .jml.")
    text = re.sub("\ufeff|\x1b\\[[0-9;]*m", "", text)  # a terminal's colours too
    return re.sub("\r+\n|[\r\x85\u2028\u2029]", "\n", text), guessed


def _marked_encoding(data: bytes) -> str:
    """The encoding that the file's first bytes give away. It is empty if they do not."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    head = data[:_HEAD_BYTES]
    even = head[::2].count(0)
    odd = head[1::2].count(0)
    if abs(even - odd) * 8 > len(head):  # UTF-16 with no mark: every other byte is 0
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']((?i:iso|windows|cp)[\w-]+)", head)
    if not declared:
        return ""
    name = declared[1].decode()
    try:
        return name if b"a".decode(name) == "a" else ""
    except (LookupError, UnicodeError):
        return ""


def _code_page(data: bytes) -> str:
    """Western, unless the names would read as runs of accents or as letters mixed with signs."""
    sample = data[:_SAMPLE_BYTES]
    western = sample.decode("cp1252", errors="replace")
    if not re.search("[À-ÿ]{4}|\ufffd|[a-zA-Z][£¥³¹¼¾¿ƒ][a-z]|ƒ.ƒ", western):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=_NOT_WESTERN).best()
    return best.encoding if best else "cp1252"
