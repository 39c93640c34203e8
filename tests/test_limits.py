"""Every public function and every view, taken to the limits in docs/limits.md.

Work is measured as the lines of Python that really run, so no test depends on a clock. A loop
that reports nothing to the meter shows here as too many lines for the steps allowed.
"""

import sys
from contextlib import contextmanager, suppress
from functools import partial
from importlib import import_module
from itertools import islice

import pytest

import juggling
from juggling import JugglingError, LimitError, Walk, parse, work_limit
from juggling.lessons.playing.refusing import BRIEF_SECONDS, NotBriefError
from juggling.stage.board.display import ViewName
from juggling.stage.board.links import board_of
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import scene
from juggling.stage.scenes.summary.tally import TALLY_SECONDS, Tally, full_tally
from juggling.support.caches import forget_everything
from juggling.support.meter import STEPS_PER_SECOND, OutOfWorkError, allowance

STEPS = 100_000
LINES_A_STEP = 8
LINES_TO_READ = 1_000_000  # for checking one argument of the largest size


class TooManyLinesError(BaseException):
    """It ends a call that would otherwise run for minutes."""


@pytest.fixture(autouse=True)
def nothing_cached():
    for library in ("networkx", "sympy", "juggling.counting.series", "pygraphviz", "openpyxl"):
        import_module(library)  # so that importing it is not taken for work
    forget_everything()


@contextmanager
def at_most_lines(most):
    """Fail as soon as more lines than this have run. A call or a return counts as a line."""
    lines = 0

    def count(frame, event, argument):
        nonlocal lines
        lines += 1
        if lines > most:
            raise TooManyLinesError(f"{frame.f_code.co_filename}:{frame.f_lineno}")
        return count

    before = sys.gettrace()
    sys.settrace(count)
    try:
        yield
    except TooManyLinesError as place:
        pytest.fail(f"More than {most:,.0f} lines ran, the last at {place}.", pytrace=False)
    finally:
        sys.settrace(before)


def call(*arguments, **keywords):
    return arguments, keywords


THIN = (1,) * 1000
HEAP = (1000,)
LATE = (0,) * 999 + (1000,)
STAIRS = tuple(range(30, 0, -1))
LONG = "(531^333)"
TALL = "{1000}"
CROWDED = "[" + "1" * 1000 + "]"
LONG_WALK = parse("(db97531^142)").walk
NAMES = [[ball] for ball in range(1000)]
WIDEST = {"capacity": 1000, "max_throw": 1000}

# Each of these is more than its allowance, or past a limit on size.
REFUSED = {
    "count_labelled_walks": [
        call(NAMES, NAMES, 1000, capacity=1000),
        call([range(1000)], [range(1000)], 1000, capacity=1000),
    ],
    "count_patterns": [
        call(1000, 1000, capacity=1000, max_throw=None),
        call(1000, 1000, capacity=2, max_throw=None),
        call(500, 2, capacity=1, max_throw=999),
        call(1, 1000, capacity=1, max_throw=999),
        call(5, 100, capacity=1, max_throw=9, prime=True),
        call(1000, 1000, synchronous=True, **WIDEST),
    ],
    "count_sequences": [
        call(state, 10_000, capacity=capacity, max_throw=max_throw, kind=kind)
        for state, capacity in [(THIN, 1000), (HEAP, 1000), (LATE, 1000), ((1, 1, 1), 2)]
        for max_throw in (None, 1000)
        for kind in ("periodic", "primitive", "prime")
    ],
    "count_walks": [
        call(THIN, THIN, 10**7, capacity=1000),
        call(HEAP, LATE, 10**7, **WIDEST),
        call(STAIRS, STAIRS, 12, capacity=30),
        call((1, 1, 1), (1, 1, 1), 10**7, capacity=2, without=[2]),
        call((1, 1, 1), (1, 1, 1), 10**7, capacity=3),
    ],
    "generating_function": [
        call(THIN, capacity=1000),
        call((20,), capacity=20, kind="primitive"),
        call((1,), capacity=1, max_throw=700),
    ],
    "nth_walk": [
        call(THIN, THIN, 1000, 0, capacity=1000),
        call((1, 2), (1, 2), 1000, 10**500, capacity=2),
        call(HEAP, HEAP, 1000, 0, capacity=1000, max_throw=500),
    ],
    "walk_index": [call(LONG_WALK, capacity=7), call(LONG_WALK, capacity=1, max_throw=30)],
    "state_diagram": [
        call(1000, 1000, 1000),
        call(1, 1, 1000),
        call(1000, 1000, 2),
        call(9, 1, 19),
        call(2, 1, 150, without=range(100)),
    ],
    "reduced_diagram": [call(2, 100), call(2, 1000), call(500, 1000), call(998, 1000)],
    "synchronous_diagram": [call(1000, 1000, 1000), call(1, 1, 1000), call(6, 2, 10)],
    "find_patterns": [
        call(1000, 1000, **WIDEST),
        call(7, 1000, capacity=1, max_throw=1000, include=range(900), prime=True),
    ],
    "find_synchronous": [
        call(1000, 1000, **WIDEST),
        call(7, 1000, capacity=1, max_throw=1000, include=[3]),
    ],
    "transition": [
        call(LATE, THIN, capacity=1000),
        call(THIN, HEAP, capacity=1000, max_throw=1000),
    ],
    "read_patterns": [
        call(b"531\n" * 10_000),
        call(b"(3^999)\n" * 10_000),
        call(b"Name,Pattern\n" + b"Some name,97531\n" * 9_999),
        call((b"word " * 1000 + b"\n") * 1000),
        call(b"\n" * 5 * 2**20),
    ],
}

