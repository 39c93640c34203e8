"""Refusals past the limits, and the cost of ten times the input below them."""

from tests.benchmarks.report import cold, figure, ms

ENTITIES = "".join(f'<!ENTITY e{n + 1} "' + f"&e{n};" * 10 + '">' for n in range(12))
BOMB = f'<!DOCTYPE j [<!ENTITY e0 "ha">{ENTITIES}]><jml>&e12;</jml>'.encode()
PAST_THE_LIMITS = {
    "nested ^": "parse('(((((3^999)^999)^999)^999)^999)')",
    "deep brackets": "parse('(' * 9000 + '3' + ')' * 9000)",
    "a 5,000-digit throw": "parse('{' + '9' * 5000 + '}')",
    "a huge state": "parse('<' + '999,' * 4000 + '1>')",
    "a huge diagram": "state_diagram(500, 3, 1000)",
    "a diagram with few states and many edges": "state_diagram(500, 500, 3)",
    "XML that expands": f"read_patterns({BOMB!r})",
    "a list that expands": "read_patterns(b'(z^999)1\\n' * 10_000)",
    "a list of 5 MB and 2 million rows": "read_patterns(b'3\\n' * 2_600_000)",
}
SCENE = """
from juggling.stage.board.links import board_of
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.scene import scene
from juggling.stage.scenes.summary.tally import Tally
def drawn(**link):
    return len(scene(board_of({k: str(v) for k, v in link.items()}), Frame(), Tally()).views)
"""
GROWTH = {
    "text, 1,000 to 10,000 characters": ("len(parse('[{12}{11}]' * %d).beats)", 100, 1000, ""),
    "period, 100 to 1,000, all views": ("drawn(walk='(53^%d)')", 50, 500, SCENE),
    "list, 1,000 to 10,000 entries": (
        "len(read_patterns(b'Box: (4,2x)*\\nBad: 543\\n' * %d))",
        500,
        5000,
        "",
    ),
    "diagram, 1,766 to 22,800 edges, drawn": (
        "drawn(balls=%d, max_throw=%d, capacity=2, diagram='whole')",
        (5, 7),
        (7, 9),
        SCENE,
    ),
}


def run():
    for name, work in PAST_THE_LIMITS.items():
        timing = cold(work)
        assert timing.result in ("LimitError", "JugglingError"), name
        figure(f"Refusing {name}", timing.seconds, "s", f"{timing.megabytes:.0f} MB", most=2)
    for name, (work, usual, tenfold, setup) in GROWTH.items():
        small, large = (
            min(cold(work % size, setup) for _ in range(3)) for size in (usual, tenfold)
        )
        assert isinstance(large.result, int), name
        detail = f"{ms(small.seconds)} to {ms(large.seconds)}"
        figure(f"Ten times the {name}", large.seconds / small.seconds, "×", detail, most=20)
