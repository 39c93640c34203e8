"""What a student is shown in a live lesson. Nothing on it leads to a key."""

from msgspec.structs import replace

from juggling.lessons.homework.hand_in import score_text
from juggling.lessons.live.answers import marks_of
from juggling.lessons.live.steering import goes_at_own_pace, needs_name
from juggling.lessons.playing import navigation
from juggling.lessons.playing.actions import ChangeName, StartAgain
from juggling.lessons.playing.course import JOIN
from juggling.lessons.playing.page import paragraph, with_task
from juggling.lessons.playing.work import Work
from juggling.lessons.questions.task import Task
from juggling.stage.scenes.data import Control, LessonData, Prompt
from juggling.support.markup import html


def on_a_phone(frame: LessonData, work: Work) -> LessonData:
    if needs_name(work):
        return replace(
            frame,
            title="What is your name?",
            text=paragraph("It is for your teacher’s marks. Answers are projected with no names."),
            prompt=Prompt("Your name", "Your name", "", "Join"),
        )
    if work.task:
        return _on_a_step(frame, work, work.task)
    name = work.link.get("name")
    rename = [Control("Change the name", ChangeName())] if name else []
    if work.step == JOIN:
        text = paragraph("This page will follow your teacher’s.")
        title = f"You are in, {name}" if name else "You are in"
        return replace(frame, title=title, text=text, buttons=rename)
    marks = marks_of(work.course, work.held)
    score = paragraph(html("You have <b>{}</b>.", score_text(marks))) if marks else ""
    return replace(frame, title="The lesson has ended", text=score, buttons=rename)


def _on_a_step(frame: LessonData, work: Work, task: Task) -> LessonData:
    shown = with_task(frame, work, task)
    found = work.as_left(work.step).found
    buttons = []
    if work.board and work.board.draft is None and work.board.document.text in found:
        shown = replace(shown, feedback=shown.feedback + paragraph(_how_new(work), "question"))
        buttons.append(Control("Find another", StartAgain(), leads=True))
    elif task.watch:
        buttons.append(Control("Start again", StartAgain()))
    steps = list(work.course.tasks)
    place = f"{steps.index(work.step) + 1} of {len(steps)}"
    if not goes_at_own_pace(work):
        return replace(shown, status=f"Following the lesson · {place}", buttons=buttons)
    back = navigation.back_button(work) if work.step != steps[0] else None
    onward = navigation.onward_button(work) if work.step != steps[-1] else None
    buttons = [button for button in (back, *buttons, onward) if button]
    return replace(shown, status=f"At your own pace · {place}", buttons=buttons)


def _how_new(work: Work) -> str:
    left = work.as_left(work.step)
    if work.board and work.board.document.text != left.found[-1]:
        return "You had found that one already."
    return "Nobody had found that one." if left.is_new else "That one had been found already."
