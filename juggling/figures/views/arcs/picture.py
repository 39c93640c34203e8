"""Arcs: each throw from its beat to its landing, and under them the check on paper.

Beats count from 0 in the code, and from 1 in the picture.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import ceil

from juggling.figures.clicks import PickThrow
from juggling.figures.motion import Track
from juggling.figures.prose import LINE, set_in_lines, unbroken
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import (
    Box,
    Group,
    Line,
    Picture,
    Shape,
    Text,
    ball_shape,
    check_throws,
    disc,
)
from juggling.figures.views.arcs.plan import (
    MARGIN,
    SMALLEST_TEXT,
    LandingRows,
    Plan,
    listed,
    planned,
    throw_text,
)
from juggling.model.states import State, Throws, heights
from juggling.patterns.beats import Beats
from juggling.patterns.check import Check
from juggling.patterns.flights import Flight, successors
from juggling.patterns.operations import Pick
from juggling.patterns.siteswap import Siteswap
from juggling.patterns.validity import Collision
from juggling.support.words import elided, joined, plural, state_label

MAX_SCALE = 2
BALL_RADIUS = 9
FEWEST_PLAYED = 4
MOST_STATES_TOLD = 40
MOST_FAULTS = 4


def arcs_picture(
    siteswap: Siteswap,
    picked: Pick | None = None,
    room: RoomToDraw | None = None,
    *,
    clicks: bool = False,
    instead: LandingRows | None = None,
    notes: bool = True,
) -> Picture:
    """A line sweeps along, and cuts one arc for each ball. Two clicks make a site swap.

    `instead` hides the check's last two rows, or leaves them out.
    """
    landings = instead is None
    walk = siteswap.walk
    check = Check(walk.throws)
    lap = check.period
    check_throws(lap * check.capacity)
    timeline = siteswap.timeline
    played = lap * ceil(FEWEST_PLAYED / lap) if siteswap.loops else lap
    flights = timeline.flights(played)
    wished = max([played, *(flight.landing + 1 for flight in flights)])
    told = walk.states if room and lap <= MOST_STATES_TOLD else ()
    sentences = _sentences(siteswap, check, plays=bool(room)) if notes and landings else []
    lines_of_state = [_state_in_words(state) for state in told] if notes else []
    plan, lines, state_lines = planned(
        check, wished, room, sentences, lines_of_state, rows=_rows(instead, repeats=siteswap.loops)
    )
    if played > plan.beats:
        played = lap
    flights = timeline.flights(plan.beats if siteswap.loops else lap)
    flights = [flight for flight in flights if flight.beat < plan.beats]
    check_throws(len(flights))

    playhead = Track.starting(0, plan.x(-0.5))
    playhead.fly(played, plan.x(played - 0.5))
    shapes: list[Shape] = [
        plan.column(0, lap, "stripe"),
        *(
            Group([plan.column(beat, 1, "band")], during=(beat, beat + 1), beat=beat % lap)
            for beat in range(played)
        ),
        *_table(plan, check, repeats=siteswap.loops, landings=landings),
        *_flights(plan, flights, played),
        Group([Line([-1j * plan.sky, 6j], "frame")], playhead, role="playhead"),
        *_balls(plan, flights, played),
        *(Group([plan.column(beat, 1, "hit")], hovers=beat % lap) for beat in range(played)),
    ]
    if clicks:
        shapes += _buttons(plan, check, plan.beats if siteswap.loops else lap, picked)
    shapes.append(_row_names(plan, check))
    shapes += _prose(plan, lines, first_line=0)
    for step in range(played + 1 if state_lines else 0):
        state = state_lines[step % lap if siteswap.loops else step]
        words = _prose(plan, state, first_line=len(lines))
        shapes.append(Group(words, during=(step - 0.5, step + 0.5)))
    height = len(lines) + max(map(len, state_lines), default=0)
    recolour = successors(flights, played) if siteswap.loops else []
    return _picture("Arc diagram", plan, shapes, height, played, recolour)


def faulty_arcs(
    beats: Beats,
    faults: Sequence[Collision],
    room: RoomToDraw | None = None,
    *,
    instead: LandingRows | None = None,
    notes: bool = True,
) -> Picture:
    """Throws that cannot be repeated, with those that meet marked."""
    landings = instead is None
    check = Check(tuple(beat.throws for beat in beats))
    faults = faults[:MOST_FAULTS] if landings else ()
    needed = max([check.period, *(fault.landing + 1 for fault in faults)])
    check_throws(needed * check.capacity)
    highest = max(max(thrown) for thrown in check.padded)
    sentences = [check.in_words(), check.average_in_words()] if notes and landings else []
    wished = max(needed, check.period + highest) + 1
    plan, lines, _ = planned(
        check, wished, room, sentences, [], rows=_rows(instead, repeats=True), needed=needed
    )
    check_throws((highest + plan.beats) * check.capacity)
    shapes: list[Shape] = [
        plan.column(0, check.period, "stripe"),
        *_table(plan, check, repeats=True, landings=landings),
    ]
    for beat in range(-highest, plan.beats):
        for height, twin in _with_twins(check.throws[beat % check.period]):
            if beat + height >= 0:
                shapes.append(plan.curve(beat, height, twin, "edge"))
    for number, fault in enumerate(faults):
        for height, twin in _with_twins(tuple(toss.height for toss in fault.tosses)):
            shapes.append(plan.curve(fault.landing - height, height, twin, "fault"))
        spot = plan.x(fault.landing)
        cross = [Line([spot - arm, spot + arm], "fault") for arm in (3 + 3j, 3 - 3j)]
        mark: list[Shape] = [disc(spot, 9, "backing"), disc(spot, 9, "wrong-ring"), *cross]
        shapes.append(Group(mark, role="" if number else "follow"))
    shapes += [_row_names(plan, check), *_prose(plan, lines, first_line=0)]
    return _picture("Arc diagram with the colliding throws marked", plan, shapes, len(lines), 0, [])


def _rows(instead: LandingRows | None, *, repeats: bool) -> int:
    """The beat, the throw, its landing and, for a pattern, that mod n."""
    if instead == LandingRows.NONE:
        return 2
    return 4 if repeats else 3


def _sentences(siteswap: Siteswap, check: Check, *, plays: bool) -> list[str]:
    if not siteswap.loops:
        return []
    balls = siteswap.walk.balls
    cutter = "The line always cuts" if plays else "An upright line between beats cuts"
    return [
        check.in_words(),
        f"{cutter} {plural(balls, 'arc')}, so the throws add up to "
        f"{check.period} × {balls}: {unbroken(f'{check.sum_in_words()} = {check.total}')}.",
    ]


def _state_in_words(state: State) -> str:
    if not state:
        return "No ball is in the air."
    beats = elided(joined(map(str, sorted(heights(state)))), 40)
    return f"The cut arcs land in {beats} beats, so the state is {state_label(state)}."


def _with_twins(thrown: Throws) -> Iterator[tuple[int, int]]:
    """Each throw, with how many equal ones came before it."""
    for rank, height in enumerate(thrown):
        yield height, thrown[:rank].count(height)


def _arcs_of(flights: Sequence[Flight]) -> Iterator[tuple[int, int, int, int]]:
    """Each flight's ball, beat and height, and how many equal ones came before it."""
    met: Counter[tuple[int, int]] = Counter()
    for ball, beat, toss, _ in flights:
        yield ball, beat, toss.height, met[beat, toss.height]
        met[beat, toss.height] += 1


