"""The baseline for Δ_1 of a closed braid: the colored Burau matrix, in FLINT's arithmetic."""

from typing import Any

import flint
from braids import components


def relations(word: list[int], strands: int, variables: list[Any]) -> list[list[Any]]:
    """The matrix less the identity, without its last row and column.

    Each row is multiplied by a monomial that clears its denominators.
    """
    one = variables[0] ** 0
    colors = [variables[component] for component in components(word, strands)]
    rows = [[one * int(i == j) for j in range(strands - 1)] for i in range(strands)]
    below = [one] * strands
    for letter in word:
        k = abs(letter)
        (a, b), (s, t) = rows[k - 1 : k + 1], colors[k - 1 : k + 1]
        common = below[k - 1].gcd(below[k])
        up_a, up_b = below[k] // common, below[k - 1] // common
        if letter > 0:
            f, g = (1 - t) * up_a, s * up_b
            rows[k - 1 : k + 1] = [f * x + g * y for x, y in zip(a, b)], a
            below[k - 1 : k + 1] = below[k - 1] * up_a, below[k - 1]
        else:
            f, g = up_a, (s - 1) * up_b
            rows[k - 1 : k + 1] = b, [f * x + g * y for x, y in zip(a, b)]
            below[k - 1 : k + 1] = below[k], below[k - 1] * up_a * t
        colors[k - 1 : k + 1] = t, s
    for k in range(strands - 1):
        rows[k][k] -= below[k]
    return rows[:-1]


def determinant(rows: list[list[Any]]) -> Any:
    """By expansion in minors. The bits of a key are a minor's columns."""
    minors: dict[int, Any] = {0: 1}
    for row in rows:
        larger: dict[int, Any] = {}
        for columns, minor in minors.items():
            for column, entry in enumerate(row):
                if not columns >> column & 1 and entry != 0:
                    is_odd = (columns >> column).bit_count() % 2
                    term, key = (
                        minor * (-entry if is_odd else entry),
                        columns | 1 << column,
                    )
                    larger[key] = larger[key] + term if key in larger else term
        minors = larger
    return minors.get(2 ** len(rows) - 1, rows[0][0] * 0)


def polynomial(word: list[int], strands: int) -> Any:
    """Of a link with several components, up to a unit."""
    colors = components(word, strands)
    variables = list(flint.fmpz_mpoly_ctx.get(("t", max(colors) + 1)).gens())
    return determinant(relations(word, strands, variables)) / (
        1 - variables[colors[-1]]
    )


def value(word: list[int], strands: int, point: list[int]) -> int:
    """At a point, up to its sign and powers of the coordinates. It suits far larger braids."""
    rows = relations(word, strands, [flint.fmpz(x) for x in point])
    factor = 1 - point[components(word, strands)[-1]] if len(point) > 1 else 1
    return int(flint.fmpz_mat(rows).det()) // factor
