"""Reading the catalogue, with DuckDB alone: pandas and SQLModel would double the start-up time."""

import os
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from types import MappingProxyType
from typing import Any

import duckdb

from partwise.catalog.attaching import Stamp, default_path, literal, real_path
from partwise.catalog.database import (
    Header,
    OpenFile,
    column_list,
    fetch_columns,
    first_line,
    read_header,
    stamp_of,
    stored,
    tell,
)
from partwise.catalog.families import bundle_fingerprint
from partwise.catalog.part import P
from partwise.catalog.releases import outdated, private_copy, writable
from partwise.catalog.table import Table, family_of
from partwise.errors import CatalogError, InputError
from partwise.inputs import field_specs

SQL_ROW_LIMIT = 100_000
_OPENING_TRIES = 4


@dataclass(frozen=True, slots=True)
class _Edition:
    """What has been read of one state of the file."""

    stamp: Stamp
    header: Header
    tables: dict[type, Table[Any]] = field(default_factory=dict)


_Opened = tuple[OpenFile, _Edition]
_snapshots = ContextVar[Mapping[Path, _Opened]]("snapshots", default=MappingProxyType({}))


class Catalog:
    """A catalogue file, built on first use.

    It holds no connection open, keeps the tables that it has read, and reads them again when the
    file has been replaced.
    """

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        self.path = real_path(path or default_path())
        self._named = bool(path)
        self._editions: dict[Path, _Edition] = {}

    @property
    def revision(self) -> int:
        """The number of the latest change."""
        return self.prepare().revision

    def prepare(self) -> Header:
        """Build the file when it is missing, and refresh the bundled rows of an earlier release."""
        with self._opened() as (_, edition):
            return edition.header

    @contextmanager
    def snapshot(self) -> Iterator[None]:
        """Let this thread read one revision throughout, and open the file at most once for it."""
        with self._opened() as opened:
            token = _snapshots.set({**_snapshots.get(), self.path: opened})
            try:
                yield
            finally:
                _snapshots.reset(token)

    def table(self, model: type[P]) -> Table[P]:
        """All parts of a family."""
        if (fixed := _snapshots.get().get(self.path)) and model in fixed[1].tables:
            return fixed[1].tables[model]  # A design asks hundreds of times.
        with self._opened() as (file, edition):
            if model not in edition.tables:
                with file.reading() as connection:
                    edition.tables[model] = _read(connection, model, edition.header)
            return edition.tables[model]

    def part(self, model: type[P], name: str, maker: str | None = None) -> P:
        """One part by name."""
        table = self.table(model)
        return table.part(table.find(name, maker))

    def sql(self, query: str) -> tuple[list[str], list[tuple[Any, ...]]]:
        """The column names and rows of one SELECT, which can reach nothing but the catalogue."""
        with self._opened() as (file, _), file.reading() as connection:
            try:
                statements = connection.extract_statements(query)
                if [each.type for each in statements] != [duckdb.StatementType.SELECT]:
                    raise InputError("give one SELECT statement; the catalogue is read-only", "sql")
                rows = connection.execute(query).fetchmany(SQL_ROW_LIMIT + 1)
            except duckdb.Error as error:
                raise InputError(first_line(error), "sql") from None
            if len(rows) > SQL_ROW_LIMIT:
                raise InputError(f"more than {SQL_ROW_LIMIT} rows; add a LIMIT", "sql")
            return [column[0] for column in connection.description], rows

    @contextmanager
    def _opened(self) -> Iterator[_Opened]:
        """The snapshot's file, or else the present one, brought up to this release."""
        if self.path in (fixed := _snapshots.get()):
            yield fixed[self.path]
            return
        for _ in range(_OPENING_TRIES):
            with ExitStack() as stack:
                if opened := self._open(stack):
                    yield opened
                    return
            # The file is closed by now, or Windows would not let it be replaced.
            from partwise.catalog.bundle import install_bundle

            if install_bundle(self.path) and self._named:
                tell(f"there was no catalogue at {self.path}; built one with the bundled parts")
        raise CatalogError(f"another program keeps replacing {self.path}")

    def _open(self, stack: ExitStack) -> _Opened | None:
        """None when the file must first be built or refreshed."""
        if stamp_of(self.path) is None:
            return None
        file = stack.enter_context(closing(OpenFile(self.path)))
        if not outdated((edition := self._edition(file)).header):
            return file, edition
        if writable(self.path):
            return None
        if stamp_of(copy := private_copy(self.path, file.stamp)) is None:
            from partwise.catalog.bundle import install_in_copy

            install_in_copy(file, copy)
        file = stack.enter_context(closing(OpenFile(copy)))
        return file, self._edition(file)

    def _edition(self, file: OpenFile) -> _Edition:
        edition = self._editions.get(file.path)
        if edition is None or edition.stamp != file.stamp:
            with file.reading() as connection:
                header = read_header(connection, file.path)
            if edition is None and header.bundle != bundle_fingerprint() and not outdated(header):
                tell(f"using the parts that a later Partwise ({header.release}) put in {file.path}")
            edition = _Edition(file.stamp, header)
            kept = {path: each for path, each in self._editions.items() if path == self.path}
            self._editions = kept | {file.path: edition}
        return edition


def _read(connection: duckdb.DuckDBPyConnection, model: type[P], header: Header) -> Table[P]:
    wanted = ["replaced_in IS NULL"]
    if header.bundle != bundle_fingerprint():
        # A later release may bundle kinds of part for which this one has no method.
        wanted += [
            f'coalesce("{name}" IN ({", ".join(map(literal, spec.choices))}), true)'
            for name, spec in field_specs(model).items()
            if spec.choices and spec.type is str
        ]
    arrays = fetch_columns(
        connection,
        f"SELECT {column_list(model)} FROM {stored(family_of(model))} WHERE {' AND '.join(wanted)}",
    )
    for array in arrays.values():
        array.flags.writeable = False  # Every caller and thread shares these.
    return Table(model, arrays, header.revision)


def default_catalog() -> Catalog:
    """The catalogue that selectors use when they are given none."""
    return _shared(default_path())


@lru_cache(maxsize=4)
def _shared(path: Path) -> Catalog:
    return Catalog()  # `path` is the cache's key, and the default.
