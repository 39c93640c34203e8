"""Section 3 of the paper, with this question's numbers in place."""

from itertools import islice

import streamlit as st
from markupsafe import Markup

from juggling.app.jobs import count_reports
from juggling.app.pages.count.answer import (
    TERMS_OF_A_FORMULA,
    is_hidden,
    note_ignored_limits,
    question_query,
    section_url,
)
from juggling.app.widgets import markup
from juggling.app.widgets.fields import change_link, open_sections
from juggling.app.widgets.output import clickable, compute, panel, say
from juggling.app.widgets.question import Question
from juggling.app.widgets.stage import inset_stage
from juggling.counting import derivation, workings
from juggling.counting.blocks import fillings
from juggling.counting.recursion import Partition, binomials
from juggling.figures.views.recursion.picture import MOST_BLOCKS
from juggling.figures.writers import formulae
from juggling.lessons.questions.task import board_for
from juggling.model.rules import Rules
from juggling.patterns.parsing.fields import read_number
from juggling.stage.board.display import ViewName
from juggling.stage.scenes.frame import RECURSION_PARTS, Frame
from juggling.support.errors import LimitError
from juggling.support.markup import concatenated, html, html_table
from juggling.support.words import partition_text, plural

MOST_PARTITIONS = 30
MOST_FILLINGS = 48
LARGEST_PERMANENT = 12
LARGEST_BLOCK = 150  # ones in one drawn filling
FEW_PARTITIONS = 6  # so few that all of a row's formulae are shown at once
MOST_FACTORS = 12
PAIRS = 2  # the capacity at which the paper checks Lemma 2


