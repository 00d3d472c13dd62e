"""Quantities with units, converted once at the edge.

A units library would cost more start-up time than a whole selection takes.
"""

import math
import re
import unicodedata
from functools import lru_cache

from partwise.errors import InputError

GRAVITY_M_S2 = 9.80665
STEEL_KG_MM3 = 7.85e-6
_LB, _IN = 0.45359237, 25.4
_LBF = _LB * GRAVITY_M_S2

# Each kind of quantity, its units' spellings, and their size in the first unit.
_KINDS: dict[str, dict[str, float]] = {
    "force": {"N": 1, "daN": 10, "kN": 1e3, "lbf lb lbs": _LBF, "kip": 1e3 * _LBF,
              "kgf kp": GRAVITY_M_S2, "tf t tonne tonnes": 1e3 * GRAVITY_M_S2},
    "torque": {"N·m": 1, "N·mm": 1e-3, "N·cm": 1e-2, "daN·m": 10, "kN·m": 1e3,
               "lbf·in lb·in in·lb in·lbf in·lbs": _LBF * _IN / 1e3,
               "lbf·ft lb·ft ft·lb ft·lbf ft·lbs": _LBF * _IN * 12 / 1e3,
               "kgf·m kp·m": GRAVITY_M_S2},
    "length": {"mm": 1, "µm um": 1e-3, "cm": 10, "m": 1e3, 'in inch inches " zoll': _IN,
               "ft": 12 * _IN},
    "rotational speed": {"r/min rpm 1/min /min min-1 U/min rev/min": 1, "r/s rps rev/s": 60,
                         "rad/s": 30 / math.pi},
    "time": {"h hr hrs hour hours": 1, "kh": 1e3, "min": 1 / 60, "s": 1 / 3600,
             "years year yr yrs": 8760, "days day": 24},
    "number of revolutions": {"Mrev": 1, "rev revs revolutions": 1e-6, "krev": 1e-3},
    "power": {"kW": 1, "W": 1e-3, "hp": 0.550 * _LBF * 12 * _IN / 1e3, "PS": 0.73549875},
    "mass": {"kg": 1, "g": 1e-3, "t tonne tonnes": 1e3, "lb lbs": _LB, "oz": _LB / 16},
    "pressure": {"N/mm² MPa": 1, "bar": 0.1, "Pa": 1e-6, "kPa": 1e-3, "GPa": 1e3,
                 "psi": _LBF / _IN**2, "ksi": 1e3 * _LBF / _IN**2},
    "speed": {"m/s": 1, "mm/s": 1e-3, "m/min": 1 / 60, "m/h": 1 / 3600, "km/h": 1 / 3.6,
              "ft/min fpm": 12 * _IN / 6e4},
    "angle": {"° deg": 1, "rad": 180 / math.pi, "mrad": 0.18 / math.pi, "′ ' arcmin": 1 / 60},
    "stiffness": {"N/mm": 1, "kN/mm N/µm N/um": 1e3, "N/m": 1e-3},
    "twist": {"°/m deg/m": 1},
    "mass flow": {"t/h": 1, "kg/h": 1e-3, "kg/s": 3.6},
    "flow": {"L/min lpm": 1, "L/s": 60, "m³/h": 1e3 / 60, "m³/s": 6e4,
             "cfm": 1e3 * 0.3048**3, "gpm": 3.785411784},
    "volume": {"cm³ cc cm³/rev": 1, "mm³": 1e-3, "L": 1e3, "in³": _IN**3 / 1e3},
    "area": {"mm²": 1, "cm²": 100, "m²": 1e6, "in²": _IN**2},
    "second moment of area": {"mm⁴": 1, "cm⁴": 1e4, "in⁴": _IN**4},
    "moment of inertia": {"kg·m²": 1, "kg·cm²": 1e-4, "lb·ft²": _LB * 0.3048**2},
    "mass per length": {"kg/m": 1, "lb/ft": _LB / 0.3048},
    "viscosity": {"mm²/s cSt": 1},
    "percentage": {"%": 1},
    "temperature": {"°C C": 1},
    "current": {"A": 1},
    "frequency": {"1/s Hz": 1},
}  # fmt: skip

