"""A set of exercises on paper, and its answer key."""

from dataclasses import replace

from markupsafe import Markup

from juggling.figures.views.matrix import selection_picture
from juggling.figures.writers.svg import still
from juggling.lessons.exercises import exercises
from juggling.lessons.tasks import Task
from juggling.stage.board import draft_selection
from juggling.stage.views import VIEWS

_PAGE = """<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>{0}</title>
<style>body{{font:12pt/1.4 sans-serif;max-width:17cm;margin:1.5cm auto}} h1{{font-size:16pt}}
li{{break-inside:avoid;margin-bottom:{1}}} svg{{display:block;max-width:100%;max-height:7.5cm}}
</style></head><body><h1>{0}</h1>{2}<ol>{3}</ol></body></html>
"""


def worksheet(seed: int) -> str:
    items = (Markup("<li><p>{}</p>{}</li>").format(t.question, _figure(t)) for t in exercises(seed))
    name = Markup("<p>Name: ______________________</p>")
    return str(
        Markup(_PAGE).format(
            f"Juggling exercises, set {seed}", "1.6cm", name, Markup("").join(items)
        )
    )


def answer_key(seed: int) -> str:
    items = (
        Markup("<li>{}<br><b>{}</b></li>").format(t.question, t.solution) for t in exercises(seed)
    )
    return str(Markup(_PAGE).format(f"Answer key, set {seed}", "0.4cm", "", Markup("").join(items)))


def _figure(task: Task) -> Markup:
    if (board := task.board) is None:
        return Markup()
    if board.ones is not None:
        picture = selection_picture(draft_selection(board))
    else:
        picture = VIEWS[task.views[0]].picture(board, False)
    return Markup(still(replace(picture, title=task.title)))
