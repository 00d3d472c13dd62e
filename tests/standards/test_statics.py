from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from partwise.errors import InputError
from partwise.standards.statics import Load, cut, direction, envelope, lines, reactions

place, force, arm = st.integers(-200, 800), st.integers(-20_000, 20_000), st.integers(-100, 100)
loads = st.lists(
    st.builds(Load, place, force, force, force, st.just(0), arm, arm), min_size=1, max_size=5
)
supports = st.lists(place, min_size=2, max_size=2, unique=True)

MACHINES = {
    "chipper": ([Load(126, -7778), Load(284, -2831, 7778)], 252, (3665, 11_267)),
    "shredder": ([Load(150, -1500)], 300, (750, 750)),
    "saw": (
        [Load(-115, *(441 * part for part in direction(40))), Load(455, -48.6, -97.2)],
        320, (642, 306),
    ),
    "ditcher 1": ([Load(-95, -29.43), Load(50, 4228.17 - 2.75, 11_616.8)], 100, (6161, 6190)),
    "ditcher 2": (
        [
            Load(50, -4228.17 - 26.29, 11_616.8),
            Load(110, 13_558 - 3.04, -632.8, -1738.02, offset_z_mm=25.77),
            Load(266, 10_460.77 - 3.73, 488.23, 1340.98, offset_z_mm=-33.4),
        ],
        296, (10_843, 13_936),
    ),
    "ditcher A": (
        [
            Load(-42.5, 1340.98, -9920.96 - 22.25, 3352.7, offset_y_mm=-83.5),
            Load(178, 8094.62, -2230.76 - 565.8),
        ],
        105, (13_626, 15_862),
    ),
    "ditcher B": (
        [
            Load(-42.5, 0, -12_858.36 - 12.7),
            Load(-49.5, 1738.02, 0, 4345.37, offset_y_mm=-64.43),
            Load(178, 8094.62, -2230.76 - 565.8),
        ],
        105, (17_170, 15_580),
    ),
}  # fmt: skip


@pytest.mark.parametrize("machine", MACHINES)
def test_the_theses_reactions(machine):
    applied, span, expected = MACHINES[machine]
    found = [each.radial_n for each in reactions(applied, 0, span)]
    assert found == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize(
    ("machine", "x", "moment"),
    [
        ("chipper", 134, 431.5), ("chipper", 222, 222.3), ("chipper", 242, 243.8),
        ("shredder", 150, 112.5), ("shredder", 7, 5.25), ("saw", 0, 50.7),
    ],
)  # fmt: skip
def test_the_theses_moments(machine, x, moment):
    applied, span, _ = MACHINES[machine]
    assert cut([*applied, *reactions(applied, 0, span)], x).bending_nm == pytest.approx(
        moment, abs=0.1
    )


def test_an_axial_force_off_the_axis_makes_the_moment_jump():
    applied = [Load(25, axial_n=1000, offset_y_mm=40)]
    a, b = reactions(applied, 0, 100, "b")
    assert (a.y_n, a.axial_n, b.y_n, b.axial_n) == (-400, 0, 400, -1000)
    left, right = (cut([*applied, a, b], 25, side) for side in ("left", "right"))
    assert (left.bending_y_nm, right.bending_y_nm) == (-10, 30)
    assert (left.axial_n, right.axial_n) == (0, -1000)


def test_coincident_supports_are_refused():
    with pytest.raises(InputError, match="same place"):
        reactions([Load(1, 1)], 5, 5)


@given(loads, supports)
def test_forces_and_moments_balance(applied, places):
    everything = [*applied, *reactions(applied, *places)]
    forces = np.array([(f.axial_n, f.y_n, f.z_n) for f in everything])
    points = np.array([(f.x_mm, f.offset_y_mm, f.offset_z_mm) for f in everything])
    assert forces.sum(axis=0) == pytest.approx(0, abs=1e-6)
    assert np.cross(points, forces).sum(axis=0)[1:] == pytest.approx(0, abs=1e-3)
    assert lines(everything)[-1].bending_nm == pytest.approx(0, abs=1e-6)


@given(loads, supports)
def test_mirroring_mirrors(applied, places):
    mirrored = [replace(f, x_mm=-f.x_mm, axial_n=-f.axial_n) for f in applied]
    held, image = reactions(applied, *places), reactions(mirrored, *(-x for x in places))
    for one, other in zip(held, image, strict=True):
        assert (other.y_n, other.z_n, -other.axial_n) == pytest.approx(
            (one.y_n, one.z_n, one.axial_n), abs=1e-6
        )
    assert envelope([*mirrored, *image], -300, -100) == pytest.approx(
        envelope([*applied, *held], 100, 300), abs=1e-6
    )


@given(loads, supports)
def test_the_envelope_covers_the_line(applied, places):
    everything = [*applied, *reactions(applied, *places)]
    largest = envelope(everything, 0, 500)[0]
    assert all(cut(everything, x).bending_nm <= largest + 1e-6 for x in range(0, 501, 20))
