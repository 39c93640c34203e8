"""Cards: a pattern as a row of juggling cards, and beside it the deck that they come from."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from juggling.counting.cycles import siteswaps_of_length
from juggling.figures.clicks import ChangeCard, PickCard
from juggling.figures.motion import Key, Point, Track
from juggling.figures.prose import LINE, lines_that_fit, set_in_lines, superscript
from juggling.figures.room import USUAL_TEXT, Need, RoomToDraw
from juggling.figures.shapes import (
    Box,
    Group,
    Path,
    Picture,
    Shape,
    Spline,
    Text,
    ball_shape,
    check_throws,
)
from juggling.model.walk import Walk
from juggling.patterns.beats import is_plain
from juggling.patterns.cards import cards_of
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError, LimitError
from juggling.support.words import number_label, plural

MOST_BALLS = 12
SMALLEST_TEXT = 14
FOR_PRINT = RoomToDraw(680, 420, SMALLEST_TEXT)
MAX_SCALE = 2
MARGIN = 48  # for the names of the rows
NARROWEST, WIDEST = 34, 62  # a card
LEAST_STEP, LARGEST_STEP = 11, 26  # from one place in the queue to the next
ROW = 20
UNDER_ROW, UNDER_DECK = 2 * ROW + 6, ROW + 4
DECK_HEADING = 22
MOST_LAID_OUT = 9  # cards, when a short pattern is repeated
BALL_RADIUS = 8.5


class _Shape(NamedTuple):
    """The size of a card. Its place 1, the front of the queue, is the lowest."""

    width: float
    step: float
    balls: int

    @property
    def height(self) -> float:
        return (self.balls + 1) * self.step

    def level(self, place: float) -> Point:
        return 1j * (self.height - (place + 0.1) * self.step)

    def box(self, corner: Point, style: str) -> Box:
        return Box(
            corner + complex(self.width, self.height) / 2, self.width - 2, self.height, style, 6
        )

    def line(self, corner: Point, card: int, place: int) -> Spline:
        """The way of the ball that enters at this place."""
        left = corner + self.level(place)
        right = corner + self.width + self.level(_place_after(card, place))
        if card and place == 1:
            hand = corner + self.width / 2 + self.level(0.15)
            sixth = self.width / 6
            down = (left + sixth, hand - sixth - 0.7j * self.step, hand)
            return left, *down, hand + sixth - 0.7j * self.step * card, right - sixth, right
        third = self.width / 3
        return left, left + third, right - third, right


def _place_after(card: int, place: int) -> int:
    if place > card:
        return place
    return card if place == 1 else place - 1


def check_has_cards(siteswap: Siteswap) -> None:
    if siteswap.walk.capacity > 1 or not is_plain(siteswap.beats):
        raise JugglingError(
            "A card throws one ball, so cards need a pattern with one throw a beat."
        )
    if not siteswap.loops:
        raise JugglingError("A row of cards repeats, so close the loop to see this walk's cards.")
    if siteswap.walk.balls > MOST_BALLS:
        raise LimitError(f"Cards are drawn for up to {MOST_BALLS} balls.")


def cards_need(walk: Walk, text: float) -> Need:
    balls = min(walk.balls, MOST_BALLS)
    cards = max(len(walk.throws), balls + 2)
    least = complex(MARGIN + cards * NARROWEST, _height_of_both(balls, LEAST_STEP))
    enough = complex(max(least.real, 500), _height_of_both(balls, 20) + 3 * LINE)
    return Need(least * text / SMALLEST_TEXT + 1 + 1j, enough * 1.1 * text / USUAL_TEXT)


def _height_of_both(balls: int, step: float) -> float:
    """Of the row and, under it, the deck."""
    return 2 * (balls + 1) * step + UNDER_ROW + DECK_HEADING + UNDER_DECK + 6


def cards_picture(
    siteswap: Siteswap,
    picked: int = 0,
    room: RoomToDraw | None = None,
    *,
    clicks: bool = False,
    notes: bool = True,
) -> Picture:
    """A click on the deck changes the picked card, and a click in the row picks another."""
    check_has_cards(siteswap)
    walk = siteswap.walk
    cards = cards_of(walk)
    balls = walk.balls
    check_throws(len(cards) * balls)
    deck = range(balls + 2 if clicks and balls < MOST_BALLS else balls + 1)
    across = max(len(cards), len(deck))
    roomy = complex(max(460, MARGIN + across * NARROWEST), _height_of_both(balls, 18) + 3 * LINE)
    size = (room or FOR_PRINT).in_units(roomy, SMALLEST_TEXT)

    free = size.imag - _height_of_both(balls, LEAST_STEP)
    sentences = _sentences(balls, len(cards)) if notes else []
    lines = lines_that_fit(sentences, size.real - 8, free / LINE)
    spare = max(0, free - len(lines) * LINE)
    shape = _Shape(
        width=max(NARROWEST, min(WIDEST, (size.real - MARGIN - 10) / across)),
        step=min(LARGEST_STEP, LEAST_STEP + spare / (2 * balls + 2)),
        balls=balls,
    )
    fitting = min(MOST_LAID_OUT, int((size.real - MARGIN - 10) / shape.width))
    row = cards * max(1, fitting // len(cards))

    shapes, recolour = _row(shape, row, walk)
    if clicks:
        shapes += _buttons(shape, row, len(cards), picked)
    deck_top = shape.height + UNDER_ROW + DECK_HEADING
    shapes += _deck(shape, deck, deck_top, picked if clicks else None)
    top = deck_top + shape.height + UNDER_DECK + LINE / 2
    shapes += set_in_lines(lines, complex(4, top))
    width = MARGIN + max(len(row), len(deck)) * shape.width + 10
    return Picture(
        title=f"Cards {', '.join(map(str, cards))}",
        corner=-3j,
        size=complex(max(width, size.real), _height_of_both(balls, shape.step) + len(lines) * LINE),
        shapes=shapes,
        period=len(row),
        recolour=recolour,
        text_room=SMALLEST_TEXT,
        max_scale=MAX_SCALE,
    )


def _sentences(balls: int, period: int) -> list[str]:
    at_most = number_label((balls + 1) ** period)
    exactly = number_label(siteswaps_of_length(balls, period))
    all_rows, fewer = (f"{base}{superscript(period)}" for base in (balls + 1, balls))
    return [
        f"Any row of cards is a siteswap. So {all_rows} = {at_most} siteswaps of "
        f"{plural(period, 'beat')} have at most {plural(balls, 'ball')}, and {all_rows} − {fewer} "
        f"= {exactly} have exactly {balls}, counting rotations and repeats.",
        "A card says where the thrown ball joins the queue of those waiting to land.",
    ]


def _corner(shape: _Shape, beat: int) -> Point:
    return complex(MARGIN + beat * shape.width)


def _row(shape: _Shape, row: Sequence[int], walk: Walk) -> tuple[list[Shape], list[int]]:
    """The cards with the balls' ways through them, and the queue that they leave."""
    period = len(walk.throws)
    queue = list(range(shape.balls))  # the balls, from the front
    tracks = {ball: Track.starting(0, MARGIN + shape.level(ball + 1)) for ball in queue}
    ways: dict[int, list[Point]] = {ball: [track[0].point] for ball, track in tracks.items()}
    shapes: list[Shape] = []
    for beat, card in enumerate(row):
        corner = _corner(shape, beat)
        under = corner + shape.width / 2 + 1j * (shape.height + ROW / 2 + 3)
        thrown = sum(walk.throws[beat % period])
        shapes += [
            shape.box(corner, "part"),
            Group([shape.box(corner, "band")], during=(beat, beat + 1), beat=beat % period),
            Group([shape.box(corner, "hit")], during=(beat, beat + 1), role="follow"),
            Text(under, str(card), "figure" if beat < period else "label"),
            Text(under + 1j * ROW, str(thrown), "label-now" if beat < period else "label"),
        ]
        for place, ball in enumerate(queue, 1):
            _, *line = shape.line(corner, card, place)
            ways[ball] += line
            pieces = len(line) // 3
            for piece in range(pieces):
                leave, arrive, end = line[3 * piece : 3 * piece + 3]
                tracks[ball].append(Key(beat + (piece + 1) / pieces, end, leave, arrive))
        if card:
            queue.insert(card - 1, queue.pop(0))
    shapes += [Group([Path(tuple(way), "flight")], ball=ball) for ball, way in ways.items()]
    if shape.step >= 2 * BALL_RADIUS - 2:
        shapes += [ball_shape(ball, BALL_RADIUS, track) for ball, track in tracks.items()]
    left = complex(MARGIN - 6, shape.height + ROW / 2 + 3)
    shapes += [Text(left, "card", "working"), Text(left + 1j * ROW, "throw", "working")]
    return shapes, queue


