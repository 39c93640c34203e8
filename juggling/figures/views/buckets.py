"""The buckets: each beat the balls are taken up, the buckets shift, and the balls fly."""

from dataclasses import dataclass, replace
from math import ceil, sqrt

from juggling.figures.motion import Point, Track, arch
from juggling.figures.shapes import (
    Box,
    Curve,
    Group,
    Line,
    Picture,
    Shape,
    Text,
    arrow,
    ball_shape,
    check_throws,
    disc,
    lit,
    pill,
)
from juggling.model.rules import Rules
from juggling.model.states import Throws, in_hand
from juggling.model.words import (
    elided,
    height_text,
    multiset_text,
    plural,
    state_label,
    throws_text,
)
from juggling.patterns.flights import Timeline, successors
from juggling.patterns.siteswap import Siteswap

TAKEN, SHIFTED, LANDED = 0.24, 0.5, 0.94  # shares of a beat
RADIUS, CELL = 13, 29
MOST_SLOTS_DRAWN, STRIP_WIDTH = 1_500, 1_000


@dataclass(frozen=True)
class _Shelf:
    """Where things stand. Bucket 0 is the hand, and the floor is y = 0."""

    capacity: int
    buckets: int

    @property
    def across(self) -> int:
        return 1 if self.capacity < 4 else ceil(sqrt(self.capacity))

    @property
    def width(self) -> float:
        return self.across * CELL + (20 if self.buckets < 5 else 6)

    @property
    def depth(self) -> float:
        return ceil(self.capacity / self.across) * CELL + 8

    @property
    def pitch(self) -> float:
        return self.width + (28 if self.buckets < 5 else 12)

    @property
    def headroom(self) -> float:
        return max(self.depth + 80, min(0.3 * self.pitch * self.buckets, 260))

    def spot(self, bucket: float, slot: int) -> Point:
        row, column = divmod(slot, self.across)
        x = bucket * self.pitch + (column - (self.across - 1) / 2) * CELL
        return complex(x, -(row + 0.5) * CELL - 3)

    def rise(self, height: int) -> float:
        lowest = self.depth + 12
        return lowest + (self.headroom - 24 - lowest) * (height - 1) / max(1, self.buckets - 1)

    def cup(self, bucket: int, style: str) -> Line:
        left, right = (bucket * self.pitch + side * self.width / 2 for side in (-1, 1))
        rim = -1j * self.depth
        return Line([left + rim, left, right, right + rim], style)

    def row(self, count: int) -> list[Shape]:
        shapes: list[Shape] = [self.cup(bucket, "bucket") for bucket in range(1, count + 1)]
        if count * self.capacity <= MOST_SLOTS_DRAWN:
            shapes += [
                disc(self.spot(bucket, slot), RADIUS - 2, "slot")
                for bucket in range(1, count + 1)
                for slot in range(self.capacity)
            ]
        return shapes

    def labels(self) -> list[Shape]:
        numbers = (
            Text(at * self.pitch + 15j, str(at), "label") for at in range(1, self.buckets + 1)
        )
        return [self.cup(0, "hand"), Text(15j, "hand", "label"), *numbers]

    def picture(self, shapes: list[Shape], period: int, recolour: list[int]) -> Picture:
        top, margin = self.headroom + CELL / 2, max(self.width / 2 + 8, 52)
        size = complex((self.buckets + 0.5) * self.pitch + margin, top + 28)
        title = f"{plural(self.buckets, 'bucket')} of capacity {self.capacity}"
        return Picture(title, complex(-margin, -top), size, shapes, period, recolour, 0.42, 2.6)