# These may be answered, since the limits on their arguments leave little to do.
ANSWERED_OR_REFUSED = {
    "Walk": [call(THIN, [(1000,)] * 1000), call(HEAP, [(1,) * 1000])],
    "parse": [
        call(text)
        for text in (LONG, TALL, CROWDED, "(531^333)4", "3" * 20_000, "(" * 50, "??????", "9876543")
    ],
    "selection": [call(LONG_WALK, 1000)],
    "dual": [call(LONG, 1000), call(TALL, 1000)],
    "swap": [call(LONG, 1, 2), call(TALL + "0", 1, 2)],
    "time_reverse": [call(LONG), call(TALL), call(CROWDED)],
    "join": [call(TALL, CROWDED), call(LONG, "(4,2x)*"), call("({998},{998})", "{998}")],
    "draw": [
        call(pattern, view.value, **sizes)
        for view in ViewName
        for pattern, sizes in [(LONG, {}), (TALL, {}), (CROWDED, {}), ("3", WIDEST)]
    ],
}

HOLD_NO_WORK = {
    "Entry",
    "Figure",
    "JugglingError",
    "LimitError",
    "Selection",
    "Siteswap",
    "explore",  # the stage behind it is tested below
    "work_limit",
}


def cases(table):
    return [
        pytest.param(getattr(juggling, name), *each, id=f"{name}-{number}")
        for name, calls in table.items()
        for number, each in enumerate(calls)
    ]


def to_the_end(function, arguments, keywords):
    """A search does its work only when it is asked for results."""
    result = function(*arguments, **keywords)
    if function in (juggling.find_patterns, juggling.find_synchronous):
        list(islice(result, 3))


def test_every_public_name_has_a_case():
    assert {*REFUSED, *ANSWERED_OR_REFUSED, *HOLD_NO_WORK} == set(juggling.__all__)


@pytest.mark.parametrize(("function", "arguments", "keywords"), cases(REFUSED))
def test_a_large_call_is_refused_within_its_allowance(function, arguments, keywords):
    with work_limit(STEPS), at_most_lines(STEPS * LINES_A_STEP), pytest.raises(LimitError):
        to_the_end(function, arguments, keywords)


@pytest.mark.parametrize(("function", "arguments", "keywords"), cases(ANSWERED_OR_REFUSED))
def test_any_other_call_ends_within_its_allowance(function, arguments, keywords):
    most = STEPS * LINES_A_STEP + LINES_TO_READ
    with work_limit(STEPS), at_most_lines(most), suppress(JugglingError):
        function(*arguments, **keywords)


def test_a_walk_is_checked_in_one_pass_over_its_throws():
    """It is not metered, since its caller has already written out every throw."""
    beats = [(1,) * 1000] * 100
    with at_most_lines(20 * sum(map(len, beats))):
        assert Walk(HEAP, beats).is_closed


