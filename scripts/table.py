"""Writes the table of knots and links, and what it is tested against.

Both come from the package database-knotinfo. Reading its polynomials needs sympy.
"""

import ast
import csv
import sys
from importlib.metadata import version
from pathlib import Path

import sympy
from database_knotinfo import link_list

MAX_KNOT_CROSSINGS = 10
MAX_LINK_CROSSINGS = 8
ROOT = Path(__file__).parent.parent
CREDIT = [
    "# From KnotInfo and LinkInfo, by C. Livingston and A. H. Moore, as packaged in",
    f"# database-knotinfo {version('database-knotinfo')}. Written by scripts/table.py.",
]
CODES = ["name", "pd_notation", "dt_notation", "gauss_notation", "braid_notation"]

Row = dict[str, str]


def rows() -> list[Row]:
    """The knots and then the links, with KnotInfo's names for the columns."""
    csv.field_size_limit(sys.maxsize)
    knots: list[Row] = link_list()[1:]
    links: list[Row] = link_list(proper_links=True)[1:]
    return [k for k in knots if int(k["crossing_number"]) <= MAX_KNOT_CROSSINGS] + [
        k | {"pd_notation": k["pd_notation_vector"], "dt_notation": k["dt_code"]}
        for k in links
        if int(k["crossing_number"]) <= MAX_LINK_CROSSINGS
    ]


def parse_pd(code: str) -> list[list[int]]:
    crossings: list[list[int]] = ast.literal_eval(
        code.replace("{", "[").replace("}", "]") or "[]"
    )
    return crossings


def components(pd: list[list[int]]) -> list[list[int]]:
    """The slots that each component comes in by, from its least edge on.

    Slot 4k + i is edge i of crossing k. Every component must pass under somewhere.
    """
    labels = [label for crossing in pd for label in crossing]

    def following(slot: int) -> int:
        out = slot ^ 2
        return next(s for s, x in enumerate(labels) if x == labels[out] and s != out)

    found: list[list[int]] = []
    for start in range(0, len(labels), 4):
        if not any(start in slots for slots in found):
            slots = [start]
            while following(slots[-1]) != start:
                slots.append(following(slots[-1]))
            first = slots.index(min(slots, key=labels.__getitem__))
            found.append(slots[first:] + slots[:first])
    return sorted(found, key=lambda slots: labels[slots[0]])


def short_code(pd: list[list[int]]) -> str:
    """The code that src/table/entries.rs describes."""
    walks = components(pd)
    entries = [slot for walk in walks for slot in walk]
    unders = [slot for slot in entries if slot % 4 == 0]

    def passage(slot: int) -> str:
        if slot % 4 == 0:
            return "+" if slot + 3 in entries else "-"
        return chr(ord("a") + unders.index(slot - slot % 4))

    return "|".join("".join(map(passage, walk)) for walk in walks)


def entry(row: Row) -> str:
    is_first_orientation = "1" not in row["name"].partition("{")[2]
    alias = row.get("dt_name") or row["rolfsen_name"]
    if not is_first_orientation or alias == row["name"]:
        alias = ""
    return f"{row['name']} {short_code(parse_pd(row['pd_notation']))} {alias}".strip()


def coefficients(polynomial: str) -> str:
    """The lowest exponent and then the coefficients, in z or in x, the root of t."""
    x = sympy.Symbol("x")
    value = sympy.sympify(polynomial, locals={"t": x**2, "z": x})
    terms = [term.as_coeff_exponent(x) for term in sympy.Add.make_args(value)]
    by_exponent = {int(exponent): int(factor) for factor, exponent in terms}
    exponents = range(min(by_exponent), max(by_exponent) + 1)
    return ",".join(
        map(str, [exponents[0], *(by_exponent.get(e, 0) for e in exponents)])
    )


def facts(row: Row) -> str:
    polynomials = [row["jones_polynomial"], row["conway_polynomial"]]
    codes = [row[column].replace(" ", "") or "[]" for column in CODES]
    return "\t".join(codes + [coefficients(each) for each in polynomials])


def write(path: str, lines: list[str]) -> None:
    (ROOT / path).write_text("\n".join(CREDIT + lines) + "\n", encoding="utf-8")


def main() -> None:
    table = rows()
    write("src/table/entries.txt", [entry(row) for row in table])
    legend = [
        "# A polynomial is its lowest exponent and its coefficients; Jones is in t^(1/2).",
        "# " + "\t".join([*CODES, "jones", "conway"]),
    ]
    write("tests/data/table.tsv", legend + [facts(row) for row in table])


if __name__ == "__main__":
    main()
