"""A lesson on paper: each step as a class first sees it, so with no answers."""

from markupsafe import Markup

from juggling.lessons.homework.worksheet import paper_page, view_on_paper
from juggling.lessons.questions.task import Task, tables_html
from juggling.stage.board.display import ViewName
from juggling.stage.board.showing import as_revealed, shown_views
from juggling.stage.bundle import source
from juggling.stage.scenes.views import VIEWS
from juggling.support.errors import JugglingError
from juggling.support.markup import concatenated, html
from juggling.support.meter import OutOfWorkError

HANDOUT = "handout.html"
_STYLE = """h2{font-size:12pt;margin:0} .written li{margin:0} .question{font-weight:700}
.views{display:flex;flex-wrap:wrap;align-items:center;gap:3mm 6mm;margin:2mm 0}
.views svg{width:auto;height:auto;max-height:9cm} .blank{margin-top:5mm;color:#555}
figure{margin:2mm 0} table{border-collapse:collapse} th,td{padding:0 3mm;border:1px solid #999}
.choice{display:inline-block;margin-right:8mm} .formula.displayed{overflow:visible}
"""


def handout(title: str, tasks: list[Task]) -> str:
    style = Markup(_STYLE + source("styles/formulas.css"))
    return paper_page(title or "A lesson", map(_step, tasks), style=style)


def _step(task: Task) -> Markup:
    return html(
        '<li><h2>{}</h2>{}{}<div class="views">{}</div>{}{}</li>',
        task.title,
        Markup(task.written),
        concatenated(html("<p>{}</p>", paragraph) for paragraph in task.text),
        concatenated(_pictures(task)),
        tables_html(task.tables),
        _question(task),
    )


def _pictures(task: Task) -> list[Markup]:
    if task.board is None:
        return []
    return [_picture(task, view) for view in task.views or shown_views(task.board)]


def _picture(task: Task, view: ViewName) -> Markup:
    assert task.board is not None
    try:
        return view_on_paper(as_revealed(task.board).displaying(notes_hidden=True), view)
    except OutOfWorkError:  # which is about the whole handout
        raise
    except JugglingError as error:
        return html("<p>{}: {}</p>", VIEWS[view].title, str(error))


def _question(task: Task) -> Markup:
    if not task.question:
        return Markup()
    choices = concatenated(html('<span class="choice">☐ {}</span>', each) for each in task.choices)
    return html(
        '<p class="question">{}</p><p>{} {}</p><p class="blank">{}</p>',
        Markup(task.question_markup) or task.question,
        task.rule,
        task.on_paper,
        choices or "Answer: ______________________",
    )
