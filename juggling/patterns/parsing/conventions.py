"""Other conventions, as a table. To add one, add a row to CONVENTIONS.

A text has one reading, in reader.py. Each row here rewrites a text as its writer may have meant
it. If the text fails, a valid rewriting is the first fix. If the text is valid, a valid rewriting
by a common convention is noted and offered. None is ever taken silently.
"""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from juggling.model.states import State
from juggling.patterns.beats import beats_text
from juggling.patterns.parsing.cleaning import pattern_inside, plain_text
from juggling.patterns.parsing.fields import bare_state, read_state
from juggling.patterns.parsing.reader import PassingError, read
from juggling.patterns.parsing.remarks import among_words, begins_with_its_balls, without_remarks
from juggling.patterns.parsing.state_lists import ARROW
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError
from juggling.support.words import state_text

LONGEST_REREAD = 2_000


class Offer(NamedTuple):
    """A valid text to use in place of what was typed, and how it was arrived at."""

    text: str
    how: str


class Convention(NamedTuple):
    """Another convention, as a rewriting into ours."""

    how: str
    find: str  # a regular expression
    replacement: str | Callable[[re.Match[str]], str]
    common: str = ""  # what a valid text must hold for this reading to be offered too
    is_verbatim: bool = False  # whether the rewriting is offered as it is, not as we print it


def _figures(found: re.Match[str]) -> list[str]:
    """The balls in each bucket, where an x is one and a dash is none."""
    return re.findall("[0-9]", found[0].replace("x", "1").replace("-", "0"))


def _buckets(found: re.Match[str]) -> str:
    """A state with a figure for each bucket: 1101 becomes <1,1,0,1>."""
    return f"<{','.join(_figures(found))}>"


def _backwards(found: re.Match[str]) -> str:
    """A state with its next beat on the right: 1101 becomes <1,0,1,1>."""
    return f"<{','.join(reversed(_figures(found)))}>"


def _after_its_balls(found: re.Match[str]) -> str:
    """The 744 of 5b 744, if that has five balls."""
    balls, pattern = found.groups()
    return pattern if begins_with_its_balls(balls, pattern) else found[0]


def _without_words(found: re.Match[str]) -> str:
    pattern = among_words(found[0])
    return pattern if pattern == found[0] else pattern.rstrip(",")


def _from_binary(found: re.Match[str]) -> str:
    """Each number is a state whose lowest bit is the next beat: 11 becomes <1,1,0,1>."""

    def state(number: re.Match[str]) -> str:
        return f"<{','.join(reversed(f'{int(number[0]):b}'))}>"

    is_by_arrows = ARROW.search(found[0])
    return re.sub(r"(?<![\w-])[0-9]{1,10}\b", state, found[0]) if is_by_arrows else found[0]


def _one_lap(found: re.Match[str]) -> str:
    """The shortest beginning of which the rest is repeats: 53153 becomes 531."""
    text = found["throws"].replace(" ", "")
    period = next(at for at in range(1, len(text) + 1) if text.startswith(text[at:]))
    return text[:period].strip(",")


def _all_of_it(found: re.Match[str]) -> str:
    """The throws before the dots, unless they only repeat a shorter pattern."""
    throws = found["throws"].replace(" ", "").strip(",")
    return found[0] if len(throws) >= 2 * len(_one_lap(found)) else throws


def _after_its_entry(found: re.Match[str]) -> str:
    """The 51 of 4|51, if the 4 does lead to it from the ground state, and any exit leads back."""
    way_in, pattern, way_out = found.groups("")
    try:
        loop = read(pattern).walk
        ground = (1,) * loop.balls
        entered = read(f"<{state_text(ground)}> {way_in}").walk.end
        left = read(f"<{state_text(loop.start)}> {way_out}").walk.end
    except JugglingError:
        return found[0]
    fits = entered == loop.start and (left == ground or not way_out)
    return pattern if fits else found[0]


_DOTS = r"(?:\.{2,}|…)"
_WRITTEN_OUT = rf"^(\()?(?:{_DOTS}[ ,]*)?(?P<throws>[^<.… ][^<.…]*){_DOTS}(?(1) *\))$"
_ANY_STATE = "<[0-9]+>|< *[0-9](?:[ ,]+[0-9])+ *>|<[x -]+>"
# A sign between throws, but not the minus of 5 3 -1.
_SIGN = r"(?<=[\w\])])(?! +-[0-9]) *[-+|./;] *(?=[\w\[(])"
_THROW = r"(?:[0-9a-z]|\[[^][]+\])"
_LONE_STATE = "^(?:[01](?: *[01]){2,}|[0-3](?: *, *[0-3])+|xx+)$"
_BY_AN_ARROW = r"(?<![<,0-9])[0-3]{2,}(?= *(?:[-=]+>|[→⟶⇒]))|(?<=[>→⟶⇒]) *[0-3]{2,}$"
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")

