"""The buckets: each beat the balls are taken up, the buckets shift, and the balls fly."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from juggling.figures.clicks import PlaceBall
from juggling.figures.motion import Key, Point, Track, arch
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import (
    Box,
    Group,
    Path,
    Picture,
    Shape,
    Spline,
    Text,
    arrow,
    ball_shape,
    check_throws,
    disc,
    pill,
)
from juggling.figures.views.buckets.paths import BucketThrow, paths_of
from juggling.figures.views.buckets.shelf import RADIUS, Shelf
from juggling.model.diagram import Diagram
from juggling.model.kinds import TAKING_TURNS, TWO_HANDED
from juggling.model.rules import Rules
from juggling.model.states import Throws, in_hand
from juggling.model.walk import Walk
from juggling.patterns.flights import Flight, successors
from juggling.patterns.siteswap import Siteswap
from juggling.support.words import (
    elided,
    height_text,
    multiset_text,
    plural,
)

# The shares of a step by which the balls are in hand, the buckets have moved, and the balls are in.
TAKEN = 0.24
SHIFTED = 0.5
LANDED = 0.94
STRIP_WIDTH = 1_000
STRIP_GAP = 80  # between its figures


def buckets_picture(siteswap: Siteswap, rules: Rules, room: RoomToDraw | None = None) -> Picture:
    """The balls ride a belt that moves one bucket a step, so a ball at rest needs no keys."""
    shelf = Shelf.of(rules, room)
    stride = rules.kind.stride
    beats = len(siteswap.beats)
    flights = siteswap.timeline.flights(beats)
    check_throws(len(flights))
    tracks, throws = _balls_in_motion(shelf, rules, flights)
    shapes: list[Shape] = [*_shifting_buckets(shelf, beats), *_fixtures(shelf)]
    for beat in range(0, beats, stride):
        shapes += _paths_of_beat(shelf, beat, throws.get(beat, {}))
    balls = [ball_shape(ball, RADIUS, track) for ball, track in tracks.items()]
    shapes.append(Group(balls, _belt(shelf, beats)))
    recolour = successors(flights, beats) if siteswap.loops else []
    in_flight = (SHIFTED + LANDED) / 2 * stride
    return replace(shelf.picture(shapes, beats, recolour), hover_time=in_flight)


def _shifting_buckets(shelf: Shelf, beats: int) -> tuple[Group]:
    """Each step they move left by a bucket, and then jump back."""
    stride = shelf.rows
    track = Track.starting(0, 0)
    for beat in range(0, beats, stride):
        track.wait(beat + TAKEN * stride)
        track.ease(beat + SHIFTED * stride, -shelf.pitch)
        track.ease(beat + SHIFTED * stride, 0)  # one left and one came: the row looks the same
    return (Group(shelf.cups(shelf.buckets + 1), track),)


def _fixtures(shelf: Shelf) -> tuple[Group]:
    """What stands still. Buckets come and go behind a curtain at each end of the row."""
    top = _top_of(shelf)
    curtains = [
        Box(bucket * shelf.pitch + top / 2, shelf.pitch, abs(top) + 8, "backing")
        for bucket in (0, shelf.buckets + 1)
    ]
    return (Group([*curtains, *shelf.hands(), *shelf.numbers()]),)


def _top_of(shelf: Shelf) -> Point:
    return shelf.floor(shelf.rows - 1) - 1j * shelf.depth


def _belt(shelf: Shelf, beats: int) -> Track:
    """It moves left with the buckets, but does not jump back."""
    stride = shelf.rows
    pitch = shelf.pitch
    belt = Track.starting(0, 0)
    for step, beat in enumerate(range(0, beats, stride), 1):
        belt.wait(beat + TAKEN * stride)
        belt.ease(beat + SHIFTED * stride, -step * pitch)
    return belt


def _balls_in_motion(
    shelf: Shelf, rules: Rules, flights: Sequence[Flight]
) -> tuple[dict[int, Track], dict[int, dict[BucketThrow, Spline]]]:
    """Each ball's track on the belt, and each beat's throws with their paths."""
    tracks: dict[int, Track] = {}
    latest: dict[int, tuple[int, tuple[int, int]]] = {}  # each ball's landing beat, and its place
    paths: dict[int, dict[BucketThrow, Spline]] = {}
    placed = zip(flights, shelf.places(flights), strict=True)
    for beat, together in groupby(placed, key=lambda pair: pair[0].beat):
        throws = {}
        for flight, place in together:
            ball = flight.ball
            if beat < 0:
                bucket = flight.landing // shelf.rows + 1
                tracks[ball] = Track.starting(0, shelf.spot(bucket, *place))
            else:
                _, source = latest[ball]
                throws[ball] = BucketThrow(
                    flight.toss.height, _throw_text(flight, rules), source, place
                )
            latest[ball] = flight.landing, place
        if not throws:
            continue
        resting = (
            shelf.spot((landing - beat) // shelf.rows, *place)
            for ball, (landing, place) in latest.items()
            if ball not in throws
        )
        paths[beat] = paths_of(shelf, tuple(throws.values()), resting)
        for ball, throw in throws.items():
            tracks[ball] += _keys_on_belt(shelf, beat, paths[beat][throw])
    return tracks, paths


def _throw_text(flight: Flight, rules: Rules) -> str:
    text = height_text(flight.toss.height)
    return f"{text}x" if flight.toss.crossed and rules.kind is TWO_HANDED else text


def _keys_on_belt(shelf: Shelf, beat: int, path: Spline) -> tuple[Key, ...]:
    """The ball waits in the first bucket, is taken up, stays in the hand, and flies."""
    stride = shelf.rows
    moved = (beat // stride + 1) * shelf.pitch  # the belt, by the time that the ball flies
    waiting, leave, arrive, rest = (point + moved for point in path)
    taken = waiting - shelf.pitch
    track = Track.starting(beat, waiting)
    track.fly(beat + TAKEN * stride, taken, arch(waiting, taken, shelf.depth + 4))
    track.ease(beat + SHIFTED * stride, waiting)  # the hand stays still, against the moving belt
    track.append(Key(beat + LANDED * stride, rest, leave, arrive))
    return tuple(track)


def _paths_of_beat(shelf: Shelf, beat: int, throws: dict[BucketThrow, Spline]) -> tuple[Group]:
    """The dashed paths with their throws, which show while the balls fly."""
    end = beat + shelf.rows
    if not throws:
        idle = Text(_top_of(shelf) + shelf.pitch - 16j, "nothing to throw", "label-now")
        return (Group([idle], during=(beat, end), beat=beat),)
    shapes: list[Shape] = [Path(path, "path") for path in reversed(throws.values())]
    for throw in throws:
        _, row = throw.target
        across = throw.height // shelf.rows * shelf.pitch
        shapes += pill(shelf.floor(row) + complex(across, -shelf.depth - 14), throw.text, "throw")
    return (Group(shapes, during=(beat + SHIFTED * shelf.rows, end), beat=beat),)


def buckets_to_fill(
    siteswap: Siteswap, rules: Rules, placed: Throws, room: RoomToDraw | None
) -> Picture:
    """The beat after the walk, stopped with the balls in hand. A click on a bucket places one."""
    shelf = Shelf.of(rules, room)
    now = len(siteswap.walk.throws)
    aloft = [flight for flight in siteswap.timeline.flights(now) if flight.landing >= now]
    hand = [flight.ball for flight in aloft if flight.landing == now]
    spots = {flight.ball: shelf.spot(flight.landing - now, flight.slot) for flight in aloft}
    filled = [*siteswap.walk.end[1:], *[0] * shelf.buckets]
    for ball, bucket in zip(hand, placed, strict=False):
        spots[ball] = shelf.spot(bucket, filled[bucket - 1])
        filled[bucket - 1] += 1
    shapes = [*shelf.cups(shelf.buckets), *shelf.hands(), *shelf.numbers()]
    shapes += [ball_shape(ball, RADIUS, Track.starting(0, spot)) for ball, spot in spots.items()]

    waiting = in_hand(siteswap.walk.end) - len(placed)
    above = complex(shelf.buckets * shelf.pitch / 2, -shelf.depth - 32)
    if not waiting:
        skip = pill(above, "Nothing to throw: shift the buckets", "offer", height=28)
        return shelf.picture([*shapes, Group(skip, action=PlaceBall(), label="Shift")])
    hint = ": click a bucket" if room else ""
    shapes.append(Text(above, f"{plural(waiting, 'ball')} to place{hint}", "offer-text"))
    for bucket in range(1, shelf.buckets + 1):
        button = []
        if filled[bucket - 1] < rules.capacity and bucket not in rules.without:
            button.append(disc(shelf.spot(bucket, filled[bucket - 1]), RADIUS - 1, "target"))
        centre = complex(bucket * shelf.pitch, -shelf.depth / 2)
        button.append(Box(centre, shelf.pitch, shelf.depth + 40, "hit"))
        shapes.append(Group(button, action=PlaceBall(bucket), label=f"Bucket {bucket}"))
    return shelf.picture(shapes)


def buckets_strip(siteswap: Siteswap, walk: Walk, rules: Rules) -> Picture:
    """The paper's bucket figure: the buckets before the first step and after each, as a strip."""
    shelf = Shelf.of(rules)
    diagram = Diagram(rules)
    stride = rules.kind.stride
    steps = len(walk.throws) // stride
    check_throws((steps + 1) * max(walk.balls, rules.max_throw * shelf.capacity))
    flights = siteswap.timeline.flights(len(walk.throws))
    placed = list(zip(flights, shelf.places(flights), strict=True))
    width = shelf.buckets * shelf.pitch
    height = shelf.depth - shelf.floor(shelf.rows - 1).imag
    pitch = complex(width + STRIP_GAP, height + STRIP_GAP)
    across = min(steps + 1, max(1, int(STRIP_WIDTH / pitch.real)))
    caption_at = complex((width + shelf.pitch) / 2, -height - 16)
    arrow_at = complex(width + shelf.pitch / 2 + 4, -height / 2)
    shapes: list[Shape] = []
    for step, state in enumerate(walk.states[::stride]):
        beat = step * stride
        figure = [*shelf.cups(shelf.buckets), *shelf.numbers()]
        for flight, place in placed:
            if flight.beat < beat <= flight.landing:
                spot = shelf.spot(flight.landing // stride - step + 1, *place)
                figure.append(ball_shape(flight.ball, RADIUS, Track.starting(0, spot)))
        figure.append(Text(caption_at, diagram.label(state), "figure"))
        if thrown := walk.throws[beat : beat + stride]:
            figure += _step_arrow(diagram, thrown, arrow_at)
        row, column = divmod(step, across)
        corner = complex(column * pitch.real, row * pitch.imag)
        shapes.append(Group(figure, Track.starting(0, corner)))
    return Picture(
        title="The buckets, beat by beat",
        corner=complex(shelf.pitch / 2, -height - 36),
        size=complex(across * pitch.real + 8, (steps // across + 1) * pitch.imag - 12),
        shapes=shapes,
    )


def _step_arrow(diagram: Diagram, thrown: tuple[Throws, ...], start: Point) -> list[Shape]:
    """The jugglers' notation goes over it and, where the paper has one, its multiset under it."""
    shapes = arrow([start, start + 72], "step", head=9)
    middle = start + 34
    shapes.append(Text(middle - 14j, elided(diagram.throws_text(thrown), 9), "throw-text"))
    if diagram.rules.kind is TAKING_TURNS:
        multiset = multiset_text(thrown[0], diagram.rules.capacity)
        shapes.append(Text(middle + 14j, elided(multiset, 11), "note"))
    return shapes
