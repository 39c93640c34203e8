"""State diagrams as NetworkX graphs."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from juggling.model.diagram import Diagram, Edges
from juggling.model.hands import LEFT, RIGHT
from juggling.model.rules import Rules
from juggling.model.sizes import count_states
from juggling.model.states import State, trimmed
from juggling.support.errors import JugglingError, LimitError
from juggling.support.limits import MAX_EDGES, MAX_STATES, as_max_throw
from juggling.support.meter import metered
from juggling.support.words import number_label, plural

if TYPE_CHECKING:
    import networkx as nx

MAX_BUCKETS_STORED = 20_000_000


def state_diagram(
    balls: int, capacity: int, max_throw: int, *, without: Iterable[int] = ()
) -> "nx.DiGraph[State]":
    """The states no higher than `max_throw`, joined by edges that carry their `throws`.

    This is the paper's state diagram (section 1), cut off at a height, as a NetworkX graph.

    Parameters
    ----------
    balls
        The number of balls: the paper's b.
    capacity
        The most balls in one bucket: the paper's m.
    max_throw
        The highest throw.
    without
        Throws to leave out; 0 is the empty beat. States that then lie on no closed walk go too.

    Raises
    ------
    JugglingError
        If the balls do not fit, or an argument is out of range.
    LimitError
        If the diagram would be too large, or the work passes `work_limit`.

    Examples
    --------
    >>> diagram = state_diagram(3, 2, 3)
    >>> len(diagram), diagram.edges[(2, 1), (2, 0, 1)]
    (7, {'throws': (3, 1)})
    """
    import networkx as nx

    edges = _edges(Diagram(Rules.checked(balls, capacity, as_max_throw(max_throw), without)))
    graph: nx.DiGraph[State] = nx.DiGraph()
    graph.add_nodes_from(edges)
    graph.add_edges_from(
        (source, target, {"throws": beats[0]})
        for row in edges.values()
        for source, target, beats in row
    )
    return graph


def reduced_diagram(balls: int, max_throw: int) -> "nx.MultiDiGraph[State]":
    """Hans Lundmark's reduced diagram, at capacity 1.

    A state with an empty hand has one way out, and one with a ball in the top bucket has one way
    in. The other states are kept, and each path between two of them is one edge. Its `throws` has
    a tuple for each beat, as in `Walk`.

    Parameters
    ----------
    balls
        The number of balls.
    max_throw
        The highest throw.

    Raises
    ------
    JugglingError
        If the balls do not fit, or an argument is out of range.
    LimitError
        If the diagram would be too large, or the work passes `work_limit`.

    Examples
    --------
    >>> diagram = reduced_diagram(3, 5)
    >>> len(diagram), [edge["throws"] for edge in diagram[1, 1, 1][1, 1, 0, 1].values()]
    (3, [((4,),), ((5,), (2,))])
    """
    import networkx as nx

    edges = _edges(Diagram(Rules.checked(balls, 1, as_max_throw(max_throw)), reduced=True))
    graph: nx.MultiDiGraph[State] = nx.MultiDiGraph()
    graph.add_nodes_from(edges)
    for row in edges.values():
        graph.add_edges_from((source, target, {"throws": beats}) for source, target, beats in row)
    return graph


def synchronous_diagram(
    balls: int, capacity: int, max_throw: int
) -> "nx.MultiDiGraph[tuple[State, State]]":
    """The two-handed diagram, in which both hands throw at once.

    A node is (left, right): for each hand, the balls that land in it on each coming pair of beats.
    An edge is a pair of throws, and its `throws` is that pair as text. Two pairs can join the
    same states, and a mirror image is another state.

    Parameters
    ----------
    balls
        The number of balls.
    capacity
        The most balls that one hand catches at once.
    max_throw
        The highest throw. Only even ones are used.

    Raises
    ------
    JugglingError
        If the balls do not fit, or an argument is out of range.
    LimitError
        If the diagram would be too large, or the work passes `work_limit`.

    Examples
    --------
    >>> diagram = synchronous_diagram(3, 1, 4)
    >>> sorted(edge["throws"] for edge in diagram[(1,), (1, 1)][(1, 1), (1,)].values())
    ['(2,4x)', '(4,2x)']
    """
    import networkx as nx

    rules = replace(Rules.checked(balls, capacity, as_max_throw(max_throw)), synchronous=True)
    diagram = Diagram(rules)
    edges = _edges(diagram)
    nodes = {state: (trimmed(state[LEFT::2]), trimmed(state[RIGHT::2])) for state in edges}
    graph: nx.MultiDiGraph[tuple[State, State]] = nx.MultiDiGraph()
    graph.add_nodes_from(nodes.values())
    graph.add_edges_from(
        (nodes[edge.source], nodes[edge.target], {"throws": diagram.text(edge)})
        for row in edges.values()
        for edge in row
    )
    return graph


@metered()
def _edges(diagram: Diagram) -> Edges:
    """All the edges, within the limits on size and work."""
    rules = diagram.rules
    if not rules.has_room:
        raise JugglingError(
            f"There is no room for {plural(rules.balls, 'ball')} in "
            f"{plural(rules.buckets, 'bucket')} of capacity {rules.capacity}. "
            "Raise the capacity or the highest throw."
        )
    stored = max(1, rules.max_throw, min(rules.balls, rules.capacity))
    most_edges = min(MAX_EDGES, MAX_BUCKETS_STORED // stored)
    most_states = min(MAX_STATES, most_edges)
    edges = diagram.built(most_states, most_edges)
    if edges is None:
        raise LimitError(
            f"These numbers give {number_label(count_states(rules))} states. "
            f"At this height the limit is {most_states:,} states and {most_edges:,} edges."
        )
    return edges
