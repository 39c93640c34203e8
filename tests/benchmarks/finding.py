"""Find, beside the generator of Debian's Juggling Lab."""

from juggling.app.jobs.pattern_reports import Search, found_page
from tests.benchmarks.baselines import juggling_lab
from tests.benchmarks.report import cold, figure, ms

SLOW_LIST = 0.5  # seconds. Java's start is most of a faster one, so it sets no target
# Its arguments, then ours: the function, the balls, the period, the highest throw and the rest.
SEARCHES = [
    ("6 9 6 -m 2 -ng", "patterns", 6, 6, 9, "capacity=2, ground=False, no_squeezes=True"),
    ("5 9 11 -prime -x 0 2", "patterns", 5, 11, 9, "capacity=1, prime=True, exclude=[0, 2]"),
    ("6 10 9 -ng -i 1 2", "patterns", 6, 9, 10, "capacity=1, ground=False, include=[1, 2]"),
    (
        "5 7 7 -m 2 -g -mt",
        "patterns",
        5,
        7,
        7,
        "capacity=2, ground=True, multiplex=True, no_squeezes=True",
    ),
    ("5 8 8 -s -ng -prime", "synchronous", 5, 8, 8, "capacity=1, ground=False, prime=True"),
    ("5 6 6 -s -m 2 -x 0", "synchronous", 5, 6, 6, "capacity=2, no_squeezes=True, exclude=[0]"),
]


def typical(work, setup=""):
    return sorted(cold(work, setup) for _ in range(3))[1]


def listed(arguments):
    return juggling_lab(
        f"{arguments} -se -n" if "-prime" in arguments else f"{arguments} -f -se -n"
    )


def run():
    for arguments, kind, balls, period, highest, rest in SEARCHES:
        search = f"find_{kind}({balls}, {period}, max_throw={highest}, {rest})"
        ours = typical(f"len(list(islice({search}, 40)))", "from itertools import islice")
        assert ours.result == 40
        theirs = listed(arguments)
        detail = f"{ms(ours.seconds)} against {ms(theirs.seconds)} for all {theirs.result:,}"
        least = 5 if theirs.seconds >= SLOW_LIST else None
        figure(f"First 40 of {arguments}", theirs.seconds / ours.seconds, "×", detail, least=least)

    ours = typical("len([w.siteswap for w in find_patterns(7, 9, capacity=1, max_throw=11)])")
    theirs = listed("7 11 9")
    assert ours.result + 20 == theirs.result  # it adds the patterns of periods 1 and 3
    detail = f"{ms(ours.seconds)} against {ms(theirs.seconds)}"
    figure("All 88,828 of 7 11 9, as text", theirs.seconds / ours.seconds, "×", detail, least=1)

    search = Search(
        6,
        6,
        2,
        9,
        ground=False,
        include=(),
        exclude=(),
        prime=False,
        multiplex=False,
        no_squeezes=True,
    )
    first = found_page(search, 398 * 40, 40).following
    setup = "from juggling.app.jobs.pattern_reports import Search, found_page"
    early, late = (
        typical(f"len(found_page({search}, {skip}, 40, {start!r}).patterns)", setup)
        for skip, start in ((0, ""), (399 * 40, first))
    )
    assert early.result == late.result == 40
    detail = f"{ms(late.seconds)} against {ms(early.seconds)}"
    figure("Page 400 by Next, against page 1", late.seconds / early.seconds, "×", detail, most=2)
