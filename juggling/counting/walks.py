"""How many walks join two states: one count, a sequence of them, or a formula for all."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING

from juggling.counting import recursion
from juggling.counting.blocks import STEPS_A_COEFFICIENT, is_small
from juggling.counting.engines import Engine, engine_for
from juggling.counting.primes import prime_walks
from juggling.model.routes import why_no_walk
from juggling.model.rules import Rules
from juggling.model.states import State, as_state
from juggling.support.errors import JugglingError
from juggling.support.limits import (
    MAX_LENGTH,
    MAX_ORDER,
    MAX_TERMS,
    as_capacity,
    as_integer,
    shown,
)
from juggling.support.meter import metered, spend
from juggling.support.words import joined

if TYPE_CHECKING:
    import sympy

    from juggling.counting.series import Series  # it loads FLINT, which Explore can do without

KINDS = ("periodic", "primitive", "prime")
SHORT = 12  # beats, for which recursion.py itself is used
# A recurrence pays for its setting up only after this many beats, and some more for each node.
BEATS_FOR_A_RECURRENCE = 200
BEATS_FOR_A_NODE = 4


@dataclass(frozen=True)
class WalkFamily:
    """The walks of every length from one state to another, within limits.

    Between two different states, a primitive walk meets its end only on its last beat.
    """

    start: State
    end: State
    rules: Rules

    @classmethod
    def checked(
        cls, start: object, end: object, capacity: object, max_throw: object, without: object = ()
    ) -> "WalkFamily":
        """From a caller's arguments."""
        first, last = (as_state(state, as_capacity(capacity)) for state in (start, end))
        return cls(first, last, Rules.checked(sum(first), capacity, max_throw, without))

    def unlimited(self) -> "WalkFamily":
        """The same ends, in the paper's diagram."""
        return WalkFamily(self.start, self.end, self.rules.unlimited())

    def why_none(self, length: int | None = None) -> str:
        """Why it has no walk (of this length); empty if nothing plain forbids one."""
        return why_no_walk(self.start, self.end, length, self.rules)

    def engine(self, length: int | None = None) -> Engine:
        return engine_for(self.start, self.end, length, self.rules)

    @metered()
    def count(self, length: int) -> int:
        """The number of its walks of this length."""
        if self.why_none(length):
            return 0
        rules = self.rules
        if rules == rules.unlimited() and length <= SHORT and is_small(rules.balls, rules.capacity):
            partitions = len(list(recursion.partitions(rules.balls, rules.capacity)))
            spend(STEPS_A_COEFFICIENT * length * partitions**2)
            return recursion.count(self.start, self.end, length, rules.capacity)
        engine = self.engine(length)
        if self._recurrence_pays(engine, length):
            from juggling.counting.series import walk_series

            return walk_series(engine, self.end).term(length)
        return engine.count(self.end, length)

    @metered()
    def terms(self, most: int, kind: str = "periodic") -> list[int]:
        """The number of its walks of one of the KINDS, for each length from 1 to `most`."""
        _check_kind(kind, KINDS)
        if self.why_none():
            return [0] * most
        if kind == "prime":
            return prime_walks(self.start, self.end, most, self.rules)
        walks = self.engine(most).terms(self.end, most)
        if kind == "periodic":
            return walks
        from juggling.counting.series import first_arrival_terms

        returns = walks if self.start == self.end else self._returns().terms(most)
        return first_arrival_terms(walks, returns)

    @metered()
    def series(self, kind: str = "periodic") -> "Series":
        """The generating function of `terms`."""
        from juggling.counting.series import Series, walk_series

        if kind == "prime":
            raise JugglingError(
                "No generating function is known for prime sequences; count_sequences gives terms."
            )
        _check_kind(kind, KINDS[:2])
        if self.why_none():
            return Series((), (1,))
        if not self._is_finite:
            raise JugglingError("With throws left out, a formula needs a highest throw.")
        walks = walk_series(self.engine(), self.end)
        if kind == "periodic":
            return walks
        return walks.first_arrivals(walks if self.start == self.end else self._returns().series())

    def _recurrence_pays(self, engine: Engine, length: int) -> bool:
        """Whether the walks are long enough, and the nodes few enough, to count by a formula."""
        if not (self._is_finite and self.rules.kind.beats_are_alike):
            return False
        spare_beats = length - BEATS_FOR_A_RECURRENCE - len(self.start)
        most_nodes = min(MAX_ORDER, spare_beats // BEATS_FOR_A_NODE)
        if most_nodes <= 0:
            return False
        return len(list(islice(engine.all_nodes(), most_nodes + 1))) <= most_nodes

    @property
    def _is_finite(self) -> bool:
        """Whether its engine has finitely many nodes."""
        return self.rules.has_limit or not self.rules.without

    def _returns(self) -> "WalkFamily":
        """The closed walks at its end."""
        return WalkFamily(self.end, self.end, self.rules)


def _check_kind(kind: object, kinds: Sequence[str]) -> None:
    if not isinstance(kind, str) or kind not in kinds:
        raise JugglingError(f"The kind must be {joined(kinds, 'or')}, not {shown(kind)}.")


def count_walks(
    start: Sequence[int],
    end: Sequence[int],
    length: int,
    *,
    capacity: int,
    max_throw: int | None = None,
    without: Iterable[int] = (),
) -> int:
    """The number of walks of a given length from one state to another.

    It is 0 if no walk joins them. With no limit on height this is the recursion of the paper's
    section 3.

    Parameters
    ----------
    start, end
        States, as the number of balls in each bucket: the paper's α and β.
    length
        The number of beats: the paper's n.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw, or None for no limit, as in the paper.
    without
        Throws to leave out; 0 is the empty beat.

    Raises
    ------
    JugglingError
        If an argument is out of range, or a bucket is over the capacity.
    LimitError
        If the work passes `work_limit`, or a size passes its limit in docs/limits.md.

    Examples
    --------
    >>> count_walks((1, 2), (1, 2), 4, capacity=2)
    62
    >>> count_walks((1, 2), (1, 2), 4, capacity=2, max_throw=3)
    20
    """
    family = WalkFamily.checked(start, end, capacity, max_throw, without)
    return family.count(as_integer(length, "The length", 0, MAX_LENGTH))


def count_sequences(
    state: Sequence[int],
    periods: int,
    *,
    capacity: int,
    max_throw: int | None = None,
    kind: str = "periodic",
) -> list[int]:
    """The number of closed walks at a state, for each period from 1 to `periods`.

    These are the rows of the paper's Tables 1 and 2.

    Parameters
    ----------
    state
        The number of balls in each bucket.
    periods
        How many terms to give.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw, or None for no limit, as in the paper.
    kind
        "periodic" for all closed walks; "primitive" for those that are home only at their ends
        (section 4.1); "prime" for those that meet no state twice (section 4.2).

    Raises
    ------
    JugglingError
        If an argument is out of range, or a bucket is over the capacity.
    LimitError
        If the work passes `work_limit`, or a size passes its limit in docs/limits.md.

    Examples
    --------
    >>> count_sequences((3,), 5, capacity=3, kind="primitive")
    [1, 3, 13, 67, 369]
    """
    start = as_state(state)
    family = WalkFamily.checked(start, start, capacity, max_throw)
    return family.terms(as_integer(periods, "The number of periods", 0, MAX_TERMS), kind)


def generating_function(
    state: Sequence[int],
    *,
    end: Sequence[int] | None = None,
    capacity: int,
    max_throw: int | None = None,
    kind: str = "periodic",
) -> "sympy.Expr":
    """Σ a(n) xⁿ over n ≥ 1 in lowest terms, where a(n) counts the walks of length n.

    The result is a SymPy expression in the symbol x, as in the paper's Tables 1 and 2.

    Parameters
    ----------
    state, end
        The start and end states. With no end, the walks are closed.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw, or None for no limit, as in the paper.
    kind
        "periodic" for all walks, or "primitive" for those that meet their end only on the last
        beat (section 4.1).

    Raises
    ------
    JugglingError
        If an argument is out of range, or the kind is "prime", for which none is known.
    LimitError
        If the work passes `work_limit`, or a size passes its limit in docs/limits.md.

    Examples
    --------
    >>> generating_function((2,), capacity=2)
    (-2*x**2 + x)/(5*x**2 - 5*x + 1)
    """
    start = as_state(state)
    family = WalkFamily.checked(start, start if end is None else end, capacity, max_throw)
    return family.series(kind).expression()
