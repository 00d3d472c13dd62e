"""The console scripts `partwise` and `select`."""

import gc
import io
import os
import sys
from importlib import import_module
from pathlib import Path

from partwise.errors import PartwiseError


def main() -> None:
    """Run `partwise`."""
    _start(sys.argv[1:])


def select() -> None:
    """Run `partwise select`."""
    _start(["select", *sys.argv[1:]])


def _start(arguments: list[str]) -> None:
    # Imports make many objects and no garbage; looking for it slows a short run.
    gc.set_threshold(200_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy's threads would only idle.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # It would search every package.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        code = run(arguments)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        code = 141
    if arguments[:1] in (["select"], ["verify"]):
        # These leave nothing open, and unloading the libraries is a tenth of their run.
        sys.stderr.flush()
        os._exit(code)
    sys.exit(code)


def run(arguments: list[str]) -> int:
    """Run a command and return its exit code: 0 found, 1 nothing fits or failed, 2 bad input."""
    import typer

    from partwise.cli.lazy import lazy_group
    from partwise.cli.options import new_app, print_json

    def load(name: str) -> typer.Typer | None:
        return import_module(f"partwise.cli.commands.{name}").app if name in _commands() else None

    app = new_app(cls=lazy_group(_commands, load, "command"), no_args_is_help=True)
    app.callback(
        help="Select standard machine components by load case, with their checks and sources.",
        epilog="Every command takes --json and --catalog PATH.",
    )(lambda: None)
    try:
        app(_command_first(arguments), prog_name="partwise")
    except SystemExit as exit_:
        return int(exit_.code or 0)
    except PartwiseError as error:
        field = getattr(error, "field", None)
        print(f"error: {error}", file=sys.stderr)
        if "--json" in arguments:
            print_json({"ok": False, "error": str(error), "field": field})
        return 2
    return 0


def _commands() -> list[str]:
    return sorted(path.stem for path in (Path(__file__).parent / "commands").glob("[a-z]*.py"))


def _command_first(arguments: list[str]) -> list[str]:
    """Let `--json` and `--catalog PATH` stand before the command too."""
    first = arguments[0] if arguments else ""
    if first.partition("=")[0] not in ("--json", "--catalog"):
        return arguments
    taken = 2 if first == "--catalog" else 1
    return _command_first(arguments[taken:]) + arguments[:taken]
