"""A picture as a looping GIF."""

import io
from collections.abc import Iterator
from math import lcm

from PIL import Image, ImageDraw, ImageFont

from juggling.figures.motion import Point
from juggling.figures.shapes import Box, Curve, Path, Picture, Text, frozen
from juggling.figures.styles import PALETTE, STYLES, ball_name, printed_colour
from juggling.patterns.flights import cycles_of
from juggling.support.errors import JugglingError, LimitError

FRAME_MS = 40
MOST_FRAMES = 320
LONGEST_SIDE = 440
SMOOTHING = 2  # a frame is drawn this many times too large, and shrunk
COLOURS = 64
ANCHORS = {"start": "lm", "middle": "mm", "end": "rm"}  # SVG's, as Pillow names them


def gif(picture: Picture, tempo: float) -> bytes:
    """It runs until every ball is back in place.

    If that is too long, the balls of an orbit share a colour and go without their letters.
    """
    if not picture.period:
        raise JugglingError("There is nothing to animate until the walk has a throw.")
    per_lap = max(1, round(picture.period / tempo * 1000 / FRAME_MS))
    if per_lap > MOST_FRAMES:
        raise LimitError(f"The GIF would pass the limit of {MOST_FRAMES} frames. Play it faster.")
    orbits = cycles_of(list(picture.recolour))
    laps = lcm(*map(len, orbits))
    balls = {ball: ball for orbit in orbits for ball in orbit}
    is_lettered = laps * per_lap <= MOST_FRAMES
    if not is_lettered:
        laps = 1
        balls = {ball: orbit[0] for orbit in orbits for ball in orbit}

    def frames() -> Iterator[Image.Image]:
        parts = balls
        for _ in range(laps):
            for frame in range(1, per_lap + 1):
                yield _frame(
                    picture, picture.period * frame / per_lap, parts, is_lettered=is_lettered
                )
            parts = {ball: parts[successor] for ball, successor in enumerate(picture.recolour)}

    first, *rest = frames()
    file = io.BytesIO()
    first.save(file, "GIF", save_all=True, append_images=rest, duration=FRAME_MS, loop=0)
    return file.getvalue()


def _frame(
    picture: Picture, time: float, balls: dict[int, int], *, is_lettered: bool
) -> Image.Image:
    """The picture at one time. `balls` says which ball plays each part on this lap."""
    scale = SMOOTHING * LONGEST_SIDE / max(picture.size.real, picture.size.imag)
    size = picture.size * scale
    image = Image.new("RGB", (round(size.real), round(size.imag)), PALETTE["paper"][0])
    draw = ImageDraw.Draw(image)
    for shape, offset, part in frozen(picture.shapes, time):
        style = STYLES[shape.style]
        ball = None if part is None else balls.get(part, part)
        fill = printed_colour(style.fill, ball) if style.fill else None
        stroke = printed_colour(style.stroke, ball) if style.stroke else None
        width = max(1, round(style.width * scale))

        def at(point: Point, offset: Point = offset) -> tuple[float, float]:
            placed = (point + offset - picture.corner) * scale
            return placed.real, placed.imag

        if isinstance(shape, Text):
            text = shape.text
            if part is not None and text == ball_name(part):
                text = ball_name(ball or 0) if is_lettered else ""
            font = _font(max(1, round((shape.size or style.size) * scale)))
            draw.text(at(shape.at), text, fill, font, ANCHORS[style.anchor])
        elif isinstance(shape, Box):
            half = complex(shape.width, shape.height) / 2
            corners = (*at(shape.centre - half), *at(shape.centre + half))
            draw.rounded_rectangle(corners, shape.corner * scale, fill, stroke, width)
        else:
            line = shape.as_line() if isinstance(shape, Curve | Path) else shape
            if fill:
                draw.polygon([*map(at, line.points)], fill, stroke, width)
            else:
                draw.line([*map(at, line.points)], stroke, width, "curve")
    return image.reduce(SMOOTHING).quantize(COLOURS, Image.Quantize.FASTOCTREE)


def _font(size: int) -> ImageFont.FreeTypeFont | ImageFont.ImageFont:
    return ImageFont.load_default(size)
