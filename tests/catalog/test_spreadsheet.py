import math

import pytest
from openpyxl import load_workbook

from partwise.catalog.spreadsheet import write_csv, write_xlsx
from partwise.errors import InputError

ROWS = [["a", "b", "c", "d"], ["=1+1", "#N/A", "x\x07y", -2.5], [" @x", None, math.nan, True]]


def test_csv_guards_formulas_but_not_numbers(tmp_path):
    write_csv(tmp_path / "a.csv", ROWS)
    text = (tmp_path / "a.csv").read_text("utf-8")
    assert text == "\ufeffa,b,c,d\n'=1+1,#N/A,x y,-2.5\n' @x,,,true\n"


def test_xlsx_stores_text_as_text(tmp_path):
    write_xlsx(tmp_path / "a.xlsx", {"One/two": ROWS, "Empty": []})
    book = load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames == ["One two", "Empty"]
    cells = [(cell.value, cell.data_type) for cell in book.active[2]]
    assert cells == [("=1+1", "s"), ("#N/A", "s"), ("x y", "s"), (-2.5, "n")]


@pytest.mark.parametrize("write", [write_csv, lambda path, rows: write_xlsx(path, {"S": rows})])
def test_a_failed_write_keeps_the_old_file(tmp_path, write):
    def rows():
        yield from ROWS * 100
        raise OSError(28, "No space left on device")

    (path := tmp_path / "old").write_text("kept")
    with pytest.raises(InputError, match=r"cannot write .*No space left"):
        write(path, rows())
    assert [each.read_text() for each in tmp_path.iterdir()] == ["kept"]
