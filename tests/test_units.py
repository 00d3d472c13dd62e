import pytest

from partwise.errors import InputError
from partwise.units import parse_quantity


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("5kN", "N", 5000), ("5 KN", "N", 5000), ("1124lbf", "N", 4999.801), ("1e3", "N", 1000),
        ("7,5kW", "kW", 7.5), ("10hp", "kW", 7.456999), ("1.5in", "mm", 38.1), (".5m", "mm", 500),
        ("0,125", "mm", 0.125), ("1,500.5", "N", 1500.5), ("1.500,5", "N", 1500.5),
        ("1,500,000", "h", 1.5e6), ("20\u00a0000 h", "h", 20_000), ("1450 1/min", "r/min", 1450),
        ("1450 min⁻¹", "r/min", 1450), ("100 lb·ft", "N·m", 135.5818), ("2 kNm", "N·m", 2000),
        ("500Mrev", "Mrev", 500), ("5e8 rev", "Mrev", 500), ("16MPa", "bar", 160),
        ("90 N/mm2", "N/mm²", 90), ("2500psi", "bar", 172.3689),
    ],
)  # fmt: skip
def test_quantities(text, unit, value):
    assert parse_quantity(text, unit) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    "text", ["", "kN", "1,500", "1,500kN", "1.2.3", "5 5", "5kg", "5 Nm", "nan", "-inf", "1e400"]
)
def test_bad_forces(text):
    with pytest.raises(InputError):
        parse_quantity(text, "N")
