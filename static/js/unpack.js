// Undoes scripts/pack.py.

/* global expand */
/* exported unpackAtOnce, unpackInSlices */

/**
 * Puts the operands, which are in two runs at the end, back after their instructions.
 * @param {Uint8Array<ArrayBuffer>} dealt
 */
function gathered(dealt) {
  const [start, stop, restLength, localsLength] = [0, 4, 8, 12].map((at) => new DataView(dealt.buffer).getUint32(at, true));
  const source = dealt.subarray(16);
  const out = new Uint8Array(source.length);
  const runs = [restLength, restLength + localsLength];
  out.set(source.subarray(0, start));
  let [read, written] = [start, start];
  while (written < stop) {
    const byte = (out[written++] = source[read++]);
    const run = byte >= 0x20 && byte <= 0x22 ? 0 : byte >= 0x28 && byte <= 0x3e ? 1 : -1;
    if (run === 1 && written < stop) out[written++] = source[read++];
    for (let goesOn = run >= 0; goesOn && written < stop; ) goesOn = (out[written++] = source[runs[run]++]) >= 0x80;
  }
  out.set(source.subarray(read, restLength), stop);
  return out;
}

/** @param {Uint8Array} packed */
function unpackAtOnce(packed) {
  for (const slices = expand(packed); ; ) {
    const slice = slices.next();
    if (slice.done) return gathered(slice.value);
  }
}

/** @param {Uint8Array} packed */
async function unpackInSlices(packed) {
  // A timer would crawl in a hidden tab.
  const { port1, port2 } = new MessageChannel();
  try {
    for (const slices = expand(packed); ; ) {
      const slice = slices.next();
      if (slice.done) return gathered(slice.value);
      await new Promise((resume) => {
        port1.onmessage = resume;
        port2.postMessage(null);
      });
    }
  } finally {
    port1.close();
  }
}
