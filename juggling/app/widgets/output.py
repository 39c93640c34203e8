"""Showing things on a page: prose, refusals, slow results, and markup that takes clicks."""

import time
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import streamlit as st
from markupsafe import Markup

from juggling.app.jobs.job import SHARED_OUTCOMES, Job, Outcomes
from juggling.app.jobs.pool import PROCESSOR_SECONDS
from juggling.app.widgets.components import component
from juggling.support.errors import JugglingError
from juggling.support.markup import html

T = TypeVar("T")
SECONDS_BEFORE_PROGRESS = 0.5
SECONDS_BETWEEN_DRAWS = 0.1


def say(template: str, *values: object, tone: str = "") -> None:
    """A paragraph. It is HTML, as Markdown would read [43](4,4) as a link."""
    role = Markup(' role="status"' if tone == "refusal" else "")
    st.html(html('<p class="prose {}"{}>{}</p>', tone, role, html(template, *values)))


@contextmanager
def panel() -> Iterator[None]:
    """A part of a page that may be refused while the rest goes on."""
    try:
        yield
    except JugglingError as error:
        say("{}", str(error), tone="refusal")


def compute(
    function: Callable[..., T], *arguments: Hashable, kept_in: Outcomes = SHARED_OUTCOMES
) -> T:
    """A `Job`, with progress. The work is dropped if the inputs change or the user leaves."""
    job = Job(function, *arguments, kept_in=kept_in)
    began = time.monotonic()
    bar = st.empty()
    try:
        while not job.wait(SECONDS_BETWEEN_DRAWS):
            # Streamlit stops an outdated run only when it draws something, so always draw.
            elapsed = time.monotonic() - began
            if elapsed < SECONDS_BEFORE_PROGRESS:
                bar.empty()
            else:
                text = f"Computing: {elapsed:.0f} s. It stops at about {PROCESSOR_SECONDS}."
                bar.progress(min(1.0, elapsed / PROCESSOR_SECONDS), text)
    finally:
        job.cancel()
    bar.empty()
    return job.result()


def clickable(markup: Markup, key: str, on_pick: Callable[[str], None]) -> None:
    """Markup in which a click on a button reports the button's value."""

    def picked() -> None:
        on_pick(str(st.session_state[key]["pick"]))

    component("picker", isolated=False)(data=str(markup).encode(), key=key, on_pick_change=picked)
