"""Section 3 of the paper, with this question's numbers in place."""

from itertools import islice

import streamlit as st
from markupsafe import Markup

from juggling.app.jobs import count_reports
from juggling.app.pages.count.answer import is_hidden
from juggling.app.widgets import markup
from juggling.app.widgets.fields import change_link
from juggling.app.widgets.markup import concatenated, html
from juggling.app.widgets.output import clickable, compute, panel, say
from juggling.app.widgets.question import Question
from juggling.app.widgets.stage import load_player, stage
from juggling.counting import derivation
from juggling.counting.blocks import fillings
from juggling.counting.recursion import Partition, binomials
from juggling.figures.views.recursion import MOST_BLOCKS
from juggling.figures.writers import formulae
from juggling.lessons.tasks import board_for
from juggling.model.errors import LimitError
from juggling.model.rules import Rules
from juggling.model.words import plural
from juggling.patterns.parsing.fields import read_number
from juggling.stage.board.board import Board
from juggling.stage.board.display import ViewName
from juggling.stage.scenes.frame import RECURSION_PARTS, Frame

MOST_PARTITIONS, MOST_FILLINGS, LARGEST_PERMANENT = 30, 48, 12
LARGEST_BLOCK = 150  # ones in one drawn filling


def show(question: Question) -> None:
    family = question.family
    if family != family.unlimited():
        say(
            "This argument counts every throw, of any height, so it ignores your limits.",
            tone="aside",
        )
    if not family.why_none(question.length):
        with panel():
            _block_by_block(question)
    say(
        "A walk is a selection of ones in the matrix (Lemma 1). Its blocks are filled from the "
        "last "
        "to the first. All that matters of the rows below a block is how much of their sums is "
        "unused: a <b>partition</b> of the {} into parts of at most {}.",
        *(plural(sum(family.start), "ball"), family.rules.capacity),
    )
    if is_hidden():
        return
    with panel():
        transfer = compute(derivation.transfer, sum(family.start), family.rules.capacity)
        st.markdown("#### One block turns a partition into another", anchors=False)
        with panel():
            _one_block(transfer, family.rules.capacity)
        st.markdown("#### So one recurrence serves every start and end", anchors=False)
        _recurrence(transfer, len(family.start))
    if family.rules.capacity == 1 and not family.why_none(question.length):
        st.markdown("#### At capacity 1 it is a permanent", anchors=False)
        _permanent(question)


def _one_block(transfer: derivation.Transfer, capacity: int) -> None:
    size = len(transfer.partitions)
    if size > MOST_PARTITIONS:
        raise LimitError(
            f"There are {size} partitions; the matrix is drawn up to {MOST_PARTITIONS}."
        )
    say(
        "The block adds its own row, with sum {0}, and takes {0} away. The <b>transfer matrix</b> "
        "counts the ways. Click a row or an entry to see them.",
        capacity,
    )
    left, right = st.columns(2) if size < 6 else (st.container(), st.container())
    row = read_number(st.query_params.get("row", str(min(2, size))), "The row", size, 1)
    entry = read_number(st.query_params.get("entry", "0"), "The entry", size)
    with left:
        clickable(_transfer_table(transfer, row, entry), "transfer", _pick)
    rows = (capacity, *transfer.partitions[row - 1])
    wanted = transfer.partitions[entry - 1] if entry else None
    with right:
        for column, after in enumerate(transfer.partitions, 1):
            ways = transfer.matrix[row - 1][column - 1]
            if column == entry or (not entry and ways and size <= 6):
                factors = binomials(rows[1:], after, capacity, top_row=capacity)
                product = formulae.binomials(factors[:12])
                names = ("{+}".join(map(str, parts)) or "0" for parts in (rows[1:], after))
                subscript = r",\;".join(names)
                st.latex(f"a_{{{subscript}}} = {product} = {ways}")
        say(
            "Lemma 2 places the parts that are left, largest first: one factor a size.",
            tone="aside",
        )
    if capacity * len(rows) > LARGEST_BLOCK:
        raise LimitError(f"A block is drawn up to {LARGEST_BLOCK} ones.")
    matching = (way for way in fillings(rows, capacity) if wanted in (None, way[1]))
    drawn = list(islice(matching, MOST_FILLINGS))
    total = transfer.matrix[row - 1][entry - 1] if entry else sum(transfer.matrix[row - 1])
    say(
        "{} to fill the block{}:",
        plural(total, "way"),
        ", of which the first" * (total > len(drawn)),
    )
    st.html(html('<div class="fillings">{}</div>', concatenated(_filling(rows, *w) for w in drawn)))