def buckets_picture(siteswap: Siteswap, rules: Rules) -> Picture:
    """The balls ride a belt that moves one bucket a beat, so a ball at rest needs no keys."""
    walk, shelf = siteswap.walk, _Shelf(rules.capacity, max(1, rules.max_throw))
    beats, pitch = len(walk.throws), shelf.pitch
    belt, shifting = Track.starting(0, 0), Track.starting(0, 0)
    for beat in range(beats):
        for track, moved in ((belt, beat + 1), (shifting, 1)):
            track.wait(beat + TAKEN)
            track.ease(beat + SHIFTED, -moved * pitch)
        shifting.ease(beat + SHIFTED, 0)  # one bucket left and one came: the row looks the same

    flights = Timeline(siteswap).flights(beats)
    check_throws(len(flights))
    tracks: dict[int, Track] = {}
    slots: dict[int, int] = {}
    paths: list[list[Shape]] = [[] for _ in range(beats)]
    for flight in flights:
        rest = shelf.spot(flight.landing + 1, flight.slot)
        if flight.beat < 0:
            tracks[flight.ball] = Track.starting(0, rest)
        else:
            track, beat, height = tracks[flight.ball], flight.beat, flight.toss.height
            hand = shelf.spot(beat, slots[flight.ball])
            track.wait(beat)
            track.fly(beat + TAKEN, hand, arch(track[-1].point, hand, shelf.depth + 4))
            track.ease(beat + SHIFTED, hand + pitch)  # still, against the moving belt
            via = arch(hand + pitch, rest, shelf.rise(height) - CELL * flight.slot / shelf.across)
            track.fly(beat + LANDED, rest, via)
            path = [point - (beat + 1) * pitch for point in (hand + pitch, via, rest)]
            paths[beat].insert(0, Curve(path[0], path[1], path[2], "path"))
            above = complex(height * pitch, -shelf.depth - 14)
            paths[beat] += pill(above, height_text(height), "throw")
        slots[flight.ball] = flight.slot

    idle: list[Shape] = [Text(-1j * (shelf.depth + 16), "nothing to throw", "label-now")]
    rests = [at for at, path in enumerate(paths) if not path]
    curtains = [
        Box(complex(x * pitch, -shelf.depth / 2), pitch, shelf.depth + 8, "backing")
        for x in (0, shelf.buckets + 1)
    ]
    shapes: list[Shape] = [
        Group(shelf.row(shelf.buckets + 1), shifting),
        *curtains,
        *shelf.labels(),
        *(lit(at, path, SHIFTED) for at, path in enumerate(paths) if path),
        *(lit(at, idle) for at in rests),
        Group([ball_shape(ball, RADIUS, track) for ball, track in tracks.items()], belt),
    ]
    recolour = successors(flights, beats) if walk.is_closed else []
    return replace(shelf.picture(shapes, beats, recolour), hover_time=(SHIFTED + LANDED) / 2)


def buckets_to_fill(siteswap: Siteswap, rules: Rules, placed: Throws) -> Picture:
    """The beat after the walk, stopped with the balls in hand. A click on a bucket places one."""
    shelf, now = _Shelf(rules.capacity, max(1, rules.max_throw)), len(siteswap.walk.throws)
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
    shapes = [*shelf.row(shelf.buckets), *shelf.labels()]
    shapes += [ball_shape(ball, RADIUS, Track.starting(0, spot)) for ball, spot in spots.items()]
    if not waiting:
        skip = pill(middle, "Nothing to throw: shift the buckets", "offer", height=28)
        return shelf.picture([*shapes, Group(skip, action={"do": "place"}, label="Shift")], 0, [])
    shapes.append(Text(middle, prompt, "offer-text"))
    for bucket in range(1, shelf.buckets + 1):
        area = Box(
            complex(bucket * shelf.pitch, -shelf.depth / 2), shelf.pitch, shelf.depth + 40, "hit"
        )
        room = filled[bucket - 1] < rules.capacity and bucket not in rules.without
        target = [disc(shelf.spot(bucket, filled[bucket - 1]), RADIUS - 1, "target")] * room
        action = {"do": "place", "bucket": bucket}
        shapes.append(Group([*target, area], action=action, label=f"Bucket {bucket}"))
    return shelf.picture(shapes, 0, [])


def buckets_strip(siteswap: Siteswap, rules: Rules) -> Picture:
    """The paper's bucket figure: the buckets before the first beat and after each, as a strip."""
    walk, shelf = siteswap.walk, _Shelf(rules.capacity, max(1, rules.max_throw))
    beats = len(walk.throws)
    check_throws((beats + 1) * max(walk.balls, shelf.buckets * shelf.capacity))
    flights, names = Timeline(siteswap).flights(beats), shelf.labels()[2:]
    pitch = complex(shelf.buckets * shelf.pitch + 80, shelf.depth + 80)
    across = min(beats + 1, max(1, int(STRIP_WIDTH / pitch.real)))
    shapes: list[Shape] = []
    for beat, state in enumerate(walk.states):
        aloft = (flight for flight in flights if flight.beat < beat <= flight.landing)
        frame = [*shelf.row(shelf.buckets), *names]
        frame += [
            ball_shape(f.ball, RADIUS, Track.starting(0, shelf.spot(f.landing - beat + 1, f.slot)))
            for f in aloft
        ]
        middle = (shelf.buckets + 1) * shelf.pitch / 2
        frame.append(Text(complex(middle, -shelf.depth - 16), state_label(state), "figure"))
        if beat < beats:
            start, thrown = (
                complex(pitch.real - 80 + shelf.pitch / 2 + 4, -shelf.depth / 2),
                walk.throws[beat],
            )
            frame += [
                *arrow([start, start + 72], "step", 9),
                Text(start + 34 - 14j, elided(throws_text(thrown), 9), "throw-text"),
                Text(start + 34 + 14j, elided(multiset_text(thrown, shelf.capacity), 11), "note"),
            ]
        row, column = divmod(beat, across)
        shapes.append(
            Group(frame, Track.starting(0, complex(column * pitch.real, row * pitch.imag)))
        )
    size = complex(across * pitch.real + 8, (beats // across + 1) * pitch.imag - 12)
    return Picture(
        "The buckets, beat by beat", complex(shelf.pitch / 2, -shelf.depth - 36), size, shapes
    )
