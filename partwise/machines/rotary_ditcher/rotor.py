"""The rotors: their forces, their work in the soil, their welds and their bolts."""

import math
from typing import Any, NamedTuple

from partwise import select_bolt, verify_weld
from partwise.bom.design import Chosen, Design
from partwise.checks import Kind
from partwise.machines.rotary_ditcher.gears import Flow
from partwise.machines.rotary_ditcher.masses import rotor_pieces
from partwise.machines.rotary_ditcher.requirements import THESIS, Requirements

TILT_DEG = 16
TILT_SIN, TILT_COS = math.sin(math.radians(TILT_DEG)), math.cos(math.radians(TILT_DEG))
HUB_WALL_MM = 10
"""Between the rotor's spline and the weld on its hub."""
_DIAMETER_MM, _DITCH_MM, _HUB_AND_BOLTS_KG = 918, 400, 5
_SOILS_KPA = {"loose": 450, "ordinary": 800, "firm": 1500, "hard": 2500}
_HOLDER_THROATS = "4x46.7@-25.6:23.35 4x46.7@25.6:23.35 4x32.7@-14.5:16.35 4x32.7@14.5:16.35"
_HOLDER_THROATS += " 33x4@0:34.7 47.2x4@0:44.7"


class RotorForces(NamedTuple):
    """On one rotor. The tangential and normal forces include shocks."""

    rim_n: float
    tangential_n: float
    normal_n: float
    weight_n: float


class Bolts(NamedTuple):
    """The four bolted joints that are rated."""

    housing: Chosen[Any]
    rotor: Chosen[Any]
    rim_knife: Chosen[Any]
    inner_knife: Chosen[Any]


def rotor_forces(design: Design, need: Requirements, flow: Flow, kg: float | None) -> RotorForces:
    """The forces that a rotor puts on its shaft. Without `kg` it weighs as it is listed."""
    sheet, source = design.calculation("rotor", "Forces on a rotor"), f"{THESIS}, 6.4.3"
    listed = sum(count * each for _, count, _, _, each in rotor_pieces(need.knives))
    mass = sheet.step("mass_kg", kg or math.ceil(listed + _HUB_AND_BOLTS_KG))
    weight = sheet.work("weight_n", "G = m × g", m=mass)
    rim = sheet.work("rim_force_n", "F = 2000 × T/D", source, T=flow.rotor_nm, D=_DIAMETER_MM)
    tangential = sheet.work("tangential_force_n", "Ft = φ × F", source, φ=need.shock_factor)
    normal = sheet.work("normal_force_n", "Fn = φ × G × 457/43.2", source)
    sheet.assume(f"A rotor weighs {mass:g} kg. The soil's normal force is estimated from that.")
    return RotorForces(rim, tangential, normal, weight)


def check_digging(
    design: Design, need: Requirements, flow: Flow, forces: RotorForces, whole_cut: bool
) -> None:
    """Whether the knives empty, and which soils the rotor can cut."""
    sheet = design.calculation("digging", D=_DIAMETER_MM, B=_DITCH_MM, ψ=25, n=flow.rotor_rpm)
    source, note = f"{THESIS}, 6.7", "the soil does not fall off the knives"
    sheet.work("emptying_speed_rpm", "nc = 30/√(D/2000 × sin ψ° × 0.5)", source)
    sheet.check("emptying speed", "n ≤ nc", "r/min", source, kind="main", note=note)
    feed = {"v": need.travel_speed_m_h, "z": need.knives}
    cut = sheet.work("cut_mm", "S = 1000 × v/(60 × z × n)", source, **feed)
    if whole_cut:
        cut = sheet.step("rounded_cut_mm", max(1, round(cut)), "S to the millimetre", source)
    for soil, k in _SOILS_KPA.items():
        sheet.work(f"{soil}_soil_resistance_n", "R = k × B × S × sin ψ°/1000", source, k=k, S=cut)
        most = need.travel_speed_m_h * forces.rim_n / sheet["R"]
        note = f"one knife meets more than the rim force; keep travel_speed under {most:.0f} m/h"
        kind: Kind = "limit" if soil == "loose" else "advice"
        sheet.check(f"{soil} soil", "R ≤ F", "N", source, kind=kind, note=note, F=forces.rim_n)
    power = {"P": need.power_kw, "Pe": need.tractor_power_kw}
    sheet.advise("power", "P ≤ 0.8 × Pe", "kW", "estimate", "little is left to pull it", **power)
    across = f"across the whole {_DITCH_MM} mm of the ditch, though {_cutting(need)} knives cut"
    sheet.assume(f"The soil's resistance is that of one knife {across} at once.")


def _cutting(need: Requirements) -> int:
    return need.knives * 5 // 12


def check_welds(
    design: Design,
    need: Requirements,
    flow: Flow,
    forces: RotorForces,
    spline_mm: float,
    more_throats: str,
) -> None:
    """A knife holder that takes the whole rim force alone, and the two pairs of ring welds."""
    holder = {"rectangle": f"{_HOLDER_THROATS} {more_throats}".split(), "resolve": True}
    load = {"shear": forces.tangential_n, "arm": 120, "allowable": 220, "k": 1.8}
    design.verify("knife_weld", verify_weld, holder | load, "Weld of a rim knife's holder")
    load |= {"shear": forces.tangential_n / _cutting(need), "fluctuation": 1}
    design.verify(
        "knife_weld_fatigue", verify_weld, holder | load, "The same, at each turn's share"
    )
    # With k = 2, shear may reach 1/√2 of the allowable stress.
    load = {"torque": flow.rotor_nm, "load_factor": max(1.5, flow.service), "allowable": 90, "k": 2}
    for role, diameter in (("hub_weld", spline_mm + 2 * HUB_WALL_MM), ("ring_weld", 600)):
        design.verify(role, verify_weld, load, ring=f"{diameter:g}x5", count=2)


def choose_bolts(design: Design, need: Requirements, forces: RotorForces) -> Bolts:
    """Bolts no thinner than those drawn."""
    source, cutting = f"{THESIS}, 6.9", _cutting(need)
    sheet = design.calculation("bolt_loads", G=forces.weight_n, Ft=forces.tangential_n, γ=TILT_DEG)
    along = sheet.work("axial_force_n", "Fa = G × sin γ°", source)
    across = sheet.work("shear_force_n", "Fs = Ft + Fn + G × cos γ°", source, Fn=forces.normal_n)
    rim = sheet.work("rim_knife_bolt_force_n", "F = Ft/z × 84/(58 + 84)", source, z=cutting)
    inner = sheet.work("inner_knife_force_n", "F = Ft/2", source)
    sheet.assume("The moment that tips a side housing is not put on its bolts.")

    def bolt(role: str, least_mm: float, length_mm: float, **load: Any) -> Chosen[Any]:
        size = {"min_diameter": least_mm, "length": length_mm, "property_class": "8.8"}
        return design.choose(role, select_bolt, size | load, maker="ISO 4017", top=1)

    held = {"tension": along, "shear": across}
    return Bolts(
        bolt("housing_bolt", 12, 25, count=8, plate=20, plate_strength=600, **held),
        bolt("rotor_bolt", 16, 35, plate=35, material="E295", **held),
        bolt("rim_knife_bolt", 10, 30, tension=rim, core_allowable=416),
        bolt("inner_knife_bolt", 10, 30, tension=inner, count=3, core_allowable=416),
    )
