import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from partwise.errors import InputError
from partwise.standards import eytelwein, vbelt
from partwise.standards.vbelt_tables import ARC_FACTORS, LENGTH_FACTORS, SECTIONS


@pytest.mark.parametrize(
    ("small", "large", "centre", "length"),
    [(90, 160, 300, 996.8), (63, 180, 350, 1091.5), (100, 100, 500, 1000 + 100 * math.pi)],
)
def test_belt_length(small, large, centre, length):
    assert vbelt.belt_length(small, large, centre) == pytest.approx(length, abs=0.05)


@given(st.floats(50, 500), st.floats(1, 16), st.floats(0.5, 10))
def test_centres_invert_the_length(small, ratio, share):
    large = small * ratio
    centre = share * (small + large)
    length = vbelt.belt_length(small, large, centre)
    assert vbelt.centre_distance(small, large, length) == pytest.approx(centre, rel=1e-10)


def test_a_belt_shorter_than_the_large_pulley_has_no_centres():
    assert np.isnan(vbelt.centre_distance(63, 400, 1250))


def test_factors_are_interpolated_and_never_extrapolated():
    assert vbelt.arc_factor(100, 1075, 1000) == pytest.approx(0.945)
    assert vbelt.arc_factor(100, 1700, 1000) == 0.83
    assert np.isnan(vbelt.arc_factor(100, 1701, 1000))
    assert vbelt.length_factor("SPZ", 1030) == pytest.approx(0.915)
    assert np.isnan(vbelt.length_factor("SPZ", np.array([629, 4501]))).all()


def test_the_tables_are_in_order():
    assert set(LENGTH_FACTORS) == set(SECTIONS)
    assert list(ARC_FACTORS) == sorted(ARC_FACTORS)
    assert list(ARC_FACTORS.values()) == sorted(ARC_FACTORS.values(), reverse=True)
    for table in LENGTH_FACTORS.values():
        assert list(table) == sorted(table)
        assert list(table.values()) == sorted(table.values())


@pytest.mark.parametrize(("hours", "c2"), [(10, 1.5), (10.5, 1.6), (16, 1.6), (17, 1.8)])
def test_service_factor_steps(hours, c2):
    assert vbelt.service_factor("very_heavy", hours, hard_start=True) == c2


def test_eytelwein_gives_the_forces_of_medic():
    forces = eytelwein.belt_forces(388.2, 160.2, 0.75)
    assert forces == pytest.approx((442.4, 54.2, 493.7), abs=0.5)


@pytest.mark.parametrize("bad", [(-1, 170, 0.5), (100, 0, 0.5), (100, 170, 0), (math.nan, 170, 1)])
def test_eytelwein_refuses_nonsense(bad):
    with pytest.raises(InputError):
        eytelwein.belt_forces(*bad)
