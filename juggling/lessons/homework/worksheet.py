"""A set of questions on paper, and its answer key."""

from collections.abc import Iterable
from dataclasses import replace

from markupsafe import Markup

from juggling.figures.views.matrix.picture import selection_picture
from juggling.figures.writers.svg import still
from juggling.lessons.homework.sets import Homework
from juggling.lessons.questions.task import Task
from juggling.stage.board.board import Board
from juggling.stage.board.display import Form, ViewName
from juggling.stage.scenes.views import VIEWS
from juggling.support.errors import LimitError
from juggling.support.meter import allowance

MOST_EDGES_PRINTED = 45
ROOM_BESIDE_FIGURE = 2.5  # in centimetres, for a student's working
ROOM_FOR_WORKING = 4
ROOM_FOR_RECURSION = 8
WORKING_SECONDS = 0.2  # for one question of a key
_PAGE = """<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>{title}</title>
<style>@page{{margin:1.8cm}} body{{font:11pt/1.4 sans-serif;max-width:17cm;margin:auto}}
h1{{font-size:16pt}} aside{{font-size:9.5pt;border:1px solid #999;padding:2mm 3mm}}
p{{margin:1mm 0}} li{{break-inside:avoid;margin-bottom:5mm}}
.room{{display:flex;align-items:flex-end;justify-content:flex-end;color:#555}}
svg{{display:block;max-width:100%;max-height:8cm}}
{style}</style></head><body><h1>{title}</h1>{head}<ol>{items}</ol></body></html>
"""
_HEAD = Markup("""<p>Name: ______________________</p><aside>
A <b>state</b> such as ⟨2,1⟩ gives the balls in each bucket: 2 land on the next beat, and 1 on the
beat after. A bucket holds at most the <b>capacity</b>. On each beat, the balls of bucket 1 are
thrown and the others move down; a throw of t puts a ball in bucket t. [31] is a 3 and a 1 together,
and 0 is no throw. A <b>walk</b> is a run of beats, and a <b>siteswap</b> is one that ends where it
began. Its <b>matrix</b> has a row for each beat, then one for each bucket of the end state. A
beat’s row has room for the capacity, and a later row for the balls in its bucket of the end state.
The <b>sum</b> of row r is its room, less the balls in bucket r of the start.</aside>""")


def worksheet(homework: Homework) -> str:
    title = f"Juggling exercises, set {homework.seed}"
    return paper_page(title, map(_question, homework.tasks()), head=_HEAD)


def _question(task: Task) -> Markup:
    figure = _figure(task)
    if figure:
        room = ROOM_BESIDE_FIGURE
    elif ViewName.RECURSION in task.views:
        room = ROOM_FOR_RECURSION
    else:
        room = ROOM_FOR_WORKING
    item = Markup(
        '<li><p>{} {} {}</p>{}<div class="room" style="height:{}cm">'
        "Answer: ______________________</div></li>"
    )
    return item.format(task.question, task.rule, task.on_paper, figure, room)


def answer_key(homework: Homework) -> str:
    item = Markup("<li><p>{} {}</p><p><b>{}</b></p><p>{}</p></li>")
    items = (
        item.format(task.question, task.rule, task.solution, working_of(task))
        for task in homework.tasks()
    )
    title = f"Answer key, set {homework.seed}"
    return paper_page(title, items)


def questions_and_answers(homework: Homework) -> list[tuple[int, str, str]]:
    """The key in short, for the teacher's page."""
    numbered = enumerate(homework.tasks(), 1)
    return [(number, f"{task.question} {task.rule}", task.solution) for number, task in numbered]


def working_of(task: Task) -> str:
    try:
        with allowance(WORKING_SECONDS):
            return task.working()
    except LimitError:
        return "The working is too long to give."


def paper_page(title: str, items: Iterable[Markup], head: str = "", style: str = "") -> str:
    return str(
        Markup(_PAGE).format(title=title, head=head, style=style, items=Markup("").join(items))
    )


def _figure(task: Task) -> Markup:
    """The task's first view as SVG. It is empty if there is none, or it is too large to print."""
    board = task.board
    if board is None:
        return Markup()
    view = task.views[0]
    if view == ViewName.DIAGRAM and not board.draft:
        size = board.document.diagram.size()
        if size is None:
            return Markup()
        _, edges = size
        if edges > MOST_EDGES_PRINTED:
            return Markup()
        board = board.displaying(form=Form.WHOLE)
    return view_on_paper(board, view, task.title)


def view_on_paper(board: Board, view: ViewName, title: str = "") -> Markup:
    if board.draft and view == ViewName.MATRIX:
        picture = selection_picture(board.draft)
    else:
        picture = VIEWS[view].still(board)
    return Markup(still(replace(picture, title=title or picture.title)))
