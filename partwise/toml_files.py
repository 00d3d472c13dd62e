"""Reading the TOML files that users write: designs, shafts and saved mappings."""

import os
import re
from pathlib import Path
from typing import Any

from partwise.errors import InputError

_LARGEST_BYTES = 1_000_000
_MOST_DOTS_SQUARED = 1_000_000
_LOOK_ALIKES = {"\xa0\u202f\u2007": "a no-break space", "“”„‘’": "a curly quote", "−–": "a dash"}


def parse_toml(text: str, what: str, field: str | None = None) -> dict[str, Any]:
    """The table in a text. `what` names the text in the error."""
    import tomllib  # A machine that reads no file should not wait for it.

    lines = text.split("\n")
    # The parser's memory grows with the square of a dotted key's parts.
    if sum(line.count(".") ** 2 for line in lines) > _MOST_DOTS_SQUARED:
        number = max(range(len(lines)), key=lambda at: lines[at].count(".")) + 1
        raise InputError(f"{what} has too many dots in line {number}; shorten its keys", field)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        cause = str(error)[:200]
        raise InputError(f"{what} is not valid TOML: {cause}{_hint(cause, lines)}", field) from None


def _hint(cause: str, lines: list[str]) -> str:
    """What a word processor or a web page left in the line that the parser names."""
    at = re.search(r"at line (\d+)", cause)
    line = lines[int(at[1]) - 1] if at else lines[-1]
    found = (name for signs, name in _LOOK_ALIKES.items() if any(each in line for each in signs))
    return "".join(f"; that line has {name}, so type it again" for name in list(found)[:1])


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
