"""Runs the release build of the command line, and takes its time and its peak memory."""

import os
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
    megabytes: float
    output: str
    is_finished: bool


def measure(arguments: list[str], text: str = "") -> Measured:
    """One process, its start and its reading included."""
    # A child's peak memory starts at its parent's, so GNU time stands between.
    command = ["/usr/bin/time", "--format=%M", os.fspath(COMTE), *arguments]
    start = time.perf_counter()
    done = subprocess.run(
        command, input=text, capture_output=True, text=True, cwd=ROOT, check=False
    )
    seconds = time.perf_counter() - start
    if done.returncode not in (0, OUT_OF_BUDGET):
        raise SystemExit(f"comte {' '.join(arguments)}: {done.stderr}")
    megabytes = int(done.stderr.split()[-1]) / 1024
    return Measured(seconds, megabytes, done.stdout, done.returncode == 0)
