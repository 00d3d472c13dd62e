"""Shafts that are stiff, and that a workshop would make."""

import math
from pathlib import Path

import pytest

from partwise.assemblies.shaft import ShaftDesign, design_shaft, parse_design
from partwise.errors import InputError
from tests.assemblies.shaft.support import BEVEL, COUNTER, edited, having, sized
from tests.support import ROOT

CASES, PLAIN = Path(__file__).with_name("cases"), ROOT / "examples" / "fan-shaft.toml"
SUPPORTS = [{"at": 0, "role": "locating"}, {"at": 1000, "role": "floating"}]


def existing(*segments, **keys):
    given = [{"from": a, "to": b, "diameter": d} for a, b, d in segments]
    table = {"material": "C45", "speed": 500, "life": 5000, "support": SUPPORTS, "segment": given}
    return design_shaft(ShaftDesign.parse(table | keys))


def check(result, role, name):
    return next(c for r, c in result.checks if (r, c.name) == (role, name))


def test_a_fan_stays_below_its_critical_speed():
    result = sized(CASES / "fan.toml")
    assert result.status == "pass"
    assert 0.7 * result.stiffness.critical_speed_rpm >= 650


def test_without_its_mass_a_fans_critical_speed_is_unchecked():
    result = sized(CASES / "fan.toml", {"coupling.0.mass": None})
    assert having(result, "unchecked") == {("shaft", "critical speed")}


def test_an_existing_shaft_is_verified_even_where_no_bearing_fits():
    # Ugural, example 9.6, whose 3384 r/min is for a shaft without mass.
    steps = (0, 250, 49.72), (250, 750, 59.13), (750, 1000, 49.72)
    result = existing(*steps, modulus=200_000, force=[{"name": "F", "at": 500, "z": 400}])
    sideways = max(abs(z) for _, _, z in result.stiffness.line)
    assert sideways == pytest.approx(0.0781, rel=1e-3)
    assert having(result, "fail") == {("A bearing", "selection"), ("B bearing", "selection")}
    assert result.notches["segment 2 section"].ok
    assert [seat.diameter_mm for seat in result.seats] == [49.72, 59.13, 49.72]


@pytest.mark.parametrize(
    ("speed", "keys", "status"),
    [
        (500, {}, "pass"),
        (800, {}, "fail"),
        (2000, {}, "fail"),
        (2000, {"supercritical": True}, "pass"),
    ],
)
def test_the_margin_to_the_critical_speed(speed, keys, status):
    # 946/√sag, with half of the shaft's 5.5 kg at the middle: 1020 r/min.
    result = existing((0, 1000, 30), speed=speed, weight=[{"at": 500, "mass": 32.5}], **keys)
    sag = 35.2 * 9.81 * 1000**3 / (48 * 210_000 * math.pi * 30**4 / 64)
    assert result.stiffness.critical_speed_rpm == pytest.approx(946 / math.sqrt(sag), rel=5e-3)
    assert check(result, "shaft", "critical speed").status == status


def test_a_tilted_journal_gets_a_self_aligning_bearing():
    # F L²/(16 E I) = 12.9′.
    keys = {"force": [{"at": 500, "z": 500}], "max_deflection": 2, "speed": 100}
    free = existing((0, 1000, 30), **keys)
    assert free.stiffness.slope_arcmin["A"] == pytest.approx(12.9, abs=0.1)
    assert free.parts["A bearing"].best.part.type == "self_aligning_ball"
    rigid = [each | {"type": "deep_groove"} for each in SUPPORTS]
    assert ("A", "slope") in having(existing((0, 1000, 30), support=rigid, **keys), "fail")


def test_nothing_takes_an_existing_shafts_thrust():
    keys = {"force": [{"at": 500, "z": 100, "axial": 900}]}
    steps = (-30, 8, 35), (8, 992, 42), (992, 1010, 35)
    assert ("A", "thrust") in having(existing(*steps, **keys), "fail")
    held = [SUPPORTS[0] | {"lock_nut": True}, SUPPORTS[1]]
    assert existing(*steps, support=held, **keys).parts["A lock nut"].best.designation == "KM7"


def test_the_users_limits_size_the_shaft():
    result = sized(COUNTER, {"max_deflection": 0.01, "max_twist": 0.08})
    assert result.ok
    assert result.stiffness.deflection_mm["pulley"] <= 0.01
    assert check(result, "shaft", "twist").value <= 0.08


def test_a_symmetric_drum_has_equal_bearings_and_single_keys():
    result = sized(CASES / "drum.toml")
    # DIN 6885's shortest 32x18 is as long as these hubs, so it is cut to clear the 2.5 mm fillet.
    assert result.mountings["disc 1"].keyway.length_mm == 90 - 2 * 2.5
    assert {c.name for _, c in result.checks if c.status != "pass"} == {"standard length"}
    assert result.parts["A bearing"].best.part == result.parts["B bearing"].best.part
    assert result.seat("disc 1").diameter_mm == result.seat("disc 2").diameter_mm
    assert {x.keyway.count for x in result.mountings.values() if x.keyway} == {1}


def test_shoulders_fillets_and_fits_are_the_bearings_own():
    result = sized(COUNTER, {"support.0.bearing": "6207", "pulley.0.seat": 30, "pulley.0.keys": 2})
    names = [seat.name for seat in result.seats]
    assert result.seats[names.index("A") + 1].diameter_mm >= 42  # SKF's da min; its ra max is 1.
    assert result.seat("A").fillet_mm == 1
    assert all(each.fit for each in result.mountings.values())
    assert str(result.mountings["pulley"].keyway.fit) == "Ø8 N9 (0/-36 µm)"
    sharp = sized(COUNTER, {"support.0.bearing": "6207", "support.0.radius": 2})
    assert ("A", "fillet") in having(sharp, "fail")


