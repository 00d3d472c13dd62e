"""A whole `catalog import` process against a process that runs `pandas.read_csv` on that file.

The ratio to the bare call, which leaves out starting Python and loading pandas, is printed too.
"""

import csv
import os
import shutil
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from common import PARTWISE, median_seconds, run_process, scratch_catalog, within

from partwise.catalog.families import DATA

SMALL, LARGE, ROUNDS = 100_000, 1_000_000, 3


def write_bearings(path: Path, count: int) -> None:
    """The bundled bearings over and over, under new names and with varied ratings."""
    with (DATA / "bearing.csv").open(encoding="utf-8") as file:
        bundled = list(csv.DictReader(file))
    fields = [field for field in bundled[0] if field not in ("maker", "source")]
    scales = np.random.default_rng(1).uniform(0.9, 1.1, count).tolist()
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, fields, extrasaction="ignore")
        writer.writeheader()
        for index, scale in enumerate(scales):
            row = dict(bundled[index % len(bundled)])
            row["designation"] += f" V{index}"
            for field in ("dynamic_rating_kn", "static_rating_kn", "mass_kg"):
                row[field] = row[field] and f"{float(row[field]) * scale:.4g}"
            writer.writerow(row)


def measure(folder: Path, count: int) -> tuple[float, float, float]:
    """Seconds for the import and for pandas, and the import's peak memory in MB."""
    path, copy, peaks = folder / "bearings.csv", folder / "copy.duckdb", []
    write_bearings(path, count)

    def run_import() -> None:
        shutil.copy(os.environ["PARTWISE_CATALOG"], copy)
        flags = ["--family=bearing", "--maker=Example", f"--catalog={copy}"]
        peaks.append(run_process([PARTWISE, "catalog", "import", str(path), *flags]))

    read = [sys.executable, "-c", f"import pandas; pandas.read_csv({str(path)!r})"]
    ours, floor, call = median_seconds(
        run_import, lambda: run_process(read), lambda: pd.read_csv(path), rounds=ROUNDS
    )
    size_mb = path.stat().st_size / 1e6
    print(f"{count} rows, {size_mb:.0f} MB: import {ours:.2f} s, read_csv {floor:.2f} s")
    print(f"  the bare call: {call:.2f} s, ratio {ours / call:.1f}")
    return ours, floor, max(peaks)


if __name__ == "__main__":
    with scratch_catalog() as scratch:
        small, _, _ = measure(scratch, SMALL)
        large, read_csv, memory_mb = measure(scratch, LARGE)
    met = [
        within("import / read_csv, as processes", large / read_csv, 10),
        within("memory, MB", memory_mb, 2000),
        within("time per row, large / small", (large / LARGE) / (small / SMALL), 1.2),
    ]
    sys.exit(not all(met))
