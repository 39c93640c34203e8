"""What stands round the field in which a lesson is written. The browser keeps the draft."""

from msgspec.structs import replace

from juggling.lessons.playing.data import LessonData, WritingData
from juggling.lessons.tour.files import chapter_texts
from juggling.lessons.written.lesson_file import read_lesson, shipped_lessons
from juggling.lessons.written.steps import mistakes_in
from juggling.stage.board.sharing import advice_on
from juggling.support.markup import concatenated, html
from juggling.support.words import plural

MOST_MISTAKES_SHOWN = 10
ADVICE = (
    html("Each <code>##</code> begins a step. Under it, write your words, and add one of these:"),
    html("<b>A picture.</b> In Explore, press Share and then Add to my lesson."),
    html("<b>A step of the tour.</b> Paste its address on a line of its own."),
    html("<b>A question,</b> such as <code>Ask: valid 543</code> or <code>Ask: matrix 441</code>."),
)
EXAMPLE = """# Two patterns that fit together

## They meet twice
Watch for the states that **both** pass through.

/?walk=531&compare=441&views=diagram

## How to check one
/learn?step=check

## Your turn
Can the class find them all?

Ask: matrix start=2,1 length=3
"""


def with_editor(frame: LessonData, draft: str, link: str) -> LessonData:
    """`link` opens a lesson for the class, once the browser has added the text to it."""
    lesson = read_lesson(draft)
    mistakes = mistakes_in(lesson)
    said = [html('<p class="prose refusal">{}</p>', each) for each in mistakes]
    if lesson.sections and not mistakes:
        said = [html('<p class="prose right">{}.</p>', plural(len(lesson.sections), "step"))]
        if advice := advice_on({"": link}):
            said.append(html('<p class="prose">{}</p>', advice))
    return replace(
        frame,
        title="Write a lesson",
        text=str(concatenated(html('<p class="prose">{}</p>', line) for line in ADVICE)),
        feedback=str(concatenated(said[:MOST_MISTAKES_SHOWN])),
        writing=WritingData(
            link, {"A short example": EXAMPLE, **shipped_lessons(), **chapter_texts()}
        ),
    )
