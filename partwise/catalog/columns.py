"""Each family's columns, described from its model.

`python -m partwise.catalog.columns > docs/columns.md` writes the manual's page.
"""

import sys
from dataclasses import dataclass
from inspect import getdoc

from partwise.catalog.families import family_model, family_names
from partwise.catalog.part import Part, headers_of, limits_of
from partwise.inputs import field_specs

__all__ = ["Column", "columns_of", "markdown"]

_SIGNS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}
_KINDS = {str: "text", float: "number", int: "whole number", bool: "yes or no"}
_INTRO = """\
# Columns of each family

These are the columns that [import](importing.md) reads and export writes. A header is the field's
name, with or without its unit, or one of the other headers listed. A field in bold is required of
a new part. `partwise catalog columns FAMILY` prints the same.

The page is made from the part models: `./run python -m partwise.catalog.columns > docs/columns.md`.

## Every family

`--maker` stands in for a maker's column, and `--source` or the file's name for a source's.
"""


@dataclass(frozen=True, slots=True)
class Column:
    """One field, as someone who prepares a file needs to know it."""

    field: str
    unit: str
    values: str
    required: bool
    description: str
    headers: list[str]


def columns_of(model: type[Part]) -> list[Column]:
    """A family's columns, in the model's order."""
    columns = []
    for name, spec in field_specs(model).items():
        limits = ", ".join(f"{_SIGNS[key]} {x:g}" for key, x in limits_of(model, name).items())
        values = ", ".join(spec.choices) or f"{_KINDS[spec.type]} {limits}".strip()
        headers = headers_of(model, name)
        columns.append(Column(name, spec.unit, values, spec.required, spec.help, headers))
    return columns


def markdown() -> str:
    """The page docs/columns.md."""
    shared = columns_of(Part)
    sections = [_INTRO, _table(shared)]
    for family in family_names():
        model = family_model(family)
        summary = " ".join((getdoc(model) or "").partition("\n\n")[0].split())
        own = [column for column in columns_of(model) if column not in shared]
        sections += [f"## {family}\n\n{summary}\n", _table(own)]
    return "\n".join(sections)


def _table(columns: list[Column]) -> str:
    lines = ["| Field | Unit | Values | Meaning | Other headers |", "|---|---|---|---|---|"]
    for each in columns:
        field = f"**`{each.field}`**" if each.required else f"`{each.field}`"
        cells = (field, each.unit, each.values, each.description, ", ".join(each.headers))
        lines.append("| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    sys.stdout.buffer.write(markdown().encode())
