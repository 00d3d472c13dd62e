"""Command groups that load only the command that is called, so start-up does not grow with them."""

from collections.abc import Callable
from typing import Any

import typer
from typer.core import TyperGroup

from partwise.names import unknown_name


def lazy_group(
    names: Callable[[], list[str]], load: Callable[[str], typer.Typer | None], what: str
) -> type[TyperGroup]:
    """A group class whose commands are the apps that `load` returns."""

    class LazyGroup(TyperGroup):
        def list_commands(self, ctx: Any) -> list[str]:
            return names()

        def get_command(self, ctx: Any, cmd_name: str) -> Any:
            app = load(cmd_name)
            if app is None:
                raise unknown_name(cmd_name, names(), what)
            command = typer.main.get_command(app)
            command.name = cmd_name
            return command

    return LazyGroup
