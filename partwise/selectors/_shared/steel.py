"""A steel's strength, which a request gives as a figure or by the steel's name."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from partwise.catalog.parts.material import Material
from partwise.catalog.store import Catalog, default_catalog
from partwise.catalog.table import Table
from partwise.errors import InputError
from partwise.names import name_key
from partwise.selectors._shared.distinct import for_each
from partwise.sheet import Figure, Sheet
from partwise.standards import din743

FLAT_TO_ROUND = 2
"""A plate or wall cools like a bar of this many times its thickness."""


def _finder(steels: Table[Material]) -> Callable[[str], Material]:
    """A shaft asks for the same few steels hundreds of times."""
    return lru_cache(64)(lambda name: steels.part(grade_row(steels, steels.find(name))))


def find_steel(name: str, catalog: Catalog | None = None, field: str = "material") -> Material:
    """The steel that goes by this name, such as "St 50-2", "E295" or "1.0050".

    An unknown name raises an `InputError` about `field`.
    """
    steels = (catalog or default_catalog()).table(Material)
    try:
        return steels.derived(_finder)(name)
    except InputError as error:
        message = error.message.replace("choose one with --maker", "write the maker before it")
        raise type(error)(message, field) from None


def namesake_notice(name: str, catalog: Catalog | None) -> str | None:
    """Whose steel was taken, when several makers use its name."""
    return (catalog or default_catalog()).table(Material).namesake_notice(name)


def size_factors(steel: Material, diameter_mm: float) -> tuple[float, float]:
    """The shares of Rm and Re that are left at a diameter; NaN beyond the material's sizes.

    Figures by size already hold the size effect, so K1 of DIN 743 does not act on them.
    """
    if not steel.by_size:
        return (1.0, 1.0) if steel.kind else din743.technological_factors(steel.group, diameter_mm)
    steps = sorted([float(x) for x in re.split("[:/]", step)] for step in steel.by_size.split())
    for upto, tensile, *yielding in steps:
        if diameter_mm <= upto:
            proof = yielding[0] if yielding else math.nan
            return tensile / (steel.rm_mpa or math.nan), proof / (steel.re_mpa or math.nan)
    return math.nan, math.nan


def condition_notice(name: str, steel: Material) -> str | None:
    """The heat treatment that a steel's strengths need, when its name leaves that unsaid."""
    if steel.group != "quenched_tempered" or "qt" in name_key(name):
        return None
    return (
        f"{name} is taken as quenched and tempered ({steel.designation}+QT). "
        "Normalised (+N) or untreated bar is weaker."
    )


def state_condition(sheet: Sheet, name: str, steel: Material, namesake: str | None = None) -> None:
    """Say what a named material's strengths rest on."""
    for notice in (namesake, condition_notice(name, steel)):
        if notice and notice not in sheet.notices:
            sheet.notice(notice)
    if steel.kind and steel.note:
        sheet.warn(f"{steel.designation} figures", steel.note, "catalogue")


def strengths_at(steel: Material, diameter_mm: float) -> tuple[float, float]:
    """Tensile and yield strength in N/mm² at a heat-treated diameter; NaN where unknown."""
    tensile, yielding = size_factors(steel, diameter_mm)
    return tensile * (steel.rm_mpa or math.nan), yielding * (steel.re_mpa or math.nan)


def grade_row(steels: Table[Material], row: int) -> int:
    """The row that rates this one, so that an import which revises a grade reaches every name."""
    rows = steels.rows_named(steels["grade"][row]) if steels["grade"][row] else []
    same_maker = name_key(steels["maker"][row])
    return next((each for each in rows if name_key(steels["maker"][each]) == same_maker), row)


@dataclass(frozen=True)
class Steel:
    """A named steel, or else the one strength that its request asks for."""

    material: Material | None
    given_mpa: float = math.nan
    name: str = ""
    namesake: str | None = None

    def tensile_mpa(self, sheet: Sheet, diameter_mm: Figure) -> Figure:
        """Rm of a bar of each diameter; NaN where it is unknown."""
        return self._at(sheet, diameter_mm, 0)

    def yield_mpa(self, sheet: Sheet, diameter_mm: Figure) -> Figure:
        """Re of a bar of each diameter; NaN where it is unknown."""
        return self._at(sheet, diameter_mm, 1)

    def _at(self, sheet: Sheet, diameter_mm: Figure, which: int) -> Figure:
        if (steel := self.material) is None:
            return self.given_mpa
        state_condition(sheet, self.name or steel.designation, steel, self.namesake)
        basis = "its product standard" if steel.kind else "DIN 743-3"
        sheet.assume(
            f"{steel.designation} has the strength and heat treatment of {basis} at its size."
        )
        if steel.note and steel.re_mpa and not steel.kind:
            sheet.warn("steel", steel.note, "DIN 743-3")
        largest = din743.LARGEST_DIAMETER_MM
        return for_each(
            lambda d: strengths_at(steel, d)[which] if d <= largest else math.nan, diameter_mm
        )


def steel_of(name: str | None, strength_mpa: float | None, catalog: Catalog | None) -> Steel | None:
    """The steel of a request, or None when it gives neither a name nor a strength."""
    if name and strength_mpa:
        raise InputError("give the steel by name or by strength, not both", "material")
    if name:
        return Steel(find_steel(name, catalog), name=name, namesake=namesake_notice(name, catalog))
    return Steel(None, strength_mpa) if strength_mpa else None
