"""Checks that comte and its peers read each other's codes as the same diagrams.

Usage: peers.py PATH_TO_COMTE. It needs the packages regina, spherogram, plink, sympy and
database-knotinfo. Diagrams are compared by Regina's signatures.
"""

import json
import math
import random
import re
import subprocess
import sys
from collections.abc import Callable
from typing import Any

import plink
import regina
import spherogram
import sympy
from spherogram.links.orthogonal import OrthogonalLinkDiagram

from table import all_rows, is_tested, parse_pd

Link = Any
Case = tuple[str, Link]

# KnotInfo's Conway symbols for these are malformed (12a_1288, 12n_135), have too few
# crossings (12n_221), or repeat another knot's (12n_68 has that of 12n_70).
MISPRINTED = {"12a_1288", "12n_68", "12n_135", "12n_221"}

# KnotInfo's and LinkInfo's columns, and the caption that each needs.
COLUMNS = {
    "conway_notation": "Conway: ",
    "pretzel_notation": "",
    "two_bridge_notation": "rational: ",
    "grid_notation": "grid: ",
    "arc_notation": "grid: ",
}


def comte(arguments: list[str], codes: list[str]) -> list[dict[str, Any]]:
    run = subprocess.run(
        [sys.argv[1], *arguments, "-", "--each-line"],
        input="\n".join(codes),
        capture_output=True,
        text=True,
        check=False,
    )
    return [json.loads(line) for line in run.stdout.splitlines()]


def convert(codes: list[str], target: str) -> list[str]:
    if "\n" in codes[0]:
        command = [sys.argv[1], "convert", "-", "--to", target]
        quiet = subprocess.DEVNULL
        runs = (
            subprocess.check_output(command, input=c, text=True, stderr=quiet)
            for c in codes
        )
        return [text.strip() for text in runs]
    answers = comte(["convert", "--to", target], codes)
    return [str(answer.get("text", answer)).strip() for answer in answers]


def from_spherogram(link: Link) -> Link:
    return regina.Link.fromPD([list(x) for x in link.PD_code(min_strand_index=1)])


def same(a: Link, b: Link, up_to_mirror: bool = False) -> bool:
    """Directions count. Turning the diagram over does not."""
    return bool(a.sig(up_to_mirror, False) == b.sig(up_to_mirror, False))


def report(title: str, misfits: list[str], count: int) -> bool:
    print(f"{count - len(misfits):4} of {count:4}  {title}", *misfits[:3], sep="\n    ")
    return count > 0 and not misfits


def reads(title: str, cases: list[Case], up_to_mirror: bool = False) -> bool:
    """comte reads each code as the link that comes with it."""
    written = convert([code for code, _ in cases], "pd")
    misfits = [
        code
        for (code, link), pd in zip(cases, written, strict=True)
        if not pd.startswith("[")
        or not same(regina.Link.fromPD(pd), link, up_to_mirror)
    ]
    return report(f"comte reads {title}", misfits, len(cases))


def writes(
    title: str, links: list[Link], target: str, parse: Callable[[str], Link]
) -> bool:
    """The peer reads what comte writes as the link that comte was given."""
    written = convert([link.pd() for link in links], target)
    misfits = [
        code
        for code, link in zip(written, links, strict=True)
        if not same(parse(code), link, target in ("dt", "gauss"))
    ]
    return report(f"{title} reads comte's {target}", misfits, len(links))


def jones_agrees(links: list[Link]) -> bool:
    x = sympy.Symbol("x", positive=True)
    misfits = []
    answers = comte(["identify"], [link.pd() for link in links])
    for link, answer in zip(links, answers, strict=True):
        jones = link.jones()
        exponents = range(jones.minExp(), jones.maxExp() + 1)
        expected = sum(int(str(jones[k])) * x**k for k in exponents)
        if sympy.expand(sympy.sympify(answer["jones"], {"t": x**2}) - expected) != 0:
            misfits.append(link.pd())
    return report("the Jones polynomial is Regina's", misfits, len(links))


