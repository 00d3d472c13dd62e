"""Works out a formula as a report prints it, so that the two cannot disagree.

It reads + - × / ^ ² ³, brackets, ⌈ ⌉, the functions and constants below, and `°` after an angle in
degrees. Every product has its ×. An unknown figure is NaN, and so is all that follows from it.
"""

import re
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from partwise.sheet import Formula
from partwise.units import GRAVITY_M_S2

_NAME = re.compile(r"[^\W\d²³][^\W²³]*")
_TOKEN = re.compile(rf"\d+(?:\.\d+)?|{_NAME.pattern}|\S")
_CONSTANTS = {"π": np.pi, "g": GRAVITY_M_S2}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "√": np.sqrt,
    "∛": np.cbrt,
    "exp": np.exp,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "arcsin": lambda x: np.degrees(np.arcsin(x)),
    "arccos": lambda x: np.degrees(np.arccos(x)),
    "arctan": lambda x: np.degrees(np.arctan(x)),
    "min": lambda *x: reduce(np.minimum, x),
    "max": lambda *x: reduce(np.maximum, x),
}
_ANGULAR = ("sin", "cos", "tan")
_AFTER: dict[str, Callable[[Any], Any]] = {"²": np.square, "³": lambda x: x**3, "°": np.radians}
_ROUNDING = 1e-9


def evaluate(expression: str, symbols: Mapping[str, float]) -> float:
    """The value of an expression. Raises `ValueError` where it cannot be read.

    >>> round(evaluate("√(F1² + F2² - 2 × F1 × F2 × cos β°)", {"F1": 3, "F2": 4, "β": 90}), 9)
    5.0
    """
    reader = _Reader(expression, symbols)
    with np.errstate(all="ignore"):
        value = reader.sum()
    reader.expect("")
    return float(value)


def printed(text: str, symbols: Mapping[str, float]) -> Formula:
    """An equation or a comparison as a `Formula`.

    >>> printed("T = F × d/2000", {"F": 800, "d": 62, "T": 24.8})(0)
    'T = F × d/2000 = 800 × 62/2000'
    """
    left, equals, right = text.rpartition(" = ")
    terms = {name: symbols[name] for name in _NAME.findall(right) if name in symbols}
    right = _NAME.sub(lambda name: f"{{{name[0]}}}" if name[0] in terms else name[0], right)
    return Formula(left + equals + right, **terms)


class _Reader:
    """One method for each level of precedence, from the loosest."""

    def __init__(self, text: str, symbols: Mapping[str, float]) -> None:
        self.text, self.symbols = text, {**_CONSTANTS, **symbols}
        self.ahead: list[str] = ["", *reversed(_TOKEN.findall(text))]

    def take(self, *tokens: str) -> str:
        return self.ahead.pop() if self.ahead[-1] in tokens else ""

    def expect(self, token: str) -> None:
        if (found := self.ahead.pop()) != token:
            wanted = token or "one of + - × / ^"
            raise self.error(f"{found or 'its end'} comes where {wanted} belongs")

    def error(self, cause: str) -> ValueError:
        return ValueError(f"cannot read the formula {self.text!r}: {cause}")

    def sum(self) -> Any:
        value = self.product()
        while sign := self.take("+", "-"):
            value = value + self.product() if sign == "+" else value - self.product()
        return value

    def product(self) -> Any:
        value = self.power()
        while sign := self.take("×", "/"):
            value = value * self.power() if sign == "×" else value / self.power()
        return value

    def power(self) -> Any:
        if self.take("-"):
            return -self.power()
        value = self.atom()
        while mark := self.take(*_AFTER):
            value = _AFTER[mark](value)
        if not self.take("^"):
            return value
        exponent = self.power()
        return np.nan if np.isnan(value) or np.isnan(exponent) else value**exponent

    def atom(self) -> Any:
        token = self.ahead.pop()
        if token in _FUNCTIONS:
            return _FUNCTIONS[token](*self.arguments(token))
        if token in ("(", "⌈"):
            value = self.sum()
            self.expect(")" if token == "(" else "⌉")
            return value if token == "(" else np.ceil(value - _ROUNDING)
        if token in self.symbols or token[:1].isdecimal():
            return np.float64(self.symbols.get(token, token))
        raise self.error(f"it has no figure for {token}" if token else "it ends too soon")

    def arguments(self, function: str) -> list[Any]:
        # Without its mark, an angle in degrees would pass for radians.
        if function in _ANGULAR:
            marks, angle = self.ahead.count("°"), self.atom()
            if self.ahead.count("°") < marks and self.ahead[-1] != "°":
                return [angle]
            if self.ahead.count("°") < marks:
                raise self.error("an angle has two degree signs")
            self.expect("°")
            return [np.radians(angle)]
        self.expect("(")
        values = [self.sum()]
        while function in ("min", "max") and self.take(","):
            values.append(self.sum())
        self.expect(")")
        return values
