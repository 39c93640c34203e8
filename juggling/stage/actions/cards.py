"""Changing a pattern's cards."""

from juggling.figures.clicks import ChangeCard, PickCard
from juggling.patterns.cards import cards_of, pattern_of
from juggling.stage.actions.acting import handles
from juggling.stage.actions.changes import with_text
from juggling.stage.board.board import Board
from juggling.stage.board.modes import ChangingCard


@handles(PickCard)
def pick_card(board: Board, action: PickCard) -> Board:
    return board.in_mode(ChangingCard(action.beat))


@handles(ChangeCard)
def change_card(board: Board, action: ChangeCard) -> Board:
    """The card stays picked, so that the whole deck can be tried in its place."""
    mode = board.mode if isinstance(board.mode, ChangingCard) else ChangingCard(0)
    mode.check(board.document)
    cards = list(cards_of(board.document.required_siteswap().walk))
    cards[mode.beat] = action.card
    return with_text(board, str(pattern_of(cards))).in_mode(mode)
