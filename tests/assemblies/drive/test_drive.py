"""What must hold of every drive, and how it answers pins and files."""

import math
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from partwise import DriveDuty, Inputs, Machine, add_drive, build_bom, design_drive, save_design
from partwise import read_design as read_saved
from partwise.assemblies.drive import ARRANGEMENTS
from partwise.assemblies.keys import Keys
from partwise.bom.pins import verify_pinned
from partwise.operations import operation
from partwise.reports.drawing.drive import drive_sketch
from partwise.reports.drawing.svg import svg
from tests.support import shuffled

CONVEYOR = DriveDuty.parse(
    torque=480, speed=72, span=900, radial_load="7kN", rotor_mass=40, load_class="moderate"
)
PUMP = DriveDuty.parse(power=5, speed=1450, span=400, radial_load=500, rotor_mass=20)
FLAGS = "drive --power 5 --speed 1450 --span 400 --radial-load 500 --rotor-mass 20"


def changed(duty, **fields):
    return DriveDuty.parse(duty.model_dump(exclude_unset=True) | fields)


@pytest.fixture(scope="module")
def drives():
    return [design_drive(duty) for duty in (CONVEYOR, PUMP)]


def assert_balanced(option, duty):
    train, stages = option.train, option.train.stages
    speed = stages[-1].speed_rpm
    assert abs(speed / duty.speed_rpm - 1) <= duty.speed_tolerance_pct / 100 + 1e-9
    asked = duty.torque_nm or 9549.3 * duty.power_kw / min(speed, duty.speed_rpm)
    assert 0.99 * stages[-1].torque_nm == pytest.approx(asked, rel=1e-4)
    for before, after in pairwise(stages):
        gain = before.speed_rpm / after.speed_rpm * after.efficiency
        assert after.power_kw == pytest.approx(before.power_kw * after.efficiency)
        assert after.torque_nm == pytest.approx(before.torque_nm * gain)
        stalled = 1 if after.name == "coupling" else gain  # At rest a coupling loses nothing.
        assert after.stall_torque_nm == pytest.approx(before.stall_torque_nm * stalled)
    assert asked * speed / 9549.3 / train.efficiency <= 1.02 * train.motor_power_kw
    assert stages[0].stall_torque_nm >= 1.7 * 9549 * train.motor_power_kw / stages[0].speed_rpm
    assert option.shaft.result.design.peak_torque_nm == stages[-1].stall_torque_nm


def assert_neighbours_fit(option):
    picks, end = option.train.picks, option.shaft.seat_mm("drive end")
    gears = picks.get("gearmotor") or picks.get("gearbox")
    source = gears["output_shaft_mm"] if gears else picks["motor"]["shaft_mm"]
    pull = option.shaft.result.design.hubs[0].radial_n
    if "coupling" in picks:
        assert picks["coupling"].request.shaft_mm == (source, end)
        assert picks["coupling"].request.peak_torque_nm == option.train.output.stall_torque_nm
    if belt := picks.get("belt"):
        bores = [belt.candidate.components[f"{x}_bush"].bore_mm for x in ("driver", "driven")]
        assert bores == [picks["motor"]["shaft_mm"], gears["input_shaft_mm"] if gears else end]
        assert picks["motor"].request.radial_load_n == belt["shaft_load_n"]
        assert (gears.request.input_radial_load_n if gears else pull) >= belt["shaft_load_n"]
    if chain := picks.get("chain"):
        assert (chain.request.driver_shaft_mm, chain.request.driven_shaft_mm) == (source, end)
        assert [gears.request.radial_load_n, pull] == pytest.approx([chain["shaft_load_n"]] * 2)
    if option.arrangement == "shaft-mounted":
        assert gears["hollow_bore_mm"] == end
        assert option.shaft.result.design.hubs[0].mass_kg == gears["mass_kg"]
    assert end <= option.shaft.seat_mm("A")


def assert_each_verifies_alone(option, catalog):
    assert option.ok and option.shaft.result.ok
    for name, pick in option.train.picks.items():
        if pick.pin:
            assert verify_pinned(pick.pin, operation("select", name), pick.request, catalog).ok


