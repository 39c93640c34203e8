"""LaTeX as the MathML that every browser draws. What cannot be drawn rightly is refused.

latex2mathml writes MathML 3, of which Chromium draws only the core and ignores the rest. So each
element and attribute is passed on, or put in a form that formulas.css draws, or refused.
"""

import re
import unicodedata
from html import unescape
from itertools import pairwise
from xml.etree.ElementTree import Element

from markupsafe import Markup

from juggling.support.errors import JugglingError
from juggling.support.markup import concatenated, html
from juggling.support.words import elided

LONGEST_FORMULA = 1_000
LONGEST_UNBROKEN = 24  # characters of a formula in a sentence

# Each environment, with the name under which the library knows it.
_ENVIRONMENTS = {
    name: name
    for kind in ("matrix", "pmatrix", "bmatrix", "Bmatrix", "vmatrix", "Vmatrix", "align")
    for name in (kind, f"{kind}*")
} | {
    "aligned": "align*",
    "split": "align*",
    "gathered": "matrix",
    "gather*": "matrix",
    "array": "array",
    "cases": "cases",
    "smallmatrix": "smallmatrix",
}
_TOKENS = ("mi", "mn", "mo", "mtext")
_ROWS = ("mrow", "mspace", "mstyle", "mpadded", "mphantom", "msqrt", "mtable", "mtr", "mtd")
_ARGUMENTS = dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2) | {
    "msubsup": 3,
    "munderover": 3,
}
_SCRIPTED = ("msub", "msup", "msubsup", "munder", "mover", "munderover")
_LENGTH = r"0|\d*\.?\d+(em|ex|pt|px|mm|cm|in)"
_RESPELLINGS = {
    rf"(?<=\\\\)\[({_LENGTH})\]": " ",  # rows are evenly spaced
    r"(\\[dt]?(?:binom|frac))\s*(\d)\s*(\d|\{[^{}]*\})": r"\1{\2}{\3}",
    r"(\\pmod\s*(?:\{[^{}]*\}|\d+|\w))": r"{\1}",  # or its brackets would stretch
}
# The values that are drawn, of each attribute that is passed on.
_ATTRIBUTES = {
    **dict.fromkeys(("displaystyle", "stretchy", "fence", "separator"), "true|false"),
    **dict.fromkeys(("accent", "accentunder", "largeop", "movablelimits"), "true|false"),
    **dict.fromkeys(("width", "height", "depth", "lspace", "rspace"), _LENGTH),
    **dict.fromkeys(("linethickness", "minsize", "maxsize", "mathsize"), _LENGTH),
    "class": "[a-z ]+",  # ours, since one that was typed is refused
    "columnalign": "left|center|right",
    "columnspacing": "[0-9.em ]+",
    "form": "prefix|infix|postfix",
    "mathcolor": "red|green|blue|orange|purple|teal|brown|gray|magenta|cyan|#[0-9a-fA-F]{6}",
    "mathvariant": "normal",
    "rowspacing": _LENGTH,
    "scriptlevel": "[0-2]",
}
_ENCLOSURES = ("box", "updiagonalstrike", "downdiagonalstrike", "horizontalstrike")
_RULES = {("mover", "―"): "overline", ("munder", "―"): "underline"}
_OPENING, _CLOSING = tuple("([{⟨⌊⌈"), tuple(")]}⟩⌋⌉")
_BREAKS_BEFORE = tuple("=<>≤≥≠≈≡→⇒+−")


class _NotDrawnError(Exception):
    """Its text says why, or is empty."""


def formula(latex: str, *, is_inline: bool) -> Markup:
    """It raises a JugglingError that says what cannot be drawn."""
    if len(latex) > LONGEST_FORMULA:
        raise JugglingError(f"A formula is limited to {LONGEST_FORMULA:,} characters.")
    if re.search(r"\\(newcommand|renewcommand|def|newenvironment)", latex):  # they can expand
        raise JugglingError("A formula cannot define commands.")
    try:
        row = _converted(_prepared(latex), is_inline=is_inline)
        _put_in_core_form(row)
        style = "false" if is_inline else "true"
        is_short = is_inline and len(latex) <= LONGEST_UNBROKEN
        pieces = concatenated(
            html('<math displaystyle="{}">{}</math>', style, concatenated(map(_written, piece)))
            for piece in ([list(row)] if is_short else _pieces(row))
        )
    except _NotDrawnError as error:
        quoted = elided(" ".join(latex.split()), 30)
        raise JugglingError(f"The formula “{quoted}” could not be read. {error}".strip()) from None
    return html('<span class="formula{}">{}</span>', "" if is_inline else " displayed", pieces)


