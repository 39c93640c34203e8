"""Setting homework: the questions, one link for the class, a worksheet and the answer key."""

from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from juggling.app.pages.learn import collect
from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.markup import html
from juggling.app.widgets.output import say
from juggling.lessons.homework.sets import LEVELS, TOPICS, USUAL_COUNT, Homework
from juggling.lessons.homework.worksheet import answer_key, worksheet
from juggling.lessons.questions.own import KINDS, unused_settings
from juggling.stage.board.sharing import Shared, share
from juggling.support.words import joined

SHEETS = {"set": "Questions", "code": "QR code", "collect": "Collect"}


def show(bar: DeltaGenerator) -> None:
    """The choice of sheet goes in the bar at the top of the page."""
    with bar:
        sheet = Fields().choice("sheet", "Sheet", SHEETS, label_visibility="collapsed")
    with st.container(key="sheet"):
        if sheet == "set":
            _questions()
        elif sheet == "code":
            _code(Homework.of(st.query_params))
        else:
            collect.show(Homework.of(st.query_params))


def _questions() -> None:
    _choose_questions()
    homework = Homework.of(st.query_params)
    tasks = homework.tasks()
    if homework.size is None:
        say(
            "These are the usual ten exercises: five kinds of question, first with single throws "
            "and then with multiplexes. Change a setting to make your own set.",
            tone="aside",
        )
    elif homework.size and not homework.topics:
        left_out = joined(f"“{topic.title}”" for topic in TOPICS.values() if not topic.is_usual)
        say("No topic is chosen, so the questions may be on any but {}.", left_out, tone="aside")
    for number, line in enumerate(homework.own, 1):
        if unused := unused_settings(line):
            warning = "Own question {}: this kind of question does not hold students to {}."
            say(warning, number, joined(unused, "or"), tone="refusal")
    _hand_out(homework)
    rows = (
        [number, f"{task.question} {task.rule}", task.solution]
        for number, task in enumerate(tasks, 1)
    )
    st.html(markup.table("Questions and answers", ["", "Question", "Answer"], rows, "key"))


def _choose_questions() -> None:
    topics = {name: topic.title for name, topic in TOPICS.items()}
    Fields().several("topics", "Topics", topics)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        levels = {name: level.title for name, level in LEVELS.items()}
        Fields().choice("level", "Difficulty", levels, default="medium")
        Fields().number("count", "How many", USUAL_COUNT, width=150)
        Fields().number("seed", "Set", 1, help="Another number gives other questions.", width=150)
    Fields().lines(
        "own",
        f"Your own questions, a line each: {joined(['valid', *KINDS], 'or')}, then a walk",
        placeholder="valid 543\nrows 2[31][33]0\ncount start=2,1 length=3 capacity=2",
    )


def _hand_out(homework: Homework) -> None:
    """The link for the class, and the files to print."""
    chosen, advice = _class_link(homework)
    say('<a href="{}" target="_blank">The link for the class</a> shows no answers:', chosen.link)
    st.code(chosen.link, language=None, wrap_lines=True)
    if advice:
        say("{}", advice, tone="aside")
    with st.container(key="downloads", horizontal=True):
        for label, write in (("Worksheet", worksheet), ("Answer key", answer_key)):
            name = f"{label.lower().replace(' ', '-')}-{homework.seed}.html"
            st.download_button(label, partial(write, homework), name, on_click="ignore")


def _code(homework: Homework) -> None:
    """The link and its QR code, with nothing that the class must not see."""
    homework.tasks()  # a set that is refused gets no code
    picture = st.empty()
    chosen, advice = _class_link(homework)
    image = html('<img alt="The link as a QR code" src="{}">', chosen.code) if chosen.code else ""
    figure = '<figure class="projected">{}<figcaption>{}</figcaption></figure>'
    picture.html(html(figure, image, chosen.link))
    if advice:
        say("{}", advice, tone="aside")


def _class_link(homework: Homework) -> tuple[Shared, str]:
    """The link on the network that the teacher chooses, and advice."""
    links, advice = share(homework.link(), st.context.url or "", st.get_option("server.address"))
    if len(links) == 1:
        return links[0], advice
    networks = {shared.network: shared for shared in links}
    return networks[st.selectbox("Network", networks, width=400) or ""], advice
