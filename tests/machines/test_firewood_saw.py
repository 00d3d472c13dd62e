import math

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from partwise.machines import build_bom
from tests.machines.support import assert_sound, failed, line, ordered, value

NAME = "firewood-saw"


def assert_neighbours_fit(bom):
    saw, drum = (bom.section(role).shaft for role in ("saw_shaft", "lower_shaft"))
    for shaft in (saw, drum):
        for name, held in shaft.mountings.items():
            if held.bearing:
                assert held.bearing.bore_mm == held.diameter_mm
                assert shaft.seat(name).fillet_mm <= (held.bearing.fillet_max_mm or 1)
            if held.keyway:
                assert held.keyway.length_mm <= held.to_mm - held.from_mm
    bar = float(line(bom, "Saw shaft").stock.partition("x")[2])
    assert bar >= saw.mountings["blade"].to_mm - saw.mountings["pulley"].from_mm > 570

    def part(role, component=None):
        found = bom.section(role).candidate
        return found.components[component] if component else found.part

    assert part("blade").bore_mm == saw.seat("blade").diameter_mm < saw.seat("B").diameter_mm
    assert part("saw_belt", "driven_bush").bore_mm == saw.seat("pulley").diameter_mm
    assert part("saw_belt", "driver_bush").bore_mm == part("saw_motor").shaft_mm
    assert part("drum_belt", "driver_bush").bore_mm == part("drum_motor").shaft_mm
    assert part("drum_belt", "driven_bush").bore_mm == part("gearbox").input_shaft_mm
    coupling = part("coupling")
    for d in (drum.seat("coupling").diameter_mm, part("gearbox").output_shaft_mm):
        assert coupling.min_bore_mm <= d <= coupling.max_bore_mm
    bores = f"Ø{part('gearbox').output_shaft_mm:g} and Ø{drum.seat('coupling').diameter_mm:g} mm"
    assert bores in ordered(bom, "coupling") and "solid output shaft" in ordered(bom, "gearbox")
    assert part("key").l_mm <= coupling.hub_length_mm


# Medić (2018), with the arithmetic put right.
RESULTS = {
    "blade": {
        "least_diameter_mm": 568.6, "speed_rpm": 1592, "feed_m_s": 0.089,
        "cutting_power_kw": 4.77, "tangential_force_n": 95.4, "radial_force_n": 47.7,
    },
    "flange": {"least_diameter_mm": 122.5},
    "saw_power": {"power_kw": 4.77 / 0.99**2},
    "saw_belt": {
        "centre_mm": 301.6, "rating_per_belt_kw": 5.51, "belts_required": 1.22, "belts": 2,
        "belt_speed_m_s": 13.8, "flex_rate_per_s": 27.6, "output_speed_rpm": 1648,
    },
    "saw_belt_forces": {"rough_length_mm": 996.8, "least_shaft_load_n": 441},
    "saw_shaft_loads": {
        "tangential_force_n": 97.2, "radial_force_n": 48.6, "reaction_a_n": 642,
        "reaction_b_n": 306, "moment_a_nm": 50.7,
    },
    "pulley_end": {"strength_ratio": 0.754, "safety": 7.19},
    "saw_bearing": {"required_rating_n": 4230 * (1648 / 1591) ** (1 / 3)},
    "drum": {"speed_rpm": 2.13, "engagement_deg": 44.2, "feed_force_n": 101.6, "torque_nm": 71.8},
    "drum_belt": {"centre_mm": 334.0, "belts": 1},
    "drum_belt_forces": {"rough_length_mm": 1091.5},
    "coupling": {"design_torque_nm": 179},
    "key": {"pressure_mpa": 146},
    "drum_loads": {"lower_radial_n": 1540, "upper_radial_n": 2218, "axial_n": 2170},
    # The printed 7.43 is for a torque of 33 N·m.
    "lower_shoulder": {
        "safety": 0.9 * 300 * 6.4 / 1.5 / math.hypot(1.25 * 123.2, 0.866 * 0.754 * 1.27 * 71.8),
    },
    "upper_shoulder": {"safety": 2.64},
    "lower_bearing": {"x": 0.65, "equivalent_load_n": 9464, "static_safety": 1.32},
    "machine_mass": {"mass_kg": 852},
}  # fmt: skip