def conway_agrees(links: list[Link]) -> bool:
    """Regina's HOMFLY-PT polynomial at α = 1 is the Conway polynomial."""
    misfits = []
    answers = comte(["identify"], [link.pd() for link in links])
    for link, answer in zip(links, answers, strict=True):
        homfly = str(link.homflyAZ()).replace(" x", "*x").replace(" y", "*y")
        homfly = homfly.replace("+*", "+ ").replace("-*", "- ")
        expected = sympy.sympify(homfly, {"x": sympy.S.One, "y": sympy.Symbol("z")})
        if sympy.expand(sympy.sympify(answer["conway"]) - expected) != 0:
            misfits.append(link.pd())
    return report("the Conway polynomial is Regina's", misfits, len(links))


def plink_file(link: Link) -> Case:
    manager = plink.LinkManager()
    manager.unpickle(*OrthogonalLinkDiagram(link).plink_data())
    return manager.SnapPea_projection_file(), regina.Link.fromPD(manager.PD_code())


def virtual_knot(dice: random.Random) -> Link:
    signs = [dice.choice("+-") for _ in range(dice.randint(2, 9))]
    passages = [f"{at}{k + 1}{sign}" for k, sign in enumerate(signs) for at in "OU"]
    dice.shuffle(passages)
    return regina.Link.fromSignedGauss("".join(passages))


def braid(dice: random.Random) -> Case:
    strands = dice.randint(3, 8)
    # Every generator occurs, and every strand passes under.
    word = [k for k in range(1, strands) for _ in range(2)]
    while len(word) < 50:
        word.append(dice.choice([-1, 1]) * dice.randrange(1, strands))
    return f"braid: {word}", from_spherogram(spherogram.Link(braid_closure=word))


def spherogram_dt(link: Link, alphabetical: bool, flips: bool) -> Case:
    codec = spherogram.DTcodec(*link.DT_code(flips=True))
    code = codec.encode(alphabetical=alphabetical, flips=flips)
    return code, from_spherogram(spherogram.Link(code))


def unsigned_gauss(knot: Link) -> Case:
    return re.sub("[+-]", "", knot.signedGauss()), knot


def signed_pd(link: Link) -> Case:
    # Read back, its crossings are in the code's order.
    crossings = regina.Link.fromPD(link.pdData()).crossings()
    signs = ["p" if crossing.sign() > 0 else "m" for crossing in crossings]
    parts = [f"X{sign}{x}" for sign, x in zip(signs, link.pdData(), strict=True)]
    return f"PD[{', '.join(parts)}]", link


def in_letters(code: str, link: Link) -> Case:
    word = json.loads(code.removeprefix("braid:"))
    return "".join(chr(abs(k) + (96 if k > 0 else 64)) for k in word), link


def in_generators(code: str, link: Link) -> Case:
    word = json.loads(code.removeprefix("braid:"))
    return " ".join(f"\\sigma_{abs(k)}^{{{k // abs(k)}}}" for k in word), link


def has_jones(title: str, cases: list[Case]) -> bool:
    """For notations that fix the link, but not its diagram."""
    misfits = []
    written = convert([code for code, _ in cases], "pd")
    for (code, link), pd in zip(cases, written, strict=True):
        read = regina.Link.fromPD(pd) if pd != "[]" else regina.Link(1)
        read.simplify()
        if read.jones() != link.jones():
            misfits.append(code)
    return report(f"comte reads {title}", misfits, len(cases))


def rational_knots() -> list[Case]:
    pairs = [(p, q) for p in range(3, 40, 2) for q in range(-p, 2 * p)]
    tangles = [
        (f"rational: {p}/{q}", spherogram.RationalTangle(p, q))
        for p, q in pairs
        if math.gcd(p, q) == 1
    ]
    return [(code, from_spherogram(t.numerator_closure())) for code, t in tangles]


def polygons(dice: random.Random) -> list[Case]:
    """Curves on a torus, turned at random, beside Regina's torus links."""
    cases = []
    for p, q in [(2, 3), (2, 5), (3, 4), (3, 5), (2, 7)] * 4:
        tilt, rows = dice.uniform(0, math.pi), []
        for step in range(150):
            angle = 2 * math.pi * step / 150
            radius = 2 + math.cos(q * angle)
            x, y = radius * math.cos(p * angle), radius * math.sin(p * angle)
            turned = complex(y, -math.sin(q * angle)) * complex(
                math.cos(tilt), math.sin(tilt)
            )
            rows.append(f"{x} {turned.real} {turned.imag}")
        cases.append(("\n".join(rows), regina.ExampleLink.torus(p, q)))
    return cases