@settings(max_examples=4, phases=[Phase.generate])  # Shrinking would take minutes.
@given(
    power=st.floats(-1.3, 1.2).map(lambda x: 10**x),
    speed=st.floats(1.3, 3.4).map(lambda x: 10**x),
    load_class=st.sampled_from(["uniform", "moderate", "heavy"]),
    places=st.sampled_from([(300,), (140, 460), (750,)]),
)
def test_any_drive_balances_fits_and_verifies(catalog, power, speed, load_class, places):
    loads = {"span": 600, "load_at": places, "radial_load": 1500, "rotor_mass": 10}
    duty = DriveDuty.parse(loads, power=power, speed=speed, load_class=load_class)
    bom = design_drive(duty)
    assert bom.ok
    assert {x.arrangement for x in bom.options} | set(bom.drive.rejected) == set(ARRANGEMENTS)
    for option in bom.options:
        assert_balanced(option, duty)
        assert_neighbours_fit(option)
        assert_each_verifies_alone(option, catalog)


def test_each_arrangement_holds_together_and_is_sketched(drives, catalog):
    assert [bom.options[0].arrangement for bom in drives] == ["gearmotor", "coupling"]
    assert {x.arrangement for bom in drives for x in bom.options} == set(ARRANGEMENTS)
    for bom in drives:
        assert bom.mass_kg == pytest.approx(bom.options[0].mass_kg)
        for option in bom.options:
            assert_balanced(option, bom.requirements)
            assert_neighbours_fit(option)
            assert_each_verifies_alone(option, catalog)
            alone = type(bom.drive)(bom.requirements, (option,), {})
            text = "".join(ElementTree.fromstring(svg(drive_sketch(alone))).itertext())
            assert f"{option.train.motor_power_kw:g} kW" in text


def test_a_hanging_unit_loads_the_near_bearing(drives):
    option = next(x for x in drives[0].options if x.arrangement == "shaft-mounted")
    unit, shaft = option.train.picks["gearmotor"], option.shaft.result
    down = 480 / 0.99 * 1000 / unit["torque_arm_mm"] + 2 * 9.80665 * unit["mass_kg"]
    lever = 1 - shaft.design.hubs[0].at_mm / 900
    assert shaft.reactions["A"].radial_n == pytest.approx(down * lever + (7000 + 40 * 9.80665) / 2)
    # With the arm pushing up, B carries more than is shown.
    assert shaft.parts["B bearing"].request.load_n > (7000 + 40 * 9.80665) / 2 + 100


def test_a_lighter_drive_with_a_smaller_motor_comes_first(drives):
    assert [x.train.motor_power_kw for x in drives[0].options[:2]] == [4, 5.5]


def test_a_keys_pressure_has_the_support_factors_of_din_6892(catalog):
    # Table 2: key 1.1, shaft 1.3, hub 1.5. At Ø16, S235 yields at 235 and C45+N at 340.
    assert Keys(catalog, "C45+N").allowable_mpa(16) == pytest.approx(0.9 * 1.5 * 235, abs=0.1)
    for steel, limit in (("C45+N", 1.3 * 340), ("C45+QT", 1.1 * 490)):
        allowable = Keys(catalog, steel, hollow=True).allowable_mpa(16)
        assert allowable == pytest.approx(0.9 * limit, abs=0.1)


def test_a_shaft_beyond_bright_bar_is_tempered_and_an_unknown_strength_is_told():
    mill = DriveDuty.parse(power=45, speed=25.7, span=1520, load_at=(335, 1185), via="chain")
    mill = changed(mill, radial_load_n=68_000, rotor_mass_kg=390)
    assert design_drive(mill).options[0].shaft.result.design.material == "C45+QT"
    assert "no yield strength" in design_drive(changed(mill, material="C45+N")).message


