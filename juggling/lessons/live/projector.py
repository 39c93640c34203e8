"""What the teacher is shown in a live lesson. It is projected, so names come only on a press."""

from collections.abc import Sequence
from dataclasses import replace as with_fields
from functools import lru_cache
from itertools import islice

from markupsafe import Markup
from msgspec.structs import replace

from juggling.figures.views.walks import CountedWalks
from juggling.lessons.homework.mark_sheet import MarkRow, finds_of
from juggling.lessons.live.answers import Bar, bars, found_by, given_to, mark_sheet
from juggling.lessons.live.steering import Steer, Switch
from juggling.lessons.playing import navigation
from juggling.lessons.playing.actions import Turn
from juggling.lessons.playing.course import HAND_IN, JOIN, LIVE
from juggling.lessons.playing.data import LessonData, Live
from juggling.lessons.playing.learner import Learner
from juggling.lessons.playing.page import Shown, paragraph, with_task, worked_answer
from juggling.lessons.questions.task import Task, board_for
from juggling.model.walk import Walk
from juggling.patterns.lists.marking import Assignment
from juggling.stage.actions.asking import Export
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.sharing import advice_on, qr_code
from juggling.stage.board.showing import hides_something
from juggling.stage.scenes.data import Control
from juggling.stage.scenes.frame import Frame
from juggling.support.markup import concatenated, html, html_table
from juggling.support.words import elided, number_label, plural

MARKS = "marks.csv"
MOST_BUTTONS = 60
ALL = "all"  # as what is showing: the walks that nobody found are shown too


def on_the_projector(
    page: LessonData, learner: Learner, live: Live, links: dict[str, str]
) -> Shown:
    """`links` are the lesson's addresses, by network."""
    students = live.students or {}
    task = learner.task
    is_asking = bool(task and task.question)
    given = given_to(learner.step, students)
    answered = f" · {len(given)} answered" if is_asking else ""
    closed = " · closed" if is_asking and learner.step in learner.steering.closed else ""
    page = replace(
        page,
        students=students,
        status=f"{live.here} here{answered}{closed} · code {live.code}",
        bar=[_menu(learner)],
        tools=[navigation.present_button(learner)],
    )
    if learner.step == JOIN:
        return Shown(_inviting(page, learner, live.code, links))
    if task is None:
        return Shown(_ending(page, learner, live))
    if not is_asking:
        return Shown(with_task(page, learner, task), learner.board, task.frame)
    if not learner.steering.showing:
        lesson = with_task(page, learner, task)
        show = Control("Show the answers", Steer("answers", "1"), leads=bool(given))
        return Shown(replace(lesson, buttons=_buttons(learner, show)), learner.board, task.frame)
    if task.watch:
        return _finds(page, learner, task, found_by(task, learner.step, students))
    return _tallied(page, learner, task, given)


def _tallied(page: LessonData, learner: Learner, task: Task, given: Sequence[str]) -> Shown:
    """The bars, and the working of the right answer."""
    shown = bars(task, given)
    right = task.judged(task.key)
    board = learner.board
    if right and not (board and task.is_picture and hides_something(board)):
        board = task.board_after(right)
    working = worked_answer(task) if right else ""
    lesson = replace(
        with_task(page, learner, task),
        text="",
        prompt=None,
        choices=[],
        feedback=_bars(shown, len(given)) + working,
        buttons=_buttons(learner, Control("Hide the answers", Steer("answers"))),
        has_picture=board is not None,
    )
    return Shown(lesson, board, task.frame)


def _switches(learner: Learner) -> list[Control]:
    def switch(text: str, name: Switch, *, is_on: bool) -> Control:
        return Control(text, Steer(name, "" if is_on else "1"), pressed=is_on, closes=True)

    return [
        switch("Ask for names, to keep marks", "names", is_on=learner.steering.asks_names),
        switch("Students go at their own pace", "pace", is_on=learner.steering.is_own_pace),
    ]


def _menu(learner: Learner) -> Control:
    tasks = learner.course.tasks
    titles = {JOIN: "The QR code", **{s: t.title for s, t in tasks.items()}, HAND_IN: "The end"}
    steps = [navigation.to_step(learner, step, title) for step, title in titles.items()]
    switches = _switches(learner)
    if learner.task is None:
        return Control("Steps", rows={"Steps": steps, "The class": switches})
    if learner.step in learner.steering.closed:
        switches.append(Control("Open this question again", Steer("reopen"), closes=True))
    place = f"Step {learner.course.steps.index(learner.step)}/{len(tasks)}"
    return Control(place, rows={"Steps": steps, "The class": switches})


def _buttons(learner: Learner, *between: Control) -> list[Control]:
    buttons = (navigation.back_button(learner), *between, navigation.onward_button(learner))
    return [button for button in buttons if button]


