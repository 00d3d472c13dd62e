import math

import pytest

from partwise.sheet import Sheet


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [(1, 1, "pass"), (0.1 + 0.2, 0.3, "pass"), (1.000001, 1, "fail"), (1, 0, "fail"),
     (1, -5, "fail"), (math.inf, 1, "fail"), (1, math.nan, "unchecked"),
     (math.nan, 1, "unchecked"), (math.inf, math.inf, "unchecked")],
)  # fmt: skip
def test_only_a_known_figure_within_its_limit_passes(demand, capacity, status):
    sheet = Sheet()
    sheet.at_most("load", demand, capacity, "N", "", "", kind="main")
    sheet.at_least("rating", capacity, demand, "N", "", "", kind="main")
    assert [check.status for check in sheet.checks()] == [status, status]
    assert sheet.usable()[0] == (status == "pass")


def test_a_row_with_no_main_check_is_not_usable():
    sheet = Sheet()
    sheet.at_most("speed", 1, 2, "r/min", "", "")
    assert not sheet.usable()[0]
