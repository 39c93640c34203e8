"""A teacher's Markdown as HTML. It can hold no markup of its own, and it fetches nothing."""

import re
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from markupsafe import Markup

from juggling.lessons.written.formulas import formula
from juggling.support.errors import JugglingError

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.rules_inline import StateInline

RULES = "heading list blockquote fence hr table emphasis backticks escape newline link"
_ENDS_A_PAIR = re.compile(r"\([^()]+,[^()]+\)!?$")


class WritingMistake(NamedTuple):
    line: int
    cause: str

    def __str__(self) -> str:
        return f"Line {self.line:,}: {self.cause}"


@cache
def markdown() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    class Strict(MarkdownIt):
        def validateLink(self, url: str) -> bool:  # noqa: N802
            return url.startswith(("http://", "https://"))  # so [43](4,4) is no link

    parser = Strict("zero").enable(RULES.split())
    parser.use(dollarmath_plugin, allow_space=False, allow_labels=False, double_inline=True)
    parser.inline.ruler.before("emphasis", "star", _star_of_a_pattern)
    return parser


def _star_of_a_pattern(state: "StateInline", silent: bool) -> bool:  # noqa: FBT001
    """The star of (4,2x)* or of 2*3 is no emphasis, but two after ⟨2,1⟩ or (2,1) end bold type."""
    before, after = state.src[max(0, state.pos - 60) : state.pos], state.src[state.pos :][:4]
    is_product = before[-1:].isdigit() and re.match(r"\*\d", after)
    is_mirror = _ENDS_A_PAIR.search(before) and re.match(r"\*(\*\*)?(?!\*)", after)
    if not (is_product or is_mirror):
        return False
    if not silent:
        state.pending += "*"
    state.pos += 1
    return True


def rendered(text: str, first_line: int) -> tuple[Markup, list[WritingMistake]]:
    """A formula that cannot be read stays as it was typed."""
    parser = markdown()
    tokens = parser.parse(text)
    mistakes = []
    for block in tokens:
        for token in block.children or [block]:
            if token.type == "link_open":
                token.attrs |= {"target": "_blank", "rel": "noreferrer"}
            if not token.type.startswith("math_"):
                continue
            try:
                token.content = formula(token.content, is_inline=token.type == "math_inline")
                token.type = "html_inline"
            except JugglingError as error:
                above = block.content.count("\n", 0, max(0, block.content.find(token.content)))
                mistakes.append(
                    WritingMistake(first_line + (block.map or [0])[0] + above, str(error))
                )
                token.type, token.content = "text", f"${token.content}$"
    return Markup(parser.renderer.render(tokens, parser.options, {})), mistakes
