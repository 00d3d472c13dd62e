"""A firewood saw whose drum turns logs through a circular blade."""

from partwise import Design, Machine, PartsList, select_castor
from partwise.bom.drawn import Drawn
from partwise.bom.transmission import list_coupling, list_wheel
from partwise.bom.weighing import weigh
from partwise.machines.firewood_saw import published, shafts
from partwise.machines.firewood_saw.drum import check_jam, work_out_drum
from partwise.machines.firewood_saw.requirements import HOLDERS, THESIS, Requirements
from partwise.machines.firewood_saw.saw import work_out_saw

__all__ = ["MACHINE"]

_DRAWN = Drawn(__file__, THESIS)
_CASTOR_KG = 3.8
"""The thesis's, since the castors are chosen after the machine is weighed."""
_FRAME_KG = 275.5
"""What is left of the thesis's 852 kg after the published design's other lines."""


def _build(design: Design, parts: PartsList, need: Requirements) -> None:
    method = published if design.published else shafts
    saw = work_out_saw(design, need, method.MOTOR_FACTOR)
    with parts.assembly("Saw"):
        belt = method.saw_shaft(design, parts, need, saw)
        parts.chosen("Blade flange", 2, saw.flange, mass_kg=saw.flange_kg)
        parts.chosen("Saw blade", 1, saw.blade, mass_kg=saw.blade_kg)
        _DRAWN.write(parts, "blade")
        list_wheel(parts, belt, "driven")
    with parts.assembly("Saw drive"):
        parts.chosen("Saw motor", 1, saw.motor)
        list_wheel(parts, belt, "driver")
        method.pulley_key(design, parts, "saw_motor", belt, "driver", saw.motor)
        parts.chosen("V-belt", int(belt["belts"]), belt)

    drum = work_out_drum(design, need, saw.blade)
    with parts.assembly("Drum"):
        _DRAWN.write(parts, "drum")
    with parts.assembly("Drum supports"):
        coupling = method.drum_shaft(design, parts, need, drum)
    check_jam(design, drum, coupling)
    with parts.assembly("Drum drive"):
        parts.chosen("Drum motor", 1, drum.motor)
        for role, side in (("drum_motor", "driver"), ("gearbox", "driven")):
            list_wheel(parts, drum.belt, side)
            method.pulley_key(design, parts, role, drum.belt, side, drum.motor)
        parts.chosen("V-belt", int(drum.belt["belts"]), drum.belt)
        parts.chosen("Gearbox", 1, drum.gearbox)
        list_coupling(parts, coupling, "Jaw coupling")
    source = f"the rest of the total mass in {THESIS}"
    parts.made("Frame and guards, not itemised", 1, None, None, _FRAME_KG, source=source)

    sheet = design.calculation("machine_mass", z=HOLDERS, log=need.log_mass_kg)
    weigh(sheet, parts, _CASTOR_KG * need.castors + method.ALLOWANCE_KG)
    sheet.check("mass", "m ≤ m_max", "kg", m_max=need.max_mass_kg)
    load = {"mass": sheet.work("loaded_mass_kg", "mL = m + z × log"), "count": need.castors}
    sheet.assume("The machine is pushed by hand, on a firm and level floor.")
    castor = design.choose("castor", select_castor, load, safety=method.CASTOR_SAFETY, brake=True)
    parts.chosen("Castor", need.castors, castor)
    design.stop_on_failure()


MACHINE = Machine(
    "Firewood saw",
    Requirements,
    _build,
    summary="A drum turns logs through a belt-driven circular saw.",
    credit="After I. Medić (2018), Konstrukcija uređaja za rezanje ogrjevnog drveta, "
    "urn:nbn:hr:235:405777",
)
