"""The ways to fill one block, drawn as in the paper, and Lemma 2's count of them."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from juggling.counting.blocks import fill_block, fillings
from juggling.counting.recursion import Partition, binomials
from juggling.figures.motion import Point
from juggling.figures.prose import LINE, Sheet, short
from juggling.figures.shapes import Box, Curve, Line, Shape, Text, text_width
from juggling.support.words import partition_text, plural

MOST_FACTORS = 5  # of Lemma 2's product
# Fillings are drawn only for a small block.
MOST_ROWS, MOST_COLUMNS = 7, 8
MOST_ONES = 48
LEAST_ROW, EASY_ROW, TALLEST_ROW = 15, 17, 22
FACTOR_WIDTH, LEMMA_HEIGHT = 44, 72
COLUMN_WIDTH = 20
CAPTION_HEIGHT = 30


class _Product(NamedTuple):
    factors: list[tuple[int, int, int]]  # a size of row, and the top and bottom of its binomial
    result: str

    @property
    def width(self) -> float:
        return FACTOR_WIDTH * max(1, len(self.factors)) + text_width(self.result, 22)


def write_ways(sheet: Sheet, rows: Partition, rest: Partition, capacity: int, meaning: str) -> None:
    """The first few fillings that leave `rest`, and Lemma 2's product under or beside them.

    `rows` has the sum of the block's own row, and then those below it.
    """
    top_row, below = rows[0], rows[1:]
    ways = fill_block(below, capacity, top_row).get(rest, 0)
    is_small = ways > 0 and _can_draw(rows, capacity)
    least_height = LEAST_ROW * len(rows) if is_small else 0
    sheet.write(
        meaning,
        f"{plural(ways, 'way')} to leave {partition_text(rest)}.",
        leaving=max(least_height, LEMMA_HEIGHT) + 2,
    )
    factors = binomials(below, rest, capacity, top_row)
    product = _product(factors, capacity, ways, sheet.size.real)
    if not is_small:
        _lemma(sheet, product)
        return

    width = COLUMN_WIDTH * capacity + 38
    row_height = max(LEAST_ROW, min(TALLEST_ROW, (sheet.size.imag - 2) // len(rows)))
    height = row_height * len(rows) + 2
    is_under = height + LEMMA_HEIGHT + LINE <= sheet.size.imag
    free = sheet.size.real if is_under else sheet.size.real - product.width
    fit = ways if ways * width <= free else max(1, int((free - COLUMN_WIDTH) // width))
    matching = (chosen for chosen, left in fillings(rows, capacity) if left == rest)
    x = 0.0
    for chosen in islice(matching, fit):
        sheet.shapes += _filling(rows, chosen, sheet.at + x + 1j, row_height)
        x += width
    if fit < ways:
        sheet.shapes.append(Text(sheet.at + x + 2 + 0.5j * height, "…", "count"))
        x += COLUMN_WIDTH

    if is_under:
        sheet.move_down(height + LINE / 2)
        _lemma(sheet, product)
        return
    if x + product.width <= sheet.size.real:
        side = replace(sheet, at=sheet.at + x, size=sheet.size - x)  # it shares the shapes
        _lemma(side, product)
    sheet.move_down(height)


def write_all_ways(sheet: Sheet, rows: Partition, capacity: int) -> None:
    """As many of a block's fillings as fit, each over the partition that it leaves."""
    if not _can_draw(rows, capacity):
        sheet.write("This block is too large to draw.", style="prose-aside")
        return
    every = sorted(fillings(rows, capacity), key=lambda filling: filling[1], reverse=True)
    captions = [f"→ {partition_text(left)}" for _, left in every]
    width = max(COLUMN_WIDTH * capacity + 32, *(text_width(text, 13) + 18 for text in captions))
    height = EASY_ROW * len(rows) + CAPTION_HEIGHT
    across = max(1, int(sheet.size.real // width))
    places = across * max(1, int(sheet.size.imag // height))
    drawn = len(every) if len(every) <= places else places - 1
    for place in range(min(places, len(every))):
        line, column = divmod(place, across)
        at = sheet.at + complex(column * width, line * height + 4)
        if place == drawn:
            more = f"{len(every) - drawn} more"
            sheet.shapes.append(Text(at + 0.5j * EASY_ROW * len(rows), more, "prose-aside"))
        else:
            sheet.shapes += _filling(rows, every[place][0], at, EASY_ROW)
            under = at + 4 + 1j * (EASY_ROW * len(rows) + 11)
            sheet.shapes.append(Text(under, captions[place], "listed"))
    sheet.move_down((line + 1) * height)


def _can_draw(rows: Partition, capacity: int) -> bool:
    return len(rows) * capacity <= MOST_ONES and len(rows) <= MOST_ROWS and capacity <= MOST_COLUMNS


def _filling(
    rows: Sequence[int], chosen: Sequence[int], at: Point, row_height: float
) -> list[Shape]:
    """As the paper draws it: the row sums, then the block's columns."""
    shapes: list[Shape] = [Line([at + 18, at + 18 + 1j * row_height * len(rows)], "cup")]
    for row, total in enumerate(rows, 1):
        left = at + 1j * row_height * (row - 0.5)
        first_one = left + 31
        shapes += [
            Box(first_one + COLUMN_WIDTH * column, 17, row_height - 2, "visited", 4)
            for column, chosen_row in enumerate(chosen)
            if chosen_row == row
        ]
        shapes.append(Text(left + 8, str(total), "figure"))
        shapes.append(Text(first_one, "1" * len(chosen), "one", pitch=COLUMN_WIDTH))
    return shapes


def _product(factors: list[tuple[int, int]], capacity: int, ways: int, room: float) -> _Product:
    """Lemma 2's binomials that fit this width, without those that choose nothing."""
    by_size = [
        (capacity - index, top, bottom)
        for index, (top, bottom) in enumerate(factors)
        if bottom and top >= 0  # a negative top only follows a factor that is 0
    ]
    result = f"= {short(ways)}" if by_size else short(ways)
    most = min(MOST_FACTORS, int((room - text_width(f"… {result}", 22)) // FACTOR_WIDTH))
    return _Product(by_size[:most], f"… {result}" if len(by_size) > most else result)


def _lemma(sheet: Sheet, product: _Product) -> None:
    """The product, with as much of its explanation as there is room for."""
    height = LEMMA_HEIGHT - LINE
    question = "Lemma 2: which rows are left with each size?"
    sheet.write(question, "Lemma 2", style="prose-aside", leaving=height)
    centre = sheet.at + FACTOR_WIDTH / 2 + 19j
    for size, top, bottom in product.factors:
        sheet.shapes += _binomial(top, bottom, centre)
        sheet.shapes.append(Text(centre + 26j, f"size {size}", "note"))
        centre += FACTOR_WIDTH
    sheet.shapes.append(Text(centre - FACTOR_WIDTH / 2, product.result, "headline"))
    sheet.move_down(height)
    sheet.write(
        "Each is “top choose bottom”, largest first: the rows big enough, and how many we need.",
        style="prose-aside",
        optional=True,
    )


def _binomial(top: int, bottom: int, centre: Point) -> list[Shape]:
    brackets = [
        Curve(centre + side * 9 - 17j, centre + side * 20, centre + side * 9 + 17j, "cup")
        for side in (-1, 1)
    ]
    return [
        *brackets,
        Text(centre - 9j, str(top), "figure"),
        Text(centre + 9j, str(bottom), "figure"),
    ]
