// Seeded random links, and the dice that make them.

export const dice = (seed) => (bound) => (seed = (seed * 48271) % 2147483647) % bound;

/** The signed Gauss code of a closed braid in which every strand takes part. */
export function randomBraid(crossings, strands, seed) {
  const random = dice(seed);
  const word = Array.from({ length: crossings }, (_, k) => ({
    left: k < strands - 1 ? k : random(strands - 1),
    positive: random(2) === 0,
  }));
  const components = [];
  const visited = new Set();
  for (let start = 0; start < strands; start++) {
    let code = "";
    for (let place = start; !visited.has(place); ) {
      visited.add(place);
      word.forEach(({ left, positive }, k) => {
        if (place !== left && place !== left + 1) return;
        code += `${(place === left) === positive ? "O" : "U"}${k + 1}${positive ? "+" : "-"}`;
        place = 2 * left + 1 - place;
      });
    }
    if (code) components.push(code);
  }
  return components.join(" | ");
}

/** A signed Gauss code with its passages in random order. */
export function randomVirtualKnot(crossings, seed) {
  const [random, passages] = [dice(seed), []];
  for (let k = 1; k <= crossings; k++) {
    const sign = "+-"[random(2)];
    for (const level of "OU") passages.splice(random(passages.length + 1), 0, `${level}${k}${sign}`);
  }
  return passages.join("");
}
