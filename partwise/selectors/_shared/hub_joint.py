"""What keys, Woodruff keys and splines share: the torque, and the pressure that steel allows."""

from typing import Self

import numpy as np
from pydantic import Field, model_validator

from partwise.catalog.store import Catalog
from partwise.errors import InputError
from partwise.selectors._shared.distinct import for_each
from partwise.selectors._shared.engine import Selection
from partwise.selectors._shared.steel import (
    find_steel,
    namesake_notice,
    state_condition,
    strengths_at,
)
from partwise.sheet import Array, Figure, Formula, Sheet
from partwise.standards import keys

DIN = "DIN 6892 method C"
HANDBOOK = "handbook method (Decker)"
RECALLED = "handbook practice; recalled, unverified"
ASSUMED_STEELS = {"shaft": "S235", "hub": "S235", "key": "C45"}


class JointRequest(Selection):
    """The duty of a joint between a shaft and a hub."""

    torque_nm: float = Field(gt=0, description="Largest torque")
    service_factor: float = Field(1, ge=1, description="Multiplies the torque, for shocks")
    reversing: bool = Field(False, description="The torque changes direction")
    reversals: float | None = Field(
        None, ge=1, description="How often it does so in the joint's life"
    )
    hub_diameter_mm: float | None = Field(None, gt=0, description="Outside diameter of the hub")
    allowable_mpa: float | None = Field(
        None, gt=0, description="Allowable pressure; if left out, 0.9 Re of the weakest steel"
    )
    shaft_material: str | None = Field(None, description="The shaft's steel; S235 if left out")
    hub_material: str | None = Field(None, description="The hub's steel; S235 if left out")

    def _pressure_steels(self) -> tuple[str, ...]:
        """The steels that serve only to find the allowable pressure."""
        return ("hub",)

    @model_validator(mode="after")
    def _one_limit(self) -> Self:
        for role in self._pressure_steels():
            if self.allowable_mpa is not None and getattr(self, f"{role}_material") is not None:
                raise InputError("has no effect beside an allowable pressure", f"{role}_material")
        return self


class KeyedRequest(JointRequest):
    """The duty of a joint with a key."""

    shaft_mm: float = Field(gt=0, description="Shaft diameter")
    hub_length_mm: float | None = Field(None, gt=0, description="Length of the hub")
    key_material: str | None = Field(None, description="The key's steel; C45 if left out")

    def _pressure_steels(self) -> tuple[str, ...]:
        return ("shaft", "hub", "key")


def design_torque(sheet: Sheet, request: JointRequest) -> float:
    """The torque with its service factor."""
    k, torque = request.service_factor, request.torque_nm
    if k == 1:
        sheet.assume("Service factor 1: the torque is the largest, with any shocks.")
    return sheet.step("design_torque_nm", k * torque, Formula("Td = {K} × {T}", K=k, T=torque))


def surface_force(sheet: Sheet, torque_nm: float, diameter_mm: Figure) -> Figure:
    """The force on the flanks."""
    formula = Formula("F = 2000 × {Td}/{d}", Td=torque_nm, d=diameter_mm)
    return sheet.step("force_n", keys.surface_force_n(torque_nm, diameter_mm), formula)


def yield_strength(
    request: JointRequest, role: str, size_mm: Figure, catalog: Catalog | None
) -> Array:
    """Re of the shaft, hub or key at these sizes."""
    field = f"{role}_material"
    steel = find_steel(getattr(request, field) or ASSUMED_STEELS[role], catalog, field)
    return for_each(lambda size: strengths_at(steel, size)[1], size_mm)


