"""Measures of the juggler's motion, sampled from the tracks that the player follows."""

from itertools import combinations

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
