import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from partwise.errors import InputError
from partwise.machines import build_bom
from tests.machines.neighbours import assert_neighbours_fit
from tests.machines.support import assert_sound, failed, having, line

NAME = "plastic-shredder"


@pytest.mark.parametrize(
    ("role", "key", "right"),
    [
        ("loads", "torque_nm", 180),
        ("loads", "tooth_force_n", 1500),
        ("loads", "reaction_a_n", 750),
        ("loads", "reaction_b_n", 750),
        ("layout", "strength_ratio", 0.73),
        ("layout", "hexagon_bending_nm", 112.5),
        ("layout", "shoulder_bending_nm", 5.25),
        ("layout", "keyway_least_diameter_mm", 28.3),
        ("keyway", "safety", 2.55),
        ("shoulder", "safety", 3.25),
        ("hexagon", "safety", 6.08),
        ("key", "pressure_mpa", 62.3),
        ("bearing", "equivalent_load_n", 2368),
        ("bearing", "required_rating_n", 8604),
    ],
)
def test_published_results(published, role, key, right):
    assert published.section(role).values[key] == pytest.approx(right, rel=0.01)


def test_published_design_passes_with_its_warnings(published):
    assert published.ok and not failed(published) and not having(published, "unchecked")
    assert having(published, "warn") == {
        ("key", "standard length"),
        ("key", "carrying length"),
        ("layout", "stack"),
        ("mass", "target mass"),
    }


def test_published_masses_are_those_of_the_thesis(published):
    weighed = [x for x in published.lines if x.origin == "made" or x.role in ("motor", "castor")]
    assert math.fsum(x.mass_kg for x in weighed) == pytest.approx(108.75)
    # Its 33 lines, with motor and gear unit as one and the screen as its three parts.
    assert len(published.lines) == 33 - 1 + 2


def test_defaults_pass_and_every_chosen_part_is_listed(default, tmp_path):
    assert default.ok and not having(default, "unchecked")
    assert {x.role for x in default.lines} >= default.choices.keys()
    assert_sound(default, tmp_path)


@pytest.mark.parametrize(("torque", "cutter"), [(600, 240), (4000, 360)])
def test_more_torque_brings_a_heavier_hollow_unit(default, torque, cutter):
    strong = build_bom(NAME, {"min_torque_nm": torque, "cutter_diameter_mm": cutter})
    assert strong.ok and "Shaft seal" not in {x.name for x in strong.lines}
    shaft = assert_neighbours_fit(strong, "Shaft")
    assert shaft.mountings["motor"].diameter_mm == strong.section("motor").values["hollow_bore_mm"]
    for name in ("Gear unit", "Motor", "Shaft", "Spacer ring", "Bearing cover 1"):
        assert line(strong, name).mass_kg > line(default, name).mass_kg


def test_a_small_unit_may_sag_with_its_thin_end():
    assert build_bom(NAME, {"min_torque_nm": 50}).ok


def test_a_jam_loads_the_key_with_the_motors_stall(default):
    stall = default.section("motor").values["breakdown_torque_nm"]
    assert stall > 2 * default.section("loads").values["torque_nm"]
    assert default.section("key").values["design_torque_nm"] == pytest.approx(stall)


@pytest.mark.parametrize(
    ("change", "role"),
    [
        ({"bearing_life_h": 200_000}, "bearing"),
        ({"min_speed_rpm": 90}, "motor"),
        ({"shaft_safety": 5}, "shaft"),
        ({"charge_kg": 200}, "castor"),
    ],
)
def test_each_requirement_reaches_its_role(default, change, role):
    bom = build_bom(NAME, change)
    assert bom.ok and bom.choices[role] != default.choices[role]


def test_cutter_diameter_sets_the_force_and_the_chamber():
    bom = build_bom(NAME, {"cutter_diameter_mm": 300, "axial_share": 0.5}, published=True)
    assert bom.section("loads").values["tooth_force_n"] == pytest.approx(180 / 0.15)
    assert bom.section("loads").values["axial_force_n"] == pytest.approx(600)
    assert line(bom, "End plate").stock == "360x360x10"


def test_a_target_that_the_known_masses_meet_is_no_pass():
    assert ("mass", "target mass") in having(
        build_bom(NAME, {"target_mass_kg": 200}, published=True), "unchecked"
    )


def test_chart_factors_serve_only_the_published_size(published):
    bom = build_bom(
        NAME, published=True, pins={"shaft": 40, "bearing": "6008", "circlip": "40x1.75"}
    )
    assert bom.ok and "fatigue_safety" in bom.section("keyway").values
    assert "fatigue_safety" not in published.section("keyway").values


