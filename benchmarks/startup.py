"""A whole `select bearing` process against importing the libraries that it needs."""

import sys

from common import SELECT_BEARING, median_seconds, run_process, scratch_catalog, within

IMPORTS = [
    sys.executable,
    "-c",
    "import duckdb, numpy, typer, rich.table; from pydantic import BaseModel",
]

with scratch_catalog():
    memory_mb = run_process(SELECT_BEARING)
    ours, floor = median_seconds(
        lambda: run_process(SELECT_BEARING), lambda: run_process(IMPORTS), rounds=31
    )
print(f"select bearing {1000 * ours:.0f} ms, imports alone {1000 * floor:.0f} ms")
sys.exit(not all([within("ratio", ours / floor, 1.3), within("memory, MB", memory_mb, 200)]))
