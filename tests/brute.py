"""The definitions, done the slow way. Nothing here imports the package."""

from collections import Counter
from functools import cache
from itertools import combinations_with_replacement, product
from operator import le


def trim(buckets):
    buckets = list(buckets)
    while buckets and not buckets[-1]:
        buckets.pop()
    return tuple(buckets)


def states(balls, capacity, height):
    return [trim(s) for s in product(range(capacity + 1), repeat=height) if sum(s) == balls]


def steps(state, capacity, height):
    for throws in combinations_with_replacement(range(height, 0, -1), state[0] if state else 0):
        buckets = [*state[1:], *[0] * height]
        for throw in throws:
            buckets[throw - 1] += 1
        if max(buckets, default=0) <= capacity:
            yield throws, trim(buckets)


def walks(start, end, length, capacity, max_throw=None):
    """Every walk, as (throws, states)."""
    if max_throw is not None and max(len(start), len(end)) > max_throw:
        return []
    found = [((), (start,))]
    for left in range(length - 1, -1, -1):
        height = left + len(end) if max_throw is None else min(max_throw, left + len(end))
        found = [
            ((*throws, thrown), (*trail, state))
            for throws, trail in found
            for thrown, state in steps(trail[-1], capacity, height)
        ]
    return [(throws, trail) for throws, trail in found if trail[-1] == end]


def count(start, end, length, capacity, max_throw=None, kind="periodic"):
    trails = [trail for _, trail in walks(start, end, length, capacity, max_throw)]
    if kind != "periodic":
        trails = [trail for trail in trails if end not in trail[1:-1]]
    if kind == "prime":
        trails = [trail for trail in trails if len(set(trail[:-1])) == length]
    return len(trails)


def count_by_layers(start, end, length, capacity):
    """As `count`, for more walks than can be listed: how many reach each state, beat by beat."""
    reached = Counter([start])
    for left in range(length - 1, -1, -1):
        earlier, reached = reached, Counter()
        for state, ways in earlier.items():
            for _, later in steps(state, capacity, left + len(end)):
                reached[later] += ways
    return reached[end]


def rotations(throws):
    return [throws[at:] + throws[:at] for at in range(len(throws))]


def patterns(balls, period, capacity, height):
    """Each pattern's least rotation, with the states that it visits."""
    return {
        min(rotations(throws)): trail[1:]
        for start in states(balls, capacity, height)
        for throws, trail in walks(start, start, period, capacity, height)
        if len(set(rotations(throws))) == period
    }


def is_siteswap(throws):
    period = len(throws)
    landed = Counter((beat + t) % period for beat, thrown in enumerate(throws) for t in thrown)
    return all(landed[beat] == len(thrown) for beat, thrown in enumerate(throws))


def selections(row_sums, length, capacity):
    blocks = [
        combinations_with_replacement(range(beat, len(row_sums) + 1), capacity)
        for beat in range(1, length + 1)
    ]
    choices = (sum(choice, ()) for choice in product(*blocks))
    return [
        rows
        for rows in choices
        if all(rows.count(row) == total for row, total in enumerate(row_sums, 1))
    ]


def labelled(start, end, length, capacity):
    """A count for each placement, beat by beat. A placement says when each ball lands."""
    first, last = (
        {ball: beat for beat, bucket in enumerate(placement, 1) for ball in bucket}
        for placement in (start, end)
    )
    goal = tuple(length + last[ball] for ball in first)
    placements = Counter([tuple(first.values())])
    for beat in range(1, length + 1):
        for ball in range(len(goal)):
            later = Counter()
            for landings, ways in placements.items():
                if landings[ball] != beat:
                    later[landings] += ways
                    continue
                for landing in (*range(beat + 1, length + 1), goal[ball]):
                    if landings.count(landing) < capacity:
                        later[(*landings[:ball], landing, *landings[ball + 1 :])] += ways
            placements = later
    return placements[goal]


def pruned_prime_search(home, most, capacity):
    """Prime walks of each length, one by one, turning back when home is too far."""

    def beats_home(state):
        aloft = (state[beats:] for beats in range(len(state) + 1))
        return next(
            n for n, up in enumerate(aloft) if len(up) <= len(home) and all(map(le, up, home))
        )

    @cache
    def number(state):
        known.append(state)
        free.append(True)
        return len(known) - 1

    @cache
    def onward(node):
        later = (state for _, state in steps(known[node], capacity, most - 1 + len(home)))
        return sorted((beats_home(state), number(state)) for state in later if state != home)

    def extend(node, spare):
        for needed, other in onward(node):
            if needed > spare:
                break
            if free[other]:
                found[spare - 1] += needed == 1
                if spare > 1:
                    free[other] = False
                    extend(other, spare - 1)
                    free[other] = True

    known, free, found = [], [], [0] * most
    found[-1] = int(any(state == home for _, state in steps(home, capacity, len(home))))
    extend(number(home), most - 1)
    return found[::-1]
