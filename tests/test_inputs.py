from typing import Annotated

import pytest
from pydantic import BeforeValidator, Field, field_validator

from partwise.errors import InputError
from partwise.inputs import Inputs


class Duty(Inputs):
    also = {"radial": "load"}  # noqa: RUF012

    load_n: float = 0
    speed_rpm: float = 0
    life_h: float = 0
    radius_mm: float = 0


def test_a_script_that_prints_three_decimals_keeps_working():
    duty = Duty.parse(load="500.000", speed="12.500", life="20000.000")
    assert (duty.load_n, duty.speed_rpm, duty.life_h) == (500, 12.5, 20_000)
    assert Duty.parse(radius="1.500").radius_mm == 1.5


@pytest.mark.parametrize(
    ("given", "field"),
    [
        ({"load": "5.000", "speed": "1.450"}, "load"),
        ({"load": "2.500kN", "speed": "1.450"}, "speed"),
        ({"load": "812.345", "life": "20.000"}, "life"),
    ],
)
def test_doubtful_figures_do_not_vouch_for_each_other(given, field):
    with pytest.raises(InputError, match=f"{field}: .* ambiguous"):
        Duty.parse(given)


def test_other_spellings():
    assert Duty.parse(radial="3kN", rpm=900) == Duty(load_n=3000, speed_rpm=900)
    with pytest.raises(InputError, match="load: is also given as radial"):
        Duty.parse(radial=1, load=2)


def test_a_fields_own_validator_sees_the_text_first():
    class Screw(Inputs):
        size_mm: float = Field(gt=0)
        pitch_mm: Annotated[float, BeforeValidator(lambda text: text.removeprefix("x"))] = 1

        @field_validator("size_mm", mode="before")
        @classmethod
        def _thread(cls, text):
            return text.removeprefix("M")

    assert Screw.parse(size="M12", pitch="x1,5") == Screw.parse(size="1.2 cm", pitch="1.5 mm")
    with pytest.raises(InputError, match="size"):
        Screw.parse(size="M0")
