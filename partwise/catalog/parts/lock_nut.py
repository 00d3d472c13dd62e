"""Slotted lock nuts for rolling bearings."""

from collections.abc import Iterator
from typing import Any, ClassVar

from partwise.catalog.part import Fault, Part, column
from partwise.catalog.table import Table
from partwise.standards import fasteners


class LockNut(Part):
    """A KM nut."""

    shown: ClassVar[dict[str, str]] = {
        "d": "thread_d_mm",
        "P": "p_mm",
        "Outside": "outer_d_mm",
        "Width": "width_mm",
    }

    thread_d_mm: float = column("Nominal thread diameter", "d", required=True, gt=0)
    p_mm: float = column("Pitch", "P", "pitch", "Steigung", required=True, gt=0)
    outer_d_mm: float = column("Outside diameter", "outer diameter", required=True, gt=0)
    width_mm: float = column("Width", "B", "Breite", required=True, gt=0)

    @classmethod
    def faults(cls, parts: Table[Any]) -> Iterator[Fault]:
        small = parts["outer_d_mm"] <= parts["thread_d_mm"]
        yield Fault(small, "outer_d_mm", "is no larger than the thread")

    def computed_mass_kg(self) -> float:
        """The mass, computed from the dimensions."""
        sizes = self.thread_d_mm, self.p_mm, self.outer_d_mm, self.width_mm
        return float(fasteners.lock_nut_mass_kg(*sizes))
