"""Prime walks meet no state twice. No formula is known, so this is a pruned search."""

from collections import deque
from collections.abc import Sequence

from juggling.counting.engines import check_size, edges_into
from juggling.model.effort import spend
from juggling.model.errors import LimitError
from juggling.model.routes import distance
from juggling.model.states import State

Graph = Sequence[Sequence[int]]  # the neighbours of each node

MAX_DEPTH = 500  # the search recurses once a beat


def prime_walks(
    start: State, end: State, most: int, capacity: int, max_throw: int | None
) -> list[int]:
    """The number of prime walks of each length from 1 to `most`."""
    numbers = {start: 0}
    numbers.setdefault(end, 1)
    graph: list[list[int]] = [[] for _ in numbers]
    queue = deque([(end, 0)])
    while queue:  # backwards from the end, through the states that lie on a short enough walk
        state, depth = queue.popleft()
        for earlier in edges_into(state, capacity, max_throw, ()):
            spend(20)
            if earlier not in numbers and distance(start, earlier) + depth < most:
                numbers[earlier] = len(graph)
                graph.append([])
                queue.append((earlier, depth + 1))
                check_size(len(graph), len(earlier))
            if earlier in numbers:
                graph[numbers[state]].append(numbers[earlier])
    return _simple_paths(graph, _reversed(graph), numbers[end], 0, most)


def prime_cycles(graph: Graph, period: int) -> int:
    """The number of cycles of this length. Each is found from its lowest-numbered node."""
    inward = _reversed(graph)
    return sum(_simple_paths(graph, inward, node, node, period)[-1] for node in range(len(graph)))


def _simple_paths(graph: Graph, inward: Graph, source: int, home: int, most: int) -> list[int]:
    """Paths of each length from `source` to `home`, through nodes numbered above `home`."""
    away = _distances(inward, home, most - 1, source)
    if min(most, len(away)) > MAX_DEPTH:
        raise LimitError(f"The search for prime walks is limited to a length of {MAX_DEPTH}.")
    onward = {
        node: sorted((away[other], other) for other in graph[node] if other in away)
        for node in (source, *away)
    }
    spend(20 * len(onward))
    found = [0] * most  # by the number of beats to spare
    free = [True] * len(graph)

    def extend(node: int, spare: int) -> None:
        if spare == meter_at:
            before = sum(found)
        for needed, other in onward[node]:
            if needed > spare:
                break
            if free[other]:
                if needed == 1:
                    found[spare - 1] += 1
                if spare > 1:
                    free[other] = False
                    extend(other, spare - 1)
                    free[other] = True
        if spare == meter_at:
            spend(10 + 4 * (sum(found) - before))
        elif spare > meter_at:
            spend(10)

    meter_at = min(3, most - 1)  # metering the last levels one by one would double their cost
    if most:
        found[-1] = int(home in graph[source])
        extend(source, most - 1)
    return found[::-1]


def _distances(inward: Graph, home: int, most: int, barred: int) -> dict[int, int]:
    away: dict[int, int] = {}
    layer = {home}
    for steps in range(1, most + 1):
        layer = {
            other
            for node in layer
            for other in inward[node]
            if other > home and other != barred and other not in away
        }
        away |= dict.fromkeys(layer, steps)
    return away


def _reversed(graph: Graph) -> Graph:
    inward: list[list[int]] = [[] for _ in graph]
    for node, neighbours in enumerate(graph):
        for other in neighbours:
            inward[other].append(node)
    return inward
