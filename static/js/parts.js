// Runs the module's first part, and joins the rest to it. The page and its workers share this.

/* global unpackAtOnce */
/* exported launch */

/**
 * As much as has been fetched and compiled. It can be posted to a worker.
 * @typedef {object} Parts
 * @property {WebAssembly.Module} first
 * @property {string} address The rest's, or nothing if it is in the page.
 * @property {Uint8Array} [packed]
 * @property {WebAssembly.Module} [rest]
 */

/**
 * WebAssembly cannot wait for a promise in the middle of a call.
 * @param {string} address
 */
function fetchAtOnce(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  // A page may only ask for text in this way. This encoding has a character for each byte.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status !== 200) throw new Error(`the server answered ${request.status}`);
  const text = request.responseText;
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

/**
 * Starts the first part. Its first call into the rest runs `join`, by way of `insist`.
 * @param {Parts} parts
 * @param {(join: () => void) => void} insist
 * @returns {Promise<() => void>} `join`, for a caller that has the rest before it is needed.
 */
async function launch(parts, insist = (join) => join()) {
  let isJoined = false;
  const join = () => {
    if (isJoined) return;
    parts.rest ??= new WebAssembly.Module(unpackAtOnce(parts.packed ?? fetchAtOnce(parts.address)));
    delete parts.packed;
    new WebAssembly.Instance(parts.rest, { first: first.exports });
    isJoined = true;
  };
  const first = await WebAssembly.instantiate(parts.first, { ...wasm_bindgen.imports(), rest: { join: () => insist(join) } });
  wasm_bindgen.adopt(first, parts.first);
  return join;
}
