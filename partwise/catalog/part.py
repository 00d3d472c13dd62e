"""The base of every part model. A family is declared once, as a subclass of `Part`."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

from pydantic import BaseModel, ConfigDict, Field

from partwise.sheet import Array

if TYPE_CHECKING:
    from partwise.catalog.table import Table


def column(description: str, *headers: str, required: bool = False, **limits: Any) -> Any:
    """A part's field, with the headers that vendors give it and pydantic's limits (`gt=0`).

    A field that is not required is None when its figure is unknown.
    """
    extra: dict[str, Any] = {"headers": list(headers)}
    default = ... if required else None
    return Field(default, description=description, json_schema_extra=extra, **limits)


@dataclass(frozen=True, slots=True)
class Fault:
    """Rows whose `field` makes no physical sense. A doubt warns; any other fault rejects."""

    rows: Array
    field: str
    message: str
    doubt: bool = False


class Part(BaseModel):
    """A part that can be bought, or a standard size. Its family, maker and designation name it."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)

    shown: ClassVar[dict[str, str]] = {}
    """The fields that a short listing shows, by heading."""

    maker: str = column(
        "Maker, or the standard for a standard part", "manufacturer", "brand", "Hersteller",
        "Marke", required=True, min_length=1,
    )  # fmt: skip
    designation: str = column(
        "The maker's name for the part", "name", "part number", "model", "Bezeichnung",
        "Kurzzeichen", "Artikelnummer", required=True, min_length=1,
    )  # fmt: skip
    source: str = column("Where the figures come from", "Quelle", required=True, min_length=1)

    @classmethod
    def faults(cls, parts: "Table[Any]") -> Iterator[Fault]:
        """What is implausible in these rows, beyond the limits of each field alone."""
        return iter(())

    @classmethod
    def inferred(cls, parts: "Table[Any]") -> dict[str, Array]:
        """Columns that follow from the others, for the cells that a file leaves empty."""
        return {}
