"""Ways of failing that an ordinary shaft is far from, and keys that few files need."""

import math

import pytest

from partwise.assemblies.shaft import ShaftDesign, design_shaft
from partwise.catalog.parts.bearing import Bearing
from partwise.errors import InputError
from partwise.selectors.bearing.designs import is_sealed
from tests.assemblies.shaft.support import having


def shaft(span, segments=(), **keys):
    table = {
        "material": "C45",
        "speed": 60,
        "support": [{"at": 0, "role": "locating"}, {"at": span, "role": "floating"}],
        "segment": [{"from": a, "to": b, "diameter": d} for a, b, d in segments],
    }
    return design_shaft(ShaftDesign.parse(table | keys))


def check(result, role, name):
    return {(r, c.name): c for r, c in result.checks}[role, name]


def driven(torque, at=-70, **hub):
    return {
        "coupling": [{"at": at, "hub_length": 60, "torque": torque, **hub}],
        "torque": [{"at": 150}],
    }


@pytest.mark.parametrize("thrust", [-8000, 8000])
def test_a_slender_shaft_buckles_in_compression_only(thrust):
    result = shaft(1000, [(-10, 1010, 25)], force=[{"at": 1000, "axial": thrust}])
    assert (("shaft", "buckling") in having(result, "fail")) == (thrust < 0)
    if thrust < 0:
        euler = math.pi**2 * 210_000 * (math.pi * 25**4 / 64) / 1000**2
        assert check(result, "shaft", "buckling").value == pytest.approx(16_000 / euler, rel=0.005)


def test_the_bearings_must_stand_the_top_speed():
    pinned = [{"at": 0, "role": "locating"}, {"at": 200, "role": "floating"}]
    pinned = [each | {"bearing": "6208-2RS1"} for each in pinned]  # SKF allows 5600 r/min.
    result = shaft(200, [(-100, 220, 40)], support=pinned, max_speed=6000, **driven(20, mass=1))
    assert having(result, "fail") == {("A", "top speed"), ("B", "top speed")}


@pytest.mark.parametrize(("asked", "top"), [({}, 15_000), ({"role": "opposed"}, 10_000)])
def test_a_bearing_that_is_too_slow_gives_way_to_a_faster_one(asked, top):
    supports = [{"at": 0, "role": "locating", **asked}, {"at": 200, "role": "floating", **asked}]
    keys = {"support": supports, "speed": 1000, **driven(20, mass=1)}
    usual, fast = (shaft(200, [(-100, 220, 40)], max_speed=n, **keys) for n in (None, top))
    for name in "AB":
        slow, chosen = (x.mountings[name].bearing for x in (usual, fast))
        assert slow.limiting_speed_rpm < top <= chosen.limiting_speed_rpm
        assert check(fast, name, "top speed").status == "pass"
    assert {x.request.speed_rpm for role, x in fast.parts.items() if "bearing" in role} == {1000}


def test_the_top_speed_fails_where_no_bearing_stands_it():
    result = shaft(200, [(-100, 220, 40)], max_speed=40_000, **driven(20, mass=1))
    assert {("A", "top speed"), ("B", "top speed")} <= having(result, "fail")


@pytest.mark.parametrize(("name", "arcmin"), [("22208 E", 90), ("BS2-2208-2RS/VT143", 30)])
def test_seals_narrow_the_slope_that_a_spherical_roller_bearing_takes(name, arcmin):
    pinned = [{"at": 0, "role": "locating", "bearing": name}, {"at": 200, "role": "floating"}]
    result = shaft(200, [(-100, 220, 40)], support=pinned, **driven(20))
    assert check(result, "A", "slope").limit == arcmin  # SKF: 1.5°, and 0.5° when sealed.


@pytest.mark.parametrize(
    ("name", "sealed"), [("22208 LLU", True), ("22208-2CS5", True), ("22208-2Z", False)]
)
def test_any_makers_mark_tells_of_seals(name, sealed):
    part = Bearing.model_construct(
        **dict.fromkeys(Bearing.model_fields)
        | {"designation": name, "maker": "Own", "type": "spherical_roller"}
    )
    assert is_sealed(part) == sealed


