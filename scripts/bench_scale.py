"""Takes the time and memory of each job at 50 and at 500 crossings."""

from braids import braids
from measure import measure

STRANDS = 5
WORK = {
    "Reading": "convert - --to comte",
    "Layout of the diagram": "convert - --to svg",
    "Layout of the comte": "convert - --to svg --view comte",
    "Components, linking": "invariants - --only components,linking,pieces",
    "All Δ_i": "invariants - --only alexander",
    "Multivariable": "invariants - --only multivariable",
    "Group": "invariants - --only group",
    "Quandle": "invariants - --only quandle",
    "Dihedral colorings": "color - --by dihedral:3",
    "Φ by the octahedron": "color - --by octahedron",
    "Jones and Conway": "identify -",
}


def worst(arguments: str, crossings: int) -> str:
    runs = [measure(arguments.split(), code) for code in braids(crossings, STRANDS, 3)]
    if not all(run.is_finished for run in runs):
        return "out of budget"
    seconds, megabytes = max(r.seconds for r in runs), max(r.megabytes for r in runs)
    return f"{1000 * seconds:.0f} ms, {megabytes:.0f} MB"


if __name__ == "__main__":
    for title, arguments in WORK.items():
        print(f"| {title} | {worst(arguments, 50)} | {worst(arguments, 500)} |")
