"""The buckets: each beat the balls are taken up, the buckets shift, and the balls fly."""

from dataclasses import replace

from juggling.figures.clicks import PlaceBall
from juggling.figures.motion import Track, arch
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
from juggling.model.rules import Rules
from juggling.model.states import Throws, in_hand
from juggling.model.walk import Walk
from juggling.model.words import (
    elided,
    height_text,
    multiset_text,
    plural,
)
from juggling.patterns.flights import Timeline, successors
from juggling.patterns.siteswap import Siteswap

TAKEN, SHIFTED, LANDED = 0.24, 0.5, 0.94  # shares of a beat
STRIP_WIDTH = 1_000


def buckets_picture(siteswap: Siteswap, rules: Rules) -> Picture:
    """The balls ride a belt that moves one bucket a step, so a ball at rest needs no keys."""
    shelf, stride, beats = Shelf.of(rules), rules.stride, len(siteswap.beats)
    taken, shifted, landed = (share * stride for share in (TAKEN, SHIFTED, LANDED))
    pitch, starts = shelf.pitch, range(0, beats, stride)
    belt, shifting = Track.starting(0, 0), Track.starting(0, 0)
    for step, beat in enumerate(starts):
        for track, moved in ((belt, step + 1), (shifting, 1)):
            track.wait(beat + taken)
            track.ease(beat + shifted, -moved * pitch)
        shifting.ease(beat + shifted, 0)  # one bucket left and one came: the row looks the same

    flights = Timeline(siteswap).flights(beats)
    check_throws(len(flights))
    tracks: dict[int, Track] = {}
    places: dict[int, tuple[int, int]] = {}
    paths: dict[int, list[Shape]] = {beat: [] for beat in starts}
    for flight, (slot, row) in zip(flights, shelf.places(flights), strict=True):
        rest = shelf.spot(flight.landing // stride + 1, slot, row)
        if flight.beat < 0:
            tracks[flight.ball] = Track.starting(0, rest)
        else:
            track, beat, toss = tracks[flight.ball], flight.beat, flight.toss
            step, bucket = beat // stride, toss.height // stride
            hand = shelf.spot(step, *places[flight.ball])
            track.wait(beat)
            track.fly(beat + taken, hand, arch(track[-1].point, hand, shelf.depth + 4))
            track.ease(beat + shifted, hand + pitch)  # still, against the moving belt
            via = arch(hand + pitch, rest, shelf.rise(bucket) - CELL * slot / shelf.across)
            track.fly(beat + landed, rest, via)
            path = [point - (step + 1) * pitch for point in (hand + pitch, via, rest)]
            paths[beat].insert(0, Curve(path[0], path[1], path[2], "path"))
            above = shelf.floor(row) + complex(bucket * pitch, -shelf.depth - 14)
            text = height_text(toss.height) + "x" * (toss.crossed and stride > 1)
            paths[beat] += pill(above, text, "throw")
        places[flight.ball] = slot, row

    top = shelf.floor(shelf.rows - 1) - 1j * shelf.depth
    idle: list[Shape] = [Text(top - 16j, "nothing to throw", "label-now")]
    curtains = [
        Box(x * pitch + top / 2, pitch, abs(top) + 8, "backing") for x in (0, shelf.buckets + 1)
    ]
    shapes: list[Shape] = [
        Group(shelf.cups(shelf.buckets + 1), shifting),
        *curtains,
        *shelf.hands(),
        *shelf.numbers(),
        *(
            Group(path or idle, during=(at + shifted * bool(path), at + stride), beat=at)
            for at, path in paths.items()
        ),
        Group([ball_shape(ball, RADIUS, track) for ball, track in tracks.items()], belt),
    ]
    recolour = successors(flights, beats) if siteswap.loops else []
    return replace(shelf.picture(shapes, beats, recolour), hover_time=(shifted + landed) / 2)


def buckets_to_fill(siteswap: Siteswap, rules: Rules, placed: Throws) -> Picture:
    """The beat after the walk, stopped with the balls in hand. A click on a bucket places one."""
    shelf, now = Shelf.of(rules), len(siteswap.walk.throws)
    aloft = [f for f in Timeline(siteswap).flights(now) if f.landing >= now]
    hand = [flight.ball for flight in aloft if flight.landing == now]
    spots = {f.ball: shelf.spot(f.landing - now, f.slot) for f in aloft}
    filled = [*siteswap.walk.end[1:], *[0] * shelf.buckets]
    for ball, bucket in zip(hand, placed, strict=False):
        spots[ball] = shelf.spot(bucket, filled[bucket - 1])
        filled[bucket - 1] += 1
    waiting = in_hand(siteswap.walk.end) - len(placed)
    prompt = f"{plural(waiting, 'ball')} to place: click a bucket" if waiting else ""
    middle = complex(shelf.buckets * shelf.pitch / 2, -shelf.depth - 40)
    shapes = [*shelf.cups(shelf.buckets), *shelf.hands(), *shelf.numbers()]
    shapes += [ball_shape(ball, RADIUS, Track.starting(0, spot)) for ball, spot in spots.items()]
    if not waiting:
        skip = pill(middle, "Nothing to throw: shift the buckets", "offer", height=28)
        return shelf.picture([*shapes, Group(skip, action=PlaceBall(), label="Shift")], 0, [])
    shapes.append(Text(middle, prompt, "offer-text"))
    for bucket in range(1, shelf.buckets + 1):
        area = Box(
            complex(bucket * shelf.pitch, -shelf.depth / 2), shelf.pitch, shelf.depth + 40, "hit"
        )
        room = filled[bucket - 1] < rules.capacity and bucket not in rules.without
        target = [disc(shelf.spot(bucket, filled[bucket - 1]), RADIUS - 1, "target")] * room
        action = PlaceBall(bucket)
        shapes.append(Group([*target, area], action=action, label=f"Bucket {bucket}"))
    return shelf.picture(shapes, 0, [])


def buckets_strip(siteswap: Siteswap, walk: Walk, rules: Rules) -> Picture:
    """The paper's bucket figure: the buckets before the first step and after each, as a strip."""
    shelf, diagram, stride = Shelf.of(rules), Diagram(rules), rules.stride
    steps = len(walk.throws) // stride
    check_throws((steps + 1) * max(walk.balls, rules.max_throw * shelf.capacity))
    flights = Timeline(siteswap).flights(len(walk.throws))
    placed = list(zip(flights, shelf.places(flights), strict=True))
    height = shelf.depth - shelf.floor(shelf.rows - 1).imag
    pitch = complex(shelf.buckets * shelf.pitch + 80, height + 80)
    across = min(steps + 1, max(1, int(STRIP_WIDTH / pitch.real)))
    shapes: list[Shape] = []
    for step, state in enumerate(walk.states[::stride]):
        beat, middle = step * stride, (shelf.buckets + 1) * shelf.pitch / 2
        frame = [*shelf.cups(shelf.buckets), *shelf.numbers()]
        for flight, place in placed:
            if flight.beat < beat <= flight.landing:
                spot = shelf.spot(flight.landing // stride - step + 1, *place)
                frame.append(ball_shape(flight.ball, RADIUS, Track.starting(0, spot)))
        frame.append(Text(complex(middle, -height - 16), diagram.label(state), "figure"))
        if thrown := walk.throws[beat : beat + stride]:
            start = complex(pitch.real - 80 + shelf.pitch / 2 + 4, -height / 2)
            frame += arrow([start, start + 72], "step", 9)
            frame.append(
                Text(start + 34 - 14j, elided(diagram.throws_text(thrown), 9), "throw-text")
            )
            if stride == 1:
                multiset = elided(multiset_text(thrown[0], shelf.capacity), 11)
                frame.append(Text(start + 34 + 14j, multiset, "note"))
        row, column = divmod(step, across)
        shapes.append(
            Group(frame, Track.starting(0, complex(column * pitch.real, row * pitch.imag)))
        )
    size = complex(across * pitch.real + 8, (steps // across + 1) * pitch.imag - 12)
    return Picture(
        "The buckets, beat by beat", complex(shelf.pitch / 2, -height - 36), size, shapes
    )
