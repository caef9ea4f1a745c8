"""Times the homology and the census on the command line."""

import json
import os
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).parent.parent
COMTE = ROOT / "target" / "release" / "comte"
WORK = [
    "census --vertices 3 --kind r --up-to 5",
    "homology tests/data/examples/betti.comte --up-to 10",
    "homology dihedral:3 --q --up-to 8",
    "homology dihedral:5 --q --up-to 5",
    "homology octahedron --q --up-to 4",
    "census --vertices 4 --kind q --up-to 4",
]


def main() -> None:
    for arguments in WORK:
        command = [
            "/usr/bin/time",
            "--format=%M",
            os.fspath(COMTE),
            *arguments.split(),
            "--json",
        ]
        start = time.perf_counter()
        done = subprocess.run(command, capture_output=True, check=True, cwd=ROOT)
        seconds, megabytes = (
            time.perf_counter() - start,
            int(done.stderr.split()[-1]) / 1024,
        )
        answer = json.loads(done.stdout)
        last = answer["homology"][-1] if "homology" in answer else answer
        print(
            f"| `{arguments}` | {seconds:.2f} s | {megabytes:.0f} MB | {json.dumps(last)} |"
        )


if __name__ == "__main__":
    main()
