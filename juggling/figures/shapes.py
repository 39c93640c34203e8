"""The few shapes that every view is made of. The page and each export draw the same ones."""

import dataclasses
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from juggling.figures.clicks import Action
from juggling.figures.motion import Point, Track, bezier
from juggling.figures.styles import STYLES, ball_name
from juggling.support.errors import LimitError

MOST_THROWS = 5_000

Spline = tuple[Point, ...]  # a start, then two handles and an end for each cubic
Role = Literal["", "pin-x", "pin-y", "follow", "playhead"]


class Box(NamedTuple):
    centre: Point
    width: float
    height: float
    style: str
    corner: float = 0


class Line(NamedTuple):
    """A run of straight segments; a polygon, if its style has a fill."""

    points: Sequence[Point]
    style: str


class Curve(NamedTuple):
    """A piece of a parabola, with its control point."""

    start: Point
    via: Point
    end: Point
    style: str

    def as_line(self) -> Line:
        controls = (self.start, self.via, self.end)
        return Line([bezier(controls, step / 20) for step in range(21)], self.style)


class Path(NamedTuple):
    """A run of cubics."""

    points: Spline
    style: str

    def as_line(self) -> Line:
        cubics = (self.points[at : at + 4] for at in range(0, len(self.points) - 1, 3))
        return Line(
            [bezier(cubic, step / 10) for cubic in cubics for step in range(11)], self.style
        )


class Text(NamedTuple):
    """Text centred on a point. With a pitch, its characters stand that far apart from there."""

    at: Point
    text: str
    style: str
    pitch: float = 0
    size: float = 0  # instead of the style's
    turned: bool = False  # to be read upwards


class Joint(NamedTuple):
    """A point that follows one of its limb's tracks: it stands at `offset + pull × point`."""

    track: int
    offset: Point = 0
    pull: float = 1


class Limb(NamedTuple):
    """A line whose joints move."""

    tracks: Sequence[Track]
    joints: Sequence[Joint]
    style: str

    def at(self, time: float) -> Line:
        points = [track.at(time) for track in self.tracks]
        joints = [offset + pull * points[track] for track, offset, pull in self.joints]
        return Line(joints, self.style)


Still = Box | Line | Curve | Path | Text


class Tie(NamedTuple):
    """How a group follows the states of the whole diagram when they are dragged.

    A state moves with its `source`. An arrow is drawn again from its bend, which is its `numbers`.
    A label, whose box is its `numbers`, keeps its place on its edge, and so does a rider.
    """

    kind: Literal["state", "arrow", "label", "rider"]
    source: str
    target: str = ""
    numbers: tuple[float, ...] = ()


class Group(Struct, frozen=True):
    """Shapes that move, show, take a colour or answer the pointer together."""

    shapes: Sequence["Shape"]
    track: Track | None = None
    ball: int | None = None  # the shapes take this ball's colour and name
    during: tuple[float, float] | None = None  # shown after the first time, up to the second
    beat: int | None = None  # also shown while this beat is hovered, in any view
    hovers: int | None = None  # pointing at it hovers this beat
    action: Action | None = None  # what a click asks of Python
    says: str = ""  # what it means, shown while it is pointed at
    label: str = ""  # the action's name, for a screen reader
    # Pinned shapes stay in sight, and a view scrolls to what it follows. A playhead is left out of
    # stills.
    role: Role = ""
    glide: tuple[str, Point] | None = None  # its name and place; if the place changes, it glides
    tie: Tie | None = None


Shape = Still | Limb | Group


@dataclasses.dataclass(frozen=True)
class Picture:
    """Shapes that repeat every `period` beats, when ball `recolour[i]` takes the part of ball i."""

    title: str
    corner: Point
    size: Point
    shapes: Sequence[Shape]
    period: int = 0
    recolour: Sequence[int] = ()
    # On a screen, small text keeps a size that can be read while the picture shrinks round it.
    # This is the largest type that the picture has room for. After that it scrolls.
    text_room: float = 0  # 0: it shrinks without limit
    max_scale: float = 1.6  # on a laptop; a projector allows more
    hover_time: float | None = None  # it shows a hovered beat, stopped this far into it
    rest: float = 0  # the time that a still shows


