"""Any picture at rest as a LaTeX document, shape by shape, and no larger than a page."""

from juggling.figures.motion import Point
from juggling.figures.shapes import Box, Curve, Line, Path, Picture, Placed, Text, printed
from juggling.figures.styles import STYLES, Style, printed_colour
from juggling.figures.writers.latex import escaped, standalone
from juggling.support.errors import LimitError

MOST_SHAPES = 9_000  # TeX runs out of memory not far above
PAGE = 340 + 520j  # points
LARGEST_SCALE = 0.75  # points to a unit, at which the usual text is as large as the document's
TYPE_SIZE = 10.5  # of a picture's text that is as wide as LaTeX's of 10 points
ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}


def tikz(picture: Picture) -> str:
    placed = list(printed(picture))
    if len(placed) > MOST_SHAPES:
        raise LimitError(f"This view has more than the {MOST_SHAPES:,} shapes that LaTeX can draw.")
    scale = min(LARGEST_SCALE, PAGE.real / picture.size.real, PAGE.imag / picture.size.imag)
    writer = _Writer(scale)
    commands = [writer.command(each) for each in placed]
    colours = [rf"\definecolor{{c{code}}}{{HTML}}{{{code}}}%" for code in sorted(writer.colours)]
    frame = (
        f"{writer.point(picture.corner)} rectangle {writer.point(picture.corner + picture.size)}"
    )
    opening = r"\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round]"
    lines = [*colours, opening, rf"\clip {frame};", *commands, r"\end{tikzpicture}"]
    return standalone("\n".join(lines), "tikz")


class _Writer:
    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.colours: set[str] = set()

    def point(self, point: Point) -> str:
        return f"({self.scale * point.real:.2f},{self.scale * point.imag:.2f})"

    def command(self, placed: Placed) -> str:
        shape, offset, ball = placed
        style = STYLES[shape.style]
        if isinstance(shape, Text):
            return self._text(shape, offset, style, ball)
        options = self._paint(style, ball)
        if isinstance(shape, Box):
            half = complex(shape.width, shape.height) / 2
            corner = self.scale * min(shape.corner, 0.98 * half.real, 0.98 * half.imag)
            options.append(f"rounded corners={corner:.2f}pt")
            centre = offset + shape.centre
            path = f"{self.point(centre - half)} rectangle {self.point(centre + half)}"
        elif isinstance(shape, Line):
            corners = [self.point(offset + point) for point in shape.points]
            path = " -- ".join([*corners, "cycle"] if style.fill else corners)
        else:
            path = self._curve(shape, offset)
        return rf"\path[{', '.join(options)}] {path};"

    def _curve(self, shape: Curve | Path, offset: Point) -> str:
        if isinstance(shape, Curve):
            start, via, end, _ = shape
            points = [start, (start + 2 * via) / 3, (end + 2 * via) / 3, end]
        else:
            points = list(shape.points)
        first, *rest = (self.point(offset + point) for point in points)
        cubics = zip(rest[::3], rest[1::3], rest[2::3], strict=True)
        return first + "".join(f" .. controls {one} and {two} .. {end}" for one, two, end in cubics)

    def _colour(self, name: str, ball: int | None) -> str:
        code = printed_colour(name, ball).removeprefix("#").upper()
        self.colours.add(code)
        return f"c{code}"

    def _paint(self, style: Style, ball: int | None) -> list[str]:
        options = []
        if style.fill:
            options.append(f"fill={self._colour(style.fill, ball)}")
        if style.opacity < 1:
            options.append(f"fill opacity={style.opacity}")
        if style.stroke:
            width = self.scale * style.width
            options += [f"draw={self._colour(style.stroke, ball)}", f"line width={width:.2f}pt"]
            if style.dashed:
                options.append(f"dash pattern=on {2 * width:.2f}pt off {3 * width:.2f}pt")
        return options

    def _text(self, text: Text, offset: Point, style: Style, ball: int | None) -> str:
        """LaTeX's fonts come in a few sizes only, so one of 10 points is scaled."""
        size = text.size or style.size
        scale = self.scale * size / TYPE_SIZE
        options = [
            f"text={self._colour(style.fill, ball)}",
            r"font=\sffamily\bfseries" if style.bold else r"font=\sffamily",
            f"scale={scale:.5f}",
            f"anchor={ANCHORS[style.anchor]}",
            "inner sep=0pt",
            *(["rotate=90"] if text.turned else []),
        ]
        base = offset + text.at + 0.35 * size * (1 if text.turned else 1j)
        words = escaped(text.text)
        if text.pitch:  # one node for a whole row, since a node takes much of TeX's memory
            pitch = text.pitch * TYPE_SIZE / size
            words = "".join(rf"\makebox[{pitch:.3f}pt]{{{escaped(sign)}}}" for sign in text.text)
            base += text.pitch * (len(text.text) - 1) / 2
        return rf"\node[{', '.join(options)}] at {self.point(base)} {{{words}}};"
