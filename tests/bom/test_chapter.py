import math

import pytest

from partwise.bom.chapter import Chapter
from partwise.bom.notation import evaluate

GIVEN = {"a": 3, "b": 4, "F1": 10, "σ_max": 7, "α0": 0.5}


@pytest.mark.parametrize(
    ("expression", "right"),
    [
        ("a + b × 2", 11),
        ("F1 - a - b", 3),
        ("F1/b/2", 1.25),
        ("F1/b × 2", 5),
        ("F1/(b × 2)", 1.25),
        ("-a²", -9),
        ("F1 × -a", -30),
        ("a³ × α0", 13.5),
        ("2^a^2", 512),
        ("F1^-1", 0.1),
        ("8^(1/a) × σ_max", 14),
        ("√(a² + b²)", 5),
        ("√(b)³", 8),
        ("∛(27)", 3),
        ("exp(0)", 1),
        ("2 × sin 30° × b", 4),
        ("cos (180/a)°", 0.5),
        ("tan 45°", 1),
        ("sin(90° - 60°)", 0.5),
        ("180°", math.pi),
        ("arcsin(α0) + arccos(α0) + arctan(1)", 135),
        ("max(a, b, 1) - min(a, b)", 1),
        ("⌈F1/a⌉", 4),
        ("⌈0.1 × a × F1⌉", 3),
        ("π × g", math.pi * 9.80665),
    ],
)
def test_it_reads_as_on_paper(expression, right):
    assert evaluate(expression, GIVEN) == pytest.approx(right)


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("a × c", "no figure for c"),
        ("2 a", "a comes where one of"),
        ("1/2π", "π comes where one of"),
        ("a * b", r"\* comes where one of"),
        ("1,5 × a", ", comes where one of"),
        ("sin(a)", "its end comes where ° belongs"),
        ("cos (a°)°", "two degree signs"),
        ("√a", r"a comes where \( belongs"),
        ("(a + b", r"its end comes where \) belongs"),
        ("a +", "ends too soon"),
        ("", "ends too soon"),
    ],
)
def test_what_could_be_misread_is_refused(expression, cause):
    with pytest.raises(ValueError, match=cause):
        evaluate(expression, GIVEN)


@pytest.mark.parametrize("unknown", [math.nan, None])
@pytest.mark.parametrize("expression", ["x", "0 × x", "max(1, x)", "min(x, 1)", "x^0", "1^x"])
def test_an_unknown_figure_is_never_a_pass(expression, unknown):
    sheet = Chapter(x=unknown)
    sheet.work("force_n", f"F = {expression}")
    sheet.check("force", "F ≤ 5", "N")
    assert sheet.values() == {"force_n": None} and sheet.checks()[0].status == "unchecked"


@pytest.mark.parametrize("expression", ["√(-1)", "arccos(2)", "0/0"])
def test_outside_a_functions_range_is_unknown(expression):
    assert math.isnan(evaluate(expression, {}))


def test_a_chapter_prints_what_it_worked_out():
    sheet = Chapter(m=100, d=62)
    sheet.work("force_n", "F = m × g")
    sheet.work("torque_nm", "T = F × d/2000", "statics")
    sheet.work("doubled_torque_nm", "T = 2 × T")
    assert [x.formula for x in sheet.steps()] == [
        "F = m × g = 100 × g",
        "T = F × d/2000 = 980.7 × 62/2000",
        "T = 2 × T = 2 × 30.4",
    ]
    assert sheet["T"] == pytest.approx(60.8, abs=0.01)


def test_checks_go_both_ways():
    sheet = Chapter(a=3, b=4)
    sheet.check("room", "b ≥ a + 2", "mm", note="too near")
    sheet.check("size", "a ≤ b", "mm")
    sheet.advise("mass", "2 × a ≤ m", "kg", "estimate", "heavy", m=5)
    assert [(x.status, x.value, x.limit, x.note) for x in sheet.checks()] == [
        ("fail", 4, 5, "too near"),
        ("pass", 3, 4, ""),
        ("warn", 6, 5, "heavy"),
    ]
    assert sheet.checks()[0].formula == "b ≥ a + 2: 4 ≥ 3 + 2"


@pytest.mark.parametrize("condition", ["a < b", "a <= b", "1 ≤ a ≤ b", "a"])
def test_a_check_has_one_sign(condition):
    with pytest.raises(ValueError, match="cannot read"):
        Chapter(a=3, b=4).check("size", condition, "mm")


@pytest.mark.parametrize("condition", ["5 ≤ 1/c", "1/c ≥ 5"])
def test_a_division_by_zero_is_no_pass(condition):
    sheet = Chapter(c=0)
    sheet.check("size", condition, "mm")
    assert sheet.checks()[0].status == "unchecked"
