"""What a step holds, which decides how lesson.css lays it out."""

from markupsafe import Markup

from juggling.lessons.playing.data import Holds, LessonData
from juggling.lessons.questions.task import Task

LONGEST_CAPTION = 200  # characters: two lines across a projector
_BLOCKS = ("displayed", "<li>", "<table", "<pre", "<mtable")


def what_it_holds(lesson: LessonData, task: Task | None) -> Holds:
    if lesson.tables or lesson.writing:
        return "words and table"
    if not lesson.has_picture:
        return "words"
    if task and task.question:
        return "question and picture"
    is_short = len(Markup(lesson.text).striptags()) <= LONGEST_CAPTION
    is_caption = is_short and not any(block in lesson.text for block in _BLOCKS)
    return "picture" if is_caption else "words and picture"