# The unit that the end of a field's name stands for. Longer endings come first.
SUFFIXES = {
    "_kg_per_m": "kg/m",
    "_deg_per_m": "°/m",
    "_n_per_mm": "N/mm",
    "_t_h": "t/h",
    "_m3_h": "m³/h",
    "_km_h": "km/h",
    "_mm_s": "mm/s",
    "_mm2_s": "mm²/s",
    "_l_min": "L/min",
    "_m_s": "m/s",
    "_m_h": "m/h",
    "_per_s": "1/s",
    "_mm": "mm",
    "_um": "µm",
    "_mm2": "mm²",
    "_mm3": "mm³",
    "_mm4": "mm⁴",
    "_cm3": "cm³",
    "_cm4": "cm⁴",
    "_n": "N",
    "_kn": "kN",
    "_nm": "N·m",
    "_rpm": "r/min",
    "_h": "h",
    "_s": "s",
    "_mrev": "Mrev",
    "_kw": "kW",
    "_w": "W",
    "_kg": "kg",
    "_kgm2": "kg·m²",
    "_bar": "bar",
    "_mpa": "N/mm²",
    "_pa": "Pa",
    "_deg": "°",
    "_degc": "°C",
    "_pct": "%",
    "_arcmin": "′",
    "_m": "m",
    "_g": "g",
    "400v_a": "A",
}

LARGEST, SMALLEST = 1e15, 1e-12
_QUANTITY = re.compile(
    r"([+-]?(?:\d{1,3}(?:[ '_]\d{3})+(?!\d)(?:[.,]\d+)?|[.,]?\d[\d.,]*)(?:[eE][+-]?\d+)?)\s*(.*)",
    re.DOTALL | re.ASCII,
)


# In these units people do write thousands, up to this many. Nobody means 2500 kN by `2.500kN`.
_THOUSANDS_UP_TO = {
    "N daN lbf lb lbs kgf kp W N·cm psi Pa h hr hrs hour hours": 100,
    "r/min rpm 1/min /min min-1 U/min rev/min": 30,
    "N·m lbf·in lb·in in·lb in·lbf in·lbs lbf·ft lb·ft ft·lb ft·lbf ft·lbs kg": 20,
    "mm g Mrev": 9.999,
    "N/mm² MPa": 2,
    "N·mm rev revs revolutions m³/h": 1000,
}
_SMALL_LENGTH = re.compile(
    "radius|fillet|chamfer|module|throat|leg|thick|wall|plate|bore|shaft|pitch|edge|deflection|gap"
)
_INCH_FRACTION = re.compile(
    r'^\s*(?:(\d{1,3})[ -])?(\d{1,2})/(2|4|8|16|32|64)(?= ?(?:in|"))', re.ASCII
)
THREE_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}\.\d{3}", re.ASCII)


def _unit_key(unit: str) -> str:
    text = unicodedata.normalize("NFKC", unit).casefold()
    return re.sub(r"[\s·⋅*.^\-−_]", "", text)


_FACTORS = {
    kind: {_unit_key(name): size for names, size in units.items() for name in names.split()}
    for kind, units in _KINDS.items()
}


_THOUSANDS = {_unit_key(u): most for units, most in _THOUSANDS_UP_TO.items() for u in units.split()}


def may_be_thousands(digits: str, unit: str, field: str = "") -> bool:
    """Whether the point in a number such as `20.000` may as well mark thousands of this unit.

    >>> [may_be_thousands(*x) for x in [("20.000", "h"), ("812.345", "N"), ("2.500", "kN")]]
    [True, False, False]
    """
    most = _THOUSANDS.get(_unit_key(unit), 0)
    if not THREE_DECIMALS.fullmatch(digits) or (unit == "mm" and _SMALL_LENGTH.search(field)):
        return False
    # Hundreds of thousands are written as round figures.
    return abs(float(digits)) <= most or (most >= 100 and digits.endswith("000"))


def kind_of(unit: str) -> str | None:
    """The kind of quantity that a unit measures, or None when it is no known unit."""
    key = _unit_key(unit)
    if key in ("t", "tonne", "tonnes"):  # A mass first, and a force only where one is asked for.
        return "mass"
    return next((kind for kind, factors in _FACTORS.items() if key in factors), None)


