"""100 000 load cases against melib's `bearingpick`, and a warm single query as the catalogue grows.

melib is GPL, so it is no dependency. It runs in an environment of its own, made for this run.
"""

import subprocess
import sys
import venv
from pathlib import Path

import numpy as np
import pandas as pd
from common import PARTWISE, median_seconds, run_process, scratch_catalog, within

from partwise.catalog.parts.bearing import Bearing
from partwise.catalog.store import Catalog
from partwise.selectors.bearing import BearingRequest, select_bearing, select_bearing_cases

CASES, PEER_CASES = 100_000, 5_000
PEER = """
import csv, itertools, sys, time
from melib import library
book = library.opendatafiles(tags=["bearing"])[0]
rows = itertools.islice(csv.DictReader(open(sys.argv[1])), int(sys.argv[2]))
cases = [(float(r["load"]) / 1000, 60 * float(r["speed"]) * float(r["life"])) for r in rows]
start = time.perf_counter()
for load_kn, turns in cases:
    library.bearingpick(load_kn, turns, xb=book)
    library.resetrecord()  # Its log would grow, and slow each later call.
print((time.perf_counter() - start) / len(cases))
"""


def load_cases() -> pd.DataFrame:
    """Radial loads of 0.2 to 20 kN, two in three with an axial load of up to half as much."""
    rng = np.random.default_rng(0)
    load = 200 * 100 ** rng.random(CASES)
    axial = load * rng.uniform(0, 0.5, CASES) * (rng.random(CASES) < 2 / 3)
    speed, life = 50 * 60 ** rng.random(CASES), 2000 * 15 ** rng.random(CASES)
    return pd.DataFrame({"load": load, "axial": axial, "speed": speed, "life": life}).round()


def peer_seconds_per_case(folder: Path, file: Path) -> float:
    venv.create(folder / "peer", with_pip=True)
    python = folder / "peer/bin/python"
    wanted = ["melib==1.1.1", "matplotlib", "numpy", "openpyxl", "pylatex"]
    subprocess.run([python, "-m", "pip", "install", "-qq", *wanted], check=True)
    runs = (subprocess.check_output([python, "-c", PEER, file, str(PEER_CASES)]) for _ in range(3))
    return sorted(float(output.split()[-1]) for output in runs)[1]


def grown(folder: Path, times: int) -> Catalog:
    """A catalogue with the bundled bearings under `times` makers' names."""
    catalog = Catalog(folder / f"times{times}.duckdb")
    parts = catalog.table(Bearing)
    frame = pd.DataFrame(parts.take(parts["maker"] == "SKF").columns)
    if times > 1:
        copies = pd.concat(frame.assign(maker=f"Maker {i}") for i in range(1, times))
        copies.to_csv(folder / "copies.csv", index=False)
        arguments = [str(folder / "copies.csv"), "--family=bearing", f"--catalog={catalog.path}"]
        run_process([PARTWISE, "catalog", "import", *arguments])
    return catalog


with scratch_catalog() as folder:
    frame, file = load_cases(), folder / "cases.csv"
    frame.to_csv(file, index=False)
    command = [PARTWISE, "select", "bearing", f"--cases={file}", f"--output={folder / 'out.csv'}"]
    peer = peer_seconds_per_case(folder, file)
    memory_mb = run_process(command)
    in_python, process = median_seconds(
        lambda: select_bearing_cases(frame), lambda: run_process(command), rounds=3
    )
    print(f"µs a case: melib {peer * 1e6:.0f}, DataFrame {in_python / CASES * 1e6:.1f}, ", end="")
    print(f"whole process from file to file {process / CASES * 1e6:.1f}")
    met = [
        within("DataFrame against melib", in_python / CASES / peer, 0.2),
        within("whole process against melib", process / CASES / peer, 0.2),
        within("memory, MB", memory_mb, 1000),
    ]
    request = BearingRequest(load_n=5000, axial_n=1000, speed_rpm=1450, life_h=20_000)
    catalogs = [grown(folder, times) for times in (1, 10, 100)]
    queries = [lambda each=each: select_bearing(request, each) for each in catalogs]
    taken = median_seconds(*queries, rounds=21)
    for catalog, seconds in zip(catalogs, taken, strict=True):
        size = len(catalog.table(Bearing))
        print(
            f"warm query, {size} bearings: {1e3 * seconds:.1f} ms ({seconds / taken[0]:.1f} times)"
        )
sys.exit(not all(met))
