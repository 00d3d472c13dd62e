"""Plain washers."""

from collections.abc import Iterator
from typing import Any, ClassVar

from partwise.catalog.part import Fault, Part, column
from partwise.catalog.table import Table
from partwise.standards import fasteners


class Washer(Part):
    """A plain washer, named by the thread that it goes on."""

    shown: ClassVar[dict[str, str]] = {"Hole": "d1_mm", "Outside": "d2_mm", "Thick": "h_mm"}

    d_mm: float = column("Nominal thread diameter", "d", "diameter", required=True, gt=0)
    d1_mm: float = column("Hole", "inner diameter", required=True, gt=0)
    d2_mm: float = column("Outside diameter", "outer diameter", required=True, gt=0)
    h_mm: float = column("Thickness", "thickness", "Dicke", required=True, gt=0)

    @classmethod
    def faults(cls, parts: Table[Any]) -> Iterator[Fault]:
        yield Fault(parts["d1_mm"] < parts["d_mm"], "d1_mm", "is smaller than the thread")
        yield Fault(parts["d2_mm"] <= parts["d1_mm"], "d2_mm", "is no larger than the hole")

    def computed_mass_kg(self) -> float:
        """The mass, computed from the dimensions."""
        return float(fasteners.washer_mass_kg(self.d1_mm, self.d2_mm, self.h_mm))
