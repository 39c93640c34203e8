"""From whatever was pasted to the pattern inside it."""

import re
import unicodedata

from juggling.patterns.parsing.settings import Inside, pattern_setting
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_TEXT, shown
from juggling.support.words import elided

# Not NFKC, which would also turn 3² into 32.
_PLAIN = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | str.maketrans(
    "⟨〈〈‹⟩〉〉›−‐‑–—×、", "<<<<>>>>-----x,"
)
_ARGUMENT = r"((?:\\[{}]|[^{}\\])*)"  # of a LaTeX command
# Each is a regular expression and what replaces it. They are applied in this order.
_LATEX = (
    (r"\\begin\{array\}\{[^\\]*\}|\\(begin|end)\{\w+\*?\}", ""),
    (r"\\\\|\\[][(),;:! ]|\\(left|right|q?quad|[bB]igg?[lr]?)(?![a-z])|[$&~]", ""),
    (r"\\xrightarrow\[((?:\[[^][]*\]|[^][])*)\]\{\}", r"\1"),
    (r"\\xrightarrow\{" + _ARGUMENT + r"\}", r"\1"),
    (r"\\(?:stackrel|overset|underset)\{" + _ARGUMENT + r"\}\{\\\w+\}", r"\1"),
    (r"\^\{(\\\{[^{}\\]*\\\})\}", r"\1"),
    (r"\{\\to\}|\\(to|mapsto|(long)?[rR]ightarrow)(?![a-z])", "->"),
    (r"\\[lc]?dots(?![a-z])", "..."),
    (r"\\langle", "<"),
    (r"\\rangle *\.?", ">"),
    (r"\\\{", " {"),
    (r"\\\}", "}"),
)
_WORD = re.compile(r"[A-Z][a-z]{2}|[^\W\d]{3} | [^\W\d]{3}")
# It has a vowel, and a letter that nobody throws: l is 21.
_SMALL_WORD = re.compile(r"\b(?=[a-z]*[aeiouy])(?=[a-z]*[l-wyz])[a-z]{3,}\b", re.IGNORECASE)
# Markdown's bold, italics and code. Underscores around xs are a state's empty buckets.
EMPHASIS = re.compile(
    r"(?<![\w*)\]`])(?![x_-]+(?![\w-]))(\*{1,3}|_{1,3}|`{1,3})"
    r"(?=\S)((?:(?!\s\1).){1,300}?)(?<=\S)\1(?![\w*`])"
)
# As in T = (5,3,1). The paper's b, m and n are numbers, not patterns.
_SYMBOL = re.compile(r"[ $]*(?![bmn]\b)([^\W\d_](?:_?\d|[₀-₉]+|_\w|_\{\w+\}|')?) *[:&]?=(?!=*>)")
# As in 441 Mills Mess. A style's first word is its name.
_STYLE = r"(?P<style>mills(?: mess)?|reverse|half shower)"
_THROWS = r"(?P<throws>[\d(\[{][^\s=;]*)"
_STYLE_FIRST = re.compile(rf" *{_STYLE} +{_THROWS} *", re.IGNORECASE)
_STYLE_LAST = re.compile(rf" *{_THROWS} +{_STYLE} *", re.IGNORECASE)


def plain_text(text: object) -> str:
    """The text with look-alike characters made plain, one for one so that positions hold."""
    if not isinstance(text, str):
        raise JugglingError(f"A pattern must be text, such as '531', not {shown(text)}.")
    if len(text) > MAX_TEXT:
        raise LimitError(f"The text is past the limit of {MAX_TEXT:,} characters.")
    plain = "".join(
        " " if char.isspace() or unicodedata.category(char) == "Cf" else char
        for char in text.translate(_PLAIN)
    )
    return re.sub(r"[\w-]+", _with_dashes, plain) if "_" in plain else plain


def _with_dashes(word: re.Match[str]) -> str:
    """In a state such as xx_x, an underscore is an empty bucket, as a dash is."""
    is_state = "x" in word[0].lower() and not word[0].strip("xX_-")
    return word[0].replace("_", "-") if is_state else word[0]


def pattern_inside(text: str) -> Inside:
    """The pattern in plain text, without what wraps it, and notes on what that was.

    It is padded, so that positions hold.

    >>> pattern_inside("**T = 531**")[:2]
    ('      531', ['Its Markdown was ignored.', 'T was read as its name.'])
    """
    inside = text
    notes = []
    while marked := EMPHASIS.fullmatch(inside.strip()):
        inside = marked[2]
        notes = ["Its Markdown was ignored."]
    if symbol := _SYMBOL.match(inside):
        inside = inside[symbol.end() :]
        notes.append(f"{elided(symbol[1], 20)} was read as its name.")
    if styled := _STYLE_FIRST.fullmatch(inside) or _STYLE_LAST.fullmatch(inside):
        inside = f"pattern={styled['throws']};hands={styled['style'].split()[0]}"
    found = pattern_setting(inside)
    inside = inside if found.pattern == inside else plain_text(found.pattern)
    padding = " " * max(0, text.find(inside))
    return found._replace(pattern=without_latex(padding + inside), notes=notes + found.notes)


def without_latex(text: str) -> str:
    """What was pasted from a paper, in our own signs. It is padded, so that positions hold.

    >>> without_latex(r"$\\langle 1,2\\rangle{\\to}\\{0,2\\}$").split()
    ['<', '1,2>', '->', '{0,2}']
    """
    if "\\" in text or "$" in text:
        for source, sign in _LATEX:
            text = _replaced_in_place(source, sign, text)
    return text


def _replaced_in_place(source: str, sign: str, text: str) -> str:
    """As `re.sub`, with each replacement padded to the length of what it replaces."""
    return re.sub(source, lambda found: found.expand(sign).ljust(len(found[0])), text)


def is_name(text: str) -> bool:
    """Whether text that fails as a pattern was more likely words, such as Shower or half box."""
    return not re.search(r"\d", text) and bool(_WORD.search(text))


def has_words(text: str) -> bool:
    """Whether text that fails as a pattern has words in it, and no bracket of the notation."""
    return not re.search(r"[][(){}<>?]", text) and (is_name(text) or bool(_SMALL_WORD.search(text)))
