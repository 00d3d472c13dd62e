import hashlib
import subprocess
import sys

import pytest

from partwise.catalog.parts.bearing import Bearing
from partwise.cli import importing

FILE = "name,d,D,B,C,C0,mass,price\n6205,25,52,15,14.8,7.8,0.13,9\n6206,30,62,16,20.3,11.2,0.2,9\n"
IMPORT = "catalog import --family bearing --maker Acme"
COUNTS = ("added", "changed", "unchanged", "rejected", "warnings")


def counts(run):
    return [run.json[key] for key in COUNTS]


def test_the_next_select_uses_an_import_and_a_second_changes_nothing(cli, own_catalog, write):
    path = write(FILE)
    assert counts(cli(IMPORT, path, "--json")) == [2, 0, 0, 0, 0]
    found = cli("select bearing --load 2kN --speed 500 --life 20000 --maker Acme --json").json
    assert (found["candidates"][0]["designation"], found["catalog_revision"]) == ("6206", 2)
    before = own_catalog.path.read_bytes()
    assert counts(cli(IMPORT, path, "--json")) == [0, 0, 2, 0, 0]
    assert own_catalog.path.read_bytes() == before
    last = cli("catalog history --json").json["revisions"][-1]
    assert (last["file"], last["sha256"]) == (path.name, hashlib.sha256(FILE.encode()).hexdigest())


def test_a_dry_run_shows_old_beside_new_and_writes_nothing(cli, own_catalog, write):
    run = cli(
        "catalog import --family bearing --maker SKF --dry-run", write("name,C,x\n6205,15,1\n")
    )
    lines = [line.split() for line in run.out.splitlines()]
    assert ["6205", "dynamic_rating_kn", "14.8", "15"] in lines
    assert ["C", "dynamic_rating_kn", "kN", "unit", "assumed"] in lines
    assert ["Ignored:", "x"] in lines
    assert own_catalog.revision == 1


def test_a_bad_row_exits_2_and_changes_nothing(cli, own_catalog, write):
    path = write(FILE + "6207,35,27,17,27,15.3,0.29,9\n")
    run = cli(IMPORT, path, "--json")
    assert (run.code, run.json["ok"], counts(run)) == (2, False, [0, 0, 0, 1, 0])
    assert "row 4 (6207), column D: '27' is not larger than the bore" in run.err
    assert own_catalog.revision == 1
    run = cli(IMPORT, path, "--json", "--skip-invalid")
    assert (run.code, counts(run), run.json["rejects"][0]["row"]) == (0, [2, 0, 0, 1, 0], 4)


def test_a_saved_mapping_is_used_again_under_the_flags(cli, own_catalog, write, tmp_path):
    path, saved = write("Nr,d,D,Last\n6205,25,52,14800\n"), tmp_path / "acme.toml"
    maps = ["--map", "Nr=designation", "--map", "Last=dynamic_rating:N"]
    assert cli(IMPORT, path, *maps, "--dry-run", "--save-mapping", saved).code == 0
    assert cli("catalog import --maker Other", path, "--mapping", saved).code == 0
    assert own_catalog.part(Bearing, "6205", "Other").dynamic_rating_kn == 14.8
    assert cli(IMPORT, path, "--mapping", path).code == 2
    assert cli(IMPORT, path, "--save-mapping", path).code == 2


@pytest.mark.parametrize("terminal", [True, False])
def test_a_progress_bar_shows_only_on_a_terminal(cli, write, monkeypatch, terminal):
    monkeypatch.setattr(importing, "BAR_AFTER_S", 0)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("TTY_COMPATIBLE", str(int(terminal)))
    run = cli(IMPORT, write(FILE), "--dry-run", "--json")
    assert run.json["added"] == 2
    assert ("Checking" in run.err) == terminal


def test_reading_commands_load_neither_pandas_nor_sqlalchemy():
    code = (
        "import sys; from partwise.cli.main import run\n"
        "for words in ('history', 'export housed_unit', 'columns bearing'):\n"
        "    assert run(['catalog', *words.split()]) == 0\n"
        "assert not {'pandas', 'sqlalchemy'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0
