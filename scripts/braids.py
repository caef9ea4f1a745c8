"""Seeded random braids for benchmarks."""

import json
import random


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


def components(word: list[int], strands: int) -> list[int]:
    """That of each strand in the closure. They are numbered from the left."""
    places, found = list(range(strands)), dict[int, int]()
    for k in map(abs, word):
        places[k - 1], places[k] = places[k], places[k - 1]
    for place in range(strands):
        number = len(set(found.values()))
        while place not in found:
            found[place], place = number, places[place]
    return [found[place] for place in range(strands)]


def words(crossings: int, strands: int, circles: int, count: int) -> list[list[int]]:
    """Their closures have so many components. The three numbers must have an even sum."""
    dice, found = random.Random(crossings * strands), list[list[int]]()
    letters = [sign * k for k in range(1, strands) for sign in (1, -1)]
    while len(found) < count:
        if circles == 1:
            word = dice.choices(letters, k=crossings - dice.randrange(strands))
            word = knotted(word, strands, dice)
        else:
            word = dice.choices(letters, k=crossings)
        if len(word) == crossings and max(components(word, strands)) + 1 == circles:
            found.append(word)
    return found


def braids(crossings: int, strands: int, count: int) -> list[str]:
    """The PD codes of some knots."""
    knots = words(crossings, strands, 1, count)
    return [json.dumps(closure(word, strands)) for word in knots]
