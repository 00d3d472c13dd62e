import re

import partwise
from partwise.catalog.families import family_model, family_names
from tests.support import ROOT


def test_every_public_name_loads():
    assert [getattr(partwise, name).__name__ for name in partwise.__all__] == partwise.__all__


def test_the_manual_counts_each_familys_rows(catalog):
    page = (ROOT / "docs" / "catalogue.md").read_text("utf-8")
    listed = {name: int(n) for name, n in re.findall(r"\n\| `(\w+)` \| (\d+) \|", page)}
    assert listed == {name: len(catalog.table(family_model(name))) for name in family_names()}