@pytest.mark.parametrize("role", RESULTS)
def test_published_results(published, role):
    found = {key: value(published, role, key) for key in RESULTS[role]}
    assert found == pytest.approx(RESULTS[role], rel=0.01)


def test_published_faults(published):
    assert failed(published) == {
        ("coupling", "torque"),
        ("coupling", "largest bore"),
        ("key", "pressure"),
    }
    checks = {(role, check.name): check for role, check in published.checks}
    castors = checks["castor", "advised capacity"]
    assert (castors.status, round(castors.value)) == ("warn", 283)
    assert checks["gearbox", "input torque"].utilisation == pytest.approx(1)
    assert checks["drum", "logs"].status == checks["blade_seat", "bar"].status == "warn"


def test_published_list(published):
    assert "selected" not in {each.origin for each in published.lines}
    masses = {each.name: published.mass_of(each.position) for each in published.assemblies}
    assert (masses["Saw"], masses["Drum"]) == pytest.approx((22.34, 424.7), abs=0.01)
    assert published.mass_kg == pytest.approx(852, abs=0.1)


def test_size_38_mends_the_published_coupling():
    bom = build_bom(NAME, published=True, pins={"coupling": "60530300"})
    assert failed(bom) == {("key", "pressure")}


def test_chart_factors_stay_with_their_diameter():
    pins = {"upper_shaft": 45, "upper_bearing": "1209 ETN9"}
    values = build_bom(NAME, published=True, pins=pins).section("upper_shoulder").values
    assert "fatigue_safety" in values and "safety" not in values


def test_defaults_pass(default, tmp_path):
    assert default.ok
    assert_sound(default, tmp_path)
    assert_neighbours_fit(default)
    assert default.status == "unchecked"
    assert sum(check.status != "pass" for _, check in default.checks) <= 5
    names = [each.name for each in default.lines]
    assert names.count("Pulley key") == 4
    assert sum(x.quantity for x in default.lines if x.name.startswith("Plummer block")) == 4
    chosen = {each.role for each in default.sections if each.candidate and each.candidate.maker}
    assert chosen <= {each.role for each in default.lines} | {"saw_shaft_b_bearing"}
    assert value(default, "saw_shaft_loads", "belt_load_n") == value(
        default, "saw_belt", "shaft_load_n"
    )


def test_the_stubs_carry_their_shares_of_the_drum(default):
    weight = (4340 + 50 * 9.81) * math.cos(math.radians(30))
    # The stubs' own weight and the coupling's come on top.
    load = value(default, "upper_bearing", "static_load_n") / 1.5
    assert load == pytest.approx(0.59 * weight + 20, rel=0.015)
    shaft = default.section("lower_shaft").shaft
    assert abs(shaft.reactions["lower"].axial_n) == pytest.approx(4830.5 / 2, rel=0.001)
    d = shaft.seat("upper flange").diameter_mm
    stress = value(default, "lower_shaft_upper_flange_shoulder", "bending_amplitude_stress_mpa")
    assert stress == pytest.approx(1.5 * 0.59 * weight * 145 / (math.pi * d**3 / 32), rel=0.02)


def test_the_gearboxs_key_bears_a_jam(default):
    check = next(x for x in default.section("jam").checks if x.name == "gearbox's key in a jam")
    d = default.section("gearbox").candidate.part.output_shaft_mm
    hub = default.section("coupling").candidate.part.hub_length_mm
    # A key 8 mm high stands 3 mm above its shaft, in a hub of S235 with a support factor of 1.5.
    assert 30 < d <= 44 and check.status == "pass"
    assert check.limit == pytest.approx(0.9 * 1.5 * 225 * 3 * min(hub, 1.3 * d) * d / 2000, 0.05)


def test_the_worst_filling_of_the_drum_is_lifted(default):
    holders = [2 * math.pi * i / 5 for i in range(5)]
    arm = max(
        sum(max(0, math.sin(at + math.radians(turn))) for at in holders) for turn in range(360)
    )
    expected = arm * 0.4 * 10 * 9.81 * math.cos(math.radians(30))
    assert value(default, "drum", "unbalance_torque_nm") == pytest.approx(expected, rel=0.001)


@pytest.fixture(scope="module")
def thin_and_heavy():
    return build_bom(NAME, {"log_diameter": 80, "log_mass": 40, "castors": 6})


