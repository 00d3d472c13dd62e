import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from partwise.bom.design_file import read_design, save_design
from partwise.errors import InputError
from partwise.machines import build_bom
from tests.machines.support import assert_sound, failed

NAME = "rotary-ditcher"


def line(bom, name):
    return next(each for each in bom.lines if each.name == name)


def check(bom, role, name):
    return next(each for each in bom.section(role).checks if each.name == name)


def size(bom, role):
    return float(bom.choices[role].name)


# Žulić (2016), chapter 6, with its arithmetic put right. On a rotor shaft, B is the inner bearing.
RESULTS = {
    "power": {
        "spur_pinion_torque_nm": 290.4, "spur_wheel_torque_nm": 690.0,
        "bevel_pinion_torque_nm": 331.4, "bevel_wheel_torque_nm": 820.1,
        "rotor_torque_nm": 787.6, "rotor_speed_rpm": 90,
    },
    "spur": {
        "tangential_force_n": 11_617, "contact_ratio": 1.733, "root_stress_mpa": 248,
        "flank_stress_mpa": 1156, "pitch_diameter_mm": 50, "wheel_pitch_diameter_mm": 120,
    },
    "bevel_a": {
        "tangential_force_n": 9921, "radial_force_n": 3353, "axial_force_n": 1341,
        "root_stress_mpa": 891,
    },
    "bevel_b": {
        "tangential_force_n": 12_858, "radial_force_n": 4345, "axial_force_n": 1738,
        "root_stress_mpa": 1347,
    },
    "shaft_1_strength": {
        "span_mm": 100, "reaction_n_a": 6161, "reaction_n_b": 6190,
        "pinion_seat_reduced_moment_nm": 367.3, "rating_without_axial_load_n_b": 24_435,
    },
    "shaft_2_strength": {
        "span_mm": 296, "reaction_n_a": 10_843, "reaction_n_b": 13_936,
        "wheel_seat_reduced_moment_nm": 715.0, "pinion_seat_reduced_moment_nm": 474.2,
    },
    "shaft_a_strength": {
        "reaction_n_b": 13_626, "reaction_n_a": 15_862, "inner_journal_reduced_moment_nm": 731.6,
        "rating_without_axial_load_n_b": 34_477, "rating_without_axial_load_n_a": 36_577,
    },
    "shaft_b_strength": {
        "wheel_arm_mm": 49.5, "reaction_n_b": 17_937, "reaction_n_a": 15_626,
    },
    "shaft_b_bearings": {"life_h_b": 2899},
    "shaft_1_bearings": {"required_rating_n_b": 24_435},
    "shaft_2_bearing_a": {"required_rating_n": 37_236, "e": 0.264},
    "shaft_2_bearing_b": {"required_rating_n": 51_259},
    "spur_pinion_key": {"pressure_mpa": 207, "allowable_mpa": 219},
    "spur_wheel_key": {"pressure_mpa": 411},
    "pinion_a_woodruff_key": {"pressure_mpa": 336},
    "wheel_a_woodruff_key": {"pressure_mpa": 677},
    "wheel_b_woodruff_key": {"pressure_mpa": 677},
    "rotor_spline": {"pressure_mpa": 62, "allowable_mpa": 273},
    "rotor": {"rim_force_n": 1716, "tangential_force_n": 2231, "normal_force_n": 8095},
    "digging": {
        "emptying_speed_rpm": 96.3, "rounded_cut_mm": 15, "loose_soil_resistance_n": 1141,
        "ordinary_soil_resistance_n": 2028, "firm_soil_resistance_n": 3803,
        "hard_soil_resistance_n": 6339,
    },
    "knife_weld": {"centroid_y_mm": 25.8, "inertia_mm4": 227_380, "equivalent_stress_mpa": 36},
    "hub_weld": {"shear_stress_mpa": 19.06},
    "ring_weld": {"shear_stress_mpa": 0.207},
    "housing_bolt": {"tensile_stress_mpa": 0.24, "bearing_stress_mpa": 5.68},
    "rotor_bolt": {"tensile_stress_mpa": 1.03, "bearing_stress_mpa": 19.44},
    "rim_knife_bolt": {"tensile_stress_mpa": 4.55, "core_stress_mpa": 5.05},
    "inner_knife_bolt": {"tensile_stress_mpa": 6.41, "core_stress_mpa": 7.11},
}  # fmt: skip


@pytest.mark.parametrize("role", RESULTS)
def test_published_results(published, role):
    values = published.section(role).values
    assert {key: values[key] for key in RESULTS[role]} == pytest.approx(RESULTS[role], rel=0.01)


