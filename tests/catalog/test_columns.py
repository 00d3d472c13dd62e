from partwise.catalog.columns import markdown
from tests.support import ROOT


def test_the_manuals_page_is_current():
    current = (ROOT / "docs/columns.md").read_text("utf-8") == markdown()
    assert current, "run: ./run python -m partwise.catalog.columns > docs/columns.md"


def test_the_command_describes_a_field(cli):
    columns = {
        each["field"]: each for each in cli("catalog columns bearings --json").json["columns"]
    }
    bore = columns["bore_mm"]
    assert (bore["unit"], bore["values"], bore["required"]) == ("mm", "number > 0", True)
    assert "Bohrung" in bore["headers"]
