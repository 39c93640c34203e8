"""Seeded requests for every feature, small and large, as links and as calls of the library."""

from random import Random
from urllib.parse import urlencode

from juggling import parse
from juggling.lessons.homework.sets import LEVELS, TOPICS
from juggling.model.rules import Rules
from juggling.model.sizes import count_states
from juggling.stage.board.display import ViewName
from juggling.support.limits import MAX_ORDER
from juggling.support.words import state_text

SECTIONS = ("walks", "sums", "why", "next", "height", "prime", "labelled", "ranking", "patterns")
# Balls, capacity, highest throw and period.
SIZES = {"small": (3, 1, 6, 4), "multiplex": (5, 2, 7, 6), "large": (7, 1, 13, 24)}


def pattern(chance, balls, capacity, highest, period):
    """A walk from a state that a stroll ends at, until it first meets a state again."""
    rules = Rules(balls, capacity, highest)
    while True:
        states, throws = [next(rules.states())], []
        while len(throws) < 20 * period:
            thrown, state = chance.choice(list(rules.moves(states[-1])))
            states.append(state)
            throws.append(thrown)
            if len(throws) >= period and state == states[-1 - period]:
                beats = ("".join(f"{{{height}}}" for height in beat) for beat in throws[-period:])
                return str(parse("".join(f"[{beat or 0}]" for beat in beats)))


def prime_walk(chance, rules, beats):
    """An open walk that meets no state twice."""
    states = [next(rules.states())]
    while len(states) <= beats:
        onward = [state for _, state in rules.moves(states[-1]) if state not in states]
        states = [*states, chance.choice(onward)] if onward else states[:1]
    return " ".join(f"<{state_text(state)}>" for state in states)


def class_list(chance, lines):
    """A fifth of the students have made a slip."""
    texts = [
        pattern(chance, chance.randint(3, 7), 1, 9, chance.randint(3, 6))
        for _ in range(lines // 10)
    ]
    texts += [text[::-1] for text in texts[::4]]
    return "\n".join(f"Student {number}: {chance.choice(texts)}" for number in range(1, lines + 1))


def views_at(capacity):
    return [view for view in ViewName if view != ViewName.CARDS or capacity == 1]


def link(page, **query):
    return f"{page}?{urlencode(query, safe=',[]()*')}"


def links(seed):
    chance = Random(seed)
    for balls, capacity, highest, period in SIZES.values():
        walk, other = (pattern(chance, balls, capacity, highest, period) for _ in range(2))
        yield link("", walk=walk)
        yield link("", walk=f"{walk}1")  # a slip
        yield link("", walk=walk, compare=other)
        yield from (link("", walk=walk, diagram=form) for form in ("whole", "table"))
        yield link("", walk=walk, state_counts=1)
        yield from (link("", walk=walk, views=view) for view in views_at(capacity))
        yield link("patterns", tool="join", first=walk, second=other)
        search = {
            "balls": balls,
            "capacity": capacity,
            "max_throw": highest,
            "period": min(period, 9),
        }
        yield link("patterns", **search)
        yield link("patterns", **search, order="low", shorter=1, prime=1, state="excited")
        yield link("patterns", **search, exclude="0,2", no_squeezes=1, random=chance.randrange(999))
        question = {
            "start": state_text(parse(walk).walk.start),
            "length": period,
            "capacity": capacity,
        }
        if count_states(Rules(balls, capacity, highest)) <= MAX_ORDER:  # the limit on a formula
            yield link("count", **question, max_throw=highest)
        yield from (link("count", **question, open=section) for section in SECTIONS)
    yield link("", walk="(6x,4)(2,4x)(4,6x)(4x,2)", views="diagram,ladder,juggler")
    yield link("", walk=prime_walk(chance, Rules(7, 1, 13), 95), diagram="map")
    yield link("", walk="db97531", diagram="whole", state_counts=1)
    yield link("patterns", rhythm="sync", balls=5, period=6, max_throw=8, capacity=2)
    yield link("learn", part="tour")
    for level in LEVELS:
        homework = {"seed": chance.randrange(10**6), "topics": ",".join(TOPICS), "level": level}
        yield link("learn", part="exercises", **homework, count=30, step=chance.randint(1, 30))
        yield link("learn", part="homework", **homework, count=30, sheet="set")
    own = "count start=3,2,1 length=12 capacity=3 max_throw=12"
    yield link("learn", part="homework", count=0, own=own, sheet="set")


def calls(seed):
    """Each is an expression in the names that `juggling` exports, and `save`."""
    chance = Random(seed)
    for balls, capacity, highest, period in SIZES.values():
        walk, other = (pattern(chance, balls, capacity, highest, period) for _ in range(2))
        state, end = (parse(text).walk.start for text in (walk, other))
        yield f"parse({walk!r}).orbits"
        yield f"selection(parse({walk!r}).walk, {capacity})"
        yield f"join({walk!r}, {other!r})"
        yield f"time_reverse({walk!r})"
        yield f"transition({state}, {end}, {capacity=})"
        yield from (f"draw({walk!r}, '{view}').svg" for view in views_at(capacity))
        yield from (f"save(draw({walk!r}, 'diagram'), '{ending}')" for ending in ("tex", "html"))
        yield f"save(draw({walk!r}, 'juggler'), 'gif')"
        yield f"state_diagram({balls}, {capacity}, {highest})"
        for limits in (f"{capacity=}", f"{capacity=}, max_throw={highest}"):
            yield f"count_walks({state}, {end}, {10 * period}, {limits})"
            yield f"count_sequences({state}, {period}, {limits}, kind='primitive')"
            yield f"walk_index(nth_walk({state}, {state}, {period}, 0, {limits}), {limits})"
            yield f"count_patterns({balls}, {period}, {limits})"
        yield f"count_sequences({state}, 6, {capacity=}, kind='prime')"
        yield f"generating_function({state}, {capacity=})"
        yield f"next(find_patterns({balls}, {period}, {limits}, prime=True))"
    yield "synchronous_diagram(5, 1, 8)"
    yield "reduced_diagram(5, 9)"
    yield "count_labelled_walks([[1, 2], [3], [4]], [[4], [1, 3], [2]], 40, capacity=2)"
