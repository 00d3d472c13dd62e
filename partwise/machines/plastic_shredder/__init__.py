"""A single-shaft shredder for plastic waste."""

from partwise import Design, Machine, PartsList
from partwise.machines.plastic_shredder import calculation, published
from partwise.machines.plastic_shredder.parts import list_rest, list_rotor
from partwise.machines.plastic_shredder.requirements import Requirements

__all__ = ["MACHINE"]


def _build(design: Design, parts: PartsList, need: Requirements) -> None:
    if published.applies(design):
        motor, bearing = published.rotor(design, parts, need)
    else:
        motor = calculation.geared_motor(design, need)
        bearing = list_rotor(parts, motor, calculation.shaft(design, need, motor), need)
    list_rest(parts, bearing, need)
    # The castors carry all the rest, so they come last.
    calculation.castors(design, parts, need, motor)
    calculation.mass(design, parts, need)


MACHINE = Machine(
    "Plastic shredder",
    Requirements,
    _build,
    summary="One hexagonal shaft with ten cutters, a geared motor and four braked castors.",
    credit="After M. Karačić (2017), Drobilica plastičnog otpada, urn:nbn:hr:235:137623",
)
