"""Hexagon nuts."""

from collections.abc import Iterator
from typing import Any, ClassVar

from partwise.catalog.part import Fault, Part, column
from partwise.catalog.table import Table
from partwise.standards import fasteners


class Nut(Part):
    """A hexagon nut."""

    shown: ClassVar[dict[str, str]] = {"P": "p_mm", "Flats": "s_mm", "Height": "m_mm"}

    d_mm: float = column("Nominal thread diameter", "d", "diameter", required=True, gt=0)
    p_mm: float = column("Pitch", "P", "pitch", "Steigung", required=True, gt=0)
    s_mm: float = column("Across flats", "Schlüsselweite", "SW", required=True, gt=0)
    m_mm: float = column("Height", "height", "Höhe", required=True, gt=0)

    @classmethod
    def faults(cls, parts: Table[Any]) -> Iterator[Fault]:
        yield Fault(parts["p_mm"] > parts["d_mm"] / 3, "p_mm", "is too coarse for the diameter")
        yield Fault(parts["s_mm"] <= parts["d_mm"], "s_mm", "is no larger than the thread")

    def computed_mass_kg(self) -> float:
        """The mass, computed from the dimensions."""
        return float(fasteners.nut_mass_kg(self.d_mm, self.p_mm, self.s_mm, self.m_mm))
