import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from partwise.bom.design_file import read_design, save_design
from partwise.errors import InputError
from partwise.machines import build_bom
from tests.machines.neighbours import assert_neighbours_fit
from tests.machines.support import assert_sound, failed

NAME = "wood-chipper"
FAULTS = {("bearing", "life"), ("key", "pressure"), ("keyway", "safety")}


def lines(bom):
    return {each.name: each for each in bom.lines}


@pytest.mark.parametrize(
    ("role", "key", "right"),
    [
        ("drive", "take_off_torque_nm", 1061),
        ("gears", "tangential_force_n", 7778),
        ("gears", "radial_force_n", 2831),
        ("gears", "contact_ratio", 1.736),
        ("gears", "root_stress_mpa", 53.3),
        ("loads", "knife_force_n", 7778),
        ("loads", "gear_position_mm", 284),
        ("loads", "reaction_a_n", 3665),
        ("loads", "reaction_b_n", 11_267),
        ("sections", "strength_ratio", 1.03),
        ("sections", "core_bending_nm", 431.5),
        ("sections", "core_least_diameter_mm", 42.4),
        ("core", "safety", 4.56),
        ("sections", "body_shoulder_bending_nm", 222.3),
        ("sections", "body_shoulder_least_diameter_mm", 40.5),
        ("body_shoulder", "safety", 2.63),
        ("sections", "bearing_shoulder_bending_nm", 243.8),
        ("sections", "bearing_shoulder_least_diameter_mm", 40.6),
        ("bearing_shoulder", "safety", 1.93),
        ("keyway", "torsion_stress_mpa", 59.0),
        ("keyway", "safety", 1.69),
        ("key", "required_length_mm", 49.4),
        ("key", "carrying_length_mm", 36),
        ("key", "pressure_mpa", 96),
        ("bearing", "required_rating_n", 61_400),
        ("bearing", "life_h", 790),
        ("knife_bending", "stress_mpa", 106),
        ("knife_loads", "bolt_force_n", 54_400),
        ("knife_bolt", "tensile_stress_mpa", 309),
        ("lower_weld", "equivalent_stress_mpa", 5.55),
        ("upper_weld", "equivalent_stress_mpa", 1.25),
    ],
)
def test_published_results(published, role, key, right):
    assert published.section(role).values[key] == pytest.approx(right, rel=0.01)


def test_published_design_fails_just_where_it_is_too_weak(published):
    assert failed(published) == FAULTS and not published.ok
    assert published.section("knife_bolt").checks[0].limit == pytest.approx(720)


def test_each_fault_goes_with_its_cause():
    square = build_bom(NAME, published=True, pins={"key": "B 14x9x50", "key.count": 2})
    assert failed(square) == FAULTS - {("key", "pressure")}
    brief = build_bom(NAME, {"bearing_life_h": 750}, published=True)
    assert failed(brief) == FAULTS - {("bearing", "life")}


def test_published_list_is_that_of_the_thesis_with_both_gears(published):
    assert len(published.lines) == 32 + 1  # The cardan shaft is added.
    gear = next(x for x in published.lines if x.role == "gears")
    assert (gear.quantity, gear.stock, gear.unit_mass_kg) == (2, "Ø188x50", 9.3)
    made = math.fsum(x.mass_kg for x in published.lines if x.origin == "made")
    assert made == pytest.approx(24.3 + 18.6 + 3.9 + 51.9 + 16.6 + 45.74)
    assert "Flange housing" not in lines(published)
    assert lines(published)["Knife bolt"].unit_mass_kg == pytest.approx(0.04, abs=0.005)


def test_a_saved_published_design_fails_alike(published, tmp_path):
    save_design(published, tmp_path / "design.toml")
    again = build_bom(NAME, saved=read_design(tmp_path / "design.toml"))
    assert failed(again) == FAULTS and again.mass_kg == pytest.approx(published.mass_kg)


def test_defaults_pass_with_a_made_housing(default, tmp_path):
    assert default.ok and {x.role for x in default.lines} >= default.choices.keys() - {"body"}
    housing, bearing = lines(default)["Flange housing"], default.section("bearing")
    assert (housing.origin, housing.quantity) == ("made", 4)
    assert bearing.values["life_h"] >= 5000
    assert "fatigue_safety" in default.section("keyway").values
    assert_sound(default, tmp_path)


def test_the_cut_against_its_arithmetic(published):
    # 2.3 N/mm² on 5027 mm² over 80 mm is 925 J, in arccos(100/180) = 0.9818 rad.
    cut = published.section("cutting")
    assert cut.values["torque_nm"] == pytest.approx(942, rel=0.001)
    assert cut.values["shear_force_n"] == pytest.approx(17_593, rel=0.001)
    assert (cut.values["thickest_branch_mm"], cut.checks[0].status) == (70, "warn")


def test_the_wood_covers_kochs_measurements():
    lbf, inch = 4.448, 25.4
    cut = build_bom(NAME, {"branch_mm": 100}, published=True).section("cutting").values
    for size, force, work in ((5.1, 9975, 2885), (13.6, 73_517, 49_838)):
        scale = size * inch / 100
        assert 1 <= cut["shear_force_n"] * scale**2 / (force * lbf) < 1.05
        assert 1 <= cut["work_nm"] * scale**3 / (work * lbf * 0.3048) < 1.11


