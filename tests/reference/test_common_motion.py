"""How the juggler moves in each of Juggling Lab's common siteswaps."""

import os
from pathlib import Path

from juggling import read_patterns
from juggling.figures.room import RoomToDraw
from juggling.figures.shapes import Text, frozen
from juggling.figures.views.juggler.picture import Act, juggler_picture
from tests.figures.flying import closest_approach

LIST = Path(os.environ["JUGGLING_REFERENCE_DATA"], "siteswaps-v3.jml")
COMMON = [entry.siteswap for entry in read_patterns(LIST.read_bytes())]
LAPTOP_PANEL = RoomToDraw(175, 520)


def test_balls_miss_each_other_in_nine_patterns_of_ten():
    gaps = sorted((closest_approach(siteswap), str(siteswap)) for siteswap in COMMON)
    touching = [f"{text} {gap:.2f}" for gap, text in gaps if gap < 1]
    print(f"\nNearer than a diameter in {len(touching)} of {len(gaps)}: {', '.join(touching)}.")
    assert len(gaps) == 191
    assert len(touching) <= len(gaps) / 10
    assert gaps[0][0] >= 0.5


def test_balls_keep_their_letters_on_a_laptop_with_throws_up_to_seven():
    def letters(siteswap):
        shapes = frozen(juggler_picture([Act(siteswap)], LAPTOP_PANEL).shapes, 0)
        return sum(isinstance(shape, Text) and ball is not None for shape, _, ball in shapes)

    low = [siteswap for siteswap in COMMON if siteswap.walk.max_throw <= 7]
    assert len(low) > 100
    assert [str(one) for one in low if letters(one) != one.walk.balls] == []
