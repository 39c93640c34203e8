"""What a student is shown round the stage: a task with its feedback, or the hand-in."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple
from urllib.parse import urlencode

from markupsafe import Markup
from msgspec.structs import replace

from juggling.lessons.homework.answers import ANSWER_KEYS, DRAFT_KEYS, NUMBERS
from juggling.lessons.homework.hand_in import NO_NAME, hand_in_text, marked_answers, score_text
from juggling.lessons.homework.sets import Homework
from juggling.lessons.playing import navigation
from juggling.lessons.playing.actions import ChangeName, Give, StartAgain, question_name
from juggling.lessons.playing.course import LESSON, PARTS, WRITE
from juggling.lessons.playing.work import Work
from juggling.lessons.questions.task import Feedback, NumberTable, Task
from juggling.lessons.written.editor import with_editor
from juggling.stage.actions.asking import Export
from juggling.stage.board.board import Board
from juggling.stage.board.sharing import light_link
from juggling.stage.board.urls import explore_url
from juggling.stage.scenes.data import Control, HandInData, LessonData, Place, Prompt, SetWork
from juggling.stage.scenes.frame import Frame
from juggling.support.errors import JugglingError
from juggling.support.markup import concatenated, html, html_table
from juggling.support.words import joined

WORKSHEET = "worksheet.html"


class Shown(NamedTuple):
    """The words, and the picture beside them."""

    lesson: LessonData
    board: Board | None = None
    frame: Frame | None = None


def bare_lesson(work: Work) -> LessonData:
    return LessonData(
        place=work.place,
        at=question_name(work),
        address=_address(work),
        presenting="present" in work.link,
        bar=[],
        numbers=[],
        tools=[],
        title="",
    )


def lesson_data(
    work: Work, stage: str, full_link: Callable[[Mapping[str, str]], str]
) -> LessonData:
    """`full_link` gives the address at which another person can open a query."""
    frame = replace(bare_lesson(work), bar=navigation.parts(work, stage))
    if work.part == WRITE:
        return with_editor(frame, work.text or "", light_link(full_link({"part": LESSON})))
    frame = replace(
        frame,
        bar=[*frame.bar, navigation.menu(work)],
        numbers=navigation.numbers(work),
        tools=navigation.tools(work),
        feedback=_unused_parameters(work),
    )
    homework = work.course.homework
    if homework:
        number = homework.seed if homework.size is None else None
        frame = replace(frame, set_number=number, set_work=_set_work(work, homework))
    if work.task:
        return with_task(frame, work, work.task)
    return _with_hand_in(frame, work, homework, full_link) if homework else frame


def refused_lesson(work: Work, stage: str, cause: str) -> LessonData:
    """For a link whose set cannot be made, or whose lesson is missing."""
    is_lesson = work.part == LESSON or work.live
    write = Control("Write a lesson", href=f"./learn?part={WRITE}")
    return LessonData(
        place=Place(work.part, ""),
        at="",
        address=work.link,
        presenting=False,
        bar=navigation.parts(work, stage),
        numbers=[],
        tools=[],
        title=f"This {'lesson' if is_lesson else 'set'} cannot be opened",
        feedback=paragraph(cause, "refusal"),
        buttons=[write if is_lesson else navigation.leave_button()],
    )


def paragraph(text: str, tone: str = "") -> str:
    return str(html('<p class="prose {}">{}</p>', tone, text))


def _unused_parameters(work: Work) -> str:
    said = ""
    for name, options in (("part", PARTS), ("step", work.course.steps)):
        if work.link.get(name, options[0]) not in options:
            cause = f"The link's {name} was not used: it must be {joined(options, 'or')}."
            said += paragraph(cause, "notice")
    return said


def _address(work: Work) -> dict[str, str]:
    """In an exercise, the walk behind the matrix is an answer, so its board stays out."""
    if work.is_marked:
        return work.link
    left = work.as_left(work.step)
    board = left.board or {}
    if "ones" in board:
        board = {"ones": board["ones"]}
    return work.link | ({"answer": left.answer} if left.answer else {}) | board


def _set_work(work: Work, homework: Homework) -> SetWork:
    answered = sum(f"a{number}" in work.link for number in NUMBERS)
    name = work.link.get("name", NO_NAME)
    return SetWork(
        set=urlencode(homework.link()),
        label=f"{name}, {answered} of {len(work.course.tasks)} answered",
        answers={key: text for key, text in work.link.items() if key in (*ANSWER_KEYS, "name")},
    )


def with_task(frame: LessonData, work: Work, task: Task) -> LessonData:
    feedback = None
    try:
        feedback = work.feedback()
        said = _said(work, task, feedback)
    except JugglingError as error:
        said = paragraph(str(error), "refusal")
    is_right = feedback is not None and feedback.right
    if not is_right and task.is_right(work.kept.given):
        earlier = f"You hand in your earlier answer, {work.kept.given}, which is right."
        said += paragraph(earlier, "aside")
    is_final = work.is_marked and bool(task.choices)
    question = paragraph(task.question, "question") if task.question else ""
    if task.rule:
        question += paragraph(task.rule)
    if is_final:
        question += paragraph("You can choose only once.", "aside")
    is_typed = task.answer is not None and not task.choices
    return replace(
        frame,
        title=task.title,
        text="".join([task.written, *map(paragraph, task.text)]),
        question=question,
        tables=_tables(feedback.tables if feedback and feedback.tables else task.tables),
        feedback=frame.feedback + said,
        prompt=Prompt("Your answer", task.hint, work.given, "Check") if is_typed else None,
        choices=[_choice(choice, work.given, is_final=is_final) for choice in task.choices],
        buttons=_task_buttons(work, task, is_right=is_right),
        has_picture=work.board is not None,
    )


def _choice(text: str, given: str, *, is_final: bool) -> Control:
    is_closed = is_final and given not in ("", text)
    return Control(text, Give(text), pressed=text == given, disabled=is_closed)


def _said(work: Work, task: Task, feedback: Feedback | None) -> str:
    if feedback is None:
        return ""
    if not feedback.right:
        verdict = "No" if work.is_marked and task.choices else "Not yet"
        return paragraph(html("<b>✗ {}.</b> {}", verdict, feedback.text), "wrong")
    said = paragraph(html("<b>✓ Right.</b> {}", feedback.text), "right")
    if task.watch and work.board and work.board.draft is None and not work.live:
        url = explore_url(work.board.document.text, work.board.document.rules)
        said += paragraph(html('<a href="{}">Open this walk in Explore</a>', url), "aside")
    return said


def _task_buttons(work: Work, task: Task, *, is_right: bool) -> list[Control]:
    again = Control("Start again", StartAgain()) if task.watch else None
    onward = navigation.onward_button(work)
    if onward and is_right:
        onward = replace(onward, leads=True)
    return [button for button in (navigation.back_button(work), again, onward) if button]


def _tables(tables: Sequence[NumberTable]) -> str:
    figure = '<figure class="worked"><figcaption>{}</figcaption>{}</figure>'
    figures: list[Markup] = []
    for caption, header, rows in tables:
        figures.append(html(figure, caption, html_table(caption, header, rows, "numbers")))
    return str(concatenated(figures))


def _with_hand_in(
    frame: LessonData,
    work: Work,
    homework: Homework,
    full_link: Callable[[Mapping[str, str]], str],
) -> LessonData:
    """There is nothing to copy until there is a name, and the name cannot be typed after that."""
    answers = marked_answers(homework.tasks(), work.link)
    rows = [[each.number, each.title, each.given, each.mark, each.tries or ""] for each in answers]
    header = ["", "Question", "Answer", "Mark", "Tries"]
    back = navigation.back_button(work)
    buttons = [*([back] if back else []), Control("Worksheet", Export(WORKSHEET))]
    frame = replace(
        frame,
        title="Hand in",
        text=paragraph(html("<b>{}</b> in set {}.", score_text(answers), homework.seed)),
        tables=str(html_table("Your answers", header, rows, "answers")),
        buttons=buttons,
    )
    name = work.link.get("name")
    if not name:
        return replace(
            frame,
            question=paragraph("Type your name, to get the text for your teacher.", "question"),
            prompt=Prompt("Your name", "Your name", "", "Show my hand-in"),
        )
    query = {key: text for key, text in work.link.items() if key not in (*DRAFT_KEYS, "present")}
    text = hand_in_text(name, homework.seed, answers, full_link(query))
    advice = "Nothing has been sent yet. Copy or download this text, and send it to your teacher."
    return replace(
        frame,
        question=paragraph(advice, "question"),
        hand_in=HandInData(text, f"answers-{homework.seed}.txt"),
        buttons=[*buttons, Control("Change the name", ChangeName())],
    )
