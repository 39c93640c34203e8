"""The diagram's share of a scene: its picture, the graph under it, and what to keep in sight."""

import json
from dataclasses import replace
from functools import lru_cache

from juggling.figures.diagram.chart import MOST_EDGES, MOST_STATES, Chart, is_drawable, is_readable
from juggling.figures.diagram.network import network_data
from juggling.figures.diagram.overlay import walk_overlay
from juggling.figures.writers.svg import flat, live
from juggling.model.caches import bounded_cache
from juggling.model.diagram import count_edges, count_states
from juggling.model.walk import Walk, is_loop
from juggling.model.words import number_label, plural
from juggling.stage.board import Board
from juggling.stage.pictures import chart_of, shows_whole

PROJECTED_SCALE = 1.2


def diagram_scene(board: Board, locked: bool, known_graph: str) -> dict[str, object]:
    chart, whole = chart_of(board), shows_whole(board)
    name = f"{board.sizes} {'whole' if whole else 'near'}"
    graph = ""
    if not whole:
        graph = _graph_text(chart)
    elif name != known_graph:
        graph = _whole_graph_text(board.sizes)
    caption, limit = _size_of(*board.sizes)
    # On a projector a finished loop gets the room and the colour that its neighbours had.
    starring = board.present and not whole and board.walk and is_loop(board.walk)
    picture = walk_overlay(chart, board.walk, not (locked or starring), "" if whole else "aside")
    return {
        "picture": live(replace(picture, min_scale=PROJECTED_SCALE) if starring else picture),
        "name": name,
        "graph": graph,
        "whole": whole,
        "focus": None if whole and not is_readable(*board.sizes) else _focus(chart, board.walk),
        "caption": caption if whole else f"{len(chart.centres):,} of {caption.partition(', ')[0]}",
        "limit": limit,
    }


def _focus(chart: Chart, walk: Walk | None) -> list[float]:
    """What must stay in sight when a panel is too small to read the whole picture."""
    return flat(chart.around(walk.states if walk else [next(iter(chart.centres))]))


def _graph_text(chart: Chart) -> str:
    return json.dumps(network_data(chart), separators=(",", ":"), ensure_ascii=False)


@bounded_cache(24, lambda text: 2 * len(text))
def _whole_graph_text(sizes: tuple[int, int, int]) -> str:
    return _graph_text(chart_of(Board("", *sizes, diagram="whole")))


@lru_cache(maxsize=256)
def _size_of(balls: int, capacity: int, max_throw: int) -> tuple[str, str]:
    """The diagram's size in words, and why it cannot be drawn whole, if so."""
    states = count_states(balls, capacity, max_throw)
    if is_drawable(balls, capacity, max_throw):
        edges = count_edges(balls, capacity, max_throw)
        return f"{plural(states, 'state')}, {plural(edges, 'throw')}", ""
    limit = f"The whole is past the limit of {MOST_STATES:,} states and {MOST_EDGES:,} throws"
    return f"{number_label(states, 15)} states", limit