VALID_LINKS = {
    "reduced and tall": {"walk": "2", "max_throw": "99", "reduced": "1"},
    "reduced and tallest": {"walk": "2", "max_throw": "1000", "reduced": "1"},
    "throws left out": {"walk": "2", "max_throw": "99", "without": "3,4"},
    "the largest whole diagram": {"walk": "5", "max_throw": "14", "diagram": "whole"},
    "a table": {"walk": "5", "capacity": "2", "max_throw": "7", "diagram": "table"},
    "widest": {"walk": "3", "capacity": "1000", "max_throw": "1000"},
    "two hands": {"walk": "(4,4)", "capacity": "4", "max_throw": "14"},
    "long": {"walk": LONG},
    "as long as a try can take": {"walk": "(3^450)"},
    "as crowded as a try can take": {"walk": "([1111111111]^150)"},
    "forty beats": {"walk": "(db97531^6)", "capacity": "3"},
    "tall": {"walk": TALL},
    "crowded": {"walk": CROWDED},
    "many partitions": {"walk": "[654321]" * 6, "capacity": "21"},
}
LINKS = {
    **VALID_LINKS,
    "long and wrong": {"walk": "(531^333)4"},
    "unknown throws": {"walk": "??????"},
}
BRIEF_LINES = 0.045 * STEPS_PER_SECOND * LINES_A_STEP
DRAWING_LINES = BRIEF_SECONDS * STEPS_PER_SECOND * LINES_A_STEP


def briefly(function, *arguments, seconds=TALLY_SECONDS):
    """The try inside a click process. Whatever is not brief would go to a worker."""
    with allowance(seconds, NotBriefError):
        return function(*arguments)


@pytest.mark.parametrize("view", ViewName)
@pytest.mark.parametrize("link", LINKS.values(), ids=LINKS)
def test_the_try_of_a_view_is_brief(link, view):
    with at_most_lines(LINES_TO_READ):
        board = board_of({**link, "views": view.value})
    assert board.memory.notice == ""
    with at_most_lines(DRAWING_LINES), suppress(NotBriefError):
        scene(board, Frame(), Tally(), run=partial(briefly, seconds=BRIEF_SECONDS))


@pytest.mark.parametrize("link", LINKS.values(), ids=LINKS)
def test_saying_that_a_scene_was_refused_is_brief(link):
    def refuse(work):
        raise LimitError("It is too large.")

    board = board_of(link)
    with at_most_lines(BRIEF_LINES):
        views = scene(board, Frame(), Tally(), run=refuse).views
    assert {view.problem for view in views.values()} == {"It is too large."}


@pytest.mark.parametrize("link", VALID_LINKS.values(), ids=VALID_LINKS)
def test_the_try_of_the_counts_under_a_walk_is_brief(link):
    document = board_of(link).document
    most = TALLY_SECONDS * STEPS_PER_SECOND * LINES_A_STEP
    with at_most_lines(most), suppress(NotBriefError, JugglingError):
        briefly(full_tally, document.siteswap, document.rules)


def is_refused(work, steps):
    try:
        with work_limit(steps):
            work()
    except OutOfWorkError:
        return True
    return False


def least_steps(work):
    """The least limit that lets the work through when nothing is cached."""
    refused = 0
    allowed = 2**20
    while allowed - refused > 1:
        middle = (refused + allowed) // 2
        forget_everything()
        if is_refused(work, middle):
            refused = middle
        else:
            allowed = middle
    return allowed


@pytest.mark.parametrize(
    "work",
    [
        partial(juggling.count_walks, (3, 3), (3, 3), 6, capacity=6),
        partial(juggling.count_walks, (1, 2), (1, 2), 8, capacity=2, max_throw=5),
        partial(juggling.count_sequences, (1, 2), 5, capacity=2, kind="prime"),
        partial(juggling.count_patterns, 3, 4, capacity=2, max_throw=6),
        partial(juggling.nth_walk, (1, 2), (1, 2), 8, 100, capacity=2, max_throw=5),
        partial(juggling.walk_index, Walk((1, 1, 1), [(3,)] * 6), capacity=2),
        partial(juggling.state_diagram, 3, 2, 5),
        partial(juggling.draw, "531", "diagram"),
    ],
    ids=lambda work: work.func.__name__,
)
def test_what_is_cached_never_causes_a_refusal(work):
    needed = least_steps(work)
    assert needed > 1
    forget_everything()
    assert is_refused(work, needed - 1)
    assert not is_refused(work, needed)  # with what the refused call left in the caches
    assert not is_refused(work, needed)  # and with all of it
