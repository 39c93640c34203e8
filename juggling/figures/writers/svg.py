"""Pictures as SVG: live, for the page's player, or still, for a file or a notebook."""

import json
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from html import escape
from typing import TypedDict

from msgspec import to_builtins

from juggling.figures.clicks import Action
from juggling.figures.motion import Key, Point, Track
from juggling.figures.shapes import (
    Box,
    Curve,
    Group,
    Limb,
    Line,
    Path,
    Picture,
    Shape,
    Still,
    printed,
)
from juggling.figures.styles import FONT, PALETTE, STYLES, Style, printed_colour

_OLDER_BROWSERS = "@supports not (color:light-dark(red,red))"  # such as Safari before 17.5


# A shape's markup, or an empty group's markup and then that of each shape in it. A number stands
# for markup that the browser already has (stage/scenes/delta.py).
ShapeMarkup = str | int | list[str | int]


class LivePicture(TypedDict):
    """A picture as picture.js plays it. `Picture` explains the fields."""

    title: str
    parts: list[ShapeMarkup]
    box: list[float]
    period: int
    recolour: list[int]
    textRoom: float
    maxScale: float
    hoverTime: float | None


def live(picture: Picture) -> LivePicture:
    """For picture.js: a piece of markup for each shape, which holds the shape's own motion."""
    return {
        "title": picture.title,
        "parts": list(map(_part, picture.shapes)),
        "box": flat((picture.corner, picture.size)),
        "period": picture.period,
        "recolour": list(picture.recolour),
        "textRoom": picture.text_room,
        "maxScale": picture.max_scale,
        "hoverTime": picture.hover_time,
    }


def _part(shape: Shape) -> ShapeMarkup:
    """A pinned margin grows with the walk, so its shapes are parts of their own."""
    if isinstance(shape, Group) and shape.role.startswith("pin"):
        return [f"<g{_marks(shape)}/>", *map(_markup, shape.shapes)]
    return _markup(shape)


def _markup(shape: Shape) -> str:
    if isinstance(shape, Group):
        return f"<g{_marks(shape)}>{''.join(map(_markup, shape.shapes))}</g>"
    if isinstance(shape, Limb):
        tracks = ",".join(map(_track, shape.tracks))
        joints = ",".join(
            f"[{track},{_pair(offset)},{pull}]" for track, offset, pull in shape.joints
        )
        return f'<polyline class="s-{shape.style}" data-limb="[[{tracks}],[{joints}]]"/>'
    return _styled(Line(tuple(shape.points), shape.style) if isinstance(shape, Line) else shape)


def _track(track: Track) -> str:
    return f"[{','.join(map(_key, track))}]"


# A click adds a beat and leaves most shapes and keys as they were, so their text is remembered.
@lru_cache(maxsize=32_768)
def _styled(shape: Still) -> str:
    return _element(shape, f'class="s-{shape.style}"')


@lru_cache(maxsize=32_768)
def _key(key: Key) -> str:
    return f"[{round(key.time, 3):.9g},{','.join(map(_pair, (key.point, key.leave, key.arrive)))}]"


def _action(action: Action) -> str:
    return escape(json.dumps(to_builtins(action)), quote=False).replace("'", "&#39;")


def _marks(group: Group) -> str:
    """A group's attributes, by which the player moves it, shows it and answers the pointer."""
    marks = ""
    if group.track:
        marks += f' data-track="{_track(group.track)}"'
    if group.during:
        marks += f' data-during="[{group.during[0]:.7g},{group.during[1]:.7g}]"'
    if group.ball is not None:
        marks += f' data-ball="{group.ball}"'
    if group.beat is not None:
        marks += f' data-beat="{group.beat}"'
    if group.hovers is not None:
        marks += f' data-hovers="{group.hovers}"'
    if group.role:
        marks += f' class="{group.role}"'
    if group.glide:
        marks += f' data-glide="{group.glide[0]} {_pair(group.glide[1])}"'
    if group.tie:
        *words, numbers = group.tie
        marks += f' data-tie="{" ".join([*words, *map("{:.4g}".format, numbers)]).strip()}"'
    if group.action:
        marks += f" data-action='{_action(group.action)}'"
    if group.says:  # most say their label, which need not be sent twice
        marks += " data-says" if group.says == group.label else f' data-says="{escape(group.says)}"'
    if group.label:
        role = "button" if group.action else "img"
        stop = -1 if group.says else 0  # see pointer.js
        marks += f' role="{role}" tabindex="{stop}" aria-label="{escape(group.label)}"'
    return marks


