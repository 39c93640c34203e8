"""What the teacher is shown in a live lesson. It is projected, so names come only on a press."""

from collections.abc import Sequence
from dataclasses import replace as with_fields
from itertools import islice

from msgspec.structs import replace

from juggling.figures.views.walks import Counted
from juggling.lessons.homework.mark_sheet import finds_of
from juggling.lessons.live.answers import Bar, bars, given_to, mark_sheet, walks_found
from juggling.lessons.live.steering import Steer
from juggling.lessons.playing import navigation
from juggling.lessons.playing.actions import Turn
from juggling.lessons.playing.course import HAND_IN, JOIN, LIVE
from juggling.lessons.playing.page import Shown, paragraph, with_task
from juggling.lessons.playing.work import Work
from juggling.lessons.questions.task import Task, board_for
from juggling.model.walk import Walk
from juggling.stage.actions.asking import Export
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.sharing import advice_on, qr_code
from juggling.stage.scenes.data import Control, LessonData, LiveData
from juggling.stage.scenes.frame import Frame
from juggling.support.markup import concatenated, html, html_table
from juggling.support.words import elided, number_label, plural

MARKS = "marks.csv"
MOST_BUTTONS = 60
ALL = "all"  # as the value of `answers`: the walks that nobody found are shown too


def on_the_projector(frame: LessonData, work: Work, live: LiveData, links: dict[str, str]) -> Shown:
    """`links` are the lesson's addresses, by network."""
    students = live.students or []
    task = work.task
    is_asking = bool(task and task.question)
    given = given_to(work.course.number(work.step), students) if is_asking else []
    answered = f" · {len(given)} answered" if is_asking else ""
    frame = replace(
        frame,
        status=f"{live.here} here{answered} · code {live.code}",
        bar=[_menu(work)],
        tools=[navigation.present_button(work)],
    )
    if work.step == JOIN:
        return Shown(_inviting(frame, work, live.code, links))
    if task is None:
        return Shown(_ending(frame, work, live))
    if not is_asking:
        return Shown(with_task(frame, work, task), work.board, task.frame)
    if "answers" not in work.link:
        lesson = with_task(frame, work, task)
        show = Control("Show the answers", Steer("answers", "1"), leads=bool(given))
        return Shown(replace(lesson, buttons=_buttons(work, show)), work.board, task.frame)
    if task.watch:
        return _walks(frame, work, task, walks_found(task, work.step, students))
    return _tallied(frame, work, task, given)


def _tallied(frame: LessonData, work: Work, task: Task, given: Sequence[str]) -> Shown:
    """The bars, and the working of the right answer if it is among them."""
    shown = bars(task, given)
    right = task.judged(next((bar.answer for bar in shown if bar.is_right), ""))
    board = (right and right.board) or work.board
    working = paragraph(right.text, "right") if right and right.text else ""
    lesson = replace(
        with_task(frame, work, task),
        text="",
        prompt=None,
        choices=[],
        feedback=_bars(shown, len(given)) + working,
        buttons=_buttons(work, Control("Hide the answers", Steer("answers"))),
        has_picture=board is not None,
    )
    return Shown(lesson, board, task.frame)


def _switch(work: Work, text: str, steer: Steer) -> Control:
    is_on = steer.name in work.link
    return Control(text, Steer(steer.name) if is_on else steer, pressed=is_on, closes=True)


def _switches(work: Work) -> list[Control]:
    return [
        _switch(work, "Ask for names, to keep marks", Steer("names", "1")),
        _switch(work, "Students go at their own pace", Steer("pace", "own")),
    ]


def _menu(work: Work) -> Control:
    tasks = work.course.tasks
    titles = {JOIN: "The QR code", **{s: t.title for s, t in tasks.items()}, HAND_IN: "The end"}
    steps = [navigation.to_step(work, step, title) for step, title in titles.items()]
    place = f"Step {work.course.number(work.step)}/{len(tasks)}" if work.task else "Steps"
    return Control(place, rows={"Steps": steps, "The class": _switches(work)})


