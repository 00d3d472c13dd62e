"""Reading the TOML files that users write: designs, shafts and saved mappings."""

import os
import tomllib
from pathlib import Path
from typing import Any

from partwise.errors import InputError

_LARGEST_BYTES = 1_000_000


def parse_toml(text: str, what: str, field: str | None = None) -> dict[str, Any]:
    """The table in a text. `what` names the text in the error."""
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{what} is not valid TOML: {str(error)[:200]}", field) from None


def read_toml(path: str | os.PathLike[str], field: str | None = None) -> dict[str, Any]:
    """The table in a file, which Windows may have saved with a byte-order mark or as UTF-16."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(_LARGEST_BYTES + 1)
        if len(data) > _LARGEST_BYTES:
            raise InputError(f"{path} is too large; the limit is 1 MB", field)
        text = data.decode("utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}", field) from None
    except UnicodeError:
        raise InputError(f"{path} is not text in UTF-8", field) from None
    return parse_toml(text, str(path), field)
