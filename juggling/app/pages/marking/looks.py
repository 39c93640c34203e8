"""The rows that need a look, and the user's decisions on them, which are kept in the link."""

import streamlit as st
from markupsafe import Markup

from juggling.app.jobs.list_reports import Decision, Look, decisions_in
from juggling.app.pages.marking.projecting import class_table
from juggling.app.widgets.fields import change_link
from juggling.app.widgets.output import clickable
from juggling.support.markup import concatenated, html
from juggling.support.words import elided, plural

MOST_SHOWN = 200
ALL = "all"


def show_looks(looks: list[Look], *, are_answers: bool) -> None:
    open_ones = [look for look in looks if not look.decision]
    offered = [look for look in open_ones if look.offer]
    said = html("Each row that needed a look is decided.")
    if open_ones:
        verb = "needs" if len(open_ones) == 1 else "need"
        said = html("<b>{} {} a look.</b>", plural(len(open_ones), "row"), verb)
    if len(offered) > 1:
        said += html(' <button value="{}">Accept all {} readings</button>', ALL, len(offered))
    shown = (looks if len(looks) <= MOST_SHOWN else open_ones)[:MOST_SHOWN]
    rows = [
        [elided(look.name, 60), _as_written(look), _buttons(look, are_answers=are_answers)]
        for look in shown
    ]
    table = class_table("Needs a look", ["Name", "As written", "Decide"], rows, "looks")

    def decide(value: str) -> None:
        if value == ALL:
            _record([look._replace(decision=Decision.ACCEPTED) for look in offered])
            return
        place, _, letter = value.rpartition(" ")
        _record(
            [
                look._replace(decision=None if look.decision == letter else Decision(letter))
                for look in looks
                if _place(look) == place
            ]
        )

    clickable(
        html('<div class="looking"><p class="prose">{}</p>{}</div>', said, table), "looks", decide
    )


def _place(look: Look) -> str:
    return f"{look.file_key} {look.number}"


def _as_written(look: Look) -> Markup:
    return html('<b class="walk">{}</b><small>{}</small>', elided(look.text, 300), look.why)


def _buttons(look: Look, *, are_answers: bool) -> Markup:
    """A second press takes the decision back."""
    labels = {Decision.ACCEPTED: f"Read as {elided(look.offer, 30)}"} if look.offer else {}
    if are_answers:
        labels |= {Decision.RIGHT: "Right", Decision.WRONG: "Wrong"}
    button = '<button value="{} {}" aria-pressed="{}">{}</button>'
    return concatenated(
        html(button, _place(look), decision, str(decision == look.decision).lower(), label)
        for decision, label in labels.items()
    )


def _record(decided: list[Look]) -> None:
    changes = {}
    for key in {look.file_key for look in decided}:
        decisions: dict[int, Decision | None] = {}
        decisions |= decisions_in(st.query_params.get(f"decided.{key}", ""))
        decisions |= {look.number: look.decision for look in decided if look.file_key == key}
        text = "".join(f"{number}{letter}" for number, letter in decisions.items() if letter)
        changes[f"decided.{key}"] = text or None
    change_link((), **changes)
