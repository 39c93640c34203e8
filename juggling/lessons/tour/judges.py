"""The tour's questions that need a judge of their own. A file asks one as `Ask: tour cards`."""

from collections.abc import Callable
from dataclasses import replace

from juggling.counting.recursion import partition_of
from juggling.figures.views.arcs.plan import LandingRows
from juggling.lessons.questions.check import check_task
from juggling.lessons.questions.task import Feedback, Task, board_for, matrix_task, ones_text
from juggling.model.rules import Rules
from juggling.model.selection import UNCHOSEN, selection, sums_left
from juggling.model.walk import Walk, is_loop
from juggling.patterns.facts import prime_loops
from juggling.patterns.library import PAPER_EXAMPLE
from juggling.patterns.parsing.reader import read
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.modes import ThrowingByHand
from juggling.support.errors import JugglingError
from juggling.support.words import elided, joined, partition_text, state_label, throws_text

TOWER = read("531").walk
EXAMPLE = read(PAPER_EXAMPLE).walk


def check() -> Task:
    board = board_for("5142").displaying(check=LandingRows.HIDDEN)
    return replace(check_task((5, 1, 4, 2)), board=board)


def cards() -> Task:
    def watch(board: Board) -> Feedback | None:
        walk = board.document.walk
        if not walk or walk == TOWER:
            return None
        return Feedback.correct(
            f"{walk} is valid, as every row of cards is. So 3 cards from 0 to 3 give "
            "4 × 4 × 4 = 64 siteswaps with at most 3 balls."
        )

    return Task(
        title="Change a card",
        question="Make another siteswap: click a top card, then one below to replace it.",
        board=board_for(TOWER),
        views=(ViewName.CARDS,),
        watch=watch,
        key="441",
    )


def diagram() -> Task:
    def watch(board: Board) -> Feedback | None:
        walk = board.document.walk
        if not walk or not is_loop(walk):
            return None
        if len(set(walk.states)) == 1:
            return Feedback.wrong(
                "That is the cascade, the usual way to juggle, and it never leaves. Take another "
                "throw.",
            )
        return Feedback.correct(f"You have found {walk}, and it can be juggled for ever.")

    return Task(
        title="Find a closed walk",
        question=f"Click your way from {state_label(TOWER.start)} to other states, and back again.",
        board=board_for(Walk(TOWER.start, []), Rules.around(TOWER)),
        views=(ViewName.DIAGRAM, ViewName.JUGGLER),
        watch=watch,
        key=str(TOWER),
    )


def multiplex() -> Task:
    def watch(board: Board) -> Feedback | None:
        walk = board.document.walk
        if not walk:
            return None
        multiplexes = [throws for throws in walk.throws if len(throws) > 1]
        if not multiplexes:
            return None
        written = throws_text(multiplexes[0])
        now = state_label(walk.end)
        return Feedback.correct(f"That throw is written {written}, and the state is now {now}.")

    state = EXAMPLE.states[1]
    return Task(
        title="Throw two balls",
        question=(
            f"The state was {state_label(state)}, so two balls are in hand. Click a bucket for "
            "each."
        ),
        board=board_for(Walk(state, []), Rules.around(EXAMPLE)).in_mode(ThrowingByHand()),
        views=(ViewName.BUCKETS,),
        watch=watch,
        key=board_for(Walk(state, EXAMPLE.throws[1:2])).document.text,
    )


def last_block() -> Task:
    block = len(EXAMPLE.throws)
    capacity = EXAMPLE.capacity
    task = matrix_task(EXAMPLE, capacity)
    rows = selection(EXAMPLE, capacity).rows

    def watch(board: Board) -> Feedback | None:
        draft = board.draft
        if draft is None or any(draft.rows[:-capacity]):
            return Feedback.wrong(
                f"Choose only in block {block}, the last {capacity} columns. Start again."
            )
        mistake = task.watch(board) if task.watch else None
        if mistake:
            return mistake
        if UNCHOSEN in draft.rows[-capacity:]:
            return None
        left = sums_left(draft)[block - 1 :]
        return Feedback.correct(
            f"Rows {block} to {block + len(left) - 1} still need {joined(map(str, left))}. "
            f"That is the partition {partition_text(partition_of(left))}. "
            "Which others can you get?",
        )

    return replace(
        task,
        title="Fill the last block",
        question=f"Fill block {block} alone: choose a 1 in each of the last {capacity} columns.",
        watch=watch,
        key=ones_text((UNCHOSEN,) * (len(rows) - capacity) + rows[-capacity:]),
        walks=None,  # one block is not yet a walk
    )


def prime() -> Task:
    def watch(board: Board) -> Feedback | None:
        walk = board.document.walk
        if not walk or walk.start not in walk.states[1:]:
            return None
        if walk.start in walk.states[1:-1]:
            return Feedback.wrong("It came home on the way, so it is not primitive. Undo a step.")
        siteswap = Siteswap.of(walk)
        if siteswap.is_prime:
            return Feedback.wrong(f"{walk} is prime. Undo, and visit another state twice.")
        loops = joined(part.text for part in prime_loops(siteswap))
        return Feedback.correct(f"{walk} is primitive, but it splits into the prime loops {loops}.")

    return Task(
        title="Primitive but not prime",
        question="Click a closed walk, of any length, that is primitive but not prime.",
        board=board_for(Walk(EXAMPLE.start, []), Rules.around(EXAMPLE)),
        views=(ViewName.DIAGRAM,),
        watch=watch,
        key="3[31]32",
    )


JUDGED: dict[str, Callable[[], Task]] = {
    "check": check,
    "cards": cards,
    "diagram": diagram,
    "multiplex": multiplex,
    "recursion": last_block,
    "prime": prime,
}


def judged_task(name: str) -> Task:
    """The question and picture of the step with this name, without its words."""
    if name not in JUDGED:
        raise JugglingError(f"After “tour” comes {joined(JUDGED, 'or')}, not “{elided(name, 20)}”.")
    return JUDGED[name]()