def _buttons(shape: _Shape, row: Sequence[int], period: int, picked: int) -> Iterator[Shape]:
    yield shape.box(_corner(shape, picked), "picked")
    for beat, card in enumerate(row):
        says = f"Card {card}, on beat {beat + 1}. Click it, and then another card in the deck."
        area = shape.box(_corner(shape, beat), "hit")
        action = PickCard(beat % period)
        yield Group([area], hovers=beat % period, action=action, says=says, label=says)


def _deck(shape: _Shape, deck: range, top: float, picked: int | None) -> Iterator[Shape]:
    """Its last card may be one that brings another ball."""
    heading = f"The {plural(shape.balls + 1, 'card')} for {plural(shape.balls, 'ball')}"
    if picked is not None:
        heading = f"Click a card to put it on beat {picked + 1}"
    yield Text(complex(MARGIN + 2, top - DECK_HEADING / 2 - 1), heading, "prose-aside")
    for card in deck:
        corner = _corner(shape, card) + 1j * top
        under = corner + shape.width / 2 + 1j * (shape.height + ROW / 2 + 3)
        shapes: list[Shape] = [Text(under, str(card), "label")]
        if card <= shape.balls:
            places = range(1, shape.balls + 1)
            shapes.append(shape.box(corner, "part"))
            shapes += [Path(shape.line(corner, card, place), "cup") for place in places]
            says = f"Card {card}"
        else:
            outline = shape.box(corner, "unplayed")
            shapes += [outline, Text(outline.centre, "+", "count")]
            says = f"Card {card}, which adds a ball"
        if picked is None:
            yield Group(shapes)
        else:
            shapes.append(shape.box(corner, "hit"))
            yield Group(shapes, action=ChangeCard(card), says=says, label=says)
