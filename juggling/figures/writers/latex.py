"""Text and a walk as LaTeX, and the document round a figure."""

from juggling.model.hands import hands_text
from juggling.model.kinds import TWO_HANDED
from juggling.model.walk import Walk
from juggling.support.words import multiset_text, state_text

_SYMBOLS = {
    "⟨": r"$\langle$",
    "⟩": r"$\rangle$",
    "×": r"$\times$",
    "÷": r"$\div$",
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
    "↓": r"$\downarrow$",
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


def standalone(body: str, package: str, options: str = "") -> str:
    """A document that compiles to a PDF cropped to its body, and that another can include."""
    return (
        f"\\documentclass[{options}border=2pt]{{standalone}}\n\\usepackage{{{package}}}\n"
        f"\\begin{{document}}\n{body}\n\\end{{document}}\n"
    )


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
