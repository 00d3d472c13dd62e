"""The chipper's calculation around its rotors: tractor, knives and hitch welds."""

from typing import Any, NamedTuple

from partwise import select_bolt, select_hitch, select_pto, verify_beam, verify_weld
from partwise.bom.design import Chosen, Design
from partwise.bom.parts_list import PartsList
from partwise.bom.weighing import listed_kg
from partwise.machines.wood_chipper.requirements import Requirements
from partwise.machines.wood_chipper.rotor import Rotor

KNIFE_LENGTH_MM, BOLT_CLASS, _KNIFE_ALLOWABLE_MPA = 176, "10.9", 350


class Knives(NamedTuple):
    """The six equal knives and their bolts."""

    width_mm: float
    thickness_mm: float
    bolt: Chosen[Any]


def tractor(design: Design, need: Requirements) -> tuple[Chosen[Any], Chosen[Any]]:
    """The slip clutch, and the take-off and hitch that suit the tractor."""
    sheet = design.calculation("drive", P=need.power_kw, n=need.speed_rpm, Ts=need.clutch_torque_nm)
    sheet.work("take_off_torque_nm", "T = 30000/π × P/n")
    note = "the tractor stalls before the clutch slips"
    sheet.advise("slip clutch", "Ts ≤ T", "N·m", "as requested", note)
    duty = {"power": need.power_kw, "torque": need.clutch_torque_nm, "speed": need.speed_rpm}
    pto = design.choose("pto", select_pto, duty, "Power take-off")
    return pto, design.choose("hitch", select_hitch, power=need.power_kw)


def knives(design: Design, rotor: Rotor) -> Knives:
    """A knife as a cantilever, and the bolts that hold it down."""
    sheet = design.calculation("knife_loads", F=rotor.knife_force_n, heel=10)
    arm = sheet.work("arm_mm", "h = (a - D)/2", a=rotor.gears["centre_mm"], D=rotor.body_mm)
    pull = sheet.work("bolt_force_n", "Fb = F × (h + 30)/heel", "ΣM = 0")
    sheet.assume("Two of a knife's four bolts carry its load.")
    sheet.assume(f"The knife is of E360, with the thesis's allowable {_KNIFE_ALLOWABLE_MPA} N/mm².")

    def bend(thickness_mm: float) -> float:
        knife = {"shape": "rectangle", "width": KNIFE_LENGTH_MM, "height": thickness_mm}
        load = {"load": {"force": sheet["F"]}, "length": arm, "allowable": _KNIFE_ALLOWABLE_MPA}
        design.verify("knife_bending", verify_beam, knife | load)
        return thickness_mm

    thickness = design.size("knife", (10, 12, 15, 20, 25), bend)
    design.stop_on_failure("knife")
    screw = {"maker": "ISO 4762", "min_diameter": 12, "property_class": BOLT_CLASS, "top": 1}
    load = {"tension": pull, "count": 2, "yield_strength": 900}
    bolt = design.choose("knife_bolt", select_bolt, screw | load)
    sheet.check("bolt size", "3 × d ≤ h + 20", "mm", "the knife's width", d=bolt["d_mm"])
    missing = "every cut loads the knives and their bolts, and their preload is not known"
    sheet.unchecked("fatigue", missing, "EN 1993-1-9")
    return Knives(arm + 20, thickness, bolt)


def hitch_welds(design: Design, parts: PartsList) -> None:
    """The welds by which the lifted machine hangs on the tractor."""
    sheet = design.calculation("hitch_loads", listed=listed_kg(parts), least=200)
    sheet.assume("The hitch carries the machine at rest; jolts on the road are not included.")
    sheet.assume("Lines that have no mass are left out of the weight.")
    sheet.work("mass_kg", "m = max(least, listed)")
    weight = sheet.work("weight_n", "G = m × g")
    pull = sheet.work("top_link_force_n", "Fx = G × 417/759", "ΣM = 0")
    steel = {"k": 1.8, "allowable": 160}
    design.verify("lower_weld", verify_weld, steel, frame="8x150x4", shear=weight, arm=100)
    design.verify("upper_weld", verify_weld, steel, frame="50x50x4", normal=pull)
