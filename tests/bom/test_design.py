import pytest

from partwise import Design, PartsList, select_key, verify_weld
from partwise.bom.design import NothingFitsError
from partwise.bom.drawn import Drawn
from partwise.bom.pins import Pin
from partwise.errors import InputError
from partwise.selectors.key import KeyRequest

JOINT = {"torque": 200, "shaft": 30, "hub_length": 60}


@pytest.fixture
def design(catalog):
    return Design(catalog, {}, False)


def test_a_duty_is_a_request_or_its_fields(design):
    asked = design.choose("a", select_key, KeyRequest.parse(JOINT))
    assert (asked.part.b_mm, asked.part.h_mm) == (8, 7)
    assert design.choose("b", select_key, JOINT).part == asked.part
    assert design.choose("c", select_key, {"torque": 1}, **JOINT).part == asked.part
    weld = design.verify("d", verify_weld, frame="50x50x4", normal=1000, allowable=100)
    assert weld["equivalent_stress_mpa"] == pytest.approx(1000 / (58**2 - 50**2))
    with pytest.raises(InputError, match="torqe"):
        design.choose("e", select_key, JOINT, torqe=1)
    with pytest.raises(TypeError, match="not both"):
        design.choose("f", select_key, KeyRequest.parse(JOINT), count=2)


def test_the_first_option_that_passes_is_kept(design):
    def work_out(limit):
        if limit is None:
            raise NothingFitsError("part", "none.")
        design.calculation(f"with_{limit}").check("load", "5 ≤ F", "N", F=limit)
        return limit

    assert design.first("part", (None, 4, 6, 7), work_out) == 6
    assert [x.role for x in design.sections()] == ["with_6"] and not design.choices()
    assert design.first("part", (3, None), work_out) == 3
    assert design.sections()[-1].checks[0].status == "fail"


def test_a_part_that_follows_has_no_pin_and_shows_its_failure(design):
    assert design.follow("key", select_key, **JOINT).ok
    assert not design.follow("weak", select_key, **JOINT | {"torque": 5000}).ok
    assert not design.choices()
    with pytest.raises(NothingFitsError, match="weak"):
        design.stop_on_failure()


def test_a_pinned_size_is_read_with_its_unit(catalog):
    pins = {"shaft": Pin("1.5in", options={"pulley": "3 cm"}), "bad": Pin("thick")}
    design = Design(catalog, pins, False)
    sizes = [("shaft",), ("shaft", "pulley"), ("shaft", "gear"), ("free",)]
    assert [design.pinned_size(*each) for each in sizes] == pytest.approx([38.1, 30, 0, 0])
    with pytest.raises(InputError, match="takes a size"):
        design.pinned_size("bad")


def test_drawn_lines_are_made_bought_or_from_the_catalogue(catalog, tmp_path):
    rows = [
        "group,name,quantity,standard,size,material,mass_kg",
        "frame,Leg,4,,40x40x600,S235,1.6",
        "frame,Bolt,2,ISO 4017,M8x20,10.9,",
        "frame,Box,1,bought,,,",
        "other,Lid,1,,,,",
    ]
    (tmp_path / "drawn.csv").write_text("\n".join(rows), encoding="utf-8")
    parts, drawn = PartsList("Stand", catalog), Drawn(str(tmp_path / "stand.py"), "a drawing")
    drawn.write(parts, "frame")
    assert [(x.name, x.origin, x.maker, x.designation or x.stock) for x in parts.lines] == [
        ("Leg", "made", None, "40x40x600"),
        ("Bolt", "standard", "ISO 4017", "M8x20 10.9"),
        ("Box", "standard", None, None),
    ]
    assert [x.mass_kg for x in parts.lines] == [6.4, pytest.approx(0.025, rel=0.1), None]
    with pytest.raises(ValueError, match="no group 'frme'"):
        drawn.write(parts, "frme")
