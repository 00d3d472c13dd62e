"""Standard modules of gears."""

from typing import ClassVar

from partwise.catalog.part import Part, column


class GearModule(Part):
    """A module of the preferred series 1 or of series 2."""

    shown: ClassVar[dict[str, str]] = {"Module": "m_mm", "Series": "series"}

    series: int = column("1 is preferred to 2", "Reihe", required=True, ge=1, le=2)
    m_mm: float = column("Module", "module", "Modul", required=True, gt=0, le=100)
