"""How many walks are like the one on the stage."""

from typing import NamedTuple

from juggling.counting.indexing import Catalogue
from juggling.counting.recursion import partition_of
from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules
from juggling.model.walk import Walk
from juggling.patterns.placing import path_of
from juggling.patterns.siteswap import Siteswap
from juggling.stage.board.document import Document
from juggling.support.errors import LimitError
from juggling.support.meter import MOMENT, allowance

TALLY_SECONDS = 0.1


class Tally(NamedTuple):
    """None stands for a count that is out of reach, or still being worked out."""

    total: int | None = None  # with throws of any height, as in the paper
    fitting: int | None = None  # inside the diagram
    place: int | None = None  # this walk's index among those that fit
    waiting: bool = False


class TallyQuestion(NamedTuple):
    siteswap: Siteswap
    rules: Rules


class TallyProgress(NamedTuple):
    """How far a worker has got with a slow tally."""

    question: TallyQuestion
    tally: Tally | None = None  # if it has been found
    is_running: bool = False


class _SlowTallyError(Exception):
    """It is no LimitError, so that no count settles for less."""


def tally_question(document: Document) -> TallyQuestion | None:
    """None, if the document is wrong or has no throws yet."""
    siteswap = document.siteswap
    if siteswap and siteswap.beats and not document.error:
        return TallyQuestion(siteswap, document.rules)
    return None


def tally_so_far(question: TallyQuestion | None, counted: TallyProgress | None) -> Tally:
    """A click does not wait for a slow count. Its tally then says that it is `waiting`."""
    if question is None:
        return Tally()
    if counted and counted.question == question:
        return counted.tally or _total_alone(question)._replace(waiting=counted.is_running)
    try:
        with allowance(TALLY_SECONDS, _SlowTallyError):
            return full_tally(*question)
    except LimitError:
        return _total_alone(question)
    except _SlowTallyError:
        return _total_alone(question)._replace(waiting=True)


def _total(walk: Walk, rules: Rules) -> int:
    length = len(walk.throws)
    # Once the start's balls have all landed, the order of the end's buckets does not matter.
    end = partition_of(walk.end) if length >= len(walk.start) else walk.end
    return WalkFamily(walk.start, end, rules.merged_for(walk).unlimited()).count(length)


def full_tally(siteswap: Siteswap, rules: Rules) -> Tally:
    path = path_of(siteswap, rules)
    catalogue = Catalogue(WalkFamily(path.start, path.end, rules), len(path.throws))
    place = None if rules.left_out(*path.throws) else catalogue.index(path)
    return Tally(_total(siteswap.walk, rules), catalogue.size, place)


def _total_alone(question: TallyQuestion) -> Tally:
    """The paper's count, if it can be had at once. It is far cheaper than the other two."""
    try:
        with allowance(MOMENT):
            return Tally(_total(question.siteswap.walk, question.rules))
    except LimitError:
        return Tally()
