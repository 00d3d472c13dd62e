"""Opening the catalogue file: its format version, and DuckDB's errors as short messages."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb

from partwise.errors import CatalogError

FORMAT_VERSION = 1

# A catalogue never needs other files, extensions or the network, and users' SQL gets none.
_READER: dict[str, Any] = {
    "enable_external_access": False,
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    "python_enable_replacements": False,
    "lock_configuration": True,
    "threads": 1,  # Starting more takes longer than a whole read.
}
# DuckDB shares one instance among a process's connections to a path, so overlapping readers
# would keep a file alive that an import has since replaced.
_one_reader = threading.RLock()


@dataclass(frozen=True, slots=True)
class Header:
    """What a catalogue file says about itself."""

    revision: int
    bundle: str
    """The fingerprint of the bundled rows that it holds."""


def real_path(path: str | os.PathLike[str]) -> Path:
    """With links resolved, so that a writer replaces the file and not the link to it."""
    # Path.expanduser would raise on an unknown user's name.
    return Path(os.path.realpath(os.path.expanduser(path)))  # noqa: PTH111


def first_line(error: Exception) -> str:
    """The cause of an error, without the query or hints that libraries append."""
    text = error.strerror if isinstance(error, OSError) and error.strerror else str(error)
    return text.strip().partition("\n")[0][:200]


@contextmanager
def reading(path: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """A read-only connection. Keep it short: other threads wait for it."""
    try:
        # Left to itself, DuckDB would open a CSV file as a database, or fetch an extension.
        with path.open("rb") as file:
            if file.read(12)[8:] != b"DUCK":
                raise duckdb.IOException("not a DuckDB file")
        with _one_reader, duckdb.connect(path, read_only=True, config=_READER) as connection:
            yield connection
    except IsADirectoryError:
        raise CatalogError(f"{path} is a folder; name the catalogue's file") from None
    except (duckdb.Error, OSError) as error:
        raise CatalogError(
            f"cannot read the catalogue {path} ({first_line(error)}). If it is damaged, restore "
            "it from a backup, or move it away to have a new one built."
        ) from None


def read_header(connection: duckdb.DuckDBPyConnection, path: Path) -> Header:
    """The file's header, once its format is known to be one that this release reads."""
    try:
        rows = connection.execute("SELECT * FROM stored_rows.header").fetchall()
    except duckdb.CatalogException:
        rows = []
    if len(rows) != 1:
        raise CatalogError(f"{path} is not a Partwise catalogue; name another file")
    if rows[0][0] > FORMAT_VERSION:
        raise CatalogError(
            f"{path} has format {rows[0][0]}, and this release reads up to {FORMAT_VERSION}; "
            "upgrade Partwise"
        )
    return Header(revision=rows[0][1], bundle=rows[0][2])
