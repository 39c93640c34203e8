"""Setting homework. The choices come first, and what is handed out then takes their place.

So a link, a code or a file is never on screen while the questions behind it can be edited.
"""

from collections.abc import Callable
from functools import partial
from urllib.parse import urlencode

import streamlit as st

from juggling.app.jobs.job import Job
from juggling.app.pages import marking
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import compute, panel, say
from juggling.app.widgets.sharing import code, shared_link, to_copy
from juggling.lessons.homework.sets import LEVELS, TOPICS, USUAL_COUNT, Homework
from juggling.lessons.homework.worksheet import answer_key, questions_and_answers, worksheet
from juggling.lessons.questions.own import KINDS, unused_settings
from juggling.stage.board.sharing import Shared, light_link
from juggling.support.errors import JugglingError
from juggling.support.markup import html, html_table
from juggling.support.words import joined

CHOOSING = "choose"
SHEETS = {"set": "Questions", "code": "QR code", "collect": "Collect"}
USUAL_CHOICES = {"topics": "", "level": "medium", "count": str(USUAL_COUNT), "own": ""}


class _Choices(Fields):
    """A link with none of these choices is the usual ten, so one that is untouched stays out."""

    def held(self) -> dict[str, str]:
        return {
            name: text
            for name, text in super().held().items()
            if name in st.query_params or text != USUAL_CHOICES.get(name)
        }

    def submit(self) -> None:
        """The button's message holds every field, even one that was still being typed in."""
        change_link((), **self.held(), sheet=None)


def show() -> None:
    with st.container(key="sheet"), panel():
        if st.query_params.get("sheet") == CHOOSING:
            _choose(refusal="")
            return
        try:
            homework = Homework.of(st.query_params)
            rows = compute(questions_and_answers, homework)
        except JugglingError as error:
            _choose(refusal=str(error))
            return
        with st.container(horizontal=True, vertical_alignment="center", key="bar"):
            st.button("‹ Change the questions", on_click=change_link, kwargs={"sheet": CHOOSING})
            sheet = Fields(clears=["page"]).choice(
                "sheet", "Sheet", SHEETS, label_visibility="collapsed"
            )
        if sheet == "set":
            _hand_out(homework)
            st.html(html_table("Questions and answers", ["", "Question", "Answer"], rows, "key"))
        elif sheet == "code":
            _project(homework)
        else:
            marking.collect(homework)


def _choose(refusal: str) -> None:
    if refusal and st.query_params.get("sheet") != CHOOSING:
        change_link(sheet=CHOOSING)  # so that mending it does not submit it
    st.subheader("Give a lesson", anchor=False)
    say(
        '<a href="./learn?part=write" target="_self">Write a lesson</a>, or take one of ours. You '
        "can give it with a clicker, while the class follows and answers on their phones."
    )
    st.subheader("Set homework", anchor=False)
    fields = _Choices()
    fields.several("topics", "Topics", {name: topic.title for name, topic in TOPICS.items()})
    with st.container(horizontal=True, vertical_alignment="bottom"):
        levels = {name: level.title for name, level in LEVELS.items()}
        fields.choice("level", "Difficulty", levels, default=USUAL_CHOICES["level"])
        fields.number("count", "How many", USUAL_COUNT, width=150)
        fields.number("seed", "Set", 1, help="Another number gives other questions.", width=150)
    fields.lines(
        "own",
        f"Your own questions, a line each: {joined(['valid', *KINDS], 'or')}, then a walk",
        placeholder="valid 543\nrows 2[31][33]0\ncount start=2,1 length=3 capacity=2",
    )
    st.button("Make the homework", on_click=fields.submit, type="primary")
    if refusal:
        say("{}", refusal, tone="refusal")
    say("With no setting changed, you get the usual ten exercises.", tone="aside")


def _remarks(homework: Homework) -> None:
    if homework.size is None:
        say(
            "These are the usual ten exercises: five kinds of question, first with single throws "
            "and then with multiplexes.",
            tone="aside",
        )
    elif homework.size and not homework.topics:
        left_out = joined(f"“{topic.title}”" for topic in TOPICS.values() if not topic.is_usual)
        say("No topic is chosen, so the questions may be on any but {}.", left_out, tone="aside")
    for number, line in enumerate(homework.own, 1):
        if unused := unused_settings(line):
            warning = "Own question {}: this kind of question does not hold students to {}."
            say(warning, number, joined(unused, "or"), tone="refusal")


def _hand_out(homework: Homework) -> None:
    """The link for the class, and the files to print."""
    chosen, advice = _class_link(homework)
    to_try = f"./learn?{urlencode(homework.link())}"
    say(
        'The link for the class shows no answers. <a href="{}" target="_blank">Try it</a>, or '
        '<a href="{}" target="_blank">go live</a> with this set in class.',
        to_try,
        f"./live/new?{urlencode(homework.link())}",
    )
    st.html(to_copy(chosen.link, "The link for the class"))
    if advice:
        say("{}", advice, tone="aside")
    with st.container(key="downloads", horizontal=True):
        for label, write in (("Worksheet", worksheet), ("Answer key", answer_key)):
            name = f"{label.lower().replace(' ', '-')}-{homework.seed}.html"
            st.download_button(label, partial(_written, write, homework), name, on_click="ignore")
    _remarks(homework)


def _written(write: Callable[[Homework], str], homework: Homework) -> str:
    return Job(write, homework).result()


def _project(homework: Homework) -> None:
    """The link and its QR code, with nothing that the class must not see."""
    picture = st.empty()
    chosen, advice = _class_link(homework)
    figure = '<figure class="projected">{}<figcaption>{}</figcaption></figure>'
    picture.html(html(figure, code(chosen), chosen.link))
    if advice:
        say("{}", advice, tone="aside")


def _class_link(homework: Homework) -> tuple[Shared, str]:
    chosen, advice = shared_link(homework.link())
    return chosen._replace(link=light_link(chosen.link)), advice
