"""A set of exercises. Answers are kept in the link, so ticks survive a reload."""

from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from juggling.app.pages.learn.task import WORK, show_task
from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import say
from juggling.lessons.homework import MOST_QUESTIONS, Homework
from juggling.lessons.worksheet import worksheet
from juggling.model.words import elided
from juggling.stage.board.sharing import share

ANSWERS = tuple(f"a{number}" for number in range(1, MOST_QUESTIONS + 1))
LONGEST_ANSWER, SUMMARY = 200, "summary"


def show(bar: DeltaGenerator) -> None:
    if set(st.query_params).isdisjoint(("topics", "level", "count", "own")):
        with bar:
            st.text("Set", width="content")
            Fields((*WORK, *ANSWERS)).number(
                "seed", "Set", 1, label_visibility="collapsed", width=130
            )
    homework = Homework.of(st.query_params)
    tasks = dict(zip(map(str, range(1, MOST_QUESTIONS + 1)), homework.tasks(), strict=False))
    steps = [*tasks, SUMMARY]
    step = st.query_params.get("step", "1")
    if step == SUMMARY:
        _summary(homework)
    else:
        step = step if step in tasks else "1"
        at = steps.index(step)
        onward = "Next ›" if at + 1 < len(tasks) else "Hand in ›", {"step": steps[at + 1]}
        task, kept = tasks[step], st.query_params.get(f"a{step}", "")[:LONGEST_ANSWER]
        given = show_task(task, step, {"step": steps[at - 1]} if at else None, onward, kept)
        if task.choices and kept and given != kept:
            say("Among choices, your first one is handed in.", tone="aside")
        elif given and given != kept and not task.is_right(kept):
            change_link(**{f"a{step}": given[:LONGEST_ANSWER]})
    with bar:  # last, so that it shows the tick just earned
        names = {
            n: n + " ✓" * is_right for n, (_, is_right) in zip(tasks, _marks(homework), strict=True)
        }
        Fields(WORK).choice(
            "step", "Step", names | {SUMMARY: "Hand in"}, label_visibility="collapsed"
        )


def _marks(homework: Homework) -> list[tuple[str, bool]]:
    """Each answer is marked afresh, so a link holds no tick that was not earned."""
    answers = (st.query_params.get(key, "")[:LONGEST_ANSWER] for key in ANSWERS)
    pairs = zip(homework.tasks(), answers, strict=False)
    return [(given, bool(given) and task.is_right(given)) for task, given in pairs]


def _summary(homework: Homework) -> None:
    marks, tasks = _marks(homework), homework.tasks()
    name = Fields().text("name", "Your name", width=300)
    score = f"{sum(is_right for _, is_right in marks)} of {len(marks)} right"
    rows = [
        [str(number), task.title, given, "✓" if is_right else "✗" if given else "–"]
        for number, (task, (given, is_right)) in enumerate(zip(tasks, marks, strict=True), 1)
    ]
    say("<b>{}</b> in set {}.", score, homework.seed)
    st.html(markup.table("Your answers", ["", "Question", "Your answer", "Mark"], rows, "key"))
    kept = {key: value for key, value in st.query_params.items() if key not in WORK}
    lines = [
        f"{elided(name, 80) or 'No name'}: {score} in set {homework.seed}",
        *(f"{number}. {mark} {given} ({title})" for number, title, given, mark in rows),
        share(kept, st.context.url or "", st.get_option("server.address"))[0][0].link,
    ]
    say("Hand in this text. Its link opens these answers, and marks them again.")
    st.code(text := "\n".join(lines), language=None)
    with st.container(horizontal=True):
        st.download_button("Download it", text, f"answers-{homework.seed}.txt", on_click="ignore")
        file = f"worksheet-{homework.seed}.html"
        st.download_button("Worksheet", partial(worksheet, homework), file, on_click="ignore")
