"""A CSV file or a workbook as a header over text cells, whatever its columns mean."""

import hashlib
import os
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from partwise.catalog.importing import source
from partwise.catalog.importing.cells import Cells, cell_text
from partwise.catalog.importing.numbers import is_empty, is_unit
from partwise.errors import InputError
from partwise.names import match_name, name_key
from partwise.sheet import Array

Recognises = Callable[[str], bool]
_Rows = Sequence[Sequence[str]]


@dataclass(frozen=True, slots=True)
class FileColumn:
    """One column that has a header or any cell."""

    number: int
    """Its place in the file, from 1."""
    header: str
    unit: str
    """From a row of units under the header."""
    above: str
    """What stands over the header, such as `Load ratings [kN]`."""
    cells: Cells


@dataclass(frozen=True, slots=True)
class FileTable:
    """The rows under the header, without blank rows and repeats of the header."""

    name: str
    sha256: str
    form: str
    """How the file was read: `utf-8, semicolon` or `sheet 'Prices'`."""
    guessed_encoding: str | None
    titles: list[str]
    """The lines over the header."""
    columns: list[FileColumn]
    rows: Array
    """Each row's number, as a spreadsheet shows it."""
    misshapen: dict[int, str]
    """By position, the rows whose cells cannot be trusted to lie under their headers, and why."""
    short: Array
    """Rows that end early in a file that seems to leave out its empty last cells."""

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def is_workbook(self) -> bool:
        """Whether the cells come from a sheet, and not from text."""
        return self.form.startswith("sheet")


