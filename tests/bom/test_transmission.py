import math
from dataclasses import replace

import pytest

from partwise import select_belt, select_coupling, verify_belt
from partwise.bom.design import Chosen
from partwise.bom.transmission import coupling_half_kg, driven_wheel_kg


def solid_kg(diameter, length):
    return 7.85e-6 * math.pi / 4 * diameter**2 * length


def test_a_pulley_with_no_mass_weighs_as_a_solid_disc():
    duty = {"power": 20, "speed": 1450, "service_factor": 1.2}
    pulleys = {"driver": 200, "driven_pulley": "SPA800-03", "belts": 3}
    unknown = verify_belt("SPA 3550", **duty, **pulleys).best
    assert driven_wheel_kg(Chosen("belt", "pinned", unknown), 89) == pytest.approx(
        solid_kg(800, 89)
    )
    known = select_belt(**duty, output_speed=725, centre=600).best
    mass = sum(known.components[x].mass_kg or 0 for x in ("driven_pulley", "driven_bush"))
    assert driven_wheel_kg(Chosen("belt", "selected", known), 89) == pytest.approx(mass, abs=1)


def test_a_coupling_with_no_mass_weighs_as_a_solid_one():
    found = select_coupling(torque=100, speed=1000, service_factor=1.5, type="jaw").best
    part = found.part
    assert coupling_half_kg(Chosen("coupling", "selected", found)) == part.mass_kg / 2
    bare = replace(found, part=part.model_copy(update={"mass_kg": None}))
    solid = solid_kg(part.outer_diameter_mm, part.length_mm)
    assert coupling_half_kg(Chosen("coupling", "selected", bare)) == pytest.approx(solid / 2)
    assert solid > part.mass_kg
