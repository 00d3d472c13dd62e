"""The console scripts `partwise` and `select`."""

import atexit
import gc
import io
import os
import sys
from contextlib import suppress

from partwise.errors import PartwiseError

_STOPPED, _CLOSED_PIPE = 3, 141


def main() -> None:
    """Run `partwise`."""
    _start(sys.argv[1:])


def select() -> None:
    """Run `partwise select`."""
    _start(["select", *sys.argv[1:]])


def _start(arguments: list[str]) -> None:
    # Imports make many objects and no garbage; looking for it slows a short run.
    gc.set_threshold(1_000_000 if arguments[:1] in (["shaft"], ["bom"]) else 200_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy's threads would only idle.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # It would search every package.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Redirected output would get the locale's code page, which lacks ≤ and č.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    calculates = arguments[:1] in (["select"], ["verify"], ["shaft"], ["drive"], ["bom"])
    try:
        if calculates and not any(word.startswith("--catalog") for word in arguments):
            from partwise.catalog.attaching import attach_ahead, default_path, real_path

            attach_ahead(real_path(default_path()))
        code = run(arguments)
        sys.stdout.flush()
    except Exception as error:
        code = _stopped(error)
    if calculates:
        # These leave nothing open, and unloading the libraries is a tenth of their run.
        atexit._run_exitfuncs()  # A passing copy of the catalogue is removed there.
        sys.stderr.flush()
        os._exit(code)
    sys.exit(code)


def _stopped(error: Exception) -> int:
    """Tell what stopped the run. Python's own exit code would be 1, which means a failed check."""
    import traceback

    # What is still buffered would fail again on the way out.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    if isinstance(error, BrokenPipeError):
        return _CLOSED_PIPE
    with suppress(OSError):
        if isinstance(error, OSError | MemoryError):
            print(f"error: stopped: {str(error) or 'out of memory'}", file=sys.stderr)
        else:
            traceback.print_exception(error)
            print("error: Partwise has a fault here; please report the above", file=sys.stderr)
    return _STOPPED


def run(arguments: list[str]) -> int:
    """Run a command and return its exit code: 0 found, 1 nothing fits or failed, 2 bad input."""
    from partwise.cli.root import invoke

    try:
        return invoke(arguments)
    except PartwiseError as error:
        print(f"error: {error}", file=sys.stderr)
        if "--json" in arguments:
            from partwise.cli.options import print_json

            print_json({"ok": False, "error": str(error), "field": getattr(error, "field", None)})
        return 2