def _flights(plan: Plan, flights: Sequence[Flight], played: int) -> Iterator[Shape]:
    """The arcs, each with a ring at its landing while the line cuts it."""
    plan = _reaching(plan, flights)
    for ball, beat, height, twin in _arcs_of(flights):
        shapes: list[Shape] = [plan.curve(beat, height, twin, "flight")]
        if beat < played and beat + height < plan.beats:
            ring = [
                disc(plan.x(beat + height), 6, "backing"),
                disc(plan.x(beat + height), 6, "flight"),
            ]
            shapes.append(Group(ring, during=(beat + 0.5, beat + height + 0.5)))
        yield Group(shapes, ball=ball)


def _reaching(plan: Plan, flights: Sequence[Flight]) -> Plan:
    """The throws that lead in to an open walk may be higher than its own."""
    return plan._replace(highest=max([plan.highest, *(flight.toss.height for flight in flights)]))


def _balls(plan: Plan, flights: Sequence[Flight], played: int) -> list[Shape]:
    """They ride their arcs, so they are always on the line."""
    plan = _reaching(plan, flights)
    tracks: dict[int, Track] = {}
    for ball, beat, height, twin in _arcs_of(flights):
        if beat < played:
            start, via, end = plan.arc(beat, height, twin)
            track = tracks.setdefault(ball, Track.starting(beat + 0.5, start))
            track.fly(beat + height + 0.5, end, via)
    balls = [ball_shape(ball, BALL_RADIUS, track) for ball, track in tracks.items()]
    return [Group(balls, role="playhead")]


