"""The mathematics of multiplex juggling, after Butler and Graham. docs/api.md is the manual."""

from juggling.counting.cycles import count_patterns
from juggling.counting.indexing import nth_walk, walk_index
from juggling.counting.labelled import count_labelled_walks
from juggling.counting.walks import count_sequences, count_walks, generating_function
from juggling.model.graphs import reduced_diagram, state_diagram, synchronous_diagram
from juggling.model.routes import transition
from juggling.model.selection import Selection, selection
from juggling.model.walk import Walk
from juggling.patterns.joins import join
from juggling.patterns.lists.entries import Entry, read_patterns
from juggling.patterns.operations import dual, swap, time_reverse
from juggling.patterns.parsing.parse import parse
from juggling.patterns.search import find_patterns, find_synchronous
from juggling.patterns.siteswap import Siteswap
from juggling.stage.exports.figure import Figure, draw
from juggling.stage.notebook.explore import explore
from juggling.support.errors import JugglingError, LimitError
from juggling.support.meter import work_limit
from juggling.support.notebooks import draw_in_notebooks_with

__all__ = [
    "Entry",
    "Figure",
    "JugglingError",
    "LimitError",
    "Selection",
    "Siteswap",
    "Walk",
    "count_labelled_walks",
    "count_patterns",
    "count_sequences",
    "count_walks",
    "draw",
    "dual",
    "explore",
    "find_patterns",
    "find_synchronous",
    "generating_function",
    "join",
    "nth_walk",
    "parse",
    "read_patterns",
    "reduced_diagram",
    "selection",
    "state_diagram",
    "swap",
    "synchronous_diagram",
    "time_reverse",
    "transition",
    "walk_index",
    "work_limit",
]


def _notebook_svg(value: Walk | Selection) -> str | None:
    """Drawing is loaded only when a notebook asks for a picture."""
    from juggling.figures.notebook import notebook_svg

    return notebook_svg(value)


draw_in_notebooks_with(_notebook_svg)
