"""The printed key against the brute force. Each question is worked from its words alone."""

import html
import re
from collections import Counter
from itertools import combinations_with_replacement, product
from operator import mul

import pytest

from juggling.lessons.homework.sets import LEVELS, TOPICS, Homework
from juggling.lessons.homework.worksheet import answer_key
from tests import brute


def numbers(text):
    return [int(figures) for figures in re.findall(r"\d+", text)]


def number_after(words, text):
    return int(re.search(rf"{words} (\d+)", text)[1])


def states(text):
    return [tuple(numbers(state)) for state in re.findall("⟨.*?⟩", text)]


def beats(text):
    found = re.findall(r"\[\w+\]|\w", re.sub("<.*>", "", text))
    return tuple(tuple(int(t, 36) for t in re.findall("[1-9a-z]", beat)) for beat in found)


def trail(start, throws):
    met = [start]
    for thrown in throws:
        met.append(dict(brute.steps(met[-1], 99, max(thrown, default=1)))[thrown])
    return met


def right_answers(key):
    return number_after("one of", key) if "one of" in key else 1


def sums_of_a_walk(start, end, length, capacity):
    """How many ones of one walk's selection lie in each row. Every walk gives the same."""
    ways = {start: ()}
    for left in range(length - 1, -1, -1):
        ways = {
            later: (*throws, thrown)
            for state, throws in ways.items()
            for thrown, later in brute.steps(state, capacity, left + len(end))
        }
    rows = Counter(
        beat + height
        for beat, thrown in enumerate(ways[end], 1)
        for height in (*thrown, *[0] * (capacity - len(thrown)))
    )
    return [rows[row] for row in range(1, length + len(end) + 1)]


def family(asked):
    start, end = states(asked)
    return start, end, number_after("length", asked), number_after("capacity", asked)


def check(asked, key, working):
    throws = beats(asked.split()[1])
    period = len(throws)
    landings = [(beat + height) % period + 1 for beat, (height,) in enumerate(throws)]
    assert numbers(key.partition(".")[0]) == landings
    assert numbers(" ".join(re.findall(r"→ \d+", working))) == landings
    assert key.endswith("is valid.") == brute.is_siteswap(throws)


def valid(asked, key, _):
    assert key.startswith("Valid") == brute.is_siteswap(beats(asked.split()[1]))


def next_state(asked, key, _):
    thrown = beats(re.search(r"throw is (\S+)\.", asked)[1])
    assert states(key) == trail(states(asked)[0], thrown)[1:]


def close(asked, key, working):
    home, away, _ = states(asked)
    given = "".join(re.search(r"throwing (\S+) and then (\S+)", asked).groups())
    assert trail(home, beats(given))[-1] == away
    limits = (number_after(words, asked) for words in ("exactly", "capacity", "up to"))
    ways = dict(brute.walks(away, home, *limits))
    assert list(ways[beats(key.split()[0])]) == states(working)
    assert right_answers(key) == len(ways)


def walks(asked, key, _):
    found = brute.walks(*family(asked), number_after("up to", asked))
    count, *parts = numbers(re.sub("⟨.*?⟩", "", key))
    assert count == len(found)
    assert dict(zip(states(key), parts, strict=True)) == Counter(met[-2] for _, met in found)


def rows(asked, key, working):
    assert numbers(key) == sums_of_a_walk(*family(asked)) == numbers(working)[2::3]


def matrix(asked, key, working):
    length = number_after("length", asked)
    chosen, _, walk = key.partition(" (")[0].partition(", the walk ")
    capacity = len(numbers(chosen)) // length
    start, end = states(asked)
    possible = brute.selections(sums_of_a_walk(start, end, length, capacity), length, capacity)
    assert tuple(numbers(chosen)) in possible
    assert right_answers(key) == len(possible)
    assert trail(start, beats(walk)) == states(working)
    assert states(working)[-1] == end
    assert ("never rises" in asked) == (capacity > 1)


def block(asked, key, working):
    columns, *needs = numbers(asked.partition(". In")[0])
    wanted = sorted(numbers(re.search(r"sorted, is (.*?)\?", asked)[1]))
    assert "never rises" in asked
    ways = set()
    for chosen in combinations_with_replacement(range(1, len(needs) + 1), columns):
        left = [need - chosen.count(row) for row, need in enumerate(needs, 1)]
        if sorted(filter(None, left)) == wanted:
            ways.add(chosen)
    assert numbers(key)[0] == len(ways)
    assert {tuple(numbers(way)) for way in re.findall(r"\(.*?\)", working)} == ways


def step(asked, key, _):
    start, end, length, capacity = family(asked)
    last_filled = number_after("from block", asked)
    reached = Counter([tuple(sums_of_a_walk(start, end, length, capacity))])
    for first_row in range(length - 1, last_filled - 2, -1):
        earlier, reached = reached, Counter()
        for needs, ways in earlier.items():
            for chosen in combinations_with_replacement(range(first_row, len(needs)), capacity):
                left = tuple(need - chosen.count(row) for row, need in enumerate(needs))
                if min(left) >= 0:
                    reached[left] += ways
    wanted = sorted(numbers(re.search("“.*”", asked)[0]))
    in_box = sum(
        ways
        for left, ways in reached.items()
        if sorted(filter(None, left[last_filled - 1 :])) == wanted
    )
    assert numbers(key.replace(",", ""))[0] == in_box


