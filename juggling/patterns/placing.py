"""Between a siteswap, which knows its hands, and a walk in either kind of diagram."""

from collections.abc import Sequence

from juggling.model.rules import Rules
from juggling.model.states import Throws
from juggling.model.walk import Walk
from juggling.patterns.beats import Beats, alternating, beats_text, paired, slid_throws
from juggling.patterns.siteswap import Siteswap


def path_of(siteswap: Siteswap, rules: Rules) -> Walk:
    """A siteswap's walk as it lies in a diagram. Only the two-handed one keeps its hands."""
    if rules.synchronous and siteswap.two_handed:
        return siteswap.two_handed
    return siteswap.walk


def text_of(path: Walk, rules: Rules) -> str:
    """A walk of this diagram, as it is typed."""
    return str(Siteswap.of_two_handed(path) if rules.synchronous else path)


def throws_of(beats: Beats, rules: Rules) -> tuple[Throws, ...]:
    """Beats, valid or not, as this diagram has them."""
    if rules.synchronous:
        return slid_throws(beats)
    return tuple(beat.throws for beat in beats)


def typed_throws(throws: Sequence[Throws], rules: Rules) -> str:
    """Throws of this diagram, valid or not, as they are typed."""
    return beats_text(paired(throws) if rules.synchronous else alternating(throws))
