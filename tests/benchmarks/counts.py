"""Each count beside a baseline that must give the same result."""

from juggling.counting.derivation import transfer
from tests.benchmarks.baselines import juggling_lab
from tests.benchmarks.report import cold, figure, ms

BASELINES = "from tests.benchmarks.baselines import *"
FOUR_BALLS = [["a"], ["b"], ["c"], ["d"]]
RACES = [
    (
        "Length 16 at 2,2,1, against stepping",
        500,
        "count_walks((2,2,1), (2,2,1), 16, capacity=3)",
        "step_through_states((2,2,1), 16, 3)",
    ),
    (
        "Length 50 in (5,2,7), against a dense power",
        50,
        "count_walks((2,2,1), (2,2,1), 50, capacity=2, max_throw=7)",
        "dense_power((2,2,1), 50, 2, 7)",
    ),
    (
        "Prime patterns, against simple_cycles",
        150,
        "count_patterns(5, 12, capacity=1, max_throw=9, prime=True)",
        "simple_cycles(5, 9, 12)",
    ),
    (
        "Prime walks at 2,2,1, against a pruned search",
        12,
        "count_sequences((2,2,1), 8, capacity=3, kind='prime')",
        "brute.pruned_prime_search((2,2,1), 8, 3)",
    ),
    (
        "Distinct balls, against a count over placements",
        200,
        f"count_labelled_walks({FOUR_BALLS}, {FOUR_BALLS}, 20, capacity=2)",
        f"brute.labelled({FOUR_BALLS}, {FOUR_BALLS}, 20, 2)",
    ),
]


def compare(name, least, ours, theirs):
    detail = f"{ms(ours.seconds)} and {ours.megabytes:.0f} MB, against {ms(theirs.seconds)}"
    assert ours.megabytes < 500
    figure(name, theirs.seconds / ours.seconds, "×", detail, least=least)


def typical(work, setup=""):
    """The median of five first calls: one that takes milliseconds is at the machine's mercy."""
    return sorted(cold(work, setup) for _ in range(5))[2]


def run():
    for name, least, work, baseline in RACES:
        ours, theirs = typical(work), cold(baseline, BASELINES)
        assert ours.result == theirs.result, name
        compare(name, least, ours, theirs)

    ours = typical("bool(generating_function((15,), capacity=15))", "import sympy")
    setup = f"{BASELINES}; m = {transfer(15, 15).matrix}"
    theirs = cold("charpoly(m)", setup, SYMPY_GROUND_TYPES="python")
    assert tuple(theirs.result) == transfer(15, 15).polynomial
    compare("Generating function, b = m = 15, against SymPy", 30, ours, theirs)

    ours = cold("count_patterns(5, 7, capacity=2, max_throw=7)")
    theirs = juggling_lab("5 7 7 -m 2 -f -se -no -mf")
    assert ours.result + 3 == theirs.result  # it adds the patterns of period 1
    compare("Patterns, against Juggling Lab", 100, ours, theirs)

    million = cold("count_walks((3,2), (3,2), 10**6, capacity=3).bit_length()")
    figure(
        "Length 1,000,000 at b = 5, m = 3", million.megabytes, "MB", ms(million.seconds), most=500
    )

    first_page = "len(list(islice(find_patterns({}, capacity=2, max_throw={}), 40)))"
    large, small = (
        min(cold(first_page.format(*sizes), "from itertools import islice") for _ in range(5))
        for sizes in (("5, 7", 7), ("3, 4", 7))
    )
    detail = f"{ms(large.seconds)} against {ms(small.seconds)}"
    figure(
        "First page of 800,000 patterns, against 201",
        large.seconds / small.seconds,
        "×",
        detail,
        most=3,
    )
