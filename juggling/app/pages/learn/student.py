"""A set of exercises. Answers are kept in the link, so ticks survive a reload."""

from functools import partial
from typing import NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from juggling.app.pages.learn.task import WORK, Onward, answer_parameter, show_task
from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import say
from juggling.lessons.homework import CHOICE_KEYS, MOST_QUESTIONS, Homework
from juggling.lessons.tasks import Task
from juggling.lessons.worksheet import worksheet
from juggling.model.words import elided
from juggling.stage.board.sharing import share

ANSWERS = tuple(answer_parameter(str(number)) for number in range(1, MOST_QUESTIONS + 1))
LONGEST_ANSWER = 200
LONGEST_NAME = 80
SUMMARY = "summary"  # the step after the last question


class MarkedAnswer(NamedTuple):
    step: str
    title: str
    given: str
    is_right: bool

    @property
    def mark(self) -> str:
        if self.is_right:
            return "✓"
        return "✗" if self.given else "–"


def show(bar: DeltaGenerator) -> None:
    """One question, or the hand-in. Their numbers go in the bar at the top of the page."""
    if set(st.query_params).isdisjoint(CHOICE_KEYS):
        with bar:
            st.text("Set", width="content")
            Fields((*WORK, *ANSWERS)).number(
                "seed", "Set", 1, label_visibility="collapsed", width=130
            )
    homework = Homework.of(st.query_params)
    tasks = {str(number): task for number, task in enumerate(homework.tasks(), 1)}
    step = st.query_params.get("step", "1")
    if step == SUMMARY:
        _hand_in(homework, _marked_answers(tasks))
    else:
        _question(tasks, step if step in tasks else "1")
    with bar:  # last, so that it shows the tick just earned
        names = {
            answer.step: f"{answer.step} ✓" if answer.is_right else answer.step
            for answer in _marked_answers(tasks)
        }
        names[SUMMARY] = "Hand in"
        Fields(WORK).choice("step", "Step", names, label_visibility="collapsed")


def _question(tasks: dict[str, Task], step: str) -> None:
    """Shows a question, and keeps its answer in the link. A right answer is never replaced."""
    steps = list(tasks)
    at = steps.index(step)
    back = {"step": steps[at - 1]} if at > 0 else None
    if at + 1 < len(steps):
        onward = Onward("Next ›", {"step": steps[at + 1]})
    else:
        onward = Onward("Hand in ›", {"step": SUMMARY})
    task = tasks[step]
    kept = _kept_answer(step)
    given = show_task(task, step, back=back, onward=onward, kept=kept)
    if task.choices and kept and given != kept:
        say("Among choices, your first one is handed in.", tone="aside")
    elif given and given != kept and not task.is_right(kept):
        change_link(**{answer_parameter(step): given[:LONGEST_ANSWER]})


def _kept_answer(step: str) -> str:
    return st.query_params.get(answer_parameter(step), "")[:LONGEST_ANSWER]


def _marked_answers(tasks: dict[str, Task]) -> list[MarkedAnswer]:
    """Each answer is marked afresh, so a link holds no tick that was not earned."""
    answers = []
    for step, task in tasks.items():
        given = _kept_answer(step)
        is_right = bool(given) and task.is_right(given)
        answers.append(MarkedAnswer(step, task.title, given, is_right))
    return answers


def _hand_in(homework: Homework, answers: list[MarkedAnswer]) -> None:
    """The marks, and the text that a student gives to the teacher."""
    name = Fields().text("name", "Your name", width=300)
    score = f"{sum(answer.is_right for answer in answers)} of {len(answers)} right"
    rows = [[answer.step, answer.title, answer.given, answer.mark] for answer in answers]
    say("<b>{}</b> in set {}.", score, homework.seed)
    st.html(markup.table("Your answers", ["", "Question", "Your answer", "Mark"], rows, "key"))
    lines = [
        f"{elided(name, LONGEST_NAME) or 'No name'}: {score} in set {homework.seed}",
        *(f"{answer.step}. {answer.mark} {answer.given} ({answer.title})" for answer in answers),
        _link_to_answers(),
    ]
    text = "\n".join(lines)
    say("Hand in this text. Its link opens these answers, and marks them again.")
    st.code(text, language=None)
    with st.container(horizontal=True):
        st.download_button("Download it", text, f"answers-{homework.seed}.txt", on_click="ignore")
        file = f"worksheet-{homework.seed}.html"
        st.download_button("Worksheet", partial(worksheet, homework), file, on_click="ignore")


def _link_to_answers() -> str:
    """This page's address on the likeliest network, without the work on the last task."""
    query = {key: value for key, value in st.query_params.items() if key not in WORK}
    links, _ = share(query, st.context.url or "", st.get_option("server.address"))
    return links[0].link