def test_the_published_bevel_gears_keys_and_one_bearing_fail(published):
    roots = {(f"bevel_{x}", f"{gear} root") for x in "ab" for gear in ("pinion", "wheel")}
    keys = ("spur_wheel_key", *(f"{x}_woodruff_key" for x in ("pinion_a", "wheel_a", "wheel_b")))
    others = {("bevel_b", "flank"), ("shaft_b_bearings", "life B")}
    assert failed(published) == roots | others | {(x, "pressure") for x in keys}


def test_published_warnings(published):
    warned = {(role, each.name) for role, each in published.checks if each.status == "warn"}
    assert warned >= {
        ("spur", "standard module"),
        ("spur", "face width"),
        ("bevel_a", "pinion form factor"),
        ("bevel_b", "pinion form factor"),
        ("digging", "ordinary soil"),
        ("digging", "firm soil"),
        ("digging", "hard soil"),
        ("shaft_1_strength", "input journal"),
        ("shaft_2_strength", "body"),
    }
    assert check(published, "digging", "loose soil").status == "pass"
    assert check(published, "shaft_1_strength", "input spline").status == "unchecked"


def test_induced_axial_loads_are_added(published):
    # 32005 X/Q has Y 1.4 and 33109/Q has 1.6. The inner bearing also takes the thrust and weight.
    first, side = (published.section(f"shaft_{x}_bearings").values for x in "1a")
    assert first["axial_load_n_a"] == pytest.approx(0.5 * 6190 / 1.4, rel=0.01)
    assert side["axial_load_n_b"] == pytest.approx(0.5 * 15_862 / 1.6 + 3353 + 169, rel=0.01)
    assert side["required_rating_n_b"] > 1.05 * 34_477


def test_the_published_list_has_the_drawn_parts(published):
    drawn = {
        "Shaft 1": ("Ø40x205", 0.983),
        "Shaft 2 with pinion B": ("Ø59x325.5", 3.245),
        "Shaft A": ("Ø57x269.5", 3.358),
        "Shaft B": ("Ø57x276.5", 3.498),
        "Spur wheel": ("Ø124/Ø42x42", 2.769),
        "Bevel wheel B": ("Ø142/Ø40x24", 1.346),
        "Centre housing A": ("410x330x119", 21.432),
        "Side housing A": ("Ø200/Ø48x143", 4.863),
        "Hub": ("Ø70/Ø24x80", 1.353),
        "Frame": ("552x418x274", 15.935),
    }
    for name, (stock, kg) in drawn.items():
        found = line(published, name)
        assert (found.stock.split(",")[0], found.unit_mass_kg) == (stock, pytest.approx(kg))
    # The thesis's 51.966 kg counts each made part once; these are the further pieces.
    further = 11 * (0.271 + 0.254) + 3 * (0.637 + 0.349 + 0.338 + 0.582 + 0.480)
    assert published.mass_of("1") == pytest.approx(51.966 + further, rel=0.01)
    assert sum(x.quantity for x in published.lines if x.designation == "M10x30 8.8") == 96


def test_defaults_pass_with_larger_gears_and_splines(default, published, tmp_path):
    assert default.lines
    assert_sound(default, tmp_path)
    assert {each.name for _, each in default.checks if each.status != "pass"} == {
        "ordinary soil",
        "firm soil",
        "hard soil",
        "pinion B deflection",
    }
    for role in ("bevel_a", "bevel_b"):
        now, then = default.choices[role].options, published.choices[role].options
        assert now["module"] > then["module"] and now["width"] > then["width"]
    assert {"spur_wheel_spline", "wheel_a_spline", "wheel_b_spline"} <= default.choices.keys()


@pytest.mark.parametrize("mode", ["default", "published"])
def test_every_role_is_in_the_list(request, mode):
    bom = request.getfixturevalue(mode)
    assert bom.choices.keys() - {"rotor_shafts"} <= {each.role for each in bom.lines}


def test_forces_follow_the_gears(default):
    pair = default.choices["bevel_a"].options
    mean = 40 * pair["module"] - pair["width"] * math.sin(math.atan(0.4))
    force = 1.3 * 2 * 331_360 / mean
    assert default.section("bevel_a").values["tangential_force_n"] == pytest.approx(force, 1e-3)
    thrust = force * math.tan(math.radians(20)) * math.cos(math.atan(0.4))
    weights = (67 + line(default, "Bevel wheel A").unit_mass_kg) * 9.81 * 0.2756
    found = default.section("shaft_a_strength").values["thrust_n"]
    assert found == pytest.approx(thrust + 1.3 * weights, rel=0.01)


