import pytest

from partwise.catalog.parts.bearing import Bearing
from partwise.selectors.bearing_pair import BearingPairCheck, verify_bearing_pair
from tests.support import holding


def verify(name, catalog=None, **flags):
    request = BearingPairCheck.parse({"speed": 1000, "life": 100} | flags)
    return verify_bearing_pair(name, request, catalog).best


def figures(found, key):
    return found.values[f"{key}_a"], found.values[f"{key}_b"]


def test_analysis_and_design_of_machine_elements_p319(catalog):
    part = catalog.part(Bearing, "32005 X").model_copy(update={"e": 0.42})
    found = verify("32005 X", holding(catalog, part), load_a=3118, load_b=1853, axial=1000)
    assert figures(found, "axial_load_n") == pytest.approx((1114, 2114), abs=1)
    assert figures(found, "equivalent_load_n") == pytest.approx((3118, 3701), abs=1)


@pytest.mark.parametrize(("name", "share"), [("7210 BEP", 0.88), ("7210 ACCBM", 0.57)])
def test_the_heavier_loaded_bearing_loads_its_partner(name, share):
    found = verify(name, load_a=1000, load_b=8000, axial=500)
    assert figures(found, "axial_load_n") == pytest.approx((8000 * share - 500, 8000 * share))


def test_two_different_bearings():
    # 33109/Q has Y 1.6. The 15° bearing's e is 0.51 at f0 Fa/C0 = 2.43, so it induces the less.
    found = verify("7210 CD/P4A", partner="33109/Q", load_a=4000, load_b=19_200, axial=300)
    assert figures(found, "axial_load_n") == pytest.approx((5700, 6000))
    assert found.values["induced_load_n_a"] == pytest.approx(4000 * 0.5102, rel=1e-3)
    assert found.components["bearing B"].designation == "33109/Q"


def test_other_types_make_no_pair():
    assert verify("6205", load_a=1000, load_b=1000).status == "fail"
    assert verify("32005 X", partner="6205", load_a=1000, load_b=1000).status == "fail"


def test_an_unknown_induced_load_passes_nothing(catalog):
    part = catalog.part(Bearing, "32005 X").model_copy(update={"y": None})
    found = verify("32005 X", holding(catalog, part), load_a=1000, load_b=1000)
    assert not found.ok
    assert found.check("static safety B").status == "unchecked"
