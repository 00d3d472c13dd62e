import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from partwise.errors import InputError
from partwise.machines import build_bom
from tests.machines.neighbours import assert_neighbours_fit
from tests.machines.support import assert_sound, failed, having, line, ordered, value

NAME = "hedge-cutter"


# Pongrac (2017), with the arithmetic put right.
RESULTS = {
    "cutter_motor": {
        "ideal_speed_rpm": 625, "ideal_torque_nm": 87.6, "required_volumetric_efficiency": 0.92,
        "required_mechanical_efficiency": 0.856, "power_kw": 4.5,
    },
    "lift": {"mass_kg": 160, "power_w": 33.7, "min_speed_rpm": 6.16, "torque_nm": 52.3},
    "lift_motor": {"available_torque_nm": 50.7},
    "rack": {"lift_speed_m_s": 0.073},
    "supply": {"power_w": 520},
    "cylinder": {"least_bore_mm": 17.3, "buckling_length_mm": 970},
    "boom": {"moment_nm": 753},
    "boom_weld": {"equivalent_stress_mpa": 21.4},
    "column_loads": {"force_n": 2160, "first_order_bending_mpa": 19.7},
    "column": {
        "slenderness": 180, "buckling_factor": 0.196, "axial_stress_mpa": 0.84,
        "buckling_limit_mpa": 30.9,
    },
    "bracket": {"stress_mpa": 76.6},
    "bracket_weld": {"equivalent_stress_mpa": 28.0},
    "bracket_in_line": {"stress_mpa": 282},
    "guide": {"static_safety": 32_000 / (2 * 753_120 / 110)},
    "tractor": {"mass_kg": 239.5},
}  # fmt: skip


@pytest.mark.parametrize("role", RESULTS)
def test_published_results(published, role):
    found = {key: value(published, role, key) for key in RESULTS[role]}
    assert found == pytest.approx(RESULTS[role], rel=0.01)


def test_the_boom_has_its_real_section(published):
    inertia = value(published, "boom", "inertia_mm4")
    assert 920_833 < inertia < (70**4 - 58**4) / 12
    assert value(published, "boom", "stress_mpa") == pytest.approx(753_120 * 35 / inertia)
    points = sum(f * a**2 * (3 * 1730 - a) / 6 for f, a in ((60, 1422), (310, 1730)))
    spread = 200 * 1315**2 * (4 * 1730 - 1315) / 24
    sag = (points + spread) / (210_000 * inertia)
    assert value(published, "boom", "deflection_mm") == pytest.approx(sag)


def test_published_faults(published):
    assert failed(published) == {
        ("rack", "lift speed"),
        ("lift_motor", "speed"),
        ("lift_motor", "torque"),
    }
    warned = having(published, "warn")
    assert {("lift_motor", "catalogue row"), ("bracket_in_line", "stress with the boom")} <= warned


def test_published_list(published):
    assert "selected" not in {each.origin for each in published.lines}
    assert len({each.position.split(".")[0] for each in published.lines}) == 36
    masses = [published.mass_of(position) for position in "1345"]
    assert masses == pytest.approx([24, 60, 90, 20.1], rel=0.01)
    under_4032 = {each.name for each in published.lines if each.maker == "ISO 4032"}
    assert under_4032 == {"Nut"}


def test_defaults_pass(default, tmp_path):
    assert default.ok
    assert_sound(default, tmp_path)
    assert 0.02 <= value(default, "rack", "lift_speed_m_s") <= 0.04
    assert value(default, "bracket", "moment_nm") > value(default, "boom", "moment_nm")
    chosen = {each.role for each in default.sections if each.candidate and each.candidate.maker}
    assert chosen <= {each.role for each in default.lines}


def test_a_heavier_cutter_further_out_reaches_every_member(default):
    bom = build_bom(NAME, {"cutter_weight": 700, "reach": "2.4 m"})
    assert bom.ok
    for name in ("Boom", "Column bracket", "Cutter bar, not itemised"):
        assert line(bom, name).mass_kg > line(default, name).mass_kg
    for role, key in (
        ("lift", "torque_nm"),
        ("hydraulics", "cylinder_force_n"),
        ("column", "stress_mpa"),
        ("guide", "bearing_load_n"),
    ):
        assert value(bom, role, key) > value(default, role, key)


