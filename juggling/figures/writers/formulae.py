"""Formulae as LaTeX, in the paper's order: lowest power first."""

from collections.abc import Sequence

import sympy

from juggling.counting.series import Series

LEMMA_2 = (
    r"a_{\gamma,\delta} = \prod_{i=1}^{m} \binom{(\gamma_i + \cdots + \gamma_m) + 1"
    r" - (\delta_{i+1} + \cdots + \delta_m)}{\delta_i}"
)


def _sum(terms: Sequence[tuple[int, str]], most: int | None) -> str:
    """Coefficients times symbols. Past `most` terms, the middle is left out."""
    written = []
    for coefficient, symbol in terms:
        if coefficient == 0:
            continue
        sign = "-" if coefficient < 0 else "+"
        is_implied = abs(coefficient) == 1 and symbol != ""
        number = "" if is_implied else sympy.latex(sympy.Integer(abs(coefficient)))
        written.append(f"{sign} {number}{symbol}")
    if most is not None and len(written) > most:
        written[most - 2 : -1] = [r"+ \cdots"]
    return " ".join(written).removeprefix("+ ") or "0"


def _powers(coefficients: Sequence[int], letter: str = "x") -> list[tuple[int, str]]:
    """Each coefficient, from the constant up, with its power of x."""
    x = sympy.Symbol(letter)
    return [(c, sympy.latex(x**power) if power else "") for power, c in enumerate(coefficients)]


def fraction_parts(series: Series, most: int | None = None) -> tuple[str, str]:
    return _sum(_powers(series.numerator), most), _sum(_powers(series.denominator), most)


def fraction(series: Series, most: int | None = None) -> str:
    top, bottom = fraction_parts(series, most)
    return top if bottom == "1" else rf"\frac{{{top}}}{{{bottom}}}"


def polynomial(leading_first: Sequence[int], most: int | None = None, letter: str = "x") -> str:
    return _sum(_powers(leading_first[::-1], letter)[::-1], most)


def matrix(rows: Sequence[Sequence[int]]) -> str:
    body = r" \\ ".join(" & ".join(map(str, row)) for row in rows)
    return rf"\begin{{pmatrix}}{body}\end{{pmatrix}}"


def column(entries: Sequence[int]) -> str:
    return matrix([[entry] for entry in entries])


def recurrence(coefficients: Sequence[int], start: int, most: int | None = None) -> str:
    """a(n) in terms of the counts before it, which holds from n = `start`."""
    terms = [(c, rf"\,a(n-{back})") for back, c in enumerate(coefficients, 1)]
    return rf"a(n) = {_sum(terms, most)} \qquad (n \ge {start})"


def binomials(factors: Sequence[tuple[int, int]]) -> str:
    """Their product, which stops at the first that is 0."""
    last = next((at for at, (top, bottom) in enumerate(factors) if top < bottom), len(factors))
    return "".join(rf"\binom{{{top}}}{{{bottom}}}" for top, bottom in factors[: last + 1])
