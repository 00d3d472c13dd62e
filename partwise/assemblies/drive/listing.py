"""A train's parts as lines of a list."""

import math
from typing import Any

from partwise.assemblies.drive.picking import Pick
from partwise.assemblies.drive.train import Train
from partwise.bom import hardware
from partwise.bom.parts_list import PartsList
from partwise.bom.transmission import list_coupling, list_geared, list_wheel
from partwise.standards.induction_motors import frame_size

FOOT_BOLTS_MM = {
    56: 5, 63: 6, 71: 6, 80: 8, 90: 8, 100: 10, 112: 10, 132: 10, 160: 12, 180: 12,
    200: 16, 225: 16, 250: 20, 280: 20, 315: 24,
}  # fmt: skip
"""By a motor's frame, from IEC 60072-1."""
_SIDES = ("driver", "driven")


def list_train(parts: PartsList, train: Train) -> None:
    """List all from the motor to the driven shaft's end."""
    picks = train.picks
    if motor := picks.get("motor"):
        parts.chosen("Motor", 1, motor)
        _motor_bolts(parts, motor)
    if belt := picks.get("belt"):
        parts.standard(
            "Motor slide base", 1, None, f"Slide base, frame {picks['motor'].part.frame}", None
        )
        parts.chosen("V-belt", int(belt["belts"]), belt)
        for side in _SIDES:
            list_wheel(parts, belt, side)
    if unit := picks.get("gearmotor") or picks.get("gearbox"):
        _gears(parts, unit, hung=train.arrangement == "shaft-mounted")
    if chain := picks.get("chain"):
        parts.chosen("Roller chain", 1, chain, mass_kg=chain["chain_mass_kg"])
        for side in _SIDES:
            list_wheel(parts, chain, side, "sprocket")
    if coupling := picks.get("coupling"):
        list_coupling(parts, coupling)


def _motor_bolts(parts: PartsList, motor: Pick) -> None:
    size = frame_size(motor.part.frame or "")
    if math.isnan(size) or not (d := FOOT_BOLTS_MM.get(int(size))):
        parts.standard("Motor bolt", 4, None, "Foot bolt, to the motor's drawing", None)
        return
    hardware.bolts(parts, "Motor bolt", 4, "ISO 4017", d, 5 * math.ceil(0.8 * d))
    hardware.washers(parts, "Washer", 4, d)
    hardware.nuts(parts, "Nut", 4, d)


def _gears(parts: PartsList, unit: Pick, *, hung: bool) -> None:
    d = unit["output_shaft_mm"]
    gears: Any = unit.candidate.components.get("gear_unit", unit.part)
    list_geared(parts, unit.section.title, unit)
    size = gears.size or gears.designation
    if hung:
        arm = f", {gears.torque_arm_mm:g} mm" if gears.torque_arm_mm else ""
        parts.standard("Torque arm", 1, gears.maker, f"Torque arm with bush for {size}{arm}", None)
        parts.standard("End plate and screw", 1, None, f"Retainer for a Ø{d:g} hollow shaft", None)
    else:
        parts.standard("Gear unit bolt", 4, None, f"Foot bolt, to the drawing of {size}", None)