def test_the_crank_runs_on_a_designed_shaft(default):
    # A constant force over two strokes of 76.2 mm does a turn's work; the knife is 310/8 N.
    cutting = 2 * math.pi * 75 / (2 * 0.0762)
    inertia = 310 / 8 / 9.81 * 0.0381 * (575 * math.pi / 30) ** 2
    assert value(default, "crank", "rod_force_n") == pytest.approx(cutting + inertia, rel=0.001)
    shaft = default.section("crank_shaft").shaft
    reaction = shaft.reactions["B"].radial_n
    assert reaction == pytest.approx((cutting + inertia) * 185 / 120, rel=0.01)
    assert shaft.status == "pass"
    longer = build_bom(NAME, {"bearing_life": 30_000})
    assert value(longer, "crank_shaft_b_bearing", "life_h") >= 30_000
    assert line(longer, "B bearing").mass_kg > line(default, "B bearing").mass_kg
    thin = build_bom(NAME, pins={"crank_shaft": 25, "crank_shaft_b_bearing": "6205-2RSH"})
    assert ("crank_shaft_b_bearing", "life") in failed(thin)


def test_a_fast_knifes_inertia_reaches_the_coupling_and_keys():
    bom = build_bom(NAME, {"cutter_speed": 1500, "cutter_torque": 10})
    speed = value(bom, "cutter_motor", "speed_rpm")
    swing = 310 / 8 / 9.81 * (0.0381 * speed * math.pi / 30) ** 2 / 2
    assert value(bom, "coupling", "torque_nm") == pytest.approx(10 + swing, rel=0.001)
    assert bom.section("crank_shaft").shaft.design.duty == "reversing"


def test_the_rack_is_rated_and_the_brake_is_listed(default):
    force = value(default, "lift", "force_n")
    assert value(default, "teeth", "tangential_force_n") == pytest.approx(1.5 * force)
    ratio = default.section("lift_motor").candidate.part.ratio
    assert f"Brake of {2 * force * 0.031 / ratio:.2g} N·m" in names(default)
    assert having(default, "unchecked") == {
        ("rack", "holding"),
        ("crank", "frame"),
        ("coupling_seat", "driver's shaft"),
    }
    assert ("teeth", "pinion root") in failed(build_bom(NAME, pins={"rack_width": 8}))


def names(bom):
    return " ".join(each.name for each in bom.lines)


@pytest.mark.parametrize(
    ("requirements", "extra"),
    [
        ({"pressure": 190}, "Relief valve, 180 bar"),
        ({"pressure": 250}, "Relief valve, 180 bar"),
        ({"flow": 22}, "Hydraulic motor"),
        ({"flow": 80, "cutter_torque": 200}, "flow regulator"),
        ({"flow": 50, "cutter_torque": 150}, "Hydraulic motor"),
    ],
)
def test_more_oil_is_stepped_down(requirements, extra):
    bom = build_bom(NAME, requirements)
    assert bom.ok and extra in names(bom) and "pump" not in names(bom)
    doubts = {check.name for _, check in bom.checks if check.status != "pass"}
    assert doubts <= {"holding", "frame", "driver's shaft"}


def test_too_little_oil_brings_a_pump_and_a_warning():
    bom = build_bom(NAME, {"cutter_torque": 82.5})
    assert bom.ok and "PTO pump" in names(bom)
    checks = {check.name: check for role, check in bom.checks if role == "hydraulics"}
    # The next size is 38 cm³, which leaks 8 % at 575 r/min.
    assert (checks["flow"].status, checks["flow"].value) == ("warn", pytest.approx(23.75))


@pytest.mark.parametrize("pressure", [60, 100])
def test_a_pump_is_not_held_to_the_tractors_pressure(pressure):
    bom = build_bom(NAME, {"pressure": pressure, "flow": 22})
    # The thesis's 32 cm³ motor takes 20 L/min.
    assert bom.ok and "20.0 L/min at 180 bar" in names(bom) and "regulator" not in names(bom)
    assert ("hydraulics", "pressure") in {(r, c.name) for r, c in bom.checks if c.status == "warn"}


def test_a_crank_that_reverses_at_each_turn_has_keys_for_it():
    bom = build_bom(NAME, {"cutter_torque": 20, "cutter_speed": 1200, "pressure": 200, "flow": 60})
    battered = [c.status for _, c in bom.checks if c.name == "reversing torque"]
    assert bom.ok and battered == ["pass", "pass"]


def test_other_speeds_bring_other_motors():
    wanted = {"min_lift_speed": 0.06, "max_lift_speed": 0.09, "cutter_speed": 1150, "inverter": 700}
    bom = build_bom(NAME, wanted | {"cutter_torque": 35})
    assert bom.ok and 0.06 <= value(bom, "rack", "lift_speed_m_s") <= 0.09
    assert bom.section("cutter_motor").candidate.part.displacement_cm3 == 16


