"""The steps to an answer, as the key gives them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import islice, zip_longest

from juggling.counting.blocks import fillings
from juggling.counting.derivation import filled_blocks
from juggling.counting.recursion import Partition
from juggling.counting.walks import WalkFamily
from juggling.model.hands import LEFT
from juggling.model.selection import row_sums
from juggling.model.walk import Walk
from juggling.patterns.beats import Beats, full_cycle, is_plain
from juggling.support.words import joined, partition_text, state_label

MOST_LISTED = 24  # a longer list is no help to a marker


def landings(beats: Beats) -> str:
    """Where each throw of a pattern lands. The hands are named unless they only take turns.

    >>> from juggling import parse
    >>> landings(parse("42").beats)
    'Beat plus throw, mod 2: 1 + 4 → 1, 2 + 2 → 2.'
    >>> landings(parse("(4,4)").beats)
    'Beat plus throw, mod 2: 1 + 4 → 1 in the left hand, 1 + 4 → 1 in the right hand.'
    """
    names_hands = not is_plain(beats)
    if names_hands:
        beats = full_cycle(beats)
    period = len(beats)
    sums = []
    for number, beat in enumerate(beats, 1):
        for toss in beat.tosses:
            landing = f"{number} + {toss.height} → {(number + toss.height - 1) % period + 1}"
            hand = "left" if toss.catcher == LEFT else "right"
            sums.append(f"{landing} in the {hand} hand" if names_hands else landing)
    if not 0 < len(sums) <= MOST_LISTED:
        return ""
    return f"Beat plus throw, mod {period}: {', '.join(sums)}."


def states_met(walk: Walk) -> str:
    return f"The states are {' → '.join(map(state_label, walk.states))}."


def room_in_rows(walk: Walk, capacity: int) -> str:
    """Each row sum as a difference."""
    rooms = (capacity,) * len(walk.throws) + walk.end
    pairs = zip_longest(rooms, walk.start, fillvalue=0)
    differences = ", ".join(f"{room} − {filled} = {room - filled}" for room, filled in pairs)
    return f"Each row’s room, less what the start has there: {differences}."


def block_fillings(needs: Sequence[int], capacity: int, left: Partition) -> str:
    """Every way to fill a block that leaves this partition."""
    rows = tuple(need for need in needs if need)
    wanted = (chosen for chosen, after in fillings(rows, capacity) if after == left)
    ways = [f"({', '.join(map(str, chosen))})" for chosen in islice(wanted, MOST_LISTED + 1)]
    if len(ways) > MOST_LISTED:
        return ""
    return f"With the rows numbered as given, the columns take rows {joined(ways, 'or')}."


def recursion_stages(family: WalkFamily, length: int) -> str:
    """The row sums, and the number in each box of the recursion."""
    sums = row_sums(family.start, family.end, length, family.rules.capacity)
    sentences = [f"The row sums are {', '.join(map(str, sums))}."]
    _, *stages = filled_blocks(family, length)
    if sum(len(stage.ways) for stage in stages) <= MOST_LISTED:
        sentences += [f"After block {stage.block}: {_boxes(stage.ways)}." for stage in stages]
    return " ".join(sentences)


def _boxes(ways: Mapping[Partition, int]) -> str:
    return joined(f"{count:,} for “{partition_text(left)}”" for left, count in ways.items())


def last_steps(family: WalkFamily, length: int) -> str:
    """A count, split by the last state but one."""
    before = list(islice(family.rules.predecessors(family.end), MOST_LISTED + 1))
    if length == 1 or len(before) > MOST_LISTED:
        return ""
    counts = {state: replace(family, end=state).count(length - 1) for state in before}
    parts = [f"{count:,} from {state_label(state)}" for state, count in counts.items() if count]
    return f"By their last step: {joined(parts)}." if parts else ""
