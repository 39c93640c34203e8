"""Questions on the matrix and the recursion. Each is asked of a given walk's ends and length."""

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import arrows_into, filled_blocks, partitions_met, ways_to_finish
from juggling.counting.recursion import Partition
from juggling.counting.walks import WalkFamily
from juggling.counting.workings import total
from juggling.figures.partitions import entry_name
from juggling.figures.views.matrix.buckets import row_meaning
from juggling.figures.views.recursion.layout import MOST_BOXES
from juggling.figures.views.recursion.notes import Focus
from juggling.lessons.questions.task import (
    Feedback,
    Task,
    board_at,
    board_for,
    number_task,
    typed_numbers,
)
from juggling.lessons.questions.working import (
    block_fillings,
    last_steps,
    recursion_stages,
    room_in_rows,
    states_met,
)
from juggling.model.rules import Rules
from juggling.model.selection import row_sums
from juggling.model.walk import Walk, is_loop
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.display import Form, ViewName
from juggling.support.errors import JugglingError
from juggling.support.words import joined, partition_text, plural, state_label

NO_RISE = "A block never rises: within it, no chosen 1 is above one to its left."
FEW_PARTITIONS = 5  # sets that have been given out depend on it
PRIME = "Prime"
PRIMITIVE_ONLY = "Primitive only"
NEITHER = "Neither"


def _walks_in_words(walk: Walk, rules: Rules) -> str:
    ends = f"from {state_label(walk.start)} to {state_label(walk.end)}"
    return f"walks of length {len(walk.throws)} {ends} at capacity {rules.capacity}"


def _family(walk: Walk, rules: Rules) -> WalkFamily:
    return WalkFamily(walk.start, walk.end, rules.unlimited())


def _sum_text(products: list[tuple[int, int]]) -> str:
    return f"{' + '.join(f'{first} × {second}' for first, second in products)} = {total(products)}."


def row_sums_task(walk: Walk, rules: Rules) -> Task:
    sums = row_sums(walk.start, walk.end, len(walk.throws), rules.capacity)

    def answer(typed: str) -> Feedback:
        given = typed_numbers(typed, "A sum")
        if given == sums:
            return Feedback.correct(
                room_in_rows(walk, rules.capacity), board_at(walk, rules.capacity)
            )
        if len(given) != len(sums):
            cause = "a row for each beat, then one for each bucket of the end state"
            return Feedback.wrong(f"That is {plural(len(given), 'row')}, but there is {cause}.")
        row = next(at for at, total in enumerate(sums, 1) if given[at - 1] != total)
        what = row_meaning(row, walk, rules.capacity).partition(". The start")[0]
        return Feedback.wrong(f"{what}. How much of that has the start filled?")

    question = (
        f"Give the row sums, from the top, of the matrix for the {_walks_in_words(walk, rules)}."
    )
    solution = ", ".join(map(str, sums))
    return Task(
        title="Row sums",
        question=question,
        views=(ViewName.MATRIX,),
        answer=answer,
        key=solution,
        numbers_in=typed_numbers,
        hint="such as 1,0,2",
        solution=solution,
        working=lambda: room_in_rows(walk, rules.capacity),
        rule="It has a row for each beat, then one for each bucket of the end state.",
    )


def block_task(walk: Walk, rules: Rules) -> Task:
    """Asks for the largest number on an arrow that this walk follows through the recursion."""
    length = len(walk.throws)
    capacity = rules.capacity
    partitions = partitions_met(walk)
    top_rows = row_sums(walk.start, walk.end, length, capacity)

    def ways(block: int) -> int:
        fillings = fill_block(partitions[block], capacity, top_rows[block - 1])
        return fillings[partitions[block - 1]]

    block = max(range(1, length + 1), key=ways)
    needs = (top_rows[block - 1], *partitions[block])
    sums = joined(str(need) for need in needs if need)
    left = partition_text(partitions[block - 1])
    explained = board_at(walk, rules.capacity).displaying(
        focus=Focus(block, partitions[block], partitions[block - 1])
    )
    why = f"Lemma 2 counts which rows are left with each part of {left}."
    return number_task(
        title="Filling a block",
        question=(
            f"A block has {plural(capacity, 'column')}, and its rows still need {sums}. In how "
            "many ways can a 1 be chosen in each column, so that what the rows then need, sorted, "
            f"is {left}?"
        ),
        views=(ViewName.RECURSION,),
        number=ways(block),
        right=Feedback.correct(why, explained),
        wrong="List them, by how many 1s each row gets.",
        rule=f"{NO_RISE} So ways differ only in how many 1s each row gets.",
        working=lambda: block_fillings(needs, capacity, partitions[block - 1]),
    )


