"""The browser's side of the stage, gathered from its source files. There is no build step."""

import json
from functools import cache
from pathlib import Path

import msgspec

from juggling.figures.diagram.bare_pyvis import pyvis_folder
from juggling.figures.styles import BALL_COLOURS, ball_name
from juggling.figures.writers.svg import palette_css, stylesheet
from juggling.patterns.parsing.names import examples
from juggling.stage.scenes.data import Assets
from juggling.stage.scenes.playback import SPEEDS
from juggling.stage.scenes.views import VIEWS, export_names
from juggling.support.limits import MAX_BALLS

FRONTEND = Path(__file__).parent / "frontend"
VIS_FILE = "lib/vis-9.1.2/vis-network.min.js"  # in pyvis
STYLESHEETS = (
    "controls.css",
    "export.css",
    "views.css",
    "network.css",
    "transport.css",
    "modes.css",
    "phone.css",
    "lesson.css",
    "teaching.css",
    "formulas.css",
    "embedded.css",
)


def source(name: str) -> str:
    return (FRONTEND / name).read_text(encoding="utf-8")


@cache
def player_module() -> str:
    """The whole player as one script, which defines `player`. It can stand inside a page."""
    return (
        f"{source('scripts/loader.js')}\nexport const player = await "
        f"load({in_script(_assets())});\n"
    )


def in_script(json: str) -> str:
    """A < could end a script element. JSON can spell it another way."""
    return json.replace("<", "\\u003c")


def _assets() -> str:
    vis = pyvis_folder() / VIS_FILE
    scripts = sorted(FRONTEND.glob("scripts/*.js"))
    styles = "".join(source(f"styles/{name}") for name in STYLESHEETS)
    assets = Assets(
        vis=vis.read_text(encoding="utf-8").partition("//# sourceMappingURL")[0],
        modules={path.name: source(f"scripts/{path.name}") for path in scripts},
        html=source("stage.html"),
        css=palette_css(":host") + stylesheet() + styles,
        views={view.name: view.title for view in VIEWS.values()},
        exports=export_names(),
        speeds={str(speed): named for speed, named in SPEEDS.items()},
        ball_colours=list(BALL_COLOURS),
        ball_names=[ball_name(ball) for ball in range(MAX_BALLS)],
        examples={
            shelf: {named.title: named.pattern for named in tricks}
            for shelf, tricks in examples().items()
        },
    )
    return json.dumps(msgspec.to_builtins(assets))
