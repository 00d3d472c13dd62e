"""A tractor-driven chipper with two knife shafts."""

from partwise import Design, Machine, PartsList
from partwise.machines.wood_chipper import calculation, published
from partwise.machines.wood_chipper.parts import list_parts, list_shafts
from partwise.machines.wood_chipper.requirements import Requirements
from partwise.machines.wood_chipper.rotor import size_rotor

__all__ = ["MACHINE"]


def _build(design: Design, parts: PartsList, need: Requirements) -> None:
    pto, hitch = calculation.tractor(design, need)
    if published.applies(design):
        rotor = published.rotor(design, parts, need, pto["diameter_mm"])
    else:
        rotor, shaft = size_rotor(design, need, pto["diameter_mm"])
        list_shafts(parts, rotor, shaft)
    list_parts(parts, hitch, rotor, calculation.knives(design, rotor))
    parts.chosen(f"Cardan shaft, slipping at {need.clutch_torque_nm:g} N·m", 1, pto)
    # The hitch carries all the rest, so its welds come last.
    calculation.hitch_welds(design, parts)


MACHINE = Machine(
    "Wood chipper",
    Requirements,
    _build,
    summary="Tractor driven; two shafts with three knives each, tied by equal spur gears.",
    credit="After N. Crkvenac (2018), Uređaj za usitnjavanje drvnih ostataka, "
    "urn:nbn:hr:235:265659",
)
