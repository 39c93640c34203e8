"""Where sequences are published. Only their names are here: the terms are always computed."""

from juggling.counting.walks import WalkFamily
from juggling.model.rules import Rules

# The rows of Butler and Graham's Tables 1 and 2, as (state, capacity).
PAPER_ROWS = (
    ((2,), 2),
    ((1, 1), 2),
    ((2, 1), 2),
    ((1, 1, 1), 2),
    ((2, 2), 2),
    ((3,), 3),
    ((2, 1), 3),
)

_THREE_BALL_GROUND = WalkFamily((1, 1, 1), (1, 1, 1), Rules(3, 1))

OEIS_SEQUENCES = {
    (_THREE_BALL_GROUND, "periodic"): "A084509",
    (_THREE_BALL_GROUND, "primitive"): "A084519",
    (_THREE_BALL_GROUND, "prime"): "A084529",
}

# By (balls, capacity, prime), with no limit on height.
OEIS_PATTERNS = {
    (2, 1, True): "A260744",
    (3, 1, False): "A065179",
    (3, 1, True): "A260745",
    (2, 2, True): "A396749",
}