def check_pressure(
    sheet: Sheet,
    request: JointRequest,
    pressure: Figure,
    sizes_mm: dict[str, Figure],
    reference: str,
    catalog: Catalog | None,
) -> None:
    """The main check. `sizes_mm` has the size at which each member's steel is rated."""
    iron = False
    for role in ASSUMED_STEELS:
        if name := getattr(request, f"{role}_material", None):
            steel = find_steel(name, catalog, f"{role}_material")
            state_condition(sheet, name, steel, namesake_notice(name, catalog))
            iron |= role == "hub" and steel.kind == "grey_iron"
    allowable: Figure
    if request.allowable_mpa is not None:
        allowable = sheet.step("allowable_mpa", request.allowable_mpa)
        terms: dict[str, Figure] = {}
    else:
        ductile = {r: d for r, d in sizes_mm.items() if not (iron and r == "hub")}
        terms = {f"Re {r}": yield_strength(request, r, d, catalog) for r, d in ductile.items()}
        formula = Formula(f"p_allow = 0.9 × min({', '.join(f'{{{t}}}' for t in terms)})", **terms)
        weakest = np.min(np.broadcast_arrays(*terms.values()), axis=0)
        allowable = keys.YIELD_SHARE * weakest
        if iron:
            hub = find_steel(request.hub_material or "", catalog, "hub_material")
            terms["Rm hub"] = np.vectorize(lambda d: strengths_at(hub, d)[0])(sizes_mm["hub"])
            allowable = np.minimum(allowable, terms["Rm hub"] / keys.BRITTLE_SAFETY)
            steel_limit = formula.template.partition(" = ")[2]
            formula = Formula(f"p_allow = min({steel_limit}, {{Rm hub}}/2)", **terms)
            sheet.assume(
                "Grey iron bears Rm/2 (recalled, unverified), with the expected Rm of a wall of "
                "half the bore."
            )
        sheet.step("allowable_mpa", allowable, formula, DIN)
        absent = [role for role in ("shaft", "hub") if not getattr(request, f"{role}_material")]
        if absent:
            sheet.notice(
                f"No steel was given for the {' or '.join(absent)}: S235 is assumed. Name a cast "
                "iron hub, as EN-GJL-250; light alloy needs an allowable pressure of its own."
            )
        if "key" in sizes_mm and getattr(request, "key_material", None) is None:
            sheet.assume("The key is of C45, as strong as C45+QT.")
    formula = Formula("{p} ≤ {p_allow}", p=pressure, p_allow=allowable, **terms)
    sheet.at_most("pressure", pressure, allowable, "N/mm²", formula, reference, kind="main")
    _check_reversals(sheet, request, pressure, allowable)


def _check_reversals(
    sheet: Sheet, request: JointRequest, pressure: Figure, allowable: Figure
) -> None:
    if not (request.reversing or request.reversals):
        sheet.assume("The torque acts in one direction.")
        return
    count = request.reversals or keys.MANY_REVERSALS
    formula = Formula("fW = min(1, 2 × {N}^-0.1)", N=count)
    factor = sheet.step("reversal_factor", keys.reversal_factor(count), formula, "DIN 6892")
    if not request.reversals:
        sheet.assume("The torque reverses up to ten million times; give --reversals.")
    sheet.at_most(
        "reversing torque",
        pressure,
        factor * allowable,
        "N/mm²",
        Formula("{p} ≤ {fW} × {p_allow}", p=pressure, fW=factor, p_allow=allowable),
        "DIN 6892",
        kind="limit" if request.reversals else "advice",
        note="so many reversals batter the flanks"
        if request.reversals
        else "frequent reversals would batter the flanks; give --reversals",
    )


def check_hub_wall(
    sheet: Sheet,
    request: JointRequest,
    catalog: Catalog | None,
    *,
    bore_mm: Figure,
    corner_mm: Figure,
    line_load: Figure,
) -> None:
    """Check the wall over a groove whose corner is `corner_mm` from the axis.

    `line_load` is the force on one flank in N/mm, all of which is taken to pull on that wall.
    """
    hub = request.hub_material and find_steel(request.hub_material, catalog, "hub_material")
    ratio = keys.IRON_HUB if hub and (hub.kind or "").endswith("iron") else keys.STEEL_HUB
    needed = line_load / sheet.column("allowable_mpa")
    usual = np.maximum(ratio * bore_mm, 2 * (corner_mm + needed))
    text = f"D = max({ratio} d, what the wall over the groove needs)"
    sheet.step("least_hub_diameter_mm", usual, text, RECALLED)
    if (outer := request.hub_diameter_mm) is None:
        sheet.notice(f"No hub diameter was given: at least {ratio} times the bore is assumed.")
        sheet.warn(
            "hub wall",
            lambda row: f"the hub must be {usual[row]:.3g} mm across; give --hub-diameter",
            "derived",
            where=usual > ratio * bore_mm,
        )
        return
    wall = outer / 2 - corner_mm
    formula = Formula("{wall} ≥ {F/(l p_allow)}", wall=wall, **{"F/(l p_allow)": needed})
    note = "the hub splits over its groove"
    sheet.at_least("hub wall", wall, needed, "mm", formula, "derived", note=note)
    sheet.at_least(
        "hub diameter",
        outer,
        ratio * bore_mm,
        "mm",
        Formula(f"{{D}} ≥ {ratio} × {{d}}", D=outer, d=bore_mm),
        RECALLED,
        kind="advice",
        note="so thin a hub spreads, and may crack from the groove's corner",
    )


def check_hub(sheet: Sheet, request: KeyedRequest, length_mm: Array) -> None:
    """Check that the key is no longer than its hub."""
    if request.hub_length_mm is None:
        sheet.notice("No hub length was given: the hub must be at least as long as the key.")
    else:
        formula = Formula("{l} ≤ {l_hub}", l=length_mm, l_hub=request.hub_length_mm)
        sheet.at_most(
            "hub length",
            length_mm,
            request.hub_length_mm,
            "mm",
            formula,
            "as requested",
            kind="fit",
            note="the key is longer than the hub",
        )
    sheet.assume("The keyway as a notch in the shaft is for verify notch to check.")
