"""The tour's first chapter: what a siteswap says, how to check it, and its states."""

from dataclasses import replace

from juggling.figures.views.arcs.plan import LandingRows
from juggling.lessons.questions.check import check_task
from juggling.lessons.questions.task import (
    Feedback,
    Task,
    board_for,
    next_state_task,
    number_answer,
    typed_numbers,
)
from juggling.lessons.tour.matrix import EXAMPLE
from juggling.model.rules import Rules
from juggling.model.states import ground_state
from juggling.model.walk import Walk, is_loop
from juggling.patterns.parsing.fields import read_number
from juggling.patterns.parsing.reader import read
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.modes import ThrowingByHand
from juggling.support.words import state_label, state_text, throws_text

TOWER = read("531").walk
GROUND = ground_state(TOWER.balls)
LATEST_BEAT = 1_000  # that an answer may name


def throws() -> Task:
    height = TOWER.throws[0][0]

    def answer(text: str) -> Feedback:
        beat = read_number(text, "The beat", LATEST_BEAT)
        if beat == 1 + height:
            return Feedback.correct(f"1 + {height} = {beat}. Its arc comes down there.")
        return Feedback.wrong(
            f"Follow the arc that leaves beat 1. It is {height} beats long, so count {height} "
            "beats on from there.",
        )

    return Task(
        title=f"What does {TOWER} mean?",
        question=f"The {height} is thrown on beat 1. On which beat is that ball thrown again?",
        board=board_for(TOWER).displaying(check=LandingRows.NONE),
        views=(ViewName.ARCS, ViewName.JUGGLER),
        answer=answer,
        key=str(1 + height),
        text=(
            "A juggler throws to a steady beat. A siteswap gives one number a beat: how many "
            "beats pass until that ball lands and is thrown again.",
            f"So {TOWER} is a high throw, a middling one and a quick pass, over and over. Each "
            "arc is one flight, with time running right.",
        ),
    )


def check() -> Task:
    heights = (5, 1, 4, 2)
    return replace(
        check_task(heights),
        title="Check it on paper",
        board=board_for("".join(map(str, heights))).displaying(check=LandingRows.HIDDEN),
        text=(
            "A siteswap is valid if no two balls land together. To check, add each throw to its "
            "beat: 531 lands on 1 + 5 = 6, 2 + 3 = 5 and 3 + 1 = 4.",
            "It repeats every 3 beats, so take away 3s until each is from 1 to 3. This is “mod "
            "3”, and gives 3, 2, 1. All differ, so 531 is valid. The picture shows 5142, which "
            "needs mod 4.",
        ),
    )


def average() -> Task:
    other = read("75314").walk
    beats = len(other.throws)
    total = beats * other.balls
    heights = " + ".join(str(height) for (height,) in other.throws)
    right = Feedback.correct(
        f"{beats} × {other.balls} = {total}, as in {heights}. So throws whose average is not "
        "whole are never valid. If it is whole, you still need the check.",
        board_for(other),
    )
    hint = f"Each of the {beats} beats has {other.balls} arcs over it. Add up their widths."
    return Task(
        title="Why the average works",
        question=(
            f"A siteswap of {beats} beats has {other.balls} balls. What do its throws add up to?"
        ),
        board=board_for(TOWER),
        views=(ViewName.ARCS,),
        answer=number_answer(total, right, hint),
        key=str(total),
        text=(
            "The throws of 531 average 3, its number of balls. To see why, add up the widths of "
            "all arcs inside the 3 shaded beats. The moving line always cuts 3 arcs, one for each "
            "ball, so the total is 3 × 3.",
            "An arc that leaves the shade on the right comes in again on the left. So the pieces "
            "join up into one 5, one 3 and one 1, and 5 + 3 + 1 = 3 × 3.",
        ),
    )


