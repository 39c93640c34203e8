"""What a class is left to predict.

Only the two switches turn it on or off, and only the keys reveal. `showing.py` applies it.
"""

from dataclasses import dataclass, replace

from juggling.stage.board.spellings import Spelling, in_link, read_beats, switch


@dataclass(frozen=True)
class Hiding:
    counts_hidden: bool = in_link("counts", switch("hidden"), usual=False)
    # They were hidden until they were revealed, and will be hidden again for the next question.
    counts_revealed: bool = in_link("revealed", switch("counts"), usual=False)
    # How many steps the counting views show, if not all: a block, a column, a row or a line each.
    blocks: int | None = in_link("blocks", Spelling(read_beats), usual=None)
    # How many beats are shown, while Hide what's next is on.
    beats_revealed: int | None = in_link("reveal", Spelling(read_beats), usual=None)

    @property
    def asks_for_counts(self) -> bool:
        """Whether Hide counts is on."""
        return self.counts_hidden or self.counts_revealed

    @property
    def asks_for_states(self) -> bool:
        """Whether Hide what's next is on."""
        return self.beats_revealed is not None

    @property
    def blocks_filled(self) -> int | None:
        """While counts are hidden, the counting views start empty."""
        if self.counts_hidden and self.blocks is None:
            return 0
        return self.blocks

    def with_counts_switched(self, *, on: bool) -> "Hiding":
        return replace(self, counts_hidden=on, counts_revealed=False, blocks=None)
