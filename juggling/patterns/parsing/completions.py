"""A ? stands for a throw to be found."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, product

from juggling.model.errors import JugglingError
from juggling.model.limits import MAX_THROW
from juggling.model.words import plural
from juggling.patterns.beats import Beat, Beats, Toss, beats_text, full_cycle, is_plain
from juggling.patterns.parsing.cleaning import pattern_setting, plain_text
from juggling.patterns.parsing.grammar import read_beats
from juggling.patterns.parsing.readings import Offer
from juggling.patterns.validity import Slot, average, is_valid

MOST_UNKNOWNS, MOST_OFFERED, MOST_TRIES, MOST_BEATS = 6, 12, 30_000, 100
COMPLETION_LIMITS = f"Up to {MOST_UNKNOWNS} are sought, in a short pattern with no start state."
FIRST_MARK = MAX_THROW - 2 * MOST_UNKNOWNS  # each unknown is read as a height that nobody throws


def completions(text: str) -> list[Offer]:
    """The lowest first. Throws go up to 9, or to the highest that was typed."""
    try:
        head, *rest = pattern_setting(plain_text(text))[0].split("?")
        marks = range(FIRST_MARK, MAX_THROW, 2)[: len(rest)]
        marked = head + "".join(f"{{{m}}}{more}" for m, more in zip(marks, rest, strict=False))
        beats = read_beats(marked).beats
    except JugglingError:
        return []
    if not 0 < len(rest) <= MOST_UNKNOWNS or sum(len(b.tosses) + 1 for b in beats) > 2 * MOST_BEATS:
        return []
    typed = max((h for beat in beats for h in beat.throws if h < FIRST_MARK), default=0)
    found = filter(is_valid, (_filled(beats, each) for each in _fillings(beats, max(9, typed))))

    def cost(filled: Beats) -> tuple[int, int, float]:
        highest = max((height for beat in filled for height in beat.throws), default=0)
        return max(highest, typed), sum(not b.tosses for b in filled), float(average(filled))

    best = sorted(dict.fromkeys(islice(found, 1_000)), key=cost)[:MOST_OFFERED]
    best.sort(key=average)
    return [Offer(beats_text(each), f"with {plural(int(average(each)), 'ball')}") for each in best]


Filling = dict[int, tuple[int, bool]]  # for each mark, a height and whether it crosses


def _fillings(beats: Beats, highest: int) -> Iterator[Filling]:
    """Each unknown must land where a ball is still wanted. A 0 lands where it is."""
    cycle, wanted = full_cycle(beats), Counter[Slot]()
    unknowns: dict[int, list[tuple[int, Toss]]] = {}
    for at, beat in enumerate(cycle):
        for toss in beat.tosses:
            wanted[at, toss.hand] += 1
            if toss.height < FIRST_MARK:
                wanted[(at + toss.height) % len(cycle), toss.catcher] -= 1
            else:
                unknowns.setdefault(toss.height, []).append((at, toss))
    choices = list(product(range(highest + 1), [False] if is_plain(beats) else [False, True]))
    stack: list[tuple[Filling, Counter[Slot]]] = [({}, wanted)]
    for _ in range(MOST_TRIES // len(choices) // len(cycle) + MOST_UNKNOWNS):
        if not stack:
            return
        filling, wanted = stack.pop()
        if len(filling) == len(unknowns):
            yield filling
            continue
        mark, tosses = list(unknowns.items())[len(filling)]
        for height, crossed in reversed(choices):
            landings = Counter(
                ((at + height) % len(cycle), Toss(height, toss.hand, crossed).catcher)
                for at, toss in tosses
            )
            typed_x = tosses[0][1].crossed
            fits = all(count <= wanted[slot] for slot, count in landings.items())
            if fits and (height or not crossed) and crossed >= typed_x:
                stack.append((filling | {mark: (height, crossed)}, wanted - landings))


def _filled(beats: Beats, filling: Filling) -> Beats:
    def known(toss: Toss) -> Toss:
        height, crossed = filling.get(toss.height, (toss.height, toss.crossed))
        return toss._replace(height=height, crossed=crossed)

    return tuple(
        Beat.of([toss for toss in map(known, beat.tosses) if toss.height], beat.hand)
        for beat in beats
    )
