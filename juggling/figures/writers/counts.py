"""Counts as files. Each says what it counts, in its name and inside, and keeps every digit."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import zip_longest
from typing import TypeVar

from juggling.counting.series import Series
from juggling.counting.walks import WalkFamily
from juggling.figures.writers import formulae
from juggling.figures.writers.latex import escaped
from juggling.model.rules import throws_allowed
from juggling.model.states import State
from juggling.patterns.lists.workbooks import EXACT_FIGURES
from juggling.support.words import digits, state_text

T = TypeVar("T")
Columns = Mapping[str, Sequence[int]]  # terms from n = 1, by kind

LONGEST_STEM = 120
LONGEST_FRACTION = 90  # characters of LaTeX above or below the line
LONGEST_UNBROKEN = 20  # digits: three such columns fit across the page
_ASCII_BRACKETS = str.maketrans("⟨⟩", "<>")
# \digits lets a line end after any digit of a number.
_DIGITS = r"""\def\digits#1{\eachdigit#1\relax}
\def\eachdigit#1{\ifx#1\relax\else#1\allowbreak\expandafter\eachdigit\fi}"""


def counted(family: WalkFamily) -> str:
    """What is counted, in words. Unlike a label, it shortens no state."""
    to = "back to itself" if family.start == family.end else f"to ⟨{state_text(family.end)}⟩"
    return (
        f"walks from ⟨{state_text(family.start)}⟩ {to}, with capacity {family.rules.capacity} "
        f"and throws {throws_allowed(family.rules)}"
    )


def file_stem(family: WalkFamily) -> str:
    """The same, for a file's name.

    >>> file_stem(WalkFamily.checked((1, 2), (2, 1), 2, 4, [0]))
    'walks-from-1_2-to-2_1-capacity-2-up-to-4-without-0'
    """

    def listed(numbers: State) -> str:
        return state_text(numbers).replace(",", "_")

    rules = family.rules
    parts = [f"walks-from-{listed(family.start)}"]
    if family.end != family.start:
        parts.append(f"to-{listed(family.end)}")
    parts.append(f"capacity-{rules.capacity}")
    if rules.has_limit:
        parts.append(f"up-to-{rules.max_throw}")
    if rules.without:
        parts.append(f"without-{listed(tuple(sorted(rules.without)))}")
    return "-".join(parts)[:LONGEST_STEM]


def cell(count: int) -> int | str:
    """A count for a workbook: a number, or text where a spreadsheet would round it."""
    return count if count < 10**EXACT_FIGURES else digits(count)


def term_rows(columns: Columns, write: Callable[[int], T]) -> list[list[T | str]]:
    """A row for each n, with its term from each column."""
    rows = ((n, *terms) for n, terms in enumerate(zip_longest(*columns.values()), 1))
    return [["" if number is None else write(number) for number in row] for row in rows]


def b_file(family: WalkFamily, kind: str, terms: Sequence[int]) -> str:
    """A sequence in the form that the OEIS takes: a comment, then n and its term on each line."""
    comment = f"# {kind.capitalize()} {counted(family)}\n".translate(_ASCII_BRACKETS)
    return comment + "".join(f"{n} {digits(term)}\n" for n, term in enumerate(terms, 1))


def counts_latex(
    family: WalkFamily, columns: Columns, series: tuple[Series, Series] | None = None
) -> str:
    """A document that breaks across lines and pages. `series` is for all walks, then primitive."""
    what = escaped(counted(family)).replace(",", r",\allowbreak{}")
    lines = [f"Let $a(n)$ count the {what}, where $n$ is the length."]
    if series:
        every, primitive = series
        lines += [
            f"${formulae.recurrence(every.recurrence, every.holds_from)}$",
            "The generating function is $F(x)$, and that of the primitive walks is $P(x)$.",
            *_fraction("F", every),
            *_fraction("P", primitive),
        ]
    text = "\n\n\\medskip\n".join(lines)
    body = f"\\begin{{flushleft}}\n{text}\n\\end{{flushleft}}\n{_table(columns)}"
    breakable = re.sub(f"[0-9]{{{LONGEST_UNBROKEN + 1},}}", r"\\digits{\g<0>}", body)
    return (
        "\\documentclass{article}\n\\usepackage{amsmath, array, longtable}\n"
        f"\\begin{{document}}\n{_DIGITS}\n{breakable}\n\\end{{document}}\n"
    )


def _fraction(name: str, series: Series) -> list[str]:
    """TeX cannot break a fraction, so a long one has its two parts written under it."""
    top, bottom = formulae.fraction_parts(series)
    if max(len(top), len(bottom)) <= LONGEST_FRACTION:
        return [rf"$\displaystyle {name}(x) = {formulae.fraction(series)}$"]
    return [
        f"${name}(x) = N_{name}(x) / D_{name}(x)$, where",
        f"$N_{name}(x) = {top}$",
        f"$D_{name}(x) = {bottom}$",
    ]


def _table(columns: Columns) -> str:
    def alignment(terms: Sequence[int]) -> str:
        if max(terms, default=0) < 10**LONGEST_UNBROKEN:
            return "r"
        return r">{\raggedleft\arraybackslash}p{0.27\linewidth}"

    header = " & ".join(["$n$", *columns]) + r" \\ \hline \endhead"
    rows = (" & ".join(row) + r" \\" for row in term_rows(columns, digits))
    opening = rf"\begin{{longtable}}{{r|{''.join(map(alignment, columns.values()))}}}"
    return "\n".join([r"\small", opening, header, *rows, r"\end{longtable}"])
