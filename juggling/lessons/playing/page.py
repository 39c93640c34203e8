"""What a student is shown round the stage: a task with its feedback, or the hand-in."""

from collections.abc import Callable, Mapping
from typing import NamedTuple
from urllib.parse import urlencode

from markupsafe import Markup
from msgspec.structs import replace

from juggling.lessons.homework.hand_in import hand_in_file_name, hand_in_text
from juggling.lessons.homework.sets import Homework
from juggling.lessons.homework.worksheet import working_of
from juggling.lessons.playing import navigation
from juggling.lessons.playing.actions import ChangeName, Give, StartAgain, question_name
from juggling.lessons.playing.address import fragment_of
from juggling.lessons.playing.course import LESSON, PARTS, WRITE
from juggling.lessons.playing.data import CoursePlace, HandInData, LessonData, Prompt, SetWork
from juggling.lessons.playing.learner import Learner
from juggling.lessons.questions.task import Feedback, Task, tables_html
from juggling.lessons.work.marks import marked_answers, score_text
from juggling.lessons.written.editor import with_editor
from juggling.lessons.written.handout import HANDOUT
from juggling.stage.actions.asking import Export
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.board.sharing import light_link
from juggling.stage.board.showing import as_revealed, beats_hidden, shown_views
from juggling.stage.board.urls import explore_url
from juggling.stage.scenes.data import Control
from juggling.stage.scenes.frame import Frame
from juggling.stage.scenes.summary.tally import tally_question, tally_so_far
from juggling.stage.scenes.summary.verdict import verdict
from juggling.support.errors import JugglingError
from juggling.support.markup import html, html_table
from juggling.support.words import joined

WORKSHEET = "worksheet.html"


class Shown(NamedTuple):
    """The words, and the picture beside them."""

    lesson: LessonData
    board: Board | None = None
    frame: Frame | None = None


def bare_lesson(learner: Learner) -> LessonData:
    return LessonData(
        place=CoursePlace(learner.part, learner.step),
        at=question_name(learner),
        address=learner.link,
        fragment=fragment_of(learner),
        presenting="present" in learner.link,
        title="",
    )


def lesson_data(learner: Learner, full_link: Callable[[Mapping[str, str]], str]) -> LessonData:
    """`full_link` gives the address at which another person can open a query."""
    page = replace(bare_lesson(learner), bar=navigation.parts(learner))
    if learner.part == WRITE:
        return with_editor(page, learner.text or "", light_link(full_link({"part": LESSON})))
    page = replace(
        page,
        bar=[*page.bar, navigation.menu(learner)],
        numbers=navigation.numbers(learner),
        tools=navigation.tools(learner),
        feedback=_unused_parameters(learner),
        handout="" if learner.is_marked else HANDOUT,
    )
    homework = learner.course.homework
    if homework:
        number = homework.seed if homework.size is None else None
        page = replace(page, set_number=number, set_work=_set_work(learner, homework))
    if learner.task:
        return with_task(page, learner, learner.task)
    return _with_hand_in(page, learner, homework, full_link) if homework else page


def refused_lesson(learner: Learner, cause: str) -> LessonData:
    """For a link whose set cannot be made, or whose lesson is missing."""
    is_lesson = learner.part == LESSON or learner.live
    write = Control("Write a lesson", href=f"./learn?part={WRITE}")
    return LessonData(
        place=CoursePlace(learner.part, ""),
        at="",
        address=learner.link,
        fragment={},
        presenting=False,
        bar=navigation.parts(learner),
        title=f"This {'lesson' if is_lesson else 'set'} cannot be opened",
        feedback=paragraph(cause, "refusal"),
        buttons=[write if is_lesson else navigation.leave_button()],
    )


def paragraph(text: str, tone: str = "") -> str:
    return str(html('<p class="prose {}">{}</p>', tone, text))


def _unused_parameters(learner: Learner) -> str:
    said = ""
    for name, options in (("part", PARTS), ("step", learner.course.steps)):
        if learner.link.get(name, options[0]) not in options:
            cause = f"The link's {name} was not used: it must be {joined(options, 'or')}."
            said += paragraph(cause, "notice")
    return said


def _set_work(learner: Learner, homework: Homework) -> SetWork:
    answered = sum(bool(answer.given) for answer in learner.work.answers.values())
    return SetWork(
        urlencode(homework.link()), f"{answered} of {len(learner.course.tasks)} answered"
    )


