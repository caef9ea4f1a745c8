"""Times the homology and the census on the command line."""

import json
import re
import sys

from measure import measure

WORK = [
    "census --vertices 3 --kind r --up-to 5",
    "homology tests/data/examples/betti.comte --up-to 10",
    "homology dihedral:3 --q --up-to 12",
    "homology dihedral:7 --q --up-to 5",
    "homology octahedron --q --up-to 6",
    "census --vertices 4 --kind q --up-to 4",
]


def dihedral_torsion(prime: int, up_to: int) -> list[list[int]]:
    """That of H^Q_1, H^Q_2, … of the dihedral quandle of an odd prime order."""
    counts = [0, 0, 1]
    while len(counts) < up_to:
        counts.append(counts[-1] + counts[-3])
    return [[prime] * count for count in counts[:up_to]]


def main() -> None:
    for arguments in WORK:
        run = measure([*arguments.split(), "--json"])
        assert run.is_finished, arguments
        answer = json.loads(run.output)
        if dihedral := re.search(r"dihedral:(\d+) --q --up-to (\d+)", arguments):
            torsion = [group["torsion"] for group in answer["homology"]]
            if torsion != dihedral_torsion(*map(int, dihedral.groups())):
                sys.exit(f"{arguments}: the torsion is not the known one")
        last = answer["homology"][-1] if "homology" in answer else answer
        cost = f"{run.cpu_seconds:.2f} s | {run.megabytes:.0f} MB"
        print(f"| `{arguments}` | {cost} | {json.dumps(last)} |")


if __name__ == "__main__":
    main()