def _pick(value: str) -> None:
    row, _, entry = value.partition(" ")
    change_link(row=row, entry=entry or None)


def _transfer_table(transfer: derivation.Transfer, row: int, entry: int) -> Markup:
    def button(value: str, content: object, pressed: bool) -> Markup:
        template = '<button type="button" value="{}" aria-pressed="{}">{}</button>'
        return html(template, value, str(pressed).lower(), content)

    rows = [
        [button(str(at), markup.partition(parts), at == row)]
        + [button(f"{at} {to}", n, at == row and entry in (0, to)) for to, n in enumerate(ways, 1)]
        for at, (parts, ways) in enumerate(
            zip(transfer.partitions, transfer.matrix, strict=True), 1
        )
    ]
    header = ["from ↓ to →", *map(markup.partition, transfer.partitions)]
    return markup.table("Transfer matrix", header, rows, "transfer")


def _filling(rows: Partition, chosen: tuple[int, ...], left: Partition) -> Markup:
    lines = concatenated(
        html(
            "<span><em>{}</em>{}</span>",
            total,
            concatenated(Markup("<b>1</b>" if row == at else "<i>1</i>") for row in chosen),
        )
        for at, total in enumerate(rows, 1)
    )
    name = "+".join(map(str, left)) or "nothing"
    return html("<figure>{}<figcaption>→ {}</figcaption></figure>", lines, name)


def _recurrence(transfer: derivation.Transfer, height: int) -> None:
    say("The transfer matrix has the characteristic polynomial")
    st.latex(formulae.polynomial(transfer.polynomial, 8))
    say(
        "A matrix satisfies its own polynomial (Cayley and Hamilton). So the counts obey it too, "
        "from n = {} + {} on: the start state's height, plus the number of partitions.",
        *(height, len(transfer.partitions)),
    )
    coefficients = [-coefficient for coefficient in transfer.polynomial[1:]]
    st.latex(formulae.recurrence(coefficients, height + len(coefficients), 8))


def _block_by_block(question: Question) -> None:
    family, length = question.family.unlimited(), question.length
    if not 0 < length <= MOST_BLOCKS:
        raise LimitError(f"The blocks are shown for lengths from 1 to {MOST_BLOCKS}.")
    (walk,) = compute(count_reports.walks_from, family, length, 0, 1)
    load_player()
    board = board_for(walk, Rules(family.rules.balls, family.rules.capacity, 0))
    _recursion(board.displaying(blocks=0 if is_hidden() else None))


@st.fragment
def _recursion(board: Board) -> None:
    frame = Frame(RECURSION_PARTS, (ViewName.RECURSION,), locked=True)
    stage("why", board, frame, keys=("blocks", "focus"))


def _permanent(question: Question) -> None:
    if not 0 < question.length <= LARGEST_PERMANENT:
        say("It is drawn for lengths from 1 to {}.", LARGEST_PERMANENT, tone="aside")
        return
    rows = derivation.permanent_rows(*question)
    say(
        "Drop the rows with sum 0, and a selection is one 1 from each row and column. Each row of "
        "the staircase may take any of its ones that the rows above have left."
    )
    lines = (" & ".join("1" * ones + "0" * (question.length - ones)) for ones in rows)
    matrix = r" \\ ".join(lines)
    factors = r" \cdot ".join(map(str, derivation.permanent_factors(rows)))
    value = derivation.permanent(rows)
    st.latex(rf"\operatorname{{per}}\begin{{pmatrix}}{matrix}\end{{pmatrix}} = {factors} = {value}")
