"""Telling a pattern from the words and remarks round it. Letters are throws, so that takes signs.

The pattern that `among_words` finds is only ever offered.
"""

import html
import re

from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.settings import is_settings
from juggling.support.errors import JugglingError
from juggling.support.meter import spend

LONGEST_TRIED = 200
STEPS_A_TRY = 300
BRACKETED = re.compile(r"\((?:[^()]|\([^()]*\))*+\)|\[[^][]*\]")
_LAST_BRACKETS = re.compile(rf"(?:{BRACKETED.pattern})$")
# Words that take a number before them, as in 3 balls, or after them, as in Week 3.
COUNTED = re.compile(r"(?i:(ball|club|ring|object|prop|bean|count|hand|beat)s?|in|up|high)\b")
NUMBERED = re.compile(
    r"(?i)week|day|page|chapter|section|part|question|exercise|lesson|level|room|student|group"
)
_THROW = r"(?:(?:\d+|[a-zA-Z]|\{[^{}]*\})[xXBFHLT]*+|\[[^][]*\])"
_THROWS = re.compile(rf"\((?=.*[,x]) *{_THROW}(?:[, ]+{_THROW})+ *\)")
_PLAINLY_THROWS = re.compile(r"\[\w\w+\]|\(\wx?,\wx?\)")  # a multiplex or a pair
_OPENING = re.compile(r"[([{<⟨]|\\langle")
_CLOSING = re.compile(r"[)\]}⟩]|(?<![-=])>|\\rangle")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4}")
_TAG = re.compile(r"</?(?:p|br|div|span|pre|code|strong|em|b|i)(?:\s[^<>]{0,300})?/?>")


def among_words(text: str) -> str:
    """The pattern in a text, if one stands out. A text with no words is all pattern, however wrong.

    >>> among_words("My answer is 2[31][33]0 (I think)")
    '2[31][33]0'
    """
    text = without_html(text).strip()
    found = _LAST_BRACKETS.search(text)
    before = text[: found.start()].rstrip() if found else ""
    if found and (is_remark(found) or _is_its_balls(found, before)):
        pattern = _without_words(before)
        if pattern and before.endswith(pattern) and not is_word(pattern):
            return pattern
    return _without_words(text)


def _is_its_balls(found: re.Match[str], before: str) -> bool:
    """Whether brackets hold the number of balls, as in 531 (3), rather than one more throw."""
    count = re.fullmatch(r" \((\d+)\)", found.string[len(before) :])
    return count is not None and begins_with_its_balls(count[1], before.rpartition(" ")[2])


def _without_words(text: str) -> str:
    """The pattern is what stands after the words or before them, whichever is longer."""
    tokens = _tokens(text)
    places = [at for at, token in enumerate(tokens) if is_word(token)]
    if not places or len(tokens) == 1 or is_settings(tokens[0]):
        return text
    first = places[0]
    last = places[-1] + 1  # the words are tokens[first:last]
    if _begins_with_their_label(
        tokens[:first][::-1], is_expected=bool(COUNTED.match(tokens[first]))
    ):
        first -= 1
    if _begins_with_their_label(
        tokens[last:], is_expected=bool(NUMBERED.fullmatch(tokens[last - 1]))
    ):
        last += 1
    leading = " ".join(tokens[:first])
    trailing = " ".join(tokens[last:])
    if leading != trailing and all(len(end) > 2 and is_valid(end) for end in (leading, trailing)):
        return ""
    if len(trailing) >= len(leading) and looks_like_a_pattern(trailing):
        return trailing
    if looks_like_a_pattern(leading):
        return leading
    return _amid_words(tokens)


def _amid_words(tokens: list[str]) -> str:
    """In a sentence mere figures may be anything, so it takes a multiplex or a pair."""
    inside = [token for token in tokens if len(token) > 2 and looks_like_a_pattern(token)]
    if len(inside) == 1 and _PLAINLY_THROWS.search(inside[0]):
        return inside[0]
    return ""


def _begins_with_their_label(tokens: list[str], *, is_expected: bool) -> bool:
    """Whether the token nearest to the words is theirs, as in 3 balls, Week 12 or Student A 531."""
    label, *rest = tokens or [""]
    if not re.fullmatch(r"\d\d?", label):
        return bool(rest and re.fullmatch("[A-Z]", label))
    if all(re.fullmatch(r"\w|\d+,|\[.*\]", token) for token in rest):  # spaced out, as in 5 3 1
        return is_expected
    return is_expected or is_valid(" ".join(rest)) or not is_valid(" ".join(tokens))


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


def without_html(text: str) -> str:
    """Without the markup in which a quiz tool keeps an answer."""
    if "</" not in text and "<br" not in text and "&" not in text:
        return text
    text = re.sub(r"&#?\w{2,6};", lambda entity: html.unescape(entity[0]), _TAG.sub(" ", text))
    return text.strip()


def _tokens(text: str) -> list[str]:
    """The text, cut at each space that is not inside brackets.

    >>> _tokens("The box (4, 2x)*")
    ['The', 'box', '(4, 2x)*']
    """
    groups: list[list[str]] = []
    depth = 0
    for piece in re.split(r"(\s+)", text):
        if depth == 0:
            groups.append([])
        groups[-1].append(piece)
        depth = max(0, depth + len(_OPENING.findall(piece)) - len(_CLOSING.findall(piece)))
    return [token for group in groups if (token := "".join(group).strip())]


def is_word(token: str) -> bool:
    """Whether a token is more likely part of a name than throws written as letters."""
    if not re.search(r"[^\W\d]{2}|^([A-Z]\.)+$|[^\W\d\x00-\x7fａ-ｚＡ-Ｚ]", token):
        return False
    if without_remarks(token) != token:
        return True
    if re.search(r"[\\=\[]|^[<>x_-]*$", token):
        return False
    # With a figure in it, it takes a letter that no juggler throws: 2in1, 1Up, 4-Shower.
    unlikely = re.search(r"\d-[^\W\d]{2}|[l-oq-wyz]|[A-Z][a-p]", token) and not is_valid(token)
    return not re.search(r"\d", token) or bool(unlikely)


def looks_like_a_pattern(text: str) -> bool:
    """Any word is a string of throws, so a pattern is known by its figures or its states."""
    if is_settings(text.replace(" =", "=").partition(" ")[0]):
        return True
    marked = re.match(r"\S*\d|[<⟨]|\S*\\|[x_-]*x[_-]|_+x", text) and not _DATE.match(text)
    return bool(marked) and not any(map(is_word, text.split()))


def is_short(text: str) -> bool:
    """Whether it is short even when written out. Only such a text is read more than once."""
    return len(text) <= LONGEST_TRIED and not re.search(r"\^[ {]*\d\d|\^.*\^|[⁰-⁹²³¹]{2}", text)


def is_valid(text: str) -> bool:
    """Whether a text is short and reads as a pattern or a walk."""
    if not is_short(text):
        return False
    figures = text.replace(" ", "")
    if re.fullmatch("[0-9]+", figures):  # most need no diagnosis
        landings = {(beat + int(throw)) % len(figures) for beat, throw in enumerate(figures)}
        return len(landings) == len(figures)
    spend(STEPS_A_TRY)
    try:
        read(text)
    except JugglingError:
        return False
    return True


def begins_with_its_balls(label: str, text: str) -> bool:
    """Whether a label starts with a valid pattern's number of balls, as 10-Fountain does for a."""
    number = re.match(r"[0-9]{1,3}(?![0-9])", label)
    return number is not None and is_valid(text) and read(text).walk.balls == int(number[0])
