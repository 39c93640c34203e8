"""A walk's selection at a glance, small enough for a gallery. Its colours suit both themes."""

from juggling.model.selection import Selection

WIDEST, TALLEST = 88, 54
LARGEST_CELL = 11
MOST_ONES = 400


def thumbnail(chosen: Selection) -> str:
    """An SVG document; empty if the matrix is too large for one."""
    columns, rows = len(chosen.rows), len(chosen.row_sums)
    capacity = chosen.capacity
    if not 0 < columns <= MOST_ONES:
        return ""
    scale = min(LARGEST_CELL, WIDEST / columns, TALLEST / rows)
    blocks = "".join(
        f"M{beat * capacity + 0.08} {beat}h{capacity - 0.16}V{rows}h{0.16 - capacity}z"
        for beat in range(len(chosen.blocks))
    )
    ones = "".join(f"M{at + 0.15} {row - 0.85}h.7v.7h-.7z" for at, row in enumerate(chosen.rows))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {columns} {rows}" '
        f'width="{columns * scale:.0f}" height="{rows * scale:.0f}">'
        f'<path d="{blocks}" fill="#8891ab" opacity=".22"/><path d="{ones}" fill="#5572e6"/></svg>'
    )
