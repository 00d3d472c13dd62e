"""Spur and straight bevel pairs."""

from functools import partial
from typing import Literal

import numpy as np

from partwise.catalog.part import Part
from partwise.catalog.parts.gear_module import GearModule
from partwise.catalog.parts.key import Key
from partwise.catalog.store import Catalog, default_catalog
from partwise.catalog.table import Table
from partwise.errors import InputError
from partwise.results import Result
from partwise.selectors._shared.engine import Selector, calculated
from partwise.selectors._shared.keywords import keywords
from partwise.selectors.gears import checks
from partwise.selectors.gears.request import GearDuty, GearsRequest, GearsVerifyRequest
from partwise.sheet import Array, Sheet

_NARROWEST_MODULES = 6
_COLUMNS = {"d1": "pitch_diameter_mm", "σF": "root_stress_mpa", "σH": "peak_flank_stress_mpa"}


class GearPair(Part):
    """A pair to be made. Its maker is the standard of its tooth form."""

    type: Literal["spur", "bevel"]
    teeth: int
    wheel_teeth: int
    module_mm: float
    width_mm: float


def _pair(duty: GearDuty, module_mm: float, width_mm: float) -> GearPair:
    return GearPair(
        maker="DIN 867",
        source="computed from the basic rack of DIN 867",
        designation=f"{duty.type} {duty.teeth}/{duty.mate} m{module_mm:.4g} b{width_mm:g}",
        type=duty.type,
        teeth=duty.teeth,
        wheel_teeth=duty.mate,
        module_mm=module_mm,
        width_mm=width_mm,
    )


def _evaluate(
    pairs: Table[GearPair], duty: GearDuty, modules: Table[GearModule], keys: Table[Key]
) -> Sheet:
    sheet, module, width = Sheet(len(pairs)), pairs["module_mm"], pairs["width_mm"]
    checks.check_strength(sheet, duty, module, width, keys)
    checks.check_geometry(sheet, duty, module, width, modules)
    checks.state_assumptions(sheet, duty)
    return sheet


def _least_widths_mm(duty: GearDuty, module: Array, keys: Table[Key]) -> Array:
    """Each module's narrowest face that holds, in whole millimetres; else its widest."""
    widest = checks.widest_mm(duty, module)
    high = np.where(widest < 1, widest, np.floor(widest + 1e-9))
    low = np.minimum(np.ceil(_NARROWEST_MODULES * module), high)
    # Up to the widest face, the stresses fall as the face grows.
    while (low < high).any():
        middle, sheet = np.maximum(np.floor((low + high) / 2), low), Sheet(len(module))
        checks.check_strength(sheet, duty, module, middle, keys)
        holds = sheet.usable()
        low, high = (
            np.where(holds, low, np.minimum(middle + 1, high)),
            np.where(holds, middle, high),
        )
    return high


@keywords
def select_gears(request: GearsRequest, catalog: Catalog | None = None) -> Result[GearPair]:
    """The smallest standard modules, each at its least face width, for a torque and ratio."""
    modules = (catalog or default_catalog()).table(GearModule)
    offered = (modules["series"] == 1) | request.second_series
    offered &= modules["m_mm"] >= request.min_module_mm
    sizes = np.array(sorted(set(modules["m_mm"][offered])))  # np.unique would import numpy.ma.
    if not len(sizes):
        raise InputError("is above every standard module", "min_module")
    keys = (catalog or default_catalog()).table(Key)
    widths = _least_widths_mm(request, sizes, keys)
    pairs = [_pair(request, *size) for size in zip(sizes.tolist(), widths.tolist(), strict=True)]
    selector: Selector[GearPair, GearsRequest] = Selector(
        GearPair,
        partial(_evaluate, modules=modules, keys=keys),
        _COLUMNS,
        lambda parts, *_: [parts["module_mm"]],
        what="gear pair",
        advice="Try more teeth or a harder steel.",
    )
    return selector.select_among(Table.of(GearPair, pairs, modules.revision), request)


@keywords
def verify_gears(request: GearsVerifyRequest, catalog: Catalog | None = None) -> Result[GearPair]:
    """Check a spur or straight bevel pair."""
    modules = (catalog or default_catalog()).table(GearModule)
    pair = _pair(request, request.module, request.width_mm)
    sheet = _evaluate(
        Table.of(GearPair, [pair]), request, modules, (catalog or default_catalog()).table(Key)
    )
    return calculated(pair.designation, pair, sheet, request, modules.revision, _COLUMNS)
