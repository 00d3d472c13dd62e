import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from partwise.catalog.parts.section import Section
from partwise.errors import InputError
from partwise.selectors.beam import BeamRequest, verify_beam
from partwise.selectors.section import SectionRequest, select_section, verify_section
from partwise.standards import beams
from tests import support

BOOM = {
    "length": 1730,
    "load": ["60N@1422", "310N"],
    "spread": 200,
    "spread_length": 1315,
    "allowable": 120,
}
COLUMN = {
    "shape": "tube",
    "diameter": 80,
    "wall": 12,
    "length": 2200,
    "compression": 2160,
    "yield_strength": 270,
    "euler_slenderness": 84,
    "imperfection": 0.21,
    "safety": 1.71,
}
BRACKET = {
    "shape": "rectangle",
    "width": 220,
    "height": 10,
    "length": 130,
    "load": 2160,
    "allowable": 120,
}


def beam(duty, **more):
    return verify_beam(BeamRequest.parse(duty, **more)).best


def section(name, duty, **more):
    return verify_section(name, SectionRequest.parse(duty, **more)).best


def test_the_knife_of_crkvenac():
    knife = beam({"shape": "rectangle"}, width=176, height=10, length=40, load=7778, allowable=350)
    assert (knife.check("stress").value, knife.status) == (approx(106, abs=0.1), "pass")


def test_the_boom_of_pongrac(catalog):
    boom = beam(BOOM, shape="box", width=70, height=70, wall=6)
    inertia = boom.values["inertia_mm4"]
    assert 88.5e4 < inertia < 103.8e4  # Between the catalogue's walls of 5 and 6.3 mm.
    assert boom.values["moment_nm"] == approx(753.12)
    # It prints 28.62 N/mm² and 3.4 mm for an I of 920 833 mm⁴. That sum takes the two inner
    # loads' deflections at 1422 mm, not at the tip, which adds their slopes.
    assert boom.values["stress_mpa"] == approx(28.62 * 920_833 / inertia, rel=1e-3)
    printed = beam(BOOM, shape="box", width=70, height=70, wall=6, spread_length=1422)
    tip = 0.37 * (1 + 4 / 3 * 308 / 1422) + 0.297 * (1 + 1.5 * 308 / 1422) + 2.767
    assert printed.values["deflection_mm"] == approx(tip * 920_833 / inertia, rel=3e-3)
    assert boom.status == "pass"
    best = select_section(SectionRequest.parse(BOOM, shape="SHS", max_deflection=3.4)).best
    assert best.values["deflection_mm"] <= 3.4
    assert best.part.mass_kg_per_m < boom.part.mass_kg_per_m


def test_the_column_of_pongrac():
    column = beam(COLUMN)
    found = [column.values[key] for key in ("slenderness", "buckling_factor", "axial_stress_mpa")]
    assert found == approx([180.25, 0.196, 0.843], rel=3e-3)
    assert column.check("buckling").limit == approx(30.9, rel=3e-3)
    bent = beam(COLUMN, moment=753.12)
    assert bent.values["bending_stress_mpa"] / bent.values["amplification"] == approx(
        19.7, rel=2e-3
    )
    u = 2200 * math.sqrt(1.71 * 2160 / (210_000 * 1_527_870))
    assert bent.values["amplification"] == approx(1 / math.cos(u))
    assert column.status == bent.status == "pass"


def test_the_bracket_of_pongrac():
    plain, with_boom = beam(BRACKET), beam(BRACKET, moment=753.12)
    assert (plain.values["stress_mpa"], plain.status) == (approx(76.6, abs=0.05), "pass")
    assert (with_boom.values["stress_mpa"], with_boom.status) == (approx(282, abs=0.1), "fail")


def test_the_formulas_give_every_catalogue_section(catalog):
    for part in catalog.table(Section):
        found = beams.hollow(part.b_mm, part.h_mm, part.t_mm, part.shape == "CHS")
        assert found == approx((part.a_mm2, 1e4 * part.iy_cm4, 1e4 * part.iz_cm4), rel=1e-3)


def test_beyond_eulers_load_a_bent_column_fails():
    column = beam(COLUMN, compression="170kN", moment=1)
    assert [column.check(name).status for name in ("stress", "buckling", "interaction")] == [
        "fail"
    ] * 3


