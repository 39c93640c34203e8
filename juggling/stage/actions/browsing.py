"""Opening another walk: typed, clicked in a list, or the next of those like this one."""

import random
from dataclasses import replace
from typing import Literal

from juggling.counting.columns import walk_through
from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.figures.clicks import Action, Compare, SendThrough, ShowWalk
from juggling.model.states import as_state
from juggling.patterns.parsing.fields import read_state
from juggling.stage.actions.acting import handles
from juggling.stage.actions.changes import with_text, with_walk
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.document import SMALLEST
from juggling.support.errors import JugglingError
from juggling.support.words import state_label


class Type(Action, frozen=True, tag="type"):
    """Open a text in a diagram fitted to it. An example also forgets rules set by hand."""

    text: str
    example: bool = False
    again: bool = False  # the field was not edited, so its pattern keeps its style


class Browse(Action, frozen=True, tag="browse"):
    """Go to the previous or the next walk with these ends or, with no step, to a random one."""

    step: Literal[-1, 0, 1] = 0
    seed: int = 0  # from the browser, so that a repeated request gives the same walk


class SeeWalks(Action, frozen=True, tag="see walks"):
    """Show the walks that fit the diagram, beside it."""


@handles(SeeWalks)
def see_walks(board: Board, _: SeeWalks) -> Board:
    views = (ViewName.DIAGRAM, ViewName.WALKS)
    return board.displaying(views=views, enlarged=None, counts_drawn_only=True)


@handles(SendThrough)
def send_through(board: Board, action: SendThrough) -> Board:
    walk = board.document.required_siteswap().walk
    family = board.family
    state = as_state(read_state(action.state), family.rules.capacity)
    is_inside = 0 < action.beat < len(walk.throws)
    sent = walk_through(family, walk, action.beat, state) if is_inside else None
    if sent is None:
        raise JugglingError(f"No such walk is at {state_label(state)} after beat {action.beat}.")
    return with_walk(board.with_document(board.document.merged()), sent)


@handles(Type)
def type_text(board: Board, action: Type) -> Board:
    if action.example:
        whole = replace(board.document.with_rules(without=frozenset()), reduced=False)
        board = board.with_document(whole).remembering(set_by_hand=SMALLEST)
    opened = board.opening(action.text)
    if action.again and action.text == board.document.text:
        opened = opened.with_style(board.document.style).with_pace(board.document.pace)
        opened = opened.remembering(is_pace_brought=board.memory.is_pace_brought)
    board = opened.rearranged().displaying(focus=None)
    if board.document.style or board.document.compares_other_balls:
        board = board.displaying(tab=ViewName.JUGGLER)
    return board


@handles(ShowWalk)
def show_walk(board: Board, action: ShowWalk) -> Board:
    return with_text(board, action.text).rearranged()


@handles(Compare)
def compare(board: Board, action: Compare) -> Board:
    """When the two walks only change places, the diagram keeps its size."""
    is_swap = action.playing == str(board.document.compared_siteswap)
    alone = board.comparing("")
    board = with_text(alone, action.playing) if is_swap else type_text(alone, Type(action.playing))
    return board.comparing(action.second).rearranged()


@handles(Browse)
def browse(board: Board, action: Browse) -> Board:
    path = board.document.required_path()
    rules = board.document.rules
    catalogue = Catalogue(WalkFamily(path.start, path.end, rules), len(path.throws))
    if not catalogue.size:
        raise JugglingError("No walk with this length and these ends fits the diagram.")
    if not action.step:
        index = random.Random(action.seed).randrange(catalogue.size)
    elif rules.left_out(*path.throws):  # this walk is not among them
        index = 0 if action.step > 0 else catalogue.size - 1
    else:
        index = (catalogue.index(path) + action.step) % catalogue.size
    return with_walk(board, catalogue.walk(index)).rearranged()
