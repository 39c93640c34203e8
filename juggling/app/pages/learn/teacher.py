"""Setting homework. The choices come first, and what is handed out then takes their place.

So a link, a code or a file is never on screen while the questions behind it can be edited.
A new set's number comes from a secret, which only the teacher's own address holds.
"""

import secrets
from urllib.parse import urlencode

import streamlit as st

from juggling.app.pages import marking
from juggling.app.widgets.downloads import download
from juggling.app.widgets.fields import Fields, change_link
from juggling.app.widgets.output import compute, panel, say
from juggling.app.widgets.sharing import code, shared_link, to_copy
from juggling.app.widgets.site import keep_site_in_browser, site_field
from juggling.lessons.homework.sets import (
    LEVELS,
    TOPICS,
    USUAL_COUNT,
    Homework,
    check_new_questions,
    seed_of,
)
from juggling.lessons.homework.worksheet import answer_key, questions_and_answers, worksheet
from juggling.lessons.questions.own import KINDS
from juggling.stage.board.sharing import Shared, light_link
from juggling.support.errors import JugglingError
from juggling.support.markup import html, html_table
from juggling.support.words import joined

CHOOSING = "choose"
PROJECTING = "code"  # its address is seen by the class, so it needs no secret
SECRET_BYTES = 16
SHEETS = {"set": "Questions", "collect": "Collect"}
USUAL_CHOICES = {"topics": "", "level": "medium", "count": str(USUAL_COUNT), "own": ""}


class _Choices(Fields):
    """A link with none of these choices is the usual ten, so one that is untouched stays out."""

    def held(self) -> dict[str, str]:
        return {
            name: text
            for name, text in super().held().items()
            if name in st.query_params or text != USUAL_CHOICES.get(name)
        }

    def submit(self, secret: str | None) -> None:
        """The button's message holds every field, even one that was still being typed in.

        With no secret, the set keeps the number that it has.
        """
        held = self.held()
        numbering = {"seed": seed_of(secret), "secret": secret} if secret else {}
        sheet = CHOOSING if _refusal_of(held.get("own", "")) else None
        change_link((), **held, **numbering, sheet=sheet)

    def submit_as_new_set(self) -> None:
        self.submit(secrets.token_hex(SECRET_BYTES))


def show() -> None:
    keep_site_in_browser()
    with st.container(key="sheet"), panel():
        if st.query_params.get("sheet") == PROJECTING:
            _project(Homework.of(st.query_params))
            return
        with st.container():
            homework, sheet = _heading()
        if homework and sheet == "collect":
            marking.collect(homework)
            return
        marking.put_away(marking.COLLECT)
        if homework:
            _hand_out(homework)


def _heading() -> tuple[Homework | None, str]:
    """Draws the bar over a set, and returns the set and its sheet. Or else draws the choices."""
    link = st.query_params
    if link.get("sheet") == CHOOSING:
        _choose(refusal=_refusal_of(link.get("own", "")))
        return None, CHOOSING
    try:
        homework = Homework.of(link)
        if not homework.shows_key_to(link.get("secret", "")):
            _ask_for_the_teachers_link()
            return None, ""
        if homework.is_secret:
            check_new_questions(homework.own)
        compute(questions_and_answers, homework)
    except JugglingError as error:
        _back_to_the_choices()  # so that mending it does not submit it
        _choose(refusal=str(error))
        return None, CHOOSING
    with st.container(horizontal=True, vertical_alignment="center", key="bar"):
        st.button("‹ Change the questions", on_click=_back_to_the_choices)
        fields = Fields(clears=["page"])
        return homework, fields.choice("sheet", "Sheet", SHEETS, label_visibility="collapsed")


def _back_to_the_choices() -> None:
    """Choices with no number are a new set, so this one's number is written out."""
    change_link(sheet=CHOOSING, seed=st.query_params.get("seed", Homework().seed))


def _refusal_of(own_questions: str) -> str:
    try:
        check_new_questions(own_questions.splitlines())
    except JugglingError as error:
        return str(error)
    return ""


def _ask_for_the_teachers_link() -> None:
    say("This set’s key needs its teacher’s own link, and this is not that link.", tone="refusal")
    say(
        "If the set is yours, open your bookmark or look in the browser’s history. Without it, you "
        'can still <a href="./patterns?tool=check" target="_self">mark the hand-ins</a>, or '
        '<a href="./learn?part=homework&amp;sheet=choose" target="_self">set new homework</a>.'
    )


def _choose(refusal: str) -> None:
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
    fields.lines(
        "own",
        f"Your own questions, a line each: {joined(['valid', *KINDS], 'or')}, then a walk",
        placeholder="valid 543\nrows 2[31][33]0\ncount start=2,1 length=3 capacity=2",
    )
    with st.container(horizontal=True):
        if "seed" in st.query_params:
            st.button("Make the homework", on_click=fields.submit, args=(None,), type="primary")
            st.button("Make it with other questions", on_click=fields.submit_as_new_set)
        else:  # one secret for the visit, so that Back and a second press give the same set
            secret = st.session_state.setdefault("secret", secrets.token_hex(SECRET_BYTES))
            st.button("Make the homework", on_click=fields.submit, args=(secret,), type="primary")
    if refusal:
        say("{}", refusal, tone="refusal")
    say("With no setting changed, you get the usual ten exercises.", tone="aside")
    site_field()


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


def _hand_out(homework: Homework) -> None:
    """The link for the class, the files to print, and the key."""
    chosen, advice = _class_link(homework)
    to_try = f"./learn?{urlencode(homework.link())}"
    say(
        'The link for the class shows no answers. <a href="{}" target="_blank">Try it</a>, '
        'project its <a href="{}" target="_blank">QR code</a>, or '
        '<a href="{}" target="_blank">go live</a> with this set in class.',
        to_try,
        f"./learn?{urlencode(homework.link() | {'part': 'homework', 'sheet': PROJECTING})}",
        f"./live/new?{urlencode(homework.link() | {'secret': st.query_params.get('secret', '')})}",
    )
    st.html(to_copy(chosen.link, "The link for the class"))
    with st.container():  # so that the field below stays open as the advice goes
        if advice:
            say("{}", advice, tone="aside")
    site_field()
    if homework.is_secret:
        say("<b>Bookmark this page,</b> and keep its address to yourself. Only it opens the key.")
    else:
        say("This is a numbered practice set, so anyone can open its key.")
    buttons = st.container(key="downloads", horizontal=True)
    _remarks(homework)
    rows = compute(questions_and_answers, homework)
    st.html(html_table("Questions and answers", ["", "Question", "Answer"], rows, "key"))
    for label, write in (("Worksheet", worksheet), ("Answer key", answer_key)):
        name = f"{label.lower().replace(' ', '-')}-{homework.seed}.html"
        with buttons, panel():
            download(label, name, compute(write, homework))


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
