import pytest
from hypothesis import given
from hypothesis import strategies as st

from partwise.catalog.parts.woodruff_key import WoodruffKey
from partwise.selectors.woodruff_key import (
    WoodruffKeyCheck,
    WoodruffKeyRequest,
    select_woodruff_key,
    verify_woodruff_key,
)
from tests import support


def verify(name, **fields):
    return verify_woodruff_key(name, WoodruffKeyCheck.parse(fields)).best


@pytest.mark.parametrize(
    ("name", "torque", "shaft", "depth", "pressure"),
    [("6x9", 331.4, 38, 2.4, 336), ("8x9", 820.1, 40, 2.8, 677)],
)
def test_the_ditchers_keys_fail(name, torque, shaft, depth, pressure):
    for given_depth in (depth, None):
        found = verify(name, torque=torque, shaft=shaft, allowable=219, hub_depth=given_depth)
        assert found.values["pressure_mpa"] == pytest.approx(pressure, abs=0.5)
        assert [c.name for c in found.checks if c.status == "fail"] == ["pressure"]


@pytest.mark.parametrize(("shaft", "status"), [(20, "pass"), (35, "warn"), (25, "fail")])
def test_the_size_must_suit_the_shaft(shaft, status):
    assert verify("6x9", torque=10, shaft=shaft).status == status


def test_series_b_carries_on_less():
    found = verify("6x9", torque=10, shaft=20, series="B")
    assert found.values["pressure_mpa"] == pytest.approx(1000 / (1.5 * 21.63))


def test_a_depth_beyond_the_key_warns():
    assert verify("6x9", torque=10, shaft=20, hub_depth=2.6).status == "warn"


def test_mass(catalog):
    assert catalog.part(WoodruffKey, "6x9").mass_kg == pytest.approx(0.007, abs=5e-4)


@given(st.floats(4, 38), st.floats(0.5, 20), st.floats(1, 3))
def test_invariants(catalog, shaft, stress, more):
    select, check = select_woodruff_key, verify_woodruff_key
    request = WoodruffKeyRequest(shaft_mm=shaft, torque_nm=stress * shaft**3 / 1000)
    support.assert_selected_verifies(select, check, request, catalog)
    harder = support.changed(request, service_factor=more)
    support.assert_harder_admits_nothing(select, request, harder, catalog)
    result = select(request, catalog)
    support.assert_same_answer(result, select(request, support.shuffled(catalog)))
    for key in catalog.table(WoodruffKey):
        if check(key.designation, request, catalog).best.status == "pass":
            assert result.best.status == "pass"
            assert result.best.part.mass_kg <= key.mass_kg