class Placed(NamedTuple):
    """A shape where its groups have moved it, and the ball whose colour it takes."""

    shape: Still
    offset: Point
    ball: int | None


def frozen(
    shapes: Sequence[Shape], time: float, offset: Point = 0, ball: int | None = None
) -> Iterator[Placed]:
    """What is visible at one time, back to front."""
    for shape in shapes:
        if isinstance(shape, Group):
            if shape.during is None or shape.during[0] < time <= shape.during[1]:
                moved = offset + (shape.track.at(time) if shape.track else 0)
                own = ball if shape.ball is None else shape.ball
                yield from frozen(shape.shapes, time, moved, own)
        elif isinstance(shape, Limb):
            yield Placed(shape.at(time), offset, ball)
        elif shape.style != "hit":
            yield Placed(shape, offset, ball)


def printed(picture: Picture) -> Iterator[Placed]:
    """The picture at rest, without what comes and goes as it plays."""

    def lasting(shapes: Sequence[Shape]) -> list[Shape]:
        kept: list[Shape] = []
        for shape in shapes:
            if not isinstance(shape, Group):
                kept.append(shape)
            elif not shape.during and shape.role != "playhead":
                kept.append(replace(shape, shapes=lasting(shape.shapes)))
        return kept

    return frozen(lasting(picture.shapes), picture.rest)


def with_balls_as(picture: Picture, others: Mapping[int, int]) -> Picture:
    """Each ball with the colour and the letter of another, which it keeps from lap to lap."""

    def changed(shape: Shape, ball: int | None) -> Shape:
        if isinstance(shape, Group):
            own = ball if shape.ball is None else shape.ball
            shapes = [changed(inner, own) for inner in shape.shapes]
            other = None if shape.ball is None else others.get(shape.ball, shape.ball)
            return replace(shape, shapes=shapes, ball=other)
        if isinstance(shape, Text) and ball is not None and shape.text == ball_name(ball):
            return shape._replace(text=ball_name(others.get(ball, ball)))
        return shape

    shapes = [changed(shape, None) for shape in picture.shapes]
    return dataclasses.replace(picture, shapes=shapes, recolour=())


def check_throws(throws: int) -> None:
    """Refuse a picture with too many throws to draw."""
    if throws > MOST_THROWS:
        raise LimitError(f"This view would draw more than its limit of {MOST_THROWS:,} throws.")


def disc(centre: Point, radius: float, style: str) -> Box:
    return Box(centre, 2 * radius, 2 * radius, style, radius)


def ball_shape(ball: int, radius: float, track: Track, name_style: str = "ball-name") -> Group:
    """A ball with its letter, on a track."""
    return Group([disc(0, radius, "ball"), Text(0, ball_name(ball), name_style)], track, ball)


def text_width(text: str, size: float) -> float:
    """Near enough for padding: Python cannot measure the browser's font."""
    narrow = sum(map(text.count, ",⟨⟩[]{} "))
    return size * (0.55 * len(text) - 0.22 * narrow)


def pill(centre: Point, text: str, style: str, width: float = 0, height: float = 22) -> list[Shape]:
    """Text on a rounded box. The text's style is named after the box's."""
    width = width or max(height, text_width(text, STYLES[f"{style}-text"].size) + 12)
    return [Box(centre, width, height, style, height / 2), Text(centre, text, f"{style}-text")]


def arrow(points: Sequence[Point], style: str, head: float = 11) -> list[Shape]:
    """A line with a head. The head's style is named after the line's."""
    tip = points[-1]
    shaft = [point for point in points[:-1] if abs(point - tip) > head] or [points[0]]
    back = (shaft[-1] - tip) / (abs(shaft[-1] - tip) or 1) * head
    return [Line([*shaft, tip + 0.8 * back], style), arrowhead(tip + back, tip, style)]


def arrowhead(base: Point, tip: Point, style: str) -> Line:
    """A triangle. Its style is named after its line's."""
    back = (base - tip) * 1.1
    return Line([tip, tip + back * (1 + 0.45j), tip + back * (1 - 0.45j)], f"{style}-head")


def lit(beat: int, shapes: Sequence[Shape], role: Role = "") -> Group:
    """Shapes shown while a beat plays or is hovered."""
    return Group(shapes, during=(beat, beat + 1), beat=beat, role=role)
