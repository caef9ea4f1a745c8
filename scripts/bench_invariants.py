"""Times the Alexander polynomials beside Regina's, on the same inputs in one run."""

import csv
import json
import re
import sys
import time
from dataclasses import dataclass

import regina
from braids import braids
from database_knotinfo import link_list
from measure import measure

ARGUMENTS = ["invariants", "-", "--each-line", "--only", "alexander"]


@dataclass
class Run:
    seconds: float
    polynomials: list[list[int]]


def coefficients(polynomial: str) -> list[int]:
    """From the constant term up."""
    terms: dict[int, int] = {}
    for term in polynomial.replace("- ", "-").replace("+ ", "").split():
        match = re.fullmatch(r"(-?)(\d*)\*?(t?)\^?(\d*)", term)
        assert match, term
        sign, size, variable, exponent = match.groups()
        terms[int(exponent or len(variable))] = int(sign + (size or "1"))
    return [terms.get(exponent, 0) for exponent in range(max(terms) + 1)]


def run_comte(codes: list[str]) -> Run:
    run = measure(ARGUMENTS, "\n".join(codes))
    lines = run.output.splitlines()
    found = [coefficients(json.loads(line)["alexander"][1]) for line in lines]
    return Run(run.cpu_seconds, found)


def run_regina(codes: list[str]) -> Run:
    """Only the calls of `alexander` are timed."""
    links = [regina.Link.fromPD(json.loads(code)) for code in codes]
    start = time.process_time()
    polynomials = [link.alexander() for link in links]
    seconds = time.process_time() - start
    found = [[int(str(p[k])) for k in range(p.degree() + 1)] for p in polynomials]
    return Run(seconds, [p if p[-1] > 0 else [-c for c in p] for p in found])


def compare(title: str, codes: list[str]) -> None:
    ours, theirs = run_comte(codes), run_regina(codes)
    if ours.polynomials != theirs.polynomials:
        sys.exit(f"{title}: the polynomials differ from Regina's")
    each = [f"{1000 * run.seconds / len(codes):.3f} ms" for run in (ours, theirs)]
    ratio = theirs.seconds / ours.seconds
    print(f"{title}: {each[0]} a knot, Regina {each[1]}, {ratio:.0f} times as fast")


def main() -> None:
    csv.field_size_limit(sys.maxsize)
    table = [knot["pd_notation"] for knot in link_list()[1:] if knot["pd_notation"]]
    compare(f"KnotInfo's {len(table)} knots", table)
    # A knot of an even number of crossings needs an odd number of strands.
    for strands in (3, 5, 7, 11):
        compare(f"50 crossings, {strands} strands", braids(50, strands, 12))


if __name__ == "__main__":
    main()
