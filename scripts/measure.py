"""Runs the release build of the command line, and takes its time and its peak memory."""

import os
import resource
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parent.parent
COMTE = ROOT / "target" / "release" / "comte"
OUT_OF_BUDGET = 3


@dataclass
class Measured:
    seconds: float
    # In the program and in the system, on all cores. Other programs disturb it less.
    cpu_seconds: float
    megabytes: float
    output: str
    is_finished: bool


def cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(arguments: list[str], text: str = "") -> Measured:
    """One process, its start and its reading included."""
    # A child's peak memory starts at its parent's, so GNU time stands between.
    command = ["/usr/bin/time", "--format=%M", os.fspath(COMTE), *arguments]
    start, cpu_start = time.perf_counter(), cpu_of_children()
    done = subprocess.run(
        command, input=text, capture_output=True, text=True, cwd=ROOT, check=False
    )
    seconds, cpu_seconds = time.perf_counter() - start, cpu_of_children() - cpu_start
    if done.returncode not in (0, OUT_OF_BUDGET):
        raise SystemExit(f"comte {' '.join(arguments)}: {done.stderr}")
    megabytes = int(done.stderr.split()[-1]) / 1024
    return Measured(seconds, cpu_seconds, megabytes, done.stdout, done.returncode == 0)
