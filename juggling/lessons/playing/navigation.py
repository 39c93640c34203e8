"""The buttons that lead from step to step: in the bar at the top, and under a task."""

from collections.abc import Mapping
from urllib.parse import urlencode

from juggling.lessons.homework.sets import SET_KEYS
from juggling.lessons.playing.actions import ChooseSet, Present, Turn
from juggling.lessons.playing.course import EXERCISES, HAND_IN, LESSON, PUBLISHED, TOUR, WRITE
from juggling.lessons.playing.learner import Learner
from juggling.lessons.work.marks import marked_answers
from juggling.lessons.written.handout import HANDOUT
from juggling.lessons.written.lesson_file import read_lesson
from juggling.stage.actions.asking import Export, Share
from juggling.stage.scenes.data import Control

TABS = {TOUR: "Tour", EXERCISES: "Exercises"}


def parts(learner: Learner) -> list[Control]:
    """A link to a set has no door to For teachers."""
    if learner.part == LESSON:
        return []
    controls = [
        Control(title, Turn(part), pressed=part == learner.part) for part, title in TABS.items()
    ]
    if learner.link.keys().isdisjoint(SET_KEYS):
        controls.append(Control("For teachers", href="./learn?part=homework&sheet=choose"))
    return controls


def published_lessons(learner: Learner, lessons: Mapping[str, str]) -> list[Control]:
    """A menu of a site's lessons. Each is a link, so that it has a visit and answers of its own."""
    if not lessons or not learner.link.keys().isdisjoint(SET_KEYS):
        return []
    rows = {
        "": [
            Control(
                read_lesson(text).title or name,
                href=f"./learn?{urlencode({'part': LESSON, PUBLISHED: name})}",
            )
            for name, text in lessons.items()
        ]
    }
    if learner.part == LESSON:
        rows["Also here"] = [Control("The tour and exercises", href="./learn")]
    return [Control("Lessons", rows=rows)]


def tools(learner: Learner) -> list[Control]:
    """A student's link to a set is not offered live, since a second try there would be free."""
    if learner.part == WRITE:
        return []
    if not learner.link.keys().isdisjoint(SET_KEYS):
        return [present_button(learner)]
    query = urlencode({"part": learner.part, "step": learner.step})
    # A teacher's lesson is shared from its editor, since its link holds all its text.
    is_in_link = learner.part == LESSON and PUBLISHED not in learner.link
    sharing = [] if is_in_link else [Control("Share", Share())]
    return [Control("Go live", href=f"./live/new?{query}"), present_button(learner), *sharing]


def present_button(learner: Learner) -> Control:
    if "present" in learner.link:
        return Control("Exit", Present(on=False))
    return Control("Present", Present(on=True))


def menu(learner: Learner) -> Control:
    """Its button says where the student is. On a phone it stands in for the row of numbers."""
    return _questions_menu(learner) if learner.is_marked else _chapters_menu(learner)


def to_step(learner: Learner, step: str, text: str) -> Control:
    return Control(
        text.strip() or f"Step {step}",
        Turn(learner.part, step),
        pressed=step == learner.step,
        closes=True,
    )


def _chapters_menu(learner: Learner) -> Control:
    rows = {}
    place = ""
    for number, chapter in enumerate(learner.course.chapters, 1):
        is_alone = learner.part == LESSON
        rows[chapter.title if is_alone else f"{number} · {chapter.title}"] = [
            to_step(learner, step, f"{task.title} {'✓' if _is_solved(learner, step) else ''}")
            for step, task in chapter.steps.items()
        ]
        if learner.step in chapter.steps:
            steps = list(chapter.steps)
            name = "Step" if is_alone else f"Chapter {number} ·"
            place = f"{name} {steps.index(learner.step) + 1}/{len(steps)}"
    printing = "Print a handout" if learner.part == LESSON else "Print this chapter"
    rows["On paper"] = [Control(printing, Export(HANDOUT), closes=True)]
    return Control(place, rows=rows)


def _is_solved(learner: Learner, step: str) -> bool:
    return learner.course.tasks[step].is_right(learner.work.answer_to(step).given)


def _questions_menu(learner: Learner) -> Control:
    answers = marked_answers(learner.course.tasks, learner.work)
    buttons = [
        to_step(learner, str(each.number), f"{each.number} · {each.title} {each.mark.strip('–')}")
        for each in answers
    ]
    buttons.append(to_step(learner, HAND_IN, "Hand in"))
    if not learner.link.keys().isdisjoint(SET_KEYS):
        buttons.append(leave_button())
    place = (
        "All questions" if learner.step == HAND_IN else f"Question {learner.step}/{len(answers)}"
    )
    return Control(place, rows={"": buttons})


def leave_button() -> Control:
    title = "This browser keeps your answers, and offers them when you open the set again"
    return Control("Leave this set", ChooseSet(), title=title, closes=True)


def numbers(learner: Learner) -> list[Control]:
    if not learner.is_marked:
        return []
    buttons = [
        to_step(learner, str(each.number), f"{each.number} {'✓' if each.is_right else ''}")
        for each in marked_answers(learner.course.tasks, learner.work)
    ]
    return [*buttons, to_step(learner, HAND_IN, "Hand in")]


def back_button(learner: Learner) -> Control | None:
    steps = learner.course.steps
    index = steps.index(learner.step)
    return Control("‹ Back", Turn(learner.part, steps[index - 1])) if index > 0 else None


def onward_button(learner: Learner) -> Control | None:
    steps = learner.course.steps
    following = steps[steps.index(learner.step) + 1 :]
    if not following:
        return Control("Exercises ›", Turn(EXERCISES)) if learner.part == TOUR else None
    step = following[0]
    if step == HAND_IN:
        text = "End ›" if learner.live else "Hand in ›"
    elif any(step == next(iter(chapter.steps)) for chapter in learner.course.chapters):
        text = "Next chapter ›"
    else:
        text = "Next ›"
    return Control(text, Turn(learner.part, step))
