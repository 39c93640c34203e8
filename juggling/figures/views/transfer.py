"""The transfer matrix A in the product A·x(k − 1) = x(k), and where one row or entry comes from.

It is revealed a row at a time, and then the product.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from juggling.counting.derivation import partition_count
from juggling.counting.walks import WalkFamily
from juggling.counting.workings import Stepping, stepping
from juggling.figures.clicks import PickEntry
from juggling.figures.partitions import entry_name
from juggling.figures.prose import LINE, Sheet, exact, unbroken
from juggling.figures.room import Need, RoomToDraw
from juggling.figures.shapes import Box, Group, Line, Picture, Shape, Text, text_width
from juggling.figures.views.fillings import write_all_ways, write_ways
from juggling.model.rules import Rules
from juggling.support.errors import LimitError
from juggling.support.words import elided, partition_text, plural, state_label

MOST_ROWS = 30
MOST_BEATS = 200
SMALLEST_TEXT = 13
MARGIN, GAP = 8, 20
HEADING, ROW = 46, 32
NARROWEST_CELL = 40
SIGN_WIDTH = 26
WORKING = 340 + 76j  # the sum under the product
NOTE_UNDER, NOTE_BESIDE = 400 + 140j, 400 + 230j
SPARE = 60j  # for a second line of fillings, before the type grows


class Opened(NamedTuple):
    """What is explained and what is revealed. Rows and entries count from 1."""

    row: int | None = None  # if none, the row just revealed, or that of the end state
    entry: int | None = None  # if none, the whole row
    steps: int | None = None  # if none, everything is revealed


def transfer_steps(rules: Rules) -> int:
    return partition_count(rules, MOST_ROWS) + 1


def transfer_need(rules: Rules, text: float) -> Need:
    rows = partition_count(rules, 7)
    width = max(NOTE_UNDER.real, 230 + 60 * rows) + 2 * MARGIN
    height = HEADING + ROW * rows + WORKING.imag + NOTE_UNDER.imag
    least = complex(width, height) * text / SMALLEST_TEXT
    return Need(least, complex(3 * least.real, 1.8 * least.imag))


def transfer_picture(
    family: WalkFamily,
    length: int,
    opened: Opened,
    room: RoomToDraw | None,
    *,
    clicks: bool,
    hints: bool = True,
) -> Picture:
    """The product is the one that counts the walks of this length, or else the first one."""
    if partition_count(family.rules, MOST_ROWS + 1) > MOST_ROWS:
        raise LimitError(f"The transfer matrix is drawn for up to {MOST_ROWS} partitions.")
    if length > MOST_BEATS:
        raise LimitError(f"The transfer matrix is drawn for lengths up to {MOST_BEATS}.")
    k = max(1, length - len(family.start))
    product = _Product.of(stepping(family, k), k, opened, clicks=clicks)

    upper = complex(max(product.width, WORKING.real), product.height + WORKING.imag)
    under = complex(max(upper.real, NOTE_UNDER.real) + 2 * MARGIN, upper.imag + NOTE_UNDER.imag)
    beside = complex(
        upper.real + GAP + NOTE_BESIDE.real + 2 * MARGIN, max(upper.imag, NOTE_BESIDE.imag)
    )
    least = room.best_of([under, beside], SMALLEST_TEXT) if room else beside
    size = room.in_units(least + SPARE, SMALLEST_TEXT) if room else least + SPARE
    size = complex(max(size.real, least.real), max(size.imag, least.imag))

    corner = complex(MARGIN, product.height)
    width = upper.real if least == beside else size.real - 2 * MARGIN
    working = Sheet(corner, complex(width, size.imag - corner.imag), clicks, hints)
    _write_working(working, product, family)
    corner = complex(upper.real + MARGIN + GAP, 4) if least == beside else working.at + 6j
    note = Sheet(corner, size - corner - MARGIN, clicks, hints)
    _write_note(note, product, family.rules.capacity)
    if least == beside:
        _write_hint(working, product, family)
    return Picture(
        title="The transfer matrix",
        corner=0,
        size=complex(size.real, max(size.imag, working.at.imag, note.at.imag)),
        shapes=[*product.shapes(), *working.shapes, *note.shapes],
        text_room=SMALLEST_TEXT,
        max_scale=2,
    )


@dataclass(frozen=True)
class _Product:
    """A·x(k − 1) = x(k), as far as it is revealed. Rows and entries count from 0."""

    found: Stepping
    k: int
    steps: int
    row: int
    entry: int | None
    clicks: bool

    @classmethod
    def of(cls, found: Stepping, k: int, opened: Opened, *, clicks: bool) -> "_Product":
        """A row or an entry that this matrix lacks is left over from another walk."""
        size = len(found.transfer.partitions)
        steps = size + 1 if opened.steps is None else opened.steps
        if opened.row and opened.row <= size:
            row = opened.row - 1
        else:
            row = max(0, steps - 1) if steps <= size else found.place
        entry = opened.entry - 1 if opened.entry and opened.entry <= size else None
        return cls(found, k, steps, row, entry, clicks)

    @property
    def names(self) -> list[str]:
        return [elided(partition_text(parts), 13) for parts in self.found.transfer.partitions]

    @property
    def shows_vectors(self) -> bool:
        return self.steps > len(self.found.transfer.partitions)

    @property
    def height(self) -> float:
        return HEADING + ROW * len(self.found.transfer.partitions) + 10

    @property
    def width(self) -> float:
        vectors = self._vector_width(self.k - 1) + self._vector_width(self.k)
        return self._edges()[-1] - MARGIN + 2 * SIGN_WIDTH + vectors

    def shapes(self) -> list[Shape]:
        edges = self._edges()
        left, right = edges[0], edges[-1]
        shapes: list[Shape] = [
            Box(complex((left + right) / 2, _y(self.row)), right - left - 6, ROW - 2, "band", 6),
            Text(complex((left + right) / 2, 12), "A", "figure"),
            *self._brackets(left, right),
        ]
        for row, name in enumerate(self.names):
            above = complex((edges[row] + edges[row + 1]) / 2, HEADING - 11)
            shapes += [Text(above, name, "note"), self._row_name(row, name, left)]
            shapes += self._cells(row, edges)
        for sign, k in (("×", self.k - 1), ("=", self.k)):
            middle = (_y(0) + _y(len(edges) - 2)) / 2
            shapes.append(Text(complex(right + SIGN_WIDTH / 2, middle), sign, "count"))
            left = right + SIGN_WIDTH
            right = left + self._vector_width(k)
            shapes += self._vector(k, left, right)
        return shapes

    def _edges(self) -> list[float]:
        """Where each column of the matrix begins, and where the last one ends."""
        names = self.names
        edges = [MARGIN + max(text_width(name, 14) for name in names) + 14]
        for name, column in zip(names, zip(*self.found.transfer.matrix, strict=True), strict=True):
            widest = max(text_width(name, 13), text_width(exact(max(column)), 18))
            edges.append(edges[-1] + max(NARROWEST_CELL, widest + 12))
        return edges

    def _vector_width(self, k: int) -> float:
        return max(NARROWEST_CELL, text_width(exact(max(self.found.vectors[k])), 18) + 22)

    def _brackets(self, left: float, right: float) -> list[Shape]:
        top, bottom = 1j * (HEADING - 1), 1j * (self.height - 9)
        return [
            Line([x + tip + top, x + top, x + bottom, x + tip + bottom], "bracket")
            for x, tip in ((left, 6), (right, -6))
        ]

    def _row_name(self, row: int, name: str, right: float) -> Group:
        centre = complex((MARGIN + right - 6) / 2, _y(row))
        shapes: list[Shape] = [
            Box(centre, right - MARGIN, ROW, "hit"),
            Text(centre, name, "label-now" if row == self.row else "label"),
        ]
        says = f"The row for {name}: the ways to fill a block with {name} below it."
        action = PickEntry(row + 1) if self.clicks else None
        return Group(shapes, action=action, says=says, label=says)

    def _cells(self, row: int, edges: Sequence[float]) -> list[Shape]:
        cells: list[Shape] = []
        for entry, ways in enumerate(self.found.transfer.matrix[row]):
            centre = complex((edges[entry] + edges[entry + 1]) / 2, _y(row))
            width = edges[entry + 1] - edges[entry]
            is_open = (row, entry) == (self.row, self.entry)
            shapes: list[Shape] = [
                Box(centre, width - 8, ROW - 4, "picked" if is_open else "hit", 6),
                Text(centre, exact(ways) if row < self.steps else "?", "count"),
            ]
            if is_open:  # a ring alone is hit only on its line
                shapes.append(Box(centre, width, ROW, "hit"))
            says = self.meaning(row, entry)
            action = PickEntry(row + 1, 0 if is_open else entry + 1) if self.clicks else None
            cells.append(Group(shapes, action=action, says=says, label=says))
        return cells

    def meaning(self, row: int, entry: int) -> str:
        transfer = self.found.transfer
        below, left = (partition_text(transfer.partitions[at]) for at in (row, entry))
        if row >= self.steps:
            return f"In how many ways does a block above {below} leave {left}?"
        return (
            f"A block above {below} leaves {left} in {plural(transfer.matrix[row][entry], 'way')}."
        )

    def _vector(self, k: int, left: float, right: float) -> list[Shape]:
        x = (left + right) / 2
        shapes: list[Shape] = [Text(complex(x, HEADING - 14), f"x({k})", "figure")]
        if k == self.k:
            shapes.append(Box(complex(x, _y(self.row)), right - left - 6, ROW - 2, "band", 6))
        for row, count in enumerate(self.found.vectors[k]):
            text = exact(count) if self.shows_vectors else "?"
            shapes.append(Text(complex(x, _y(row)), text, "count"))
        return shapes + self._brackets(left, right)


def _y(row: int) -> float:
    return HEADING + ROW * (row + 0.5)


def _write_working(sheet: Sheet, product: _Product, family: WalkFamily) -> None:
    """The open row times the vector, and the walks that this counts."""
    if not product.shows_vectors:
        return
    found, k, row = product.found, product.k, product.row
    parts = found.transfer.partitions[row]
    terms = [unbroken(f"{ways} × {exact(count)}") for ways, count in found.step(k, row) if ways]
    name, count = entry_name(parts, k), exact(found.vectors[k][row])
    sheet.write(f"{name} = {' + '.join(terms)} {unbroken(f'= {count}')}", style="headline")
    start, end = (elided(state_label(state), 20) for state in (family.start, family.end))
    if row != found.place:
        end = f"any one state whose buckets make {partition_text(parts)}"
    sheet.write(f"It counts the walks of length {found.height + k} from {start} to {end}.")


def _write_note(sheet: Sheet, product: _Product, capacity: int) -> None:
    """The fillings of the open row, or those of the open entry with Lemma 2."""
    transfer = product.found.transfer
    below = transfer.partitions[product.row]
    rows = (capacity, *below)
    if product.row >= product.steps:
        if product.entry is None:
            sheet.write(f"What can a block above {partition_text(below)} leave, and how often?")
        else:
            sheet.write(product.meaning(product.row, product.entry))
    elif product.entry is None:
        ways = plural(sum(transfer.matrix[product.row]), "way")
        sheet.write(f"A block above {partition_text(below)} can be filled in {ways}:")
        write_all_ways(sheet, rows, capacity)
    else:
        left = transfer.partitions[product.entry]
        write_ways(sheet, rows, left, capacity, product.meaning(product.row, product.entry))


def _write_hint(sheet: Sheet, product: _Product, family: WalkFamily) -> None:
    if not sheet.hints:
        return
    sheet.move_down(LINE / 2 if product.shows_vectors else 0)
    capacity = family.rules.capacity
    reading = (
        f"A block adds its own row, with sum {capacity}, and its ones use up {capacity}. "
        "Throws may have any height."
    )
    click = " Click a row or an entry." if sheet.clicks else ""
    sheet.write(reading + click, reading, style="prose-aside", optional=True)
