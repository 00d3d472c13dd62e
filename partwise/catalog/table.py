"""A family's parts as NumPy columns."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, Generic, TypeVar, cast

import numpy as np
from pydantic import BaseModel

from partwise.catalog.seniority import first_release
from partwise.errors import InputError, UnknownNameError
from partwise.inputs import field_specs
from partwise.names import match_name, name_key, typed_key, unknown_name
from partwise.sheet import Array

M = TypeVar("M", bound=BaseModel)
T = TypeVar("T")
FIRST_IN = "first_in"
"""The column, beside the fields, of the revision in which each part first appeared."""
_ASCII_IGNORED = {code: None for code in range(128) if not name_key(chr(code))}


class Table(Generic[M]):
    """Parts as columns, by field name.

    Numbers and yes/no figures are floats with NaN for unknown. Text is in object arrays with ""
    for unknown.
    """

    def __init__(self, model: type[M], columns: Mapping[str, Array], revision: int = 0) -> None:
        self.model = model
        self.columns = dict(columns)
        self.revision = revision
        self._derived: dict[Callable[..., Any], Any] = {}

    @classmethod
    def of(cls, model: type[M], parts: Sequence[M], revision: int = 0) -> "Table[M]":
        """A table of parts made in code, in the order given."""
        columns = {}
        for name, spec in field_specs(model).items():
            cells = [getattr(part, name) for part in parts]
            text = spec.type is str
            columns[name] = (
                np.array([c or "" for c in cells], object) if text else np.array(cells, float)
            )
        return cls(model, columns, revision)

    def __len__(self) -> int:
        return len(self.columns["designation"])

    def __getitem__(self, field: str) -> Array:
        return self.columns[field]

    def __iter__(self) -> Iterator[M]:
        return (self.part(row) for row in range(len(self)))

    def get(self, field: str) -> Array:
        """A numeric column, all unknown when the family has no such field."""
        return self.columns[field] if field in self.columns else np.full(len(self), np.nan)

    def part(self, row: int) -> M:
        """One row as its model. Stored rows were validated when they were written."""
        fields: dict[str, Any] = {}
        for name, spec in field_specs(self.model).items():
            cell = self.columns[name].item(row)
            fields[name] = None if cell == "" or cell != cell else spec.type(cell)
        return self.model.model_construct(**fields)

    def take(self, rows: Array | Sequence[int]) -> "Table[M]":
        """The rows that a mask or a list of positions picks."""
        index = rows if isinstance(rows, np.ndarray) else np.array(rows, int)
        return Table(self.model, {k: v[index] for k, v in self.columns.items()}, self.revision)

    def derived(self, derive: Callable[["Table[M]"], T]) -> T:
        """`derive(self)`, worked out once for this table."""
        if derive not in self._derived:
            self._derived[derive] = derive(self)
        return cast(T, self._derived[derive])

    def name_order(self) -> Array:
        """Each row's place when sorted by designation, then maker."""
        return self.derived(_name_order)

    def maker_named(self, maker: str) -> str:
        """A maker of this family, as the catalogue spells it."""
        return match_name(maker, self.derived(_makers), "maker", "maker")

    def rows_named(self, name: str) -> list[int]:
        """The rows with this designation, which may be written after its maker."""
        return self.derived(_name_index).get(name_key(name)) or self._rows_after_maker(name)

    def find(self, name: str, maker: str | None = None) -> int:
        """The row of the part with this name. Of several makers', the one that had it first."""
        bare = self.derived(_name_index).get(name_key(name), [])
        rows = bare + self._rows_after_maker(name)
        what = family_of(self.model).replace("_", " ")
        if not rows:
            raise unknown_name(name, self["designation"], what)
        makers = ", ".join(sorted(self["maker"][rows]))
        if maker is not None:
            rows = [row for row in rows if typed_key(self["maker"][row]) == typed_key(maker)]
        if not rows:
            raise UnknownNameError(f"{name!r} is a {what} of {makers}, not of {maker}", "maker")
        if len(rows) > 1:
            ranks = {row: (self.seniority(row), row not in bare) for row in rows}
            rows = [row for row in rows if ranks[row] == min(ranks.values())]
        if len(rows) > 1:
            raise InputError(f"{name!r} is made by {makers}; choose one with --maker", "maker")
        return rows[0]

    def seniority(self, row: int) -> tuple[float, float]:
        """Of parts that share a name, in any family, the one with the least keeps the name."""
        revision = float(self[FIRST_IN][row]) if FIRST_IN in self.columns else 0.0
        family = family_of(self.model)
        return revision, first_release(family, self["maker"][row], self["designation"][row])

    def namesake_notice(self, name: str, maker: str | None = None) -> str | None:
        """What to tell someone for whom `find` chose among makers; None when it had no choice."""
        if maker is not None or len(rows := self.rows_named(name)) < 2:
            return None
        row = self.find(name)
        others = ", ".join(sorted(self["maker"][each] for each in rows if each != row))
        return (
            f"{self['designation'][row]} is taken as that of {self['maker'][row]}. The catalogue "
            f"also has it from {others}: name the maker to choose."
        )

    def _rows_after_maker(self, name: str) -> list[int]:
        index, key = self.derived(_name_index), typed_key(name)
        return [
            row
            for each in self.derived(_makers)
            if key.startswith(typed_key(each))
            for row in index.get(key.removeprefix(typed_key(each)), [])
            if self["maker"][row] == each
        ]


def family_of(model: type[BaseModel]) -> str:
    """The family that a part model declares."""
    return model.__module__.rpartition(".")[2]


def part_keys(makers: Array, designations: Array) -> list[str]:
    """What identifies each part within its family, however its names are spelt."""
    prefixes = {maker: f"{name_key(maker)} " for maker in set(makers.tolist())}
    keys = _joined_keys(designations)
    if len(prefixes) == 1:
        prefix = prefixes[makers[0]]
        return (prefix + keys.replace("\0", f"\0{prefix}")).split("\0")
    pairs = zip(makers.tolist(), keys.split("\0") if len(makers) else (), strict=True)
    return [prefixes[maker] + key for maker, key in pairs]


def _joined_keys(designations: Array) -> str:
    # All names at once: a million calls of name_key would take longer than reading the file.
    names = "\0".join(designations.tolist())
    return names.lower().translate(_ASCII_IGNORED) if names.isascii() else name_key(names)


def _makers(parts: Table[Any]) -> list[str]:
    return sorted(set(parts["maker"]))


def _name_index(parts: Table[Any]) -> dict[str, list[int]]:
    index: dict[str, list[int]] = {}
    for row, key in enumerate(_joined_keys(parts["designation"]).split("\0") if len(parts) else ()):
        index.setdefault(key, []).append(row)
    return index


def _name_order(parts: Table[Any]) -> Array:
    names = list(zip(parts["designation"], parts["maker"], strict=True))
    order = np.empty(len(names), int)
    order[sorted(range(len(names)), key=names.__getitem__)] = np.arange(len(names))
    return order
