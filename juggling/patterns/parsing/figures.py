"""A faster reading of the commonest texts, such as 2[31][33]0. It is tested against grammar.py."""

import re
from functools import lru_cache

from juggling.patterns.beats import Beat, Beats, Toss

MOST_BEATS = 100
_BEAT = re.compile(r"[0-9]|\[[0-9]{1,6}\]")
_FIGURES = re.compile(rf" *(?:{_BEAT.pattern}){{1,{MOST_BEATS}}}")


def figures_in(text: str, position: int = 0) -> tuple[Beats, list[tuple[int, int]]] | None:
    """The beats and where each stands, if from `position` on there are only figures and []."""
    if not _FIGURES.fullmatch(text, position):
        return None
    found = list(_BEAT.finditer(text, position))
    beats = tuple(_beat(written[0], at % 2) for at, written in enumerate(found))
    return beats, [written.span() for written in found]


@lru_cache(maxsize=4_096)
def _beat(written: str, hand: int) -> Beat:
    return Beat.of([Toss(int(figure), hand) for figure in written if figure not in "[0]"], hand)
