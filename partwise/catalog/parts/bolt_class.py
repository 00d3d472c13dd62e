"""Property classes of steel bolts."""

from collections.abc import Iterator
from typing import Any, ClassVar

from partwise.catalog.part import Fault, Part, column
from partwise.catalog.table import Table


class BoltClass(Part):
    """The least strengths of a class over a range of diameters."""

    shown: ClassVar[dict[str, str]] = {
        "Rm": "rm_min_mpa",
        "Re": "yield_min_mpa",
        "Up to": "d_upto_mm",
    }

    property_class: str = column("The class, such as 8.8", "class", required=True)
    d_over_mm: float | None = column("Holds above this diameter; empty for no limit", gt=0)
    d_upto_mm: float | None = column("Holds up to this diameter; empty for no limit", gt=0)
    rm_min_mpa: float = column("Least tensile strength", "Rm", required=True, gt=0)
    yield_min_mpa: float = column("Least yield strength", "Re", "Rp0.2", required=True, gt=0)
    yield_kind: str | None = column("How yield is defined: ReL, Rpf or Rp0.2")
    sp_mpa: float | None = column("Stress under the proof load", "Sp", gt=0)

    @classmethod
    def faults(cls, parts: Table[Any]) -> Iterator[Fault]:
        above = parts["yield_min_mpa"] > parts["rm_min_mpa"]
        yield Fault(above, "yield_min_mpa", "is above the tensile strength")