def still(picture: Picture) -> str:
    """The picture at rest, as an SVG document that needs no stylesheet."""
    parts = []
    for shape, offset, ball in printed(picture):
        looks = _looks(STYLES[shape.style], partial(printed_colour, ball=ball))
        paint = " ".join(f'{name}="{value}"' for name, value in looks.items())
        element = _element(shape, paint)
        parts.append(
            f'<g transform="translate({_pair(offset)})">{element}</g>' if offset else element
        )
    left, top, width, height = flat((picture.corner, picture.size))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" '
        f'width="{width}" height="{height}" role="img" font-family="{escape(FONT)}">'
        f"<title>{escape(picture.title)}</title>"
        f'<rect x="{left}" y="{top}" width="{width}" height="{height}" '
        f'fill="{PALETTE["paper"][0]}"/>{"".join(parts)}</svg>'
    )


def palette_css(selector: str) -> str:
    """The palette as CSS variables that follow the page's colour scheme."""

    def rule(colour: Callable[[str], str]) -> str:
        return f"{selector}{{{''.join(f'--{name}:{colour(name)};' for name in PALETTE)}}}"

    light, dark = rule(lambda name: PALETTE[name][0]), rule(lambda name: PALETTE[name][1])
    older = f"{_OLDER_BROWSERS}{{{light}@media (prefers-color-scheme:dark){{{dark}}}}}"
    return f"{selector}{{--font:{FONT}}}{rule(_themed)}{older}"


def stylesheet() -> str:
    """The classes that `live` markup uses. A variable is resolved again for each shape: slower."""

    def rules(colour: Callable[[str], str]) -> str:
        every = ((name, _looks(style, colour).items()) for name, style in STYLES.items())
        return "".join(f".s-{name}{{{';'.join(map(':'.join, looks))}}}" for name, looks in every)

    older = rules(lambda name: _themed(name) if name == "ball" else f"var(--{name})")
    # viewport.js sets --least to the smallest size that can be read at the picture's scale.
    floors = "".join(
        f".sheet .s-{name}{{font-size:max({style.size}px,var(--least))}}"
        for name, style in STYLES.items()
        if style.size
    )
    return f"{rules(_themed)}{_OLDER_BROWSERS}{{{older}}}{floors}"


def _themed(colour: str) -> str:
    """A CSS colour that follows the page's colour scheme."""
    return "currentColor" if colour == "ball" else f"light-dark({','.join(PALETTE[colour])})"


def _looks(style: Style, colour: Callable[[str], str]) -> dict[str, str]:
    """A style as SVG's presentation attributes, which are also CSS properties."""
    looks = {"fill": colour(style.fill) if style.fill else "none"}
    if style.stroke:
        looks |= {"stroke": colour(style.stroke), "stroke-width": f"{style.width}px"}
        looks |= {"stroke-linecap": "round", "stroke-linejoin": "round"}
    if style.opacity < 1:
        looks["fill-opacity"] = f"{style.opacity}"
    if style.dashed:
        looks["stroke-dasharray"] = f"{2 * style.width:g} {3 * style.width:g}"
    if style.size:
        looks |= {"font-size": f"{style.size}px", "text-anchor": style.anchor}
        looks["font-weight"] = "700" if style.bold else "400"
    if style.haloed:
        looks |= {"stroke": colour("paper"), "stroke-width": "3px", "paint-order": "stroke"}
    return looks


def _element(shape: Still, paint: str) -> str:
    """One SVG element. `paint` is the attributes that give it its looks."""
    if isinstance(shape, Box):
        left, top = _pair(shape.centre - complex(shape.width, shape.height) / 2).split(",")
        width, height = _pair(complex(shape.width, shape.height)).split(",")
        corner = f' rx="{shape.corner:g}"' if shape.corner else ""
        return f'<rect x="{left}" y="{top}" width="{width}" height="{height}"{corner} {paint}/>'
    if isinstance(shape, Line):
        tag = "polygon" if STYLES[shape.style].fill else "polyline"
        return f'<{tag} points="{" ".join(map(_pair, shape.points))}" {paint}/>'
    if isinstance(shape, Curve):
        return f'<path d="M{_pair(shape.start)}Q{_pair(shape.via)} {_pair(shape.end)}" {paint}/>'
    if isinstance(shape, Path):
        start, *rest = map(_pair, shape.points)
        return f'<path d="M{start}C{" ".join(rest)}" {paint}/>'
    if shape.size:
        paint += f' style="font-size:{shape.size:g}px"'
    if shape.turned:
        paint += f' transform="rotate(-90,{_pair(shape.at)})"'
    x, y = flat([shape.at + 0.35j * (shape.size or STYLES[shape.style].size)])
    places = range(len(shape.text) if shape.pitch else 1)
    xs = " ".join(f"{x + place * shape.pitch:g}" for place in places)
    return f'<text x="{xs}" y="{y}" {paint}>{escape(shape.text)}</text>'


def flat(points: Iterable[Point]) -> list[float]:
    """The x and y of each point, in one list."""
    return [round(part, 1) for point in points for part in (point.real, point.imag)]


def _pair(point: Point) -> str:
    return f"{point.real:.1f},{point.imag:.1f}".replace(".0", "")
