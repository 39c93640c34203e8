"""Telling a remark in brackets, as in 531 (3 balls), from brackets that hold throws."""

import re

BRACKETED = re.compile(r"\((?:[^()]|\([^()]*\))*+\)|\[[^][]*\]")
_THROW = r"(?:(?:\d+|[a-zA-Z]|\{[^{}]*\})[xXBFHLT]*+|\[[^][]*\])"
_THROWS = re.compile(rf"\((?=.*[,x]) *{_THROW}(?:[, ]+{_THROW})+ *\)")


def is_remark(found: re.Match[str]) -> bool:
    """Whether a match of `BRACKETED` holds words. Letters are also throws, so it takes a sign.

    >>> [found[0] for found in BRACKETED.finditer("(a,ax) [ba] (2up) [easy]") if is_remark(found)]
    ['(2up)', '[easy]']
    """
    text = found[0]
    if re.search(r"[\\^]", text) or _THROWS.fullmatch(text):
        return False
    stands_apart = found.string[found.start() - 1 : found.start()].isspace()
    if text[0] == "(" and stands_apart and text.count("(") == 1:
        return bool(re.search(r"[^\W\dxX]", text))
    # Nobody throws as high as l, which is 21.
    return bool(re.search(r"[^\W\d]{2}", text) and re.search(r"[l-wyz]|[^\W\d\x00-\x7f]", text))


def without_remarks(text: str) -> str:
    """The text with a space in place of each remark."""
    return BRACKETED.sub(lambda found: " " if is_remark(found) else found[0], text)