def test_thinner_logs_bring_a_smaller_blade_and_motor(default, thin_and_heavy):
    bom = thin_and_heavy
    assert bom.ok
    for name in ("Saw blade", "Saw motor"):
        assert line(bom, name).mass_kg < line(default, name).mass_kg


def test_heavier_logs_bring_a_thicker_stub(default, thin_and_heavy):
    bom = thin_and_heavy
    assert bom.ok and line(bom, "Castor").quantity == 6
    name = "Lower flanged stub shaft"
    assert line(bom, name).mass_kg > line(default, name).mass_kg
    assert line(bom, "Lower bearing").designation != line(default, "Lower bearing").designation


def test_a_gearbox_that_bears_the_jam_is_found(thin_and_heavy):
    assert {check.status for check in thin_and_heavy.section("jam").checks} == {"pass"}


def test_a_longer_life_brings_other_bearings(default):
    bom = build_bom(NAME, {"bearing_life_h": 200_000})
    assert bom.ok and value(bom, "saw_bearing", "life_h") >= 200_000
    assert line(bom, "A bearing").designation != line(default, "A bearing").designation


def test_the_saws_bearings_stay_alike_where_one_is_lightly_loaded():
    bom = build_bom(NAME, {"bearing_life_h": 700_000, "log_diameter": 60, "tooth_feed": 0.074})
    assert line(bom, "A bearing").designation == line(bom, "B bearing").designation


def test_the_shaft_follows_a_pinned_bearing():
    bom = build_bom(NAME, pins={"saw_bearing": "1208 ETN9"})
    assert bom.ok and value(bom, "saw_shaft", "size_mm") == 40
    assert_neighbours_fit(bom)


def test_each_stub_is_pinned_alone():
    bom = build_bom(NAME, pins={"upper_shaft": 30, "saw_shaft": 45})
    sizes = [value(bom, f"{role}_shaft", "size_mm") for role in ("saw", "upper")]
    assert bom.ok and sizes == [45, 30] and value(bom, "lower_shaft", "size_mm") > 30
    assert_neighbours_fit(bom)


def test_each_unsuitable_pin_fails_its_own_check():
    pins = {"saw_bearing": "6008", "blade": "LADF3504801", "coupling": "60530200"}
    bom = build_bom(NAME, pins=pins | {"castor": "L-ALST 80K"})
    assert not bom.ok and failed(bom) >= {
        ("saw_shaft_housings", "A bearing"),
        ("blade", "diameter"),
        ("coupling", "torque"),
        ("castor", "capacity"),
    }


def test_a_stub_that_is_pinned_too_thin_finds_no_bearing():
    bom = build_bom(NAME, pins={"upper_shaft": 15})
    assert not bom.ok and bom.failed_role == "upper_bearing"


@pytest.mark.parametrize(
    ("requirements", "role"),
    [({"log_diameter": 200}, "blade"), ({"max_mass": 700}, "machine_mass")],
)
def test_nothing_fits(requirements, role):
    bom = build_bom(NAME, requirements)
    assert (bom.failed_role, bom.lines) == (role, ())


@settings(max_examples=2, phases=[Phase.generate])
@given(
    st.fixed_dictionaries({
        "log_diameter": st.floats(60, 150), "log_mass": st.integers(0, 40),
        "wood_factor": st.floats(1, 2.5), "tooth_feed": st.floats(0.03, 0.12),
        "rim_speed": st.floats(40, 60), "start_time": st.floats(0.2, 10),
        "bearing_life": st.floats(100, 1e6), "castors": st.integers(4, 8),
    })
)  # fmt: skip
def test_any_requirements(tmp_path_factory, requirements):
    bom = build_bom(NAME, requirements | {"max_mass": 1200})
    assert_neighbours_fit(bom)
    assert_sound(bom, tmp_path_factory.mktemp("saw"))


def test_a_taper_bush_gets_one_key():
    bom = build_bom("firewood-saw", {"tooth_feed": 0.12, "wood_factor": 2.2, "log_mass": 25})
    assert bom.ok and {x.quantity for x in bom.lines if x.name == "Pulley key"} == {1}


def test_a_jam_is_unchecked_without_the_gearboxs_efficiency(default, published):
    def open_checks(bom):
        return {(role, c.name) for role, c in bom.checks if c.status == "unchecked"}

    assert ("stall", "efficiency") in open_checks(published) - open_checks(default)