def _buttons(work: Work, *between: Control) -> list[Control]:
    buttons = (navigation.back_button(work), *between, navigation.onward_button(work))
    return [button for button in buttons if button]


def _inviting(frame: LessonData, work: Work, code: str, links: dict[str, str]) -> LessonData:
    network = work.link["network"] if work.link.get("network") in links else next(iter(links))
    link = links[network]
    words = html(
        'Scan the picture, or open <b>{}</b> and type <b class="live-code">{}</b>',
        link.removesuffix(f"/{code}"),
        code,
    )
    networks = [Control(name, Steer("network", name), pressed=name == network) for name in links]
    start = Control("Start ›", Turn(LIVE, work.course.steps[1]), leads=True)
    return replace(
        frame,
        title=work.course.chapters[0].title or "Exercises",
        text=paragraph(words) + paragraph(advice_on(links), "aside"),
        tables=str(html('<img class="invitation" alt="The QR code" src="{}">', qr_code(link))),
        choices=[*(networks if len(links) > 1 else []), *_switches(work)],
        buttons=[start],
    )


def _ending(frame: LessonData, work: Work, live: LiveData) -> LessonData:
    students = [student for student in live.students or [] if student.link]
    is_shown = "answers" in work.link
    table = ""
    if is_shown:
        sheet = mark_sheet(work.course, students, live.code)
        titles = (f"{at}. {elided(each.title, 20)}" for at, each in enumerate(sheet.questions, 1))
        header = ["Name", "Total", *titles]
        rows = [[row.name, row.total, *(each.mark for each in row.answers)] for row in sheet.rows]
        table = str(html_table("Marks", header, [*rows, ["Right", "", *sheet.right_counts()]]))
    show = Control("Show the marks", Steer("answers", "1"))
    if is_shown:
        show = Control("Hide the marks", Steer("answers"))
    took_part = paragraph(f"{plural(len(students), 'student')} took part.")
    warning = paragraph("The marks have names, so turn off the projector first.", "aside")
    return replace(
        frame,
        title="The end",
        text=took_part + (warning if "names" in work.link else ""),
        tables=table,
        buttons=_buttons(work, show, Control("Download the marks", Export(MARKS))),
    )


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


def _walks(frame: LessonData, work: Work, task: Task, found: list[Walk]) -> Shown:
    """The Walks view fills up with what the class finds, and a press plays one."""
    assignment = task.walks
    total = finds_of(assignment, ()).total if assignment else None
    missing: list[Walk] = []
    buttons = [Control("Hide the answers", Steer("answers"))]
    if assignment and total and 0 < total - len(found) <= MOST_BUTTONS:
        if work.link["answers"] == ALL:
            missing = list(islice(assignment.missing(found), MOST_BUTTONS))
        else:
            buttons.append(Control(f"Show the other {total - len(found)}", Steer("answers", ALL)))
    listed = {str(walk): walk for walk in [*found[:MOST_BUTTONS], *missing]}
    watched = listed.get(work.link.get("watch", ""))
    score = f"{len(found)} of {number_label(total)}" if total else str(len(found))
    lesson = replace(
        frame,
        title=task.title,
        question=paragraph(task.question)
        + paragraph(html('<b class="score">{}</b> found by the class', score)),
        choices=[
            Control(
                f"{'✓ ' if walk in found else ''}{walk.siteswap}",
                Steer("watch", "" if walk == watched else text),
                pressed=walk == watched,
            )
            for text, walk in listed.items()
        ],
        buttons=_buttons(work, *buttons),
        has_picture=True,
    )
    if assignment is None:
        return Shown(lesson, board_for(watched) if watched else task.board, Frame((), task.views))
    finds = Counted(assignment.family, assignment.length, found=tuple(found))
    board = with_fields(board_for(watched) if watched else Board(), finds=finds)
    return Shown(lesson, board, Frame((), (ViewName.WALKS,), locked=True))
