"""LaTeX for a walk, its matrix and its table, and a document that compiles as it is."""

from collections import defaultdict

from juggling.figures.diagram.table import TransitionTable
from juggling.model.hands import hands_text
from juggling.model.kinds import TWO_HANDED
from juggling.model.selection import Selection
from juggling.model.walk import Walk
from juggling.support.errors import LimitError
from juggling.support.words import elided_throws, multiset_text, state_text

MOST_TABLE_STATES = 100
LONGEST_PATTERN = 36  # that fits on a line with its note
# With more columns than these, it is shrunk to the width of the page.
WIDEST_MATRIX, WIDEST_TABLE = 14, 5
_SYMBOLS = {
    "⟨": r"$\langle$",
    "⟩": r"$\rangle$",
    "×": r"$\times$",
    "–": "--",
    "|": r"$|$",
    "…": r"\ldots{}",
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
    "<": "$<$",
    ">": "$>$",
    "−": "$-$",
    "→": r"$\to$",
    "⋯": r"$\cdots$",
    "·": r"$\cdot$",
    "≠": r"$\ne$",
    "✓": r"$\surd$",
    "✗": r"$\times$",
    "\N{NO-BREAK SPACE}": "~",
    **{sign: f"\\{sign}" for sign in "{}$&#%_"},
    "γ": r"$\gamma$",
    "ⁿ": "$^n$",
    "₊": "$_+$",
    **{sign: f"$_{figure}$" for figure, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{sign: f"$^{figure}$" for figure, sign in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
}


def document(body: str, packages: tuple[str, ...] = ("amsmath", "graphicx", "tikz")) -> str:
    uses = "".join(f"\\usepackage{{{name}}}\n" for name in packages)
    return f"\\documentclass{{article}}\n{uses}\\begin{{document}}\n{body}\n\\end{{document}}\n"


def escaped(text: str) -> str:
    """Text that LaTeX prints as it is."""
    return text.translate(str.maketrans(_SYMBOLS))


def state_latex(state: tuple[int, ...]) -> str:
    return rf"\langle {state_text(state)} \rangle"


def walk_latex(walk: Walk, capacity: int) -> str:
    """As in the paper: states, with each beat's multiset under its arrow."""
    steps = "".join(
        f"\n  \\xrightarrow[{escaped(multiset_text(throws, capacity))}]{{}} {state_latex(state)}"
        for throws, state in zip(walk.throws, walk.states[1:], strict=True)
    )
    return f"\\begin{{flushleft}}\n${state_latex(walk.start)}{steps}$\n\\end{{flushleft}}"


def two_handed_latex(walk: Walk) -> str:
    """A walk of the two-handed diagram: both hands' states, with each pair over its arrow."""

    def state(beat: int) -> str:
        return rf"\langle {hands_text(walk.states[beat])} \rangle"

    steps = ""
    for beat in range(0, len(walk.throws), TWO_HANDED.stride):
        end = beat + TWO_HANDED.stride
        pair = escaped(TWO_HANDED.throws_text(walk.throws[beat:end]))
        steps += f"\n  \\xrightarrow{{{pair}}} {state(end)}"
    key = "States and throws give the left hand, then the right."
    return f"\\begin{{flushleft}}\n${state(0)}{steps}$\n\n\\medskip\n{key}\n\\end{{flushleft}}"


def merged_note(pattern: str) -> str:
    """A paragraph to follow a walk that has lost its hands."""
    typed = escaped(elided_throws(pattern, LONGEST_PATTERN))
    return (
        f"\n\n\\medskip\\noindent This is \\texttt{{{typed}}} with its two hands merged into one."
    )


def matrix_latex(chosen: Selection) -> str:
    """As in the paper: each row's sum, then its ones, with the chosen ones boxed."""

    def entry(row: int, column: int) -> str:
        if column >= row * chosen.capacity:
            return ""
        return r"\boxed{1}" if chosen.rows[column] == row else "1"

    lines = [
        " & ".join([rf"\mathit{{{total}}}", *(entry(row, at) for at in range(len(chosen.rows)))])
        for row, total in enumerate(chosen.row_sums, 1)
    ]
    columns = "r" + ("|" + "c" * chosen.capacity) * len(chosen.blocks)
    array = f"$\\begin{{array}}{{{columns}}}\n" + " \\\\\n".join(lines) + "\n\\end{array}$"
    return _fitted(array) if len(chosen.rows) > WIDEST_MATRIX else array


def table_latex(table: TransitionTable) -> str:
    if max(len(table.rows), len(table.columns)) > MOST_TABLE_STATES:
        raise LimitError(f"A table in LaTeX is limited to {MOST_TABLE_STATES} states a side.")
    diagram = table.diagram
    cells = defaultdict(list)
    for edge in table.edges:
        cells[edge.source, edge.target].append(escaped(diagram.text(edge)))
    lines = [["", *(escaped(diagram.label(state)) for state in table.columns)]]
    lines += [
        [escaped(diagram.label(state)), *(", ".join(cells[state, to]) for to in table.columns)]
        for state in table.rows
    ]
    head, *rows = (" & ".join(line) + " \\\\\n" for line in lines)
    columns = "r|" + "c" * len(table.columns)
    tabular = f"\\begin{{tabular}}{{{columns}}}\n{head}\\hline\n{''.join(rows)}\\end{{tabular}}"
    return _fitted(tabular) if len(table.columns) > WIDEST_TABLE else tabular


def _fitted(box: str) -> str:
    return f"\\noindent\\resizebox{{\\linewidth}}{{!}}{{{box}}}"
