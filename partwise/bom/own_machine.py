"""Running a user's own machine from a Python file."""

import importlib.util
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from partwise.bom.design import PinError
from partwise.bom.machine import Machine
from partwise.errors import InputError, PartwiseError
from partwise.inputs import input_error


@contextmanager
def own_machine(path: Path) -> Iterator[Machine[Any]]:
    """The file's `MACHINE`. An error in its code, then or meanwhile, is told with its line."""
    if not path.is_file():
        raise InputError(f"there is no file {path}", "machine")
    file = str(path.resolve())
    spec = importlib.util.spec_from_file_location("partwise_own_machine", file)
    assert spec is not None and spec.loader is not None
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    sys.path.insert(0, folder := str(Path(file).parent))  # It may import its neighbours.
    try:
        spec.loader.exec_module(module)
        machine = getattr(module, "MACHINE", None)
        if not isinstance(machine, Machine):
            raise InputError(f"{path} must set MACHINE = Machine(title, Requirements, build)")
        yield replace(machine, name=str(path))
    except Exception as error:
        lines = [
            each.lineno
            for each in traceback.extract_tb(error.__traceback__)
            if each.filename == file
        ]
        if isinstance(error, PinError) or (isinstance(error, PartwiseError) and not lines):
            raise
        cause = input_error(error) if isinstance(error, ValidationError) else error
        kind = "" if isinstance(cause, PartwiseError) else f"{type(cause).__name__}: "
        raise InputError(
            f"{kind}{cause}", f"{path}, line {lines[-1]}" if lines else str(path)
        ) from None
    finally:
        sys.path.remove(folder)
