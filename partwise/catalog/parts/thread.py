"""ISO metric threads."""

from collections.abc import Iterator
from typing import Any, ClassVar, Literal

from partwise.catalog.part import Fault, Part, column
from partwise.catalog.table import Table
from partwise.standards import fasteners


class Thread(Part):
    """A coarse or fine thread."""

    shown: ClassVar[dict[str, str]] = {"Series": "series", "P": "p_mm", "As": "as_mm2"}

    series: Literal["coarse", "fine"] = column("Coarse or fine", required=True)
    d_mm: float = column("Nominal thread diameter", "d", "diameter", required=True, gt=0)
    p_mm: float = column("Pitch", "P", "pitch", "Steigung", required=True, gt=0)
    d2_mm: float | None = column("Pitch diameter", gt=0)
    d3_mm: float | None = column("Root diameter of the bolt", gt=0)
    d1_mm: float | None = column("Minor diameter of the nut", gt=0)
    as_mm2: float | None = column("Stress area", "stress area", "Spannungsquerschnitt", gt=0)
    a3_mm2: float | None = column("Core area", "core area", "Kernquerschnitt", gt=0)

    @classmethod
    def faults(cls, parts: Table[Any]) -> Iterator[Fault]:
        yield Fault(parts["p_mm"] > parts["d_mm"] / 3, "p_mm", "is too coarse for the diameter")
        share = parts["as_mm2"] / fasteners.stress_area_mm2(parts["d_mm"], parts["p_mm"])
        yield Fault(abs(share - 1) > 0.02, "as_mm2", "does not follow from diameter and pitch")
