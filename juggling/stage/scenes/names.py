"""One screen spells a state one way. Where the diagram has no room for commas, nothing has them.

This is done to the finished scene, so that no view or sentence has to know how the diagram fits.
"""

import re

from msgspec.structs import replace

from juggling.figures.writers.svg import ShapeMarkup
from juggling.stage.scenes.data import Scene, Span, ViewData

_STATE = re.compile(r"⟨\d(?:,\d)+⟩")


def without_commas(text: str) -> str:
    """The brackets stay, or a state in a sentence would look like a pattern.

    >>> without_commas("from ⟨1,1,0,1⟩ to ⟨12,1⟩")
    'from ⟨1101⟩ to ⟨12,1⟩'
    """
    return _STATE.sub(lambda state: state[0].replace(",", ""), text)


def with_short_names(scene: Scene) -> Scene:
    summary = scene.summary
    facts = summary.facts and [replace(fact, spans=_spans(fact.spans)) for fact in summary.facts]
    bar = scene.moves
    buttons = bar.buttons and [
        replace(button, label=without_commas(button.label)) for button in bar.buttons
    ]
    return replace(
        scene,
        summary=replace(
            summary, verdict=_spans(summary.verdict), details=_spans(summary.details), facts=facts
        ),
        moves=replace(bar, title=without_commas(bar.title), buttons=buttons),
        clock=replace(scene.clock, moves=list(map(without_commas, scene.clock.moves))),
        views={name: _view(view) for name, view in scene.views.items()},
    )


def _spans(spans: list[Span]) -> list[Span]:
    return [replace(span, text=without_commas(span.text)) for span in spans]


def _view(view: ViewData) -> ViewData:
    if view.picture is None:
        return view
    return replace(view, picture=view.picture | {"parts": list(map(_part, view.picture["parts"]))})


def _part(part: ShapeMarkup) -> ShapeMarkup:
    if isinstance(part, list):
        return [without_commas(each) if isinstance(each, str) else each for each in part]
    return without_commas(part) if isinstance(part, str) else part