def _inviting(page: LessonData, learner: Learner, code: str, links: dict[str, str]) -> LessonData:
    chosen = learner.steering.network
    network = chosen if chosen in links else next(iter(links))
    link = links[network]
    words = html(
        'Scan the picture, or open <b>{}</b> and type <b class="live-code">{}</b>',
        link.removesuffix(f"/{code}"),
        code,
    )
    networks = [Control(name, Steer("network", name), pressed=name == network) for name in links]
    start = Control("Start ›", Turn(LIVE, learner.course.steps[1]), leads=True)
    return replace(
        page,
        title=learner.course.chapters[0].title or "Exercises",
        text=paragraph(words) + paragraph(advice_on(links), "aside"),
        tables=str(html('<img class="invitation" alt="The QR code" src="{}">', qr_code(link))),
        choices=[*(networks if len(links) > 1 else []), *_switches(learner)],
        buttons=[start],
    )


def _ending(page: LessonData, learner: Learner, live: Live) -> LessonData:
    sheet = mark_sheet(learner.course, live.students or {}, live.code)
    is_shown = bool(learner.steering.showing)
    table = ""
    if is_shown:
        titles = (f"{at}. {elided(each.title, 20)}" for at, each in enumerate(sheet.questions, 1))
        header = ["Name", "Total", *titles]
        rows = [[_name(row), row.total, *(each.mark for each in row.answers)] for row in sheet.rows]
        table = str(html_table("Marks", header, [*rows, ["Right", "", *sheet.right_counts()]]))
    show = Control("Show the marks", Steer("answers", "1"))
    if is_shown:
        show = Control("Hide the marks", Steer("answers"))
    took_part = paragraph(f"{plural(len(sheet.rows), 'student')} took part.")
    warning = paragraph("The marks have names, so turn off the projector first.", "aside")
    return replace(
        page,
        title="The end",
        text=took_part + (warning if learner.steering.asks_names else ""),
        tables=table,
        buttons=_buttons(learner, show, Control("Download the marks", Export(MARKS))),
    )


def _name(row: MarkRow) -> Markup:
    return concatenated([row.name, *(html(" <small>{}</small>", note) for note in row.notes)])


def _bars(shown: Sequence[Bar], answered: int) -> str:
    row = (
        '<tr class="{}"><th scope="row">{} {}</th>'
        '<td><i style="width: {:.0%}"></i></td><td>{}</td></tr>'
    )
    most = max([1, *(bar.students for bar in shown)])
    rows = concatenated(
        html(row, *(("is-right", "✓") if is_right else ("", "")), answer, students / most, students)
        for answer, students, is_right in shown
    )
    others = answered - sum(bar.students for bar in shown)
    rest = paragraph(plural(others, "other answer"), "aside") if others else ""
    return str(html('<table class="bars" aria-label="The answers">{}</table>', rows)) + rest


def _finds(page: LessonData, learner: Learner, task: Task, found: list[str]) -> Shown:
    """What the class has clicked. A press shows one, and a right one is offered if it has none."""
    if task.walks:
        return _walks(page, learner, task, task.walks, found)
    labels = {text: f"✓ {text}" for text in found[:MOST_BUTTONS]} or {task.key: task.key}
    lesson = _listed(page, learner, task, str(len(found)), labels)
    watched = learner.steering.watched
    board = task.board_with(watched) if watched in labels else task.board
    return Shown(lesson, board, Frame((), task.views, locked=True))


@lru_cache(maxsize=4096)  # each new answer brings all the earlier ones again
def _walk_given(task: Task, given: str) -> Walk | None:
    return task.walk_given(given)


def _walks(
    page: LessonData, learner: Learner, task: Task, assignment: Assignment, texts: list[str]
) -> Shown:
    """The Walks view fills up with what the class finds."""
    found = list(dict.fromkeys(filter(None, (_walk_given(task, text) for text in texts))))
    total = finds_of(assignment, ()).total
    missing = [] if found else list(islice(assignment.missing(found), 1))
    buttons = []
    if total and 0 < total - len(found) <= MOST_BUTTONS:
        if learner.steering.showing == ALL:
            missing = list(islice(assignment.missing(found), MOST_BUTTONS))
        else:
            buttons.append(Control(f"Show the other {total - len(found)}", Steer("answers", ALL)))
    listed = {str(walk): walk for walk in [*found[:MOST_BUTTONS], *missing]}
    labels = {
        text: f"✓ {walk.siteswap}" if walk in found else walk.siteswap
        for text, walk in listed.items()
    }
    score = f"{len(found)} of {number_label(total)}" if total else str(len(found))
    watched = listed.get(learner.steering.watched)
    finds = CountedWalks(assignment.family, assignment.length, found=tuple(found))
    board = with_fields(board_for(watched) if watched else Board(), finds=finds)
    lesson = _listed(page, learner, task, score, labels, *buttons)
    return Shown(lesson, board, Frame((), (ViewName.WALKS,), locked=True))


def _listed(
    page: LessonData,
    learner: Learner,
    task: Task,
    score: str,
    labels: dict[str, str],
    *buttons: Control,
) -> LessonData:
    watched = learner.steering.watched
    return replace(
        page,
        title=task.title,
        question=paragraph(task.question)
        + paragraph(html('<b class="score">{}</b> found by the class', score)),
        choices=[
            Control(label, Steer("watch", "" if text == watched else text), pressed=text == watched)
            for text, label in labels.items()
        ],
        buttons=_buttons(learner, Control("Hide the answers", Steer("answers")), *buttons),
        has_picture=True,
    )
