"""Finding the unknown throws of a pattern: those typed as ?, or one that collides."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, product

from juggling.patterns.beats import Beat, Beats, Toss, beats_text, full_cycle, is_plain, is_starred
from juggling.patterns.parsing.cleaning import pattern_inside, plain_text
from juggling.patterns.parsing.conventions import Offer
from juggling.patterns.parsing.grammar import read_beats
from juggling.patterns.validity import InvalidPatternError, Slot, average, is_valid
from juggling.support.errors import JugglingError
from juggling.support.limits import MAX_THROW
from juggling.support.words import plural

MOST_UNKNOWNS = 6
MOST_OFFERED = 12
MOST_COMPARED = 1_000  # valid completions, among which the lowest are offered
MOST_TRIES = 30_000
MOST_BEATS = 100
USUAL_HIGHEST = 9
MOST_RAISED = 7  # how far a changed throw may pass the highest typed
COMPLETION_LIMITS = f"Up to {MOST_UNKNOWNS} are sought, in a short pattern with no start state."
FIRST_MARK = MAX_THROW - 2 * MOST_UNKNOWNS  # each unknown is read as a height that nobody throws


def completions(text: str) -> list[Offer]:
    """Valid patterns with a throw for each ?. Throws go up to 9, or to the highest typed."""
    try:
        head, *rest = pattern_inside(plain_text(text)).pattern.split("?")
        marks = range(FIRST_MARK, MAX_THROW, 2)[: len(rest)]
        marked = head
        for mark, following in zip(marks, rest, strict=False):
            marked += f"{{{mark}}}{following}"
        beats = read_beats(marked).beats
    except JugglingError:
        return []
    size = sum(len(beat.tosses) + 1 for beat in beats)
    if not 0 < len(rest) <= MOST_UNKNOWNS or size > 2 * MOST_BEATS:
        return []
    known = [height for beat in beats for height in beat.throws if height < FIRST_MARK]
    typed = max(known, default=0)
    fillings = _fillings(beats, highest=max(USUAL_HIGHEST, typed))
    found = filter(is_valid, (_filled(beats, filling) for filling in fillings))

    def cost(filled: Beats) -> tuple[int, int, float]:
        highest = max((height for beat in filled for height in beat.throws), default=0)
        empty_beats = sum(not beat.tosses for beat in filled)
        return max(highest, typed), empty_beats, float(average(filled))

    best = sorted(dict.fromkeys(islice(found, MOST_COMPARED)), key=cost)[:MOST_OFFERED]
    best.sort(key=average)
    return [Offer(beats_text(each), f"with {plural(int(average(each)), 'ball')}") for each in best]


def with_one_throw_changed(error: InvalidPatternError) -> list[Beats]:
    """Each throw of the first collision is unknown in turn. The smallest change comes first."""
    beats = error.beats
    fault = error.faults[0]
    highest = MOST_RAISED + max(height for beat in beats for height in beat.throws)
    if highest >= FIRST_MARK:
        return []
    options = []
    for toss in dict.fromkeys(fault.tosses):
        at = (fault.landing - toss.height) % len(beats)
        tosses = list(beats[at].tosses)
        typed = toss if toss in tosses else toss._replace(hand=1 - toss.hand)  # on a mirrored lap
        tosses.remove(typed)
        marked = list(beats)
        marked[at] = Beat.of([*tosses, Toss(FIRST_MARK, typed.hand)], beats[at].hand)
        if is_starred(beats):
            marked[at - len(beats) // 2] = marked[at].mirrored()
        for filling in _fillings(tuple(marked), highest):
            height, _ = filling[FIRST_MARK]
            options.append((abs(height - toss.height), -at, _filled(tuple(marked), filling)))
    return [changed for *_, changed in sorted(options, key=lambda option: option[:2])]


Filling = dict[int, tuple[int, bool]]  # for each mark, a height and whether it crosses


def _fillings(beats: Beats, highest: int) -> Iterator[Filling]:
    """Each unknown must land where a ball is still wanted. A 0 lands where it is."""
    cycle = full_cycle(beats)
    wanted = Counter[Slot]()
    unknowns: dict[int, list[tuple[int, Toss]]] = {}
    for at, beat in enumerate(cycle):
        for toss in beat.tosses:
            wanted[at, toss.hand] += 1
            if toss.height < FIRST_MARK:
                wanted[(at + toss.height) % len(cycle), toss.catcher] -= 1
            else:
                unknowns.setdefault(toss.height, []).append((at, toss))
    crossings = [False] if is_plain(beats) else [False, True]
    choices = list(product(range(highest + 1), crossings))
    stack: list[tuple[Filling, Counter[Slot]]] = [({}, wanted)]
    for _ in range(MOST_TRIES // len(choices) // len(cycle) + MOST_UNKNOWNS):
        if not stack:
            return
        filling, wanted = stack.pop()
        if len(filling) == len(unknowns):
            yield filling
            continue
        mark, tosses = list(unknowns.items())[len(filling)]
        _, typed = tosses[0]
        for height, crossed in reversed(choices):
            if (crossed and height == 0) or (typed.crossed and not crossed):
                continue
            landings = Counter(
                ((at + height) % len(cycle), Toss(height, toss.hand, crossed).catcher)
                for at, toss in tosses
            )
            if all(count <= wanted[slot] for slot, count in landings.items()):
                stack.append((filling | {mark: (height, crossed)}, wanted - landings))


def _filled(beats: Beats, filling: Filling) -> Beats:
    """The beats with each unknown replaced by its throw."""

    def known(toss: Toss) -> Toss:
        height, crossed = filling.get(toss.height, (toss.height, toss.crossed))
        return toss._replace(height=height, crossed=crossed)

    return tuple(
        Beat.of([toss for toss in map(known, beat.tosses) if toss.height], beat.hand)
        for beat in beats
    )
