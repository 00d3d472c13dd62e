"""Tables written in many dialects give the same parts back."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from partwise.catalog.bundle import bundled_parts
from partwise.catalog.importing import ImportOptions, import_file
from partwise.catalog.parts.bearing import Bearing
from partwise.catalog.spreadsheet import write_xlsx

BEARINGS = [part for part in bundled_parts(Bearing) if part.maker == "SKF"]
LENGTH, FORCE = {"mm": 1, "m": 1000, "in": 25.4}, {"kN": 1, "N": 0.001, "lbf": 0.0044482216152605}
COLUMNS = {
    "designation": (["Designation", "Kurzzeichen", "PART NUMBER"], None),
    "type": (["Type", "Bauart"], None),
    "bore_mm": (["d", "Bore diameter", "Bohrung"], LENGTH),
    "outer_diameter_mm": (["D", "Outside diameter", "Außendurchmesser"], LENGTH),
    "width_mm": (["B", "Width", "Breite"], LENGTH),
    "dynamic_rating_kn": (["C", "Basic dynamic\nload rating", "dynamische Tragzahl"], FORCE),
    "static_rating_kn": (["C0", "Static load rating", "statische Tragzahl"], FORCE),
    "reference_speed_rpm": (["Reference speed", "Bezugsdrehzahl"], {"r/min": 1, "1/min": 1}),
    "mass_kg": (["Mass", "Gewicht"], {"kg": 1, "g": 0.001, "lb": 0.45359237}),
}


def one_of(*options):
    return st.sampled_from(options)


@st.composite
def tables(draw):
    """Some bearings, their cells in one dialect, and its decimal mark."""
    chosen = draw(st.lists(st.sampled_from(BEARINGS), min_size=1, max_size=6, unique_by=id))
    decimal, thousands = draw(
        one_of(".", ".,", ". ", ".'", ",", ",.", ",\xa0").map(lambda s: (s[0], s[1:]))
    )
    place, empty = (
        draw(one_of("{} [{}]", "{} ({})", "{} in {}", "row", "cell")),
        draw(one_of("", "-", "–", "n/a")),
    )
    columns = []
    for field in draw(st.permutations(list(COLUMNS))):
        headers, units = COLUMNS[field]
        header, unit = draw(one_of(*headers)), draw(one_of(*units)) if units else ""
        cells = [place.format(header, unit) if unit and "{" in place else header]
        cells += [unit] if place == "row" else []
        for part in chosen:
            value = getattr(part, field)
            if units and value is not None:
                text = f"{value / units[unit]:,.9f}".rstrip("0").rstrip(".")
                value = text.translate({ord(","): thousands, ord("."): decimal})
                value += f" {unit}" if place == "cell" else ""
            cells.append(empty if value is None else value)
        columns.append(cells)
    if draw(st.booleans()):
        columns.insert(draw(st.integers(0, len(columns))), [""] * len(columns[0]))
    rows = [list(row) for row in zip(*columns, strict=True)]
    above = draw(one_of([], [["Wälzlager, Stand 2024"], []]))
    below = draw(one_of([], [[], ["Alle Angaben ohne Gewähr"]]))
    return chosen, above + rows + below, decimal


@given(
    table=tables(),
    form=one_of(",", ";", "\t", "xlsx"),
    encoding=one_of("utf-8", "utf-8-sig", "utf-16", "cp1252"),
    quoting=one_of(csv.QUOTE_MINIMAL, csv.QUOTE_ALL),
    newline=one_of("\n", "\r\n"),
)
def test_every_dialect_gives_the_same_parts(
    catalog, tmp_path_factory, table, form, encoding, quoting, newline
):
    chosen, rows, decimal = table
    path = tmp_path_factory.getbasetemp() / "dialect"
    if form == "xlsx":
        write_xlsx(path, {"Parts": rows})
    else:
        text = io.StringIO()
        csv.writer(text, delimiter=form, quoting=quoting, lineterminator=newline).writerows(rows)
        path.write_bytes(text.getvalue().encode(encoding))
    options = ImportOptions(family="bearing", maker="Acme")
    try:
        report = import_file(path, options, catalog, dry_run=True)
    except (
        ValueError
    ) as error:  # Asking is right where no cell shows the mark; misreading never is.
        assert "--decimal" in str(error)
        options = options.model_copy(update={"decimal": "point" if decimal == "." else "comma"})
        report = import_file(path, options, catalog, dry_run=True)
    for part, added in zip(chosen, report.additions, strict=True):
        got = {"designation": added.designation, **added.new}
        for field, (_, units) in COLUMNS.items():
            expected = getattr(part, field)
            close = pytest.approx(expected, rel=1e-6) if units and expected else expected
            assert got.get(field) == close, field
