"""What holds each part along the shaft, and whether it can be put on and cut."""

import math

import pytest

from partwise import verify_bearing_pair
from partwise.assemblies.shaft import ShaftDesign, design_shaft
from tests.assemblies.shaft.support import BEVEL, COUNTER, having, sized

COUPLING = {"at": -100, "torque": 300, "hub_length": 70, "mass": 4}
SCREW = {"name": "screw", "at": 150, "hub_length": 80, "mass": 10, "axial": 25_000, "y": -14_000}


def shaft(span, a=(), b=(), segments=(), **keys):
    supports = [
        {"at": 0, "role": "locating", **dict(a)},
        {"at": span, "role": "floating", **dict(b)},
    ]
    given = [dict(zip(("from", "to", "diameter", "radius"), x, strict=False)) for x in segments]
    table = {"material": "42CrMo4", "speed": 60, "support": supports, "segment": given}
    return design_shaft(ShaftDesign.parse(table | keys))


def check(result, role, name):
    return next(c for r, c in result.checks if (r, c.name) == (role, name))


def stops(result, name):
    return {x.side: x.kind for x in result.mountings[name].stops}


def test_a_reversing_thrust_is_put_on_each_bearing_of_a_pair():
    opposed = {"role": "opposed", "bearing": "7310 BECBM"}
    screw = {"at": -110, "hub_length": 70, "mass": 10, "axial": 8000, "follows_torque": True}
    pulley = {"at": 500, "pull": 5000, "angle": 180, "hub_length": 70, "power": 11, "mass": 15}
    duty = {"speed": 300, "life": 50_000, "duty": "reversing", "hub": [screw], "pulley": [pulley]}
    result = shaft(400, opposed, opposed, **duty)
    (role,) = (x for x in result.parts if x.endswith("bearings"))
    found = result.parts[role].best.values
    # At 40°, the other bearing's radial load induces 0.88 of itself.
    for mine, other in ("ab", "ba"):
        induced = 0.88 * getattr(result.parts[role].request, f"load_{other}_n")
        assert found[f"axial_load_n_{mine}"] == pytest.approx(8000 + induced, rel=0.01)
    assert min(found["life_h_a"], found["life_h_b"]) == pytest.approx(42_260, rel=0.01)
    assert not result.ok


def test_a_pair_can_be_verified_for_both_directions():
    duty = {"load_a": 4000, "load_b": 1000, "axial": 3000, "speed": 500, "life": 1000}
    lives = {
        way: verify_bearing_pair("30208", arrangement="X", towards=way, **duty).best.values
        for way in ("A", "B", "both")
    }
    assert lives["both"]["life_h_a"] == lives["A"]["life_h_a"] < lives["B"]["life_h_a"]
    assert lives["both"]["life_h_b"] == lives["B"]["life_h_b"] < lives["A"]["life_h_b"]


def test_the_shaft_steps_down_for_a_lock_nut():
    result = sized(BEVEL)
    nut = result.parts["A lock nut"].best.part
    bore, thread_end = nut.thread_d_mm - 1.0825 * nut.p_mm, result.mountings["A"].from_mm - 15
    assert all(x.diameter_mm < bore for x in result.seats if x.from_mm < thread_end)
    assert result.notches["A relief shoulder"].ok and result.status == "pass"


def test_a_nut_cannot_pass_a_bearing_on_a_plain_bar():
    hub = SCREW | {"at": 300, "axial": 2000, "y": -3000, "lock_nut": True}
    result = shaft(600, profile="plain", coupling=[COUPLING], hub=[hub])
    assert having(result, "fail") == {("screw", "way for the nut")}
    assert "collar" not in {seat.name for seat in result.seats}


@pytest.mark.parametrize(
    ("step", "name", "status"),
    [(75.5, "shoulder", "fail"), (78, "right shoulder", "fail"), (82, "right shoulder", "pass")],
)
def test_a_shoulder_needs_a_face_for_its_thrust(step, name, status):
    steps = (-135, -65, 45, 1), (-65, 23, 60, 1), (23, 190, 75, 1), (190, 282, step, 1)
    keys = {"coupling": [COUPLING], "hub": [SCREW], "segments": (*steps, (282, 330, 60, 1))}
    found = check(shaft(305, {"lock_nut": True}, **keys), "screw", name)
    assert found.status == status
    if step > 77:
        assert found.value == pytest.approx(50_000 / (math.pi / 4 * (step**2 - 77**2)))