def conversion(unit: str, to: str) -> float:
    """The factor that turns a figure in `unit` into one in `to`.

    >>> conversion("kN", "N"), conversion("MPa", "bar")
    (1000.0, 10.0)
    """
    kind = kind_of(to)
    if kind is None:
        raise InputError(f"unknown unit {to!r}")
    factors = _FACTORS[kind]
    if _unit_key(unit) not in factors:
        other = kind_of(unit)
        cause = f"{unit!r} is a unit of {other}" if other else f"unknown unit {unit[:20]!r}"
        known = ", ".join(names.split()[0] for names in _KINDS[kind])
        raise InputError(f"{cause}; give {kind} in {known}")
    return factors[_unit_key(unit)] / factors[_unit_key(to)]


@lru_cache(maxsize=4096)
def split_unit(name: str) -> tuple[str, str]:
    """A field's name without its unit, and that unit.

    >>> split_unit("bore_mm"), split_unit("life_h_a"), split_unit("ratio")
    (('bore', 'mm'), ('life_a', 'h'), ('ratio', ''))
    """
    for side in ("", "_a", "_b"):
        if name.endswith(side) and (stem := name.removesuffix(side)).endswith(tuple(SUFFIXES)):
            suffix = next(filter(stem.endswith, SUFFIXES))
            return stem.removesuffix(suffix).rstrip("_") + side, SUFFIXES[suffix]
    return name, ""


def unit_of(name: str) -> str:
    """The unit that a field's name ends in, or an empty string."""
    return split_unit(name)[1]


def split_quantity(text: str, unit: str = "", field: str = "") -> tuple[float, str]:
    """The number in a text, and the unit written after it. A bare number is in `unit`.

    >>> split_quantity("7,5kW"), split_quantity("20 000 h")
    ((7.5, 'kW'), (20000.0, 'h'))
    """
    match = _QUANTITY.fullmatch(" ".join(text.replace("−", "-").split()))
    if not match:
        raise InputError(f"{text[:40]!r} is not a finite number")
    digits, written = re.sub("[ '_]", "", match[1]), match[2]
    comma = re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", match[1])
    if comma or may_be_thousands(match[1], written or unit, field):
        whole, decimal = re.sub("[.,]", "", digits), digits.replace(",", ".")
        plain = decimal.rstrip("0").rstrip(".") if decimal.endswith("0") else f"{decimal}0"
        raise InputError(f"{digits!r} is ambiguous: write {whole} or {plain}")
    if re.fullmatch(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?", match[1]):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[+-]?[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})", match[1]):
        digits = digits.replace(".", "")
    try:
        return float(digits.replace(",", ".")), written
    except ValueError:
        raise InputError(f"{text[:40]!r} is not a number") from None


def _in_decimals(fraction: re.Match[str]) -> str:
    whole, parts, of = (int(each or 0) for each in fraction.groups())
    return f"{whole + parts / of:.6f}" if parts < of else fraction[0]


def parse_quantity(value: str | float, unit: str = "", field: str = "") -> float:
    """A finite figure in `unit`. A bare number is taken to be in that unit already.

    >>> parse_quantity("5 kN", "N"), round(parse_quantity("1.5in", "mm"), 6)
    (5000.0, 38.1)
    >>> parse_quantity("1 7/16 in", "mm")
    36.5125
    """
    if isinstance(value, str):
        value, written = split_quantity(_INCH_FRACTION.sub(_in_decimals, value), unit, field)
        if written and not unit:
            raise InputError(f"takes a plain number, without {written[:20]!r}")
        if written:
            # Rounding drops binary noise, so that 0.035 m is exactly a 35 mm bore.
            value = float(f"{value * conversion(written, unit):.14g}")
    # These bounds keep every power in the formulas finite. NaN fails the first.
    if not abs(value) <= LARGEST:
        raise InputError(f"must be a finite number below {LARGEST:g}")
    if 0 < abs(value) < SMALLEST:
        raise InputError(f"is too small to calculate with (below {SMALLEST:g})")
    return float(value)


def format_number(value: float | None, digits: int = 4) -> str:
    """A figure for reading: whole above 1000, otherwise to `digits` significant digits.

    >>> [format_number(x) for x in (20000.4, 0.34312, 16.8, 2.5e12, None)]
    ['20000', '0.3431', '16.8', '2.5e+12', '?']
    """
    if value is None or math.isnan(value):
        return "?"
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    return f"{value:.0f}" if 999.5 <= abs(value) < 1e8 else f"{value + 0.0:.{digits}g}"


def format_quantity(value: float | None, unit: str, digits: int = 4) -> str:
    """A figure with its unit."""
    return f"{format_number(value, digits)}{'' if unit in ('', '°', '′') else ' '}{unit}"