def test_a_short_key_in_a_hollow_shaft_fails():
    duty = changed(CONVEYOR, via="shaft-mounted")
    bom = design_drive(duty, pins={"shaft_drive_end_key": "A 18x11x100"})
    failed = [(c.name, c.value, c.limit) for _, c in bom.checks if c.status == "fail"]
    assert failed == [("hollow shaft's key", 100, 120)]


def test_naming_the_assumed_hub_steel_changes_nothing(drives):
    named = design_drive(changed(PUMP, via="coupling", hub_material="S235")).options[0]
    keys = [x.shaft.result.parts["rotor key"].best for x in (named, drives[1].options[0])]
    assert keys[0].check("pressure").limit == keys[1].check("pressure").limit


def test_each_of_a_drums_hubs_takes_the_whole_stall():
    option = design_drive(changed(CONVEYOR, load_at_mm=(150, 750), via="gearmotor")).options[0]
    for hub in ("rotor 1", "rotor 2"):
        torque = option.shaft.result.parts[f"{hub} key"].best.values["design_torque_nm"]
        assert torque == pytest.approx(option.train.output.stall_torque_nm)


@pytest.mark.parametrize("via", ARRANGEMENTS)
def test_a_saved_drive_comes_back_and_fails_a_harder_duty(via, tmp_path):
    duty = changed(PUMP if via in ("coupling", "belt") else CONVEYOR, via=via)
    save_design(first := design_drive(duty), tmp_path / "d.toml")
    saved = read_saved(tmp_path / "d.toml")
    again = design_drive(duty, saved=saved)
    assert (again.purchases(), again.changes) == (first.purchases(), ())
    assert again.mass_kg == first.mass_kg
    harder = design_drive(
        changed(duty, torque_nm=2 * duty.torque_at(1e6), power_kw=None), saved=saved
    )
    assert not harder.ok


def test_row_order_and_units_change_nothing(drives, catalog):
    duty = changed(PUMP, power_kw="5000 W", span_mm="0.4 m")
    assert design_drive(duty, shuffled(catalog)).purchases() == drives[1].purchases()


def test_a_flywheel_is_not_passed_on_a_motor_that_cannot_run_it_up():
    bom = design_drive(changed(PUMP, inertia_kgm2=400, via="coupling"))
    assert [c.status for _, c in bom.checks if c.name == "start heating"] == ["unchecked"]


def test_a_motor_that_the_start_has_enlarged_is_told():
    fan = {"power_kw": 11, "inertia_kgm2": 7, "torque_curve": "quadratic", "via": "coupling"}
    drive = design_drive(changed(PUMP, **fan)).section("drive")
    assert drive.values["motor_power_kw"] == 18.5
    assert any("Pin a motor of 15 kW" in text for text in drive.notices)


def test_a_pin_is_kept_and_its_neighbours_follow(cli):
    run = cli(f"{FLAGS} --json --pin motor=1LE1003-1CB2 --pin shaft.drive_end=38")
    assert {(x["motor_power_kw"], x["drive_end_mm"]) for x in run.json["options"]} == {(7.5, 38)}
    assert run.json["lines"][0]["origin"] == "pinned"
    weak = cli(f"{FLAGS} --json --via coupling --pin motor=1LE1003-1AB4")
    assert (weak.code, weak.json["checks"][0]["role"]) == (1, "motor")


def test_the_json_contract_and_a_file(cli, tmp_path):
    (tmp_path / "d.toml").write_text('torque = 5\nspeed = 1450\nvia = "belt"\nload-at = [300]')
    found = cli(f"drive {tmp_path}/d.toml --power 3 --json").json
    keys = "arrangement status mass_kg efficiency motor_power_kw output_speed_rpm"
    assert set(keys.split()) <= set(found["options"][0])
    assert (found["ok"], found["options"][0]["motor_power_kw"]) == (True, 4)
    assert found["shaft"]["stiffness"]["critical_speed_rpm"] > 1450 / 0.7


