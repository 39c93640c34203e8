"""Questions on the matrix and the recursion. Each is asked of a given walk's ends and length."""

import re
from dataclasses import replace

from juggling.counting.blocks import fill_block
from juggling.counting.derivation import filled_blocks, partitions_met
from juggling.counting.walks import WalkFamily
from juggling.figures.views.matrix_buckets import row_meaning
from juggling.figures.views.recursion import MOST_BOXES
from juggling.figures.views.recursion_notes import Focus
from juggling.lessons.tasks import Feedback, Task, board_for
from juggling.model.errors import JugglingError
from juggling.model.rules import Rules
from juggling.model.selection import row_sums
from juggling.model.walk import Walk, is_loop
from juggling.model.words import joined, partition_text, plural, state_label
from juggling.patterns.parsing.fields import read_huge_number, read_number
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form, ViewName

NO_RISE = "Within a block, no chosen 1 is above one to its left."


def _walks(walk: Walk, rules: Rules) -> str:
    ends = f"from {state_label(walk.start)} to {state_label(walk.end)}"
    return f"walks of length {len(walk.throws)} {ends} at capacity {rules.capacity}"


def _board(walk: Walk, rules: Rules) -> Board:
    return board_for(walk, Rules(walk.balls, rules.capacity, 0))


def _number_task(
    title: str,
    question: str,
    board: Board | None,
    right: int,
    hint: str,
    working: str,
    after: Board,
) -> Task:
    def answer(typed: str) -> Feedback:
        if read_huge_number(re.sub(r" *(walk|way)s?\.?$", "", typed), "The answer") == right:
            return Feedback(True, working, after)
        return Feedback(False, hint)

    return Task(
        title, question, board, (ViewName.RECURSION,), answer, solution=f"{right:,}. {working}"
    )


def row_sums_task(walk: Walk, rules: Rules) -> Task:
    sums = row_sums(walk.start, walk.end, len(walk.throws), rules.capacity)

    def answer(typed: str) -> Feedback:
        figures = list(typed) if typed.isdecimal() else re.findall(r"[^\s,;()⟨⟩<>]+", typed)
        given = tuple(read_number(each, "A sum", 10**6) for each in figures)
        if given == sums:
            return Feedback(True, "Each is the room that the start leaves.", _board(walk, rules))
        if len(given) != len(sums):
            cause = "a row for each beat, then one for each bucket of the end state"
            return Feedback(False, f"That is {plural(len(given), 'row')}, but there is {cause}.")
        row = next(at for at, total in enumerate(sums, 1) if given[at - 1] != total)
        what = row_meaning(row, walk, rules.capacity).partition(". The start")[0]
        return Feedback(False, f"{what}. How much of that has the start filled?")

    question = f"Give the row sums, from the top, of the matrix for the {_walks(walk, rules)}."
    solution = ", ".join(map(str, sums))
    return Task(
        "Row sums",
        question,
        None,
        (ViewName.MATRIX,),
        answer,
        hint="such as 1,0,2",
        solution=solution,
    )


def block_task(walk: Walk, rules: Rules) -> Task:
    length, capacity, path = len(walk.throws), rules.capacity, partitions_met(walk)
    stages = filled_blocks(WalkFamily(walk.start, walk.end, rules.unlimited()), length)[::-1]

    def ways(block: int) -> int:
        return fill_block(path[block], capacity, stages[block - 1].top_row)[path[block - 1]]

    block = max(range(1, length + 1), key=ways)
    sums = joined(map(str, filter(None, (stages[block - 1].top_row, *path[block]))))
    left = partition_text(path[block - 1])
    task = _number_task(
        "Filling a block",
        f"A block has {plural(capacity, 'column')}, and its rows still need {sums}. In how many "
        "ways can a 1 be chosen in each column, so that what the rows then need, sorted, is "
        f"{left}?",
        None,
        ways(block),
        f"List them, by how many 1s each row gets. {NO_RISE}",
        f"Lemma 2 counts which rows are left with each part of {left}.",
        _board(walk, rules).displaying(focus=Focus(block, path[block], path[block - 1])),
    )
    return replace(task, on_paper=NO_RISE)