def test_the_bevel_pinions_are_pushed_opposite_ways(default):
    # They mesh on opposite sides of one shaft, 16° below it.
    loads = default.section("shaft_2").shaft.cases[0].loads
    for name, role, way in (("pinion B", "bevel_b", 1), ("pinion A", "bevel_a", -1)):
        force = 2 * 331_360 / default.section(role).values["mean_diameter_mm"]
        upwards = force * (way * 0.9613 + 0.3640 * 0.9285 * 0.2756)
        assert loads[name].y_n == pytest.approx(upwards, rel=0.01)


def assert_neighbours_fit(bom):
    shafts = {role: bom.section(f"shaft_{role}").shaft for role in "12ab"}
    for role, shaft in shafts.items():
        for held in shaft.mountings.values():
            if held.bearing:
                assert held.bearing.bore_mm == held.diameter_mm
                fillet = shaft.seat(held.name).fillet_mm
                touching = any(stop.kind == "shoulder" for stop in held.stops)
                assert not touching or fillet <= (held.bearing.fillet_max_mm or fillet)
            if spline := shaft.parts.get(f"{held.name} spline"):
                assert spline.best.part.major_diameter_mm == held.diameter_mm
                assert spline.request.hub_length_mm == pytest.approx(held.to_mm - held.from_mm)
        stock = next(x.stock for x in bom.lines if x.role == f"shaft_{role}")
        bar, length = map(float, stock[1:].split("x"))
        assert bar >= max(seat.diameter_mm for seat in shaft.seats) and length >= shaft.length_mm
    assert shafts["a"].seat("rotor").diameter_mm == shafts["b"].seat("rotor").diameter_mm
    # Each pinion is cut on a shaft within its roots, or has 2.7 modules of steel under them.
    for name, role, pair, teeth in (
        ("spur pinion", "1", "spur", 30),
        ("pinion B", "2", "bevel_b", 36),
        ("pinion A", "2", "bevel_a", 40),
    ):
        size, seat = bom.choices[pair].options, shafts[role].seat(name).diameter_mm
        cone = 0 if pair == "spur" else math.atan(0.4)
        module = size["module"] - 2 * size["width"] * math.sin(cone) / teeth
        rim = (module * (teeth - 2.5 * math.cos(cone)) - seat) / 2
        assert rim >= (2.7 * module if name == "pinion A" else 0)
    assert re.search(rf"/Ø{seat:g}x", line(bom, "Bevel pinion A").stock)


def test_at_25_kw_no_pinion_has_a_thin_rim(default):
    more = build_bom(NAME, {"power": "25kW"})
    assert more.ok
    assert_neighbours_fit(more)
    assert line(more, "Spur pinion, cut on the shaft").stock.startswith("z30")
    assert {x.status for _, x in more.checks if x.name.endswith("gear rim")} == {"pass"}
    assert size(more, "rotor_shafts") > size(default, "rotor_shafts")
    for name in ("Bevel wheel A", "Shaft 1", "Shaft B", "Centre housing A", "Hub", "Frame"):
        assert line(more, name).unit_mass_kg > line(default, name).unit_mass_kg


def test_a_keyed_pinion_grows_until_its_rim_is_full():
    bom = build_bom(NAME, {"power": 5}, pins={"spur_pinion_key": "B 14x9x12"})
    seat = bom.section("shaft_1").shaft.seat("spur pinion").diameter_mm
    module = bom.choices["spur"].options["module"]
    assert 44 < seat <= 50
    assert module * 27.5 / 2 - math.hypot(seat / 2 + 3.8, 7) >= 2.7 * module


def test_the_other_requirements_flow_through(default):
    wanted = {"knives": 8, "rotor_speed": 72, "travel_speed": 500, "tractor_power": 90}
    bom = build_bom(NAME, wanted | {"bearing_life_h": 20_000, "shock_factor": 1.5})
    assert bom.ok
    assert bom.section("digging").values["cut_mm"] == pytest.approx(500_000 / 60 / 8 / 72)
    assert "z90" in line(bom, "Spur wheel").stock
    assert (line(bom, "Rim knife").quantity, line(bom, "Rim knife bolt").quantity) == (8, 16)
    assert bom.choices["hitch"].name == "Category 3"
    assert line(bom, "Main tube").stock == f"30x30x3x{1484 + 1010 - 870}"
    assert check(bom, "shaft_b_bearings", "life B").limit == 20_000
    assert bom.section("rotor").values["tangential_force_n"] == pytest.approx(
        1.5 * 1716 * 90 / 72, rel=0.01
    )


