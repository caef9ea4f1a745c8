"""Makes pictures of knots whose diagrams are known. It shares no code with the tracer."""

import io
import math
import random
from dataclasses import dataclass
from typing import Any

import numpy as np
import spherogram
from PIL import Image, ImageDraw, ImageFilter, ImageFont
from spherogram.links.orthogonal import OrthogonalLinkDiagram

Array = Any
Color = tuple[int, int, int]
# For each crossing met: its number, whether on top, and its sign.
Code = list[tuple[int, bool, int]]

# A knot fills the unit square, and its points are this far apart.
STEP = 0.002
INKS: list[Color] = [
    (20, 20, 25),
    (190, 30, 30),
    (20, 60, 190),
    (10, 130, 60),
    (220, 120, 0),
]
TABLE = [
    f"{crossings}_{k + 1}"
    for crossings, count in enumerate((1, 1, 2, 3, 7, 21, 49), 3)
    for k in range(count)
]
CHALKS: list[Color] = [
    (235, 235, 230),
    (240, 225, 120),
    (240, 160, 170),
    (150, 205, 240),
]


@dataclass
class Knot:
    points: Array
    # For each crossing, the indices of its upper and its lower point.
    crossings: list[tuple[int, int]]

    def tangent(self, index: int) -> Array:
        way = self.points[(index + 2) % len(self.points)] - self.points[index - 2]
        return way / np.hypot(*way)

    def sine(self, over: int, under: int) -> float:
        (a, b), (c, d) = self.tangent(over), self.tangent(under)
        return float(a * d - b * c)

    def code(self) -> Code:
        visits = []
        for number, (over, under) in enumerate(self.crossings):
            # The y axis points down, which turns the usual rule round.
            sign = 1 if self.sine(over, under) < 0 else -1
            visits += [(over, number, True, sign), (under, number, False, sign)]
        return [(number, on_top, sign) for _, number, on_top, sign in sorted(visits)]


def evened(points: Array) -> Array:
    points = points - points.min(axis=0)
    closed = np.vstack([points, points[:1]]) / points.max()
    lengths = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(closed, axis=0).T))])
    places = np.arange(0, lengths[-1], STEP)
    return np.column_stack(
        [np.interp(places, lengths, closed[:, axis]) for axis in (0, 1)]
    )


def rounded(points: Array, radius: float) -> Array:
    frequencies = np.fft.fftfreq(len(points), STEP)[:, None]
    damping = np.exp(-2 * (math.pi * radius * frequencies) ** 2)
    return evened(np.fft.ifft(np.fft.fft(points, axis=0) * damping, axis=0).real)


def spherograms_layout(dice: random.Random) -> Array:
    link = spherogram.Link(dice.choice(TABLE))
    vertices, arrows, _ = OrthogonalLinkDiagram(link).plink_data()
    following, tour = dict(arrows), [arrows[0][0]]
    while following[tour[-1]] != tour[0]:
        tour.append(following[tour[-1]])
    corners = np.array([vertices[index] for index in tour], dtype=float)
    return rounded(evened(corners), dice.uniform(0.015, 0.04))


def rosette(dice: random.Random) -> Array:
    """The shadow of a torus knot, with some waves on it."""
    turns, lobes = dice.choice(
        [
            (2, 3),
            (2, 5),
            (2, 7),
            (2, 9),
            (3, 4),
            (3, 5),
            (3, 7),
            (3, 8),
            (3, 10),
            (4, 5),
        ]
    )
    t = np.linspace(0, 2 * math.pi, 3000, endpoint=False)
    radius = (
        1
        + dice.uniform(0.35, 0.5) * np.cos(lobes * t)
        + 0.04 * np.sin(2 * t + dice.random() * 6)
    )
    return evened(
        np.column_stack([radius * np.cos(turns * t), radius * np.sin(turns * t)])
    )


def scrawl(dice: random.Random) -> Array:
    t = np.linspace(0, 2 * math.pi, 3000, endpoint=False)
    waves = [
        complex(dice.gauss(0, 1), dice.gauss(0, 1))
        / max(2, abs(k))
        * np.exp(1j * k * t)
        for k in range(-4, 5)
    ]
    curve = np.sum(waves, axis=0)
    return evened(np.column_stack([curve.real, curve.imag]))


