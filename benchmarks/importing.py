"""An import against `pandas.read_csv` on the same file, as calls and as whole processes."""

import csv
import os
import shutil
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from common import PARTWISE, median_seconds, run_process, scratch_catalog, within

from partwise.catalog.families import DATA
from partwise.catalog.importing import ImportOptions, import_file
from partwise.catalog.store import Catalog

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


def measure(folder: Path, count: int) -> tuple[list[float], float]:
    """Seconds for the import and for pandas, as processes and then as calls; and peak MB."""
    path, copy, peaks = folder / "bearings.csv", folder / "copy.duckdb", []
    write_bearings(path, count)

    def run_import() -> None:
        shutil.copy(os.environ["PARTWISE_CATALOG"], copy)
        flags = ["--family=bearing", "--maker=Example", f"--catalog={copy}"]
        peaks.append(run_process([PARTWISE, "catalog", "import", str(path), *flags]))

    def call_import() -> None:
        shutil.copy(os.environ["PARTWISE_CATALOG"], copy)
        import_file(path, ImportOptions(family="bearing", maker="Example"), Catalog(copy))

    read = [sys.executable, "-c", f"import pandas; pandas.read_csv({str(path)!r})"]
    # The processes go first: a child's peak memory starts from its parent's.
    times = median_seconds(run_import, lambda: run_process(read), rounds=ROUNDS)
    times += median_seconds(call_import, lambda: pd.read_csv(path), rounds=ROUNDS)
    print(f"{count} rows, {path.stat().st_size / 1e6:.0f} MB: import against read_csv")
    print("  processes {:.2f} s and {:.2f} s; calls {:.2f} s and {:.2f} s".format(*times))
    return times, max(peaks)


if __name__ == "__main__":
    with scratch_catalog() as scratch:
        small, _ = measure(scratch, SMALL)
        large, memory_mb = measure(scratch, LARGE)
    print(f"our whole process against the bare call: {large[0] / large[3]:.3g}")
    met = [
        within("as processes", large[0] / large[1], 10),
        within("as calls", large[2] / large[3], 10),
        within("memory, MB", memory_mb, 2000),
        within("time per row, large / small", (large[2] / LARGE) / (small[2] / SMALL), 1.2),
    ]
    sys.exit(not all(met))
