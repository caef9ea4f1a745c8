"""Times the Alexander polynomials beside Regina's, on the same inputs in one run."""

import csv
import json
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import regina
from database_knotinfo import link_list

COMTE = Path(__file__).parent.parent / "target" / "release" / "comte"
ARGUMENTS = ["invariants", "-", "--each-line", "--only", "alexander"]


@dataclass
class Run:
    seconds: float
    megabytes: float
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
    """One process, its start and its reading included."""
    with tempfile.TemporaryFile("w+") as source, tempfile.TemporaryFile("w+") as sink:
        source.write("\n".join(codes))
        source.seek(0)
        start = time.perf_counter()
        # A child's peak memory starts at its parent's, so GNU time stands between.
        command = ["/usr/bin/time", "--format=%M", os.fspath(COMTE), *ARGUMENTS]
        done = subprocess.run(
            command, stdin=source, stdout=sink, stderr=subprocess.PIPE, check=True
        )
        seconds = time.perf_counter() - start
        sink.seek(0)
        found = [coefficients(json.loads(line)["alexander"][1]) for line in sink]
    return Run(seconds, int(done.stderr.split()[-1]) / 1024, found)


def run_regina(codes: list[str]) -> Run:
    """Only the calls of `alexander` are timed."""
    links = [regina.Link.fromPD(json.loads(code)) for code in codes]
    start = time.perf_counter()
    polynomials = [link.alexander() for link in links]
    seconds = time.perf_counter() - start
    found = [[int(str(p[k])) for k in range(p.degree() + 1)] for p in polynomials]
    return Run(seconds, 0, [p if p[-1] > 0 else [-c for c in p] for p in found])


def closure(word: list[int], strands: int) -> list[list[int]]:
    """The PD code of a braid that closes to a knot."""
    edges = list(range(1, strands + 1))
    crossings: list[list[int]] = []
    for letter in word:
        k, new = abs(letter), strands + 2 * len(crossings) + 1
        left, right = edges[k - 1], edges[k]
        around = [left, right, new + 1, new]
        crossings.append(around[1:] + around[:1] if letter > 0 else around)
        edges[k - 1], edges[k] = new, new + 1
    start = {edge: index + 1 for index, edge in enumerate(edges)}
    crossings = [[start.get(edge, edge) for edge in each] for each in crossings]
    # Regina wants the edges numbered along the knot.
    onward = {c[0]: c[2] for c in crossings}
    for letter, (_, second, _, fourth) in zip(word, crossings):
        onward.update({fourth: second} if letter > 0 else {second: fourth})
    number, edge = {}, 1
    for count in range(1, len(onward) + 1):
        number[edge], edge = count, onward[edge]
    return [[number[edge] for edge in each] for each in crossings]


def knotted(word: list[int], strands: int, dice: random.Random) -> list[int]:
    """The word, with a letter more wherever neighbours are in different components."""
    word, places = list(word), list(range(strands))
    for k in map(abs, word):
        places[k - 1], places[k] = places[k], places[k - 1]
    for k in range(1, strands):
        place = places[k]
        while place not in (k - 1, k):
            place = places[place]
        if place == k:
            word.append(dice.choice((k, -k)))
            places[k - 1], places[k] = places[k], places[k - 1]
    return word


def braids(crossings: int, strands: int, count: int) -> list[str]:
    dice, codes = random.Random(crossings * strands), list[str]()
    letters = [sign * k for k in range(1, strands) for sign in (1, -1)]
    while len(codes) < count:
        word = dice.choices(letters, k=crossings - dice.randrange(strands))
        if len(word := knotted(word, strands, dice)) == crossings:
            codes.append(json.dumps(closure(word, strands)))
    return codes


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
    for strands in (5, 11, 21, 31, 51, 101, 151):
        runs = [run_comte([code]) for code in braids(500, strands, 3)]
        seconds, megabytes = (
            max(r.seconds for r in runs),
            max(r.megabytes for r in runs),
        )
        print(
            f"500 crossings, {strands} strands: "
            f"at most {seconds:.2f} s and {megabytes:.0f} MB"
        )


if __name__ == "__main__":
    main()