def test_with_no_drive_each_arrangement_tells_why(cli):
    run = cli("drive --power 45 --speed 2 --json")
    assert (run.code, run.json["options"], run.json["lines"]) == (1, [], [])
    assert [x["arrangement"] for x in run.json["rejected"]] == list(ARRANGEMENTS)


@pytest.mark.parametrize(
    ("words", "told"),
    [
        ("drive --speed 72", "torque"),
        (f"{FLAGS} --torque 5", "not both"),
        (f"{FLAGS} --load-at 400", "load_at"),
        (f"{FLAGS} --hub-length 400", "hub_length"),
        (f"{FLAGS} --via rope", "belt"),
        (f"{FLAGS} --material cheese", "material"),
        (f"{FLAGS} --pin motor=nonesuch", "pin motor"),
        (f"{FLAGS} --pin drive=belt --via chain", "pin drive"),
        (f"{FLAGS} --via coupling --pin moter=x", "motor"),
        ("drive missing.toml", "missing.toml"),
    ],
)
def test_bad_input_is_named(cli, words, told):
    run = cli(words)
    assert (run.code, told in run.err.replace("-", "_").replace("__", "")) == (2, True), run.err


def test_a_machine_takes_two_drives():
    def build(design, parts, need):
        for role in ("drive", "feed_drive"):
            add_drive(design, parts, changed(PUMP, via="coupling"), role)

    bom = build_bom(Machine("Two", Inputs, build), pins={"feed_motor": "1LE1003-1CB2"})
    powers = [bom.section(x).values["motor_power_kw"] for x in ("drive", "feed_drive")]
    assert powers == [5.5, 7.5]


def test_a_conveyors_shaft_carries_both_tensions():
    bom = build_bom("belt-conveyor", {"pull": "3kN", "drum": 250, "via": "shaft-mounted"})
    load = 3000 * (1 + 2 * 1.4 / (math.exp(0.35 * math.pi) - 1))
    hubs = bom.section("shaft").shaft.design.hubs[1:]
    assert bom.ok and sum(hub.radial_n for hub in hubs) == pytest.approx(load)
    assert bom.section("drive").values["load_torque_nm"] == 375


def test_a_conveyor_fails_goods_that_spill_and_a_drum_that_is_too_small():
    asked = {"throughput": 100, "belt_width": 500, "density": 0.3, "drum": 100, "via": "gearmotor"}
    bom = build_bom("belt-conveyor", asked)
    failed = {c.name: c.limit for _, c in bom.checks if c.status == "fail"}
    # Rolls of 190 and 105 mm: a trapezium of 16 623 mm², and a heap of 8779 mm² on its 362 mm.
    assert failed == {"belt capacity": pytest.approx(0.025402 * 3600 * 0.3, 1e-3), "drum hubs": 90}


def test_an_inclined_conveyor_asks_for_a_backstop():
    asked = {"throughput": 72, "length": 20, "lift": 4, "belt_width": 500, "via": "gearmotor"}
    bom = build_bom("belt-conveyor", asked)
    pull = 9.80665 * (3.2 * 0.025 * 20 * (12.5 + (14 + 20) * math.sqrt(0.96)) + 20 * 4)
    assert bom.section("belt_tensions").values["pull_n"] == pytest.approx(pull)
    assert [c.status for _, c in bom.checks if c.name == "backstop"] == ["warn"]


def test_a_fans_power_with_its_reserve_follows_the_cube_of_its_real_speed():
    bom = build_bom("fan", {"flow": "2.5 m3/s", "pressure": "1.4 kPa"})
    drive = bom.section("drive").values
    assert bom.status == "pass"
    assert drive["load_power_kw"] == pytest.approx(5.5 * (drive["output_speed_rpm"] / 1700) ** 3)


def test_belts_leave_room_for_the_motor():
    # A frame 132 motor is some 290 mm wide, and a pillow block of Ø40 is 184 mm long.
    assert build_bom("fan").section("belt").values["centre_mm"] >= 290 / 2 + 184 / 2


def test_an_assumed_throughput_is_said_above_the_answer(cli):
    assert "100 t/h is assumed" in cli("bom belt-conveyor").out
