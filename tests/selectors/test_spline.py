import pytest
from hypothesis import given
from hypothesis import strategies as st

from partwise.catalog.parts.spline import Spline
from partwise.selectors.spline import SplineRequest, select_spline, verify_spline
from tests import support


def test_the_ditchers_rotor():
    request = SplineRequest.parse(
        torque=787.6, service_factor=1.3, hub_length=73, allowable=273, shaft_material="St 70-2"
    )
    found = verify_spline("8x36x40", request).best
    assert found.values["pressure_mpa"] == pytest.approx(62.3, abs=0.05)
    assert found.status == "pass"


def test_a_long_hub_does_not_hide_a_core_that_twists_off():
    found = verify_spline("6x11x14", SplineRequest(torque_nm=200, hub_length_mm=100)).best
    assert found.check("pressure").status == "pass"
    assert found.check("core torsion").value == pytest.approx(765.3, abs=0.1)
    assert not found.ok


def test_on_a_given_shaft_the_largest_core_comes_first():
    request = SplineRequest(torque_nm=100, hub_length_mm=40, shaft_mm=42)
    assert select_spline(request).best.designation == "8x36x40"
    assert not select_spline(support.changed(request, min_core_mm=37)).ok


@given(st.floats(5, 5000), st.floats(20, 150), st.floats(1, 3))
def test_invariants(catalog, torque, length, more):
    request = SplineRequest(torque_nm=torque, hub_length_mm=length)
    support.assert_selected_verifies(select_spline, verify_spline, request, catalog)
    harder = support.changed(request, service_factor=more)
    support.assert_harder_admits_nothing(select_spline, request, harder, catalog)
    result = select_spline(request, catalog)
    support.assert_same_answer(result, select_spline(request, support.shuffled(catalog)))
    splines = catalog.table(Spline)
    for smaller in splines.take(splines["major_diameter_mm"] < result.best.part.major_diameter_mm):
        assert not verify_spline(smaller.designation, request, catalog).ok
