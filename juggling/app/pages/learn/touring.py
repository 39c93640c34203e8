"""One step of the tour, and the menu of its chapters."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from juggling.app.pages.learn.task import WORK, Onward, show_task
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import say
from juggling.lessons.tour.chapters import chapters, tour


def show(bar: DeltaGenerator) -> None:
    """The menu goes in the bar at the top of the page."""
    tasks = tour()
    step = Fields().among("step", tuple(tasks))
    with bar:
        _menu(step)
    steps = list(tasks)
    at = steps.index(step)
    back = {"step": steps[at - 1]} if at > 0 else None
    if at + 1 == len(steps):
        onward = Onward("Exercises ›", {"part": "exercises", "step": None})
    else:
        ends_chapter = any(step == list(chapter.steps)[-1] for chapter in chapters())
        onward = Onward("Next chapter ›" if ends_chapter else "Next ›", {"step": steps[at + 1]})
    show_task(tasks[step], step, back=back, onward=onward)


def _menu(step: str) -> None:
    """Its button says where the student is."""
    numbered = list(enumerate(chapters(), 1))
    number, here = next((number, each) for number, each in numbered if step in each.steps)
    place = f"Chapter {number} · {list(here.steps).index(step) + 1}/{len(here.steps)}"
    # Each step has a menu of its own, so that choosing a step closes it.
    with st.popover(place, key=f"menu-{step}"), st.container(key="chapters", horizontal=True):
        for number, chapter in numbered:
            with st.container(gap=None, width=200):
                st.markdown(f"**{number} · {chapter.title}**")
                for name, task in chapter.steps.items():
                    st.button(
                        task.title,
                        on_click=change_link,
                        args=[WORK],
                        kwargs={"step": name},
                        type="tertiary",
                        disabled=name == step,
                    )
    with st.container(key="chapter", width="content"):
        say("{}", here.title, tone="aside")
