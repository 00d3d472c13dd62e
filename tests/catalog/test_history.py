from partwise.catalog.importing import ImportOptions, import_file
from partwise.catalog.parts.bearing import Bearing


def test_each_undo_goes_one_import_further_back(cli, own_catalog, tmp_path):
    def state():
        return own_catalog.sql("FROM bearing ORDER BY maker, designation")[1]

    states, path = [], tmp_path / "new.csv"
    for rows in ("6205,25,52,15\n6205 X,25,52,15", "6205,25,52,16\n6205 X,25,52,16"):
        states.append(state())
        path.write_text(f"name,d,D,C\n{rows}\n")
        import_file(path, ImportOptions(family="bearing", maker="SKF"))
    assert own_catalog.part(Bearing, "6205", "SKF").source.count("new.csv") == 1
    for undone, revision in ((3, 4), (2, 5)):
        done = cli("catalog undo --json").json
        assert (done["undoes"], done["catalog_revision"]) == (undone, revision)
        assert state() == states.pop()
    run = cli("catalog undo")
    assert (run.code, run.err) == (2, "error: there is no import to undo\n")
    revisions = cli("catalog history --json").json["revisions"]
    assert [each["undone_by"] for each in revisions] == [None, 5, 4, None, None]
