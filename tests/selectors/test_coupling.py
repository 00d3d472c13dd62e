import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from partwise.catalog.parts.coupling import Coupling
from partwise.errors import InputError
from partwise.selectors.coupling import CouplingRequest, select_coupling, verify_coupling
from tests import support

DRUM = {"torque": 71.8, "speed": 2.13, "service_factor": 2.5, "shaft": 28}


def verify(name, duty, catalog=None, **more):
    return verify_coupling(name, CouplingRequest.parse(duty, **more), catalog).best


def test_the_firewood_saws_coupling_is_a_size_too_small():
    published = verify("60530200", DRUM)
    assert published.values["design_torque_nm"] == pytest.approx(179.5)
    assert published.check("torque").status == "fail"
    best = select_coupling(CouplingRequest.parse(DRUM)).best
    assert (best.designation, best.part.size, best.status) == ("60530300", "38", "pass")


def test_the_factors_of_din_740():
    duty = {"power": 15, "speed": 1460, "peak_torque": 200, "starts": 150, "temperature": 35}
    light = verify("60530400", duty, shocks="light")
    assert light.values["design_torque_nm"] == pytest.approx(98.11 * 1.2, rel=1e-4)
    assert light.values["design_peak_torque_nm"] == pytest.approx(200 * 1.2 * 1.2 * 1.5)
    assert light.ok
    assert verify("60530400", duty, shocks="heavy").check("peak torque").status == "fail"


@pytest.mark.parametrize(("shocks", "design"), [("uniform", 125), ("heavy", 250), (None, 200)])
def test_shocks_set_the_service_factor(shocks, design):
    result = select_coupling(CouplingRequest.parse(torque=100, shocks=shocks))
    assert result.best.values["design_torque_nm"] == design
    assert any("medium shocks" in notice for notice in result.notices) == (shocks is None)


@pytest.mark.parametrize(
    ("name", "change", "check", "status"),
    [
        ("60530300", {"shaft": [28, 40]}, "largest bore", "fail"),
        ("60530300", {"shaft": [28, 12]}, "smallest bore", "fail"),
        ("60530300", {"speed": 7200}, "speed", "fail"),
        ("60530500", {"temperature": 70}, "temperature", "warn"),
        ("60530300", {"temperature": -25}, "temperature", "unchecked"),
        ("SG 38/45 92 ShA", {}, "smallest bore", "unchecked"),
    ],
)
def test_limits(name, change, check, status):
    found = verify(name, DRUM | change)
    assert found.status == found.check(check).status == status


@pytest.mark.parametrize("missing", ["rated_torque_nm", "max_torque_nm", "max_bore_mm"])
def test_a_missing_figure_is_not_selected(catalog, missing):
    part = catalog.part(Coupling, "60530800").model_copy(update={missing: None})
    duty = CouplingRequest.parse(DRUM, peak_torque=100)
    assert not select_coupling(duty, support.holding(catalog, part)).ok


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"torque": None}, "torque"),
        ({"power": 3}, "power"),
        ({"torque": None, "power": 3, "speed": None}, "speed"),
        ({"service_factor": 0.5}, "service_factor"),
        ({"shocks": "heavy"}, "shocks"),
        ({"starts": 10}, "starts"),
        ({"starts": 801, "peak_torque": 100}, "starts"),
        ({"peak_torque": 50}, "peak_torque"),
        ({"temperature": 81}, "temperature"),
        ({"shaft": [20, 20, 20]}, "shaft"),
        ({"shaft": [20, 0]}, "shaft"),
    ],
)
def test_bad_input(change, field):
    with pytest.raises(InputError, match=f"^{field}"):
        CouplingRequest.parse(DRUM | change)


@settings(max_examples=15)
@given(
    torque=st.integers(1, 1500),
    speed=st.integers(1, 9000),
    shafts=st.lists(st.integers(8, 80), max_size=2),
    peak=st.none() | st.floats(1, 3),
)
def test_invariants(catalog, torque, speed, shafts, peak):
    given = {"speed": speed, "shaft": shafts, "peak_torque": peak and peak * torque}
    duty = CouplingRequest.parse(given, torque=torque)
    both = select_coupling, verify_coupling, duty, catalog
    support.assert_selected_verifies(*both)
    support.assert_nothing_better_passes(*both, catalog.table(Coupling))
    hard = support.changed(duty, temperature_degc=50, speed_rpm=2 * speed)
    support.assert_harder_admits_nothing(select_coupling, duty, hard, catalog)
    other = CouplingRequest.parse(given, torque=f"{1000 * torque} N·mm")
    support.assert_same_answer(
        select_coupling(duty), select_coupling(other, support.shuffled(catalog))
    )


def test_command_line(cli):
    duty = "--power 7,5kW --speed 1450 --service-factor 1.5 --shaft 38 --shaft 30"
    best = cli(f"select coupling {duty} --json").json["candidates"][0]
    assert best["designation"] == "60530300"
    assert best["values"]["design_torque_nm"] == pytest.approx(74.09, abs=0.01)
    assert cli(f"verify coupling 60530200 {duty}").code == 1
    none = cli("select coupling --torque 9kNm")
    assert (none.code, "Nearest misses" in none.out) == (1, True)