def test_a_ring_behind_a_bearing_is_rated_against_its_chamfer():
    file = CASES / "ring-behind-bearing.toml"
    assert ("A circlip", "ring") in having(sized(file, {"support.0.seat": 25}), "fail")
    free = sized(file, {"support.0.circlip": None})
    assert free.ok
    assert free.parts["A lock nut"].best.check("thread stripping").value == 10_000


def test_back_to_back_the_thrust_has_a_shoulder_and_the_pair_a_nut():
    result = sized(BEVEL)
    a, b = result.mountings["A"], result.mountings["B"]
    assert [(x.side, x.kind) for x in a.stops] == [("left", "lock nut")]
    assert [(x.side, x.kind) for x in b.stops] == [("right", "shoulder")]
    # SKF gives a 32009 X its pressure centre 16 mm from the outer ring's back.
    assert a.bearing.designation == "32009 X"
    assert a.to_mm == pytest.approx(16, abs=2.5)


def test_a_thin_rim_fails_or_is_cut_on_the_shaft():
    assert ("pinion", "gear rim") in having(sized(CASES / "thin-rim.toml"), "fail")
    free = sized(CASES / "thin-rim.toml", {"spur_gear.0.seat": None})
    assert (free.ok, free.design.spur_gears[0].joint) == (True, "integral")
    assert any("cut on the shaft" in text for text in free.notices)


def test_a_thrust_that_is_written_apart_reaches_its_hubs_ring():
    ring = sized(CASES / "helical.toml").parts["wheel circlip"]
    assert ring.request.axial_n == 800 * 1.25 * 2


def test_shigley_13_9():
    lbf, d = 4.44822, 18 * 2.1167 / math.cos(math.radians(30))
    gear = {"at": 330.2, "pitch_diameter": d, "helix_angle": 30, "hand": "right", "mesh_angle": 0}
    result = existing(
        (-60, 350, 20),
        speed=1800,
        rotation="anticlockwise",
        support=[SUPPORTS[0], SUPPORTS[1] | {"at": 254}],
        torque=[{"at": -50, "power": "1 hp"}],
        helical_gear=[gear | {"hub_length": 30}],
    )
    load, (a, b) = result.cases[0].loads["helical gear"], result.reactions.values()
    found = load.z_n, load.y_n, load.axial_n, b.y_n, b.z_n, a.y_n, a.z_n
    published = 40.4, -17.0, -23.3, 20.1, -52.5, -3.1, 12.1
    assert [x / lbf for x in found] == pytest.approx(published, abs=0.1)


def test_khurmis_hoist():
    gear = {"at": 1150, "pitch_diameter": 450, "mesh_angle": 90, "hub_length": 100}
    result = existing((0, 1200, 75), torque=[{"at": 500, "torque": -2000}], spur_gear=[gear])
    assert result.cases[0].loads["spur gear"].radial_n == pytest.approx(9470, rel=2e-3)
    assert max(p.bending_nm for p in result.lines) == pytest.approx(1420, rel=2e-3)
    assert 1000 * check(result, "shaft", "twist").value / 650 == pytest.approx(0.46, abs=0.01)


def test_a_plain_bar_in_pillow_blocks():
    result = sized(PLAIN)
    assert result.status == "pass"
    assert len({seat.diameter_mm for seat in result.seats}) == 1
    unit = result.parts["A bearing"].best
    assert (unit.part.housing, unit.part) == ("pillow_block", result.parts["B bearing"].best.part)
    # Each carries half of 2 × 60 kg × 6.3 mm/s × 151.8 rad/s more than the balanced rotor's.
    balanced = sized(PLAIN, {"hub.0.balance_grade": None}).parts["B bearing"].request.load_n
    assert result.parts["B bearing"].request.load_n - balanced == pytest.approx(57.4, abs=0.1)
    turned = sized(PLAIN, {"pulley.0.seat": 28})
    assert turned.seat("pulley").diameter_mm == 28 < turned.seat("A").diameter_mm


def test_a_sprocket_pulls_with_its_torque_and_a_stall_sizes_the_key():
    wheel = {"at": -70, "torque": 200, "pitch_diameter": 160, "angle": 90, "hub_length": 60}
    result = sized(COUNTER, {"pulley": None, "sprocket": [wheel], "peak_torque": 900})
    assert result.cases[0].loads["sprocket"].z_n == pytest.approx(1.4 * 2500)
    assert result.parts["sprocket key"].best.values["design_torque_nm"] == pytest.approx(900)
    assert result.notches["A section"].request.torque_peak_nm == pytest.approx(900)


def test_a_design_is_written_as_it_is_read():
    design = edited(PLAIN, {"name": 'a "fan"\n'})
    assert parse_design(design.to_toml()) == design


@pytest.mark.parametrize(
    ("segments", "cause"),
    [([(0, 400, 30), (410, 1000, 30)], "one ends at 400"), ([(0, 900, 30)], "B.at: lies beyond")],
)
def test_bad_segments(segments, cause):
    with pytest.raises(InputError, match=cause):
        existing(*segments, force=[{"at": 300, "y": -100}])


def test_a_pinned_key_that_fails_stays_on_a_seat_of_its_range():
    result = sized(COUNTER, {"pulley.0.key": "A 12x8x28", "service_factor": 3})
    assert ("pulley key", "pressure") in having(result, "fail")
    assert 38 < result.seat("pulley").diameter_mm <= 44  # DIN 6885-1


def test_a_floating_bearing_can_be_rated_for_a_thrust():
    result = sized(COUNTER, {"support.1.min_axial": 800})
    assert result.parts["B bearing"].request.axial_n == 800
    assert result.reactions["B"].axial_n == 0
