"""LaTeX for a walk, its matrix and any picture, each as a document that compiles as it is."""

import re

from juggling.figures.motion import Point
from juggling.figures.shapes import Box, Curve, Line, Picture, Text, frozen
from juggling.figures.styles import PALETTE, STYLES
from juggling.model.errors import LimitError
from juggling.model.selection import Selection
from juggling.model.walk import Walk
from juggling.model.words import multiset_text, state_text

MOST_SHAPES = 6_000  # TeX runs out of memory not far above
PAGE_WIDTH, PAGE_HEIGHT = 430, 600  # points
_SYMBOLS = {
    "⟨": r"$\langle$",
    "⟩": r"$\rangle$",
    "…": r"\ldots{}",
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
}


def document(body: str) -> str:
    packages = "".join(f"\\usepackage{{{name}}}\n" for name in ("amsmath", "graphicx", "tikz"))
    return f"\\documentclass{{article}}\n{packages}\\begin{{document}}\n{body}\n\\end{{document}}\n"


def escaped(text: str) -> str:
    return re.sub(r"[⟨⟩…\\^~{}$&#%_]", lambda sign: _SYMBOLS.get(sign[0], "\\" + sign[0]), text)


def state_latex(state: tuple[int, ...]) -> str:
    return rf"\langle {state_text(state)} \rangle"


def walk_latex(walk: Walk, capacity: int) -> str:
    """As in the paper: states, with each beat's multiset under its arrow."""
    steps = "".join(
        f"\n  \\xrightarrow[{escaped(multiset_text(throws, capacity))}]{{}} {state_latex(state)}"
        for throws, state in zip(walk.throws, walk.states[1:], strict=True)
    )
    return f"\\begin{{flushleft}}\n${state_latex(walk.start)}{steps}$\n\\end{{flushleft}}"


def matrix_latex(chosen: Selection) -> str:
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
    wide = len(chosen.rows) > 14
    return f"\\noindent\\resizebox{{\\linewidth}}{{!}}{{{array}}}" if wide else array


def tikz(picture: Picture) -> str:
    """The picture at rest, scaled to a page."""
    shapes = list(frozen(picture.shapes, -1))
    if len(shapes) > MOST_SHAPES:
        raise LimitError("This diagram is too large for TeX. Export the walk and its neighbours.")
    scale = min(0.6, PAGE_WIDTH * 0.8 / picture.size.real, PAGE_HEIGHT * 0.8 / picture.size.imag)
    lines = [
        rf"\definecolor{{j{name}}}{{HTML}}{{{c[0][1:].upper()}}}" for name, c in PALETTE.items()
    ]
    lines.append(r"\noindent\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round]")
    for shape, offset, _ in shapes:
        style = STYLES[shape.style]

        def at(point: Point, offset: Point = offset) -> str:
            placed = (point + offset - picture.corner) * scale
            return f"({placed.real:.1f},{placed.imag:.1f})"

        paint = [f"fill=j{style.fill}"] * bool(style.fill) + ["dashed"] * style.dashed
        paint += [f"draw=j{style.stroke}, line width={style.width * scale:.2f}pt"] * bool(
            style.stroke
        )
        if isinstance(shape, Text):
            looks = f"text=j{style.fill}, scale={style.size * scale / 11:.2f}"
            text = r"\bfseries " * style.bold + escaped(shape.text)
            lines.append(rf"\node[{looks}] at {at(shape.at)} {{{text}}};")
        elif isinstance(shape, Box):
            half = complex(shape.width, shape.height) / 2
            paint.append(f"rounded corners={shape.corner * scale * 0.98:.2f}pt")
            corners = f"{at(shape.centre - half)} rectangle {at(shape.centre + half)}"
            lines.append(rf"\path[{', '.join(paint)}] {corners};")
        else:
            line: Line = shape.as_line() if isinstance(shape, Curve) else shape
            lines.append(rf"\path[{', '.join(paint)}] {' -- '.join(map(at, line.points))};")
    return "\n".join([*lines, r"\end{tikzpicture}"])
