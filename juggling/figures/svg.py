"""Pictures as SVG: live, for the page's player, or still, for a file or a notebook."""

import json
from collections.abc import Callable, Iterable
from functools import partial
from html import escape

from juggling.figures.motion import Point, Track
from juggling.figures.shapes import Box, Curve, Group, Limb, Line, Picture, Shape, Still, frozen
from juggling.figures.styles import FONT, PALETTE, STYLES, Style, printed_colour


def live(picture: Picture) -> dict[str, object]:
    """A scene for picture.js: markup, and the tracks that its moving parts name by number."""
    tracks: list[list[list[float]]] = []

    def number(track: Track) -> int:
        tracks.append([[round(key.time, 3), *_flat(key[1:])] for key in track])
        return len(tracks) - 1

    def markup(shape: Shape) -> str:
        if isinstance(shape, Limb):
            joints = [number(joint) for joint in shape.joints]
            return f'<polyline class="s-{shape.style}" data-joints="{joints}"/>'
        if not isinstance(shape, Group):
            return _element(shape, f'class="s-{shape.style}"')
        attributes = {
            "data-track": number(shape.track) if shape.track else None,
            "data-ball": shape.ball,
            "data-during": shape.during and [round(time, 3) for time in shape.during],
            "data-beat": shape.beat,
            "data-hovers": shape.hovers,
            "data-action": shape.action and json.dumps(shape.action),
            "class": shape.role or None,
        }
        if shape.label:
            attributes |= {"role": "button", "tabindex": 0, "aria-label": shape.label}
        written = "".join(
            f' {name}="{escape(str(value))}"'
            for name, value in attributes.items()
            if value is not None
        )
        return f"<g{written}>{''.join(map(markup, shape.shapes))}</g>"

    return {
        "title": picture.title,
        "markup": "".join(map(markup, picture.shapes)),
        "tracks": tracks,
        "box": _flat((picture.corner, picture.size)),
        "period": picture.period,
        "recolour": list(picture.recolour),
        "scale": [picture.min_scale, picture.max_scale],
    }


def still(picture: Picture, time: float = 0) -> str:
    """One moment, as an SVG document that needs no stylesheet."""
    parts = []
    for shape, offset, ball in frozen(picture.shapes, time):
        looks = _looks(STYLES[shape.style], partial(printed_colour, ball=ball))
        paint = " ".join(f'{name}="{value}"' for name, value in looks.items())
        move = f' transform="translate({_pair(offset)})"' if offset else ""
        parts.append(_element(shape, paint + move))
    left, top, width, height = _flat((picture.corner, picture.size))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" '
        f'width="{width}" height="{height}" role="img" font-family="{escape(FONT)}">'
        f"<title>{escape(picture.title)}</title>"
        f'<rect x="{left}" y="{top}" width="{width}" height="{height}" '
        f'fill="{PALETTE["paper"][0]}"/>{"".join(parts)}</svg>'
    )


def palette_css() -> str:
    """The palette as CSS variables that follow the page's colour scheme."""
    colours = (f"--{name}:light-dark({light},{dark});" for name, (light, dark) in PALETTE.items())
    return "".join(colours) + f"--font:{FONT};"


def stylesheet() -> str:
    """The classes that `live` markup uses."""

    def colour(name: str) -> str:
        return "currentColor" if name == "ball" else f"var(--{name})"

    return "".join(
        f".s-{name}{{{';'.join(f'{key}:{value}' for key, value in _looks(style, colour).items())}}}"
        for name, style in STYLES.items()
    )


def _looks(style: Style, colour: Callable[[str], str]) -> dict[str, str]:
    looks = {"fill": colour(style.fill) if style.fill else "none"}
    if style.stroke:
        looks |= {"stroke": colour(style.stroke), "stroke-width": f"{style.width}px"}
        looks |= {"stroke-linecap": "round", "stroke-linejoin": "round"}
    if style.dashed:
        looks["stroke-dasharray"] = f"{2 * style.width:g} {3 * style.width:g}"
    if style.size:
        looks |= {"font-size": f"{style.size}px", "text-anchor": "middle"}
        looks["font-weight"] = "700" if style.bold else "400"
    return looks


def _element(shape: Still, paint: str) -> str:
    if isinstance(shape, Box):
        x, y = _flat([shape.centre - complex(shape.width, shape.height) / 2])
        size = f'width="{shape.width:.1f}" height="{shape.height:.1f}" rx="{shape.corner:g}"'
        return f'<rect x="{x}" y="{y}" {size} {paint}/>'
    if isinstance(shape, Line):
        tag = "polygon" if STYLES[shape.style].fill else "polyline"
        return f'<{tag} points="{" ".join(map(_pair, shape.points))}" {paint}/>'
    if isinstance(shape, Curve):
        return f'<path d="M{_pair(shape.start)}Q{_pair(shape.via)} {_pair(shape.end)}" {paint}/>'
    x, y = _flat([shape.at + 0.35j * STYLES[shape.style].size])
    places = range(len(shape.text) if shape.pitch else 1)
    xs = " ".join(f"{x + place * shape.pitch:g}" for place in places)
    return f'<text x="{xs}" y="{y}" {paint}>{escape(shape.text)}</text>'


def _flat(points: Iterable[Point]) -> list[float]:
    return [round(part, 1) for point in points for part in (point.real, point.imag)]


def _pair(point: Point) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"