def with_crossings(points: Array, dice: random.Random) -> Knot | None:
    """Tosses a coin at each crossing. Gives None for a curve that nobody would print."""
    count, ways = len(points), np.roll(points, -1, axis=0) - points
    if (np.sum(ways * np.roll(ways, 6, axis=0), axis=1) < 0.6 * STEP**2).any():
        return None

    knot = Knot(points, [])
    for first in range(count):
        offsets = points[first + 2 :] - points[first]
        near = np.nonzero(np.hypot(*offsets.T) < 2 * STEP)[0]
        for second in near + first + 2:
            matrix = np.column_stack([ways[first], -ways[second]])
            if second - first < count - 1 and abs(np.linalg.det(matrix)) > 1e-12:
                parts = np.linalg.solve(matrix, points[second] - points[first])
                if all(0 <= part < 1 for part in parts):
                    pair = (first, int(second))
                    knot.crossings.append(pair if dice.random() < 0.5 else pair[::-1])
    if not 3 <= len(knot.crossings) <= 20:
        return None

    places = points[[over for over, _ in knot.crossings]]
    apart = np.hypot(*(places[:, None] - places[None]).T) + np.eye(len(places))
    if (
        apart.min() < 0.085
        or min(abs(knot.sine(*pair)) for pair in knot.crossings) < 0.55
    ):
        return None
    clear = [
        k for k in range(0, count, 4) if np.hypot(*(places - points[k]).T).min() > 0.075
    ]
    for k in clear:
        along = np.abs((np.arange(count) - k + count // 2) % count - count // 2) * STEP
        if (np.hypot(*(points - points[k]).T)[along > 0.07] < 0.04).any():
            return None
    return knot


def random_knot(dice: random.Random) -> Knot:
    layout = dice.choice([spherograms_layout, spherograms_layout, rosette, scrawl])
    while True:
        # Spherogram draws on the global generator.
        random.seed(dice.random())
        if knot := with_crossings(layout(dice), dice):
            return knot


@dataclass
class Style:
    """Lengths are in parts of the knot."""

    width: float
    gap: float
    inks: list[Color]
    heads: str
    has_labels: bool
    shake: float = 0.0
    border: bool = False


def arcs(knot: Knot, style: Style, dice: random.Random) -> list[Array]:
    count = len(knot.points)
    cuts = sorted(
        (under, abs(knot.sine(over, under))) for over, under in knot.crossings
    )

    def gap(sine: float) -> int:
        slip = dice.uniform(0.75, 1.3) if style.shake else 1
        return round((style.width + style.gap * slip) / sine / STEP)

    lines = []
    for (start, first), (stop, second) in zip(cuts, cuts[1:] + cuts[:1]):
        indices = np.arange(
            start + gap(first), stop + (count if stop <= start else 0) - gap(second)
        )
        phases = np.array([dice.uniform(0, 7), dice.uniform(0, 7)])
        drift = style.shake * np.sin(
            indices[:, None] * dice.uniform(0.03, 0.09) + phases
        )
        lines.append(knot.points[indices % count] + drift)
    return [line for line in lines if len(line) > 1]


def draw(knot: Knot, style: Style, size: int, dice: random.Random) -> Image.Image:
    """On a clear ground, with a margin."""
    image = Image.new("RGBA", (2 * size, 2 * size))
    pen, scale = ImageDraw.Draw(image), 1.6 * size
    origin = size - scale * knot.points.max(axis=0) / 2
    font = ImageFont.load_default(size=0.06 * scale)

    def stroke(points: Array, width: float, ink: Color) -> None:
        phase = dice.uniform(0, 7)
        for index, (x, y) in enumerate(points * scale + origin):
            radius = (
                width
                * scale
                / 2
                * (1 + (0.25 * math.sin(phase + index / 40) if style.shake else 0))
            )
            pen.ellipse((x - radius, y - radius, x + radius, y + radius), fill=ink)

    lines = arcs(knot, style, dice)
    if style.border:
        stroke(knot.points, style.width + style.gap, (255, 255, 255))
    places = knot.points[[over for over, _ in knot.crossings]]
    for number, line in enumerate(lines):
        ink = style.inks[number % len(style.inks)]
        stroke(
            np.linspace(line[:-1], line[1:], 3, axis=1).reshape(-1, 2), style.width, ink
        )

        room = np.hypot(*(line[:, None] - places[None]).T).min(axis=0)
        best = int(np.argmax(room[8:-8])) + 8 if len(line) > 30 else 0
        if not best or room[best] < 0.075:
            continue
        tip, way = line[best], line[best + 3] - line[best - 3]
        way = way / np.hypot(*way)
        side = np.array([-way[1], way[0]])
        long = 0.028 + 1.2 * style.width
        barbs = [tip - long * way + sign * 0.45 * long * side for sign in (1, -1)]
        if style.heads == "solid":
            corners = [
                tip + 0.4 * long * way,
                *(barb + 0.3 * long * way for barb in barbs),
            ]
            pen.polygon(
                [tuple(corner * scale + origin) for corner in corners], fill=ink
            )
        elif style.heads == "open":
            for barb in barbs:
                stroke(np.linspace(tip, barb, 40), style.width, ink)
        for place in (tip + 0.075 * side, tip - 0.075 * side):
            if style.has_labels and np.hypot(*(knot.points - place).T).min() > 0.06:
                name = dice.choice("abcdefghijkxyz1247")
                pen.text(
                    tuple(place * scale + origin),
                    name,
                    fill=ink,
                    font=font,
                    anchor="mm",
                )
                break
    return image.resize((size, size), Image.Resampling.LANCZOS)


def printed(knot: Knot, dice: random.Random) -> tuple[bytes, bool]:
    """A PNG, and whether it has arrowheads."""
    is_rope = dice.random() < 0.25
    style = Style(
        width=dice.uniform(0.014, 0.022) if is_rope else dice.uniform(0.004, 0.012),
        gap=dice.uniform(0.008, 0.012) if is_rope else dice.uniform(0.008, 0.016),
        inks=dice.choice([INKS[:1], INKS[:1], INKS[1:2], INKS]),
        heads="" if is_rope else dice.choice(["", "solid", "open"]),
        has_labels=dice.random() < 0.5,
        border=is_rope,
    )
    size = dice.choice([450, 700, 1000])
    page = Image.new(
        "RGBA", (size, size), dice.choice([(255, 255, 255), (235, 232, 222)])
    )
    file = io.BytesIO()
    Image.alpha_composite(page, draw(knot, style, size, dice)).convert("RGB").save(
        file, "PNG"
    )
    return file.getvalue(), bool(style.heads)


def photographed(
    knot: Knot, ground: str, dice: random.Random, size: int = 1200
) -> tuple[bytes, bool]:
    """A JPEG of paper, a whiteboard or a blackboard, and whether it has arrowheads."""
    is_chalk = ground == "blackboard"
    inks = CHALKS if is_chalk else INKS
    style = Style(
        width=dice.uniform(0.003, 0.006)
        if ground == "paper"
        else dice.uniform(0.006, 0.012),
        gap=dice.uniform(0.011, 0.022),
        inks=dice.choice([inks[:1], inks[2:3], inks]),
        heads=dice.choice(["", "open"]),
        has_labels=dice.random() < 0.5,
        shake=0.003,
    )
    noise = np.random.default_rng(dice.getrandbits(32))

    def clouds(cells: int) -> Array:
        coarse = Image.fromarray(noise.random((cells, cells), dtype=np.float32))
        return np.asarray(coarse.resize((size, size), Image.Resampling.BICUBIC))[
            ..., None
        ]

    ink = np.asarray(draw(knot, style, size, dice), dtype=np.float32)
    cover = ink[..., 3:] / 255 * (0.7 + 0.3 * clouds(12))
    if is_chalk:
        cover *= np.clip(0.45 + clouds(size // 3), 0, 1)
    plain = {
        "paper": (232, 228, 215),
        "whiteboard": (225, 230, 235),
        "blackboard": (45, 68, 58),
    }[ground]
    # Boards keep the smears of what was wiped off.
    smears = (
        0
        if ground == "paper"
        else (26 if is_chalk else -14) * np.clip(clouds(25) - 0.4, 0, 1)
    )
    board = Image.fromarray(
        ((np.array(plain) + smears) * (1 - cover) + ink[..., :3] * cover).astype(
            np.uint8
        )
    )
    for _ in range(dice.randint(5, 40)):
        x, y, radius = (
            dice.uniform(0, size),
            dice.uniform(0, size),
            dice.uniform(0.0005, 0.0025) * size,
        )
        ImageDraw.Draw(board).ellipse(
            (x - radius, y - radius, x + radius, y + radius), fill=inks[0]
        )

    corners = [
        size * (corner + dice.uniform(-0.07, 0.07))
        for corner in (0, 0, 0, 1, 1, 1, 1, 0)
    ]
    slanted = board.transform(
        board.size,
        Image.Transform.QUAD,
        corners,
        Image.Resampling.BICUBIC,
        fillcolor=(110, 90, 70),
    )
    blurred = slanted.filter(
        ImageFilter.GaussianBlur(dice.uniform(0.5, 1.3) * size / 1200)
    )
    light = (0.55 + 0.5 * clouds(3)) * (1 - 0.25 * (clouds(2) > 0.6))
    photo = np.asarray(blurred) * light + noise.normal(
        0, dice.uniform(2, 6), (size, size, 3)
    )
    file = io.BytesIO()
    Image.fromarray(np.clip(photo, 0, 255).astype(np.uint8)).save(
        file, "JPEG", quality=dice.randint(65, 90)
    )
    return file.getvalue(), bool(style.heads)