def test_compression_and_bending_that_pass_alone_fail_together():
    column = beam(COLUMN, compression="60kN", moment=1500)
    assert [check.name for check in column.checks if check.blocks] == ["interaction"]


def test_a_column_buckles_about_its_weak_axis_whichever_way_it_stands():
    duty = {"length": 2000, "compression": "10kN", "material": "S355", "ends": "pinned"}
    upright, flat = (section("RHS 100x50x4", duty, flat=flat) for flat in (False, True))
    radius = math.sqrt(1e4 * flat.part.iz_cm4 / flat.part.a_mm2)
    assert upright.values["slenderness"] == flat.values["slenderness"] == approx(2000 / radius)


def test_a_given_euler_slenderness_cannot_flatter():
    assert beam(COLUMN, euler_slenderness=200).values == beam(COLUMN, euler_slenderness=None).values


@pytest.mark.parametrize(
    ("duty", "stopped"),
    [
        (
            {"shape": "rectangle", "width": 3, "height": 200, "length": 2000, "load": 1000},
            "lateral buckling",
        ),
        ({"shape": "rectangle", "width": 20, "height": 20, "length": 1, "load": 30_000}, "shear"),
        ({"shape": "tube", "diameter": 500, "wall": 1, "length": 1000, "load": 100}, "thin wall"),
        (
            {"shape": "round", "diameter": 20, "length": 1000, "load": 10, "max_deflection": 2},
            "deflection",
        ),
        ({"shape": "round", "diameter": 20, "length": 1000, "tension": "50kN"}, "stress"),
    ],
)
def test_each_way_to_fail(duty, stopped):
    assert [c.name for c in beam(duty, material="S235").checks if c.blocks] == [stopped]


def test_self_weight():
    found = section("70x70x5", {"length": 2000, "self_weight": True, "allowable": 100})
    assert found.values["moment_nm"] == approx(9.994 * 9.80665 * 2**2 / 2)


def test_a_section_without_its_figures_is_not_selected(catalog):
    bare = catalog.part(Section, "SHS 70x70x5").model_copy(update={"iz_cm4": None})
    request = SectionRequest.parse(length=100, compression=1, yield_strength=235)
    assert not select_section(request, support.holding(catalog, bare)).ok


@pytest.mark.parametrize(
    ("more", "field"),
    [
        ({"load": "1@131"}, "load"),
        ({"load": None}, "load"),
        ({"load": "1@2@3"}, "load.1"),
        ({"compression": 1}, "material"),
        ({"allowable": None}, "material"),
        ({"safety": 2}, "safety"),
        ({"ends": "pinned"}, "ends"),
        ({"wall": 2}, "wall"),
        ({"height": None}, "height"),
        ({"shape": "box", "wall": 3}, "wall"),
        ({"spread_length": 5}, "spread_length"),
        ({"material": "cheese"}, "material"),
    ],
)
def test_bad_input_names_its_field(more, field):
    with pytest.raises(InputError) as error:
        beam(BRACKET | more)
    assert error.value.field == field


requests = st.builds(
    SectionRequest,
    length=st.floats(100, 5000),
    spread=st.floats(1, 2e4),
    compression=st.just(0) | st.floats(1, 3e5),
    yield_strength=st.floats(200, 460),
    max_deflection=st.none() | st.floats(1, 50),
    flat=st.booleans(),
    self_weight=st.booleans(),
)


@given(requests, st.floats(1, 4), st.integers(0, 59))
def test_invariants(catalog, request_, factor, start):
    support.assert_selected_verifies(select_section, verify_section, request_, catalog)
    parts = list(catalog.table(Section))[start::60]
    support.assert_nothing_better_passes(
        select_section, verify_section, request_, catalog, parts, ["mass_kg_per_m"]
    )
    hard = support.changed(
        request_, spread_n=factor * request_.spread_n, compression_n=factor * request_.compression_n
    )
    for found in select_section(support.changed(hard, top=8)).candidates:
        easy = verify_section(found.designation, request_).best
        assert easy.ok
        for before, after in zip(easy.checks, found.checks, strict=True):
            assert before.utilisation <= after.utilisation
    other = SectionRequest.parse(
        request_.model_dump(), length_mm=f"{request_.length_mm / 1000!r} m"
    )
    support.assert_same_answer(
        select_section(request_), select_section(other, support.shuffled(catalog))
    )
