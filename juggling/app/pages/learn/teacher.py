"""Setting homework: the questions, one link for the class, a worksheet and the answer key."""

from functools import partial

import streamlit as st

from juggling.app.widgets import markup
from juggling.app.widgets.fields import Fields
from juggling.app.widgets.markup import html
from juggling.app.widgets.output import say
from juggling.lessons.homework import LEVELS, TOPICS, USUAL_COUNT, Homework
from juggling.lessons.own import KINDS
from juggling.lessons.worksheet import answer_key, worksheet
from juggling.model.words import joined
from juggling.stage.board.sharing import share


def show() -> None:
    with st.container(key="sheet"):
        _choose_questions()
        homework = Homework.of(st.query_params)
        tasks = homework.tasks()
        if homework.size is None:
            say("Until you choose otherwise, this is the numbered set of ten.", tone="aside")
        _hand_out(homework)
        rows = ([number, task.question, task.solution] for number, task in enumerate(tasks, 1))
        st.html(markup.table("Questions and answers", ["", "Question", "Answer"], rows, "key"))


def _choose_questions() -> None:
    topics = {name: topic.title for name, topic in TOPICS.items()}
    Fields().several("topics", "Topics: none means all but the check and the next term", topics)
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
    """The link for the class with its QR code, and the files to print."""
    links, advice = share(homework.link(), st.context.url or "", st.get_option("server.address"))
    words, picture = st.columns([4, 1])
    with words:
        chosen = links[0]
        if len(links) > 1:
            networks = {shared.network: shared for shared in links}
            chosen = networks[st.selectbox("Network", networks) or ""]
        say(
            '<a href="{}" target="_blank">The link for the class</a> shows no answers:', chosen.link
        )
        st.code(chosen.link, language=None, wrap_lines=True)
        if advice:
            say("{}", advice, tone="aside")
        with st.container(horizontal=True):
            for label, write in (("Worksheet", worksheet), ("Answer key", answer_key)):
                name = f"{label.lower().replace(' ', '-')}-{homework.seed}.html"
                st.download_button(label, partial(write, homework), name, on_click="ignore")
    if chosen.code:
        picture.html(html('<img class="code" alt="The link as a QR code" src="{}">', chosen.code))
