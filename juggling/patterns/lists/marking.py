"""Marking a class's answers to one question: give a walk like this."""

from collections import Counter
from collections.abc import Collection, Iterator
from typing import NamedTuple

from juggling.counting.indexing import Catalogue
from juggling.counting.walks import WalkFamily
from juggling.model.rules import throws_allowed
from juggling.model.walk import Walk, is_loop
from juggling.patterns.lists.cells import is_blank, is_throws
from juggling.patterns.lists.entries import Entry
from juggling.patterns.mistakes import WrongThrowsError
from juggling.patterns.parsing.cleaning import pattern_inside, plain_text
from juggling.patterns.parsing.reader import read
from juggling.patterns.parsing.remarks import is_short
from juggling.patterns.parsing.state_lists import has_states
from juggling.patterns.siteswap import Siteswap
from juggling.support.errors import JugglingError
from juggling.support.words import height_text, joined, plural, state_label, state_text

NO_ANSWER = "No answer."


class Marked(NamedTuple):
    siteswap: Siteswap | None  # the answer, as it was read for this question
    faults: str  # empty if it is right
    needs_look: bool = False  # then it is neither right nor wrong


class Assignment(NamedTuple):
    """The question: a walk of this family, length and kind."""

    family: WalkFamily
    length: int
    kind: str = "periodic"  # or primitive, or prime

    @property
    def question(self) -> str:
        family = self.family
        kind = "" if self.kind == "periodic" else f"{self.kind} "
        return (
            f"Give a {kind}walk of length {self.length} from {state_label(family.start)} to "
            f"{state_label(family.end)}, at capacity {family.rules.capacity}, with throws "
            f"{throws_allowed(family.rules)}."
        )

    def total(self) -> int:
        """How many right answers there are."""
        if self.kind == "periodic" or not self.length:
            return self.family.count(self.length)
        return self.family.terms(self.length, self.kind)[-1]

    def missing(self, found: Collection[Walk]) -> Iterator[Walk]:
        """The right answers that are not among those found."""
        catalogue = Catalogue(self.family, self.length)
        walks = map(catalogue.walk, range(catalogue.size))
        return (walk for walk in walks if walk not in found and not any(self._kind_faults(walk)))

    def mark(self, entry: Entry) -> Marked:
        """Judges one answer. Throws with no state are tried from the question's start."""
        siteswap = entry.siteswap
        cause = entry.error or ""
        if entry.needs_look:
            return Marked(None, cause, needs_look=True)
        if is_blank(entry.text):
            return Marked(None, NO_ANSWER)
        if not (siteswap and siteswap.walk.start == self.family.start):
            try:
                siteswap = self._from_the_start(entry.text) or siteswap
            except JugglingError as error:
                if isinstance(error, WrongThrowsError) and self.family.start != self.family.end:
                    cause = f"From {state_label(self.family.start)}: {error}"
        faults = " ".join(self._faults(siteswap.walk)) if siteswap else cause
        if faults and not is_throws(entry.text):  # idk, which happens to be valid throws
            return Marked(None, "This may be words, and not throws.", needs_look=True)
        if faults and entry.offer:
            return Marked(None, faults, needs_look=True)
        return Marked(siteswap, faults)

    def _from_the_start(self, text: str) -> Siteswap | None:
        """Throws alone need not be a siteswap, since the question gives their start."""
        if not is_short(text):
            return None
        throws = pattern_inside(plain_text(text)).pattern
        return None if has_states(throws) else read(f"<{state_text(self.family.start)}> {throws}")

    def _faults(self, walk: Walk) -> Iterator[str]:
        """A sentence for each condition that the walk fails."""
        start = self.family.start
        end = self.family.end
        rules = self.family.rules
        if walk.balls != rules.balls:
            yield f"It has {plural(walk.balls, 'ball')}, not {rules.balls}."
        elif walk.start != start:
            yield f"It starts at {state_label(walk.start)}, not {state_label(start)}."
            if is_loop(walk) and start == end and start in walk.states:
                yield f"Begun on beat {walk.states.index(start) + 1}, it would start there."
        elif walk.end != end:
            yield f"It ends at {state_label(walk.end)}, not {state_label(end)}."
        if len(walk.throws) != self.length:
            yield f"Its length is {len(walk.throws)}, not {self.length}."
        if walk.capacity > rules.capacity:
            yield f"It needs capacity {walk.capacity}, not {rules.capacity}."
        if walk.max_throw > rules.max_throw:
            yield f"It needs throws up to {walk.max_throw}, not {rules.max_throw}."
        if left_out := rules.left_out(*walk.throws):
            yield f"It uses {joined(map(height_text, left_out))}, which the question leaves out."
        yield from self._kind_faults(walk)

    def _kind_faults(self, walk: Walk) -> Iterator[str]:
        """Why the walk is not primitive or not prime, if the question asks for that."""
        if self.kind == "primitive":
            inner = walk.states[1:-1]
            if walk.end in inner:
                beat = inner.index(walk.end) + 1
                yield f"It is not primitive: it is at {state_label(walk.end)} after beat {beat}."
        if self.kind == "prime":
            met = Counter(walk.states[1:] if is_loop(walk) else walk.states)
            twice = [state for state, times in met.items() if times > 1]
            if twice:
                yield f"It is not prime: it meets {state_label(twice[0])} twice."