def test_a_slip_clutch_bounds_a_jam():
    bom = build_bom(NAME, {"power": 5, "shock_factor": 1, "travel_speed": 300})
    running = 0.95 * 9549.3 * 5 / 540
    assert line(bom, f"Cardan shaft, slipping at {1.25 * running:.0f} N·m").role == "pto"
    assert bom.section("shaft_1").shaft.seat("input").diameter_mm >= 34
    # One rotor may take it all.
    jammed = 2 * 1.25 * bom.section("power").values["rotor_torque_nm"]
    assert bom.section("rotor_spline").values["design_torque_nm"] == pytest.approx(jammed, 0.01)


def test_too_fast_a_rotor_is_nothing_fits():
    bom = build_bom(NAME, {"rotor_speed": 110})
    assert (bom.failed_role, bom.lines) == ("digging", ())


def test_a_rotor_that_cuts_no_soil_is_nothing_fits():
    bom = build_bom(NAME, {"power": 5, "tractor_power": 16, "travel_speed": 3500})
    # 477 N at the rim, against 4109 N in loose soil at 3500 m/h.
    assert bom.failed_role == "digging" and "under 406 m/h" in bom.message


def test_all_of_the_tractors_power_warns_and_no_flag_is_asked_for():
    bom = build_bom(NAME, {"tractor_power": 18})
    assert check(bom, "digging", "power").status == "warn"
    assert "Only the category is chosen." in bom.section("hitch").assumptions


def test_the_tractor_must_have_the_power():
    with pytest.raises(InputError, match="more than the tractor has"):
        build_bom(NAME, {"power": 30, "tractor_power": 25})


def test_the_design_follows_pins():
    pins = {"shaft_a_bearings": "32013 X", "shaft_a_bearings.partner": "33113", "rotor_shafts": 55}
    pins |= {"housing_bolt": "M14", "bevel_a.module": 4, "bevel_a.width": 30}
    bom = build_bom(NAME, pins=pins)
    assert bom.ok
    held = bom.section("shaft_a").shaft.mountings
    assert [held[x].bearing.designation for x in "AB"] == ["32013 X", "33113"]
    assert held["rotor"].diameter_mm == 54  # The largest spline of ISO 14 within 55 mm.
    assert line(bom, "Side housing A").stock.startswith("Ø220/Ø68")
    assert line(bom, "Side housing bolt").designation.startswith("M14")
    assert "z100 m4 b30" in line(bom, "Bevel wheel A").stock


def test_pins_that_cannot_work_fail():
    pins = {"shaft_1": 30, "shaft_1_bearings": "6006", "shaft_2_bearing_a": "32009 X"}
    pins |= {"wheel_a_key": "B 14x9x28", "wheel_b_woodruff_key": "10x16"}
    pins |= {"rotor_shafts": 50, "rotor_spline": "8x52x58"}
    pins |= {"bevel_a.module": 2.75, "bevel_a.width": 27}
    assert failed(build_bom(NAME, pins=pins)) >= {
        ("shaft_1_bearings", "arrangement"),
        ("shaft_2_bearing_a", "position"),
        ("wheel_a_key", "pressure"),
        ("wheel_b_woodruff_key", "pressure"),
        ("bevel_a", "suitability"),
        ("rotor_shafts", "spline"),
    }


def test_a_published_key_can_give_way_to_a_spline(tmp_path):
    bom = build_bom(NAME, published=True, pins={"wheel_a_spline": "8x36x40"})
    assert {role for role, _ in failed(bom) if role.startswith("wheel")} == {"wheel_b_woodruff_key"}
    save_design(bom, tmp_path / "design.toml")
    assert failed(build_bom(NAME, saved=read_design(tmp_path / "design.toml"))) == failed(bom)


@settings(max_examples=3)
@given(
    st.fixed_dictionaries({
        "power": st.floats(5, 45), "tractor_power": st.floats(45, 100),
        "rotor_speed": st.floats(60, 100), "travel_speed": st.floats(100, 250),
        "knives": st.integers(8, 12), "shock_factor": st.floats(1, 2.5),
        "bearing_life_h": st.floats(100, 100_000),
    })
)  # fmt: skip
def test_any_requirements_give_parts_that_fit_or_nothing_fits(tmp_path_factory, wanted):
    bom = build_bom(NAME, wanted)
    if bom.message:
        assert_sound(bom, tmp_path_factory.mktemp("design"))
    else:
        assert bom.ok
        assert_neighbours_fit(bom)
