"""Two hands, done the slow way. Nothing here imports the package.

A state is the sorted (beat, hand) of every ball's landing. A throw is (hand, height, catcher).
"""

from collections import Counter
from itertools import combinations_with_replacement, product

RIGHT, LEFT = 0, 1


def slots(height):
    return list(product(range(0, height - 1, 2), (RIGHT, LEFT)))


def states(balls, capacity, height):
    every = combinations_with_replacement(slots(height), balls)
    return [state for state in every if max(Counter(state).values(), default=0) <= capacity]


def steps(state, capacity, height):
    """Each pair of throws, with the state two beats later."""
    found = set()
    hands = [hand for beat, hand in state if beat == 0]
    aloft = [(beat - 2, hand) for beat, hand in state if beat]
    for landings in product(slots(height), repeat=len(hands)):
        later = tuple(sorted([*aloft, *landings]))
        if max(Counter(later).values(), default=0) <= capacity:
            throws = ((hand, at + 2, to) for hand, (at, to) in zip(hands, landings, strict=True))
            found.add((tuple(sorted(throws)), later))
    return sorted(found)


def walks(start, pairs, capacity, height):
    found = [((), (start,))]
    for _ in range(pairs):
        found = [
            ((*throws, pair), (*trail, later))
            for throws, trail in found
            for pair, later in steps(trail[-1], capacity, height)
        ]
    return found


def patterns(balls, pairs, capacity, height):
    """Each pattern's least rotation, with the states that it visits."""
    return {
        min(turns): trail[1:]
        for start in states(balls, capacity, height)
        for throws, trail in walks(start, pairs, capacity, height)
        if trail[-1] == start
        and len(turns := {throws[at:] + throws[:at] for at in range(pairs)}) == pairs
    }


def state_of(beats):
    """What is in the air after these beats of throws have been repeated for ever."""
    return tuple(
        sorted(
            (landing, catcher)
            for at, throws in enumerate(beats)
            for _, height, catcher in throws
            for landing in range(at + height - len(beats), -1, -len(beats))
        )
    )


def fewest_beats(source, target):
    """A search, in which any hand may throw on any beat, to anywhere within the target's reach."""
    layer, reach = {source}, max(target, default=(0, 0))[0] + 1
    for beats in range(100):
        if target in layer:
            return beats
        layer = {
            tuple(sorted([(beat - 1, hand) for beat, hand in state if beat] + list(landings)))
            for state in layer
            for landings in combinations_with_replacement(
                product(range(reach + 7 - beats), (RIGHT, LEFT)), sum(not b for b, _ in state)
            )
        }
    raise AssertionError("no way")