def box(asked, key, _):
    """Any state will do that has these thrown balls, such as one with them above all others."""
    start, _, _, capacity = family(asked)
    beats = number_after("after block", asked)
    state = start[beats:] + tuple(numbers(re.search("“.*”", asked)[0]))
    assert numbers(key.replace(",", ""))[0] == brute.count_by_layers(start, state, beats, capacity)


def count(asked, key, working):
    walks = brute.count_by_layers(*family(asked))
    assert numbers(key.replace(",", ""))[0] == walks
    assert numbers(working.partition(".")[0]) == sums_of_a_walk(*family(asked))
    assert f"After block {family(asked)[2]}: {walks:,} for “" in working


def recurrence(asked, key, _):
    start, end = states(asked)
    capacity = number_after("capacity", asked)
    given = numbers(re.search(r"number (.*?)\.", asked)[1])
    terms = [
        brute.count_by_layers(start, end, length, capacity) for length in range(1, len(given) + 2)
    ]
    assert [*given, numbers(key)[0]] == terms


def series(asked, key, _):
    (state,) = states(asked)
    capacity = number_after("capacity", asked)
    terms = [brute.count_by_layers(state, state, length, capacity) for length in range(1, 9)]
    if "primitive ones" in asked:
        primitive = []
        for at, term in enumerate(terms):
            primitive.append(term - sum(map(mul, primitive, reversed(terms[:at]))))
        wanted = primitive[number_after("have length", asked) - 1]
    else:
        written = re.search(r"Q = 1 (.*?)\.", asked)[1].replace("−", "-").replace(" ", "")
        factors = [1, *map(int, re.findall(r"[+-][0-9]+", written))]
        degree = "⁰¹²³⁴⁵⁶⁷⁸".index(re.search(r"cx(.)", asked)[1].replace(".", "¹"))
        wanted = abs(sum(map(mul, factors, reversed(terms[:degree]))))
    assert numbers(key)[0] == wanted


def prime(asked, key, working):
    met = trail(states(asked)[0], beats(re.search("closed walk (.*) starts", asked)[1]))
    assert met == states(working)
    assert met[0] == met[-1]
    if len(set(met)) == len(met) - 1:
        assert key.startswith("Prime.")
    else:
        assert key.startswith("Neither" if met[0] in met[1:-1] else "Primitive only")


CHECKS = {
    "Check ": check,
    "a valid siteswap": valid,
    "the next state": next_state,
    "Get back": close,
    "In this diagram": walks,
    "Give the row sums": rows,
    "Choose one 1": matrix,
    "A block has": block,
    "Take the matrix": step,
    "The recursion counts": box,
    "How many walks of": count,
    "transfer matrix": recurrence,
    "generating function F": series,
    "Is it prime": prime,
}


def key_items(homework):
    """Each question as printed, its answer and its working."""
    items = re.findall("<li><p>(.*?)</p><p><b>(.*?)</b></p><p>(.*?)</p>", answer_key(homework))
    assert len(items) == len(homework.tasks())
    return [tuple(map(html.unescape, item)) for item in items]


def checks_made(homework):
    made = set()
    for asked, key, working in key_items(homework):
        (kind,) = (kind for words, kind in CHECKS.items() if words in asked)
        kind(asked, key, working)
        made.add(kind)
    return made


@pytest.mark.parametrize(("level", "seed"), list(product(LEVELS, range(20))))
def test_the_key_of_every_topic(level, seed):
    homework = Homework(seed, tuple(TOPICS), level, len(TOPICS))
    assert len(checks_made(homework)) == len(TOPICS)


@pytest.mark.parametrize("seed", range(40))
def test_the_key_of_a_numbered_set(seed):
    assert checks_made(Homework(seed)) == {valid, next_state, close, matrix, walks}


@pytest.mark.parametrize(("highest", "without"), [(5, ()), (5, (0, 3)), (6, (2,)), (None, (3,))])
def test_the_key_of_a_count_with_limited_throws(highest, without):
    line = f"count start=1,1,1 length=4 max_throw={highest or ''} without="
    ((_, key, working),) = key_items(Homework(size=0, own=(line + ", ".join(map(str, without)),)))
    last_but_one = Counter(
        met[-2]
        for throws, met in brute.walks((1, 1, 1), (1, 1, 1), 4, 1, highest)
        if not any(sum(thrown) in without for thrown in throws)
    )
    assert numbers(key)[0] == last_but_one.total()
    parts = numbers(re.sub("⟨.*?⟩", "", working))
    assert dict(zip(states(working), parts, strict=True)) == last_but_one
