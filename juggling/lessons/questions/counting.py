"""Questions on the matrix and the recursion. Each is asked of a given walk's ends and length."""

from dataclasses import replace

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import FilledBlock, filled_blocks, partitions_met
from juggling.counting.walks import WalkFamily
from juggling.figures.views.matrix.buckets import row_meaning
from juggling.figures.views.recursion.layout import MOST_BOXES
from juggling.figures.views.recursion.notes import Focus
from juggling.lessons.questions.task import Feedback, Task, board_for, number_answer, typed_numbers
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
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form, ViewName
from juggling.support.errors import JugglingError
from juggling.support.words import joined, partition_text, plural, state_label

NO_RISE = "A block never rises: within it, no chosen 1 is above one to its left."
PRIME = "Prime"
PRIMITIVE_ONLY = "Primitive only"
NEITHER = "Neither"


def _walks_in_words(walk: Walk, rules: Rules) -> str:
    ends = f"from {state_label(walk.start)} to {state_label(walk.end)}"
    return f"walks of length {len(walk.throws)} {ends} at capacity {rules.capacity}"


def _board(walk: Walk, rules: Rules) -> Board:
    """The walk in the smallest diagram of this capacity that holds it."""
    return board_for(walk, Rules(walk.balls, rules.capacity, 0))


def _number_task(
    *,
    title: str,
    question: str,
    board: Board | None,
    number: int,
    hint: str,
    working: str,
    explained: Board,
) -> Task:
    """A wrong answer gets the hint. The right one gets the working, and shows `explained`."""

    return Task(
        title=title,
        question=question,
        board=board,
        views=(ViewName.RECURSION,),
        answer=number_answer(number, Feedback.correct(working, explained), hint),
        key=str(number),
        solution=f"{number:,}. {working}",
    )


def _stages(walk: Walk, rules: Rules) -> list[FilledBlock]:
    """The recursion's stages from left to right: stage i has filled the blocks after block i."""
    family = WalkFamily(walk.start, walk.end, rules.unlimited())
    return list(reversed(filled_blocks(family, len(walk.throws))))


def row_sums_task(walk: Walk, rules: Rules) -> Task:
    sums = row_sums(walk.start, walk.end, len(walk.throws), rules.capacity)

    def answer(typed: str) -> Feedback:
        given = typed_numbers(typed, "A sum")
        if given == sums:
            return Feedback.correct(room_in_rows(walk, rules.capacity), _board(walk, rules))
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
        board=None,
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
    stages = _stages(walk, rules)

    def ways(block: int) -> int:
        fillings = fill_block(partitions[block], capacity, stages[block - 1].top_row)
        return fillings[partitions[block - 1]]

    block = max(range(1, length + 1), key=ways)
    needs = (stages[block - 1].top_row, *partitions[block])
    sums = joined(str(need) for need in needs if need)
    left = partition_text(partitions[block - 1])
    task = _number_task(
        title="Filling a block",
        question=(
            f"A block has {plural(capacity, 'column')}, and its rows still need {sums}. In how "
            "many ways can a 1 be chosen in each column, so that what the rows then need, sorted, "
            f"is {left}?"
        ),
        board=None,
        number=ways(block),
        hint="List them, by how many 1s each row gets.",
        working=f"Lemma 2 counts which rows are left with each part of {left}.",
        explained=_board(walk, rules).displaying(
            focus=Focus(block, partitions[block], partitions[block - 1])
        ),
    )
    return replace(
        task,
        rule=f"{NO_RISE} So ways differ only in how many 1s each row gets.",
        working=lambda: block_fillings(needs, capacity, partitions[block - 1]),
    )


def step_task(walk: Walk, rules: Rules) -> Task:
    """Asks for the number in one of the boxes that this walk passes in the recursion."""
    length = len(walk.throws)
    capacity = rules.capacity
    partitions = partitions_met(walk)
    stages = _stages(walk, rules)

    def terms(block: int) -> list[tuple[int, int]]:
        """For each arrow into the walk's box: the number in the box it leaves, and its own."""
        found = []
        for partition, in_box in stages[block].ways.items():
            fillings = fill_block(partition, capacity, stages[block - 1].top_row)
            if on_arrow := fillings.get(partitions[block - 1]):
                found.append((in_box, on_arrow))
        return found

    def interest(block: int) -> tuple[bool, int, int]:
        """Best is a step that is drawn whole, then one with many terms, then an early one."""
        boxes = max(len(stages[block - 1].ways), len(stages[block].ways))
        term_count = len(terms(block)) if block > 1 else 0
        distance_from_second_step = abs(length - 1 - block)
        return boxes <= MOST_BOXES, term_count, -distance_from_second_step

    block = max(range(1, length + 1), key=interest)
    board = _board(walk, rules)
    count = stages[block - 1].ways[partitions[block - 1]]
    name = partition_text(partitions[block - 1]) if block > 1 else "all used"
    products = " + ".join(f"{in_box} × {on_arrow}" for in_box, on_arrow in terms(block))
    return _number_task(
        title="One step of the recursion",
        question=(
            f"This counts the {_walks_in_words(walk, rules)}. After block {block}, what number "
            f"belongs in the box for “{name}”?"
        ),
        board=board.displaying(blocks=length - block),
        number=count,
        hint=(
            "Multiply each arrow into that box by the number in the box that it comes from, and "
            "add."
        ),
        working=f"{products} = {count}.",
        explained=board.displaying(
            blocks=length - block + 1, focus=Focus(block - 1, partitions[block - 1])
        ),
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
        hint = "Work out the row sums, then fill the blocks from the last to the first."
        working = "The recursion fills the blocks from the last."
        task = _number_task(
            title="Count them",
            question=question,
            board=None,
            number=count,
            hint=hint,
            working=working,
            explained=_board(walk, rules),
        )
        return replace(task, working=lambda: recursion_stages(family, length))
    hint = "Count the walks to each state after one beat, then after two, and so on."
    working = "They are the walks along the diagram’s arrows."
    start = board_for(Walk(walk.start, []), rules if rules.has_limit else Rules.around(walk))
    start = start.with_document(start.document.with_rules(without=rules.without))
    task = _number_task(
        title="Count them",
        question=question,
        board=start,
        number=count,
        hint=hint,
        working=working,
        explained=start.showing(str(walk)),
    )
    return replace(
        task,
        views=(ViewName.DIAGRAM,),
        board=start if rules.has_limit else None,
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
        board=None,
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