def step_task(walk: Walk, rules: Rules) -> Task:
    length, capacity, path = len(walk.throws), rules.capacity, partitions_met(walk)
    stages = filled_blocks(WalkFamily(walk.start, walk.end, rules.unlimited()), length)[::-1]

    def terms(block: int) -> list[tuple[int, int]]:
        arrows = (
            (count, fill_block(below, capacity, stages[block - 1].top_row).get(path[block - 1], 0))
            for below, count in stages[block].ways.items()
        )
        return [(count, ways) for count, ways in arrows if ways]

    def interest(block: int) -> tuple[bool, int, int]:
        drawn = max(len(stages[at].ways) for at in (block - 1, block)) <= MOST_BOXES
        return drawn, len(terms(block)) * (block > 1), -abs(length - 1 - block)

    block = max(range(1, length + 1), key=interest)
    board, count = _board(walk, rules), stages[block - 1].ways[path[block - 1]]
    name = partition_text(path[block - 1]) if block > 1 else "all used"
    return _number_task(
        "One step of the recursion",
        f"This counts the {_walks(walk, rules)}. After block {block}, what number belongs in the "
        f"box for “{name}”?",
        board.displaying(blocks=length - block),
        count,
        "Multiply each arrow into that box by the number in the box that it comes from, and add.",
        " + ".join(f"{n} × {ways}" for n, ways in terms(block)) + f" = {count}.",
        board.displaying(blocks=length - block + 1, focus=Focus(block - 1, path[block - 1])),
    )


def count_task(walk: Walk, rules: Rules) -> Task:
    count = WalkFamily(walk.start, walk.end, rules).count(len(walk.throws))
    limits = f"up to {rules.max_throw}" if rules.has_limit else "of any height"
    if rules.without:
        limits += f" but none of {joined(map(str, sorted(rules.without)), 'or')}"
    question = f"How many {_walks(walk, rules)} are there, with throws {limits}?"
    if rules == rules.unlimited():
        hint = "Work out the row sums, then fill the blocks from the last to the first."
        working = "The recursion fills the blocks from the last."
        return _number_task("Count them", question, None, count, hint, working, _board(walk, rules))
    hint = "Count the walks to each state after one beat, then after two, and so on."
    working = "They are the walks along the diagram’s arrows."
    start = board_for(Walk(walk.start, []), rules if rules.has_limit else Rules.around(walk))
    start = start.with_document(start.document.with_rules(without=rules.without))
    task = _number_task(
        "Count them", question, start, count, hint, working, start.showing(str(walk))
    )
    return replace(task, views=(ViewName.DIAGRAM,), board=start if rules.has_limit else None)


def prime_task(walk: Walk, _: Rules) -> Task:
    if not is_loop(walk):
        raise JugglingError("Primitive against prime needs a closed walk.")
    choices = ("Prime", "Primitive only", "Neither")
    twice = [
        state for at, state in enumerate(walk.states[:-1]) if state in walk.states[at + 1 : -1]
    ]
    if Siteswap.of(walk).is_prime:
        solution, why = choices[0], "It meets no state twice."
    elif walk.start in twice:
        solution, why = choices[2], f"It is back at {state_label(walk.start)} before its end."
    else:
        solution, why = choices[1], f"It meets {state_label(twice[0])} twice, but not its start."
    board = board_for(walk, Rules.around(walk)).displaying(form=Form.WALK)
    return Task(
        "Primitive or prime?",
        f"The closed walk {walk} starts at {state_label(walk.start)}. Is it prime, only primitive, "
        "or neither?",
        None,
        (ViewName.DIAGRAM,),
        lambda given: Feedback(given == solution, why, board),
        choices=choices,
        solution=f"{solution}. {why}",
        on_paper="A primitive walk is at its start only at its ends. A prime one meets no other "
        "state twice either.",
    )
