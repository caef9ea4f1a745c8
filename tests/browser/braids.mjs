// Seeded closures of random braids, for benchmarks.

/** The signed Gauss code of a closed braid in which every strand takes part. */
export function randomBraid(crossings, strands, seed) {
  const random = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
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
