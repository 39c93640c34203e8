"""Under Present the class sees the page, so it shows nobody's email address."""

import re
from collections.abc import Iterable, Sequence

from markupsafe import Markup

from juggling.app.widgets.fields import is_presenting
from juggling.support.markup import html_table

ADDRESS = re.compile(r'(?<![^\s<>"])[^\s<>"@]++@[^\s<>"]+')  # a whole word, and never a tag


def without_addresses(text: str) -> str:
    """For plain text or HTML. With Present off, it is unchanged."""
    return ADDRESS.sub("(address hidden)", text) if is_presenting() else text


def class_table(
    label: str, header: Sequence[object], rows: Iterable[Sequence[object]], kind: str = ""
) -> Markup:
    """An `html_table` of what a class has sent. An address may stand in any of its cells."""
    return Markup(without_addresses(html_table(label, header, rows, kind)))