def read_table(
    path: str | os.PathLike[str],
    recognises: Recognises,
    *,
    sheet: str | None = None,
    usual_sheet: str = "",
    encoding: str | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> FileTable:
    """Read a file. Its header is the early row with the most cells that `recognises` accepts.

    Of several sheets with such a header, the one called `usual_sheet` is read; otherwise `sheet`
    has to name one. Raises `InputError`.
    """
    path, recognises = Path(path), cache(recognises)
    data = source.file_bytes(path)
    digest, lengths, guessed, cut_off = hashlib.sha256(data).hexdigest(), None, False, False
    if source.is_workbook(data):
        book = source.Workbook(data, path.name)
        title = _sheet_title(book, sheet, usual_sheet, recognises)
        head, form = _sheet_head(book, title), f"sheet {title!r}"
        at = _header_row(head, recognises, path.name)
        columns = [Cells.of(cells) for cells in zip(*book.rows(title), strict=True)]
    else:
        if sheet is not None:
            raise InputError(f"{path.name} is a text file and has no sheets", "sheet")
        data, encoding, guessed = source.as_utf8(data, path.name, encoding)
        heads = {each: source.text_head(data, each) for each in source.DELIMITERS}
        delimiter = max(heads, key=lambda each: _best(heads[each], recognises)[::2])
        head, form = heads[delimiter], f"{encoding}, {source.DELIMITERS[delimiter]}"
        at = _header_row(head, recognises, path.name)
        columns, lengths = source.text_columns(data, delimiter, path.name, progress)
        cut_off = not data.endswith((b"\n", b"\r"))

    padded = [[" ".join(c.split()) for c in r] + [""] * (len(columns) - len(r)) for r in head]
    headers, units, above, start = _heading(padded, at, recognises)
    keep = np.logical_or.reduce([each.filled() for each in columns])
    keep[:start] = False
    for row in range(at, start):
        keep &= ~_repeats(columns, row)
    index = np.flatnonzero(keep)
    unbroken = len(index) and index[-1] - index[0] == len(index) - 1
    body = [each.take(slice(index[0], index[-1] + 1) if unbroken else index) for each in columns]
    misshapen: dict[int, str] = {}
    short = np.zeros(len(index), bool)
    if lengths is not None and len(index):
        cut_off = cut_off and bool(keep[-1])
        misshapen, short = _shapes(body, headers, lengths[index], len(head[at]), cut_off)
    found = [
        FileColumn(i + 1, headers[i], units[i], above[i], cells)
        for i, cells in enumerate(body)
        if headers[i] or cells.filled().any()
    ]
    titles = [line for row in padded[:at] if (line := " ".join(filter(None, row)))]
    code_page = encoding if guessed else None
    return FileTable(path.name, digest, form, code_page, titles, found, index + 1, misshapen, short)


def _best(rows: _Rows, recognises: Recognises) -> tuple[int, int, int]:
    """The likeliest header: how many different names it has that are known, its row, its width."""
    scores = [
        len({c for c in row[: source.MAX_COLUMNS] if 0 < len(c) < 200 and recognises(c)})
        for row in rows
    ]
    at = scores.index(max(scores)) if scores else 0
    return (scores[at], at, len(rows[at])) if scores else (0, 0, 0)


def _header_row(rows: _Rows, recognises: Recognises, name: str) -> int:
    score, at, _ = _best(rows, recognises)
    if not score:
        first = next((", ".join(filter(None, row)) for row in rows if any(row)), "")
        raise InputError(
            f"{name} has no known column name in its first {source.HEAD_ROWS} rows; "
            f"it begins {first[:80]!r}"
        )
    return at


def _sheet_head(book: source.Workbook, title: str) -> list[list[str]]:
    return [[cell_text(cell) for cell in row] for row in book.rows(title, source.HEAD_ROWS)]


def _sheet_title(book: source.Workbook, named: str | None, usual: str, known: Recognises) -> str:
    if named is not None:
        return named if named in book.titles else match_name(named, book.titles, "sheet", "sheet")
    titles = book.visible or book.titles
    titles = [title for title in titles if name_key(title) == name_key(usual)] or titles
    if not titles:
        raise InputError(f"{book.name} has no worksheet")
    scores = {title: _best(_sheet_head(book, title), known)[0] for title in titles}
    tables = [title for title in titles if scores[title] > max(scores.values()) / 2]
    if len(tables) > 1:
        listed = ", ".join(map(repr, tables[:30]))
        raise InputError(f"{book.name} has tables in {listed}; choose one with --sheet", "sheet")
    return (tables or titles)[0]


def _heading(
    rows: _Rows, at: int, recognises: Recognises
) -> tuple[list[str], list[str], list[str], int]:
    """Each column's header, its unit, the text over it, and the row where the data begin."""
    headers, start = list(rows[at]), at + 1
    units, above = [""] * len(headers), [""] * len(headers)
    for row in rows[max(0, at - 2) : at]:
        if sum(map(bool, row)) > 1:
            above = [f"{a} {b}".strip() for a, b in zip(above, row, strict=True)]
    for row in rows[start : start + 3]:
        bare = [
            "" if is_empty(c := re.sub(r"^[(\[]|[)\]]$|^in ", "", x).strip()) else c for x in row
        ]
        filled = [cell for cell in bare if cell]
        if any(cell[0].isdigit() and not is_unit(cell) for cell in filled):
            break
        names = sum(recognises(cell) for cell in filled if not is_unit(cell))
        if filled and not names and 2 * sum(map(is_unit, filled)) >= len(filled):
            units = [new or old for new, old in zip(bare, units, strict=True)]
        elif len(filled) > 1 and 2 * names >= len(filled):
            above = [
                f"{a} {h}".strip() if c else a for a, h, c in zip(above, headers, row, strict=True)
            ]
            headers = [cell or header for cell, header in zip(row, headers, strict=True)]
        elif filled:
            break
        start += 1
    return [h or a for h, a in zip(headers, above, strict=True)], units, above, start


def _repeats(columns: Sequence[Cells], row: int) -> Array:
    """The rows equal to this one: a table that was printed in pages repeats its header."""
    same = np.ones(len(columns[0]), bool)
    for cells in columns:
        same &= (cells.texts == cells[row])[cells.codes]
        if same.sum() == 1:
            break
    return same


def _shapes(
    body: Sequence[Cells], headers: Sequence[str], lengths: Array, width: int, cut_off: bool
) -> tuple[dict[int, str], Array]:
    named = max(i for i, header in enumerate(headers) if header) + 1
    long = lengths > max(width, np.bincount(lengths).argmax())
    for cells in body[width:]:
        long |= cells.filled()
    short = lengths < named
    lost = short.copy()
    if not (~short & ~body[named - 1].filled()).any():
        lost[: -1 if cut_off else None] = False
    cause = {True: "is a delimiter not in quotes?", False: "is a cell missing?"}
    misshapen = {
        row: f"has {lengths[row]} cells under a header of {width}; {cause[bool(long[row])]}"
        for row in np.flatnonzero(long | lost).tolist()
    }
    # A stray quote swallows the rows after it into one cell.
    for cells in body:
        if "\n" in "".join(texts := cells.texts.tolist()):
            swallowed = [
                "\n" in t and max(map(t.count, source.DELIMITERS)) >= max(named - 1, 2)
                for t in texts
            ]
            for row in np.flatnonzero(np.array(swallowed)[cells.codes]).tolist():
                misshapen[row] = "has a quote that runs on into the next row"
    return misshapen, short & ~lost
