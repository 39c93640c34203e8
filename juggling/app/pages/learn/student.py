"""A set of exercises. Answers are kept in the link, so ticks survive a reload."""

from collections.abc import Sequence
from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from juggling.app.pages.learn.task import WORK, Onward, show_task
from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import say
from juggling.lessons.homework.answers import ANSWER_KEYS, DRAFT_KEYS, Answer
from juggling.lessons.homework.hand_in import MarkedAnswer, hand_in_text, marked_answers, score_text
from juggling.lessons.homework.sets import LARGEST_SEED, SET_KEYS, Homework
from juggling.lessons.homework.worksheet import worksheet
from juggling.lessons.questions.task import Task
from juggling.stage.board.sharing import share

SUMMARY = "summary"  # the step after the last question


def show(bar: DeltaGenerator) -> None:
    """One question, or the hand-in. Their menu and numbers go in the bar at the top of the page."""
    homework = Homework.of(st.query_params)
    tasks = homework.tasks()
    step = st.query_params.get("step", "1")
    if step == SUMMARY:
        _hand_in(homework, marked_answers(tasks, st.query_params))
    else:
        if step not in map(str, range(1, len(tasks) + 1)):
            step = "1"
        _question(tasks, int(step))
    with bar:  # last, so that it shows the tick just earned
        answers = marked_answers(tasks, st.query_params)
        _menu(homework, answers, step)
        _numbers(answers, step)


def _menu(homework: Homework, answers: Sequence[MarkedAnswer], step: str) -> None:
    """Its button says where the student is. On a phone it stands in for the row of numbers."""
    place = "All questions" if step == SUMMARY else f"Question {step}/{len(answers)}"
    labels = {
        str(answer.number): f"{answer.number} · {answer.title} {answer.mark.strip('–')}".strip()
        for answer in answers
    }
    labels[SUMMARY] = "Hand in"
    # Each step has a menu of its own, so that choosing a step closes it.
    with st.popover(place, key=f"menu-{step}"):
        if homework.size is None:
            _set_number(homework.seed)
        with st.container(key="questions"):
            for name, label in labels.items():
                st.button(
                    label,
                    on_click=change_link,
                    args=[WORK],
                    kwargs={"step": name},
                    type="tertiary",
                    disabled=name == step,
                )
        if not set(st.query_params).isdisjoint(SET_KEYS):
            everything = (*SET_KEYS, *ANSWER_KEYS, *WORK, "name", "step")
            st.button("Leave this set and its answers", on_click=change_link, args=[everything])


def _set_number(seed: int) -> None:
    """Not one of `Fields`: a menu draws its contents late, and would miss the link's value."""
    key = f"set-{seed}"

    def save() -> None:
        change_link((*WORK, *ANSWER_KEYS), seed=st.session_state[key])

    label = "Set (another one starts afresh)"
    st.number_input(label, 0, LARGEST_SEED, seed, key=key, on_change=save)


def _numbers(answers: Sequence[MarkedAnswer], step: str) -> None:
    names = {
        str(answer.number): f"{answer.number} ✓" if answer.is_right else str(answer.number)
        for answer in answers
    }
    names[SUMMARY] = "Hand in"
    # A widget for each step. A new stage reports before this row is redrawn, and the old row's
    # value would then be taken for a click that turns back.
    key = f"numbers-{names[step]}"

    def turn() -> None:
        change_link(WORK, step=st.session_state[key])

    with st.container(key="numbers", width="content"):
        st.segmented_control(
            "Step",
            list(names),
            default=step,
            format_func=names.__getitem__,
            required=True,
            key=key,
            on_change=turn,
            label_visibility="collapsed",
        )


def _question(tasks: Sequence[Task], number: int) -> None:
    """Shows a question, and keeps the work on it in the link."""
    back = {"step": number - 1} if number > 1 else None
    if number < len(tasks):
        onward = Onward("Next ›", {"step": number + 1})
    else:
        onward = Onward("Hand in ›", {"step": SUMMARY})
    kept = Answer.of(st.query_params, number)
    answer = show_task(tasks[number - 1], str(number), back=back, onward=onward, kept=kept)
    if answer != kept:
        change_link((), **answer.link(number))


def _hand_in(homework: Homework, answers: Sequence[MarkedAnswer]) -> None:
    """The marks, and the text that a student gives to the teacher."""
    name = Fields().text("name", "Your name", width=300)
    rows = [
        [answer.number, answer.title, answer.given, answer.mark, answer.tries or ""]
        for answer in answers
    ]
    say("<b>{}</b> in set {}.", score_text(answers), homework.seed)
    header = ["", "Question", "Answer", "Mark", "Tries"]
    st.html(markup.table("Your answers", header, rows, "key answers"))
    text = hand_in_text(name, homework.seed, answers, _link_to_answers())
    say("Nothing has been sent yet. Copy or download this text, and send it to your teacher.")
    st.code(text, language=None, wrap_lines=True)
    with st.container(key="downloads", horizontal=True):
        st.download_button("Download it", text, f"answers-{homework.seed}.txt", on_click="ignore")
        file = f"worksheet-{homework.seed}.html"
        st.download_button("Worksheet", partial(worksheet, homework), file, on_click="ignore")


def _link_to_answers() -> str:
    """This page's address on the likeliest network, without any unfinished work."""
    unfinished = {*WORK, *DRAFT_KEYS}
    query = {key: value for key, value in st.query_params.items() if key not in unfinished}
    links, _ = share(query, st.context.url or "", st.get_option("server.address"))
    return links[0].link
