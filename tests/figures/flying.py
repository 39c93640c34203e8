"""Measures of the juggler's motion, sampled from the tracks that the player follows."""

from itertools import combinations, pairwise

import pytest

from juggling.figures.views.juggler.physics import RADIUS, Performance

SAMPLES_A_BEAT = 100


def closest_approach(siteswap):
    """The least distance between the centres of two balls in flight, in diameters."""
    show = Performance(siteswap)
    closest = float("inf")
    for step in range(show.period * SAMPLES_A_BEAT + 1):
        time = step / SAMPLES_A_BEAT
        flying = [
            show.balls[arc.ball].at(time) for arc in show.arcs if arc.thrown <= time <= arc.caught
        ]
        closest = min([closest, *(abs(one - other) for one, other in combinations(flying, 2))])
    return closest / (2 * RADIUS)


def check_physics(siteswap):
    show = Performance(siteswap)
    assert len(show.balls) == siteswap.walk.balls
    for track in (*show.balls.values(), *show.hands):
        assert track[0].time <= 0 <= show.period <= track[-1].time
        assert all(before.time < key.time for before, key in pairwise(track))  # so it never jumps
    for hand in show.hands:
        for before, key, later in zip(hand, hand[1:], hand[2:], strict=False):
            arriving = (key.point - key.arrive) / (key.time - before.time)
            assert arriving == pytest.approx((later.leave - key.point) / (later.time - key.time))

    reach = 2 * RADIUS * (siteswap.walk.capacity + 1) / 2
    for step in range(show.period * 10 + 1):
        time = step / 10
        flying = {arc.ball for arc in show.arcs if arc.thrown < time < arc.caught}
        for ball in show.balls.keys() - flying:
            assert (
                min(abs(show.balls[ball].at(time) - hand.at(time)) for hand in show.hands) <= reach
            )
    pulls = []
    for arc in (arc for arc in show.arcs if arc.thrown >= 0 and arc.caught <= show.period):
        times = arc.thrown, (arc.thrown + arc.caught) / 2, arc.caught
        start, middle, end = map(show.balls[arc.ball].at, times)
        pulls.append((start + end - 2 * middle) / (arc.caught - arc.thrown) ** 2)
        for time, spot in ((arc.thrown, start), (arc.caught, end)):
            assert min(abs(spot - hand.at(time)) for hand in show.hands) <= reach
    assert pulls == pytest.approx(
        [abs(pull) * 1j for pull in pulls[:1]] * len(pulls)
    )  # one gravity

    for part, ball in enumerate(show.recolour):  # the loop restarts where it ends
        for time in (0, 0.05):
            assert show.balls[ball].at(show.period + time) == pytest.approx(
                show.balls[part].at(time)
            )
    if show.recolour:
        assert [h.at(show.period) for h in show.hands] == pytest.approx(
            [h.at(0) for h in show.hands]
        )
