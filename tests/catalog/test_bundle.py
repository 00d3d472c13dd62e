import csv

import pytest

from partwise.catalog.bundle import bundled_parts
from partwise.catalog.families import DATA, family_model, family_names
from partwise.names import name_key

pytestmark = pytest.mark.parametrize("family", family_names())


def test_the_csv_has_exactly_the_models_columns(family):
    # A release notices a new field through the CSV's fingerprint alone.
    with (DATA / f"{family}.csv").open(encoding="utf-8") as file:
        header = next(csv.reader(file))
    assert sorted(header) == sorted(family_model(family).model_fields)


def test_every_row_has_a_source_and_a_name_of_its_own(family):
    parts = bundled_parts(family_model(family))
    assert parts
    assert all(len(part.source) > 5 for part in parts)
    assert len({(name_key(p.maker), name_key(p.designation)) for p in parts}) == len(parts)


def test_every_row_is_plausible(family, catalog):
    parts = catalog.table(family_model(family))
    for fault in parts.model.faults(parts):
        if not fault.doubt:
            assert not list(parts["designation"][fault.rows]), f"{fault.field} {fault.message}"


def test_the_database_returns_every_figure_exactly(family, catalog):
    model = family_model(family)

    def by_name(parts):
        return {(part.maker, part.designation): part.model_dump() for part in parts}

    assert by_name(catalog.table(model)) == by_name(bundled_parts(model))