def test_a_sized_shoulder_clears_its_fillet_and_carries_its_thrust():
    result = shaft(305, coupling=[COUPLING], hub=[SCREW | {"radius": 5, "axial": 40_000}])
    faces = [c for r, c in result.checks if r == "screw" and c.name.endswith("shoulder")]
    assert result.ok and all(c.status == "pass" for c in faces)
    names = [seat.name for seat in result.seats]
    around = result.seats[names.index("screw") - 1 : names.index("screw") + 2]
    assert max(x.diameter_mm for x in around) > result.seat("screw").diameter_mm + 10


def test_a_far_shoulder_needs_a_spacer_and_a_bearing_is_held_both_ways():
    steps = (
        (-135, -65, 35, 1),
        (-65, 9, 40, 1),
        (9, 400, 50, 1),
        (400, 491, 56, 1),
        (491, 510, 40, 1),
    )
    hub = SCREW | {"at": 80, "hub_length": 60, "axial": 700, "y": -2000}
    keys = {"coupling": [COUPLING | {"torque": 100}], "segments": steps}
    result = shaft(500, {"circlip": True}, hub=[hub], **keys)
    assert "290 mm away" in check(result, "screw", "spacer").note
    loose = shaft(500, hub=[hub | {"axial": 0}], **keys)
    assert "on the left" in check(loose, "A", "location").note


@pytest.mark.parametrize(
    ("radius", "status"), [((), "unchecked"), ((0.2,), "fail"), ((1,), "pass")]
)
def test_an_unknown_fillet_passes_only_if_a_sharp_one_would(radius, status):
    steps = (-20, 60, 50, *radius), (60, 240, 62), (240, 315, 50, 1)
    rollers, load = {"type": "spherical_roller"}, [{"at": 150, "y": -24_000}]
    keys = {"material": "C45", "max_deflection": 2, "force": load, "segments": steps}
    result = shaft(300, rollers, rollers, **keys)
    found = {c.status for role, c in result.checks if role == "A shoulder"}
    assert found - {"pass"} == {status} - {"pass"}
    assert result.seat("A").fillet_mm == (radius[0] if radius else None)


def test_a_bevel_gear_with_no_face_width_has_the_widest():
    gear = {"at": 80, "mean_diameter": 76, "cone_angle": 45, "apex": "left", "module": 3}
    gear |= {"mesh_angle": 0, "hub_length": 40, "seat": 45, "name": "gear"}
    result = shaft(160, coupling=[COUPLING | {"torque": 53}], bevel_gear=[gear])
    # A face of a third of the cone distance leaves 0.8 of the mean diameters at the small end.
    root = 0.8 * (76 - 2.5 * 3 * math.cos(math.radians(45)))
    rim = check(result, "gear", "gear rim")
    assert (rim.status, rim.value) == (
        "fail",
        pytest.approx(root / 2 - math.hypot(26.3, 7), abs=0.01),
    )


def test_cut_teeth_keep_their_roots_clear():
    pinion = {"name": "pinion", "at": 45, "pitch_diameter": 37.3, "module": 2, "hub_length": 50}
    pinion |= {"helix_angle": 15, "hand": "right", "mesh_angle": 0}
    coupling = {"at": -80, "power": 7.5, "hub_length": 50, "mass": 2}
    result = shaft(140, speed=1450, coupling=[coupling], helical_gear=[pinion])
    assert result.status == "pass"
    near = (x for x in result.seats if x.to_mm > 20 - 5 and x.from_mm < 70 + 5)
    assert max(x.diameter_mm for x in near) <= 37.3 - 2.5 * 2
    steps = (
        (-105, -55, 20, 0.5),
        (-55, 10, 30, 1),
        (10, 70, 32, 1),
        (70, 130, 38),
        (130, 150, 30, 1),
    )
    keys = {"coupling": [coupling], "helical_gear": [pinion | {"joint": "integral"}]}
    assert ("pinion", "cutter's run-out") in having(shaft(140, segments=steps, **keys), "fail")


def test_a_floating_bearing_and_a_gear_are_held():
    result = sized(COUNTER)
    assert stops(result, "B") == {"left": "shoulder", "right": "circlip"}
    assert sorted(stops(result, "pinion").values()) == ["shoulder", "spacer"]
    swapped = sized(
        COUNTER,
        {"support.0.role": "floating", "support.0.circlip": None, "support.1.role": "locating"},
    )
    spacer = next(x for x in swapped.mountings["A"].stops if x.kind == "spacer")
    assert spacer.length_mm == swapped.mountings["A"].from_mm - swapped.mountings["pulley"].to_mm


