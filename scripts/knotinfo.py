"""Writes tests/data/knotinfo.tsv from the package database-knotinfo."""

import csv
import sys
from importlib.metadata import version
from pathlib import Path

from database_knotinfo import link_list

MAX_CROSSINGS = 10
COLUMNS = ["name", "pd_notation", "alexander_polynomial", "determinant"]
TARGET = Path(__file__).parent.parent / "tests" / "data" / "knotinfo.tsv"


def main() -> None:
    csv.field_size_limit(sys.maxsize)
    knots: list[dict[str, str]] = link_list()[1:]
    lines = [
        "# From KnotInfo: Table of Knot Invariants, by C. Livingston and A. H. Moore,",
        f"# as packaged in database-knotinfo {version('database-knotinfo')}.",
        "# " + "\t".join(COLUMNS),
    ]
    lines += [
        "\t".join(knot[column].replace(" ", "") for column in COLUMNS)
        for knot in knots
        if 0 < int(knot["crossing_number"]) <= MAX_CROSSINGS
    ]
    TARGET.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