@pytest.mark.parametrize("pins", [{"bearing": "6209"}, {"circlip": "45x1.75"}])
def test_the_shaft_follows_a_pinned_part_and_keeps_the_motors_bore(pins):
    bom = build_bom(NAME, pins=pins)
    assert bom.ok and bom.choices["shaft"].name == "45"
    assert bom.section("layout").values["end_diameter_mm"] == 35
    assert ("Shaft seal" in {x.name for x in bom.lines}) == ("bearing" in pins)  # A 6209 is open.


@pytest.mark.parametrize(
    ("pins", "stop"),
    [
        ({"bearing": "30208"}, ("bearing", "position")),
        ({"shaft": 30}, ("shaft", "A assembly")),
        ({"key": "A 10x8x22"}, ("key", "pressure")),
        ({"motor": "RCV 452 i=22.09 100LB4"}, ("motor", "hollow shaft")),
        ({"shaft": 40, "circlip": "35x1.5"}, ("circlip", "size")),
    ],
)
def test_a_pin_that_cannot_work_fails(pins, stop):
    assert stop in failed(build_bom(NAME, pins=pins))


@pytest.mark.parametrize(
    ("change", "role"),
    [
        ({"min_torque_nm": 50_000}, "motor"),
        ({"shaft_safety": 8}, "shaft"),
    ],
)
def test_nothing_fits(change, role):
    assert build_bom(NAME, change).failed_role == role


def test_speeds_in_the_wrong_order_are_refused():
    with pytest.raises(InputError, match="above the highest speed"):
        build_bom(NAME, {"min_speed_rpm": 120})


def imported(cli, folder, family, row):
    path = folder / "parts.csv"
    path.write_text(",".join(row) + "\n" + ",".join(map(str, row.values())) + "\n", "utf-8")
    run = cli("catalog import", path, "--family", family)
    assert run.code == 0, run.out + run.err
    return {x["designation"] for x in cli(f"bom {NAME} --json").json["lines"]}


@pytest.mark.parametrize(
    ("change", "taken"),
    [({}, True), ({"output_kind": "solid", "hollow_bore_mm": ""}, False)],
)
def test_a_lighter_geared_motor_is_taken_if_it_suits(cli, own_catalog, tmp_path, change, taken):
    row = {
        "maker": "Acme",
        "designation": "G 1",
        "power_kw": 1.5,
        "ratio": 18,
        "output_speed_rpm": 80,
        "output_torque_nm": 170,
        "service_factor": 2,
        "starting_torque_ratio": 2.5,
        "breakdown_torque_ratio": 3,
        "thermal_power_kw": 5,
        "output_kind": "hollow",
        "output_shaft_mm": 35,
        "hollow_bore_mm": 35,
        "mass_kg": 20,
    }
    assert ("G 1" in imported(cli, tmp_path, "gearmotor", row | change)) == taken


@settings(max_examples=3)
@given(
    torque=st.floats(10, 2000),
    speed=st.floats(20, 80),
    cutter=st.floats(240, 360),
    life=st.floats(1000, 20_000),
    safety=st.floats(1.2, 2),
    charge=st.integers(0, 200),
)
def test_over_its_range_it_builds_and_neighbours_fit(
    tmp_path_factory, torque, speed, cutter, life, safety, charge
):
    wanted = {
        "min_torque_nm": torque,
        "min_speed_rpm": speed,
        "max_speed_rpm": 2 * speed,
        "cutter_diameter_mm": cutter,
        "bearing_life_h": life,
        "shaft_safety": safety,
        "charge_kg": charge,
    }
    bom = build_bom(NAME, wanted)
    assert bom.ok, bom.message
    assert_sound(bom, tmp_path_factory.mktemp("design"))
    shaft = assert_neighbours_fit(bom, "Shaft")
    motor = bom.section("motor")
    assert motor.candidate.part.mass_kg
    assert shaft.mountings["motor"].diameter_mm == motor.values["hollow_bore_mm"]


def test_the_stack_fits_the_chamber(default, published):
    lines = (x for x in default.lines if x.name in ("Cutter", "Spacer ring"))
    assert 295 < sum(x.quantity * float(x.stock.partition("x")[2]) for x in lines) <= 300
    stack = next(x for x in published.section("layout").checks if x.name == "stack")
    assert (stack.status, stack.value) == ("warn", 320)


def test_beyond_the_drawn_load_the_frame_is_unchecked(default):
    stronger = build_bom(NAME, {"min_torque": 400})
    assert [x.status for x in stronger.section("loads").checks] == ["unchecked"]
    assert not default.section("loads").checks


def test_bearings_that_a_pin_keeps_apart_warn_and_are_both_saved(tmp_path):
    bom = build_bom(NAME, pins={"shaft.cutters": 36})
    assert any((c.name, c.status) == ("A equal bearings", "warn") for _, c in bom.checks)
    assert_sound(bom, tmp_path)