def inner_hub(torque, segments=(), **hub):
    hubs = [{"at": 150, "hub_length": 32, "torque": torque, **hub}]
    return shaft(300, segments, hub=hubs, torque=[{"at": 0}])


@pytest.mark.parametrize("torque", [60, 120, 140])
@pytest.mark.parametrize(("radius", "longest"), [(None, 32 - 2 * 2), (4, 32 - 2 * 4)])
def test_an_inner_hubs_keyway_stays_out_of_the_fillet(torque, radius, longest):
    result = inner_hub(torque, radius=radius)
    assert result.parts["hub key"].ok
    assert result.mountings["hub"].keyway.length_mm <= longest


def test_a_lightly_loaded_key_is_the_longest_that_leaves_8_mm():
    assert inner_hub(5, seat=25).mountings["hub"].keyway.length_mm == 22  # Of 20, 22, 25, 28.


@pytest.mark.parametrize(("key", "warns"), [("A 8x7x32", True), ("A 8x7x28", False)])
def test_a_pinned_key_that_runs_into_the_fillet_warns(key, warns):
    result = inner_hub(20, [(-20, 166, 25), (166, 280, 32), (280, 320, 25)], key=key)
    assert result.parts["hub key"].ok
    assert (("hub", "keyway") in having(result, "warn")) == warns


def test_the_schema_of_a_design_describes_its_elements():
    schema = ShaftDesign.model_json_schema()
    assert "hub_length" in schema["properties"]["pulley"]["items"]["required"]


def test_a_bar_is_ground_for_its_top_speed():
    result = shaft(300, profile="plain", max_speed=3000, **driven(20, mass=1))
    assert result.ok
    assert result.mountings["A"].fit.tolerance_class != "h9"


def test_a_key_carries_only_where_the_shaft_is_under_its_hub():
    result = shaft(300, [(-75, -10, 28), (-10, 310, 30)], **driven(20))
    assert result.parts["coupling key"].best.part.l_mm <= 35
    keyway = result.mountings["coupling"].keyway  # The hub covers the shaft from -75 to -40.
    assert keyway.at_mm - keyway.length_mm / 2 >= -75 + 2
    assert keyway.at_mm + keyway.length_mm / 2 <= -40 - 2
    assert {("coupling", "seat length"), ("A", "location")} <= having(result, "warn")


def test_a_bearing_that_is_half_off_its_seat_fails():
    result = shaft(300, [(-100, 10, 30), (10, 290, 36), (290, 301, 30)], **driven(20))
    assert having(result, "fail") == {("B", "seat length")}


def test_a_short_hub_at_the_end_does_not_keep_a_bar_thin():
    sprocket = {"at": -70, "hub_length": 50, "pitch_diameter": 200, "angle": 90, "torque": 400}
    hub = {"at": 300, "hub_length": 80, "y": -4000, "mass": 20}
    result = shaft(600, profile="plain", sprocket=[sprocket], hub=[hub])
    assert result.ok
    assert result.mountings["sprocket"].keyway.length_mm <= 46


@pytest.mark.parametrize(("pitch", "status"), [(48, "fail"), (60, "warn"), (70, "pass")])
def test_a_sprocket_must_be_larger_than_its_hub(pitch, status):
    sprocket = {"at": -70, "hub_length": 50, "pitch_diameter": pitch, "angle": 0, "torque": 9}
    result = shaft(300, [(-100, 320, 40)], sprocket=[sprocket], torque=[{"at": 150}])
    assert check(result, "sprocket", "sprocket size").status == status


def test_reversals_and_a_hub_wall_are_keys_of_the_file():
    bar = [(-100, 320, 40)]
    vague = shaft(300, bar, duty="reversing", **driven(200))
    assert check(vague, "coupling key", "reversing torque").note.endswith("give reversals")
    assert not any("Left out" in text or "hub diameter" in text for text in vague.notices)
    few = shaft(300, bar, duty="reversing", reversals=1000, **driven(200))
    assert check(few, "coupling key", "reversing torque").status == "pass"
    thin = shaft(300, bar, **driven(200, hub_diameter=48, key="A 12x8x50"))
    assert ("coupling key", "hub wall") in having(thin, "fail")
    with pytest.raises(InputError, match="reversals"):
        shaft(300, bar, reversals=1000, **driven(200))
