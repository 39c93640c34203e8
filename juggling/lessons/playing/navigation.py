"""The buttons that lead from step to step: in the bar at the top, and under a task."""

import zlib
from urllib.parse import urlencode

from juggling.lessons.homework.hand_in import marked_answers
from juggling.lessons.homework.sets import SET_KEYS
from juggling.lessons.playing.actions import ChooseSet, Present, Turn
from juggling.lessons.playing.course import EXERCISES, HAND_IN, LESSON, TOUR, WRITE
from juggling.lessons.playing.work import Work
from juggling.stage.actions.asking import Share
from juggling.stage.scenes.data import Control

TABS = {TOUR: "Tour", EXERCISES: "Exercises"}
NEW_SEEDS = range(1_000, 100_000)


def parts(work: Work, stage: str) -> list[Control]:
    """A link to a set has no door to its key, and For teachers always draws another set."""
    if work.part == LESSON:
        return []
    controls = [
        Control(title, Turn(part), pressed=part == work.part) for part, title in TABS.items()
    ]
    if work.link.keys().isdisjoint(SET_KEYS):
        seed = NEW_SEEDS[zlib.crc32(stage.encode()) % len(NEW_SEEDS)]
        query = urlencode({"part": "homework", "sheet": "choose", "seed": seed})
        controls.append(Control("For teachers", href=f"./learn?{query}"))
    return controls


def tools(work: Work) -> list[Control]:
    """A student's link to a set is not offered live, since a second try there would be free."""
    if work.part == WRITE:
        return []
    if not work.link.keys().isdisjoint(SET_KEYS):
        return [present_button(work)]
    query = urlencode({"part": work.part, "step": work.step})
    # A teacher's lesson is shared from its editor, since its link holds all its text.
    sharing = [] if work.part == LESSON else [Control("Share", Share())]
    return [Control("Go live", href=f"./live/new?{query}"), present_button(work), *sharing]


def present_button(work: Work) -> Control:
    if "present" in work.link:
        return Control("Exit", Present(on=False))
    return Control("Present", Present(on=True))


def menu(work: Work) -> Control:
    """Its button says where the student is. On a phone it stands in for the row of numbers."""
    return _questions_menu(work) if work.is_marked else _chapters_menu(work)


def to_step(work: Work, step: str, text: str) -> Control:
    return Control(
        text.strip() or f"Step {step}",
        Turn(work.part, step),
        pressed=step == work.step,
        closes=True,
    )


def _chapters_menu(work: Work) -> Control:
    rows = {}
    place = ""
    for number, chapter in enumerate(work.course.chapters, 1):
        is_alone = work.part == LESSON
        rows[chapter.title if is_alone else f"{number} · {chapter.title}"] = [
            to_step(work, step, f"{task.title} {'✓' if work.as_left(step).is_solved else ''}")
            for step, task in chapter.steps.items()
        ]
        if work.step in chapter.steps:
            steps = list(chapter.steps)
            name = "Step" if is_alone else f"Chapter {number} ·"
            place = f"{name} {steps.index(work.step) + 1}/{len(steps)}"
    return Control(place, rows=rows)


def _questions_menu(work: Work) -> Control:
    answers = marked_answers(list(work.course.tasks.values()), work.link)
    buttons = [
        to_step(work, str(each.number), f"{each.number} · {each.title} {each.mark.strip('–')}")
        for each in answers
    ]
    buttons.append(to_step(work, HAND_IN, "Hand in"))
    if not work.link.keys().isdisjoint(SET_KEYS):
        buttons.append(leave_button())
    place = "All questions" if work.step == HAND_IN else f"Question {work.step}/{len(answers)}"
    return Control(place, rows={"": buttons})


def leave_button() -> Control:
    title = "This browser keeps your answers, and offers them when you open the set again"
    return Control("Leave this set", ChooseSet(), title=title, closes=True)


def numbers(work: Work) -> list[Control]:
    if not work.is_marked:
        return []
    buttons = [
        to_step(work, str(each.number), f"{each.number} {'✓' if each.is_right else ''}")
        for each in marked_answers(list(work.course.tasks.values()), work.link)
    ]
    return [*buttons, to_step(work, HAND_IN, "Hand in")]


def back_button(work: Work) -> Control | None:
    steps = work.course.steps
    index = steps.index(work.step)
    return Control("‹ Back", Turn(work.part, steps[index - 1])) if index > 0 else None


def onward_button(work: Work) -> Control | None:
    steps = work.course.steps
    following = steps[steps.index(work.step) + 1 :]
    if not following:
        return Control("Exercises ›", Turn(EXERCISES)) if work.part == TOUR else None
    step = following[0]
    if step == HAND_IN:
        text = "End ›" if work.live else "Hand in ›"
    elif any(step == next(iter(chapter.steps)) for chapter in work.course.chapters):
        text = "Next chapter ›"
    else:
        text = "Next ›"
    return Control(text, Turn(work.part, step))