@pytest.mark.parametrize("change", [{"branch_mm": 140}, {"wood_factor": 2}])
def test_a_branch_that_stops_the_rotors_is_refused(change):
    bom = build_bom(NAME, change)
    assert bom.failed_role == "cutting" and "the rotors stop" in bom.message


def test_a_stronger_clutch_cuts_cleanly_and_flows_through(default):
    strong = build_bom(NAME, {"clutch_torque_nm": 1050, "branch_mm": 82})
    assert strong.ok and strong.section("cutting").checks[0].status == "pass"
    for role in ("shaft", "key", "gears"):
        assert strong.choices[role] != default.choices[role]
    rotor = [x.section("loads").values["rotor_force_n"] for x in (default, strong)]
    assert rotor[1] == pytest.approx(rotor[0] * (82 / 80) ** 2)
    assert lines(strong)["Driving shaft"].mass_kg > lines(default)["Driving shaft"].mass_kg


@pytest.mark.parametrize(
    ("change", "role"),
    [
        ({"power_kw": 30}, "hitch"),
        ({"speed_rpm": 1000}, "pto"),
        ({"bearing_life_h": 200_000}, "bearing"),
        ({"shaft_safety": 4.5}, "shaft"),
    ],
)
def test_each_requirement_reaches_its_role(default, change, role):
    bom = build_bom(NAME, change)
    assert bom.ok and bom.choices[role] != default.choices[role]


def test_a_heavier_machine_loads_its_hitch_more():
    duty = {"clutch_torque_nm": 3300, "speed_rpm": 1000, "wood_factor": 0.5}
    bom = build_bom(NAME, duty | {"branch_mm": 110, "power": 75})
    assert bom.mass_kg > 200
    assert bom.section("hitch_loads").values["weight_n"] == pytest.approx(9.80665 * bom.mass_kg)


def test_a_clutch_that_cannot_slip_warns():
    (check,) = build_bom(NAME, {"power_kw": 30}, published=True).section("drive").checks
    assert (check.status, check.limit) == ("warn", pytest.approx(530.5, rel=0.001))


def test_the_design_follows_a_pinned_bearing():
    bom = build_bom(NAME, pins={"bearing": "22212 E"})
    assert bom.ok and bom.choices["shaft"].name == "60"
    assert lines(bom)["Flange housing"].stock == "162x162x38"


def test_a_bolt_without_a_catalogue_washer_still_gives_a_list():
    bom = build_bom(NAME, pins={"knife_bolt": "ISO 4762 M14"}, published=True)
    assert lines(bom)["Knife washer"].unit_mass_kg is None


@pytest.mark.parametrize(
    ("pins", "stop"),
    [
        ({"hitch": "Category 1"}, ("hitch", "power")),
        ({"bearing": "NU 210 ECP", "body": 105}, ("bearing", "position")),
        ({"knife": 4}, ("knife_bending", "stress")),
        ({"gears.module": 3, "gears.width": 70, "body": 100, "shaft": 60}, ("loads", "passage")),
        ({"pto": "Type 4", "shaft": 50, "body": 105}, ("input_end", "seat")),
    ],
)
def test_a_pin_that_cannot_work_fails(pins, stop):
    assert stop in failed(build_bom(NAME, pins=pins))


@pytest.mark.parametrize(
    ("change", "role"),
    [
        ({"power_kw": 70}, "pto"),
        ({"clutch_torque_nm": 300}, "cutting"),
    ],
)
def test_nothing_fits(change, role):
    assert build_bom(NAME, change).failed_role == role


def test_a_speed_that_no_take_off_has_is_refused():
    with pytest.raises(InputError, match="540 or 1000"):
        build_bom(NAME, {"speed_rpm": 750})


@settings(max_examples=3)
@given(
    power=st.floats(16, 60),
    speed=st.sampled_from([540, 1000]),
    clutch=st.floats(200, 1050),
    life=st.floats(500, 20_000),
    safety=st.floats(1.2, 2.5),
)
def test_over_its_range_it_builds_and_neighbours_fit(
    tmp_path_factory, power, speed, clutch, life, safety
):
    wanted = {
        "power_kw": power,
        "speed_rpm": speed,
        "clutch_torque_nm": clutch,
        "branch_mm": 7.5 * clutch ** (1 / 3),
        "bearing_life_h": life,
        "shaft_safety": safety,
    }
    bom = build_bom(NAME, wanted)
    assert bom.ok, bom.message
    assert_sound(bom, tmp_path_factory.mktemp("design"))
    assert_neighbours_fit(bom, "Driving shaft")
    side = float(lines(bom)["Flange housing"].stock.split("x")[0])
    assert side <= bom.section("gears").values["centre_mm"]


def test_a_weak_tractor_cuts_no_more_for_a_tighter_clutch():
    bom = build_bom(NAME, {"power": 16, "clutch_torque": 1000})
    assert bom.failed_role == "cutting"
    power = next(check for _, check in bom.checks if check.name == "cutting power")
    # 925 J a cut, 27 times a second.
    assert (power.status, power.value) == ("fail", pytest.approx(25, rel=0.005))


def test_a_bolt_must_fit_its_knife_and_their_fatigue_is_open(default):
    assert ("knife_loads", "bolt size") in failed(build_bom(NAME, pins={"knife_bolt": "M36"}))
    assert [x.status for x in default.section("knife_loads").checks] == ["pass", "unchecked"]
    assert not [text for text in default.all_notices if "--" in text]