def cards() -> Task:
    beats = len(TOWER.throws)
    kinds = TOWER.balls + 1

    def watch(board: Board) -> Feedback | None:
        walk = board.document.walk
        if not walk or walk == TOWER:
            return None
        return Feedback.correct(
            f"{walk} is valid, as every row of cards is. So {beats} cards from 0 to {TOWER.balls} "
            f"give {' × '.join([str(kinds)] * beats)} = {kinds**beats} siteswaps with at most "
            f"{TOWER.balls} balls."
        )

    return Task(
        title="Cards always fit",
        question="Make another siteswap: click a top card, then one below to replace it.",
        board=board_for(TOWER),
        views=(ViewName.CARDS,),
        watch=watch,
        key="441",
        text=(
            "The lines are the balls, queued by when they land, with the next one lowest. Each "
            "beat is a card. Card 2 throws the lowest ball to place 2 in the queue, and so on. "
            "Card 0 throws nothing.",
            "The balls never share a place in the queue, so they never land together.",
        ),
    )


def buckets() -> Task:
    shown = TOWER.states[1]
    wanted = (0, 1, 1, 1)
    rules = Rules.around(TOWER)

    def answer(text: str) -> Feedback:
        given = typed_numbers(text, "A bucket")
        if given[: len(wanted)] == wanted and not any(given[len(wanted) :]):
            words = f"The state is {state_label(wanted)}. Zeros at the end are left out."
            return Feedback.correct(words, board_for(Walk(wanted, []), rules))
        return Feedback.wrong("Write how many balls each bucket holds. Bucket 1 is empty.")

    return Task(
        title="Buckets and states",
        question="Three balls will land 2, 3 and 4 beats from now. What is the state?",
        board=board_for(Walk(shown, []), rules),
        views=(ViewName.BUCKETS,),
        answer=answer,
        key=state_text(wanted),
        numbers_in=typed_numbers,
        hint="such as 1,0,1",
        text=(
            "Imagine time stopped, with the balls sorted into buckets. Those in bucket 1 land on "
            "the next beat, those in bucket 2 on the one after.",
            f"Count the balls in each bucket. That list is the state, here {state_label(shown)}.",
        ),
    )


def states() -> Task:
    return replace(
        next_state_task(TOWER.states[1], TOWER.throws[1], Rules.around(TOWER)),
        text=(
            "On each beat, the hand takes the ball from bucket 1, and the other balls move one "
            "bucket to the left.",
            "A throw of 3 then puts that ball in bucket 3.",
        ),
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

    short_name = "".join(map(str, TOWER.states[1]))
    return Task(
        title="The state diagram",
        question=f"Click your way from {state_label(GROUND)} to other states, and back again.",
        board=board_for(Walk(GROUND, []), Rules.around(TOWER)),
        views=(ViewName.DIAGRAM, ViewName.JUGGLER),
        watch=watch,
        key=str(TOWER),
        text=(
            f"Here is every state of {TOWER.balls} balls with throws up to {TOWER.max_throw}. For "
            f"short, {state_label(TOWER.states[1])} may be written {short_name}. Each throw is an "
            "arrow, or edge, to the next state. If no ball lands, the throw is 0.",
            "A run of throws is a walk. A closed walk ends where it began, so it can be repeated: "
            "it is a siteswap.",
        ),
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
        title="Several balls at once",
        question=(
            f"The state was {state_label(state)}, so two balls are in hand. Click a bucket for "
            "each."
        ),
        board=board_for(Walk(state, []), Rules.around(EXAMPLE)).in_mode(ThrowingByHand()),
        views=(ViewName.BUCKETS,),
        watch=watch,
        key=board_for(Walk(state, EXAMPLE.throws[1:2])).document.text,
        text=(
            "In multiplex juggling a hand may catch and throw several balls together. The most "
            f"that a bucket holds is the capacity, here {EXAMPLE.capacity}.",
            "The throws of one beat go in square brackets: [32] is a 3 and a 2.",
        ),
    )