CONVENTIONS = (
    Convention("with small letters as throws", "[A-Z]+", lambda f: f[0].lower(), "^[0-9A-Z]+$"),
    Convention("with a figure for each bucket", "<[0-9]+>", _buckets, "<[0-3]+>"),
    Convention("as a state", _LONE_STATE, _buckets, "^(?=.*1.*1)[01]( *[01]){2,}$|^xx+$"),
    Convention("with the next beat on the right", _ANY_STATE, _backwards, "^<0[01]*1>"),
    Convention("with the next beat on the right", "^0[01]+1$", _backwards),
    Convention("with the next beat on the right", _BY_AN_ARROW, _backwards, "^0[01]*1 *[-=→]"),
    Convention("as binary numbers", r"^[0-9][^<,]*[0-9]$", _from_binary, is_verbatim=True),
    Convention(
        "after its number of balls", "^([0-9]+) ?[bc][ :]+(.+)$", _after_its_balls, "[bc][ :]"
    ),
    Convention("as balls in one hand", "^([2-9]) ?in ?1$", lambda f: f"{{{2 * int(f[1])}}}0", "in"),
    Convention("without its comment", r" *(?:#|//).*$", ""),
    Convention("without its kind of bounce", r"(?<=B)\{[HFL]+\}", ""),
    Convention("with the part between bars repeated", r"\|([^|]+\^[0-9]+)\|", r"(\1)"),
    Convention("without its remark", r"^.*[)\]].*$", lambda found: without_remarks(found[0])),
    Convention("without its words", "^.*[0-9].*$", _without_words),
    Convention("as a pattern written out", _WRITTEN_OUT, _one_lap),
    Convention("without its dots", _WRITTEN_OUT, _all_of_it),
    Convention("by its states alone", "(?<=[0-9]>)[^<]+(?=<)", " "),
    Convention(
        "as states and throws in turn",
        "(?<![^ ])[01]{3,}(?![^ ])",
        _buckets,
        "^[01]{3,} [^ ]+ [01]{3,}",
    ),
    Convention("with a whole number in each bracket", r"\(([0-9]{2,3})\)", r"{\1}", r"\(1[0-9]\)"),
    Convention("with each number as one throw", "(?<=[0-9]) +(?=[0-9])", ",", r"\b1[0-9]\b"),
    Convention("as a synchronous pair", rf"\(({_THROW}x?) *({_THROW}x?)\)", r"(\1,\2)", "."),
    Convention("as a list of throws", r"^\[([^][]*,[^][]*)\]$", r"\1", "."),
    Convention("with the last throw repeated", rf"({_THROW})\^\{{?([0-9]+)\}}?", r"(\1^\2)"),
    Convention(
        "with the last throw repeated",
        rf"({_THROW})([⁰¹²³⁴⁵⁶⁷⁸⁹]+)",
        lambda found: f"({found[1]}^{found[2].translate(_SUPERSCRIPTS)})",
    ),
    Convention("with all of it repeated", r"^[^(^]+\^[0-9]+$", r"(\g<0>)"),
    Convention("as one run of throws", ARROW.pattern, " ", "^[0-9]+ *[-=→]"),
    Convention("as one run of throws", _SIGN, " "),
    Convention(
        "as the pattern after an entry", r"^([^|]+)\|([^|]+)(?:\|([^|]*))?$", _after_its_entry
    ),
    Convention("without its punctuation", "^[,.;\"'“”‘’]+|[,.;\"'“”‘’]$", ""),
    Convention("without its brackets", r"^\(([^()]*)\)$", r"\1"),
    Convention("without its commas", ",", ""),
    Convention("with its mirror image", r"\)$", ")*"),
    *(Convention("with its bracket closed", "$", closer) for closer in ")]}>"),
    *(
        Convention("as a synchronous pair", "^[^,]*,[^,]*$", rf"(\g<0>){star}")
        for star in ("", "*")
    ),
    Convention("without the x", "^[^(]*$", lambda found: re.sub(r"(?<=[^ x-])x", "", found[0])),
    Convention("with x as 33", "^[^(]*$", lambda found: found[0].replace("x", "{33}")),
    Convention("with each lap begun by the right hand", "^(?=[0-9].*x)", "R"),
)


def other_readings(typed: str, own: Siteswap | None = None) -> Iterator[Offer]:
    """The valid ones, likeliest first. `own` is the text's own reading, if it is valid."""
    try:
        text = pattern_inside(plain_text(typed)).pattern.strip()
    except JugglingError:
        return
    if len(text) > LONGEST_REREAD or (own is None and _is_passing(text)):
        return
    seen = set()
    for how, find, replacement, common, is_verbatim in CONVENTIONS:
        if own and not (common and re.search(common, text)):
            continue
        rewritten = re.sub(find, replacement, text)
        if rewritten == text:
            continue
        try:
            other = read(rewritten)
        except JugglingError:
            continue
        if str(other) not in seen and str(other) != str(own):
            seen.add(str(other))
            printed = _as_written(other, has_start=rewritten.startswith("<"))
            yield Offer(rewritten if is_verbatim else printed, how)


def _is_passing(text: str) -> bool:
    """No rewriting for one juggler keeps what such a text meant."""
    try:
        read(text)
    except JugglingError as error:
        return isinstance(error, PassingError)
    return False


def other_states(typed: str) -> Iterator[tuple[State, str]]:
    """For a field that holds one state."""
    text = f"<{bare_state(typed)}>"
    for offer in other_readings(text, read(text)):
        yield read_state(offer.text), offer.how


def _as_written(siteswap: Siteswap, *, has_start: bool) -> str:
    """Its text, which keeps a start state that was typed even where a loop needs none."""
    if not has_start or siteswap.two_handed or str(siteswap).startswith("<"):
        return str(siteswap)
    return f"<{state_text(siteswap.walk.start)}> {beats_text(siteswap.beats)}"
