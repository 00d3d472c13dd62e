"""A ditcher with two inclined rotors, driven by a tractor's power take-off."""

from partwise import Design, Machine, PartsList, select_hitch
from partwise.machines.rotary_ditcher import published, rotor, shafts
from partwise.machines.rotary_ditcher.gears import power_flow
from partwise.machines.rotary_ditcher.parts import write_list
from partwise.machines.rotary_ditcher.requirements import Requirements

__all__ = ["MACHINE"]


def _build(design: Design, parts: PartsList, need: Requirements) -> None:
    method = published if design.published else shafts
    hitch = design.choose("hitch", select_hitch, power=need.tractor_power_kw, top=1)
    flow = power_flow(design, need, method.SHOCKS_REACH_THE_DRIVE)
    cardan = method.cardan(design, need, flow)
    forces = rotor.rotor_forces(design, need, flow, method.ROTOR_KG)
    rotor.check_digging(design, need, flow, forces, method.WHOLE_CUT)
    gears, made = method.drive(design, flow, forces, need.bearing_life_h)
    rotor.check_welds(design, need, flow, forces, made.a.bores_mm["rotor"], method.SHORT_THROATS)
    bolts = rotor.choose_bolts(design, need, forces)
    design.stop_on_failure()
    write_list(parts, need.knives, hitch, gears, made, bolts)
    cardan(parts)


MACHINE = Machine(
    "Rotary ditcher",
    Requirements,
    _build,
    summary="Two digging rotors at 32°, driven from a tractor by a spur pair and two bevel pairs.",
    credit="After A. Žulić (2016), Kanalokopač s rotorom pogonjen traktorom, University of Zagreb.",
)
