"""Rational generating functions, and what follows from them.

This module loads FLINT, which is large. So Explore and Learn import it only where they use it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cmp_to_key
from typing import TYPE_CHECKING

from flint import fmpq, fmpz, fmpz_mat, fmpz_poly

from juggling.counting.engines import Engine, matrix_nodes
from juggling.model.rules import NO_LIMIT
from juggling.model.states import State
from juggling.support.errors import LimitError
from juggling.support.meter import spend

if TYPE_CHECKING:
    import sympy

MAX_BITS = 150_000_000
TERMS_TO_SEE_GROWTH = 2_000
ROOT_PRECISION = 1e-13


@dataclass(frozen=True)
class Series:
    """Σ a(n) xⁿ over n ≥ 1, in lowest terms. Coefficients run from the constant term up."""

    numerator: tuple[int, ...]
    denominator: tuple[int, ...]

    @classmethod
    def of(cls, numerator: fmpz_poly, denominator: fmpz_poly) -> "Series":
        """The quotient, put in lowest terms."""
        common = numerator.gcd(denominator)
        common *= common[0]  # ±1, so that the denominator still begins with 1
        return cls(_coefficients(numerator // common), _coefficients(denominator // common))

    @classmethod
    def beginning(cls, terms: Sequence[int | fmpz], denominator: Sequence[int]) -> "Series":
        """The series with these terms from n = 0, and then those of this recurrence."""
        bottom = fmpz_poly(list(denominator))
        return cls.of(fmpz_poly(list(terms)).mul_low(bottom, len(terms)), bottom)

    @property
    def recurrence(self) -> tuple[int, ...]:
        """c₁, c₂, … with a(n) = c₁a(n − 1) + c₂a(n − 2) + …, for n from `holds_from`."""
        return tuple(-coefficient for coefficient in self.denominator[1:])

    @property
    def holds_from(self) -> int:
        """The first n for which the recurrence holds."""
        return max(len(self.numerator), len(self.denominator))

    def first_arrivals(self, returns: "Series") -> "Series":
        """F/(1 + R): a walk is a first arrival at its end, then perhaps a return to it."""
        top, bottom = self._polynomials()
        returns_top, returns_bottom = returns._polynomials()
        return Series.of(top * returns_bottom, bottom * (returns_bottom + returns_top))

    def term(self, length: int) -> int:
        """a(length), in O(log length) multiplications: xⁿ modulo the recurrence."""
        order = len(self.recurrence)
        first = self.holds_from - order
        known = _quotient(*self._polynomials(), self.holds_from)
        if length < self.holds_from or not order:
            return int(known[length])
        modulus = fmpz_poly(list(self.denominator[::-1]))
        power = fmpz_poly([1])
        exponent = length - first
        for place in range(exponent.bit_length() - 1, -1, -1):
            if (exponent >> place) > TERMS_TO_SEE_GROWTH:  # each place left doubles the bits
                _check_bits(order * power.height_bits() * 2 ** (place + 1))
            spend(order * order * power.height_bits() / 100)
            binary_digit = (exponent >> place) & 1
            power = (power * power).left_shift(binary_digit) % modulus
        return int(sum(power[index] * known[first + index] for index in range(order)))

    def growth_rate(self) -> float:
        """The limit of a(n)^(1/n): the largest root of the recurrence.

        FLINT would isolate every complex root, which takes ten times as long at order 176.
        """
        if not self.recurrence:
            return 0.0
        polynomial = fmpz_poly(list(self.denominator[::-1]))
        polynomial //= polynomial.gcd(polynomial.derivative())
        slope = polynomial.derivative()
        # No root is larger in modulus, so from Fujiwara's bound Newton's method falls onto it.
        sizes = (abs(c).bit_length() / k for k, c in enumerate(self.recurrence, 1))
        root = 2.0 ** (max(sizes) + 1)
        fall = float("inf")
        while fall > root * ROOT_PRECISION:
            spend(len(self.denominator) ** 2 / 10)
            point = fmpq(*root.as_integer_ratio())
            ratio = polynomial(point) / slope(point)
            fall = int(ratio.p) / int(ratio.q)
            root -= fall
        return float(root)

    def expression(self) -> "sympy.Expr":
        """As a SymPy expression in x."""
        import sympy

        x = sympy.Symbol("x")
        order = cmp_to_key(sympy.Basic.compare)

        def polynomial(coefficients: Sequence[int]) -> "sympy.Expr":
            """Built in SymPy's own form, since having it checked costs more than the counting."""
            constant = filter(None, coefficients[:1])
            terms = (
                sympy.Mul(c, x**n, evaluate=c == 1) for n, c in enumerate(coefficients) if c and n
            )
            return sympy.Add(*constant, *sorted(terms, key=order), evaluate=False)

        return polynomial(self.numerator) / polynomial(self.denominator)

    def _polynomials(self) -> tuple[fmpz_poly, fmpz_poly]:
        return fmpz_poly(list(self.numerator)), fmpz_poly(list(self.denominator))


def characteristic_polynomial(matrix: list[list[int]]) -> tuple[int, ...]:
    """Its coefficients, leading one first."""
    spend(len(matrix) ** 4 / 2000)
    return _coefficients(fmpz_mat(matrix).charpoly())[::-1]


def walk_series(engine: Engine, end: State) -> Series:
    """By Cayley and Hamilton, the transfer matrix's polynomial is a recurrence for the terms."""
    nodes = matrix_nodes(engine)
    height = len(engine.start)
    matrix = engine.transfer_matrix(nodes)
    denominator = characteristic_polynomial(matrix)
    terms: list[int | fmpz] = [0, *engine.terms(end, height)]
    # The paper's x(k): for each node, the walks of `height` + k beats that end there.
    transfer = fmpz_mat(matrix)
    column = fmpz_mat([[engine.count(node, height)] for node in nodes])
    place = nodes.index(engine.node(end, NO_LIMIT))  # as it is on every late beat
    for _ in nodes:
        column = transfer * column
        terms.append(column[place, 0])
    return Series.beginning(terms, denominator)


def first_arrival_terms(walks: list[int], returns: list[int]) -> list[int]:
    """`Series.first_arrivals`, on terms from n = 1."""
    bits = len(walks) * max(returns, default=0).bit_length()
    _check_bits(bits)
    spend(bits / 10)
    quotient = _quotient(fmpz_poly([0, *walks]), fmpz_poly([1, *returns]), len(walks) + 1)
    return [int(quotient[length]) for length in range(1, len(walks) + 1)]


def _check_bits(bits: int) -> None:
    if bits > MAX_BITS:
        raise LimitError(
            f"The numbers on the way are past the limit of {MAX_BITS:,} bits. Lower the length."
        )


def _quotient(top: fmpz_poly, bottom: fmpz_poly, terms: int) -> fmpz_poly:
    """The first terms of top/bottom, by Newton's iteration. `bottom` begins with 1."""
    inverse = fmpz_poly([1])
    known = 1
    while known < terms:
        known = min(2 * known, terms)
        inverse = inverse.mul_low(2 - bottom.mul_low(inverse, known), known)
    return top.mul_low(inverse, terms)


def _coefficients(polynomial: fmpz_poly) -> tuple[int, ...]:
    return tuple(map(int, polynomial.coeffs()))