def show(question: Question) -> None:
    family = question.family
    note_ignored_limits(question)
    if not family.why_none(question.length):
        with panel():
            _block_by_block(question)
    say(
        "A walk is a selection of ones in the matrix (Lemma 1). Its blocks are filled from the "
        "last to the first. All that matters of the rows below a block is how much of their sums "
        "is unused: a <b>partition</b> of the {} into parts of at most {}.",
        plural(sum(family.start), "ball"),
        family.rules.capacity,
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


def check_drawable(transfer: derivation.Transfer) -> None:
    size = len(transfer.partitions)
    if size > MOST_PARTITIONS:
        raise LimitError(
            f"There are {size} partitions; the matrix is drawn up to {MOST_PARTITIONS}."
        )


def _one_block(transfer: derivation.Transfer, capacity: int) -> None:
    """The transfer matrix, with the formulae and the fillings of the row or entry picked in it.

    Rows and entries count from 1. Entry 0 stands for the whole row.
    """
    check_drawable(transfer)
    size = len(transfer.partitions)
    say(
        "The block adds its own row, with sum {0}, and takes {0} away. The <b>transfer matrix</b> "
        "counts the ways. Click a row or an entry to see them.",
        capacity,
    )
    left, right = st.columns(2) if size < FEW_PARTITIONS else (st.container(), st.container())
    row = read_number(st.query_params.get("row", str(min(2, size))), "The row", size, least=1)
    entry = read_number(st.query_params.get("entry", "0"), "The entry", size)
    with left:
        clickable(_transfer_table(transfer, row, entry), "transfer", _pick)
    before = transfer.partitions[row - 1]
    counts = transfer.matrix[row - 1]
    with right:
        st.container(key="lemma").latex(formulae.LEMMA_2)
        for column, (after, ways) in enumerate(zip(transfer.partitions, counts, strict=True), 1):
            if column == entry or (not entry and ways and size <= FEW_PARTITIONS):
                _lemma_2(before, after, capacity, ways)
        say(
            "This is <b>Lemma 2</b>, from γ to δ, where γ<sub>i</sub> is how many parts of γ have "
            "size i. It places the parts of δ largest first, so the factors run from i = {} down "
            "to 1. The + 1 is the block's own row.",
            capacity,
            tone="aside",
        )
    if capacity == PAIRS:
        _check_at_capacity_2(before)
    if entry:
        _fillings(before, transfer.partitions[entry - 1], capacity, total=counts[entry - 1])
    else:
        _fillings(before, None, capacity, total=sum(counts))


def _lemma_2(before: Partition, after: Partition, capacity: int, ways: int) -> None:
    """One entry of the transfer matrix, as a product of binomials."""
    factors = binomials(before, after, capacity, top_row=capacity)
    product = formulae.binomials(factors[:MOST_FACTORS])
    names = ("{+}".join(map(str, parts)) or "0" for parts in (before, after))
    subscript = r",\;".join(names)
    st.latex(f"a_{{{subscript}}} = {product} = {ways}")


def _check_at_capacity_2(before: Partition) -> None:
    say(
        "At capacity 2 it has three cases. This row has p = {} parts of size 1 and q = {} of size "
        "2. It gains a 2 in p(p − 1)/2 = {} ways, stays the same in (p + 1)(q + 1) = {}, and "
        "loses a 2 in q(q + 1)/2 = {}.",
        before.count(1),
        before.count(2),
        *workings.row_at_capacity_2(before),
        tone="aside",
    )


def _fillings(before: Partition, after: Partition | None, capacity: int, total: int) -> None:
    """Draws the first ways to fill a block that leave `after`, or that leave anything."""
    rows = (capacity, *before)
    if capacity * len(rows) > LARGEST_BLOCK:
        raise LimitError(f"A block is drawn up to {LARGEST_BLOCK} ones.")
    matching = (
        _filling(rows, chosen, left)
        for chosen, left in fillings(rows, capacity)
        if after is None or left == after
    )
    drawn = list(islice(matching, MOST_FILLINGS))
    say(
        "{} to fill the block{}:",
        plural(total, "way"),
        ", of which the first" if total > len(drawn) else "",
    )
    st.html(html('<div class="fillings">{}</div>', concatenated(drawn)))


def _pick(value: str) -> None:
    """Takes a click on the transfer matrix. Its value is a row, and perhaps an entry."""
    row, _, entry = value.partition(" ")
    change_link(row=row, entry=entry or None)


def _transfer_table(transfer: derivation.Transfer, row: int, entry: int) -> Markup:
    """The matrix as buttons, with this row and entry pressed."""

    def button(value: str, content: object, *, pressed: bool) -> Markup:
        template = '<button type="button" value="{}" aria-pressed="{}">{}</button>'
        return html(template, value, "true" if pressed else "false", content)

    rows = []
    for at, (parts, counts) in enumerate(zip(transfer.partitions, transfer.matrix, strict=True), 1):
        cells = [button(str(at), markup.partition(parts), pressed=at == row)]
        for column, ways in enumerate(counts, 1):
            cells.append(button(f"{at} {column}", ways, pressed=at == row and entry in (0, column)))
        rows.append(cells)
    header = ["from ↓ to →", *map(markup.partition, transfer.partitions)]
    return html_table("Transfer matrix", header, rows, "transfer")


def _filling(rows: Partition, chosen: tuple[int, ...], left: Partition) -> Markup:
    """One block with its chosen ones in bold, over the partition that it leaves."""
    lines = []
    for at, row_sum in enumerate(rows, 1):
        ones = concatenated(Markup("<b>1</b>" if row == at else "<i>1</i>") for row in chosen)
        lines.append(html("<span><em>{}</em>{}</span>", row_sum, ones))
    figure = "<figure>{}<figcaption>→ {}</figcaption></figure>"
    return html(figure, concatenated(lines), partition_text(left))


def _recurrence(transfer: derivation.Transfer, height: int) -> None:
    """The recurrence that the transfer matrix gives, for a start state of this height."""
    say("The transfer matrix has the characteristic polynomial")
    st.latex(formulae.polynomial(transfer.polynomial, TERMS_OF_A_FORMULA))
    say(
        "A matrix satisfies its own polynomial (Cayley and Hamilton). So the counts obey it too, "
        "from n = {} + {} on: the start state's height, plus the number of partitions.",
        height,
        len(transfer.partitions),
    )
    holds_from = height + len(transfer.partitions)
    st.latex(formulae.recurrence(transfer.recurrence, holds_from, TERMS_OF_A_FORMULA))
    if len(transfer.partitions) <= MOST_PARTITIONS and "next" not in open_sections():
        say('<a href="{}">Work out the next term</a> with these numbers.', section_url("next"))


def _block_by_block(question: Question) -> None:
    family = question.family.unlimited()
    length = question.length
    if not 0 < length <= MOST_BLOCKS:
        raise LimitError(f"The blocks are shown for lengths from 1 to {MOST_BLOCKS}.")
    (walk,) = compute(count_reports.walks_from, family, length, 0, 1)
    board = board_for(walk, Rules(family.rules.balls, family.rules.capacity, 0))
    board = board.displaying(blocks=0 if is_hidden() else None)
    frame = Frame(RECURSION_PARTS, (ViewName.RECURSION,), locked=True, question=question_query())
    inset_stage("why", board, frame, keys=("blocks", "focus"))


def _permanent(question: Question) -> None:
    """The count as the permanent of a staircase of ones."""
    if not 0 < question.length <= LARGEST_PERMANENT:
        say("It is drawn for lengths from 1 to {}.", LARGEST_PERMANENT, tone="aside")
        return
    rows = derivation.permanent_rows(*question)
    say(
        "Drop the rows with sum 0, and a selection is one 1 from each row and column. Each row of "
        "the staircase may take any of its ones that the rows above have left. This is close to "
        "how Chung and Graham counted these walks."
    )
    matrix = formulae.matrix([[1] * ones + [0] * (question.length - ones) for ones in rows])
    factors = r" \cdot ".join(map(str, derivation.permanent_factors(rows)))
    value = derivation.permanent(rows)
    st.latex(rf"\operatorname{{per}}{matrix} = {factors} = {value}")
