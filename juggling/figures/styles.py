"""Colours and line styles, once, for the page and every export."""

from string import ascii_uppercase
from typing import NamedTuple

# Each colour in the light and the dark theme.
PALETTE = {
    "page": ("#f6f7fb", "#10131c"),
    "paper": ("#ffffff", "#1a1f2d"),
    "ink": ("#1a2033", "#e8ebf5"),
    "muted": ("#596279", "#a5aec5"),
    "faint": ("#b9c0d2", "#4b546e"),
    "border": ("#d5dae6", "#363e55"),
    "accent": ("#2f4fc9", "#93a9ff"),
    "tint": ("#e7ecff", "#29335c"),
    "open": ("#a14f00", "#ffb95e"),
    "warm": ("#fff3e2", "#3a2e22"),
    "good": ("#0b7443", "#5fd69b"),
    "bad": ("#c0262d", "#ff8d8d"),
    "second": ("#b01e6c", "#ff8fc7"),
    "blush": ("#fde8f3", "#4a2540"),
    "black": ("#10131c", "#10131c"),
}

# After Okabe and Ito's palette for colour-blind readers, lightened where a black letter needs it.
BALL_COLOURS = (
    "#e69f00",
    "#56b4e9",
    "#e08ab8",
    "#19b58a",
    "#f0e442",
    "#f0763b",
    "#8f9bf0",
    "#bbbbbb",
)
FONT = '"Source Sans", "Source Sans Pro", "Segoe UI", "Helvetica Neue", Arial, sans-serif'


class Style(NamedTuple):
    """Colours are names from PALETTE, or "ball" for the ball's own. Only text has a size."""

    fill: str = ""
    stroke: str = ""
    width: float = 1
    dashed: bool = False
    size: float = 0
    bold: bool = False
    opacity: float = 1  # of the fill
    haloed: bool = False  # it can be read over a line
    anchor: str = "middle"