def column_agrees(column: str) -> bool:
    """Each code has its own entry among the candidates. Polyhedra are left out."""
    table = [
        row
        for row in all_rows()[1:]
        if re.fullmatch(r"P?[-+\d\s,;()[\]{}]+", row.get(column, ""))
    ]
    if column == "conway_notation":
        table = [row for row in table if row["name"] not in MISPRINTED]
    codes = [COLUMNS[column] + row[column] for row in table]
    if column == "two_bridge_notation":
        codes = [re.sub(r"\[(\d+),(\d+)\]", r"\1/\2", code) for code in codes]

    misfits, mirrored = [], 0
    for row, answer in zip(table, comte(["identify"], codes), strict=True):
        sides = [
            candidate["mirror"]
            for candidate in answer.get("candidates", [])
            if candidate["name"] + candidate.get("orientation", "") == row["name"]
        ]
        mirrored += sides == [True]
        if not sides:
            misfits.append(f"{row['name']} {row[column]}")
    title = f"comte reads KnotInfo's {column}, {mirrored} as the mirror image"
    return report(title, misfits, len(table))


def main() -> None:
    dice = random.Random(2003)
    table = [row for row in all_rows()[1:] if is_tested(row)]
    pds = [parse_pd(row["pd_notation"]) for row in table]
    links = [regina.Link.fromPD(pd) for pd in pds]
    knots = [link for link in links if link.countComponents() == 1]
    virtual = [virtual_knot(dice) for _ in range(200)]
    braids = [braid(dice) for _ in range(40)]
    others = [spherogram.Link(pd) for pd in pds]
    named = [(row["name"], link) for row, link in zip(table, links, strict=True)]
    signed = knots + virtual
    large = [regina.ExampleLink.torus(p, 31) for p in range(2, 8)]

    def dt_link(code: str) -> Link:
        caption = code if code.startswith("DT") else f"DT: [({code.replace(' ', ',')})]"
        return from_spherogram(spherogram.Link(caption))

    outcomes = [
        reads("the tables' names", named),
        reads("Regina's PD", [(k.pd(), k) for k in links + virtual]),
        reads("Regina's oriented Gauss", [(k.orientedGauss(), k) for k in signed]),
        reads("Regina's signed Gauss", [(k.signedGauss(), k) for k in signed]),
        reads("Regina's Gauss", [(k.gauss(), k) for k in knots], True),
        reads("Regina's DT", [(k.dt(), k) for k in knots], True),
        reads("Regina's DT in letters", [(k.dt(True), k) for k in knots], True),
        reads(
            "Spherogram's PD", [(str(k.PD_code()), from_spherogram(k)) for k in others]
        ),
        reads("Spherogram's DT", [spherogram_dt(k, False, False) for k in others]),
        reads(
            "Spherogram's DT with flips",
            [spherogram_dt(k, False, True) for k in others],
        ),
        reads(
            "Spherogram's DT in letters", [spherogram_dt(k, True, True) for k in others]
        ),
        reads(
            "Regina's signatures", [(k.sig(False, False), k) for k in signed + links]
        ),
        reads("long signatures", [(k.sig(False, False), k) for k in large]),
        reads("Gauss codes without signs", [unsigned_gauss(k) for k in knots], True),
        reads("KnotTheory's Xp and Xm", [signed_pd(k) for k in links + virtual]),
        reads(
            "PD codes in one row",
            [("PD:" + re.sub(r"\D+", " ", k.pd()), k) for k in links],
        ),
        reads("braids in letters", [in_letters(*case) for case in braids]),
        reads("braids in σ", [in_generators(*case) for case in braids]),
        has_jones("Spherogram's rational knots", rational_knots()),
        has_jones("polygons on a torus as Regina's torus knots", polygons(dice)),
        reads("PLink's files", [plink_file(k) for k in others]),
        reads("braids as Spherogram does", braids),
        writes("Regina", links + virtual, "pd", regina.Link.fromPD),
        writes("Regina", signed, "signed-gauss", regina.Link.fromSignedGauss),
        writes("Regina", knots, "gauss", regina.Link.fromGauss),
        writes("Regina", knots, "dt", regina.Link.fromDT),
        writes("Spherogram", links, "dt", dt_link),
        jones_agrees(virtual + [link for _, link in braids]),
        conway_agrees([link for _, link in braids]),
        *(column_agrees(column) for column in COLUMNS),
    ]
    sys.exit(0 if all(outcomes) else 1)


if __name__ == "__main__":
    main()
