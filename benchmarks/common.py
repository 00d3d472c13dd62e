"""What the benchmarks share. Each compares two things in one run, and prints their ratio."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import median

PARTWISE = str(Path(sys.executable).with_name("partwise"))
SELECT_BEARING = [PARTWISE, "select", "bearing", "--load=5kN", "--life=20000h", "--speed=1450"]


@contextmanager
def scratch_catalog() -> Iterator[Path]:
    """A folder with a newly built catalogue, which is the default one meanwhile."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ["PARTWISE_CATALOG"] = str(Path(folder) / "catalog.duckdb")
        run_process(SELECT_BEARING)
        yield Path(folder)


def run_process(command: Sequence[str]) -> float:
    """Run a command to its end, and return its peak memory in MB."""
    # An installed package has its bytecode; without it every run would compile the source.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"exit {process.returncode} from {' '.join(command)}")
    return usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def median_seconds(*jobs: Callable[[], object], rounds: int) -> list[float]:
    """Each job's median time. They take turns, so that a busy machine slows all alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds):
        for job, taken in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            taken.append(time.perf_counter() - start)
    return [median(taken) for taken in times]


def within(name: str, value: float, limit: float) -> bool:
    """Print a figure against its target."""
    print(f"{name}: {value:.4g} (at most {limit:g}) {'ok' if value <= limit else 'MISSED'}")
    return value <= limit
