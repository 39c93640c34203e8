"""Formulae as LaTeX, in the paper's order: lowest power first."""

from collections.abc import Sequence

import sympy

from juggling.counting.series import Series
from juggling.support.words import digits


def _sum(terms: Sequence[tuple[int, str]], most: int | None) -> str:
    """Coefficients times symbols. Past `most` terms, the middle is left out."""
    written = []
    for coefficient, symbol in terms:
        if coefficient == 0:
            continue
        sign = "-" if coefficient < 0 else "+"
        is_implied = abs(coefficient) == 1 and symbol != ""
        number = "" if is_implied else digits(abs(coefficient))
        written.append(f"{sign} {number}{symbol}")
    if most is not None and len(written) > most:
        written[most - 2 : -1] = [r"+ \cdots"]
    return " ".join(written).removeprefix("+ ") or "0"


def _powers(coefficients: Sequence[int]) -> list[tuple[int, str]]:
    """Each coefficient, from the constant up, with its power of x."""
    x = sympy.Symbol("x")
    return [(c, sympy.latex(x**power) if power else "") for power, c in enumerate(coefficients)]


def fraction_parts(series: Series, most: int | None = None) -> tuple[str, str]:
    return _sum(_powers(series.numerator), most), _sum(_powers(series.denominator), most)


def fraction(series: Series, most: int | None = None) -> str:
    top, bottom = fraction_parts(series, most)
    return top if bottom == "1" else rf"\frac{{{top}}}{{{bottom}}}"


def matrix(rows: Sequence[Sequence[int]]) -> str:
    body = r" \\ ".join(" & ".join(map(str, row)) for row in rows)
    return rf"\begin{{pmatrix}}{body}\end{{pmatrix}}"


def recurrence(coefficients: Sequence[int], start: int) -> str:
    """a(n) in terms of the counts before it, which holds from n = `start`."""
    terms = [(c, rf"\,a(n-{back})") for back, c in enumerate(coefficients, 1)]
    return rf"a(n) = {_sum(terms, None)} \qquad (n \ge {start})"
