"""Formulae as LaTeX, in the paper's order: lowest power first."""

from collections.abc import Sequence

from juggling.counting.series import Series
from juggling.figures.prose import Term, signed_sum
from juggling.support.words import digits


def _sum(terms: Sequence[Term]) -> str:
    return signed_sum(terms, digits).replace("−", "-")


def _polynomial(coefficients: Sequence[int], most: int | None) -> str:
    """Past `most` terms, the middle is left out."""
    symbols = {0: "", 1: "x"}
    terms = [(c, symbols.get(n, f"x^{{{n}}}")) for n, c in enumerate(coefficients) if c]
    if most is not None and len(terms) > most:
        terms[most - 2 : -1] = [(1, r"\cdots")]
    return _sum(terms)


def fraction_parts(series: Series, most: int | None = None) -> tuple[str, str]:
    return _polynomial(series.numerator, most), _polynomial(series.denominator, most)


def fraction(series: Series, most: int | None = None) -> str:
    top, bottom = fraction_parts(series, most)
    return top if bottom == "1" else rf"\frac{{{top}}}{{{bottom}}}"


def matrix(rows: Sequence[Sequence[int]]) -> str:
    body = r" \\ ".join(" & ".join(map(str, row)) for row in rows)
    return rf"\begin{{pmatrix}}{body}\end{{pmatrix}}"


def recurrence(coefficients: Sequence[int], start: int) -> str:
    """a(n) in terms of the counts before it, which holds from n = `start`."""
    terms = [(c, rf"\,a(n-{back})") for back, c in enumerate(coefficients, 1)]
    return rf"a(n) = {_sum(terms)} \qquad (n \ge {start})"
