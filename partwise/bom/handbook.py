"""The handbook's first size and chart check of a shaft, as steps of a machine's calculation."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, asdict, dataclass
from typing import Any

from partwise.bom.chapter import Chapter
from partwise.bom.design import Design
from partwise.selectors.shaft_section import verify_shaft_section
from partwise.standards import shaft_handbook as handbook
from partwise.standards.statics import Load, cut, envelope

_REDUCED = "√(M² + 0.75 × (α0 × T)²)"


@dataclass(frozen=True)
class Handbook:
    """A thesis's figures that are the same at every section."""

    bending_strength_mpa: float
    torsion_strength_mpa: float
    _: KW_ONLY
    allowable_mpa: float
    surface_factor: float
    shock_factor: float

    @property
    def ratio(self) -> float:
        """α0."""
        return handbook.strength_ratio(self.bending_strength_mpa, self.torsion_strength_mpa)

    def least_mm(self, bending_nm: float, torque_nm: float) -> float:
        """The first size."""
        reduced = handbook.reduced_moment_nm(bending_nm, torque_nm, self.ratio)
        return handbook.least_diameter_mm(reduced, self.allowable_mpa)

    def first_sizes(
        self,
        sheet: Chapter,
        loads: Sequence[Load],
        places_mm: Mapping[str, float],
        torque_nm: float,
    ) -> dict[str, float]:
        """Write α0, and each place's bending moment and first size. Hand back the moments."""
        bending_nm = {place: cut(loads, x).bending_nm for place, x in places_mm.items()}
        record_ratio(sheet, self.bending_strength_mpa, self.torsion_strength_mpa)
        given = {"T": torque_nm, "σallow": self.allowable_mpa}
        for place, moment in bending_nm.items():
            sheet.step(f"{place}_bending_nm", moment, "M = √(My² + Mz²)" if moment else "")
            size = f"d = ∛(10000 × {_REDUCED}/σallow)"
            sheet.work(f"{place}_least_diameter_mm", size, handbook.REFERENCE, M=moment, **given)
        return bending_nm

    def by_charts(self, design: Design, role: str, **section: Any) -> None:
        """Check a section. Its chart factors hold only at the size they were read for."""
        common = {key: value for key, value in asdict(self).items() if key != "allowable_mpa"}
        design.verify(role, verify_shaft_section, common | section)


def record_ratio(sheet: Chapter, bending_mpa: float, torsion_mpa: float) -> None:
    """Write α0, from the reversed bending and the pulsating torsion strength."""
    ratio = "α0 = σbW/(1.73 × τt)"
    sheet.work("strength_ratio", ratio, handbook.REFERENCE, σbW=bending_mpa, τt=torsion_mpa)


def reduced_moment_nm(sheet: Chapter, loads: Sequence[Load], place: str, x_mm: float) -> float:
    """Write bending and torque at a named place as one moment. The sheet has α0."""
    bending, torque, _ = envelope(loads, x_mm, x_mm)
    key = f"{place.replace(' ', '_')}_reduced_moment_nm"
    return sheet.work(key, f"Mred = {_REDUCED}", handbook.REFERENCE, M=bending, T=torque)


def record_reactions(sheet: Chapter, reactions: Iterable[Load], key: str = "reaction_{}_n") -> None:
    """Write the reactions RA and RB."""
    for name, each in zip("AB", reactions, strict=True):
        equation, balance = f"R{name} = √(Ry² + Rz²)", "ΣM = 0 about each bearing"
        sheet.work(key.format(name.lower()), equation, balance, Ry=each.y_n, Rz=each.z_n)
