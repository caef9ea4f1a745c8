"""Times the homology and the census on the command line."""

import json

from measure import measure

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
        run = measure([*arguments.split(), "--json"])
        assert run.is_finished, arguments
        answer = json.loads(run.output)
        last = answer["homology"][-1] if "homology" in answer else answer
        print(
            f"| `{arguments}` | {run.seconds:.2f} s | {run.megabytes:.0f} MB | {json.dumps(last)} |"
        )


if __name__ == "__main__":
    main()
