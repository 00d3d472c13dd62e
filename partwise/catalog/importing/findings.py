"""Collecting what is wrong with rows, as masks, and wording it on demand."""

from collections.abc import Callable

import numpy as np

from partwise.catalog.importing.columns import Source
from partwise.catalog.importing.report import Listing, Problem
from partwise.catalog.part import Part
from partwise.catalog.table import Table
from partwise.sheet import Array

Words = str | Callable[[int], str]
"""A message, or the message for a row's position."""


class Findings:
    """The faults and doubts of a file's rows. A row keeps only its first fault."""

    def __init__(self, rows: Array, sources: dict[str, Source], parts: Table[Part]) -> None:
        self.rows, self._sources, self._parts = rows, sources, parts
        self.warnings: list[str] = []
        """About the whole file."""
        self.notes: list[str] = []
        self._said: list[tuple[str, Words]] = []
        self._fault = np.full(len(rows), -1, np.int32)
        self._doubts: dict[str, Array] = {}

    @property
    def sound(self) -> Array:
        """The rows without a fault so far."""
        return self._fault < 0

    def reject(self, rows: Array, field: str, message: Words) -> None:
        """Mark rows as bad. An empty `field` blames the whole row."""
        self._mark(self._fault, rows, field, message)

    def doubt(self, rows: Array, field: str, message: Words) -> None:
        """Warn of rows, once for each field."""
        if np.any(rows):
            marks = self._doubts.setdefault(field, np.full(len(self.rows), -1, np.int32))
            self._mark(marks, rows, field, message)

    def rejects(self) -> Listing[Problem]:
        """The bad rows, in the file's order."""
        rows = np.flatnonzero(~self.sound)
        return Listing(len(rows), lambda i: self._problem(rows[i], self._fault[rows[i]]))

    def cautions(self, among: Array) -> Listing[Problem]:
        """The warnings about the file, then those about these rows."""
        found = [(np.flatnonzero((m >= 0) & among), m) for m in self._doubts.values()]
        rows = np.concatenate([np.zeros(0, int), *(at for at, _ in found)])
        said = np.concatenate([np.zeros(0, int), *(marks[at] for at, marks in found)])
        order, general = np.argsort(rows, kind="stable"), len(self.warnings)

        def entry(index: int) -> Problem:
            if index < general:
                return Problem(self.warnings[index])
            return self._problem(rows[order[index - general]], said[order[index - general]])

        return Listing(general + len(rows), entry)

    def _mark(self, marks: Array, rows: Array, field: str, message: Words) -> None:
        if np.any(rows):
            marks[rows & (marks < 0)] = len(self._said)
            self._said.append((field, message))

    def _problem(self, row: int, said: int) -> Problem:
        field, message = self._said[said]
        source = self._sources.get(field)
        column = (source.column.header or source.label) if source else field
        value = source.column.cells[row] if source else ""
        if not value and field in self._parts.columns:  # It was held, inferred or given by a flag.
            cell = self._parts[field][row]
            value = cell if isinstance(cell, str) else f"{cell:g}".replace("nan", "")
        text = message if isinstance(message, str) else message(int(row))
        name = self._parts["designation"][row]
        return Problem(text, int(self.rows[row]), name[:60], column, value[:60])
