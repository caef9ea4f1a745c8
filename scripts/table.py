"""Writes the table of knots and links, and what it is tested against.

Both come from the package database-knotinfo. Reading its polynomials needs sympy.
"""

import ast
import csv
import re
import sys
from fractions import Fraction
from importlib.metadata import version
from pathlib import Path

import sympy
from database_knotinfo import link_list

# The page has the entries up to here at once, and fetches the others.
SMALL_CROSSINGS = 10
# The tests have every code and polynomial of the entries up to here.
TESTED_KNOT_CROSSINGS = 10
TESTED_LINK_CROSSINGS = 8
# As in src/table/identify.rs.
KEY_PRIME = 10_007
KEY_POINT = 5
ROOT = Path(__file__).parent.parent
CREDIT = [
    "# From KnotInfo and LinkInfo, by C. Livingston and A. H. Moore, as packaged in",
    f"# database-knotinfo {version('database-knotinfo')}. Written by scripts/table.py.",
]
CODES = ["name", "pd_notation", "dt_notation", "gauss_notation", "braid_notation"]
TERM = re.compile(r"([+-]?)(\d+)?(/)?([tx])?(?:\^(-?\d+))?")

Row = dict[str, str]


def all_rows() -> list[Row]:
    """The knots and then the links, with KnotInfo's names for the columns."""
    csv.field_size_limit(sys.maxsize)
    knots: list[Row] = link_list()[1:]
    links: list[Row] = link_list(proper_links=True)[1:]
    return knots + [
        k | {"pd_notation": k["pd_notation_vector"], "dt_notation": k["dt_code"]}
        for k in links
    ]


def is_tested(row: Row) -> bool:
    is_link = row["name"].startswith("L")
    most = TESTED_LINK_CROSSINGS if is_link else TESTED_KNOT_CROSSINGS
    return int(row["crossing_number"]) <= most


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


def key(jones: str) -> int:
    """V(x) + V(1/x) at one point, modulo a prime, where x is the root of t."""

    def value(x: Fraction) -> Fraction:
        total = Fraction(0)
        rest = re.sub(r"[ ()*]", "", jones)
        while rest:
            term = TERM.match(rest)
            if not term or not term[0]:
                raise SystemExit(f"cannot read the polynomial {jones}")
            sign, factor, slash, variable, exponent = term.groups()
            base = {"x": x, "t": x * x, None: Fraction(1)}[variable]
            power = base ** int(exponent or 1)
            total += int(sign + (factor or "1")) * (1 / power if slash else power)
            rest = rest[term.end() :]
        return total

    both = value(Fraction(KEY_POINT)) + value(Fraction(1, KEY_POINT))
    return both.numerator * pow(both.denominator, -1, KEY_PRIME) % KEY_PRIME


def entry(row: Row) -> str:
    is_first_orientation = "1" not in row["name"].partition("{")[2]
    alias = row.get("dt_name") or row["rolfsen_name"]
    if not is_first_orientation or alias == row["name"]:
        alias = ""
    code = short_code(parse_pd(row["pd_notation"]))
    return f"{row['name']} {key(row['jones_polynomial'])} {code} {alias}".strip()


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
    table = all_rows()
    small = [row for row in table if int(row["crossing_number"]) <= SMALL_CROSSINGS]
    large = [row for row in table if int(row["crossing_number"]) > SMALL_CROSSINGS]
    write("src/table/small.txt", [entry(row) for row in small])
    write("src/table/large.txt", [entry(row) for row in large])
    legend = [
        "# A polynomial is its lowest exponent and its coefficients; Jones is in t^(1/2).",
        "# " + "\t".join([*CODES, "jones", "conway"]),
    ]
    write("tests/data/table.tsv", legend + [facts(r) for r in table if is_tested(r)])


if __name__ == "__main__":
    main()
