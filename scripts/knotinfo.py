"""Writes tests/data/knotinfo.tsv and linkinfo.tsv from the package database-knotinfo."""

import csv
import sys
from importlib.metadata import version
from pathlib import Path

from database_knotinfo import link_list

MAX_CROSSINGS = 10
DATA = Path(__file__).parent.parent / "tests" / "data"
KNOT_COLUMNS = [
    "name",
    "pd_notation",
    "alexander_polynomial",
    "determinant",
    "second_alexander_polynomial",
]
LINK_COLUMNS = [
    "name",
    "pd_notation_vector",
    "multivariable_alexander",
    "linking_matrix",
]


def write(
    file: str, title: str, entries: list[dict[str, str]], columns: list[str]
) -> None:
    lines = [
        f"# From {title}, by C. Livingston and A. H. Moore,",
        f"# as packaged in database-knotinfo {version('database-knotinfo')}.",
        "# " + "\t".join(columns),
    ]
    lines += [
        "\t".join(entry[column].replace(" ", "") for column in columns)
        for entry in entries[1:]
        if 0 < int(entry["crossing_number"]) <= MAX_CROSSINGS
    ]
    (DATA / file).write_text("\n".join(lines) + "\n", encoding="utf-8")


def main() -> None:
    csv.field_size_limit(sys.maxsize)
    knots, links = link_list(), link_list(proper_links=True)
    write("knotinfo.tsv", "KnotInfo: Table of Knot Invariants", knots, KNOT_COLUMNS)
    write("linkinfo.tsv", "LinkInfo: Table of Link Invariants", links, LINK_COLUMNS)


if __name__ == "__main__":
    main()
