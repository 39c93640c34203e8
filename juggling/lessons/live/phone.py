"""What a student is shown in a live lesson. Nothing on it leads to a key."""

from msgspec.structs import replace

from juggling.lessons.live.steering import needs_name
from juggling.lessons.playing import navigation
from juggling.lessons.playing.actions import ChangeName, StartAgain
from juggling.lessons.playing.course import JOIN
from juggling.lessons.playing.data import LessonData, Prompt
from juggling.lessons.playing.learner import Learner
from juggling.lessons.playing.page import Shown, paragraph, with_task
from juggling.lessons.questions.task import Task
from juggling.lessons.work.marks import marked_answers, score_text
from juggling.stage.board.board import Board
from juggling.stage.board.links import board_of
from juggling.stage.scenes.data import Control
from juggling.stage.scenes.frame import Frame
from juggling.support.markup import html


def on_a_phone(page: LessonData, learner: Learner) -> Shown:
    name = learner.work.name
    if needs_name(learner) or learner.progress.is_renaming:
        why = paragraph("It is for your teacher’s marks. Answers are projected with no names.")
        prompt = Prompt("Your name", "Your name", name, "Join")
        return Shown(replace(page, title="What is your name?", text=why, prompt=prompt))
    if learner.task:
        return Shown(_on_a_step(page, learner, learner.task), *_picture(learner, learner.task))
    rename = [Control("Change the name", ChangeName())] if name else []
    if learner.step == JOIN:
        text = paragraph("This page will follow your teacher’s.")
        title = f"You are in, {name}" if name else "You are in"
        return Shown(replace(page, title=title, text=text, buttons=rename))
    marks = marked_answers(learner.course.tasks, learner.work)
    score = paragraph(html("You have <b>{}</b>.", score_text(marks))) if marks else ""
    return Shown(replace(page, title="The lesson has ended", text=score, buttons=rename))


def _picture(learner: Learner, task: Task) -> tuple[Board | None, Frame]:
    """While the projector hides something, a phone has its very picture, and can only play it."""
    board = learner.board
    if learner.is_closed and task.watch:
        return board, Frame((), task.views, locked=True)
    if board is None or not (task.is_picture and learner.is_following):
        return board, task.frame
    if learner.steering.picture:
        return board_of(learner.steering.picture), Frame((), locked=True)
    is_clicked = learner.as_left(learner.step).board is not None
    board = board.hiding_nothing()
    return (board if is_clicked else board.revealing(blocks=None)), task.frame


def _on_a_step(page: LessonData, learner: Learner, task: Task) -> LessonData:
    shown = with_task(page, learner, task)
    novelty = learner.as_left(learner.step).novelty
    buttons = []
    if learner.is_closed:
        shown = replace(
            shown,
            prompt=None,
            choices=[replace(choice, disabled=True) for choice in shown.choices],
            feedback=shown.feedback + paragraph(_closed_words(learner, task), "aside"),
        )
    elif learner.is_voting and learner.answer.given:
        marking = " It is marked when your teacher shows the answers." if task.is_marked else ""
        shown = replace(shown, feedback=paragraph(f"Your answer is in.{marking}"))
    elif task.watch and task.is_right(learner.on_show):
        shown = replace(shown, feedback=shown.feedback + paragraph(novelty, "question"))
        buttons.append(Control("Find another", StartAgain(), leads=True))
    elif task.watch:
        buttons.append(Control("Start again", StartAgain()))
    steps = list(learner.course.tasks)
    place = f"{steps.index(learner.step) + 1} of {len(steps)}"
    if learner.is_following:
        return replace(shown, status=f"Following the lesson · {place}", buttons=buttons)
    back = navigation.back_button(learner) if learner.step != steps[0] else None
    onward = navigation.onward_button(learner) if learner.step != steps[-1] else None
    buttons = [button for button in (back, *buttons, onward) if button]
    return replace(shown, status=f"At your own pace · {place}", buttons=buttons)


def _closed_words(learner: Learner, task: Task) -> str:
    if learner.answer.given and not task.choices:
        return f"This question is closed. Your answer was {learner.answer.given}."
    return "This question is closed."
