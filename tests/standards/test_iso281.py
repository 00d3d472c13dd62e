import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from partwise.errors import InputError
from partwise.standards import iso281


@pytest.mark.parametrize("roller", [False, True])
@pytest.mark.parametrize("kappa", [0.4, 1.0])
@pytest.mark.parametrize("x", [0.05, 0.3, 1.0])
def test_life_modification_is_continuous(kappa, x, roller):
    below, above = (iso281.life_modification(kappa + d, x, roller) for d in (-1e-9, 1e-9))
    assert below == pytest.approx(above, rel=0.01)


def test_life_modification_against_the_formula():
    ball = 0.1 * (1 - (2.5671 - 1.9987 / 0.7**0.19087) ** 0.83 * 0.2 ** (1 / 3)) ** -9.3
    roller = 0.1 * (1 - (1.5859 - 1.2348 / 2**0.071739) * 0.3**0.4) ** -9.185
    thin = 0.1 * (1 - (1.5859 - 1.3993 / 0.2**0.054381) * 0.3**0.4) ** -9.185
    assert iso281.life_modification(0.7, 0.2, False) == pytest.approx(ball)
    assert iso281.life_modification(2, 0.3, True) == pytest.approx(roller)
    assert iso281.life_modification(0.2, 0.3, True) == pytest.approx(thin)


def test_life_modification_at_its_edges():
    assert math.isnan(iso281.life_modification(0.099, 1, False))
    assert math.isnan(iso281.life_modification(1, math.nan, False))
    assert iso281.life_modification(9, 0.1, False) == iso281.life_modification(4, 0.1, False)
    assert iso281.life_modification(4, 1000, True) == 50


@given(st.floats(0.1, 6), st.floats(0, 100), st.floats(1, 5), st.booleans())
def test_more_load_never_raises_the_modification(kappa, x, k, roller):
    light, heavy = (iso281.life_modification(kappa, x / f, roller) for f in (1, k))
    assert 0.1 <= heavy <= light <= 50


def test_rated_viscosity_below_1000_rpm():
    assert iso281.rated_viscosity_mm2_s(100, 100) == pytest.approx(45000 * 100**-0.83 / 10)


@pytest.mark.parametrize("pct", [89.9, 99.95])
def test_reliability_is_not_extrapolated(pct):
    with pytest.raises(InputError):
        iso281.reliability_factor(pct)


def test_the_external_force_can_be_outweighed_by_the_far_bearing():
    assert iso281.opposed_axial_loads(500, 3000, 1000) == (2000, 3000)
