"""From the transfer matrix to the next term: first by the vector, then by the recurrence."""

import streamlit as st
from markupsafe import Markup

from juggling.app.pages.count.answer import TERMS_OF_A_FORMULA, note_ignored_limits, section_url
from juggling.app.pages.count.why import FEW_PARTITIONS, check_drawable
from juggling.app.widgets import markup
from juggling.app.widgets.output import compute, say
from juggling.app.widgets.question import Question
from juggling.counting import derivation, workings
from juggling.counting.workings import Stepping
from juggling.figures.writers import formulae
from juggling.support.markup import html, html_table
from juggling.support.words import partition_text, plural, state_label

MOST_STEPS = 12


def show(question: Question) -> None:
    family, length = question
    note_ignored_limits(question)
    check_drawable(compute(derivation.transfer, family.rules.balls, family.rules.capacity))
    # The step that reaches the question's length, or the nearest that can be written out.
    k = max(1, min(MOST_STEPS, length - len(family.start)))
    stepping = compute(workings.stepping, family.unlimited(), k)
    _vectors(stepping, question)
    st.markdown("#### One step: multiply by the transfer matrix", anchors=False)
    _step(stepping, k)
    st.markdown("#### The next term, without the vector", anchors=False)
    _recurrence(stepping)


def _x(stepping: Stepping, place: int, k: object) -> Markup:
    """The name of one entry of a vector."""
    return html("x<sub>{}</sub>({})", partition_text(stepping.transfer.partitions[place]), k)


def _vectors(stepping: Stepping, question: Question) -> None:
    """What x is, and a column for each k with the question's own counts marked."""
    family = question.family
    say(
        "<b>x<sub>γ</sub>(k)</b> counts the ways to fill the matrix when its row sums are the "
        "initial noise, then k m's, then the partition γ. Those are the walks of n = {} + k beats "
        "from {} to a state whose buckets make γ. The end {} makes {}, so the marked row is the "
        "sequence a(n).",
        stepping.height,
        state_label(family.start),
        state_label(family.end),
        partition_text(stepping.transfer.partitions[stepping.place]),
    )
    steps = range(len(stepping.vectors))
    header = ["γ", *(html("x({})<br><small>n = {}</small>", k, stepping.height + k) for k in steps)]
    rows = []
    for place, parts in enumerate(stepping.transfer.partitions):
        template = "<mark>{}</mark>" if place == stepping.place else "{}"
        cells = [html(template, markup.number(vector[place])) for vector in stepping.vectors]
        rows.append([markup.partition(parts), *cells])
    st.html(html_table("The vector x(k)", header, rows, "numbers vectors"))
    say(
        "x(0) is counted directly, from the {} of the initial noise. Change the length n to "
        "work another step, up to k = {}.",
        plural(stepping.height, "block"),
        MOST_STEPS,
        tone="aside",
    )


def _step(stepping: Stepping, k: int) -> None:
    """x(k) from x(k − 1): every entry if they are few, and otherwise the question's own."""
    matrix = stepping.transfer.matrix
    places = [stepping.place]
    if len(matrix) <= FEW_PARTITIONS:
        places = list(range(len(matrix)))
        product = formulae.matrix(matrix) + formulae.column(stepping.vectors[k - 1])
        with st.container(horizontal=True, vertical_alignment="center", gap=None, key="step"):
            st.latex(rf"x({k}) = A\,x({k - 1})", width="content")
            st.latex(f"= {product}", width="content")
            st.latex(f"= {formulae.column(stepping.vectors[k])}", width="content")
    say(
        'Each entry of x({}) is its row of <a href="{}">the transfer matrix</a> A, times x({}):',
        k,
        section_url("why"),
        k - 1,
    )
    lines = []
    for place in places:
        working = markup.working(stepping.step(k, place), stepping.vectors[k][place])
        is_ours = place == stepping.place
        term = f", which is a({stepping.height + k})" if is_ours else ""
        lines.append(html("{} = {}{}", _x(stepping, place, k), working, term))
    say("{}", Markup("<br>").join(lines), tone="working")


def _recurrence(stepping: Stepping) -> None:
    """The characteristic polynomial, read as a recurrence and used once."""
    transfer = stepping.transfer
    order = len(transfer.partitions)
    length, products = stepping.next_term()
    say("The characteristic polynomial of A is")
    st.latex(rf"\det(tI - A) = {formulae.polynomial(transfer.polynomial, TERMS_OF_A_FORMULA, 't')}")
    say(
        "Put A for t and it is 0 (Cayley and Hamilton). Each power of A is one more step, so "
        "every row of the table obeys"
    )
    st.latex(formulae.recurrence(transfer.recurrence, stepping.height + order, TERMS_OF_A_FORMULA))
    say("Read the marked row backwards from its end, and the next term is")
    say("a({}) = {}", length, markup.working(products, workings.total(products)), tone="working")
