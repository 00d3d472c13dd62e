"""The flow of power, and the three gear pairs."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from partwise import select_gears
from partwise.bom.design import Chosen, Design
from partwise.machines.rotary_ditcher.requirements import TAKE_OFF_RPM, THESIS, Requirements
from partwise.selectors.gears import GearPair

_SPUR_TEETH, _BEVEL_RATIO, _CLEARANCE_MM = 30, 2.5, 5.0
_LEAST_MODULE_MM = 2.0  # A finer pinion leaves no rim round its shaft.

Pair = Chosen[GearPair]


class Flow(NamedTuple):
    """Running speeds and torques, from the take-off to one rotor."""

    service: float
    """The factor on the loads of gears, shafts and keys."""
    spur_wheel_teeth: float
    centre_rpm: float
    rotor_rpm: float
    cardan_nm: float
    spur_pinion_nm: float
    spur_wheel_nm: float
    bevel_pinion_nm: float
    bevel_wheel_nm: float
    rotor_nm: float


class Gears(NamedTuple):
    """The pairs. B is the smaller bevel pair, whose pinion is cut on shaft 2."""

    spur: Pair
    a: Pair
    b: Pair


def power_flow(design: Design, need: Requirements, shocks: bool) -> Flow:
    """Each gear's torque, after the losses before it. `shocks` puts the shock factor on them."""
    given = {"z1": _SPUR_TEETH, "i": _BEVEL_RATIO, "n1": TAKE_OFF_RPM, "P": need.power_kw}
    sheet = design.calculation("power", "Power, speeds and torques", **given, ηL=0.98, ηZ=0.99)
    teeth = sheet.work("spur_wheel_teeth", "z2 = ⌈z1 × n1/(i × n)⌉", n=need.rotor_speed_rpm)
    centre = sheet.work("shaft_2_speed_rpm", "n2 = n1 × z1/z2")
    rotor, torques = sheet.work("rotor_speed_rpm", "n3 = n2/i"), []
    for name, share, speed in (
        ("cardan", "ηK", "n1"),
        ("spur_pinion", "ηL²", "n1"),
        ("spur_wheel", "ηZ", "n2"),
        ("bevel_pinion", "ηL²/2", "n2"),
        ("bevel_wheel", "ηZ", "n3"),
        ("rotor", "ηL²", "n3"),
    ):
        before = {"Pin": sheet["P"], "ηK": 0.95}
        sheet.work(f"{name}_power_kw", f"P = Pin × {share}", f"{THESIS}, 6.3", **before)
        torques.append(sheet.work(f"{name}_torque_nm", f"T = 30000/π × P/{speed}"))
    sheet.assume("The rotors share the power equally.")
    reach = "every load of the drive" if shocks else "the rotors' forces only"
    sheet.assume(f"The shock factor {need.shock_factor:g} applies to {reach}.")
    return Flow(need.shock_factor if shocks else 1.0, teeth, centre, rotor, *torques)


def choose_gears(design: Design, flow: Flow, least: Mapping[str, float], dynamic: bool) -> Gears:
    """The thesis's teeth and steels, at the least module and width that hold.

    `least` has a least module by role. `dynamic` allows for the teeth's own dynamic load.
    """

    def duty(role: str, speed_rpm: float, module_mm: float = _LEAST_MODULE_MM) -> dict[str, Any]:
        sizes = {"min_module": max(module_mm, least.get(role, 0)), "second_series": True, "top": 1}
        safety = {"root_safety": 1.3, "flank_safety": 1.1, "application_factor": flow.service}
        return sizes | safety | ({"load_factor": 1.1, "speed": speed_rpm} if dynamic else {})

    pair = {
        "torque": flow.spur_pinion_nm,
        "teeth": _SPUR_TEETH,
        "wheel_teeth": flow.spur_wheel_teeth,
    }
    pair |= {"root_limit": 350, "flank_limit": 1360}
    pair |= {"wheel_root_limit": 430, "wheel_flank_limit": 1320}
    spur = design.choose("spur", select_gears, duty("spur", TAKE_OFF_RPM) | pair, "Spur pair")
    bevel = {"type": "bevel", "torque": flow.bevel_pinion_nm, "ratio": _BEVEL_RATIO}
    bevel |= {"root_limit": 500, "flank_limit": 1630}
    request = duty("bevel_b", flow.centre_rpm) | bevel
    b = design.choose("bevel_b", select_gears, request, "Bevel pair B", teeth=36)

    # The cones share their apex, so each wheel would touch the other pinion if their faces met.
    begin = b["cone_distance_mm"] + _CLEARANCE_MM
    clear = (
        f"a pair whose teeth begin at least {begin:.0f} mm from the apex, clear of pair B",
        lambda pair: pair.values["cone_distance_mm"] - pair.part.width_mm >= begin,
    )
    request = duty("bevel_a", flow.centre_rpm, b.part.module_mm) | bevel | {"top": 4}
    a = design.choose("bevel_a", select_gears, request, "Bevel pair A", teeth=40, needs=clear)
    return Gears(spur, a, b)


def hub_mm(pair: Pair) -> float:
    """The length of the hubs of a pair."""
    width = math.ceil(pair.part.width_mm)
    return width if pair.part.type == "spur" else max(24, width + 10)