def test_the_weld_follows_a_pinned_boom():
    bom = build_bom(NAME, pins={"boom": "SHS 80x80x8"})
    assert bom.ok
    assert value(bom, "boom_weld", "inertia_mm4") == pytest.approx((90**4 - 80**4) / 12)


@pytest.mark.parametrize(
    ("role", "name", "fault"),
    [
        ("lift_motor", "43201230", "rack"),
        ("bracket_thickness", 10, "bracket"),
        ("bracket_throat", 30, "bracket_in_line"),
        ("guide", "LBCR 80 A", "guide"),
        ("cutter_motor", "AZMF 8", "cutter_motor"),
        ("boom", "SHS 50x50x5", "boom"),
    ],
)
def test_an_unsuitable_pin_fails_a_check(role, name, fault):
    bom = build_bom(NAME, pins={role: name})
    assert bom.lines and fault in {role for role, _ in failed(bom)}


@pytest.mark.parametrize(
    ("requirements", "role"),
    [
        ({"cutter_torque": 200, "cutter_speed": 3000}, "cutter_motor"),
        ({"cutter_torque": 150, "tractor_power": 15}, "hydraulics"),
        ({"tractor_power": 3}, "hydraulics"),
        ({"min_lift_speed": 0.13, "max_lift_speed": 0.2, "inverter": 250}, "supply"),
        ({"alternator": 500}, "supply"),
        ({"inverter": 100}, "supply"),
        ({"tractor_lift": 200}, "tractor"),
    ],
)
def test_nothing_fits(requirements, role):
    bom = build_bom(NAME, requirements)
    assert (bom.failed_role, bom.lines) == (role, ())


def test_lift_speeds_must_be_in_order():
    with pytest.raises(InputError, match="above the highest"):
        build_bom(NAME, {"min_lift_speed": 0.05})


@settings(max_examples=5)
@given(
    st.fixed_dictionaries({
        "cutter_torque": st.floats(5, 150), "pressure": st.floats(140, 250),
        "flow": st.floats(10, 100),
    }, optional={
        "cutter_speed": st.floats(250, 575), "cutter_weight": st.floats(100, 600),
        "reach": st.floats(1000, 2200), "column_length": st.floats(1200, 2600),
        "carriage_mass": st.floats(40, 200), "max_lift_speed": st.floats(0.04, 0.08),
    })
)  # fmt: skip
def test_it_builds_over_its_range(tmp_path_factory, requirements):
    bom = build_bom(NAME, requirements)
    assert bom.ok, bom.message
    motor, guide, lift = (
        bom.section(x).candidate.part for x in ("cutter_motor", "guide", "lift_motor")
    )
    bar, flow = (value(bom, "hydraulics", f"motor_{x}") for x in ("pressure_bar", "flow_l_min"))
    assert bar <= min(max(requirements["pressure"], 180), motor.continuous_pressure_bar)
    assert motor.displacement_cm3 * bar / (20 * math.pi) > requirements["cutter_torque"]
    short = flow > requirements["flow"] or bar > requirements["pressure"]
    assert short == ("PTO pump" in names(bom))
    assert (guide.bore_mm, guide.form) == (value(bom, "column_diameter", "size_mm"), "open")
    assert line(bom, "Guide housing").stock == f"bore Ø{guide.outer_diameter_mm:g}"
    assert lift.output_shaft_mm <= 35 and "solid output shaft" in ordered(bom, "lift_motor")
    key = bom.section("pinion_key").candidate.part
    assert key.d_over_mm < lift.output_shaft_mm <= key.d_upto_mm
    assert f"/Ø{lift.output_shaft_mm:g}x" in next(x.stock for x in bom.lines if x.role == "teeth")
    shaft = assert_neighbours_fit(bom, "Crank shaft", "crank_shaft")
    coupling = bom.section("coupling").candidate.part
    for d in (shaft.seat("coupling").diameter_mm, motor.shaft_mm or coupling.max_bore_mm):
        assert coupling.min_bore_mm <= d <= coupling.max_bore_mm
    bores = motor.shaft_mm and f"Ø{motor.shaft_mm:g} and Ø{shaft.seat('coupling').diameter_mm:g}"
    assert (bores or "bore to be stated") in ordered(bom, "coupling")
    assert_sound(bom, tmp_path_factory.mktemp("hedge"))
