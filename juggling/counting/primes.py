"""Prime walks meet no state twice. The paper has no formula, but they need not be listed.

Of the states that a partial walk has met, it need remember only those that it could meet again
on its way home. Partial walks that stand at one state and remember the same are counted as one.
"""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Sequence

from juggling.counting.engines import check_size, edges_into
from juggling.model.routes import distance
from juggling.model.rules import Rules
from juggling.model.states import State
from juggling.support.errors import LimitError
from juggling.support.meter import spend

NumberedGraph = Sequence[Sequence[int]]  # the neighbours of each node, once for each edge
Partials = dict[int, dict[int, int]]  # by node, then by the nodes remembered (as bits): a count

MOST_PARTIALS = 2_000_000  # held at once, over all beats
MOST_BITS = 2_000_000_000


def prime_walks(start: State, end: State, most: int, rules: Rules) -> list[int]:
    """The number of prime walks of each length from 1 to `most`."""
    numbers = {start: 0}
    numbers.setdefault(end, 1)
    inward: list[list[int]] = [[] for _ in numbers]
    queue = deque([(end, 0)])
    while queue:  # backwards from the end, through the states that lie on a short enough walk
        state, depth = queue.popleft()
        sources = inward[numbers[state]]
        for earlier in edges_into(state, rules):
            if earlier not in numbers and distance(start, earlier) + depth < most:
                numbers[earlier] = len(inward)
                inward.append([])
                queue.append((earlier, depth + 1))
                check_size(len(inward), len(earlier))
            if earlier in numbers:
                sources.append(numbers[earlier])
        spend(10 + 5 * len(sources))
    longest = min(most, len(inward))
    found = _simple_paths(inward, _reversed(inward), numbers[end], 0, longest)
    return found + [0] * (most - longest)


def prime_cycles(graph: NumberedGraph, period: int) -> int:
    """The number of cycles of this length. Each is found from its lowest-numbered node."""
    inward = _reversed(graph)
    roots = range(len(graph) - period + 1)
    return sum(_simple_paths(graph, inward, root, root, period)[-1] for root in roots)


def _simple_paths(
    graph: NumberedGraph, inward: NumberedGraph, source: int, home: int, most: int
) -> list[int]:
    """Paths of each length from `source` to `home`, through nodes numbered above `home`."""
    found = [0] * most
    layers = _layers(graph, source, _distances(inward, home, most - 1, source), most)
    bits, ahead = _ahead(graph, layers)
    last_edges = Counter(inward[home])

    def extended(partials: Partials, beat: int) -> Iterator[Partials]:
        """The partial walks one beat on. Counts add, so many can be taken a part at a time."""
        arriving = defaultdict(list)
        for node, counts in partials.items():
            for target in graph[node]:
                if target in ahead[beat]:
                    arriving[target].append(counts)
        part: Partials = {}
        size = 0
        for target, sources in arriving.items():
            bit = bits.get(target, 0)
            keep = ahead[beat][target]
            spend((8 * len(sources) + sum(map(len, sources))) * (1 + keep.bit_length() // 2_000))
            merged: dict[int, int] = {}
            for counts in sources:
                for met, count in counts.items():
                    if not met & bit:
                        met = (met | bit) & keep
                        merged[met] = merged.get(met, 0) + count
            if merged:
                part[target] = merged
            size += len(merged) * (1 + keep.bit_length() // 800)
            if size > MOST_PARTIALS / most:
                yield part
                part = {}
                size = 0
        yield part

    stack: list[Iterator[Partials]] = [iter([{source: {0: 1}}])] if most else []
    while stack:
        partials = next(stack[-1], None)
        if partials is None:
            stack.pop()
            continue
        beats = len(stack)
        found[beats - 1] += sum(
            last_edges[node] * sum(partials[node].values())
            for node in last_edges.keys() & partials.keys()
        )
        if partials and beats < len(layers):
            stack.append(extended(partials, beats))
    return found


def _distances(inward: NumberedGraph, home: int, most: int, barred: int) -> dict[int, int]:
    """How far from home each higher node is, up to `most`, without passing through `barred`."""
    away: dict[int, int] = {}
    layer = {home}
    for steps in range(1, most + 1):
        layer = {
            other
            for node in layer
            for other in inward[node]
            if other > home and other != barred and other not in away
        }
        if not layer:
            break
        away |= dict.fromkeys(layer, steps)
    spend(10 + 5 * len(away))
    return away


def _layers(graph: NumberedGraph, source: int, away: dict[int, int], most: int) -> list[set[int]]:
    """Where a walk can stand after each beat and still get home in time."""
    layers = [{source}]
    for left in range(most - 1, 0, -1):
        spend(sum(3 * len(graph[node]) for node in layers[-1]))
        onward = set().union(*(graph[node] for node in layers[-1]))
        layer = {node for node in onward if away.get(node, most) <= left}
        if not layer:
            break
        layers.append(layer)
    return layers


def _ahead(
    graph: NumberedGraph, layers: list[set[int]]
) -> tuple[dict[int, int], list[dict[int, int]]]:
    """A bit for each node that can come twice; and by beat and node, the bits still to come."""
    last_beat = {node: beat for beat, layer in enumerate(layers) for node in layer}
    places: dict[int, int] = {}
    widths = []  # by beat, how many of these nodes a walk can have met
    for beat, layer in enumerate(layers):
        for node in layer:
            if last_beat[node] > beat:
                places.setdefault(node, len(places))
        widths.append(len(places))
    if sum(width * len(layer) for width, layer in zip(widths, layers, strict=True)) > MOST_BITS:
        raise LimitError("These prime walks pass the limit on memory. Lower the length.")
    bits = {node: 1 << place for node, place in places.items()}
    ahead: list[dict[int, int]] = []
    later: dict[int, int] = {}
    for layer, width in zip(reversed(layers), reversed(widths), strict=True):
        masks = {}
        possible = (1 << width) - 1
        for node in layer:
            mask = 0
            for target in graph[node]:
                if target in later:
                    mask |= later[target]
            masks[node] = mask & possible
        ahead.append(masks)
        later = {node: mask | bits.get(node, 0) for node, mask in masks.items()}
    return bits, ahead[::-1]


def _reversed(graph: NumberedGraph) -> NumberedGraph:
    """With every edge turned round."""
    inward: list[list[int]] = [[] for _ in graph]
    for node, neighbours in enumerate(graph):
        for other in neighbours:
            inward[other].append(node)
    return inward