def _table(plan: Plan, check: Check, *, repeats: bool, landings: bool) -> Iterator[Shape]:
    yield Line([plan.x(-0.7), plan.x(plan.beats - 0.5)], "plain")
    for beat in range(plan.beats):
        yield Text(plan.cell(beat, 0), str(beat + 1), "label")
        if beat >= check.period:
            if repeats:
                thrown = check.padded[beat % check.period]
                yield Text(plan.cell(beat, 1), throw_text(thrown), "label")
            continue
        yield Text(plan.cell(beat, 1), throw_text(check.padded[beat]), "figure")
        if not landings:
            yield from (Text(plan.cell(beat, row), "?", "label") for row in range(2, plan.rows))
            continue
        yield Text(plan.cell(beat, 2), listed(check.landings[beat]), "cell")
        if repeats:
            residues = check.residues[beat]
            yield Text(plan.cell(beat, 3), listed(residues), _tone(check, residues))


def _tone(check: Check, residues: Sequence[int]) -> str:
    if any(check.surplus[residue] > 0 for residue in residues):
        return "figure-bad"
    return "figure-good" if check.passes else "figure"


def _row_names(plan: Plan, check: Check) -> Group:
    names = ["beat", "throw", "lands on", f"mod {check.period}"][: plan.rows]
    backing = Box(
        complex(MARGIN, plan.floor - plan.sky) / 2, MARGIN, plan.floor + plan.sky, "backing"
    )
    texts = [
        Text(complex(MARGIN - 6, plan.cell(0, row).imag), name, "working")
        for row, name in enumerate(names)
    ]
    return Group([backing, *texts], role="pin-x")


def _buttons(plan: Plan, check: Check, beats: int, picked: Pick | None) -> Iterator[Group]:
    """One for each throw, from the foot of its arc down to its number."""
    width = plan.pitch / check.capacity
    for beat in range(beats):
        for place, height in enumerate(check.padded[beat % check.period]):
            pick = Pick(beat, rank=check.capacity - 1 - place)
            centre = plan.x(beat - 0.5) + (place + 0.5) * width + 21j
            area = Box(centre, width, 62, "picked" if pick == picked else "hit", 6)
            says = f"The {height} on beat {beat + 1}. Click two throws to swap their landings."
            yield Group(
                [area, area._replace(style="hit")] if pick == picked else [area],
                hovers=beat % check.period,
                action=PickThrow(*pick),
                says=says,
                label=says,
            )


def _prose(plan: Plan, lines: Sequence[str], first_line: int) -> list[Shape]:
    top = plan.floor + 4 + LINE * (first_line + 0.5)
    return [Group(set_in_lines(lines, complex(4, top)), role="pin-x")]


def _picture(
    title: str, plan: Plan, shapes: list[Shape], lines: int, period: int, recolour: list[int]
) -> Picture:
    return Picture(
        title=title,
        corner=-1j * plan.sky,
        size=complex(plan.width, plan.sky + plan.floor + 4 + lines * LINE),
        shapes=shapes,
        period=period,
        recolour=recolour,
        text_room=SMALLEST_TEXT,
        max_scale=MAX_SCALE,
    )
