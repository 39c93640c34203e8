"""States, and the single beats that join them."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_BALLS, MAX_TEXT, MAX_THROW, as_integer, listed
from juggling.support.meter import spend
from juggling.support.words import plural, state_label

State = tuple[int, ...]
Throws = tuple[int, ...]

STEPS_A_SPREAD = 15  # and one for each bucket; this covers making a state or a throw from it


def trimmed(buckets: Sequence[int]) -> State:
    """Without the empty buckets at the top."""
    height = len(buckets)
    while height and not buckets[height - 1]:
        height -= 1
    return tuple(buckets[:height])


def as_state(value: object, capacity: int | None = None) -> State:
    """A checked state, from any sequence of ball counts.

    >>> as_state([1, 2, 0])
    (1, 2)
    """
    counts = listed(value, "A state", MAX_TEXT)
    state = trimmed([as_integer(count, "The number of balls in a bucket") for count in counts])
    if len(state) > MAX_THROW:
        raise LimitError(f"A state is past the limit of {MAX_THROW:,} buckets.")
    if sum(state) > MAX_BALLS:
        raise LimitError(f"A state is past the limit of {MAX_BALLS:,} balls.")
    if capacity is not None and max(state, default=0) > capacity:
        raise JugglingError(
            f"{state_label(state)} has {max(state)} balls in one bucket, "
            f"but the capacity is {capacity}."
        )
    return state


def in_hand(state: State) -> int:
    """The balls that must be thrown on the next beat."""
    return state[0] if state else 0


def ground_state(balls: int) -> State:
    """The state of the cascade or fountain."""
    return (1,) * balls


def ground_states(balls: int, *, synchronous: bool) -> list[State]:
    """With two hands and an odd number, either hand may have the spare ball: (6x,4)* has both."""
    if synchronous and balls % 2 == 1:
        return [ground_state(balls), (*ground_state(balls - 1), 0, 1)]
    return [ground_state(balls)]


def excitation(state: State) -> int:
    """The total time that the balls have left in the air."""
    return sum(bucket * count for bucket, count in enumerate(state, 1))


def after(state: State, throws: Throws) -> State:
    """The state one beat later.

    >>> after((2, 1), (3, 1))
    (2, 0, 1)
    """
    buckets = list(state[1:])
    buckets += [0] * (max(throws, default=0) - len(buckets))
    for height in throws:
        buckets[height - 1] += 1
    return tuple(buckets)


def heights(counts: Sequence[int]) -> Throws:
    """The throws that add these counts to the buckets, highest first."""
    return tuple(height for height in range(len(counts), 0, -1) for _ in range(counts[height - 1]))


def gains(before: Sequence[int], later: Sequence[int]) -> list[int]:
    """What each bucket has gained. A negative entry means that it lost a ball."""
    return [new - old for old, new in zip_longest(before, later, fillvalue=0)]


def throws_between(before: State, later: State) -> Throws:
    """The throws that lead from one state to the next, highest first.

    >>> throws_between((2, 1), (2, 0, 1))
    (3, 1)
    """
    gained = gains(before[1:], later)
    if sum(before) != sum(later):
        cause = f"the first has {plural(sum(before), 'ball')} and the second {sum(later)}"
    elif min(gained, default=0) < 0:
        bucket = next(index for index, gain in enumerate(gained, 1) if gain < 0)
        moved = plural(before[bucket], "ball")
        cause = f"the {moved} in bucket {bucket + 1} must move to bucket {bucket}"
    else:
        return heights(gained)
    raise JugglingError(
        f"No throw leads from {state_label(before)} to {state_label(later)}: {cause}."
    )


def spreads(balls: int, room: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """Every way to spread balls over buckets with this much room, lowest buckets first.

    Every listing of states, throws or fillings comes through here, so this is where it is metered.

    >>> list(spreads(2, (2, 1, 1)))
    [(2, 0, 0), (1, 1, 0), (1, 0, 1), (0, 1, 1)]
    """
    steps_each = STEPS_A_SPREAD + len(room)
    spend(steps_each)
    if balls > sum(room):
        return
    counts = [0] * len(room)
    loose = balls
    while True:
        bucket = 0
        while loose:
            placed = min(loose, room[bucket])
            counts[bucket] = placed
            loose -= placed
            bucket += 1
        yield tuple(counts)
        spend(steps_each)
        # Like an odometer: move one ball up, and let those below it fall to the bottom.
        for bucket, count in enumerate(counts):
            if loose and count < room[bucket]:
                counts[bucket] += 1
                loose -= 1
                break
            loose += count
            counts[bucket] = 0
        else:
            return