def test_a_pull_in_the_wrong_unit_warns():
    assert "pulley of 105 m" in check(sized(COUNTER, {"pulley.0.pull": 1.9}), "pulley", "pull").note


def test_a_much_thinner_seat_with_two_keys_is_told():
    result = shaft(
        400,
        coupling=[COUPLING | {"torque": 900, "hub_length": 60}],
        hub=[SCREW | {"axial": 0, "y": -100, "joint": "press-fit"}],
    )
    assert any("keys = 2 would do" in text for text in result.notices)


@pytest.mark.parametrize("thrust", [-8000, 8000])
def test_a_hub_outgrows_the_bearing_that_its_nut_must_pass(thrust):
    opposed, hub = {"role": "opposed"}, SCREW | {"axial": thrust, "y": -2000, "lock_nut": True}
    result = shaft(
        305, opposed, opposed, arrangement="back-to-back", coupling=[COUPLING], hub=[hub]
    )
    assert result.ok
    assert result.seat("screw").diameter_mm > result.seat("A").diameter_mm + 2


@pytest.mark.parametrize("axial", [25_000, -25_000])
def test_a_hub_loaded_either_way_is_held_both_ways(axial):
    screw = SCREW | {"at": -110, "axial": axial, "y": -1000, "either_way": True}
    result = shaft(300, hub=[screw], coupling=[COUPLING | {"at": 400}])
    # The rare peak is twice the running load.
    held = {x.side: x.thrust_n for x in result.mountings["screw"].stops}
    assert result.ok and held == {"left": 50_000, "right": 50_000}


@pytest.mark.parametrize("arrangement", ["back-to-back", "face-to-face"])
def test_nuts_that_clamp_both_cones_ask_for_shims(arrangement):
    gear = {"pitch_diameter": 240, "mesh_angle": 90, "hub_length": 60, "module": 3, "mass": 12}
    gears = [gear | {"at": 80, "power": 40}, gear | {"at": 210}]
    opposed = {"role": "opposed"}
    result = shaft(300, opposed, opposed, speed=900, arrangement=arrangement, spur_gear=gears)
    assert any("shims" in x for x in result.notices) == (arrangement == "back-to-back")


def bar(maker, a=(), **screw):
    unit = {"housing": "square_flange", "maker": maker}
    hub = {"name": "screw", "at": 200, "hub_length": 80, "mass": 20, "y": -600, **screw}
    duty = {"profile": "plain", "life": 5000, "peak_factor": 4, "hub": [hub]}
    return shaft(400, unit | dict(a), unit, coupling=[COUPLING | {"torque": 40}], **duty)


@pytest.mark.parametrize(("maker", "status"), [("SKF", "fail"), ("FYH", "unchecked")])
def test_set_screws_must_hold_the_peak_thrust(maker, status):
    # Ø45 inserts have a C of about 33 kN, and SKF's screws hold a fifth of it.
    screws = check(bar(maker, {"seat": 45}, axial=2000), "A", "set screws at the peak")
    assert screws.status == status and "circlip" in screws.note
    ringed = bar(maker, {"seat": 45, "circlip": True}, axial=2000)
    assert "set screws at the peak" not in {c.name for _, c in ringed.checks}


def test_a_plain_bar_gets_no_nut_that_cannot_reach_its_thread():
    result = bar("FYH", axial=2800, either_way=True)
    assert stops(result, "screw") == {"left": "circlip", "right": "circlip"}
    assert all(c.status == "pass" for r, c in result.checks if r.startswith("screw"))


def test_a_fillet_is_unchecked_where_the_bearing_has_no_figure():
    steps = [(-140, -20, 35, 1), (-20, 7.5, 40, 3), (7.5, 290, 48), (290, 320, 40, 1)]
    load = {"coupling": [COUPLING], "torque": [{"at": 150}], "force": [{"at": 150, "y": -2000}]}
    result = shaft(300, {"bearing": "NUP1008", "maker": "NSK"}, segments=steps, **load)
    assert check(result, "A", "fillet").status == "unchecked"


def test_a_bearing_whose_fillet_is_known_goes_first():
    # The lightest tapered pair of Ø40, NSK's HR32908J, has no figure for it.
    opposed = {"role": "opposed", "type": "tapered_roller", "seat": 40}
    load = {"coupling": [COUPLING], "torque": [{"at": 150}], "force": [{"at": 150, "y": -2000}]}
    result = shaft(300, opposed, opposed, **load)
    assert [check(result, name, "fillet").status for name in "AB"] == ["pass", "pass"]