STYLES = {
    "hit": Style(),
    "backing": Style("paper"),
    "band": Style("tint"),
    "rule": Style(stroke="border"),
    "label": Style("muted", size=14),
    "label-now": Style("accent", size=14, bold=True),
    "figure": Style("ink", size=15, bold=True),
    "figure-good": Style("good", size=15, bold=True),
    "figure-bad": Style("bad", size=15, bold=True),
    "ball": Style("ball", "black", 0.6),
    "ball-name": Style("black", size=13, bold=True),
    "ball-initial": Style("black", size=8, bold=True),
    "flight": Style(stroke="ball", width=3),
    "path": Style(stroke="muted", width=1.2, dashed=True),
    "trail": Style(stroke="faint", width=0.5, dashed=True),
    "metres": Style(stroke="muted", width=0.7),
    "peak": Style(stroke="accent", width=0.45, dashed=True),
    "in-hand": Style(stroke="ball", width=9),
    "flight-path": Style(stroke="accent", width=0.5),
    "trail-now": Style(stroke="accent", width=1.2),
    "lit-throw": Style("warm", "open", 0.4),
    "bucket": Style(stroke="muted", width=2.5),
    "hand": Style(stroke="faint", width=2.5, dashed=True),
    "slot": Style(stroke="faint", dashed=True),
    "target": Style(stroke="open", width=1.5, dashed=True),
    "body": Style("tint", "muted", 1.2),
    "arm": Style(stroke="muted", width=3),
    "arm-edge": Style(stroke="tint", width=5),
    "one": Style("muted", size=14),
    "chosen": Style("paper", "ink", 1.4),
    "chosen-ball": Style("ball", "ink", 1.4),
    "chosen-name": Style("black", size=15, bold=True),
    "veil": Style("paper", opacity=0.55),
    "frame": Style(stroke="accent", width=2.2),
    "cup": Style(stroke="muted", width=1.5),
    "zero": Style("paper", "muted"),
    "working": Style("muted", size=14, anchor="end"),
    "prose": Style("ink", size=15, anchor="start"),
    "prose-aside": Style("muted", size=14, anchor="start"),
    "headline": Style("accent", size=20, bold=True, anchor="start"),
    "formula": Style("ink", size=17, anchor="start"),
    "term": Style("ink", size=16, anchor="end"),
    "term-now": Style("accent", size=16, bold=True, anchor="end"),
    "bracket": Style(stroke="ink", width=1.6),
    "square": Style("accent"),
    "part": Style("paper", "faint", 1.5),
    "count": Style("ink", size=18, bold=True),
    "faulty": Style("bad", opacity=0.16),
    "wrong": Style("bad", "bad"),
    "wrong-text": Style("paper", size=14, bold=True),
    "wrong-ring": Style(stroke="bad", width=2),
    "unplayed": Style("paper", "faint", dashed=True),
    "unplayed-text": Style("muted", size=15, bold=True),
    "picked": Style(stroke="open", width=3),
    "fault": Style(stroke="bad", width=3),
    "marker": Style("accent", "paper", 2),
    "edge": Style(stroke="faint", width=1.1),
    "faint": Style(stroke="border", width=0.8),
    "place": Style("paper", "faint"),
    "place-text": Style("muted", size=16),
    "stripe": Style("page"),
    "name-over": Style("muted", size=12, haloed=True),
    "lit-state": Style("warm", "open", 1.5),
    "lit-state-text": Style("open", size=16, bold=True),
    "edge-head": Style("faint"),
    "plain": Style(stroke="muted", width=1.1),
    "plain-head": Style("muted"),
    "step": Style(stroke="accent", width=2.3),
    "step-head": Style("accent"),
    "step-name": Style("accent", size=16, bold=True, anchor="start"),
    "second": Style(stroke="second", width=2.5, dashed=True),
    "second-head": Style("second"),
    "second-name": Style("second", size=16, bold=True, anchor="start"),
    "second-state": Style("blush", "second", 1.8),
    "second-state-text": Style("ink", size=16, bold=True),
    "second-throw": Style("paper", "second"),
    "second-throw-text": Style("second", size=15, bold=True),
    "shared": Style(stroke="second", width=2.5),
    "partition": Style("ball", opacity=0.22),
    "arrivals": Style("ball"),
    "arrivals-text": Style("black", size=16, bold=True),
    "glow": Style(stroke="tint", width=11),
    "option": Style(stroke="open", width=1.8),
    "option-head": Style("open"),
    "state": Style("paper", "muted"),
    "state-text": Style("ink", size=16),
    "tag": Style("paper"),
    "tag-text": Style("ink", size=15),
    "beat": Style("muted", size=13, haloed=True),
    "note": Style("muted", size=13),
    "listed": Style("ink", size=13, anchor="start"),
    "cell": Style("ink", size=14),
    "outline": Style(stroke="accent", width=3.5),
    "open-row": Style("warm"),
    "homeward": Style("open", "open"),
    "homeward-text": Style("paper", size=14, bold=True),
    "visited": Style("tint", "accent", 1.8),
    "visited-text": Style("ink", size=16, bold=True),
    "revisited": Style("paper", "accent", 1.5, dashed=True),
    "revisited-text": Style("ink", size=16, bold=True),
    "current": Style("accent", "accent", 1.8),
    "current-text": Style("paper", size=16, bold=True),
    "next": Style("paper", "open", 1.1),
    "next-text": Style("ink", size=16),
    "found": Style(stroke="good", width=2),
    "waypoint": Style("paper", "faint"),
    "waypoint-text": Style("muted", size=13),
    "found-waypoint": Style("paper", "good", 1.6),
    "found-waypoint-text": Style("ink", size=13),
    "own-waypoint": Style("tint", "accent", 1.8),
    "own-waypoint-text": Style("ink", size=13, bold=True),
    "waypoint-now": Style("accent", "accent", 1.8),
    "waypoint-now-text": Style("paper", size=13, bold=True),
    "waypoint-count": Style("ink", size=13, bold=True, haloed=True, anchor="start"),
    "all-arrivals": Style("accent", size=19, bold=True, anchor="start"),
    "ring": Style(stroke="open", width=2),
    "throw": Style("paper", "accent"),
    "throw-text": Style("accent", size=15, bold=True),
    "thrown": Style("accent", "accent"),
    "thrown-text": Style("paper", size=15, bold=True),
    "offer": Style("paper", "open"),
    "offer-text": Style("open", size=14, bold=True),
}


def ball_colour(ball: int) -> str:
    return BALL_COLOURS[ball % len(BALL_COLOURS)]


def ball_name(ball: int) -> str:
    """A letter, so that colour is never the only signal."""
    return ascii_uppercase[ball] if ball < len(ascii_uppercase) else str(ball + 1)


def printed_colour(name: str, ball: int | None) -> str:
    """A colour for paper, which is always light."""
    return ball_colour(ball or 0) if name == "ball" else PALETTE[name][0]
