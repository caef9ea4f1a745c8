"""Times all Δ_i of large closed braids beside a baseline's Δ_1, and fails if they differ."""

import json
import math
import re
import sys
import time

import burau
from braids import words
from measure import Measured, measure

# Crossings, strands and components.
BESIDE_THE_BASELINE = [(100, 7, 3), (201, 5, 2), (100, 7, 5), (200, 9, 3)]
# The baseline gives only one value of these.
BEYOND_IT = [(501, 11, 2), (500, 11, 1), (500, 101, 1), (2000, 11, 1)]
BRAIDS = 3
POINT = [1009, 1013]

Terms = dict[tuple[int, ...], int]


def parsed(polynomial: str, variables: int) -> Terms:
    terms = {}
    for term in polynomial.replace("- ", "-").replace("+ ", "").split():
        exponents, number = [0] * variables, re.match(r"-?\d*", term)
        for index, exponent in re.findall(r"t(\d*)\^?(\d*)", term):
            exponents[int(index or 1) - 1] = int(exponent or 1)
        assert number
        digits = number.group()
        terms[tuple(exponents)] = int(digits if digits.strip("-") else digits + "1")
    return {exponents: number for exponents, number in terms.items() if number}


def normalized(terms: Terms) -> Terms:
    lowest = [min(exponents) for exponents in zip(*terms)]
    sign = -1 if terms and terms[max(terms)] < 0 else 1
    return {
        tuple(e - low for e, low in zip(exponents, lowest)): sign * number
        for exponents, number in terms.items()
    }


def without_units(number: int) -> int:
    for prime in POINT:
        while number and number % prime == 0:
            number //= prime
    return abs(number)


def run_comte(word: list[int], components: int) -> tuple[Measured, Terms]:
    name = "multivariable" if components > 1 else "alexander"
    arguments = ["invariants", "-", "--json", "--seconds", "600", "--only", name]
    run = measure(arguments, "braid: " + " ".join(map(str, word)))
    return run, parsed(json.loads(run.output)[name][1], components)


def main() -> None:
    print(
        "| Crossings, strands, components | Terms in Δ_1 | comte | Baseline | Ratio |"
    )
    for shape in BESIDE_THE_BASELINE + BEYOND_IT:
        _, strands, components = shape
        for word in words(*shape, BRAIDS):
            run, ours = run_comte(word, components)
            if shape in BESIDE_THE_BASELINE:
                start = time.process_time()
                theirs = burau.polynomial(word, strands)
                seconds = time.process_time() - start
                terms = {tuple(map(int, e)): int(c) for e, c in theirs.terms()}
                agrees = ours == normalized(terms)
                beside = f"{seconds:.3f} s | {seconds / run.cpu_seconds:.1f}"
            else:
                point = POINT[:components]
                value = sum(c * math.prod(map(pow, point, e)) for e, c in ours.items())
                theirs = burau.value(word, strands, point)
                agrees, beside = without_units(value) == without_units(theirs), "|"
            if not agrees:
                sys.exit(f"{shape}: Δ_1 differs from the baseline's for {word}")
            cost = f"{run.cpu_seconds:.3f} s, {run.megabytes:.0f} MB"
            print(
                f"| {len(word)}, {strands}, {components} | {len(ours)} | {cost} | {beside} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
