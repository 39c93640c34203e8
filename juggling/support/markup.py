"""HTML. Everything passes through MarkupSafe, so users' text stays text."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup


def html(template: str, *values: object) -> Markup:
    """The template is ours; the values are escaped unless they are markup already."""
    return Markup(template).format(*values)


def concatenated(parts: Iterable[str]) -> Markup:
    return Markup("").join(parts)


def html_table(
    label: str, header: Sequence[object], rows: Iterable[Sequence[object]], kind: str = ""
) -> Markup:
    """A table that scrolls. `label` names it for a screen reader, and `kind` is a CSS class."""
    head = concatenated(html('<th scope="col">{}</th>', cell) for cell in header)
    body = concatenated(
        html("<tr>{}</tr>", concatenated(html("<td>{}</td>", cell) for cell in row)) for row in rows
    )
    return html(
        '<div class="table {}" role="region" tabindex="0" aria-label="{}">'
        "<table><thead><tr>{}</tr></thead><tbody>{}</tbody></table></div>",
        kind,
        label,
        head,
        body,
    )