def _prepared(latex: str) -> str:
    """Refuses what the library would pass over in silence, and respells what it would misread."""
    unescaped = re.sub(r"\\[\\{}%$]", "", latex)
    if unescaped.count("{") != unescaped.count("}"):
        raise _NotDrawnError("Its braces do not match.")
    if sign := re.search("[%$]", unescaped):
        raise _NotDrawnError(f"Write {sign[0]} as \\{sign[0]}.")
    if command := re.search(r"\\(class|style|href|unicode|hfil)\b", unescaped):
        raise _NotDrawnError(f"{command[0]} is not drawn here.")

    def in_braces(edge: re.Match[str]) -> str:
        """Or a matrix's brackets would stretch to fit its neighbours too."""
        if edge[2] not in _ENVIRONMENTS:
            raise _NotDrawnError(f"“{elided(edge[2], 20)}” is not drawn here. Try aligned.")
        name = _ENVIRONMENTS[edge[2]]
        return f"{{\\begin{{{name}}}" if edge[1] == "begin" else f"\\end{{{name}}}}}"

    for misread, plain in _RESPELLINGS.items():
        latex = re.sub(misread, plain, latex)
    return re.sub(r"\\(begin|end)\s*\{([^{}]*)\}", in_braces, latex)


def _converted(latex: str, *, is_inline: bool) -> Element:
    from latex2mathml.converter import convert_to_element

    try:
        return convert_to_element(latex, display="inline" if is_inline else "block")[0]
    except Exception:  # the library has no base class for its errors
        raise _NotDrawnError from None


def _put_in_core_form(element: Element) -> None:
    for child in element:
        _put_in_core_form(child)
    if element.tag in _TOKENS:
        _mend_token(element)
    _group_binomials(element)
    if element.tag not in _ARGUMENTS:
        _join_negations(element)
        _mark_signs(element)
    if element.tag in _SCRIPTED:
        _close_up(element[1:])
    if element.tag == "mpadded" and element.get("width", "").startswith("+"):  # an arrow's label
        element.attrib = {"class": "label"}
    if element.get("linebreak"):
        raise _NotDrawnError("For several lines, use \\begin{aligned}.")
    if element.get("rowlines") or element.get("columnlines"):
        raise _NotDrawnError("The lines of an array are not drawn here.")
    if element.get("width") == "negativethinmathspace":
        element.attrib = {"class": "tighter"}
    notation = element.get("notation", "")
    if element.tag == "menclose" and set(notation.split()) <= set(_ENCLOSURES):
        element.tag, element.attrib = "mrow", {"class": notation}
    if len(element) == 2 and (rule := _RULES.get((element.tag, element[1].text or ""))):
        element.tag, element.attrib = "mrow", {"class": rule}
        del element[1]


def _mend_token(token: Element) -> None:
    token.text = re.sub(r"\\([%$&_{}])", lambda sign: f"&#{ord(sign[1])};", token.text or "")
    if command := re.search(r"\\[A-Za-z]*", token.text):
        raise _NotDrawnError(f"{elided(command[0], 20)} is not known here.")
    if token.tag == "mi" and token.text == "&":
        raise _NotDrawnError("An & belongs in a matrix or in \\begin{aligned}.")
    text = unescape(token.text)
    if token.tag == "mi" and text in (*_OPENING, *_CLOSING, *_BREAKS_BEFORE, ":", ";"):
        token.tag = "mo"
        token.set("stretchy", "false")
    if token.tag == "mi" and len(text) > 1 and text.isalpha():
        token.set("class", "function")
    variant = token.get("mathvariant", "normal")
    if variant != "normal":
        del token.attrib["mathvariant"]
        text = "".join(_in_typeface(character, variant) for character in text)
    token.text = text


