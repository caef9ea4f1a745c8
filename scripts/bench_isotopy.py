"""Measures how often comte simplifies, proves and refutes. Every proof goes through the checker."""

import itertools
import json
import os
import statistics
import subprocess
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path
from random import Random
from typing import Any

from scramble import Comte, tangled_unknot

ROOT = Path(__file__).parent.parent
COMTE = os.fspath(ROOT / "target" / "release" / "comte")
EXAMPLES = ROOT / "tests" / "data" / "examples"
CASES = 300

Answer = dict[str, Any]


def run(*arguments: str) -> Answer:
    """With the time that the whole process took."""
    start = time.perf_counter()
    done = subprocess.run(
        [COMTE, *arguments, "--json"], capture_output=True, check=False
    )
    seconds = time.perf_counter() - start
    if done.returncode == 3:
        return {"seconds": seconds, "steps": []}
    if done.returncode:
        sys.exit(f"{arguments}: {done.stderr.decode()}")
    answer: Answer = json.loads(done.stdout)
    if answer.get("steps"):
        subprocess.run(
            [COMTE, "check", "-"], input=done.stdout, capture_output=True, check=True
        )
    return {**answer, "seconds": seconds}


def report(work: str, outcomes: list[str], answers: list[Answer]) -> None:
    times = [answer["seconds"] for answer in answers]
    steps = statistics.median(len(answer["steps"]) for answer in answers)
    tally = ", ".join(
        f"{count} {outcome}" for outcome, count in Counter(outcomes).most_common()
    )
    print(
        f"| {work} | {tally} | {statistics.median(times):.3f} s | {max(times):.2f} s | {steps} |"
    )


def compare(work: str, pairs: list[list[str]], seconds: int = 2) -> None:
    answers = [run("isotopy", *pair, "--seconds", str(seconds)) for pair in pairs]
    report(work, [answer["verdict"] for answer in answers], answers)


def comte_of(code: str) -> Comte:
    graph = run("invariants", code, "--only", "components")
    number = graph["vertices"].index
    ends = [
        [number(a[key]) for key in ("source", "label", "target")]
        for a in graph["arrows"]
    ]
    arrows = [[*e, a["flow"] or 0] for e, a in zip(ends, graph["arrows"], strict=True)]
    return Comte(list(range(len(graph["vertices"]))), arrows)


def scrambled(codes: list[str], dice: Random, moves: int = 20) -> list[list[str]]:
    pairs = []
    for code in itertools.islice(itertools.cycle(codes), CASES):
        comte = comte_of(code)
        start = str(comte)
        comte.scramble(moves, dice, is_hard=moves > 20)
        pairs.append([start, str(comte)])
    return pairs


def main() -> None:
    sys.stdout.reconfigure(line_buffering=True)  # type: ignore[union-attr]
    dice, lines = (
        Random(2003),
        (ROOT / "tests" / "data" / "knotinfo.tsv").read_text().splitlines(),
    )
    knots = [line.split("\t")[0] for line in lines if not line.startswith("#")]
    examples = [os.fspath(path) for path in sorted(EXAMPLES.glob("*.comte"))]
    trefoils = [
        os.fspath(EXAMPLES / f"trefoil-{hand}.comte") for hand in ("right", "left")
    ]

    compare("`g2` and `g3`", [[os.fspath(EXAMPLES / f"g{k}.comte") for k in (2, 3)]])
    compare("The two trefoils", [trefoils])
    compare("The same, as bare graphs", [[*trefoils, "--bare"]])
    compare("The paper's examples, after 20 random moves", scrambled(examples, dice))
    compare("The table's knots, after 20 random moves", scrambled(knots, dice))
    compare(
        "The first 14, after 40 moves, most of them R3", scrambled(knots[:14], dice, 40)
    )

    answers = [
        run("simplify", tangled_unknot(30, dice), "--seconds", "2")
        for _ in range(CASES)
    ]
    ends = [
        answer["steps"][-1]["result"] if answer["steps"] else None for answer in answers
    ]
    undone = [end and len(end["vertices"]) == 1 and not end["arrows"] for end in ends]
    outcomes = ["one vertex" if is_undone else "not undone" for is_undone in undone]
    report("Unknots, after 30 random Reidemeister moves", outcomes, answers)

    alike = defaultdict(list)
    for name in knots:
        alike[run("invariants", name, "--only", "alexander")["alexander"][1]].append(
            name
        )
    pairs = [
        list(pair)
        for names in alike.values()
        for pair in itertools.combinations(names, 2)
    ]
    compare("The table's knots that share their Δ_1", pairs, 10)


if __name__ == "__main__":
    main()
