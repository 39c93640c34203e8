"""The buckets: each beat the balls are taken up, the buckets shift, and the balls fly."""

from collections.abc import Sequence
from dataclasses import replace

from juggling.figures.clicks import PlaceBall
from juggling.figures.motion import Point, Track, arch
from juggling.figures.room import Room
from juggling.figures.shapes import (
    Box,
    Curve,
    Group,
    Picture,
    Shape,
    Text,
    arrow,
    ball_shape,
    check_throws,
    disc,
    pill,
)
from juggling.figures.views.shelf import CELL, RADIUS, Shelf
from juggling.model.diagram import Diagram
from juggling.model.kinds import TAKING_TURNS, TWO_HANDED
from juggling.model.rules import Rules
from juggling.model.states import Throws, in_hand
from juggling.model.walk import Walk
from juggling.model.words import (
    elided,
    height_text,
    multiset_text,
    plural,
)
from juggling.patterns.flights import Flight, Timeline, successors
from juggling.patterns.siteswap import Siteswap

# The shares of a step by which the balls are in hand, the buckets have moved, and the balls are in.
TAKEN = 0.24
SHIFTED = 0.5
LANDED = 0.94
STRIP_WIDTH = 1_000
STRIP_GAP = 80  # between its figures


def buckets_picture(siteswap: Siteswap, rules: Rules, room: Room | None = None) -> Picture:
    """The balls ride a belt that moves one bucket a step, so a ball at rest needs no keys."""
    shelf = Shelf.of(rules, room)
    stride = rules.kind.stride
    beats = len(siteswap.beats)
    flights = Timeline(siteswap).flights(beats)
    check_throws(len(flights))
    belt, shifting = _belt_and_buckets(shelf, beats, stride)
    tracks, paths = _balls_in_motion(shelf, rules, flights)

    # Buckets come and go behind a curtain at each end of the row.
    top = shelf.floor(shelf.rows - 1) - 1j * shelf.depth
    curtains = [
        Box(bucket * shelf.pitch + top / 2, shelf.pitch, abs(top) + 8, "backing")
        for bucket in (0, shelf.buckets + 1)
    ]
    shapes: list[Shape] = [
        Group(shelf.cups(shelf.buckets + 1), shifting),
        *curtains,
        *shelf.hands(),
        *shelf.numbers(),
    ]
    for beat in range(0, beats, stride):
        end = beat + stride
        if beat in paths:
            shapes.append(Group(paths[beat], during=(beat + SHIFTED * stride, end), beat=beat))
        else:
            idle = Text(top + shelf.pitch - 16j, "nothing to throw", "label-now")
            shapes.append(Group([idle], during=(beat, end), beat=beat))
    shapes.append(Group([ball_shape(ball, RADIUS, track) for ball, track in tracks.items()], belt))
    recolour = successors(flights, beats) if siteswap.loops else []
    in_flight = (SHIFTED + LANDED) / 2 * stride
    return replace(shelf.picture(shapes, beats, recolour), hover_time=in_flight)


def _belt_and_buckets(shelf: Shelf, beats: int, stride: int) -> tuple[Track, Track]:
    """Both move left by a bucket each step. The belt goes on, and the buckets jump back."""
    belt, buckets = Track.starting(0, 0), Track.starting(0, 0)
    for step, beat in enumerate(range(0, beats, stride)):
        taken, shifted = beat + TAKEN * stride, beat + SHIFTED * stride
        belt.wait(taken)
        belt.ease(shifted, -(step + 1) * shelf.pitch)
        buckets.wait(taken)
        buckets.ease(shifted, -shelf.pitch)
        buckets.ease(shifted, 0)  # one bucket left and one came: the row looks the same
    return belt, buckets


def _balls_in_motion(
    shelf: Shelf, rules: Rules, flights: Sequence[Flight]
) -> tuple[dict[int, Track], dict[int, list[Shape]]]:
    """Each ball's track on the belt, and each beat's dashed paths with their throws."""
    stride = rules.kind.stride
    tracks: dict[int, Track] = {}
    places: dict[int, tuple[int, int]] = {}  # each ball's latest slot and row
    paths: dict[int, list[Shape]] = {}
    for flight, (slot, row) in zip(flights, shelf.places(flights), strict=True):
        ball, beat, toss, _ = flight
        rest = shelf.spot(flight.landing // stride + 1, slot, row)
        if beat < 0:
            tracks[ball] = Track.starting(0, rest)
        else:
            step = beat // stride
            bucket = toss.height // stride
            hand = shelf.spot(step, *places[ball])
            release = hand + shelf.pitch  # the hand stays still, against the moving belt
            via = arch(release, rest, shelf.rise(bucket) - CELL * slot / shelf.across)
            track = tracks[ball]
            track.wait(beat)
            track.fly(beat + TAKEN * stride, hand, arch(track[-1].point, hand, shelf.depth + 4))
            track.ease(beat + SHIFTED * stride, release)
            track.fly(beat + LANDED * stride, rest, via)

            moved = (step + 1) * shelf.pitch
            path = Curve(release - moved, via - moved, rest - moved, "path")
            above = shelf.floor(row) + complex(bucket * shelf.pitch, -shelf.depth - 14)
            text = height_text(toss.height)
            if toss.crossed and rules.kind is TWO_HANDED:
                text += "x"
            paths[beat] = [path, *paths.get(beat, ()), *pill(above, text, "throw")]
        places[ball] = slot, row
    return tracks, paths


def buckets_to_fill(siteswap: Siteswap, rules: Rules, placed: Throws, room: Room | None) -> Picture:
    """The beat after the walk, stopped with the balls in hand. A click on a bucket places one."""
    shelf = Shelf.of(rules, room)
    now = len(siteswap.walk.throws)
    aloft = [flight for flight in Timeline(siteswap).flights(now) if flight.landing >= now]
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
    shapes.append(Text(above, f"{plural(waiting, 'ball')} to place: click a bucket", "offer-text"))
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
    flights = Timeline(siteswap).flights(len(walk.throws))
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