def _in_typeface(character: str, variant: str) -> str:
    """Unicode's own letter, which is how the core of MathML changes the typeface.

    >>> _in_typeface("x", "bold"), _in_typeface("R", "double-struck"), _in_typeface("+", "bold")
    ('𝐱', 'ℝ', '+')
    """
    if not character.isalnum() or (character.isdigit() and "italic" in variant):
        return character
    letter = re.sub("LATIN |GREEK |LETTER ", "", unicodedata.name(character, ""))
    face = variant.upper().replace("-ITALIC", " ITALIC").replace("BOLD-", "BOLD ")
    older = "PLANCK CONSTANT" if (variant, character) == ("italic", "h") else f"{face} {letter}"
    for name in (f"MATHEMATICAL {face} {letter}", older.replace("FRAKTUR", "BLACK-LETTER")):
        try:
            return unicodedata.lookup(name)
        except KeyError:
            continue
    raise _NotDrawnError(f"There is no {variant} {character}.")


def _group_binomials(parent: Element) -> None:
    """The library leaves one in three parts, with brackets of a fixed size."""
    for at in reversed(range(len(parent) - 2)):
        parts = parent[at : at + 3]
        tags = [part.tag for part in parts]
        if tags == ["mo", "mfrac", "mo"] and parts[0].get("minsize") and parts[2].get("minsize"):
            parts[0].attrib, parts[2].attrib = {}, {}
            group = Element("mrow")
            group.extend(parts)
            parent[at : at + 3] = [group]


def _join_negations(row: Element) -> None:
    """The library lays a stroke over the next sign, in a glyph that few fonts have."""
    for stroke, sign in list(pairwise(row)):
        if stroke.tag == "mpadded" and stroke.findtext("mtext") == "⧸":
            negated = unicodedata.normalize("NFC", f"{sign.text}\N{COMBINING LONG SOLIDUS OVERLAY}")
            if len(negated) > 1:
                raise _NotDrawnError("That sign has no form with \\not.")
            sign.text = negated
            row.remove(stroke)


def _close_up(scripts: list[Element]) -> None:
    """TeX puts no space round a sign in an index, and a browser does."""
    for script in scripts:
        for sign in script.iter("mo"):
            sign.attrib |= {"lspace": "0", "rspace": "0"}


def _mark_signs(row: Element) -> None:
    """A minus that follows another sign belongs to its number."""
    for before, sign in pairwise(row):
        if sign.text in ("+", "−") and before.text in (*_OPENING, *_BREAKS_BEFORE, ","):
            sign.set("form", "prefix")


def _pieces(row: Element) -> list[list[Element]]:
    """A browser breaks no line inside a formula, so a long one is cut at its outermost signs."""
    pieces: list[list[Element]] = [[]]
    depth = 0
    for part in row:
        depth += (part.text in _OPENING) - (part.text in _CLOSING)
        if part.text in _BREAKS_BEFORE and depth == 0 and pieces[-1] and not part.get("form"):
            part.set("form", "infix")
            pieces.append([])
        pieces[-1].append(part)
    return pieces


def _written(element: Element) -> Markup:
    tag = element.tag
    if tag in _ARGUMENTS and len(element) != _ARGUMENTS[tag]:
        raise _NotDrawnError("A command lacks one of its parts.")
    is_known = len(element) == 0 if tag in _TOKENS else tag in (*_ROWS, *_ARGUMENTS)
    is_drawn = all(
        name in _ATTRIBUTES and re.fullmatch(_ATTRIBUTES[name], value)
        for name, value in element.attrib.items()
    )
    if not (is_known and is_drawn) or (element.text and tag not in _TOKENS):
        raise _NotDrawnError("It has a command that is not drawn here.")
    attributes = concatenated(html(' {}="{}"', *pair) for pair in element.attrib.items())
    inside = concatenated([element.text or "", *map(_written, element)])
    return html("<{0}{1}>{2}</{0}>", tag, attributes, inside)
