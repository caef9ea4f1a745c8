// Decodes Igor Pavlov's LZMA format, with the one setting that the build uses: lc = 4, lp = pb = 0.

/* exported expand */

/**
 * It yields after each slice of the work, so that a caller can let the page breathe.
 * @param {Uint8Array} packed
 * @returns {Generator<void, Uint8Array<ArrayBuffer>>}
 */
function* expand(packed) {
  const CONTEXT_BITS = 4;
  const SLICE_BYTES = 1 << 16;
  if (packed.length < 18 || packed[0] !== CONTEXT_BITS) throw new Error("the file is not a part of comte");
  const header = new DataView(packed.buffer, packed.byteOffset);
  const out = new Uint8Array(header.getUint32(5, true));

  // Where each family of probabilities starts.
  const [IS_MATCH, IS_REPEAT, IS_OLDER, IS_THIRD, IS_FOURTH, IS_LONG] = [0, 12, 24, 36, 48, 60];
  const [SLOTS, NEAR, ALIGNED, LENGTHS, REPEAT_LENGTHS, LITERALS] = [72, 328, 456, 472, 746, 1020];
  const chances = new Uint16Array(LITERALS + (0x300 << CONTEXT_BITS)).fill(1024);

  // Both registers are unsigned. An array keeps them so without boxing.
  const [RANGE, CODE] = [0, 1];
  const coder = Uint32Array.of(0xffffffff, header.getUint32(14));
  let read = 18;

  function refill() {
    if (coder[RANGE] >= 1 << 24) return;
    if (read === packed.length) throw new Error("the file is cut short");
    coder[RANGE] <<= 8;
    coder[CODE] = (coder[CODE] << 8) | packed[read++];
  }

  /** @param {number} at */
  function bit(at) {
    refill();
    const chance = chances[at];
    const bound = Math.imul(coder[RANGE] >>> 11, chance) >>> 0;
    if (coder[CODE] < bound) {
      coder[RANGE] = bound;
      chances[at] = chance + ((2048 - chance) >> 5);
      return 0;
    }
    coder[RANGE] -= bound;
    coder[CODE] -= bound;
    chances[at] = chance - (chance >> 5);
    return 1;
  }

  /** @param {number} count */
  function plainBits(count) {
    let value = 0;
    for (; count > 0; count--) {
      refill();
      coder[RANGE] >>>= 1;
      const next = coder[CODE] >= coder[RANGE] ? 1 : 0;
      if (next) coder[CODE] -= coder[RANGE];
      value = 2 * value + next;
    }
    return value;
  }

  /** @type {(at: number, count: number) => number} */
  const highFirst = (at, count) => {
    let node = 1;
    while (node < 1 << count) node = 2 * node + bit(at + node);
    return node - (1 << count);
  };

  /** @type {(at: number, count: number) => number} */
  const lowFirst = (at, count) => {
    let value = 0;
    for (let bits = highFirst(at, count); count > 0; count--, bits >>= 1) value = 2 * value + (bits & 1);
    return value;
  };

  /** @param {number} at */
  function length(at) {
    if (!bit(at)) return 2 + highFirst(at + 2, 3);
    return bit(at + 1) ? 18 + highFirst(at + 18, 8) : 10 + highFirst(at + 10, 3);
  }

  /** @param {number} length */
  function distance(length) {
    const slot = highFirst(SLOTS + 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return 1 + slot;
    const count = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << count;
    return 1 + base + (slot < 14 ? lowFirst(NEAR + base - slot, count) : 16 * plainBits(count - 4) + lowFirst(ALIGNED, 4));
  }

  /**
   * @param {number} previous
   * @param {number} expected The byte that would have continued the last match, or -1.
   */
  function literal(previous, expected) {
    const at = LITERALS + 0x300 * (previous >> (8 - CONTEXT_BITS));
    let node = 1;
    for (let shift = 7, agrees = expected >= 0; shift >= 0; shift--) {
      const guess = (expected >> shift) & 1;
      const next = bit(at + node + (agrees ? 0x100 << guess : 0));
      agrees &&= next === guess;
      node = 2 * node + next;
    }
    return node - 0x100;
  }

  // The state sums up the last few steps. Below 7, the last was a literal.
  let [written, state] = [0, 0];
  const distances = Int32Array.of(1, 1, 1, 1);

  function step() {
    if (!bit(IS_MATCH + state)) {
      out[written] = literal(written ? out[written - 1] : 0, state < 7 ? -1 : out[written - distances[0]]);
      written++;
      state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
      return;
    }
    let count = 1;
    if (!bit(IS_REPEAT + state)) {
      count = length(LENGTHS);
      promote(3, distance(count));
      state = state < 7 ? 7 : 10;
    } else {
      const age = !bit(IS_OLDER + state) ? 0 : !bit(IS_THIRD + state) ? 1 : 2 + bit(IS_FOURTH + state);
      if (age > 0 || bit(IS_LONG + state)) count = length(REPEAT_LENGTHS);
      promote(age, distances[age]);
      state = state >= 7 ? 11 : count > 1 ? 8 : 9;
    }
    const back = distances[0];
    if (back < 1 || back > written || written + count > out.length) throw new Error("the file is damaged");
    for (; count > 0; count--, written++) out[written] = out[written - back];
  }

  /** @type {(age: number, newest: number) => void} */
  const promote = (age, newest) => {
    for (; age > 0; age--) distances[age] = distances[age - 1];
    distances[0] = newest;
  };

  while (written < out.length) {
    for (const end = Math.min(written + SLICE_BYTES, out.length); written < end; ) step();
    yield;
  }
  return out;
}