def with_task(page: LessonData, learner: Learner, task: Task) -> LessonData:
    feedback = None
    try:
        feedback = learner.feedback()
        said = _said(learner, task, feedback)
    except JugglingError as error:
        said = paragraph(str(error), "refusal")
    is_right = feedback is not None and feedback.right
    recorded = learner.answer.given
    if (
        learner.is_marked
        and recorded != learner.on_show
        and task.is_right(recorded)
        and not is_right
    ):
        earlier = f"You hand in your earlier answer, {recorded}, which is right."
        said += paragraph(earlier, "aside")
    is_final = learner.is_marked and bool(task.choices)
    question = (
        paragraph(Markup(task.question_markup) or task.question, "question")
        if task.question
        else ""
    )
    if task.rule:
        question += paragraph(task.rule)
    if is_final:
        question += paragraph("You can choose only once.", "aside")
    is_typed = task.answer is not None and not task.choices
    return replace(
        page,
        title=task.title,
        text="".join([task.written, *map(paragraph, task.text)]),
        question=question,
        tables=str(tables_html(feedback.tables if feedback and feedback.tables else task.tables)),
        feedback=page.feedback + said,
        prompt=Prompt("Your answer", task.hint, learner.on_show, "Check") if is_typed else None,
        choices=[_choice(choice, learner.on_show, is_final=is_final) for choice in task.choices],
        buttons=_task_buttons(learner, task, is_right=is_right),
        has_picture=learner.board is not None,
    )


def with_pictures_question(shown: Shown, task: Task) -> Shown:
    """A picture that hides something asks what Explore asked over it, and then answers."""
    lesson, board, _ = shown
    if board is None or task.board is None or task.question or not task.is_picture:
        return shown
    if not (beats_hidden(task.board) or task.board.hiding.counts_hidden):
        return shown
    tally = tally_so_far(tally_question(board.document), None)
    line = verdict(as_revealed(board), tally, has_diagram=ViewName.DIAGRAM in shown_views(board))
    words = "".join(span.text for span in line)
    return shown._replace(lesson=replace(lesson, question=paragraph(words, "question")))


def _choice(text: str, given: str, *, is_final: bool) -> Control:
    is_closed = is_final and given not in ("", text)
    return Control(text, Give(text), pressed=text == given, disabled=is_closed)


def _said(learner: Learner, task: Task, feedback: Feedback | None) -> str:
    if feedback is None:
        return ""
    if task.is_poll:
        return paragraph("This is a poll, so it has no right answer.", "aside")
    if learner.as_left(learner.step).is_told:
        told = html("The answer is <b>{}</b>.", task.key)
        if task.watch:
            told = html("The picture shows one right answer.")
        return paragraph(told, "right") + worked_answer(task)
    if not feedback.right:
        word = "No" if learner.is_closed or (learner.is_marked and task.choices) else "Not yet"
        return paragraph(html("<b>✗ {}.</b> {}", word, feedback.text), "wrong")
    said = paragraph(html("<b>✓ Right.</b> {}", feedback.text), "right")
    if task.watch and learner.board and learner.board.draft is None and not learner.live:
        url = explore_url(learner.board.document.text, learner.board.document.rules)
        said += paragraph(html('<a href="{}">Open this walk in Explore</a>', url), "aside")
    return said


def worked_answer(task: Task) -> str:
    """What a student who is right is told, and the steps that the key gives."""
    feedback = task.judged(task.key)
    parts = dict.fromkeys([feedback.text if feedback else "", working_of(task)])
    return "".join(paragraph(part) for part in parts if part)


def _task_buttons(learner: Learner, task: Task, *, is_right: bool) -> list[Control]:
    again = Control("Start again", StartAgain()) if task.watch else None
    onward = navigation.onward_button(learner)
    if onward and is_right:
        onward = replace(onward, leads=True)
    return [button for button in (navigation.back_button(learner), again, onward) if button]


def _with_hand_in(
    page: LessonData,
    learner: Learner,
    homework: Homework,
    full_link: Callable[[Mapping[str, str]], str],
) -> LessonData:
    """There is nothing to copy while the name can be typed, so what is copied has that name."""
    work = learner.work
    answers = marked_answers(learner.course.tasks, work)
    rows = [[each.number, each.title, each.given, each.mark, each.tries or ""] for each in answers]
    header = ["", "Question", "Answer", "Mark", "Tries"]
    back = navigation.back_button(learner)
    buttons = [*([back] if back else []), Control("Worksheet", Export(WORKSHEET))]
    score = paragraph(html("<b>{}</b> in set {}.", score_text(answers), homework.seed))
    page = replace(
        page,
        title="Hand in",
        text=score + _unread_answers(learner),
        tables=str(html_table("Your answers", header, rows, "answers")),
        buttons=buttons,
    )
    if not work.name or learner.progress.is_renaming:
        return replace(
            page,
            question=paragraph("Type your name, to get the text for your teacher.", "question"),
            prompt=Prompt("Your name", "Your name", work.name, "Show my hand-in"),
        )
    advice = "Nothing has been sent yet. Copy or download this text, and send it to your teacher."
    return replace(
        page,
        question=paragraph(advice, "question"),
        hand_in=HandInData(
            hand_in_text(homework, work, full_link), hand_in_file_name(homework, work)
        ),
        buttons=[*buttons, Control("Change the name", ChangeName())],
    )


def _unread_answers(learner: Learner) -> str:
    """A student who typed and moved on has not seen that it could not be read."""
    said = ""
    for step, task in learner.course.tasks.items():
        typed = learner.as_left(step).answer
        try:
            task.judged(typed)
        except JugglingError as error:
            if not task.is_right(learner.work.answer_to(step).given):
                words = f"Your last answer to question {step} is not handed in. {error}"
                said += paragraph(words, "refusal")
    return said
