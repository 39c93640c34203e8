"""The guided tour: from what 531 means to why there are 62."""

from dataclasses import replace
from functools import cache
from urllib.parse import urlencode

from markupsafe import Markup

from juggling.counting.indexing import Catalogue
from juggling.counting.survey import ranked_states
from juggling.counting.walks import WalkFamily
from juggling.lessons import tour_counting as counting
from juggling.lessons.tasks import Feedback, Task, board_for, next_state_task
from juggling.lessons.tour_counting import BEATS, EXAMPLE
from juggling.model.rules import Rules
from juggling.model.states import ground_state
from juggling.model.walk import Walk, is_loop
from juggling.model.words import joined, state_label, state_text, throws_text
from juggling.patterns.facts import prime_loops
from juggling.patterns.parsing.fields import read_number
from juggling.patterns.parsing.reading import read
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.modes import ThrowingByHand

TOWER = read("531").walk
GROUND = ground_state(TOWER.balls)
LATEST_BEAT = 1_000  # that an answer may name


@cache
def tour() -> dict[str, Task]:
    """The steps in order, by the names that their links use."""
    return {
        "throws": _throws(),
        "states": _states(),
        "diagram": _diagram(),
        "multiplex": _multiplex(),
        "rows": counting.rows(),
        "matrix": counting.selections(),
        "recursion": counting.last_block(),
        "arrows": counting.arrows(),
        "boxes": counting.boxes(),
        "total": counting.total(),
        "prime": _prime(),
        "open": _open_questions(),
    }


def _throws() -> Task:
    height = TOWER.throws[0][0]

    def answer(text: str) -> Feedback:
        beat = read_number(text, "The beat", LATEST_BEAT)
        if beat == 1 + height:
            return Feedback.correct(f"1 + {height} = {beat}. On the ladder, the line ends there.")
        return Feedback.wrong(
            f"Beat {beat} would be a throw of {beat - 1}. Follow the line that leaves beat 1 on "
            f"the ladder: it is {height} beats long.",
        )

    return Task(
        title=f"What does {TOWER} mean?",
        question=f"The {height} is thrown on beat 1. On which beat is that ball thrown again?",
        board=board_for(TOWER),
        views=(ViewName.LADDER, ViewName.JUGGLER),
        answer=answer,
        text=(
            "A juggler throws to a steady beat, right hand, left hand. A siteswap gives one number "
            "a beat: how many beats pass until that ball is thrown again. The higher the number, "
            "the higher the ball flies.",
            f"So {TOWER} is a high throw, a middling one and a quick pass, over and over. The "
            "ladder shows each flight as a line, with a rail for each hand and time running right.",
        ),
    )


def _states() -> Task:
    state = TOWER.states[1]
    return replace(
        next_state_task(state, TOWER.throws[1], Rules.around(TOWER)),
        title="Buckets and states",
        text=(
            "Forget the hands, and sort the balls by when they land: bucket 1 lands on the next "
            "beat, bucket 2 on the one after. The numbers of balls in the buckets are the state, "
            f"here {state_label(state)}.",
            "On each beat, bucket 1 is taken up and the others shift down. A throw of 3 then puts "
            "the ball in bucket 3.",
        ),
    )


def _diagram() -> Task:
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
        title="The state diagram",
        question=f"Click your way from {state_label(GROUND)} to other states, and back again.",
        board=board_for(Walk(GROUND, []), Rules.around(TOWER)),
        views=(ViewName.DIAGRAM, ViewName.JUGGLER),
        watch=watch,
        text=(
            f"Allow throws up to {TOWER.max_throw}, and draw every state. Each throw is an arrow, "
            "or edge, to the next state; a 0 is a beat with no ball. A run of throws is now a "
            "walk along the arrows.",
            "A walk that ends where it began is closed, and can be repeated. That is exactly "
            "what a siteswap is.",
        ),
    )


def _multiplex() -> Task:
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
        views=(ViewName.BUCKETS, ViewName.DIAGRAM),
        watch=watch,
        text=(
            "In multiplex juggling a hand may catch and throw several balls together. The most "
            f"that a bucket holds is the capacity, here {EXAMPLE.capacity}.",
            "The throws of one beat go in square brackets. To stay small, this diagram stops at "
            f"throws of {EXAMPLE.max_throw}.",
        ),
    )


def _prime() -> Task:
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

    drawn = WalkFamily(EXAMPLE.start, EXAMPLE.end, Rules.around(EXAMPLE))
    periodic = drawn.terms(BEATS, "periodic")[-1]
    primitive = drawn.terms(BEATS, "primitive")[-1]
    prime = drawn.terms(BEATS, "prime")[-1]
    return Task(
        title="Primitive and prime",
        question="Click a closed walk, of any length, that is primitive but not prime.",
        board=board_for(Walk(EXAMPLE.start, []), drawn.rules),
        views=(ViewName.DIAGRAM,),
        watch=watch,
        text=(
            "A closed walk is primitive if it comes back to its start only at its end. It is "
            "prime if it meets no state twice, apart from ending where it began.",
            f"The recursion allowed any height. This diagram stops at throws of "
            f"{drawn.rules.max_throw}, so it holds only {periodic} of those walks of length "
            f"{BEATS}. Of those, {primitive} are primitive and {prime} are prime.",
        ),
    )


def _open_questions() -> Task:
    ranking = dict(ranked_states(Rules.around(EXAMPLE), BEATS, "periodic"))
    offered = {state_label(state): state for state in (GROUND, *EXAMPLE.states[:3])}
    best = max(ranking.values())

    def answer(text: str) -> Feedback:
        state = offered.get(text)
        if state is None:
            return Feedback.wrong("Choose one of the states above.")
        family = WalkFamily(state, state, Rules.around(EXAMPLE).unlimited())
        picture = board_for(Catalogue(family, BEATS).walk(0), Rules.around(EXAMPLE))
        if ranking[state] == best:
            words = (
                f"It has {best}. We can compute the winner case by case; the paper asks for a rule."
            )
            return Feedback.correct(words, picture)
        return Feedback.wrong(f"{text} has {ranking[state]}, and another has {best}.", picture)

    query = {"start": state_text(EXAMPLE.start), "length": BEATS, "open": "prime,ranking"}
    return Task(
        title="What is still open",
        question=(
            f"Guess: with capacity {EXAMPLE.capacity}, which state has the most closed walks of "
            f"length {BEATS}?"
        ),
        board=board_for(EXAMPLE),
        views=(ViewName.RECURSION,),
        answer=answer,
        choices=tuple(offered),
        text=(
            "The recursion counts all closed walks, and the primitive ones follow from it. For "
            "prime walks the paper knows no formula: they must be searched for.",
            Markup(
                "It also asks which state has the most walks. "
                '<a href="./count?{}">The Count page</a> computes such cases.'
            ).format(urlencode(query)),
        ),
    )
