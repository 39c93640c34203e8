"""HTML for the pages' numbers and walks."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

from markupsafe import Markup

from juggling.counting.workings import Products, total
from juggling.stage.board.urls import explore_url
from juggling.support.markup import html, html_table
from juggling.support.words import digits, elided, number_label

MOST_DIGITS_IN_TOOLTIP = 5_000
LONGEST_LINK = 90  # characters


def number(value: int) -> Markup:
    """Shortened if long, with the whole value in its tooltip."""
    text = digits(value)
    return html('<span title="{}">{}</span>', text[:MOST_DIGITS_IN_TOOLTIP], number_label(text, 15))


def working(products: Products) -> Markup:
    """A sum of products and its value, as text, so that it wraps where a formula would not."""
    terms = (html("{}&nbsp;×&nbsp;{}", number(first), number(second)) for first, second in products)
    return html("{} = <b>{}</b>", Markup(" + ").join(terms), number(total(products)))


def walk_link(text: str) -> Markup:
    """A link that opens this text in Explore, in a new tab."""
    link = '<a class="walk" href="{}" target="_blank">{}</a>'
    return html(link, explore_url(text), elided(text, LONGEST_LINK))


def terms_table(
    label: str, header: Sequence[str], columns: Iterable[Sequence[int]], marked: int = 0
) -> Markup:
    """Sequences side by side from n = 1. A shorter one leaves its last cells empty."""
    rows = []
    for n, terms in enumerate(zip_longest(*columns), 1):
        first_cell = html("<mark>{}</mark>", n) if n == marked else n
        cells = ["" if term is None else number(term) for term in terms]
        rows.append([first_cell, *cells])
    return html_table(label, header, rows, "numbers")
