"""The picture that each view shows of a board. The stage and the exports both start here.

Each function raises a JugglingError that says why, if there is nothing to draw. With no room, it
draws for print.
"""

from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Picture
from juggling.figures.views.arcs.picture import arcs_picture, faulty_arcs
from juggling.figures.views.buckets.picture import buckets_picture, buckets_strip, buckets_to_fill
from juggling.figures.views.cards import cards_picture
from juggling.figures.views.juggler.picture import Act, juggler_picture
from juggling.figures.views.juggler.timing import Timing
from juggling.figures.views.ladder import faulty_ladder, ladder_picture
from juggling.figures.views.matrix.draft import matrix_to_fill
from juggling.figures.views.matrix.picture import matrix_picture
from juggling.figures.views.recursion.picture import recursion_picture
from juggling.figures.views.series import series_picture
from juggling.figures.views.transfer import Opened, transfer_picture
from juggling.figures.views.walks import CountedWalks, walks_picture
from juggling.model.walk import Walk
from juggling.patterns.beats import is_plain
from juggling.patterns.operations import Pick
from juggling.patterns.parsing.names import title_of
from juggling.patterns.routines import Passage, passages
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import InvalidPatternError
from juggling.stage.board.board import Board
from juggling.stage.board.modes import ChangingCard, Swapping, ThrowingByHand
from juggling.stage.board.showing import shows_heights
from juggling.support.errors import JugglingError


def buckets(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    if isinstance(board.mode, ThrowingByHand):
        return buckets_to_fill(
            board.document.required_siteswap(), board.document.rules, board.mode.buckets, room
        )
    return buckets_picture(board.document.required_siteswap(), board.document.rules, room)


def strip(board: Board) -> Picture:
    return buckets_strip(
        board.document.required_siteswap(), board.document.required_path(), board.document.rules
    )


def matrix(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    siteswap = board.document.required_siteswap()
    bare = board.display.bare_matrix
    if not siteswap.beats:
        raise JugglingError("Each throw adds a block of columns.")
    if draft := board.draft:
        return matrix_to_fill(siteswap, draft, room, bare=bare)
    can_swap = clicks and not board.document.error
    rules = board.document.merged_rules
    return matrix_picture(siteswap, rules, _picked(board), room, bare=bare, clicks=can_swap)


def recursion(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    walk = _counted_walk(board)
    display = board.display
    rules = board.document.merged_rules
    return recursion_picture(
        walk,
        rules,
        board.hiding.blocks_filled,
        display.focus,
        room,
        clicks=clicks,
        hints=_has_hints(board),
    )


def walks(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    if board.finds:
        watched = board.document.walk if board.document.beats else None
        return walks_picture(board.finds, watched, room, clicks=False, notes=False)
    walk = _counted_walk(board)
    counted = CountedWalks(board.family, len(walk.throws), board.hiding.blocks_filled)
    can_send = clicks and not board.document.error
    return walks_picture(counted, walk, room, clicks=can_send, notes=not board.display.notes_hidden)


def transfer(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    length = len(_counted_walk(board).throws)
    display = board.display
    opened = Opened(display.row, display.entry, board.hiding.blocks_filled)
    return transfer_picture(
        board.family, length, opened, room, clicks=clicks, hints=_has_hints(board)
    )


def series(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    length = len(_counted_walk(board).throws)
    steps = board.hiding.blocks_filled
    return series_picture(board.family, length, steps, room, hints=_has_hints(board))


def arcs(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    error = board.document.error
    instead = board.display.check
    notes = not board.display.notes_hidden
    if isinstance(error, InvalidPatternError):
        if not is_plain(error.beats):
            raise JugglingError("The arcs have no hands. The ladder shows why this pattern fails.")
        return faulty_arcs(error.beats, error.faults, room, instead=instead, notes=notes)
    siteswap = board.document.required_siteswap()
    if not siteswap.beats:
        raise JugglingError("Each throw adds an arc.")
    can_swap = clicks and not error
    return arcs_picture(
        siteswap, _picked(board), room, clicks=can_swap, instead=instead, notes=notes
    )


def cards(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    if board.document.error:
        raise JugglingError("Only a valid pattern has cards.")
    picked = board.mode.beat if isinstance(board.mode, ChangingCard) else 0
    notes = not (board.display.notes_hidden or board.hiding.counts_hidden)
    return cards_picture(
        board.document.required_siteswap(), picked, room, clicks=clicks, notes=notes
    )


def ladder(board: Board, room: RoomToDraw | None, *, clicks: bool) -> Picture:
    error = board.document.error
    if isinstance(error, InvalidPatternError):
        return faulty_ladder(error.beats, error.faults)
    juggled = board.document.juggled
    timing = Timing.of(*juggled)
    return ladder_picture(juggled[0], _picked(board), timing, clicks=clicks and not error)


def juggler(board: Board, room: RoomToDraw | None, *, clicks: bool, still: bool = False) -> Picture:
    first, *others = board.document.juggled
    legal_part_keeps_hands = is_plain(board.document.beats) or first.two_handed
    if board.document.mistake and not legal_part_keeps_hands:
        raise JugglingError("Mend the pattern to see it juggled.")
    acts = [_act(first, board.passages), *(_act(other, passages(other, ())) for other in others)]
    if room is None and not others:  # a file has a caption
        acts = [Act(first)]
    numbered = board.display.throws_on_balls
    return juggler_picture(acts, room, numbered=numbered, ruled=shows_heights(board), still=still)


def _act(siteswap: Siteswap, parts: list[Passage]) -> Act:
    return Act(siteswap, [part._replace(name=part.name or title_of(siteswap)) for part in parts])


def _counted_walk(board: Board) -> Walk:
    walk = board.document.required_siteswap().walk
    if not walk.throws:
        raise JugglingError("Take a throw first: the walk fixes the states and the length.")
    return walk


def _has_hints(board: Board) -> bool:
    return not (board.display.presenting or board.display.notes_hidden)


def _picked(board: Board) -> Pick | None:
    return board.mode.first if isinstance(board.mode, Swapping) else None
