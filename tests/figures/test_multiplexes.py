"""The balls of a multiplex can be counted in every frame."""

from itertools import combinations

import pytest

from juggling import find_patterns
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Box, frozen
from juggling.figures.views.matrix.buckets import RIGHT
from juggling.stage.board.links import board_of
from juggling.stage.scenes import pictures

FRAMES_A_BEAT = 40
MULTIPLEXES = [
    "2[31][33]0",
    "[33]",
    "[333]",
    "[3333]",
    "[4321]",
    "[54]24",
    "[97]121",
    "24[64]4",
    *(str(found) for found in find_patterns(4, 3, capacity=2, max_throw=4)),
    *(str(found) for found in find_patterns(5, 2, capacity=3, max_throw=4)),
]


def balls_by_frame(picture):
    """The centre and the radius of each ball."""
    for frame in range(picture.period * FRAMES_A_BEAT):
        yield [
            (offset + shape.centre, shape.width / 2)
            for shape, offset, _ in frozen(picture.shapes, frame / FRAMES_A_BEAT)
            if isinstance(shape, Box) and shape.style == "ball"
        ]


def closest(picture):
    """In radii. At 1, the middle of each ball is still in sight."""
    return min(
        abs(first - second) / radius
        for balls in balls_by_frame(picture)
        for (first, radius), (second, _) in combinations(balls, 2)
    )


@pytest.mark.parametrize("room", [None, RoomToDraw(400, 60)])
def test_no_ball_hides_another_in_the_buckets_or_leaves_the_picture(room):
    hidden = {}
    for text in MULTIPLEXES:
        picture = pictures.buckets(board_of({"walk": text}), room, clicks=False)
        if (gap := closest(picture)) < 1.2:
            hidden[text] = round(gap, 2)
        tops = (at.imag - radius for balls in balls_by_frame(picture) for at, radius in balls)
        assert min(tops) >= picture.corner.imag, text
    assert hidden == {}


@pytest.mark.parametrize("text", ["(4x,4x)", "([44x],2)*", "([44],[44])"])
def test_no_ball_hides_another_between_two_rows_of_buckets(text):
    assert closest(pictures.buckets(board_of({"walk": text}), None, clicks=False)) >= 1


@pytest.mark.parametrize("text", MULTIPLEXES[:6])
def test_the_matrixs_balls_stay_apart_and_off_its_numbers(text):
    picture = pictures.matrix(board_of({"walk": text}), None, clicks=False)
    assert closest(picture) >= 2
    assert all(at.real < RIGHT for balls in balls_by_frame(picture) for at, _ in balls)