def step_task(walk: Walk, rules: Rules) -> Task:
    """Asks for the ways to fill the last blocks, and leave what this walk leaves."""
    length = len(walk.throws)
    partitions = partitions_met(walk)
    top_rows = row_sums(walk.start, walk.end, length, rules.capacity)
    finishes = ways_to_finish(_family(walk, rules), length)

    def terms(block: int) -> dict[Partition, tuple[int, int]]:
        """For each partition below the block: the ways to leave it, and to go on from it."""
        found = {}
        for below, so_far in sorted(finishes[block].items(), reverse=True):
            fillings = fill_block(below, rules.capacity, top_rows[block - 1])
            if onward := fillings.get(partitions[block - 1]):
                found[below] = (so_far, onward)
        return found

    def interest(block: int) -> tuple[bool, int, int]:
        """Best is a step with few partitions, then one with many terms, then a late one."""
        most = max(len(finishes[block - 1]), len(finishes[block]))
        term_count = len(terms(block)) if block > 1 else 0
        distance_from_second_step = abs(length - 1 - block)
        return most <= FEW_PARTITIONS, term_count, -distance_from_second_step

    block = max(range(1, length + 1), key=interest)
    board = board_at(walk, rules.capacity)
    name = partition_text(partitions[block - 1])
    earlier = joined(
        f"{partition_text(below)} in {plural(so_far, 'way')}"
        for below, (so_far, _) in terms(block).items()
    )
    then = joined(plural(onward, "way") for _, onward in terms(block).values())
    given = f"The later blocks leave {earlier}. Block {block} then leaves {name} in {then}."
    return number_task(
        title="Filling the last blocks",
        question=(
            f"Take the matrix for the {_walks_in_words(walk, rules)}. In how many ways can the "
            f"blocks from block {block} on be filled, so that their rows still need “{name}”?"
        ),
        board=board,
        views=(ViewName.MATRIX,),
        number=finishes[block - 1][partitions[block - 1]],
        wrong=(
            f"For each partition below block {block}, multiply the ways to leave it by the ways in "
            f"which block {block} then leaves {name}. Add these up."
        ),
        right=Feedback.correct(_sum_text(list(terms(block).values())), board),
        rule=given if block < length else "",
    )


def box_task(walk: Walk, rules: Rules) -> Task:
    """Asks for the paper's x_γ(k), in one of the boxes that this walk passes in the recursion."""
    partitions = partitions_met(walk)
    stages = filled_blocks(_family(walk, rules), len(walk.throws))
    height = len(walk.start)

    def terms(block: int) -> list[tuple[int, int]]:
        top_row = stages[block].top_row
        return arrows_into(partitions[block], rules.capacity, top_row, stages[block - 1])

    def interest(block: int) -> tuple[bool, bool, int, bool]:
        """Best is a step that is drawn whole, then an x_γ(k), many terms, and not all of them 1."""
        boxes = max(len(stages[block - 1].ways), len(stages[block].ways))
        is_dull = max(stages[block - 1].ways.values()) == 1
        return boxes <= MOST_BOXES, block >= height, len(terms(block)), not is_dull

    block = max(range(1, len(stages)), key=interest)
    below = partitions[block]
    board = board_at(walk, rules.capacity)
    wanted = f"the number in the box “{partition_text(below)}” after block {block}"
    if block >= height:
        wanted = f"{entry_name(below, block - height)}, {wanted}"
    explained = board.revealing(blocks=block).displaying(focus=Focus(block, below))
    return number_task(
        title="A box of the recursion",
        question=f"The recursion counts the {_walks_in_words(walk, rules)}. What is {wanted}?",
        board=board.revealing(blocks=block - 1),
        number=stages[block].ways[below],
        views=(ViewName.RECURSION,),
        wrong="Multiply each arrow into that box by the box that it comes from, and add.",
        right=Feedback.correct(_sum_text(terms(block)), explained),
    )


def count_task(walk: Walk, rules: Rules) -> Task:
    """Asks for the whole count: by the recursion, or in the diagram if throws are limited."""
    family = WalkFamily(walk.start, walk.end, rules)
    length = len(walk.throws)
    count = family.count(length)
    limits = f"up to {rules.max_throw}" if rules.has_limit else "of any height"
    if rules.without:
        limits += f" but none of {joined(map(str, sorted(rules.without)), 'or')}"
    question = f"How many {_walks_in_words(walk, rules)} are there, with throws {limits}?"
    if rules == rules.unlimited():
        why = "The last box of the recursion counts them all."
        return number_task(
            title="Count them",
            question=question,
            views=(ViewName.RECURSION,),
            number=count,
            right=Feedback.correct(why, board_at(walk, rules.capacity)),
            wrong="Work out the row sums, then add up the boxes of the recursion from the left.",
            working=lambda: recursion_stages(family, length),
        )
    why = "They are the walks along the diagram’s arrows."
    start = board_for(Walk(walk.start, []), rules if rules.has_limit else Rules.around(walk))
    start = start.with_document(start.document.with_rules(without=rules.without))
    return number_task(
        title="Count them",
        question=question,
        board=start if rules.has_limit else None,
        views=(ViewName.DIAGRAM,),
        number=count,
        right=Feedback.correct(why, start.showing(str(walk))),
        wrong="Count the walks to each state after one beat, then after two, and so on.",
        working=lambda: last_steps(family, length),
    )


def prime_task(walk: Walk, _: Rules) -> Task:
    """Asks whether a closed walk is prime, only primitive, or neither."""
    if not is_loop(walk):
        raise JugglingError("Primitive against prime needs a closed walk.")
    states = walk.states[:-1]
    met_twice = [state for at, state in enumerate(states) if state in states[at + 1 :]]
    if Siteswap.of(walk).is_prime:
        solution = PRIME
        why = "It meets no state twice."
    elif walk.start in met_twice:
        solution = NEITHER
        why = f"It is back at {state_label(walk.start)} before its end."
    else:
        solution = PRIMITIVE_ONLY
        why = f"It meets {state_label(met_twice[0])} twice, but not its start."
    board = board_for(walk, Rules.around(walk)).displaying(form=Form.WALK)
    return Task(
        title="Primitive or prime?",
        question=(
            f"The closed walk {walk} starts at {state_label(walk.start)}. Is it prime, only "
            "primitive, or neither?"
        ),
        views=(ViewName.DIAGRAM,),
        answer=lambda given: Feedback(right=given == solution, text=why, board=board),
        key=solution,
        choices=(PRIME, PRIMITIVE_ONLY, NEITHER),
        solution=f"{solution}. {why}",
        working=lambda: states_met(walk),
        rule=(
            "A primitive walk is at its start only at its ends. A prime one meets no other state "
            "twice either."
        ),
    )
